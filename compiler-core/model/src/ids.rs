//! Ids of units and of what they declare.

use kp_base::Key;
use serde::{Deserialize, Serialize};

/// A hash of the unit's name, so that ids mean the same in every compilation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct UnitId(#[serde(with = "postcard::fixint::le")] pub u32);

impl UnitId {
    pub const SYSTEM: UnitId = UnitId::library(Key::of("system"));

    /// A unit of the run-time library.
    pub const fn library(name: Key) -> UnitId {
        UnitId(Self::fold(name) & !1)
    }

    /// A unit of the user's, which may share its name with one of the library's.
    pub const fn user(name: Key) -> UnitId {
        UnitId(Self::fold(name) | 1)
    }

    pub const fn is_library(self) -> bool {
        self.0 & 1 == 0
    }

    const fn fold(name: Key) -> u32 {
        (name.0 ^ (name.0 >> 32)) as u32
    }
}

macro_rules! ids {
    ($($(#[$doc:meta])* $name:ident),* $(,)?) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
        pub struct $name {
            pub unit: UnitId,
            pub index: u32,
        }
    )*};
}

ids!(TypeId, SymbolId, ScopeId, VarId, RoutineId, SignatureId, StructId, EnumId, GenericId);
