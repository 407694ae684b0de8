//! From the compiler's spans and diagnostics to the editor's lines and columns.

use crate::hints::for_the_page;
use crate::project::Project;
use kp_base::{Diagnostic, Source, SourceMap, Span};
use kp_protocol::{Edit, Fix, LIBRARY_PREFIX, Location, Position, Problem, Range, Severity};

pub struct Places<'a> {
    project: &'a Project,
    sources: &'a SourceMap,
}

impl<'a> Places<'a> {
    pub fn new(project: &'a Project, sources: &'a SourceMap) -> Self {
        Self { project, sources }
    }

    pub fn location(&self, span: Span) -> Option<Location> {
        let source = self.sources.get(span.file)?;
        let prefix = if self.project.has_file(&source.path) { "" } else { LIBRARY_PREFIX };
        let range = Range::between(position(source, span.start), position(source, span.end));
        Some(Location { path: format!("{prefix}{}", source.path), range })
    }

    pub fn edit(&self, edit: &kp_base::Edit) -> Option<Edit> {
        Some(Edit { place: self.location(edit.span)?, text: edit.replacement.clone() })
    }

    /// A diagnostic with no place of its own is put at the top of `main`.
    pub fn problem(&self, diagnostic: &Diagnostic, main: &str) -> Problem {
        let fix = |fix: &kp_base::Fix| {
            let edits = fix.edits.iter().map(|edit| self.edit(edit)).collect::<Option<_>>()?;
            Some(Fix { title: fix.title.clone(), edits })
        };
        let related = |related: &kp_base::Related| Some((self.location(related.span)?, related.message.clone()));
        let hints = diagnostic.hints.iter().filter_map(|hint| for_the_page(hint));
        Problem {
            severity: match diagnostic.severity {
                kp_base::Severity::Error => Severity::Error,
                kp_base::Severity::Warning => Severity::Warning,
                kp_base::Severity::Note => Severity::Note,
            },
            location: self.location(diagnostic.span).unwrap_or_else(|| Location::line_start(main, 1)),
            message: diagnostic.message.clone(),
            hints: diagnostic.label.iter().cloned().chain(hints).collect(),
            related: diagnostic.related.iter().filter_map(related).collect(),
            fixes: diagnostic.fixes.iter().filter_map(fix).collect(),
        }
    }
}

fn position(source: &Source, offset: u32) -> Position {
    let position = source.position(offset);
    Position { line_number: position.line, column: position.utf16_column }
}
