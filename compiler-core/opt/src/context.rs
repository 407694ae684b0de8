//! What a pass over one function is given.

use kp_ir::{Data, DataId, FuncId};

use crate::facts::Facts;

/// What a pass over one function may know of the rest of the program.
pub struct Context<'a> {
    /// Empty until linking has ended.
    pub data: &'a [Data],
    pub facts: &'a Facts,
    /// `None` before linking.
    pub id: Option<FuncId>,
}

impl Context<'_> {
    /// The data, if it is known never to change.
    pub fn constant(&self, id: DataId) -> Option<&Data> {
        self.data.get(id.index()).filter(|data| data.read_only)
    }
}
