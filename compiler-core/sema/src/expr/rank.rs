//! Which implicit conversions exist, and how good each is when overloads compete.

use kp_syntax::ast::Operator;

use crate::decl::operator_key;
use crate::prelude::*;

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Exact,
    Equal,
    Convert1,
    Convert2,
    Convert3,
    Convert4,
    Convert5,
    Convert6,
    Operator,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rank {
    pub level: Level,
    /// Decides between conversions of one level.
    pub distance: u128,
}

impl From<Level> for Rank {
    fn from(level: Level) -> Rank {
        Rank { level, distance: 0 }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum How {
    /// The bits stay as they are.
    Retag,
    Convert,
    /// The address of a character array's first element.
    Decay,
    /// A single value becomes an open array of one.
    Wrap,
    /// To this type first.
    Via(TypeId),
    Operator(RoutineId),
}

type Conversion = Option<(Rank, How)>;

fn at(level: Level, how: How) -> Conversion {
    Some((level.into(), how))
}

fn at_distance(level: Level, distance: u128, how: How) -> Conversion {
    Some((Rank { level, distance }, how))
}

impl Checker<'_> {
    pub fn rank(&self, operand: &Operand, to: TypeId) -> Option<Rank> {
        if self.is_opaque(to) {
            return Some(Level::Equal.into());
        }
        let (from, value) = match operand {
            Operand::Value(value) => (value.ty, value.constant()),
            Operand::Property(usage) => (usage.property.ty, None),
            Operand::List(list) => return self.rank_list(list, to),
            Operand::Routines(group) => return self.rank_group(group, to),
            Operand::Type(ty, _) => return self.interface_as_value(*ty, to).then_some(Level::Convert1.into()),
            Operand::Unit(..) | Operand::Intrinsic(..) => return None,
        };
        let from = self.called_type(from, to).unwrap_or(from);
        self.classify(from, value, to).map(|(rank, _)| rank)
    }

    /// An interface's name stands for its GUID, or a CORBA interface's for its string.
    pub fn interface_as_value(&self, interface: TypeId, to: TypeId) -> bool {
        self.model.struct_of(interface).is_some_and(|structure| match structure.flags.contains(StructFlags::CORBA) {
            true => self.model.is_string(to),
            false => self.is_system_type(to, "TGuid"),
        })
    }

    pub fn classify(&self, from: TypeId, value: Option<&Const>, to: TypeId) -> Conversion {
        self.classify_builtin(from, value, to).or_else(|| {
            let operator = self.conversion_operator(Operator::Implicit, from, value, to)?;
            let (rank, _) = self.classify_builtin(from, value, self.model.signature_of(operator).params[0].ty)?;
            at_distance(Level::Operator, rank.level as u128, How::Operator(operator))
        })
    }

    /// The overloads of an operator that are in scope, or belong to one of the operands' types.
    pub fn operator_candidates(&self, operator: Operator, types: &[TypeId]) -> Vec<RoutineId> {
        let key = operator_key(operator);
        let own = types.iter().filter_map(|&ty| self.model.struct_of(ty)).map(|structure| structure.scope);
        let global = self.cx.frames.iter().rev().filter_map(|frame| match frame {
            Frame::Scope(scope) => Some(*scope),
            _ => None,
        });
        let mut candidates = Vec::new();
        for symbol in own.chain(global).filter_map(|scope| self.model.scope(scope).get(key)) {
            if let SymbolKind::Routines(routines) = &self.model.symbol(symbol).kind {
                let new: Vec<_> = routines.iter().filter(|id| !candidates.contains(*id)).collect();
                candidates.extend(new);
            }
        }
        candidates
    }

    pub fn conversion_operator(
        &self,
        operator: Operator,
        from: TypeId,
        value: Option<&Const>,
        to: TypeId,
    ) -> Option<RoutineId> {
        let ranked = self.operator_candidates(operator, &[from, to]).into_iter().filter_map(|id| {
            let signature = self.model.signature_of(id);
            let result = self.operator_result_rank(signature.result, to)?;
            let param = signature.params.first()?;
            let operand = if param.ty == TypeId::VOID {
                Level::Convert6.into()
            } else {
                self.classify_builtin(from, value, param.ty)?.0
            };
            Some(((result, operand), id))
        });
        ranked.min_by_key(|&(rank, _)| rank).map(|(_, id)| id)
    }

    /// An operator's result must be the wanted type, or become it without any loss.
    fn operator_result_rank(&self, result: TypeId, to: TypeId) -> Option<Rank> {
        match (self.kind(result), self.kind(to)) {
            _ if result == to => Some(Level::Exact.into()),
            _ if self.same_type(result, to) => Some(Level::Equal.into()),
            (TypeKind::ShortString { .. }, TypeKind::ShortString { .. })
            | (TypeKind::AnsiString { .. }, TypeKind::AnsiString { .. }) => Some(Level::Convert1.into()),
            (TypeKind::Class(_), TypeKind::Class(_)) if self.descends_from(result, to) => Some(Level::Convert1.into()),
            _ => None,
        }
    }

    pub fn classify_builtin(&self, from: TypeId, value: Option<&Const>, to: TypeId) -> Conversion {
        use TypeKind as K;
        if from == to {
            return at(Level::Exact, How::Retag);
        }
        if self.is_opaque(from) || self.is_opaque(to) {
            return at(Level::Equal, How::Retag);
        }
        if self.same_type(from, to) {
            return at(if self.identical_type(from, to) { Level::Exact } else { Level::Equal }, How::Retag);
        }
        match (self.kind(from), self.kind(to)) {
            (_, K::OpenArray { element, of_const }) => self.to_open_array(from, value, element, of_const),
            (K::Variant { .. }, _) => {
                self.variant_preference(to).and_then(|order| at_distance(Level::Convert6, order, How::Convert))
            }
            (_, K::Variant { .. }) => self.to_variant(from),
            (K::Ordinal(source), K::Ordinal(target)) => self.between_ordinals(source, target, value),
            (K::Ordinal(Ordinal { family: Family::Integer, .. }), K::Real(kind)) => at_distance(
                if kind == RealKind::Single { Level::Convert3 } else { Level::Convert4 },
                (1 << 66) + kind as u128,
                How::Convert,
            ),
            (K::Real(source), K::Real(target)) => between_reals(source, target),
            (_, K::ShortString { .. } | K::OpenString | K::AnsiString { .. } | K::UnicodeString { .. }) => {
                self.to_string(from, value, to)
            }
            (K::StringLiteral { .. }, K::Ordinal(Ordinal { family: Family::Integer, .. }))
                if self.mode() == Mode::MacPas =>
            {
                at(Level::Convert1, How::Convert)
                    .filter(|_| value.and_then(text_length) == Some(4) && self.model.size(to) == 4)
            }
            (K::StringLiteral { .. }, K::Ordinal(Ordinal { family: Family::Char | Family::WideChar, .. })) => {
                at(Level::Convert1, How::Convert).filter(|_| value.and_then(text_length) == Some(1))
            }
            (_, K::Pointer { target, .. }) => self.to_pointer(from, value, target),
            (_, K::Array(array)) if self.model.is_character(array.element) && array.bits.is_none() => {
                self.to_character_array(from, array)
            }
            (K::Array(array), K::DynArray { element })
                if self.has(Switch::ARRAY_TO_DYN_ARRAY) && self.same_type(array.element, element) =>
            {
                at(Level::Convert2, How::Convert)
            }
            (K::Set { element: source, .. }, K::Set { element: target, .. }) => at(Level::Convert1, How::Convert)
                .filter(|_| source == TypeId::VOID || self.model.family(source) == self.model.family(target)),
            (K::Nil, K::Class(_) | K::Interface(_) | K::ClassRef { .. } | K::Procedure { .. }) => {
                at(Level::Convert1, How::Retag)
            }
            (K::Nil, K::DynArray { .. }) => at(Level::Convert2, How::Retag),
            (
                K::Pointer { target: TypeId::VOID, .. },
                K::Class(_) | K::ClassRef { .. } | K::Interface(_) | K::DynArray { .. },
            ) => at(Level::Convert2, How::Retag)
                .filter(|_| self.mode().is_delphi() || matches!(self.kind(to), K::Class(_) | K::ClassRef { .. })),
            (K::Class(_), K::Class(_)) | (K::Interface(_), K::Interface(_)) | (K::Object(_), K::Object(_)) => {
                at_distance(Level::Convert1, self.inheritance_distance(from, to)? as u128, How::Retag)
            }
            (K::ClassRef { class: source }, K::ClassRef { class: target }) => {
                at_distance(Level::Convert1, self.inheritance_distance(source, target)? as u128, How::Retag)
            }
            (K::Class(_), K::Interface(_)) if self.implements(from, to, false) => at(Level::Convert2, How::Convert),
            (K::Class(_), K::Interface(_)) if self.implements(from, to, true) => at(Level::Convert3, How::Convert),
            (_, K::Procedure { signature, kind }) => self.to_procedure(from, signature, kind),
            _ => None,
        }
    }

    fn between_ordinals(&self, source: Ordinal, target: Ordinal, value: Option<&Const>) -> Conversion {
        use Family as F;
        let distance = source.min.abs_diff(target.min) + source.max.abs_diff(target.max);
        let is_inside = target.contains(source.min) && target.contains(source.max);
        match (source.family, target.family) {
            (F::Integer, F::Integer) if is_inside => {
                at_distance(Level::Equal, distance + u128::from(source.is_signed() != target.is_signed()), How::Convert)
            }
            (F::Integer, F::Integer) => at_distance(Level::Convert3, distance, How::Convert),
            (a, b) if a == b => {
                at_distance(if is_inside { Level::Equal } else { Level::Convert1 }, distance, How::Convert)
            }
            (F::Boolean | F::CBoolean, F::Boolean | F::CBoolean) => {
                at_distance(Level::Convert1, distance, How::Convert)
            }
            (F::Char, F::WideChar) => at(Level::Convert1, How::Convert),
            (F::WideChar, F::Char) if self.is_spelled_in_bytes(value) => None,
            (F::WideChar, F::Char) => at(Level::Convert5, How::Convert),
            _ => None,
        }
    }

    /// A character of a UTF-8 source that takes several bytes, and so is a string wherever bytes are wanted.
    pub fn is_spelled_in_bytes(&self, value: Option<&Const>) -> bool {
        self.cx.switches.code_page == CODE_PAGE_UTF8 && matches!(value, Some(Const::Int(0x80..)))
    }

    /// Whether a type is text of any kind, and if so whether it is wide.
    pub fn text_width(&self, ty: TypeId) -> Option<bool> {
        let of_character = |element| self.model.is_character(element).then(|| self.model.size(element) == 2);
        match self.kind(ty) {
            TypeKind::StringLiteral { wide } => Some(wide),
            TypeKind::ShortString { .. } | TypeKind::OpenString | TypeKind::AnsiString { .. } => Some(false),
            TypeKind::UnicodeString { .. } => Some(true),
            TypeKind::Pointer { target: element, .. }
            | TypeKind::Array(Array { element, bits: None, .. })
            | TypeKind::OpenArray { element, .. } => of_character(element),
            _ => of_character(ty),
        }
    }

    fn to_string(&self, from: TypeId, value: Option<&Const>, to: TypeId) -> Conversion {
        use Level::*;
        use TypeKind as K;
        let is_wide = self.text_width(from)?
            && !(self.cx.switches.code_page != 0 && value.is_some() && !self.has(Switch::UNICODE_STRINGS));
        let target = self.kind(to);
        // Among the narrow kinds, the one that `string` stands for comes first.
        let preference = match target {
            K::AnsiString { code_page } => match code_page {
                0 => 0,
                CODE_PAGE_NONE => 1,
                CODE_PAGE_UTF8 => 2,
                _ => 3,
            },
            K::UnicodeString { wide } => wide.into(),
            _ => 255 - self.model.size(to) as u128 / 2,
        };
        let is_default_kind = matches!(target, K::AnsiString { .. }) == self.has(Switch::LONG_STRINGS);
        let (level, how) = match (self.kind(from), target) {
            (K::AnsiString { .. }, K::AnsiString { code_page: CODE_PAGE_NONE }) => (Equal, How::Retag),
            (K::AnsiString { code_page: CODE_PAGE_NONE }, K::AnsiString { .. }) => (Equal, How::Retag),
            (K::AnsiString { .. }, K::AnsiString { code_page: CODE_PAGE_UTF8 }) => (Convert1, How::Convert),
            (K::AnsiString { .. }, K::AnsiString { .. }) => (Convert2, How::Convert),
            (K::AnsiString { .. }, K::UnicodeString { .. }) => (Convert4, How::Convert),
            (K::AnsiString { .. }, _) => (Convert5, How::Convert),
            (K::UnicodeString { .. }, K::UnicodeString { .. }) => (Convert1, How::Retag),
            (K::UnicodeString { .. }, K::AnsiString { code_page: CODE_PAGE_UTF8 }) => (Convert2, How::Convert),
            (K::UnicodeString { .. }, K::AnsiString { .. }) => (Convert3, How::Convert),
            (K::UnicodeString { .. }, _) => (Convert4, How::Convert),
            (K::ShortString { .. } | K::OpenString, K::ShortString { .. } | K::OpenString) => (Equal, How::Convert),
            (K::ShortString { .. } | K::OpenString, K::AnsiString { .. }) => (Convert1, How::Convert),
            (K::ShortString { .. } | K::OpenString, _) => (Convert2, How::Convert),
            (K::Pointer { .. }, _) if !self.has(Switch::PCHAR_TO_STRING) => return None,
            (source, _) => {
                let step = match target {
                    K::UnicodeString { .. } if is_wide || self.has(Switch::UNICODE_STRINGS) => 0,
                    K::UnicodeString { .. } => 2,
                    _ if is_wide || self.has(Switch::UNICODE_STRINGS) => 2,
                    _ => usize::from(!is_default_kind),
                };
                let levels = match source {
                    K::StringLiteral { .. } => [Equal, Convert1, Convert3],
                    K::Pointer { .. } => [Convert3, Convert4, Convert5],
                    _ => [Convert1, Convert2, Convert3],
                };
                (levels[step], How::Convert)
            }
        };
        at_distance(level, preference + 1, how)
    }

    fn to_character_array(&self, from: TypeId, array: Array) -> Conversion {
        let via = if self.model.size(array.element) == 2 { TypeId::UNICODE_STRING } else { TypeId::ANSI_STRING };
        self.text_width(from)?;
        match self.kind(from) {
            _ if self.model.is_string(from) => at(Level::Convert4, How::Convert),
            TypeKind::Ordinal(_) | TypeKind::Pointer { .. } => at(Level::Convert5, How::Via(via)),
            TypeKind::Array(_) if !self.mode().is_iso() => at(Level::Convert5, How::Via(via)),
            _ => None,
        }
    }

    fn to_pointer(&self, from: TypeId, value: Option<&Const>, target: TypeId) -> Conversion {
        use TypeKind as K;
        let is_untyped = target == TypeId::VOID;
        let wants_wide = self.model.is_character(target).then(|| self.model.size(target) == 2);
        match self.kind(from) {
            K::Nil => at_distance(Level::Convert1, u128::from(!is_untyped), How::Retag),
            K::StringLiteral { .. } | K::Ordinal(_) if value.is_some() => {
                at(if self.text_width(from)? == wants_wide? { Level::Convert2 } else { Level::Convert4 }, How::Convert)
            }
            K::Array(Array { low: 0, element, .. }) | K::OpenArray { element, .. }
                if wants_wide.is_some() && self.same_type(element, target) =>
            {
                at(Level::Convert1, How::Decay)
            }
            K::Pointer { .. } if is_untyped => {
                at(if self.text_width(from).is_some() { Level::Convert2 } else { Level::Convert1 }, How::Retag)
            }
            K::Pointer { target: TypeId::VOID, .. } => {
                at(if wants_wide == Some(true) { Level::Convert2 } else { Level::Convert1 }, How::Retag)
            }
            K::Pointer { target: source, .. } if matches!(self.kind(source), K::Object(_) | K::Class(_)) => {
                at_distance(Level::Convert1, self.inheritance_distance(source, target)? as u128, How::Retag)
            }
            K::Pointer { target: source, .. } => {
                let is_start = matches!(self.kind(source), K::Array(array) if self.same_type(array.element, target));
                let is_part = self.model.ordinal(source).zip(self.model.ordinal(target)).is_some_and(|(a, b)| {
                    a.family == b.family
                        && self.model.size(source) == self.model.size(target)
                        && b.contains(a.min)
                        && b.contains(a.max)
                });
                at(Level::Convert2, How::Retag).filter(|_| {
                    is_start || is_part || (self.model.is_short_string(source) && self.model.is_short_string(target))
                })
            }
            K::Class(_) | K::ClassRef { .. } | K::Interface(_) if is_untyped => at(Level::Convert2, How::Retag),
            K::DynArray { .. } if is_untyped => at(Level::Convert3, How::Retag),
            K::Procedure { kind: ProcedureKind::Plain, .. } if is_untyped => at(Level::Convert1, How::Retag),
            _ => None,
        }
    }

    fn to_open_array(&self, from: TypeId, value: Option<&Const>, element: TypeId, of_const: bool) -> Conversion {
        let is_text = self.model.is_character(element);
        match self.kind(from) {
            _ if self.same_type(from, element) && !of_const => at(Level::Convert3, How::Wrap),
            TypeKind::OpenArray { element: source, .. } if self.same_type(source, element) => {
                at(Level::Equal, How::Retag)
            }
            TypeKind::Array(Array { element: source, bits: None, .. }) if self.same_type(source, element) => {
                at(Level::Equal, How::Convert)
            }
            TypeKind::DynArray { element: source } if self.same_type(source, element) => {
                at(Level::Convert2, How::Convert)
            }
            TypeKind::StringLiteral { .. } if is_text => at(Level::Convert2, How::Convert),
            TypeKind::ShortString { .. } | TypeKind::OpenString if is_text && self.model.size(element) == 1 => {
                at(Level::Convert5, How::Convert)
            }
            TypeKind::Ordinal(_) | TypeKind::StringLiteral { .. } if value.is_some() && !of_const => {
                self.classify_builtin(from, value, element).filter(|(rank, _)| rank.level <= Level::Equal)?;
                at(Level::Convert4, How::Wrap)
            }
            _ => None,
        }
    }

    fn to_variant(&self, from: TypeId) -> Conversion {
        match self.kind(from) {
            TypeKind::Ordinal(_) | TypeKind::Real(_) | TypeKind::Interface(_) | TypeKind::DynArray { .. } => {
                at(Level::Convert6, How::Convert)
            }
            _ => {
                let via = if self.text_width(from)? { TypeId::UNICODE_STRING } else { TypeId::ANSI_STRING };
                let is_direct =
                    self.model.is_string(from) && !matches!(self.kind(from), TypeKind::StringLiteral { .. });
                at(Level::Convert6, if is_direct { How::Convert } else { How::Via(via) })
            }
        }
    }

    /// The order in which a variant prefers the types that it converts to.
    fn variant_preference(&self, to: TypeId) -> Option<u128> {
        Some(match self.kind(to) {
            TypeKind::Variant { .. } => 0,
            TypeKind::Real(kind) => 1 + kind as u128,
            TypeKind::Ordinal(Ordinal { family: Family::Integer, min, .. }) => {
                let by_size = [4, 2, 1, 8].iter().position(|&size| size == self.model.size(to))?;
                10 + by_size as u128 * 2 + u128::from(min >= 0)
            }
            TypeKind::Ordinal(Ordinal { family: Family::Boolean | Family::CBoolean, .. }) => 20,
            TypeKind::UnicodeString { wide } => 30 + u128::from(!wide),
            TypeKind::AnsiString { .. } => 32,
            TypeKind::ShortString { .. } => 33,
            TypeKind::Ordinal(_) => 40,
            TypeKind::Interface(_) | TypeKind::DynArray { .. } => 50,
            _ => return None,
        })
    }
}

fn between_reals(source: RealKind, target: RealKind) -> Conversion {
    let precision = |kind| match kind {
        RealKind::Single => 1,
        RealKind::Double => 2,
        RealKind::Extended => 3,
        RealKind::Currency | RealKind::Comp => 4,
    };
    let (from, to): (u128, u128) = (precision(source), precision(target));
    match target {
        RealKind::Currency | RealKind::Comp => at_distance(Level::Convert1, target as u128, How::Convert),
        _ => at_distance(Level::Equal, if to < from { (from - to) * 16 } else { to - from }, How::Convert),
    }
}
