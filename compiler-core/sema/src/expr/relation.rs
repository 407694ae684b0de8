//! When two types are the same, and when one descends from another.

use crate::limits::Walk;
use crate::prelude::*;

impl Checker<'_> {
    /// One type, or two that were written alike without a name.
    pub fn identical_type(&self, left: TypeId, right: TypeId) -> bool {
        if left == right || left == TypeId::ERROR || right == TypeId::ERROR {
            return true;
        }
        let (left_entry, right_entry) = (self.model.ty(left), self.model.ty(right));
        match (left_entry.kind, right_entry.kind) {
            (
                TypeKind::OpenArray { element: left, of_const: a },
                TypeKind::OpenArray { element: right, of_const: b },
            ) => a == b && self.identical_type(left, right),
            (TypeKind::OpenArray { .. }, _) | (_, TypeKind::OpenArray { .. }) => false,
            _ if left_entry.copy_of.is_some() || right_entry.copy_of.is_some() => false,
            _ if left_entry.name.is_none() && right_entry.name.is_none() => self.same_type(left, right),
            _ => self.is_twin(left, right),
        }
    }

    /// Specialisations with the same arguments, made by units that do not know each other, or types nested in such.
    fn is_twin(&self, left: TypeId, right: TypeId) -> bool {
        let (left, right) = (self.model.ty(left), self.model.ty(right));
        match (&left.origin, &right.origin, left.owner.zip(right.owner)) {
            (Some(left), Some(right), _) => {
                let pointees = |a, b| self.model.pointer_target(a).zip(self.model.pointer_target(b));
                let agree = |(&a, &b)| self.identical_type(a, b) || pointees(a, b).is_some_and(|(a, b)| a == b);
                left.generic == right.generic && left.args.iter().zip(&right.args).all(agree)
            }
            (None, None, Some((left_owner, right_owner))) => {
                left.name.as_ref().map(|name| name.key) == right.name.as_ref().map(|name| name.key)
                    && (self.is_twin(left_owner, right_owner)
                        || (self.is_same_family(left_owner, right_owner) && self.have_same_fields(left, right)))
            }
            _ => false,
        }
    }

    /// fpc takes a record inside a generic for one type in all specialisations. That is safe only if its fields agree.
    fn have_same_fields(&self, left: &Type, right: &Type) -> bool {
        let (TypeKind::Record(left), TypeKind::Record(right)) = (left.kind, right.kind) else { return false };
        let fields = |id| self.model.structure(id).fields.iter().map(|&field| self.model.symbol(field).kind.clone());
        fields(left)
            .zip(fields(right))
            .all(|pair| matches!(pair, (SymbolKind::Field(a), SymbolKind::Field(b)) if a.ty == b.ty))
    }

    /// In Borland's modes, static arrays that are declared apart cannot be assigned to each other.
    pub fn are_arrays_apart(&self, left: TypeId, right: TypeId) -> bool {
        let (left, right) = (self.model.original(left), self.model.original(right));
        self.follows(Rule::ArraysMatchByName)
            && matches!(self.kind(left), TypeKind::Array(_))
            && left != right
            && !self.is_twin(left, right)
    }

    /// Whether a variable of one type can stand for a variable of the other.
    pub fn same_type(&self, left: TypeId, right: TypeId) -> bool {
        self.same_type_within(left, right, &mut Walk::new())
    }

    /// Where the walk ends, types are taken to agree.
    fn same_type_within(&self, left: TypeId, right: TypeId, walk: &mut Walk) -> bool {
        use TypeKind as K;
        if left == right {
            return true;
        }
        let mut same = |left, right| walk.descend(|walk| self.same_type_within(left, right, walk)).unwrap_or(true);
        let same_size = self.model.size(left) == self.model.size(right);
        match (self.kind(left), self.kind(right)) {
            (K::Error, _) | (_, K::Error) => true,
            // Outside a routine's own parameter list, a placeholder could be anything.
            (K::Placeholder, K::Placeholder) => {
                self.model.ty(left).name.is_none() || self.model.ty(right).name.is_none()
            }
            (K::Placeholder, _) => left == TypeId::PLACEHOLDER,
            (_, K::Placeholder) => right == TypeId::PLACEHOLDER,
            (K::Ordinal(a), K::Ordinal(b)) => a == b && same_size,
            (K::Pointer { target: a, .. }, K::Pointer { target: b, .. })
            | (K::ClassRef { class: a }, K::ClassRef { class: b })
            | (K::DynArray { element: a }, K::DynArray { element: b })
            | (K::File(FileKind::Typed(a)), K::File(FileKind::Typed(b))) => same(a, b),
            (K::OpenArray { element: a, of_const: x }, K::OpenArray { element: b, of_const: y }) => {
                x == y && same(a, b)
            }
            (K::UnicodeString { .. }, K::UnicodeString { .. }) => true,
            (K::Array(a), K::Array(b)) => {
                (a.low, a.high, a.bits) == (b.low, b.high, b.bits) && same(a.element, b.element)
            }
            (K::Set { element: a, base: x }, K::Set { element: b, base: y }) => {
                x == y && same_size && self.model.family(a) == self.model.family(b)
            }
            (K::Procedure { signature: a, kind: x }, K::Procedure { signature: b, kind: y }) => {
                let (a, b) = (self.model.signature(a), self.model.signature(b));
                x == y
                    && a.convention == b.convention
                    && same(a.result, b.result)
                    && a.params.len() == b.params.len()
                    && a.params.iter().zip(&b.params).all(|(a, b)| a.mode == b.mode && same(a.ty, b.ty))
            }
            (a, b) => a == b || self.is_twin(self.model.original(left), self.model.original(right)),
        }
    }

    /// How many levels of inheritance lie between a class, object or interface and an ancestor: 0 for itself.
    pub fn inheritance_distance(&self, ty: TypeId, ancestor: TypeId) -> Option<usize> {
        let ancestor = self.model.struct_of(ancestor)?.ty;
        let position =
            self.model.ancestry(ty).position(|level| level.ty == ancestor || self.is_twin(level.ty, ancestor));
        // An announced class has no parent yet, but will descend from the root.
        position.or_else(|| (self.is_announced(ty) && self.is_system_type(ancestor, "TObject")).then_some(1))
    }

    /// A class that is only declared as `class;` so far.
    pub fn is_announced(&self, ty: TypeId) -> bool {
        self.model.is_class(ty) && self.structure(ty).flags.contains(StructFlags::FORWARD)
    }

    pub fn descends_from(&self, ty: TypeId, ancestor: TypeId) -> bool {
        self.inheritance_distance(ty, ancestor).is_some()
    }

    /// Whether either descends from the other.
    pub fn is_related(&self, left: TypeId, right: TypeId) -> bool {
        self.descends_from(left, right) || self.descends_from(right, left)
    }

    /// Whether nothing can be said about a type, in a generic's own text or after an error.
    pub fn is_opaque(&self, ty: TypeId) -> bool {
        self.is_unknown(ty) || (self.cx.in_template && self.mentions_placeholder(ty))
    }
}
