//! The declarations of a file as a tree, from the items that the parser gave.

use kp_base::{Ident, Span};
use kp_syntax::ast::{self, ItemKind, MemberKind, StructureKind, TypeKind};

use crate::Analysis;
use crate::answers::{Kind, OutlineEntry};

/// Longer text beside a name is left out.
const MAX_DETAIL: usize = 80;

impl Analysis {
    pub fn outline(&self, path: &str) -> Vec<OutlineEntry> {
        let Some(source) = self.source(path) else { return Vec::new() };
        self.block_entries(&mut self.checked.editor.items.iter().filter(|item| item.span.file == source.id), false).0
    }

    /// Reads up to the body if this is inside a routine, and gives the body's span too.
    fn block_entries(
        &self,
        items: &mut dyn Iterator<Item = &ast::Item>,
        in_routine: bool,
    ) -> (Vec<OutlineEntry>, Option<Span>) {
        let mut entries = Vec::new();
        while let Some(item) = items.next() {
            let section = |name| self.entry(&Ident::new(name, item.span.at_start()), Kind::Routine, item.span, None);
            match &item.kind {
                ItemKind::Const(constant) | ItemKind::ResourceString(constant) => {
                    entries.extend(self.constant_entry(constant))
                }
                ItemKind::Type(declaration) => entries.extend(self.type_entry(declaration)),
                ItemKind::Var(variables) => entries.extend(self.variable_entries(variables, Kind::Variable)),
                ItemKind::Property(property) => entries.extend(self.property_entry(property)),
                ItemKind::Routine { header, has_body } => {
                    let (children, body) = if *has_body { self.block_entries(items, true) } else { (Vec::new(), None) };
                    let whole = body.map_or(header.span, |body| header.span.to(body));
                    let entry = self.routine_entry(header, whole, !header.owner.is_empty());
                    entries.extend(entry.map(|entry| OutlineEntry { children, ..entry }));
                }
                ItemKind::Body(body) if in_routine => return (entries, Some(body.span)),
                ItemKind::MainBlock(_) => entries.extend(section("main program")),
                ItemKind::Initialization(_) => entries.extend(section("initialization")),
                ItemKind::Finalization(_) => entries.extend(section("finalization")),
                _ => {}
            }
        }
        (entries, None)
    }

    fn entry(&self, name: &Ident, kind: Kind, whole: Span, detail: Option<Span>) -> Option<OutlineEntry> {
        let detail = detail.and_then(|span| self.sources().text(span)).unwrap_or_default();
        let detail = Some(detail.split_whitespace().collect::<Vec<_>>().join(" ")).filter(|it| it.len() <= MAX_DETAIL);
        let whole = if whole.touches(name.span.file, name.span.start) { whole.to(name.span) } else { name.span };
        Some(OutlineEntry {
            name: Some(name.to_string()).filter(|name| !name.is_empty())?,
            kind,
            detail: detail.unwrap_or_default(),
            whole: self.place(whole)?,
            name_place: self.place(name.span)?,
            children: Vec::new(),
        })
    }

    fn constant_entry(&self, constant: &ast::ConstDecl) -> Option<OutlineEntry> {
        let ast::ConstDecl { name, value, .. } = constant;
        self.entry(name, Kind::Constant, name.span.to(value.span), Some(value.span))
    }

    fn variable_entries(&self, variables: &ast::VarDecl, kind: Kind) -> Vec<OutlineEntry> {
        let ty = variables.ty.span;
        let whole = |name: &Ident| if variables.names.len() == 1 { name.span.to(ty) } else { name.span };
        variables.names.iter().filter_map(|name| self.entry(name, kind, whole(name), Some(ty))).collect()
    }

    fn property_entry(&self, property: &ast::Property) -> Option<OutlineEntry> {
        self.entry(&property.name, Kind::Property, property.span, property.ty.as_ref().map(|ty| ty.span))
    }

    fn routine_entry(&self, header: &ast::RoutineHeader, whole: Span, is_method: bool) -> Option<OutlineEntry> {
        let kind = match header.kind {
            ast::RoutineKind::Constructor => Kind::Constructor,
            _ if is_method => Kind::Method,
            _ => Kind::Routine,
        };
        let mut entry = self.entry(&header.name, kind, whole, None)?;
        let owner = header.owner.iter().map(|segment| format!("{}.", segment.ident));
        entry.name = owner.chain([entry.name]).collect();
        let text = |span| self.sources().text(span).unwrap_or_default();
        let params: Vec<_> = header.params.iter().map(|param| text(param.span)).collect();
        let params = (!params.is_empty()).then(|| format!("({})", params.join("; ")));
        entry.detail =
            params.into_iter().chain(header.result.as_ref().map(|ty| format!(": {}", text(ty.span)))).collect();
        Some(entry)
    }

    fn type_entry(&self, declaration: &ast::TypeDecl) -> Option<OutlineEntry> {
        let ast::TypeDecl { name, ty, .. } = declaration;
        let (kind, children) = match &ty.kind {
            TypeKind::Forward(_) => return None,
            TypeKind::Enum(values) => {
                let members = values.iter().filter_map(|it| self.entry(&it.name, Kind::EnumMember, it.name.span, None));
                (Kind::Enum, members.collect())
            }
            TypeKind::Structure(structure) => {
                let kind = match structure.kind {
                    StructureKind::Record => Kind::Record,
                    StructureKind::Interface | StructureKind::DispInterface => Kind::Interface,
                    _ => Kind::Class,
                };
                (kind, self.member_entries(&structure.members))
            }
            _ => (Kind::Type, Vec::new()),
        };
        let entry = self.entry(name, kind, name.span.to(ty.span), (kind == Kind::Type).then_some(ty.span))?;
        Some(OutlineEntry { children, ..entry })
    }

    fn member_entries(&self, members: &[ast::Member]) -> Vec<OutlineEntry> {
        let mut entries = Vec::new();
        for member in members {
            match &member.kind {
                MemberKind::Field(fields) => entries.extend(self.variable_entries(fields, Kind::Field)),
                MemberKind::Const(constant) => entries.extend(self.constant_entry(constant)),
                MemberKind::Type(declaration) => entries.extend(self.type_entry(declaration)),
                MemberKind::Method(header) => entries.extend(self.routine_entry(header, header.span, true)),
                MemberKind::Property(property) => entries.extend(self.property_entry(property)),
                MemberKind::Variants(part) => {
                    let tag = part.tag.as_ref();
                    entries
                        .extend(tag.and_then(|tag| self.entry(tag, Kind::Field, tag.span, Some(part.tag_type.span))));
                    entries.extend(part.variants.iter().flat_map(|variant| self.member_entries(&variant.members)));
                }
                _ => {}
            }
        }
        entries
    }
}
