//! The rendered manual: the repository's own, and small ones made here.

#![allow(clippy::unwrap_used, reason = "this is test code, though outside a test function")]

use std::fs;
use std::path::Path;

use kp_manual::Site;

const NONE: [&str; 0] = [];

fn repository() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))
}

fn render(files: &[(&str, &str)]) -> anyhow::Result<Site> {
    let root = tempfile::tempdir()?;
    let defaults = [("README.md", "# Top"), ("docs/units.md", "[Top](../README.md)"), ("rtl/units.txt", "")];
    for (path, text) in defaults.iter().chain(files) {
        fs::create_dir_all(root.path().join(path).parent().unwrap())?;
        fs::write(root.path().join(path), text)?;
    }
    kp_manual::render(root.path())
}

fn render_unit(source: &str) -> anyhow::Result<String> {
    let site = render(&[("rtl/units.txt", "# Tools\nsample.pas"), ("rtl/sample.pas", source)])?;
    Ok(site.html("reference/units/sample.html").unwrap().to_owned())
}

/// What a reader sees, still escaped.
fn without_tags(html: &str) -> String {
    html.split('<').filter_map(|part| Some(part.split_once('>')?.1)).collect()
}

#[test]
fn every_link_of_the_manual_leads_somewhere_and_every_page_has_one() {
    let site = kp_manual::render(repository()).unwrap();
    assert_eq!(site.broken_links(), NONE);
    assert_eq!(site.unreachable_pages(), NONE, "add a link, usually to the table in README.md");
}

#[test]
fn every_public_unit_has_a_page_that_starts_with_its_comment() {
    let site = kp_manual::render(repository()).unwrap();
    let list = fs::read_to_string(repository().join("rtl/units.txt")).unwrap();
    let names =
        list.lines().filter(|line| !line.starts_with('#')).filter_map(|line| Path::new(line).file_stem()?.to_str());
    let has_page =
        |name: &str| site.html(&format!("reference/units/{name}.html")).is_some_and(|html| html.contains("</h1>\n<p>"));
    assert_eq!(names.filter(|name| has_page(name) == name.starts_with("kp")).collect::<Vec<_>>(), NONE);
}

#[test]
fn broken_links_and_lost_pages_are_found() {
    let front = "# Top\n## `A` b's\n[1](#a-bs) [2](#c) [3](docs/none.md) ![4](docs/none.png) [5](docs/units.md)";
    let site = render(&[("README.md", front), ("docs/more/lost.md", "[1](../../README.md#top)")]).unwrap();
    assert_eq!(site.broken_links(), ["index.html: index.html#c", "index.html: none.html", "index.html: none.png"]);
    assert_eq!(site.unreachable_pages(), ["more/lost.html"]);
    assert!(site.html("more/lost.html").unwrap().contains("href=\"../index.html#top\""));
}

#[test]
fn text_never_becomes_markup() {
    let site =
        render(&[("README.md", "# A <script>\n\n<script>\n\n```pascal <script>.pas\n'<script>' é\n```")]).unwrap();
    let unit = "// <script>\nunit Sample; interface const\n// `<script>` [a](b)\nC = '<script>';\nimplementation end.";
    let unit = render_unit(unit).unwrap();
    for html in [site.html("index.html").unwrap(), &unit] {
        assert!(html.contains("&lt;script&gt;") && !html.contains("<script"), "{html}");
    }
    assert!(unit.contains("<code>&lt;script&gt;</code> [a](b)"), "{unit}");
}

#[test]
fn a_unit_shows_what_its_users_can_name() {
    let html = render_unit(
        "unit Sample; {$mode objfpc}{$macro on}{$define TItem := Byte}{$define Size := 3}
         interface type
           // A box.
           TBox = class
           private Secret: Integer;
           public
             // Its contents.
             property Items[I: Integer]: TItem read Get; default;
           end;
           TRow = array[0..Size - $1] of TBox;
         procedure kp_Helper;
         {$ifdef NEVER} procedure Absent; {$endif}
         function Make(const A, B: TItem; N: Integer = -1): TBox; inline; // Makes one.
         implementation procedure Hidden; begin end; end.",
    )
    .unwrap();
    let text = without_tags(&html);
    for shown in [
        "TBox = class\nA box.",
        "property Items[I: Integer]: Byte read; default\nIts contents.",
        "TRow = array[0..3 - $1] of TBox",
        "function Make(const A, B: Byte; N: Integer = -1): TBox\nMakes one.",
    ] {
        assert!(text.contains(shown), "no `{shown}` in {text}");
    }
    assert!(!["Secret", "kp_Helper", "Absent", "Hidden"].iter().any(|name| text.contains(name)), "{text}");
    assert!(html.contains("<a href=\"#TBox\">TBox</a>") && html.contains("id=\"TBox.Items\""), "{html}");
}

#[test]
fn a_unit_that_cannot_be_read_is_an_error() {
    let error = |source| render_unit(source).unwrap_err().to_string();
    assert!(error("unit Sample; interface\nconst = ; implementation end.").starts_with("rtl/sample.pas(2): "));
    assert!(error("unit Sample; interface {$if declared(X)} {$endif} implementation end.").contains("`X`"));
}
