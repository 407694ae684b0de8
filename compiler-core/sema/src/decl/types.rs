//! Type declarations, and the types that are not structures or enumerations.

use crate::Meaning;
use crate::checker::Derived;
use crate::generics::generic_key;
use crate::prelude::*;

/// `^T` or `class of T`, where `T` may be declared later in the section.
pub(crate) struct ForwardReference {
    from: TypeId,
    name: ast::Name,
    /// It means a member of an enclosing or inherited type, unless the section itself declares the name.
    has_fallback: bool,
}

/// The bytes that an ordinal needs to hold every value from `min` to `max`.
pub(super) fn ordinal_size(min: i128, max: i128) -> u64 {
    let fits = |bits: u32| if min < 0 { min >= -(1 << (bits - 1)) && max < 1 << (bits - 1) } else { max < 1 << bits };
    [1, 2, 4].into_iter().find(|&size| fits(size as u32 * 8)).unwrap_or(8)
}

impl Checker<'_> {
    pub fn type_declaration(&mut self, declaration: &Rc<ast::TypeDecl>) {
        self.cx.forward_references.get_or_insert_default();
        let name = &declaration.name;
        if !declaration.type_params.is_empty() {
            if matches!(declaration.ty.kind, ast::TypeKind::Forward(_)) {
                let message = "a generic is not known until its full declaration, so this announces nothing";
                return self.warning(Code::NoEffect, name.span, message);
            }
            self.declare_generic(name, GenericDefinition::Type(declaration.clone()));
            return;
        }
        match &declaration.ty.kind {
            ast::TypeKind::Forward(kind) => {
                let ty = self.under(declaration.ty.switches, |this| this.begin_structure(*kind));
                self.structure_mut(ty).flags |= StructFlags::FORWARD;
                self.cx.announced_types.push(ty);
                self.name_type(ty, declaration);
            }
            ast::TypeKind::Structure(structure) => self.under(declaration.ty.switches, |this| {
                let ty = this.announced_structure(name, structure.kind).unwrap_or_else(|| {
                    let ty = this.begin_structure(structure.kind);
                    this.name_type(ty, declaration);
                    ty
                });
                this.fill_structure(ty, structure, declaration.ty.span);
            }),
            written => {
                if self.cx.target.owner.is_none() {
                    self.check_not_own_type(std::slice::from_ref(name), &declaration.ty);
                }
                let mut ty = self.value_type(&declaration.ty);
                let is_alias = matches!(
                    written,
                    ast::TypeKind::Named(_) | ast::TypeKind::String { length: None } | ast::TypeKind::File(None)
                );
                if declaration.is_distinct && self.is_bare_parameter(ty) && self.cx.specialising.is_none() {
                    self.error(Code::BadType, declaration.ty.span, "no distinct type can be made of a type parameter");
                }
                if declaration.is_distinct && is_alias && !self.is_unknown(ty) {
                    ty = self.distinct_copy(ty);
                    self.apply_code_page(ty, declaration);
                } else if is_alias || self.is_unknown(ty) || self.model.ty(ty).name.is_some() {
                    self.declare_hinted(name, SymbolKind::Type(ty), &declaration.hints);
                    return;
                }
                self.name_type(ty, declaration);
            }
        }
    }

    fn name_type(&mut self, ty: TypeId, declaration: &ast::TypeDecl) {
        let owner = self.cx.target.owner;
        let entry = self.model.ty_mut(ty);
        (entry.name, entry.owner) = (Some(declaration.name.clone()), owner);
        self.declare_hinted(&declaration.name, SymbolKind::Type(ty), &declaration.hints);
    }

    /// The type that an earlier `class;` or `interface;` of this name stands for.
    fn announced_structure(&mut self, name: &Ident, kind: ast::StructureKind) -> Option<TypeId> {
        let symbol = self.model.scope(self.cx.target.scope).get(name.key)?;
        let SymbolKind::Type(ty) = self.model.symbol(symbol).kind else { return None };
        let is_same_kind = match kind {
            ast::StructureKind::Class => self.model.is_class(ty),
            ast::StructureKind::Object => self.model.is_class(ty) && self.follows(Rule::ObjectIsClass),
            ast::StructureKind::Interface | ast::StructureKind::DispInterface => self.model.is_interface(ty),
            _ => false,
        };
        if !is_same_kind || ty.unit != self.cx.unit || !self.structure(ty).flags.contains(StructFlags::FORWARD) {
            return None;
        }
        self.structure_mut(ty).flags -= StructFlags::FORWARD;
        self.note_use(name.span, Meaning::Symbol(symbol));
        Some(ty)
    }

    pub fn distinct_copy(&mut self, source: TypeId) -> TypeId {
        self.need_members(source);
        let copy = Type { copy_of: Some(source), name: None, owner: None, ..self.model.ty(source).clone() };
        self.model.add_type(self.cx.unit, copy)
    }

    fn apply_code_page(&mut self, ty: TypeId, declaration: &ast::TypeDecl) {
        let Some(written) = &declaration.code_page else { return };
        let Some(number) = self.constant_integer(written) else { return };
        match (self.kind(ty), u16::try_from(number)) {
            (TypeKind::AnsiString { .. }, Ok(code_page)) => {
                self.model.ty_mut(ty).kind = TypeKind::AnsiString { code_page }
            }
            _ => self.error(Code::BadType, written.span, "only `AnsiString` has a code page, from 0 to 65535"),
        }
    }

    /// Binds the section's forward references. Those of a nested section may still mean a later outer type.
    pub fn end_type_section(&mut self) {
        let is_nested = self.cx.target.owner.is_some();
        let mut unresolved = Vec::new();
        for reference in self.cx.forward_references.take().unwrap_or_default() {
            if is_nested && self.model.scope(self.cx.target.scope).get(reference.name.ident.key).is_none() {
                unresolved.extend(Some(reference).filter(|reference| !reference.has_fallback));
                continue;
            }
            let target = self.named_type(std::slice::from_ref(&reference.name));
            self.point_at(reference.from, target, reference.name.ident.span);
        }
        if is_nested {
            self.cx.forward_references = Some(unresolved);
        } else if !self.follows(Rule::AnnouncementOutlastsSection) {
            self.check_announced_types();
        }
    }

    fn point_at(&mut self, from: TypeId, target: TypeId, span: Span) {
        self.model.ty_mut(from).kind = match self.kind(from) {
            TypeKind::Pointer { math, .. } if target != from && !matches!(self.kind(target), TypeKind::Helper(_)) => {
                TypeKind::Pointer { target, math }
            }
            TypeKind::ClassRef { .. } if self.model.is_class(target) => TypeKind::ClassRef { class: target },
            _ if self.is_unknown(target) => {
                self.refuse_bare_parameter(target, span);
                self.kind(target)
            }
            _ => {
                self.error(Code::BadType, span, format!("there can be no such reference to {}", self.quote(target)));
                TypeKind::Error
            }
        };
    }

    fn reference_type(&mut self, kind: TypeKind, target: &ast::Type) -> TypeId {
        let from = self.add_type(kind, 8, 8);
        if let ast::TypeKind::Named(path) = &target.kind
            && let [name] = &path[..]
            && name.type_args.is_empty()
            && self.cx.forward_references.is_some()
        {
            let found = self.lookup_type(name.ident.key);
            let is_member = found.is_some_and(|(_, frame)| matches!(self.cx.frames[frame], Frame::Members(_)));
            let is_settled = found.is_some_and(|(symbol, _)| {
                (is_member && self.cx.target.owner.is_none())
                    || self.model.scope(self.cx.target.scope).get(name.ident.key) == Some(symbol)
                    || matches!(self.model.symbol(symbol).kind, SymbolKind::Type(ty) if self.is_unknown(ty))
            });
            if !is_settled {
                // Members declared before the section ends may already use it.
                if let Some(&SymbolKind::Type(target)) = found.map(|(symbol, _)| &self.model.symbol(symbol).kind)
                    && (matches!(kind, TypeKind::Pointer { .. }) || self.model.is_class(target))
                {
                    self.point_at(from, target, name.ident.span);
                } else if self.cx.in_template {
                    // What is specialised with it meanwhile belongs to the template too.
                    self.point_at(from, TypeId::PLACEHOLDER, name.ident.span);
                }
                let reference = ForwardReference { from, name: name.clone(), has_fallback: is_member };
                self.cx.forward_references.get_or_insert_default().push(reference);
                return from;
            }
        }
        let resolved = self.resolve_type(target);
        self.point_at(from, resolved, target.span);
        from
    }

    /// Passes over members and parameters that are not types: `Text: Text` is a fine field.
    fn lookup_type(&self, key: Key) -> Option<(SymbolId, usize)> {
        let mut below = self.cx.frames.len();
        loop {
            let found = self.lookup_below(key, below)?;
            let is_passed = match self.model.symbol(found.symbol).kind {
                SymbolKind::Generics(_) => self.model.symbol(found.symbol).name.key == key,
                SymbolKind::Type(_) | SymbolKind::Unit(_) => false,
                SymbolKind::Var(var) if matches!(self.model.var(var).storage, Storage::Param(_) | Storage::Result) => {
                    true
                }
                _ => !matches!(self.cx.frames[found.frame], Frame::Scope(_)),
            };
            if !is_passed {
                return Some((found.symbol, found.frame));
            }
            below = found.frame;
        }
    }

    pub fn named_type(&mut self, path: &[ast::Name]) -> TypeId {
        let Some(last) = path.last() else { return TypeId::ERROR };
        let first = &path[0];
        let direct = self.lookup_type(generic_key(first.ident.key, first.type_args.len()));
        let operand = match direct.filter(|_| path.len() == 1) {
            Some((symbol, frame)) => {
                if let Frame::Scope(scope) = self.cx.frames[frame] {
                    self.check_reach_of_generic(symbol, scope, &first.ident);
                }
                self.symbol_operand(symbol, first, Subject::None)
            }
            None => self.path_operand(path),
        };
        match operand {
            Operand::Type(ty, _) => ty,
            Operand::Value(value) if self.is_unknown(value.ty) => value.ty,
            _ => self.fail_type(Code::NotAType, last.ident.span, format!("`{}` is not a type", last.ident)),
        }
    }

    pub fn resolve_type(&mut self, written: &ast::Type) -> TypeId {
        self.nesting += 1;
        let ty = self.under(written.switches, |this| this.resolve_type_kind(written));
        self.nesting -= 1;
        ty
    }

    fn resolve_type_kind(&mut self, written: &ast::Type) -> TypeId {
        let span = written.span;
        match &written.kind {
            ast::TypeKind::Error | ast::TypeKind::Forward(_) => TypeId::ERROR,
            ast::TypeKind::Named(path) => self.named_type(path),
            ast::TypeKind::String { length: None } => self.default_string(),
            ast::TypeKind::String { length: Some(length) } => self.short_string_type(length),
            ast::TypeKind::Subrange { low, high } => self.subrange_type(low, high, span),
            ast::TypeKind::Enum(values) => self.enum_type(values),
            ast::TypeKind::Pointer(target) => {
                let math = self.has(Switch::POINTER_MATH);
                self.reference_type(TypeKind::Pointer { target: TypeId::ERROR, math }, target)
            }
            ast::TypeKind::ClassOf(class) => self.reference_type(TypeKind::ClassRef { class: TypeId::ERROR }, class),
            ast::TypeKind::Array { packing, indices, element } => {
                let indices: Vec<_> = indices.iter().map(|index| (self.resolve_type(index), index.span)).collect();
                let element = self.stored_type(element);
                indices
                    .into_iter()
                    .rfold(element, |element, (index, span)| self.array_type(index, element, *packing, span))
            }
            ast::TypeKind::DynamicArray(element) => {
                let element = self.value_type(element);
                let array = self.add_type(TypeKind::DynArray { element }, 8, 8);
                if self.add_part(array, element, span) { array } else { TypeId::ERROR }
            }
            ast::TypeKind::OpenArray(element) => {
                let element = self.value_type(element);
                self.open_array_of(element)
            }
            ast::TypeKind::ArrayOfConst
                if !self.has(Switch::OBJPAS)
                    && self.cx.unit != UnitId::SYSTEM
                    && !self.follows(Rule::ArrayOfConstWithoutObjPas) =>
            {
                self.fail_type(Code::NeedsMode, span, "`array of const` needs `{$mode objfpc}` or `{$mode delphi}`")
            }
            ast::TypeKind::ArrayOfConst => {
                let element = self.system_type("TVarRec", span);
                self.add_type(TypeKind::OpenArray { element, of_const: true }, 0, 1)
            }
            ast::TypeKind::Set { element, .. } => self.declared_set_type(element),
            ast::TypeKind::File(None) => TypeId::FILE,
            ast::TypeKind::File(Some(element)) => self.file_type(element),
            ast::TypeKind::Structure(structure) => {
                // The parser has said that any other kind needs a name.
                if !matches!(structure.kind, ast::StructureKind::Record | ast::StructureKind::Object) {
                    return TypeId::ERROR;
                }
                let ty = self.begin_structure(structure.kind);
                self.fill_structure(ty, structure, span);
                ty
            }

            ast::TypeKind::Procedural { header, kind } => {
                let signature = self.signature(header);
                let signature = self.model.add_signature(self.cx.unit, Rc::new(signature));
                let kind = match kind {
                    ast::ProceduralKind::Plain => ProcedureKind::Plain,
                    ast::ProceduralKind::Method => ProcedureKind::Method,
                    ast::ProceduralKind::Nested => ProcedureKind::Nested,
                    ast::ProceduralKind::Reference => ProcedureKind::Reference,
                };
                self.procedure_type(signature, kind)
            }
        }
    }

    /// A type that has values, though its size need not be known yet.
    pub fn value_type(&mut self, written: &ast::Type) -> TypeId {
        match self.resolve_type(written) {
            ty if matches!(self.kind(ty), TypeKind::Helper(_)) => self.fail_type(
                Code::BadType,
                written.span,
                format!("{} is a helper, which has no values", self.quote(ty)),
            ),
            ty => ty,
        }
    }

    pub fn procedure_type(&mut self, signature: SignatureId, kind: ProcedureKind) -> TypeId {
        let size = if matches!(kind, ProcedureKind::Method | ProcedureKind::Nested) { 16 } else { 8 };
        self.add_type(TypeKind::Procedure { signature, kind }, size, 8)
    }

    fn short_string_type(&mut self, length: &ast::Expr) -> TypeId {
        let Some(capacity) = self.constant_integer(length) else { return self.unknown_type() };
        match u8::try_from(capacity) {
            Ok(capacity @ 1..) => self.add_type(TypeKind::ShortString { capacity }, u64::from(capacity) + 1, 1),
            _ => self.fail_type(Code::OutOfRange, length.span, "a short string holds from 1 to 255 characters"),
        }
    }

    /// What to carry on with when a constant in a type is an error or depends on a placeholder.
    pub fn unknown_type(&self) -> TypeId {
        if self.cx.in_template { TypeId::PLACEHOLDER } else { TypeId::ERROR }
    }

    fn subrange_type(&mut self, low: &ast::Expr, high: &ast::Expr, span: Span) -> TypeId {
        let (Some((low_type, min)), Some((high_type, max))) = (self.constant_ordinal(low), self.constant_ordinal(high))
        else {
            return self.unknown_type();
        };
        let family = match (self.model.family(low_type), self.model.family(high_type)) {
            (Some(Family::Char), Some(Family::WideChar)) | (Some(Family::WideChar), Some(Family::Char)) => {
                Family::WideChar
            }
            (Some(low), Some(high)) if low == high => low,
            _ => {
                let message = format!("a range cannot go from {} to {}", self.quote(low_type), self.quote(high_type));
                return self.fail_type(Code::TypeMismatch, span, message);
            }
        };
        if min > max {
            return self.fail_type(Code::BadType, span, "the lower bound of this range is above the upper bound");
        }
        if min < 0 && max > i64::MAX.into() {
            return self.fail_type(Code::OutOfRange, span, "this range needs more than 64 bits");
        }
        let size = match family {
            Family::Integer => ordinal_size(min, max),
            Family::Enum(_) => ordinal_size(min, max).max(self.cx.switches.pack_enum.into()),
            _ => self.model.size(low_type).max(self.model.size(high_type)),
        };
        self.add_type(TypeKind::Ordinal(Ordinal { family, min, max }), size, size as u32)
    }

    pub fn array_type(&mut self, index: TypeId, element: TypeId, packing: ast::Packing, span: Span) -> TypeId {
        let Some(Ordinal { family, min, max }) = self.model.ordinal(index) else {
            if self.is_unknown(index) {
                return self.unknown_type();
            }
            return self.fail_type(Code::NeedsOrdinal, span, format!("{} cannot index an array", self.quote(index)));
        };
        if self.has_gaps(index) && !self.follows(Rule::EnumWithGapsIndexesArray) {
            self.error(Code::BadType, span, "an enumeration with gaps between its values cannot index an array");
        }
        let (min, max) = if family == Family::CBoolean { (0, 1) } else { (min, max) };
        let &Type { size: element_size, align, managed, .. } = self.model.ty(element);
        if packing == ast::Packing::BitPacked {
            self.check_bitpackable(element, span);
        }
        let bits = self.packed_bits(element).filter(|_| packing == ast::Packing::BitPacked);
        let bits = bits.filter(|&bits| u64::from(bits) != element_size * 8);
        let size = (max - min + 1).checked_mul(bits.map_or(i128::from(element_size) * 8, i128::from));
        let size = size.and_then(|bits| i64::try_from((bits + 7) / 8).ok());
        let (Some(size), Ok(low), Ok(high)) = (size, i64::try_from(min), i64::try_from(max)) else {
            return self.fail_type(Code::BadType, span, "this array is larger than any memory");
        };
        let array = Array { index, low, high, element, bits, packed: packing != ast::Packing::Unpacked };
        let align = bits.map_or(align, |bits| u32::from(bits).div_ceil(8).next_power_of_two());
        let ty = self.add_type(TypeKind::Array(array), size as u64, align);
        self.model.ty_mut(ty).managed = managed;
        if self.add_part(ty, element, span) { ty } else { TypeId::ERROR }
    }

    pub fn zero_based_array(&mut self, element: TypeId, count: u64, span: Span) -> TypeId {
        let range = Ordinal { family: Family::Integer, min: 0, max: i128::from(count) - 1 };
        let index = self.add_type(TypeKind::Ordinal(range), 8, 8);
        self.array_type(index, element, ast::Packing::Unpacked, span)
    }

    pub(super) fn check_bitpackable(&mut self, part: TypeId, span: Span) {
        if self.model.ty(part).managed {
            self.error(
                Code::BadType,
                span,
                format!("{} needs to be released, so it cannot be packed in bits", self.quote(part)),
            );
        }
    }

    /// The width of an ordinal in a `bitpacked` type.
    pub fn packed_bits(&self, ty: TypeId) -> Option<u8> {
        let Ordinal { family, min, max } = self.model.ordinal(ty)?;
        let (min, max) = if family == Family::CBoolean { (0, 1) } else { (min, max) };
        let width = |value: i128| 128 - value.leading_zeros();
        let bits = if min < 0 { width(!min).max(width(max.max(0))) + 1 } else { width(max).max(1) };
        Some(bits as u8)
    }

    fn declared_set_type(&mut self, written: &ast::Type) -> TypeId {
        let mut element = self.resolve_type(written);
        if self.is_unknown(element) && !self.is_bare_parameter(element) {
            return element;
        }
        if element == TypeId::WIDE_CHAR && self.has(Switch::UNICODE_STRINGS) {
            element = TypeId::CHAR;
        }
        let Some(Ordinal { min: min @ 0.., max: max @ ..=255, .. }) = self.model.ordinal(element) else {
            let message = format!("a set holds ordinal values from 0 to 255, and {} is not that", self.quote(element));
            return self.fail_type(Code::BadType, written.span, message);
        };
        let (base, size) = match u64::from(self.cx.switches.pack_set) {
            0 => (0, if max < 32 { 4 } else { 32 }),
            unit => {
                let base = min as u64 / (unit * 8) * (unit * 8);
                let size = (max as u64 - base + 1).div_ceil(unit * 8) * unit;
                (base, if size == 3 { 4 } else { size })
            }
        };
        self.add_type(TypeKind::Set { element, base: base as u8 }, size, size.next_power_of_two().min(8) as u32)
    }

    /// The type of a set constructor, able to hold any set of such elements.
    pub fn set_of(&mut self, element: TypeId) -> TypeId {
        let is_small = self.model.ordinal(element).is_some_and(|ordinal| ordinal.min >= 0 && ordinal.max < 32);
        let (size, align) = if is_small { (4, 4) } else { (32, 8) };
        self.derive(Derived::Set(element), |this| this.add_type(TypeKind::Set { element, base: 0 }, size, align))
    }

    fn file_type(&mut self, written: &ast::Type) -> TypeId {
        let element = self.stored_type(written);
        if self.model.ty(element).managed {
            let message = format!("{} cannot be stored in a typed file", self.quote(element));
            let hint = "a long string or a dynamic array is only a reference: use `string[n]` or a static array";
            self.report(Diagnostic::error(Code::BadType, written.span, message).hint(hint));
        }
        self.add_type(TypeKind::File(FileKind::Typed(element)), self.model.size(TypeId::FILE), 8)
    }

    /// The index type and bounds of whatever has fixed ones.
    pub fn static_bounds(&self, ty: TypeId) -> Option<(TypeId, i128, i128)> {
        match self.kind(ty) {
            TypeKind::Ordinal(Ordinal { family: Family::CBoolean, .. }) => Some((ty, 0, -1)),
            TypeKind::Ordinal(Ordinal { min, max, .. }) => Some((ty, min, max)),
            TypeKind::Array(array) => Some((array.index, array.low.into(), array.high.into())),
            TypeKind::Set { element, .. } => self.static_bounds(element),
            TypeKind::ShortString { capacity } => Some((TypeId::UINT8, 0, capacity.into())),
            _ => None,
        }
    }
}
