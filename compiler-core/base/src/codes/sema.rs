//! The codes of the diagnostics about names, types and flow.

use super::{Code, Row};

codes! { SEMA:
    UnknownName = 200, "No declaration of this name is visible here.";
}
