//! Diagnostics as data, and the sink that collects them.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::{Code, FileId, Span, Treatment, WarningPolicy};

const MAX_ERRORS: usize = 50;
const MAX_OTHERS: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Severity {
    Error,
    Warning,
    Note,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: Code,
    pub span: Span,
    pub message: String,
    /// Shown beside the marks under the source line.
    pub label: Option<String>,
    pub hints: Vec<String>,
    pub related: Vec<Related>,
    pub fixes: Vec<Fix>,
}

/// Another place that explains a diagnostic.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Related {
    pub span: Span,
    pub message: String,
}

/// A change that an editor can offer.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fix {
    pub title: String,
    pub edits: Vec<Edit>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Edit {
    pub span: Span,
    pub replacement: String,
}

impl Diagnostic {
    pub fn new(severity: Severity, code: Code, span: Span, message: impl Into<String>) -> Diagnostic {
        let message = message.into();
        Diagnostic { severity, code, span, message, label: None, hints: vec![], related: vec![], fixes: vec![] }
    }

    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(Severity::Error, code, span, message)
    }

    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(Severity::Warning, code, span, message)
    }

    pub fn note(code: Code, span: Span, message: impl Into<String>) -> Diagnostic {
        Diagnostic::new(Severity::Note, code, span, message)
    }

    pub fn label(mut self, label: impl Into<String>) -> Diagnostic {
        self.label = Some(label.into());
        self
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Diagnostic {
        self.hints.push(hint.into());
        self
    }

    pub fn related(mut self, span: Span, message: impl Into<String>) -> Diagnostic {
        self.related.push(Related { span, message: message.into() });
        self
    }

    pub fn fix(mut self, title: impl Into<String>, span: Span, replacement: impl Into<String>) -> Diagnostic {
        self.fixes.push(Fix { title: title.into(), edits: vec![Edit { span, replacement: replacement.into() }] });
        self
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

/// Collects diagnostics. Keeps only the first error at each place, and only so many in all.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    kept: Vec<Diagnostic>,
    places: FxHashSet<(FileId, u32, Option<Code>)>,
    kept_errors: usize,
    reported_errors: usize,
    /// Each holds in its file from that place on.
    policies: Vec<(Span, WarningPolicy)>,
}

impl Diagnostics {
    pub fn new() -> Diagnostics {
        Diagnostics::default()
    }

    pub fn set_policy(&mut self, from: Span, policy: &WarningPolicy) {
        if self.policy_at(from).map_or(*policy != WarningPolicy::default(), |known| known != policy) {
            self.policies.push((from, policy.clone()));
        }
    }

    /// `None` stands for the default.
    pub fn policy_at(&self, span: Span) -> Option<&WarningPolicy> {
        let mut policies = self.policies.iter();
        policies.rfind(|(from, _)| from.file == span.file && from.start <= span.start).map(|(_, policy)| policy)
    }

    pub fn push(&mut self, mut diagnostic: Diagnostic) {
        if !diagnostic.is_error() {
            let usual = WarningPolicy::default();
            match self.policy_at(diagnostic.span).unwrap_or(&usual).treatment(diagnostic.code, diagnostic.severity) {
                Treatment::Off => return,
                Treatment::On => {}
                Treatment::Error => diagnostic.severity = Severity::Error,
            }
        }
        self.push_as_it_is(diagnostic);
    }

    /// For one that has been through its policy before.
    pub fn push_as_it_is(&mut self, diagnostic: Diagnostic) {
        let is_error = diagnostic.is_error();
        self.reported_errors += usize::from(is_error);
        let has_room = if is_error { !self.is_full() } else { self.kept.len() - self.kept_errors < MAX_OTHERS };
        let Span { file, start, .. } = diagnostic.span;
        if has_room && self.places.insert((file, start, (!is_error).then_some(diagnostic.code))) {
            self.kept_errors += usize::from(is_error);
            self.kept.push(diagnostic);
        }
    }

    pub fn has_errors(&self) -> bool {
        self.reported_errors > 0
    }

    /// Counts dropped errors too, so comparing it before and after a step tells whether the step failed.
    pub fn error_count(&self) -> usize {
        self.reported_errors
    }

    /// Further errors will be dropped.
    pub fn is_full(&self) -> bool {
        self.kept_errors >= MAX_ERRORS
    }

    pub fn iter(&self) -> std::slice::Iter<'_, Diagnostic> {
        self.kept.iter()
    }

    /// The diagnostics in the order of their reporting.
    pub fn into_vec(self) -> Vec<Diagnostic> {
        self.kept
    }

    /// The diagnostics in source order within each run that concerns one file. The parser reads a whole routine
    /// before its names are resolved, so the order of reporting is not the order of the text.
    pub fn into_sorted(mut self) -> Vec<Diagnostic> {
        for run in self.kept.chunk_by_mut(|left, right| left.span.file == right.span.file) {
            run.sort_by_key(|diagnostic| diagnostic.span.start);
        }
        self.kept
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn repeats_are_dropped_and_the_count_is_capped() {
        let mut sink = Diagnostics::new();
        for index in 0..400 {
            sink.push(Diagnostic::error(Code::Limit, Span { start: index / 2, ..Span::default() }, ""));
        }
        assert_eq!(sink.error_count(), 400);
        assert!(sink.iter().map(|diagnostic| diagnostic.span.start).eq(0..MAX_ERRORS as u32));
    }
}
