//! Which warnings and notes the source has turned off, with `{$warn}`, `{$notes}` and `{$hints}`.

use kp_base::{Code, Diagnostic, Severity};
use serde::{Deserialize, Serialize};

use crate::{Switch, Switches};

/// Each of our warnings, with the numbers and names that `{$warn}` has for its like in fpc and Delphi.
const NAMES: [(Code, &str); 7] = [
    (Code::Deprecated, "5043 5066 symbol_deprecated"),
    (Code::Uninitialised, "5036 5037 5057 5058 5059 5060 use_before_def"),
    (Code::Unused, "5025"),
    (Code::ResultNotSet, "5033 no_retval"),
    (Code::Unreachable, "6018"),
    (Code::AbstractInstance, "4046 constructing_abstract"),
    (Code::HidesVirtual, "3057 hidden_virtual"),
];

/// A bit for each row of [`NAMES`], and one for all notes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Muted(u8);

impl Muted {
    const NOTES: usize = NAMES.len();

    fn set(&mut self, bit: usize, is_wanted: bool) {
        self.0 = self.0 & !(1 << bit) | u8::from(!is_wanted) << bit;
    }

    fn has(self, bit: usize) -> bool {
        self.0 & 1 << bit != 0
    }

    pub(crate) fn want_notes(&mut self, is_wanted: bool) {
        self.set(Muted::NOTES, is_wanted);
    }

    /// `name` is in lower case, and may be one of our codes. Those of warnings that we lack change nothing.
    pub(crate) fn want(&mut self, name: &str, is_wanted: bool) {
        let is_named = |(code, names): &(Code, &str)| {
            names.split(' ').any(|known| known == name) || code.to_string().eq_ignore_ascii_case(name)
        };
        if let Some(bit) = NAMES.iter().position(is_named) {
            self.set(bit, is_wanted);
        }
    }
}

impl Switches {
    pub fn wants(self, diagnostic: &Diagnostic) -> bool {
        let is_muted =
            NAMES.iter().position(|(code, _)| *code == diagnostic.code).is_some_and(|bit| self.muted.has(bit));
        match diagnostic.severity {
            Severity::Error => true,
            Severity::Warning => self.has(Switch::WARNINGS) && !is_muted,
            Severity::Note => self.has(Switch::WARNINGS) && !is_muted && !self.muted.has(Muted::NOTES),
        }
    }

    pub fn warns_like(self, other: Switches) -> bool {
        self.muted == other.muted && self.has(Switch::WARNINGS) == other.has(Switch::WARNINGS)
    }
}
