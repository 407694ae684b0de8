//! From the parser's items to what the reference lists: each public name with its declaration and comment.

use kp_base::{Ident, SourceMap};
use kp_comments::{comment_of, intrinsics, is_internal};
use kp_syntax::ast::{self, ItemKind, MemberKind, RoutineKind, TypeKind, Visibility};

use super::declaration::{Declaration, Printer};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// A routine that the compiler expands itself.
    BuiltIn,
    Routine,
    Operator,
    /// A class, record, object, interface or helper.
    Structure,
    Type,
    Constant,
    Variable,
}

pub struct Entry {
    pub name: String,
    pub kind: Kind,
    pub declaration: Declaration,
    pub comment: String,
    pub is_protected: bool,
    /// Of a structure, or the values of an enumeration if any has a comment.
    pub members: Vec<Entry>,
}

pub struct Describer<'a> {
    pub sources: &'a SourceMap,
}

impl Describer<'_> {
    pub fn comment(&self, name: &Ident) -> String {
        let source = self.sources.get(name.span.file);
        source.map(|source| comment_of(&source.text, name.span.start as usize)).unwrap_or_default()
    }

    pub fn interface(&self, items: &[ItemKind], has_built_ins: bool) -> Vec<Entry> {
        let built_ins = intrinsics::all().filter(|_| has_built_ins).map(|intrinsic| Entry {
            name: intrinsic.name().into(),
            kind: Kind::BuiltIn,
            declaration: Declaration { text: intrinsic.heading.into(), type_names: Vec::new() },
            comment: intrinsic.comment.into(),
            is_protected: false,
            members: Vec::new(),
        });
        let declared = items.iter().flat_map(|item| match item {
            ItemKind::Const(constant) | ItemKind::ResourceString(constant) => self.constant(constant),
            ItemKind::Type(declaration) => self.type_declaration(declaration),
            ItemKind::Var(variables) => self.variables(variables),
            ItemKind::Property(property) => self.property(property),
            ItemKind::Routine { header, .. } => self.routine(header),
            _ => Vec::new(),
        });
        built_ins.chain(declared).collect()
    }

    /// One entry, or none for an internal name.
    fn entry(&self, name: &Ident, kind: Kind, print: impl FnOnce(&mut Printer)) -> Vec<Entry> {
        if is_internal(&name.text) {
            return Vec::new();
        }
        let mut printer = Printer { sources: self.sources, out: Declaration::default() };
        print(&mut printer);
        let (declaration, comment) = (printer.out, self.comment(name));
        vec![Entry { name: name.to_string(), kind, declaration, comment, is_protected: false, members: Vec::new() }]
    }

    fn constant(&self, constant: &ast::ConstDecl) -> Vec<Entry> {
        self.entry(&constant.name, Kind::Constant, |printer| printer.constant(constant))
    }

    /// Names that are declared together share a comment.
    fn variables(&self, variables: &ast::VarDecl) -> Vec<Entry> {
        let one = |name| self.entry(name, Kind::Variable, |printer| printer.variable(name, variables));
        variables.names.iter().flat_map(one).collect()
    }

    fn property(&self, property: &ast::Property) -> Vec<Entry> {
        self.entry(&property.name, Kind::Variable, |printer| printer.property(property))
    }

    fn routine(&self, header: &ast::RoutineHeader) -> Vec<Entry> {
        let kind = if matches!(header.kind, RoutineKind::Operator(_)) { Kind::Operator } else { Kind::Routine };
        self.entry(&header.name, kind, |printer| printer.routine(header))
    }

    fn type_declaration(&self, declaration: &ast::TypeDecl) -> Vec<Entry> {
        let (kind, members) = match &declaration.ty.kind {
            TypeKind::Forward(_) => return Vec::new(),
            TypeKind::Structure(structure) => (Kind::Structure, self.members(&structure.members)),
            TypeKind::Enum(values) => (Kind::Type, self.commented_values(&declaration.name, values)),
            _ => (Kind::Type, Vec::new()),
        };
        let entry = self.entry(&declaration.name, kind, |printer| printer.type_declaration(declaration)).pop();
        entry.map(|entry| Entry { members, ..entry }).into_iter().collect()
    }

    fn commented_values(&self, ty: &Ident, values: &[ast::EnumValue]) -> Vec<Entry> {
        let on_later_lines = values.iter().filter(|value| value.name.span.line > ty.span.line);
        let entries = on_later_lines.flat_map(|it| self.entry(&it.name, Kind::Constant, |out| out.enum_value(it)));
        entries.filter(|entry| !entry.comment.is_empty()).collect()
    }

    fn members(&self, members: &[ast::Member]) -> Vec<Entry> {
        let (mut entries, mut visibility) = (Vec::new(), Visibility::Public);
        for member in members {
            let declared = match &member.kind {
                MemberKind::Visibility(new) => {
                    visibility = *new;
                    continue;
                }
                _ if matches!(visibility, Visibility::Private | Visibility::StrictPrivate) => continue,
                MemberKind::Field(fields) => self.variables(fields),
                MemberKind::Variants(part) => self.variants(part),
                MemberKind::Const(constant) => self.constant(constant),
                MemberKind::Type(declaration) => self.type_declaration(declaration),
                MemberKind::Method(header) => self.routine(header),
                MemberKind::Property(property) => self.property(property),
                _ => continue,
            };
            let is_protected = matches!(visibility, Visibility::Protected | Visibility::StrictProtected);
            entries.extend(declared.into_iter().map(|entry| Entry { is_protected, ..entry }));
        }
        entries
    }

    /// Each field is listed after the labels of its variant.
    fn variants(&self, part: &ast::VariantPart) -> Vec<Entry> {
        let tag = |tag| self.entry(tag, Kind::Variable, |printer| printer.typed_name(tag, &part.tag_type));
        let mut entries: Vec<_> = part.tag.iter().flat_map(tag).collect();
        for variant in &part.variants {
            let mut labels = Printer { sources: self.sources, out: Declaration::default() };
            labels.values(&variant.labels);
            for mut field in self.members(&variant.members) {
                field.declaration.text += &format!(" {{ case {} }}", labels.out.text);
                entries.push(field);
            }
        }
        entries
    }
}
