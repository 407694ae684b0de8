//! How hard the optimiser works.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// Keeps the code as it was written.
    O0,
    #[default]
    O1,
    /// Inlines more.
    O2,
}
