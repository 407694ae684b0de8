//! What the optimiser remembers of each function until that function changes.

use kp_ir::Function;

use crate::digest::Digest;
use crate::links::Links;

/// What is kept from one survey to the next, by function.
#[derive(Clone, Default)]
pub struct Notes {
    pub links: Links,
    pub digest: Option<Digest>,
    /// What [`Facts::progress`] was when `globals` last ran.
    pub progress: Option<usize>,
}

impl Notes {
    pub fn new(function: &Function) -> Notes {
        Notes { links: Links::new(function), digest: None, progress: None }
    }
}
