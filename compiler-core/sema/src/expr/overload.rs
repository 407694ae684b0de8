//! Chooses among overloads as fpc does: the fewest bad conversions first, then the closest fit.

use super::rank::{Level, Rank};
use crate::prelude::*;

const MAX_LISTED: usize = 8;

/// Smaller is better.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Score {
    /// How many arguments need each level of conversion, the worst level first.
    counts: [u16; Level::Operator as usize],
    distance: u128,
}

pub(crate) fn takes_count(signature: &Signature, count: usize) -> bool {
    let is_covered = signature.params.iter().skip(count).all(|left_out| left_out.default.is_some());
    is_covered && (count <= signature.params.len() || signature.varargs)
}

impl Checker<'_> {
    /// Those that fit best, the nearest in scope first. More than one means that the call is ambiguous.
    pub fn best_overloads(&self, candidates: &[RoutineId], args: &[Operand]) -> Vec<RoutineId> {
        let scored: Vec<_> =
            candidates.iter().filter_map(|&id| Some((self.score(self.model.signature_of(id), args)?, id))).collect();
        let best = scored.iter().map(|(score, _)| score).min();
        let mut tied: Vec<RoutineId> =
            scored.iter().filter(|(score, _)| Some(score) == best).map(|&(_, id)| id).collect();
        if let Some(&first) = tied.first() {
            let place = |id: RoutineId| (id.unit, self.model.routine(id).owner, self.model.routine(id).parent);
            let rivals = scored
                .iter()
                .map(|&(_, id)| id)
                .filter(|&id| !tied.contains(&id) && self.is_undecided(first, id, args));
            tied.extend(rivals.collect::<Vec<_>>());
            tied.retain(|&id| place(id) == place(first));
            let takes_all = |id: RoutineId| self.model.signature_of(id).params.len() == args.len();
            tied.sort_by_key(|&id| !takes_all(id));
        }
        tied
    }

    /// Whether two overloads differ only where a variant argument has no preference.
    fn is_undecided(&self, best: RoutineId, other: RoutineId, args: &[Operand]) -> bool {
        let (best, other) = (self.model.signature_of(best), self.model.signature_of(other));
        let mut differing =
            best.params.iter().zip(&other.params).zip(args).filter(|((a, b), _)| a.ty != b.ty).peekable();
        differing.peek().is_some()
            && differing.all(|((a, b), arg)| {
                matches!(arg, Operand::Value(value) if self.model.is_variant(value.ty))
                    && self.leaves_variant_undecided(a.ty, b.ty)
            })
    }

    fn score(&self, signature: &Signature, args: &[Operand]) -> Option<Score> {
        if !takes_count(signature, args.len()) {
            return None;
        }
        let mut score = Score::default();
        for (param, arg) in signature.params.iter().zip(args) {
            let rank = self.rank_argument(param, arg)?;
            if rank.level != Level::Exact {
                score.counts[Level::Operator as usize - rank.level as usize] += 1;
            }
            score.distance += rank.distance;
        }
        Some(score)
    }

    fn rank_argument(&self, param: &Param, arg: &Operand) -> Option<Rank> {
        let place = match arg {
            Operand::Value(value) if self.is_unknown(value.ty) => return Some(Level::Equal.into()),
            Operand::Value(value) if self.model.is_place(value) => Some(value),
            _ => None,
        };
        if param.ty == TypeId::VOID {
            if place.is_some_and(|place| self.model.is_variant(place.ty)) {
                return self.out_of_variant(TypeId::VOID).map(|(rank, _)| rank);
            }
            let is_exact = place.is_some_and(|place| place.ty == TypeId::VOID);
            return (place.is_some() || !param.mode.writes_argument())
                .then_some(if is_exact { Level::Exact } else { Level::Convert6 }.into());
        }
        if let Some(value) =
            place.filter(|value| param.any_type && self.model.size(value.ty) == self.model.size(param.ty))
        {
            return self.rank(arg, param.ty).or(Some(Level::Convert5.into())).filter(|_| value.ty != TypeId::VOID);
        }
        if !param.mode.writes_argument() || matches!(self.kind(param.ty), TypeKind::OpenArray { .. }) {
            return self.rank(arg, param.ty);
        }
        self.rank_variable(place?.ty, param.ty)
    }

    /// Whether a variable can be passed for a `var` or `out` parameter.
    pub fn rank_variable(&self, from: TypeId, to: TypeId) -> Option<Rank> {
        use TypeKind as K;
        let level = match (self.kind(from), self.kind(to)) {
            _ if from == to => Level::Exact,
            _ if self.is_opaque(from) || self.is_opaque(to) || self.same_type(from, to) => Level::Equal,
            (K::Ordinal(a), K::Ordinal(b)) if a.family == b.family && self.model.size(from) == self.model.size(to) => {
                let is_inside = b.contains(a.min) && b.contains(a.max) && !matches!(a.family, Family::Enum(_));
                if is_inside || self.follows(Rule::VarParameterTakesAnyRange) { Level::Convert1 } else { return None }
            }
            (K::ShortString { .. }, K::OpenString) | (K::OpenString, K::ShortString { capacity: 255 }) => Level::Equal,
            (K::ShortString { .. } | K::OpenString, K::ShortString { .. }) if !self.has(Switch::STRICT_VAR_STRINGS) => {
                Level::Convert1
            }
            (K::AnsiString { .. }, K::AnsiString { code_page: CODE_PAGE_NONE }) => Level::Equal,
            (K::AnsiString { .. }, K::AnsiString { .. }) | (K::Variant { .. }, K::Variant { .. }) => Level::Convert1,
            (K::Pointer { target: a, .. }, K::Pointer { target: b, .. }) if a == TypeId::VOID || b == TypeId::VOID => {
                Level::Convert1
            }
            (K::Pointer { target: a, .. }, K::Pointer { target: b, .. })
                if self.follows(Rule::VarParameterTakesPointerToDescendant) && self.descends_from(a, b) =>
            {
                Level::Convert2
            }
            (K::DynArray { .. }, K::Pointer { target: TypeId::VOID, .. })
                if self.follows(Rule::ReferencesMixWithPointers) =>
            {
                Level::Convert2
            }
            (K::Object(_), K::Object(_)) => {
                return Some(Rank { level: Level::Convert1, distance: self.inheritance_distance(from, to)? as u128 });
            }
            (K::File(FileKind::Typed(_)), K::File(FileKind::Typed(TypeId::VOID))) => Level::Equal,
            (K::File(FileKind::Typed(_)), K::File(FileKind::Untyped)) => Level::Convert1,
            _ => return None,
        };
        Some(level.into())
    }

    /// `None` after reporting that no overload, or more than one, fits.
    pub fn choose_overload(&mut self, group: &Group, args: &[Operand]) -> Option<RoutineId> {
        if let [only] = group.candidates[..] {
            return Some(only);
        }
        let best = self.best_overloads(&group.candidates, args);
        let is_opaque = args.iter().any(|arg| matches!(arg, Operand::Value(value) if self.is_opaque(value.ty)));
        match best[..] {
            [only] => return Some(only),
            // The library's overloads need not be fpc's own, so a tie among them is not the program's fault.
            [first, ..] if (self.cx.specialising.is_some() || first.unit.is_library()) && !self.cx.in_template => {
                return Some(first);
            }
            _ if is_opaque || (self.cx.in_template && !best.is_empty()) => return None,
            _ => {}
        }
        let by_count =
            group.candidates.iter().copied().filter(|&id| takes_count(self.model.signature_of(id), args.len()));
        let by_count: Vec<RoutineId> = by_count.collect();
        if let ([only], true) = (&by_count[..], best.is_empty()) {
            return Some(*only);
        }
        let given: Vec<String> = args.iter().map(|arg| self.describe_operand(arg)).collect();
        let (name, given) = (&group.name, given.join(", "));
        let (mut error, listed) = match best.is_empty() {
            true => {
                let listed = if by_count.is_empty() { &group.candidates } else { &by_count };
                (
                    Diagnostic::error(
                        Code::NoOverload,
                        name.span,
                        format!("no `{name}` takes the arguments ({given})"),
                    ),
                    listed,
                )
            }
            false => (
                Diagnostic::error(
                    Code::AmbiguousCall,
                    name.span,
                    format!("more than one `{name}` fits the arguments ({given})"),
                ),
                &best,
            ),
        };
        for &id in listed.iter().take(MAX_LISTED) {
            error = error.hint(format!("there is `{}`", self.model.describe_routine(id)));
        }
        if listed.len() > MAX_LISTED {
            error = error.hint(format!("and {} more", listed.len() - MAX_LISTED));
        }
        self.report(error);
        None
    }
}
