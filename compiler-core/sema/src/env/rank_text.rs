//! How well each kind of text converts to each other kind. The order is the one that fpc shows when they compete.

use super::Env;
use super::rank::{Conversion, How, Level, at, at_distance};
use crate::prelude::*;

impl Env<'_> {
    /// From text to a string, a character array, or for a constant a character pointer.
    pub(super) fn between_texts(&self, from: TypeId, value: Option<&Const>, to: TypeId) -> Conversion {
        use Level::*;
        use Text::*;
        let (source, target) = (self.model.text_kind(from)?, self.model.text_kind(to)?);
        let is_unicode_mode = self.has(Switch::UNICODE_STRINGS);
        let source = match source {
            PChar | PWideChar if !self.has(Switch::PCHAR_TO_STRING) => return None,
            source => source,
        };
        if matches!(target, PChar | PWideChar) && value.is_none() {
            return None;
        }
        let is_long = self.has(Switch::LONG_STRINGS) || value.and_then(text_length).is_some_and(|length| length > 255);
        let level = match (source, target) {
            (_, Char | WideChar | Literal | WideLiteral) => return None,
            (Literal | Char | WideChar | WideLiteral, _) if is_unicode_mode && value.is_some() => match target {
                Unicode => Convert1,
                Wide => Convert2,
                PWideChar => Convert3,
                PChar => Convert4,
                Short => Convert6,
                _ => Convert5,
            },
            (Char, Short | PChar) => Convert1,
            (Char, Unicode) => Convert3,
            (Char, Wide) => Convert4,
            (Char, WideChars) => return None,
            (Char, _) => Convert2,

            (WideChar | PWideChar | WideChars, Unicode) => Convert1,
            (WideChar | PWideChar | WideChars, Wide) | (WideChar, PChar) => Convert2,
            (WideChar, PWideChar) => return at_distance(Convert2, 1, How::Convert),
            (WideChar, Ansi(_)) | (WideChars, Short | Ansi(_)) => Convert3,
            (WideChar, Short) | (PWideChar, Short | Ansi(_)) => Convert4,
            (PWideChar, WideChars) => Convert1,
            (WideChar | PWideChar | WideChars, _) => return None,

            (Literal, Short) => {
                if is_long {
                    Convert1
                } else {
                    Equal
                }
            }
            (Literal, Ansi(_)) => {
                if is_long {
                    Equal
                } else {
                    Convert1
                }
            }
            (Literal, Chars | WideChars) => Convert1,
            (Literal, PChar) => Convert2,
            (Literal, Unicode) => Convert3,
            (Literal, _) => Convert4,

            (WideLiteral, Unicode) | (Short, Short) => Equal,
            (WideLiteral, Wide) => Convert1,
            (WideLiteral, Chars | WideChars) => Convert1,
            (WideLiteral, Ansi(_) | PChar) => Convert2,
            (WideLiteral, _) => Convert3,

            (Short | Ansi(_) | Unicode | Wide, Chars | WideChars) => Convert1,
            (Short, Ansi(CODE_PAGE_UTF8)) => Convert2,
            (Short, Ansi(0)) => Convert3,
            (Short, Ansi(_)) => Convert4,
            (Short, Unicode) => Convert5,
            (Short, _) => Convert6,

            (Ansi(_), Ansi(CODE_PAGE_NONE)) | (Ansi(CODE_PAGE_NONE), Ansi(_)) => return at(Equal, How::Retag),
            (Ansi(_), Ansi(CODE_PAGE_UTF8)) => Convert1,
            (Ansi(_), Ansi(0)) => Convert2,
            (Ansi(_), Ansi(_)) => Convert3,
            (Ansi(_), Unicode) => Convert4,
            (Ansi(_), Wide) => Convert5,
            (Ansi(_), _) => Convert6,

            (Unicode | Wide, Ansi(_)) => Convert2,
            (Unicode | Wide, _) => Convert3,

            (PChar, Chars) => Convert1,
            (Chars, Short) if self.model.size(from) <= 255 => Convert1,
            (PChar | Chars, Ansi(_)) => Convert2,
            (PChar | Chars, Unicode) => Convert3,
            (PChar | Chars, Wide) => Convert4,
            (PChar | Chars, Short) => Convert5,
            (PChar | Chars, _) => return None,
        };
        let how = match target {
            Chars if !self.model.is_string(from) => How::Via(TypeId::ANSI_STRING),
            WideChars if !self.model.is_string(from) => How::Via(TypeId::UNICODE_STRING),
            _ => How::Convert,
        };
        at(level, how)
    }
}
