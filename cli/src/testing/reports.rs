//! A test run's results for machines: JUnit XML and JSON.

use std::collections::BTreeMap;
use std::io;

use quick_xml::Writer;
use quick_xml::events::{BytesDecl, BytesText, Event};
use quick_xml::writer::ElementWriter;
use serde::Serialize;

use super::excerpt::visible;
use super::outcome::{Outcome, Status, Tally};

type Xml = Writer<Vec<u8>>;

/// The totals and every outcome.
pub fn json(outcomes: &[Outcome]) -> serde_json::Result<Vec<u8>> {
    #[derive(Serialize)]
    struct Report<'a> {
        summary: Tally,
        tests: &'a [Outcome],
    }
    let mut text = serde_json::to_vec_pretty(&Report { summary: Tally::of(outcomes), tests: outcomes })?;
    text.push(b'\n');
    Ok(text)
}

/// One suite for each folder, for each FPCUnit runner and for each link, on each target.
pub fn junit(outcomes: &[Outcome]) -> io::Result<Vec<u8>> {
    let mut suites = BTreeMap::<_, Vec<&Outcome>>::new();
    for outcome in outcomes {
        let group = if outcome.case.is_some() || outcome.is_link { &outcome.file } else { outcome.folder() };
        suites.entry(format!("{group} [{}]", outcome.target)).or_default().push(outcome);
    }
    let mut xml = Writer::new_with_indent(Vec::new(), b' ', 2);
    xml.write_event(Event::Decl(BytesDecl::new("1.0", Some("UTF-8"), None)))?;
    group(&mut xml, "testsuites", "kpc test", &outcomes.iter().collect::<Vec<_>>()).write_inner_content(|xml| {
        for (name, members) in &suites {
            group(xml, "testsuite", name, members)
                .write_inner_content(|xml| members.iter().try_for_each(|outcome| test_case(xml, outcome)))?;
        }
        Ok(())
    })?;
    let mut text = xml.into_inner();
    text.push(b'\n');
    Ok(text)
}

fn group<'a>(xml: &'a mut Xml, tag: &'a str, name: &str, members: &[&Outcome]) -> ElementWriter<'a, Vec<u8>> {
    let tally = Tally::of(members.iter().copied());
    let seconds: f64 = members.iter().map(|outcome| outcome.seconds).sum();
    element(
        xml,
        tag,
        &[
            ("name", name),
            ("tests", &tally.total().to_string()),
            ("failures", &tally.failed.to_string()),
            ("errors", "0"),
            ("skipped", &tally.skipped.to_string()),
            ("time", &format!("{:.3}", seconds.abs())),
        ],
    )
}

fn test_case(xml: &mut Xml, outcome: &Outcome) -> io::Result<()> {
    let (class, name) = match &outcome.case {
        case if outcome.is_link => (outcome.file.as_str(), case.as_deref().unwrap_or("The link")),
        Some(case) => case.rsplit_once('.').unwrap_or((&outcome.file, case)),
        None => (outcome.folder(), outcome.file.as_str()),
    };
    let case = element(
        xml,
        "testcase",
        &[
            ("name", name),
            ("classname", &format!("{}.{class}", outcome.target)),
            ("file", &outcome.file),
            ("time", &format!("{:.3}", outcome.seconds)),
        ],
    );
    let verdict = &outcome.verdict;
    let tag = match verdict.status {
        Status::Passed => return case.write_empty().map(drop),
        Status::Failed => "failure",
        Status::Skipped => "skipped",
    };
    let detail = visible(verdict.detail.as_bytes());
    case.write_inner_content(|xml| {
        element(xml, tag, &[("message", &verdict.reason)]).write_text_content(BytesText::new(&detail)).map(drop)
    })
    .map(drop)
}

fn element<'a>(xml: &'a mut Xml, tag: &'a str, attributes: &[(&str, &str)]) -> ElementWriter<'a, Vec<u8>> {
    attributes.iter().fold(xml.create_element(tag), |element, (name, value)| {
        element.with_attribute((*name, visible(value.as_bytes()).as_str()))
    })
}
