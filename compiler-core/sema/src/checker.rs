//! The state of one compilation, and how it reports.

use kp_base::{Diagnostics, SourceMap};
use kp_syntax::Switches;
use rustc_hash::FxHashMap;

use crate::compiled::{CompiledUnits, Separate};
use crate::decl::{ForwardReference, NestedHeir};
use crate::generics::Specialisations;
use crate::prelude::*;
use crate::stmt::BodyState;
use crate::units::Units;
use crate::{Checked, Meaning, Request};

pub(crate) struct Checker<'a> {
    pub request: &'a Request<'a>,
    pub model: Model,
    pub sources: SourceMap,
    pub diagnostics: Diagnostics,
    pub cx: Context,
    pub units: Units,
    pub compiled: Option<&'a dyn CompiledUnits>,
    pub separate: Separate,
    pub specialisations: Specialisations,
    /// Nameless types such as `^T`, made once for each unit that needs them.
    pub derived_types: FxHashMap<(UnitId, Derived), TypeId>,
    /// How many written types and expressions are being read, one inside the other, across specialisations.
    pub nesting: u32,
    uses: Vec<(Span, Meaning)>,
    pub flow: crate::flow::Flow,
    pub editor: crate::editor::EditorTables,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Derived {
    Pointer(TypeId),
    ClassRef(TypeId),
    OpenArray(TypeId),
    DynArray(TypeId),
    Set(TypeId),
    String(u16),
    Procedure(RoutineId),
}

/// Where in the source the checker is. It is set aside while another unit or a generic is read.
#[derive(Default)]
pub(crate) struct Context {
    /// The unit that new entries of the model belong to.
    pub unit: UnitId,
    /// The unit whose text is being read: not `unit` in a specialisation of another unit's generic.
    pub home: UnitId,
    /// Where names are looked up, the innermost last.
    pub frames: Vec<Frame>,
    pub target: Target,
    pub switches: Switches,
    pub in_interface: bool,
    /// The routines whose bodies are open, the innermost last.
    pub bodies: Vec<BodyState>,
    /// The main block or initialization section, which owns the labels declared at the top level.
    pub main: BodyState,
    /// Set inside a `type` section, where `^T` may name a type that comes later.
    pub forward_references: Option<Vec<ForwardReference>>,
    /// Routines declared without a body, which must have one when their block ends.
    pub announced: Vec<RoutineId>,
    /// Classes and interfaces declared as `class;`, likewise.
    pub announced_types: Vec<TypeId>,
    pub nested_heirs: Vec<NestedHeir>,
    /// The variable last declared, to which a following `external` or `public` applies.
    pub last_variable: Option<VarId>,
    /// The enumeration whose values are being computed, and whose members count as integers meanwhile.
    pub open_enum: Option<TypeId>,
    /// After the word `published`, as opposed to the start of a class that publishes by default.
    pub in_published_section: bool,
    /// The scope of the type parameters, while the declaration of a generic is checked.
    pub template_scope: Option<ScopeId>,
    /// The enumerations that a generic's declaration has made so far; in a specialisation those to come, last first.
    pub shared_enums: Vec<TypeId>,
    /// The type of a field is being read.
    pub in_fields: bool,
    /// Inside `SizeOf` and its like, where `TRecord.Field` may stand without an instance.
    pub wants_type_only: bool,
    /// The expression that is a whole statement, whose value nothing takes.
    pub discarded_call: Option<Span>,
    /// Where a fix can name another unit, and whether that is the end of an existing `uses` clause.
    pub uses_insertion: Option<(Span, bool)>,
    /// The generic itself is being checked, with placeholders for its parameters.
    pub in_template: bool,
    /// Likewise, for a body of a generic that a unit's interface declares.
    pub in_public_template: bool,
    /// The user's mention of the generic that is being specialised, and how many specialisations lead here.
    pub specialising: Option<(Span, u32)>,
}

/// Where declarations go.
#[derive(Clone, Copy, Default)]
pub(crate) struct Target {
    pub scope: ScopeId,
    pub owner: Option<TypeId>,
    pub visibility: Visibility,
}

#[derive(Clone)]
pub(crate) enum Frame {
    Scope(ScopeId),
    /// The members of a type, inside its declaration or one of its methods.
    Members(TypeId),
    With(Rc<Subject>),
}

impl<'a> Checker<'a> {
    pub fn new(request: &'a Request<'a>) -> Self {
        Checker {
            request,
            model: Model::default(),
            sources: SourceMap::new(),
            diagnostics: Diagnostics::new(),
            cx: Context::default(),
            units: Units::default(),
            compiled: None,
            separate: Separate::default(),
            specialisations: Specialisations::default(),
            derived_types: FxHashMap::default(),
            nesting: 0,
            uses: Vec::new(),
            flow: Default::default(),
            editor: Default::default(),
        }
    }

    pub fn finish(self, root: Option<UnitId>) -> Checked {
        Checked {
            model: self.model,
            root,
            source_units: self.units.from_source,
            diagnostics: self.diagnostics.into_sorted(),
            sources: self.sources,
            uses: self.uses,
            separate: self.separate,
            editor: self.editor,
        }
    }

    pub fn has(&self, switch: Switch) -> bool {
        self.cx.switches.has(switch)
    }

    pub fn follows(&self, rule: Rule) -> bool {
        self.cx.switches.follows(rule)
    }

    pub fn under<T>(&mut self, switches: Switches, action: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.cx.switches, switches);
        let result = action(self);
        self.cx.switches = outer;
        result
    }

    pub fn within<T>(&mut self, context: Context, action: impl FnOnce(&mut Self) -> T) -> (T, Context) {
        let outer = std::mem::replace(&mut self.cx, context);
        let result = action(self);
        (result, std::mem::replace(&mut self.cx, outer))
    }

    pub fn kind(&self, ty: TypeId) -> TypeKind {
        self.model.kind(ty)
    }

    pub fn is_unknown(&self, ty: TypeId) -> bool {
        self.model.is_unknown(ty)
    }

    /// A type's name in backquotes.
    pub fn quote(&self, ty: TypeId) -> String {
        format!("`{}`", self.model.describe_type(ty))
    }

    /// The programmer's own words at `span` in backquotes, if they are short enough to repeat.
    pub fn quote_source(&self, span: Span, otherwise: &str) -> String {
        match self.sources.text(span) {
            Some(text) if text.len() <= 40 && !text.contains('\n') && !text.is_empty() => format!("`{text}`"),
            _ => otherwise.into(),
        }
    }

    pub fn report(&mut self, mut diagnostic: Diagnostic) {
        if let Some((mention, _)) = self.cx.specialising {
            // The generic itself has had its warnings.
            if !diagnostic.is_error() {
                return;
            }
            if self.sources.get(diagnostic.span.file).is_some() {
                diagnostic = diagnostic.related(mention, "in the specialisation that is made here");
            } else {
                let message = format!("the generic cannot be specialised like this: {}", diagnostic.message);
                diagnostic = Diagnostic::error(diagnostic.code, mention, message);
            }
        }
        self.reword(&mut diagnostic);
        self.diagnostics.push(diagnostic);
    }

    /// Whether it is worth looking for what only a pedantic warning would tell.
    pub fn is_pedantic(&self, span: Span) -> bool {
        self.diagnostics.policy_at(span).is_some_and(|policy| policy.has_pedantry())
    }

    pub fn warning(&mut self, code: Code, span: Span, message: impl Into<String>) {
        if !code.is_pedantic() || self.is_pedantic(span) {
            self.report(Diagnostic::warning(code, span, message));
        }
    }

    pub fn error(&mut self, code: Code, span: Span, message: impl Into<String>) {
        self.report(Diagnostic::error(code, span, message));
    }

    /// Reports an error, and gives an expression to carry on with.
    pub fn fail(&mut self, code: Code, span: Span, message: impl Into<String>) -> Expr {
        self.fail_with(Diagnostic::error(code, span, message))
    }

    pub fn fail_with(&mut self, diagnostic: Diagnostic) -> Expr {
        let span = diagnostic.span;
        self.report(diagnostic);
        error_expr(span)
    }

    /// Reports an error, and gives a type to carry on with.
    pub fn fail_type(&mut self, code: Code, span: Span, message: impl Into<String>) -> TypeId {
        self.error(code, span, message);
        TypeId::ERROR
    }

    /// Records what a name stands for, for the editor and the note on unused variables.
    pub fn note_use(&mut self, span: Span, meaning: Meaning) {
        if let Meaning::Symbol(symbol) = meaning {
            self.mark_used(symbol);
        }
        if self.request.for_editor && self.cx.specialising.is_none() {
            self.uses.push((span, meaning));
        }
    }

    pub fn warn_of_caution(&mut self, name: &Ident, caution: &ast::Caution) {
        let (code, what) = match caution {
            ast::Caution::Deprecated(_) => (Code::Deprecated, "is deprecated"),
            ast::Caution::Platform => (Code::Unportable, "is marked as being for one platform"),
            ast::Caution::Library => (Code::Unportable, "is marked as being for one library"),
            ast::Caution::Experimental => (Code::Unfinished, "is marked as experimental"),
            ast::Caution::Unimplemented => (Code::Unfinished, "is marked as not implemented"),
        };
        let warning = Diagnostic::warning(code, name.span, format!("`{name}` {what}"));
        self.report(match caution {
            ast::Caution::Deprecated(advice) if !advice.is_empty() => warning.hint(advice.as_str()),
            _ => warning,
        });
    }

    pub fn add_type(&mut self, kind: TypeKind, size: u64, align: u32) -> TypeId {
        self.model.add_type(self.cx.unit, Type::new(kind, size, align))
    }

    pub fn derive(&mut self, derived: Derived, make: impl FnOnce(&mut Self) -> TypeId) -> TypeId {
        let key = (self.cx.unit, derived);
        if let Some(&ty) = self.derived_types.get(&key) {
            return ty;
        }
        let ty = make(self);
        self.derived_types.insert(key, ty);
        ty
    }

    pub fn pointer_to(&mut self, target: TypeId) -> TypeId {
        self.derive(Derived::Pointer(target), |this| this.add_type(TypeKind::Pointer { target, math: true }, 8, 8))
    }

    pub fn class_of(&mut self, class: TypeId) -> TypeId {
        self.derive(Derived::ClassRef(class), |this| this.add_type(TypeKind::ClassRef { class }, 8, 8))
    }

    pub fn open_array_of(&mut self, element: TypeId) -> TypeId {
        let kind = TypeKind::OpenArray { element, of_const: false };
        self.derive(Derived::OpenArray(element), |this| this.add_type(kind, 0, 1))
    }

    pub fn dyn_array_of(&mut self, element: TypeId) -> TypeId {
        self.derive(Derived::DynArray(element), |this| this.add_type(TypeKind::DynArray { element }, 8, 8))
    }

    /// The declaration of a structured type, which the caller knows `ty` to be.
    pub fn structure(&self, ty: TypeId) -> &Struct {
        self.model.struct_of(ty).expect("a structured type was expected")
    }

    pub fn structure_mut(&mut self, ty: TypeId) -> &mut Struct {
        let id = self.kind(ty).structure().expect("a structured type was expected");
        self.model.structure_mut(id)
    }
}
