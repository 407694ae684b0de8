//! How a workspace is compiled.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Options {
    pub dialect: Dialect,
    /// As `-O`: 0, 1 or 2.
    pub optimisation: u8,
    pub range_checks: bool,
    pub overflow_checks: bool,
    pub io_checks: bool,
    pub assertions: bool,
    /// As `--checked`. Left out when off, so that the saved form of other workspaces stays the same.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub checked: bool,
    /// As `--extended=double`, and left out likewise.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub extended_is_double: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            dialect: Dialect::Auto,
            optimisation: 1,
            range_checks: false,
            overflow_checks: false,
            io_checks: true,
            assertions: false,
            checked: false,
            extended_is_double: false,
        }
    }
}

/// The mode for sources that have no `{$mode}` of their own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Dialect {
    /// The first of [`Dialect::candidates`] that compiles.
    Auto,
    Fpc,
    ObjFpc,
    Delphi,
    Tp,
    Iso,
}

impl Dialect {
    pub const ALL: [Self; 6] = [Self::Auto, Self::Fpc, Self::ObjFpc, Self::Delphi, Self::Tp, Self::Iso];

    /// The name as `-M` and `{$mode}` spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Auto => "auto",
            Self::Fpc => "fpc",
            Self::ObjFpc => "objfpc",
            Self::Delphi => "delphi",
            Self::Tp => "tp",
            Self::Iso => "iso",
        }
    }

    pub fn from_name(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|dialect| dialect.name().eq_ignore_ascii_case(name))
    }

    /// The modes to try, in order. Never empty, and never `Auto`.
    pub fn candidates(self) -> Vec<Self> {
        match self {
            Self::Auto => vec![Self::Fpc, Self::ObjFpc, Self::Delphi, Self::Tp],
            chosen => vec![chosen],
        }
    }
}
