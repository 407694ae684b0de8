//! The page of one unit.

use std::collections::HashMap;

use kp_base::Key;

use super::entries::{Entry, Kind};
use super::units::Unit;
use crate::code::highlight;
use crate::html::Page;

/// An anchor has a hyphen, so that it is no Pascal name's.
const SECTIONS: [(Kind, &str, &str); 7] = [
    (Kind::BuiltIn, "built-in-routines", "Built-in routines"),
    (Kind::Routine, "all-routines", "Routines"),
    (Kind::Structure, "all-structures", "Classes, records and interfaces"),
    (Kind::Type, "other-types", "Types"),
    (Kind::Variable, "all-variables", "Variables"),
    (Kind::Constant, "all-constants", "Constants"),
    (Kind::Operator, "all-operators", "Operators"),
];
/// A section with more names than this starts with a list of them.
const FEW: usize = 6;

/// The target of a link for each type that the unit can name.
type Types = HashMap<Key, String>;

pub fn render(unit: &Unit, library: &[&Unit]) -> Page {
    let named = |name: &str| library.iter().copied().find(|unit| unit.name.eq_ignore_ascii_case(name));
    let used: Vec<_> = unit.uses.iter().filter_map(|name| named(name)).collect();
    let mut types = Types::new();
    for visible in named("System").into_iter().chain(named("ObjPas")).chain(used.iter().copied()).chain([unit]) {
        let declared = visible.entries.iter().filter(|entry| matches!(entry.kind, Kind::Structure | Kind::Type));
        types.extend(declared.map(|entry| (Key::of(&entry.name), visible.target(entry))));
    }
    let mut page = Page::new(&unit.page(), &format!("Unit {}", unit.name));
    page.markup("<h1>Unit ").text(&unit.name).markup("</h1>\n");
    comment(&mut page, &unit.comment);
    page.markup("<p class=\"aside\">Source: ").element("code", "", &unit.source).text(". ");
    for (index, other) in used.iter().enumerate() {
        page.text(if index == 0 { "Uses " } else { ", " }).link(&other.page(), &other.name);
    }
    page.text(if used.is_empty() { "" } else { ". " }).link("units.html", "Differences from Free Pascal");
    page.markup(".</p>\n");
    for (kind, anchor, title) in SECTIONS {
        let entries: Vec<_> = unit.entries.iter().filter(|entry| entry.kind == kind).collect();
        if entries.is_empty() {
            continue;
        }
        page.section(anchor, title);
        if matches!(kind, Kind::BuiltIn | Kind::Routine | Kind::Structure) {
            names(&mut page, unit, &entries);
        }
        match kind {
            Kind::Structure => entries.iter().for_each(|entry| structure(&mut page, entry, &types)),
            _ => declarations(&mut page, "", &entries, &types),
        }
    }
    page
}

fn names(page: &mut Page, unit: &Unit, entries: &[&Entry]) {
    let mut sorted = entries.to_vec();
    sorted.sort_by_key(|entry| entry.name.to_ascii_lowercase());
    sorted.dedup_by_key(|entry| Key::of(&entry.name));
    if sorted.len() > FEW {
        page.markup("<details><summary>")
            .text(&format!("{} names", sorted.len()))
            .markup("</summary><p class=\"names\">");
        sorted.iter().for_each(|entry| _ = page.link(&unit.target(entry), &entry.name).markup("\n"));
        page.markup("</p></details>\n");
    }
}

fn structure(page: &mut Page, entry: &Entry, types: &Types) {
    page.open("h3", &entry.name);
    page.text(&entry.name).markup("</h3>\n<p>");
    code(page, entry, types);
    page.markup("</p>\n");
    comment(page, &entry.comment);
    members(page, &entry.name, entry, types);
}

fn members(page: &mut Page, path: &str, owner: &Entry, types: &Types) {
    let (protected, public): (Vec<_>, Vec<_>) = owner.members.iter().partition(|member| member.is_protected);
    let prefix = format!("{path}.");
    declarations(page, &prefix, &public, types);
    if !protected.is_empty() {
        page.markup("<details><summary>Protected members</summary>\n");
        declarations(page, &prefix, &protected, types);
        page.markup("</details>\n");
    }
}

/// Neighbours that have the same comment, and overloads that have none of their own, are listed together.
fn declarations(page: &mut Page, prefix: &str, entries: &[&Entry], types: &Types) {
    if entries.is_empty() {
        return;
    }
    let belong_together = |first: &&Entry, next: &&Entry| {
        let has_no_news = first.comment == next.comment || (first.name == next.name && next.comment.is_empty());
        has_no_news
            && first.members.is_empty()
            && next.members.is_empty()
            && (first.name == next.name || !next.comment.is_empty())
    };
    page.markup("<dl>\n");
    for group in entries.chunk_by(belong_together) {
        for entry in group {
            page.open("dt", &format!("{prefix}{}", entry.name));
            code(page, entry, types);
            page.markup("</dt>\n");
        }
        page.markup("<dd>");
        comment(page, &group[0].comment);
        members(page, &format!("{prefix}{}", group[0].name), group[0], types);
        page.markup("</dd>\n");
    }
    page.markup("</dl>\n");
}

fn code(page: &mut Page, entry: &Entry, types: &Types) {
    let target_at = |offset| {
        let (_, name) = entry.declaration.type_names.iter().find(|(start, _)| *start == offset)?;
        types.get(&Key::of(name)).filter(|_| !name.eq_ignore_ascii_case(&entry.name)).cloned()
    };
    page.markup("<code class=\"declaration\">");
    highlight(page, &entry.declaration.text, &target_at);
    page.markup("</code>");
}

/// A comment is plain text, in which an empty line ends a paragraph and backquotes enclose code.
pub fn comment(page: &mut Page, text: &str) {
    for paragraph in text.split("\n\n").filter(|paragraph| !paragraph.is_empty()) {
        page.markup("<p>");
        let mut rest = paragraph;
        while let Some((before, (code, after))) = rest.split_once('`').and_then(|(a, b)| Some((a, b.split_once('`')?)))
        {
            page.text(before).element("code", "", code);
            rest = after;
        }
        page.text(rest).markup("</p>");
    }
}
