//! The editor's queries. In a test's text `§` is the cursor, and a line `//- NAME` starts another file.

mod completion;
mod kept;
mod navigation;
mod rename;

use expect_test::Expect;
use kp_core::ide::{Analysis, OutlineEntry, Place};
use kp_core::{MemoryFiles, Mode, Options, Settings};

use crate::library;

enum Query {
    /// Those that start with one of these words, or all if there are none.
    Completions(&'static str),
    Hover,
    SignatureHelp,
    Definition,
    References,
    Rename(&'static str),
    Outline,
}

fn check(query: Query, text: &str, expected: Expect) {
    let (mut files, mut cursor) = (MemoryFiles::new(), ("main.pas", 0));
    let text = format!("main.pas\n{text}");
    for file in text.split("//- ") {
        let (path, text) = file.split_once('\n').unwrap();
        cursor = text.find('§').map_or(cursor, |offset| (path, offset as u32));
        files.insert(path, text.replace('§', ""));
    }
    let options = Options { settings: Settings::in_mode(Mode::ObjFpc), ..Options::default() };
    let analysis = Analysis::new("main.pas", &files, &options, &library());
    let lines = answer(&analysis, query, cursor.0, cursor.1);
    expected.assert_eq(&lines.iter().map(|line| format!("{}\n", line.trim_end())).collect::<String>());
}

fn answer(analysis: &Analysis, query: Query, path: &str, offset: u32) -> Vec<String> {
    match query {
        Query::Completions(starts) => {
            let mut all = analysis.completions(path, offset);
            all.retain(|it| starts.is_empty() || starts.split(' ').any(|start| it.label.starts_with(start)));
            all.iter().map(|it| format!("{} ({:?}) {}", it.label, it.kind, it.detail)).collect()
        }
        Query::Hover => analysis
            .hover(path, offset)
            .into_iter()
            .flat_map(|it| [it.declaration, it.documentation])
            .filter(|it| !it.is_empty())
            .collect(),
        Query::SignatureHelp => {
            let Some(help) = analysis.signature_help(path, offset) else { return Vec::new() };
            let signatures = (0..).zip(help.signatures).map(|(index, mut signature)| {
                let active = signature.parameters.get(help.active_parameter as usize).map(|it| &it.label);
                if let Some(&[start, end]) = active.filter(|_| index == help.active_signature) {
                    signature.label.insert(end as usize, '»');
                    signature.label.insert(start as usize, '«');
                }
                signature.label
            });
            signatures.collect()
        }
        Query::Definition => analysis
            .definition(path, offset)
            .iter()
            .map(|place| match place.in_library {
                true => format!(
                    "under {}",
                    kp_base::directory_of(&place.path).split('/').take(2).collect::<Vec<_>>().join("/")
                ),
                false => show(place),
            })
            .collect(),
        Query::References => analysis.references(path, offset).iter().map(show).collect(),
        Query::Rename(name) => match analysis.rename(path, offset, name) {
            Ok(edits) => {
                let mut text = analysis.source(path).unwrap().text.clone();
                for edit in edits.iter().rev().filter(|edit| edit.place.path == path) {
                    text.splice(edit.place.start.offset as usize..edit.place.end.offset as usize, edit.text.bytes());
                }
                String::from_utf8(text).unwrap().lines().map(|line| line.trim().to_owned()).collect()
            }
            Err(refusal) => vec![refusal],
        },
        Query::Outline => outline_lines(&analysis.outline(path)),
    }
}

fn show(place: &Place) -> String {
    format!("{}({},{})", place.path, place.start.line, place.start.column)
}

fn outline_lines(entries: &[OutlineEntry]) -> Vec<String> {
    let lines = entries.iter().flat_map(|entry| {
        let OutlineEntry { name, kind, detail, whole, children, .. } = entry;
        let own = format!("{name} ({kind:?}, lines {}-{}) {detail}", whole.start.line, whole.end.line);
        [own].into_iter().chain(outline_lines(children).into_iter().map(|line| format!("  {line}")))
    });
    lines.collect()
}
