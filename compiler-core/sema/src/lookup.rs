//! Declaring names, and finding them again.

use crate::Meaning;
use crate::prelude::*;

/// Where a name was found.
#[derive(Clone, Copy)]
pub(crate) struct Found {
    pub symbol: SymbolId,
    /// The index of the frame.
    pub frame: usize,
}

impl Checker<'_> {
    pub fn new_scope(&mut self, local: bool) -> ScopeId {
        self.model.add_scope(self.cx.unit, Scope { local, ..Scope::default() })
    }

    /// Runs `action` with a new innermost scope, into which its declarations go.
    pub fn in_local_scope<T>(&mut self, action: impl FnOnce(&mut Self) -> T) -> T {
        let scope = self.new_scope(true);
        let outer = std::mem::replace(&mut self.cx.target, crate::checker::Target { scope, ..Default::default() });
        let depth = self.cx.frames.len();
        self.cx.frames.push(Frame::Scope(scope));
        let result = action(self);
        self.cx.frames.truncate(depth);
        self.cx.target = outer;
        result
    }

    pub fn declare(&mut self, name: &Ident, kind: SymbolKind) -> SymbolId {
        self.declare_as(name.key, name, kind)
    }

    pub fn declare_hinted(&mut self, name: &Ident, kind: SymbolKind, hints: &ast::Hints) -> SymbolId {
        let symbol = self.declare(name, kind);
        self.model.symbol_mut(symbol).caution.clone_from(&hints.caution);
        symbol
    }

    /// Declares under a key other than the name's own, as for generics and operators.
    pub fn declare_as(&mut self, key: Key, name: &Ident, kind: SymbolKind) -> SymbolId {
        let target = self.cx.target;
        let earlier = self.clashing_symbol(key, &kind);
        let is_routine = matches!(kind, SymbolKind::Routines(_));
        let local = self.model.scope(target.scope).local;
        let symbol = Symbol {
            name: name.clone(),
            kind,
            visibility: target.visibility,
            owner: target.owner,
            caution: None,
            local,
        };
        let symbol = self.model.add_symbol(self.cx.unit, symbol);
        if name.is_missing() {
            return symbol;
        }
        match earlier {
            Some(earlier) => self.report_duplicate(name, earlier),
            None => drop(self.model.scope_mut(target.scope).symbols.insert(key, symbol)),
        }
        if !is_routine {
            self.note_use(name.span, Meaning::Symbol(symbol));
        }
        symbol
    }

    fn clashing_symbol(&self, key: Key, kind: &SymbolKind) -> Option<SymbolId> {
        let scope = self.cx.target.scope;
        let unit = self.model.unit(self.cx.unit);
        let in_interface = || {
            let overloads = |earlier: &SymbolId| {
                matches!(
                    (kind, &self.model.symbol(*earlier).kind),
                    (SymbolKind::Routines(_), SymbolKind::Routines(_))
                        | (SymbolKind::Generics(_), SymbolKind::Generics(_))
                )
            };
            self.model
                .scope(unit.interface)
                .get(key)
                .filter(|earlier| scope == unit.implementation && !overloads(earlier))
        };
        let earlier = self.model.scope(scope).get(key).or_else(in_interface)?;
        let hides_unit = matches!(self.model.symbol(earlier).kind, SymbolKind::Unit(_))
            && !matches!(kind, SymbolKind::Unit(_))
            && self.follows(if matches!(kind, SymbolKind::Routines(_)) {
                Rule::RoutineHidesUnitName
            } else {
                Rule::AnyNameHidesUnitName
            });
        (!hides_unit).then_some(earlier)
    }

    /// What a plain name stands for here.
    pub fn lookup_kind(&self, key: Key) -> Option<&SymbolKind> {
        Some(&self.model.symbol(self.lookup(key)?.symbol).kind)
    }

    pub fn report_duplicate(&mut self, name: &Ident, earlier: SymbolId) {
        let earlier = self.model.symbol(earlier);
        let mut error = Diagnostic::error(Code::DuplicateName, name.span, format!("`{name}` is already declared"));
        if let SymbolKind::Unit(unit) = earlier.kind {
            let what = if self.model.unit(unit).kind == UnitKind::Unit { "a unit" } else { "the program" };
            error = error.label(format!("this is also the name of {what}"));
        } else if earlier.name.text != name.text {
            error = error.label(format!("Pascal ignores letter case, so this is `{}`", earlier.name));
        }
        let earlier = earlier.name.span;
        self.report(error.related(earlier, "first declared here"));
    }

    pub fn lookup(&self, key: Key) -> Option<Found> {
        self.lookup_below(key, self.cx.frames.len())
    }

    /// Looks only in the frames outside the one with index `frame`.
    pub fn lookup_below(&self, key: Key, frame: usize) -> Option<Found> {
        self.cx.frames[..frame].iter().enumerate().rev().find_map(|(frame, entry)| {
            let symbol = match entry {
                Frame::Scope(scope) => self.exported(*scope, key),
                Frame::Members(ty) => self.find_member(*ty, key),
                Frame::With(subject) => self.find_member(self.subject_type(subject)?, key),
            };
            Some(Found { symbol: symbol?, frame })
        })
    }

    /// The names of the units that another unit uses are its own affair.
    fn exported(&self, scope: ScopeId, key: Key) -> Option<SymbolId> {
        let symbol = self.model.scope(scope).get(key)?;
        (scope.unit == self.cx.home || !matches!(self.model.symbol(symbol).kind, SymbolKind::Unit(_))).then_some(symbol)
    }

    /// `Unit.Name`
    pub fn lookup_in_unit(&self, id: UnitId, key: Key) -> Option<SymbolId> {
        let unit = self.model.unit(id);
        let private = || (id == self.cx.home).then(|| self.model.scope(unit.implementation).get(key)).flatten();
        private().or_else(|| self.exported(unit.interface, key))
    }

    /// The first member of this name that may be used from here.
    pub fn find_member(&self, ty: TypeId, key: Key) -> Option<SymbolId> {
        let mut members = self.member_scopes(ty).into_iter().filter_map(|scope| self.model.scope(scope).get(key));
        members.find(|&symbol| self.is_symbol_accessible(symbol, ty))
    }

    /// The scopes of a type's members in the order of search: at each level of inheritance, helpers come first.
    pub fn member_scopes(&self, ty: TypeId) -> smallvec::SmallVec<[ScopeId; 8]> {
        let mut scopes = smallvec::SmallVec::new();
        let mut level = Some(ty);
        if let TypeKind::Helper(id) = self.kind(ty) {
            scopes.extend(self.model.ancestry(ty).map(|helper| helper.scope));
            level = self.model.structure(id).extended;
        }
        while let Some(ty) = level {
            self.add_helper_scopes(ty, &mut scopes);
            if ty == TypeId::EXTENDED {
                self.add_helper_scopes(TypeId::DOUBLE, &mut scopes);
            }
            let structure = self.model.struct_of(ty);
            scopes.extend(structure.map(|structure| structure.scope));
            level = structure.and_then(|structure| structure.parent);
        }
        scopes
    }

    /// The last helper in scope hides the others, unless `{$modeswitch multihelpers}` is on.
    fn add_helper_scopes(&self, ty: TypeId, scopes: &mut smallvec::SmallVec<[ScopeId; 8]>) {
        for frame in self.cx.frames.iter().rev() {
            let Frame::Scope(scope) = frame else { continue };
            for &(_, helper) in self
                .model
                .scope(*scope)
                .helpers
                .iter()
                .rev()
                .filter(|&&(extended, helper)| extended == ty && self.is_type_accessible(helper))
            {
                scopes.extend(self.model.ancestry(helper).map(|helper| helper.scope));
                if !self.has(Switch::MULTI_HELPERS) {
                    return;
                }
            }
        }
    }

    /// A type nested in another is as visible as any member.
    fn is_type_accessible(&self, ty: TypeId) -> bool {
        let entry = self.model.ty(ty);
        let Some((owner, name)) = entry.owner.zip(entry.name.as_ref()) else { return true };
        self.model
            .scope(self.structure(owner).scope)
            .get(name.key)
            .is_none_or(|symbol| self.is_symbol_accessible(symbol, owner))
    }

    /// Whether a type inherits from an error or a placeholder, and so may have any member.
    pub fn has_unknown_members(&self, ty: TypeId) -> bool {
        let is_unknown = |ty: Option<TypeId>| ty.is_some_and(|ty| self.is_unknown(ty));
        self.is_unknown(ty)
            || self.model.ancestry(ty).any(|level| is_unknown(level.parent) || is_unknown(level.extended))
    }

    /// Whether some frame may hold names that cannot be listed.
    pub fn sees_unknown_members(&self) -> bool {
        self.cx.frames.iter().any(|frame| match frame {
            Frame::Scope(_) => false,
            Frame::Members(ty) => self.has_unknown_members(*ty),
            Frame::With(subject) => self.subject_type(subject).is_none_or(|ty| self.has_unknown_members(ty)),
        })
    }

    /// The types whose declarations or methods enclose this place, the innermost first.
    pub fn enclosing_types(&self) -> impl Iterator<Item = TypeId> + '_ {
        self.cx.frames.iter().rev().filter_map(|frame| match frame {
            Frame::Members(ty) => Some(*ty),
            _ => None,
        })
    }

    pub fn is_symbol_accessible(&self, symbol: SymbolId, through: TypeId) -> bool {
        let symbol = self.model.symbol(symbol);
        match &symbol.kind {
            SymbolKind::Routines(routines) => routines.iter().any(|&id| self.is_routine_accessible(id, through)),
            _ => self.is_accessible(symbol.visibility, symbol.owner, through),
        }
    }

    pub fn is_routine_accessible(&self, routine: RoutineId, through: TypeId) -> bool {
        let routine = self.model.routine(routine);
        self.is_accessible(routine.visibility, routine.owner, through)
    }

    /// `through` is the type of the value on which the member is used.
    pub fn is_accessible(&self, visibility: Visibility, owner: Option<TypeId>, through: TypeId) -> bool {
        let Some(owner) = owner.filter(|_| visibility < Visibility::Public) else { return true };
        let is_here = |ty: TypeId| [self.cx.unit, self.cx.home].contains(&self.home_of(ty)) || ty.unit == self.cx.home;
        let is_inside_descendant = || {
            self.enclosing_types().any(|ty| {
                let extended = self.model.struct_of(ty).and_then(|helper| helper.extended);
                let descends = |ty| {
                    self.descends_from(ty, owner)
                        && (self.may_reach_through(ty, through)
                            || (visibility == Visibility::StrictProtected && through == owner))
                };
                descends(ty) || extended.is_some_and(descends)
            })
        };
        match visibility {
            Visibility::StrictPrivate => self.enclosing_types().any(|ty| self.is_same_family(ty, owner)),
            Visibility::Private => is_here(owner),
            Visibility::StrictProtected => is_inside_descendant(),
            _ => {
                // One generic's use of another was checked with placeholders, where both belong to the same unit.
                let is_among_generics = self.cx.specialising.is_some() && self.model.ty(owner).origin.is_some();
                is_here(owner)
                    || is_among_generics
                    || is_inside_descendant()
                    || self
                        .model
                        .ancestry(through)
                        .any(|level| is_here(level.ty) && self.descends_from(level.ty, owner))
            }
        }
    }

    /// A descendant uses protected members of its own kind of instance, not of its ancestors' other descendants.
    fn may_reach_through(&self, inside: TypeId, through: TypeId) -> bool {
        matches!(self.kind(inside), TypeKind::Helper(_))
            || matches!(self.kind(through), TypeKind::Helper(_))
            || self.descends_from(through, inside)
            || self.is_same_family(through, inside)
    }

    /// The same type, or specialisations of one generic.
    pub fn is_same_family(&self, left: TypeId, right: TypeId) -> bool {
        let generic = |ty: TypeId| self.model.ty(ty).origin.as_ref().map(|origin| origin.generic);
        left == right || generic(left).is_some_and(|generic_id| generic(right) == Some(generic_id))
    }

    /// The unit in whose text a type is declared.
    fn home_of(&self, ty: TypeId) -> UnitId {
        let mut enclosing = std::iter::successors(Some(self.model.ty(ty)), |ty| Some(self.model.ty(ty.owner?)));
        enclosing.find_map(|ty| ty.origin.as_ref()).map_or(ty.unit, |origin| origin.generic.unit)
    }
}
