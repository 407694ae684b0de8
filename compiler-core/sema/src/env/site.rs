//! A place in the source, as far as it decides what names and types mean.

use kp_syntax::Switches;

use crate::prelude::*;

/// It is set aside while another unit or a generic is read.
#[derive(Default)]
pub(crate) struct Site {
    /// The unit that new entries of the model belong to.
    pub unit: UnitId,
    /// The unit whose text is being read: not `unit` in a specialisation of another unit's generic.
    pub home: UnitId,
    /// Where names are looked up, the innermost last.
    pub frames: Vec<Frame>,
    pub switches: Switches,
    /// Above the first declaration, where `{$if declared}` does not know `System` yet.
    pub in_header: bool,
    pub in_interface: bool,
    /// Where a fix can name another unit, and whether that is the end of an existing `uses` clause.
    pub uses_insertion: Option<(Span, bool)>,
    /// The generic itself is being checked, with placeholders for its parameters.
    pub in_template: bool,
    /// Likewise, for a body of a generic that a unit's interface declares.
    pub in_public_template: bool,
    pub specialising: Option<Mention>,
}

/// The user's mention of the generic that is being specialised.
#[derive(Clone, Copy)]
pub(crate) struct Mention {
    pub span: Span,
    /// How many specialisations lead here.
    pub depth: u32,
}

#[derive(Clone)]
pub(crate) enum Frame {
    Scope(ScopeId),
    /// The members of a type, inside its declaration or one of its methods.
    Members(TypeId),
    With(Rc<Subject>),
}

impl Site {
    /// The scopes among the frames, the innermost first.
    pub fn scopes(&self) -> impl Iterator<Item = ScopeId> {
        self.frames.iter().rev().filter_map(|frame| if let Frame::Scope(scope) = frame { Some(*scope) } else { None })
    }

    pub fn innermost_scope(&self) -> ScopeId {
        self.scopes().next().expect("every site is inside a unit's scope")
    }
}

impl Frame {
    /// The scopes that the top level of a unit sees.
    pub fn of_unit(model: &Model, id: UnitId, in_implementation: bool) -> Vec<Frame> {
        let unit = model.unit(id);
        let later = if in_implementation { &unit.implementation_uses[..] } else { &[] };
        let used = unit.interface_uses.iter().chain(later).map(|&used| model.unit(used).interface);
        used.chain([unit.interface]).chain(in_implementation.then_some(unit.implementation)).map(Frame::Scope).collect()
    }

    /// The members of a type, after those of the types that it is nested in.
    pub fn of_type(model: &Model, ty: TypeId) -> Vec<Frame> {
        let mut frames: Vec<Frame> =
            std::iter::successors(Some(ty), |&ty| model.ty(ty).owner).map(Frame::Members).collect();
        frames.reverse();
        frames
    }
}
