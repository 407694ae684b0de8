//! The list of units, and the index of their names with a page for each initial.

use std::collections::BTreeMap;

use super::entries::{Entry, Kind};
use super::unit_page::comment;
use super::units::{Group, Unit};
use crate::html::{Page, REFERENCE};

/// By the name in lower case: its first declaration in each unit.
type Names<'a> = BTreeMap<String, Vec<(&'a Unit, &'a Entry)>>;

pub fn render(groups: &[Group], units: &[&Unit]) -> Vec<Page> {
    let mut index = BTreeMap::<char, Names>::new();
    for &unit in units {
        for entry in unit.entries.iter().filter(|entry| entry.kind != Kind::Operator) {
            let name = entry.name.to_ascii_lowercase();
            let initial = name.chars().find(char::is_ascii_alphabetic).unwrap_or('a');
            let places = index.entry(initial).or_default().entry(name).or_default();
            if places.last().is_none_or(|(last, _)| last.name != unit.name) {
                places.push((unit, entry));
            }
        }
    }
    let initials: Vec<char> = index.keys().copied().collect();
    let index_pages = index.iter().map(|(&initial, names)| index_page(initial, names, &initials));
    index_pages.chain([unit_list(groups, &initials)]).collect()
}

fn index_path(initial: char) -> String {
    format!("reference/names-{initial}.html")
}

fn alphabet(page: &mut Page, initials: &[char]) {
    page.markup("<nav class=\"alphabet\" aria-label=\"Names by initial\">");
    for initial in initials {
        page.link(&index_path(*initial), &initial.to_uppercase().to_string());
    }
    page.markup("</nav>\n");
}

fn unit_list(groups: &[Group], initials: &[char]) -> Page {
    let mut page = Page::new(REFERENCE, "Library reference");
    page.markup("<h1>Library reference</h1>\n<p>These pages are generated from the comments in the library's source. ");
    page.link("units.html", "Units")
        .markup(" lists the differences from Free Pascal. To find a name, choose its initial.</p>\n");
    alphabet(&mut page, initials);
    for group in groups {
        page.section(&group.units[0].name.to_ascii_lowercase(), &group.title);
        page.markup("<dl class=\"units\">\n");
        for unit in &group.units {
            page.markup("<dt>").link(&unit.page(), &unit.name).markup("</dt><dd>");
            comment(&mut page, unit.comment.split("\n\n").next().unwrap_or_default());
            page.markup("</dd>\n");
        }
        page.markup("</dl>\n");
    }
    page
}

fn index_page(initial: char, names: &Names, initials: &[char]) -> Page {
    let title = format!("Names in the library: {}", initial.to_uppercase());
    let mut page = Page::new(&index_path(initial), &title);
    page.element("h1", "", &title);
    alphabet(&mut page, initials);
    page.markup("<ul class=\"index\">\n");
    for (unit, entry) in names.values().flatten() {
        page.markup("<li>").link(&unit.target(entry), &entry.name).text(" ").element("small", "", &unit.name);
        page.markup("</li>\n");
    }
    page.markup("</ul>\n");
    page
}
