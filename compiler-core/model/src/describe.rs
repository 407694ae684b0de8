//! Types and routine headings as a programmer would write them, for messages and the editor.

use crate::*;

/// Anonymous types can refer to themselves through pointers.
const DEPTH: u32 = 4;

impl Model {
    pub fn describe_type(&self, ty: TypeId) -> String {
        self.describe_to_depth(ty, DEPTH)
    }

    fn describe_to_depth(&self, ty: TypeId, depth: u32) -> String {
        match &self.ty(ty).name {
            Some(name) => name.text.replace("System.", ""),
            None if depth == 0 => "...".into(),
            None => self.spell_out(ty, depth - 1),
        }
    }

    /// What the type is made of, even if it has a name.
    pub fn describe_definition(&self, ty: TypeId) -> String {
        self.spell_out(ty, DEPTH)
    }

    fn spell_out(&self, ty: TypeId, depth: u32) -> String {
        let inner = |ty| self.describe_to_depth(ty, depth);
        let with_parent = |word: &str, id| match self.structure(id).parent {
            Some(parent) => format!("{word}({})", inner(parent)),
            None => word.into(),
        };
        match self.kind(ty) {
            TypeKind::Error | TypeKind::Placeholder => "?".into(),
            TypeKind::Void => "untyped".into(),
            TypeKind::Nil => "nil".into(),
            TypeKind::StringLiteral { .. } => "string".into(),
            TypeKind::Ordinal(Ordinal { family: Family::Enum(id), .. }) if self.enumeration(id).ty == ty => {
                let names: Vec<_> = self.enumeration(id).members.iter().map(|(name, _)| name.as_str()).collect();
                format!("({})", names.join(", "))
            }
            TypeKind::Ordinal(Ordinal { min, max, .. }) => {
                format!("{}..{}", self.describe_ordinal(ty, min), self.describe_ordinal(ty, max))
            }
            TypeKind::Real(kind) => format!("{kind:?}"),
            TypeKind::Pointer { target: TypeId::VOID, .. } => "Pointer".into(),
            TypeKind::Pointer { target, .. } => format!("^{}", inner(target)),
            TypeKind::ShortString { capacity } => format!("string[{capacity}]"),
            TypeKind::OpenString => "OpenString".into(),
            TypeKind::AnsiString { .. } => "AnsiString".into(),
            TypeKind::UnicodeString { .. } => "UnicodeString".into(),
            TypeKind::Array(array) => format!("array[{}] of {}", inner(array.index), inner(array.element)),
            TypeKind::OpenArray { of_const: true, .. } => "array of const".into(),
            TypeKind::DynArray { element } | TypeKind::OpenArray { element, .. } => {
                format!("array of {}", inner(element))
            }
            TypeKind::Set { element: TypeId::VOID, .. } => "[]".into(),
            TypeKind::Set { element, .. } => format!("set of {}", inner(element)),
            TypeKind::Record(_) => "record".into(),
            TypeKind::Object(id) => with_parent("object", id),
            TypeKind::Class(id) => with_parent("class", id),
            TypeKind::Interface(id) => with_parent("interface", id),
            TypeKind::Helper(id) => format!("helper for {}", self.structure(id).extended.map_or("?".into(), inner)),
            TypeKind::ClassRef { class } => format!("class of {}", inner(class)),
            TypeKind::Procedure { signature, kind } => {
                let signature = self.signature(signature);
                let heading = format!("{}{}", keyword(signature), self.spell_signature(signature, depth));
                match kind {
                    ProcedureKind::Plain => heading,
                    ProcedureKind::Method => format!("{heading} of object"),
                    ProcedureKind::Nested => format!("{heading} is nested"),
                    ProcedureKind::Reference => format!("reference to {heading}"),
                }
            }
            TypeKind::File(FileKind::Text) => "Text".into(),
            TypeKind::File(FileKind::Untyped) => "file".into(),
            TypeKind::File(FileKind::Typed(element)) => format!("file of {}", inner(element)),
            TypeKind::Variant { .. } => "Variant".into(),
        }
    }

    /// A value of an ordinal type, as a literal.
    pub fn describe_ordinal(&self, ty: TypeId, value: i128) -> String {
        match self.family(ty) {
            Some(Family::Char | Family::WideChar) => match u8::try_from(value) {
                Ok(byte @ b' '..=b'~') if byte != b'\'' => format!("'{}'", char::from(byte)),
                _ => format!("#{value}"),
            },
            Some(Family::Boolean | Family::CBoolean) => if value == 0 { "False" } else { "True" }.into(),
            Some(Family::Enum(id)) => {
                let member = self.enumeration(id).members.iter().find(|(_, number)| i128::from(*number) == value);
                member.map_or_else(|| value.to_string(), |(name, _)| name.to_string())
            }
            _ => value.to_string(),
        }
    }

    pub fn describe_param(&self, param: &Param) -> String {
        self.spell_param(param, DEPTH)
    }

    fn spell_param(&self, param: &Param, depth: u32) -> String {
        let mode = match param.mode {
            ParamMode::Value => "",
            ParamMode::Const => "const ",
            ParamMode::ConstRef => "constref ",
            ParamMode::Var => "var ",
            ParamMode::Out => "out ",
        };
        match param.ty {
            TypeId::VOID => format!("{mode}{}", param.name.text),
            ty => format!("{mode}{}: {}", param.name.text, self.describe_to_depth(ty, depth)),
        }
    }

    fn spell_signature(&self, signature: &Signature, depth: u32) -> String {
        let params: Vec<_> = signature.params.iter().map(|param| self.spell_param(param, depth)).collect();
        let params = if params.is_empty() { String::new() } else { format!("({})", params.join("; ")) };
        match signature.result {
            TypeId::VOID => params,
            result => format!("{params}: {}", self.describe_to_depth(result, depth)),
        }
    }

    /// `TShape.Area`, or the bare name outside a type.
    pub fn qualified_name(&self, id: RoutineId) -> String {
        let routine = self.routine(id);
        match routine.owner {
            Some(owner) => format!("{}.{}", self.describe_type(owner), routine.name.text),
            None => routine.name.text.to_string(),
        }
    }

    pub fn describe_routine(&self, id: RoutineId) -> String {
        let signature = self.signature_of(id);
        let routine = self.routine(id);
        let keyword = match routine.kind {
            RoutineKind::Constructor => "constructor",
            RoutineKind::Destructor => "destructor",
            _ if routine.flags.contains(RoutineFlags::OPERATOR) => "operator",
            _ => keyword(signature),
        };
        format!("{keyword} {}{}", self.qualified_name(id), self.spell_signature(signature, DEPTH))
    }
}

fn keyword(signature: &Signature) -> &'static str {
    if signature.result == TypeId::VOID { "procedure" } else { "function" }
}
