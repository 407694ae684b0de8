//! One page's HTML, with a record of its links and of the places that links can lead to.

use std::collections::BTreeSet;

pub const FRONT: &str = "index.html";
pub const REFERENCE: &str = "reference/index.html";
pub const STYLE: &str = "manual.css";

/// Safe in text and in a quoted attribute.
pub fn escaped(text: &str) -> String {
    let mut html = String::new();
    // Writing to a string cannot fail.
    _ = pulldown_cmark_escape::escape_html(&mut html, text);
    html
}

#[derive(Default)]
pub struct Page {
    /// From the top of the manual, as all targets of links are.
    pub path: String,
    pub title: String,
    pub body: String,
    pub anchors: BTreeSet<String>,
    pub links: Vec<String>,
    /// The anchor and the text of each entry in the list of contents.
    contents: Vec<(String, String)>,
}

impl Page {
    pub fn new(path: &str, title: &str) -> Page {
        Page { path: path.into(), title: title.into(), ..Page::default() }
    }

    pub fn markup(&mut self, html: &'static str) -> &mut Page {
        self.body += html;
        self
    }

    pub fn text(&mut self, text: &str) -> &mut Page {
        self.body += &escaped(text);
        self
    }

    pub fn element(&mut self, tag: &'static str, class: &'static str, text: &str) -> &mut Page {
        let class = if class.is_empty() { String::new() } else { format!(" class=\"{class}\"") };
        self.body += &format!("<{tag}{class}>{}</{tag}>", escaped(text));
        self
    }

    pub fn link(&mut self, target: &str, text: &str) -> &mut Page {
        let address = self.address_of(target);
        self.body += &format!("<a href=\"{}\">{}</a>", escaped(&address), escaped(text));
        self
    }

    /// Notes a link, and gives its target as seen from this page.
    pub fn address_of(&mut self, target: &str) -> String {
        self.links.push(target.into());
        match target.strip_prefix(&self.path).filter(|rest| rest.starts_with('#')) {
            Some(fragment) => fragment.into(),
            None => "../".repeat(self.path.matches('/').count()) + target,
        }
    }

    /// `wanted`, with a number after it if the page has that anchor already.
    pub fn new_anchor(&mut self, wanted: &str) -> String {
        let mut anchor = wanted.to_owned();
        for number in 1.. {
            if self.anchors.insert(anchor.clone()) {
                break;
            }
            anchor = format!("{wanted}-{number}");
        }
        anchor
    }

    /// Opens an element that links can lead to, and gives its anchor.
    pub fn open(&mut self, tag: &'static str, wanted: &str) -> String {
        let anchor = self.new_anchor(wanted);
        self.body += &format!("<{tag} id=\"{}\">", escaped(&anchor));
        anchor
    }

    /// A heading that the contents list.
    pub fn section(&mut self, anchor: &str, text: &str) {
        let anchor = self.open("h2", anchor);
        self.text(text).markup("</h2>\n").list_in_contents(&anchor, text);
    }

    pub fn list_in_contents(&mut self, anchor: &str, text: &str) {
        self.contents.push((anchor.into(), text.into()));
    }

    /// Makes the body a whole document.
    pub fn finish(&mut self) {
        let body = std::mem::take(&mut self.body);
        let title = if self.path == FRONT { self.title.clone() } else { format!("{} - Kilopascal", self.title) };
        let [style, icon] = [self.address_of(STYLE), self.address_of("../icon.svg")];
        self.markup(include_str!("head.html")).element("title", "", &title);
        self.body += &format!("\n<link rel=\"stylesheet\" href=\"{style}\">\n<link rel=\"icon\" href=\"{icon}\">\n");
        self.markup("</head>\n<body>\n<header><nav aria-label=\"Site\"><b>Kilopascal</b>");
        self.link(FRONT, "Manual").link(REFERENCE, "Library").link("../", "Playground");
        self.markup("</nav></header>\n<div class=\"page\">\n<main>\n");
        self.body += &body;
        self.markup("</main>\n");
        if self.contents.len() > 1 {
            self.markup("<nav class=\"contents\" aria-label=\"On this page\"><b>On this page</b>\n");
            for (anchor, text) in std::mem::take(&mut self.contents) {
                self.link(&format!("{}#{anchor}", self.path), &text).markup("\n");
            }
            self.markup("</nav>\n");
        }
        self.markup("</div>\n</body>\n</html>\n");
    }
}
