//! A compact text form of the tree, in which brackets show the structure.

use kp_base::Ident;
use kp_syntax::ast::*;

fn list<Node>(nodes: &[Node], show: impl Fn(&Node) -> String) -> String {
    nodes.iter().map(show).collect::<Vec<_>>().join(", ")
}

fn after<Node>(prefix: &str, node: &Option<Node>, show: impl Fn(&Node) -> String) -> String {
    node.as_ref().map_or_else(String::new, |node| format!("{prefix}{}", show(node)))
}

fn idents(idents: &[Ident]) -> String {
    list(idents, Ident::to_string)
}

fn generic(ident: &Ident, args: String) -> String {
    if args.is_empty() { ident.to_string() } else { format!("{ident}<{args}>") }
}

fn name(name: &Name) -> String {
    generic(&name.ident, list(&name.type_args, ty))
}

fn path(path: &Path) -> String {
    path.iter().map(name).collect::<Vec<_>>().join(".")
}

fn expr(node: &Expr) -> String {
    match &node.kind {
        ExprKind::Integer { value, .. } => value.to_string(),
        ExprKind::Real(value) => format!("{value:?}"),
        ExprKind::String(parts) => parts.iter().map(string_part).collect(),
        ExprKind::Name(own) => name(own),
        ExprKind::Member { base, name: member } => format!("{}.{}", expr(base), name(member)),
        ExprKind::Index { base, indices } => format!("{}[{}]", expr(base), list(indices, expr)),
        ExprKind::Call { callee, args } => format!("{}({})", expr(callee), list(args, expr)),
        ExprKind::Formatted { value, width, decimals } => {
            format!("{}:{}{}", expr(value), expr(width), after(":", decimals, |decimals| expr(decimals)))
        }
        ExprKind::Deref(base) => format!("{}^", expr(base)),
        ExprKind::AddressOf(operand) => format!("{{@{}}}", expr(operand)),
        ExprKind::Unary { op, operand } => format!("{{{} {}}}", op.text(), expr(operand)),
        ExprKind::Chain { first, links } => {
            links.iter().fold(expr(first), |left, link| format!("{{{left} {} {}}}", link.op.text(), expr(&link.right)))
        }
        ExprKind::Range { low, high } => format!("{}..{}", expr(low), expr(high)),
        ExprKind::Brackets(elements) => format!("[{}]", list(elements, expr)),
        ExprKind::Paren(inner) => format!("({})", expr(inner)),
        ExprKind::Tuple(elements) => format!("tuple({})", list(elements, expr)),
        ExprKind::RecordLiteral(fields) => {
            format!("record({})", list(fields, |(name, value)| format!("{name}: {}", expr(value))))
        }
        ExprKind::Inherited(member) => format!("inherited{}", after(" ", member, name)),
        ExprKind::Type(own) => ty(own),
        ExprKind::Anonymous(routine) => format!("{} {{{}}}", header(&routine.header), list(&routine.items, item)),
        other => format!("{other:?}"),
    }
}

fn string_part(part: &StringPart) -> String {
    match part {
        StringPart::Bytes(bytes) => format!("'{}'", bytes.escape_ascii()),
        StringPart::Code { value, is_wide } => format!("#{value}{}", if *is_wide { "w" } else { "" }),
    }
}

fn ty(node: &Type) -> String {
    match &node.kind {
        TypeKind::Named(own) => path(own),
        TypeKind::String { length } => format!("string{}", after(" of ", length, |length| expr(length))),
        TypeKind::Subrange { low, high } => format!("{}..{}", expr(low), expr(high)),
        TypeKind::Enum(values) => {
            format!("({})", list(values, |it| format!("{}{}", it.name, after("=", &it.value, expr))))
        }
        TypeKind::Pointer(target) => format!("^{}", ty(target)),
        TypeKind::Array { packing, indices, element } => format!("{packing:?} [{}] {}", list(indices, ty), ty(element)),
        TypeKind::DynamicArray(element) => format!("dynamic {}", ty(element)),
        TypeKind::OpenArray(element) => format!("open {}", ty(element)),
        TypeKind::Set { element, .. } => format!("set {}", ty(element)),
        TypeKind::File(element) => format!("file{}", after(" ", element, |element| ty(element))),
        TypeKind::Structure(it) => {
            let helped = after(" for ", &it.helped, ty);
            format!("{:?}({}){helped} {{{}}}", it.kind, list(&it.ancestors, ty), list(&it.members, member))
        }
        TypeKind::ClassOf(class) => format!("class of {}", ty(class)),
        TypeKind::Procedural { header: own, kind } => format!("{kind:?} {}", header(own)),
        other => format!("{other:?}"),
    }
}

fn header(it: &RoutineHeader) -> String {
    let owner: String = it.owner.iter().map(|owner| name(owner) + ".").collect();
    let own = generic(&it.name, list(&it.type_params, |param| param.name.to_string()));
    let params = list(&it.params, |param| {
        format!(
            "{:?} {}{}{}",
            param.mode,
            idents(&param.names),
            after(": ", &param.ty, ty),
            after(" = ", &param.default, expr)
        )
    });
    let flags: String = it.directives.flags.iter_names().map(|(flag, _)| format!(" {flag}")).collect();
    let convention = after(" ", &it.directives.convention, |convention| format!("{convention:?}"));
    format!("{:?} {owner}{own}({params}){}{flags}{convention}", it.kind, after(": ", &it.result, ty))
}

fn variables(it: &VarDecl) -> String {
    let ending = after(" = ", &it.value, expr) + &after(" at ", &it.absolute, expr);
    format!("{} {}: {}{ending}", if it.is_static { "static" } else { "var" }, idents(&it.names), ty(&it.ty))
}

fn constant(it: &ConstDecl) -> String {
    format!("const {}{} = {}", it.name, after(": ", &it.ty, ty), expr(&it.value))
}

fn type_decl(it: &TypeDecl) -> String {
    let own = generic(&it.name, list(&it.type_params, |param| param.name.to_string()));
    format!("type {own} = {}{}", ty(&it.ty), after(" in code page ", &it.code_page, expr))
}

fn property(it: &Property) -> String {
    let default = if it.is_default { " default" } else { "" };
    format!("property {}{}{}{default}", it.name, after(" read ", &it.read, expr), after(" write ", &it.write, expr))
}

fn member(node: &Member) -> String {
    match &node.kind {
        MemberKind::Field(fields) => variables(fields),
        MemberKind::Variants(part) => {
            let variants =
                list(&part.variants, |it| format!("{}: ({})", list(&it.labels, expr), list(&it.members, member)));
            format!("case {} of {variants}", ty(&part.tag_type))
        }
        MemberKind::Const(own) => constant(own),
        MemberKind::Type(own) => type_decl(own),
        MemberKind::Method(own) => header(own),
        MemberKind::Resolution { interface, method, implementation } => {
            format!("{}.{method} = {implementation}", path(interface))
        }
        MemberKind::Property(own) => property(own),
        other => format!("{other:?}"),
    }
}

fn block(statements: &[Stmt]) -> String {
    format!("[{}]", statements.iter().map(stmt).collect::<Vec<_>>().join("; "))
}

fn loop_variable(variable: &LoopVariable) -> String {
    match variable {
        LoopVariable::Existing(variable) => expr(variable),
        LoopVariable::Declared { name, .. } => format!("var {name}"),
    }
}

fn stmt(node: &Stmt) -> String {
    let rest = |statements: &Option<Vec<Stmt>>| after(" else ", statements, |statements| block(statements));
    match &node.kind {
        StmtKind::Block(statements) => block(statements),
        StmtKind::Expr(call) => expr(call),
        StmtKind::Assign { target, op, value } => {
            format!("{} {}= {}", expr(target), op.map_or(":", BinaryOp::text), expr(value))
        }
        StmtKind::Labelled { label, body } => format!("{label}: {}", stmt(body)),
        StmtKind::If { condition, then_branch, else_branch } => {
            format!(
                "(if {} then {}{})",
                expr(condition),
                stmt(then_branch),
                after(" else ", else_branch, |it| stmt(it))
            )
        }
        StmtKind::Case { selector, arms, otherwise } => {
            let arms = list(arms, |arm| format!("{}: {}", list(&arm.labels, expr), stmt(&arm.body)));
            format!("(case {} of {arms}{})", expr(selector), rest(otherwise))
        }
        StmtKind::While { condition, body } => format!("while {} do {}", expr(condition), stmt(body)),
        StmtKind::Repeat { body, condition } => format!("repeat {} until {}", block(body), expr(condition)),
        StmtKind::For { variable, from, to, is_downward, body } => {
            let direction = if *is_downward { "downto" } else { "to" };
            format!("for {} := {} {direction} {} do {}", loop_variable(variable), expr(from), expr(to), stmt(body))
        }
        StmtKind::ForIn { variable, collection, body } => {
            format!("for {} in {} do {}", loop_variable(variable), expr(collection), stmt(body))
        }
        StmtKind::With { subjects, body } => format!("with {} do {}", list(subjects, expr), stmt(body)),
        StmtKind::TryFinally { body, finally } => format!("try {} finally {}", block(body), block(finally)),
        StmtKind::TryExcept { body, handlers, otherwise } => {
            let handlers = list(handlers, |it| format!("on {} do {}", ty(&it.class), stmt(&it.body)));
            format!("(try {} except {handlers}{})", block(body), rest(otherwise))
        }
        StmtKind::Raise { exception, address, .. } => {
            format!("raise{}{}", after(" ", exception, |it| expr(it)), after(" at ", address, |it| expr(it)))
        }
        StmtKind::InlineVar { names, value, .. } => {
            format!("var {}{}", idents(names), after(" := ", value, |it| expr(it)))
        }
        StmtKind::InlineConst(own) => constant(own),
        StmtKind::Return(value) => format!("return{}", after(" ", value, |it| expr(it))),
        other => format!("{other:?}"),
    }
}

pub fn item(node: &Item) -> String {
    match &node.kind {
        ItemKind::Uses(units) => {
            format!("uses {}", list(units, |it| format!("{}{}", it.name, after(" in ", &it.path, String::clone))))
        }
        ItemKind::Const(own) | ItemKind::ResourceString(own) => constant(own),
        ItemKind::Type(own) => type_decl(own),
        ItemKind::Var(own) => variables(own),
        ItemKind::VarLinkage(it) => format!("cvar {}, external {}", it.is_cvar, it.external.is_some()),
        ItemKind::Property(own) => property(own),
        ItemKind::Routine { header: own, has_body } => header(own) + if *has_body { " with body" } else { "" },
        ItemKind::Body(body) => format!("body {}", stmt(body)),
        ItemKind::MainBlock(body) => format!("main {}", stmt(body)),
        ItemKind::Initialization(body) => format!("initialization {}", stmt(body)),
        ItemKind::Finalization(body) => format!("finalization {}", stmt(body)),
        other => format!("{other:?}"),
    }
}
