//! Lays out a program: its types, globals, routines and main block.

use crate::expand::Expander;
use crate::grammar::{GLOBAL_TYPES, INTEGER, INTEGER_TYPES, METHODS, TYPES, Type, VALUE_TYPES};

const DIRECTIVES: &str = "{$mode objfpc}{$H+}{$goto on}{$R-}{$Q-}";

pub struct Program {
    seed: u64,
    declarations: String,
    main: Block,
}

/// Declarations and statements, in the order in which they are written.
#[derive(Default)]
struct Block {
    variables: String,
    routines: String,
    /// Apart from the variables, so that no nested routine sees them.
    counters_and_labels: String,
    statements: String,
}

impl Program {
    pub fn new(seed: u64) -> Program {
        let mut expander = Expander::new(seed);
        let types = expander.text(TYPES);
        let methods = expander.text(METHODS);
        let mut main = Block::default();
        let integers = INTEGER_TYPES.into_iter().map(|name| (name, &INTEGER));
        let others = VALUE_TYPES.iter().chain(GLOBAL_TYPES).map(|of| (of.name, of));
        let mut epilogue = String::new();
        for (type_name, of) in integers.chain(others) {
            let name = main.add_variable(&mut expander, type_name, of);
            epilogue += &format!("  {};\n", of.show.replace('#', &name));
        }
        for _ in 0..expander.random.u32(1..=3) {
            main.routines += &routine(&mut expander, true);
        }
        for _ in 0..2 {
            let statements = expander.statements(4);
            main.statements += &format!("  try\n{statements}  except on E: EStop do WriteLn(E.Message) end;\n");
        }
        main.statements += &format!("{epilogue}  WriteLn;\n");
        main.declare_the_rest(&expander);
        main.counters_and_labels += "var Hue: TColour; Member: Byte; Element: LongInt;\n";
        let declarations = format!("uses SysUtils;\n{types}\n{}{methods}\n{}", main.variables, main.routines);
        Program { seed, declarations, main }
    }

    pub fn name(&self) -> String {
        format!("seed{}", self.seed)
    }

    pub fn as_program(&self) -> String {
        let (name, declarations, Block { counters_and_labels, statements, .. }) =
            (self.name(), &self.declarations, &self.main);
        format!("program {name};\n{DIRECTIVES}\n{declarations}{counters_and_labels}begin\n{statements}end.\n")
    }

    /// A unit whose procedure `Run` is the main block.
    pub fn as_unit(&self) -> String {
        let (name, declarations, Block { counters_and_labels, statements, .. }) =
            (self.name(), &self.declarations, &self.main);
        format!(
            "unit {name};\n{DIRECTIVES}\ninterface\nprocedure Run;\nimplementation\n{declarations}\
             procedure Run;\n{counters_and_labels}begin\n{statements}end;\nend.\n"
        )
    }
}

impl Block {
    fn add_variable(&mut self, expander: &mut Expander, type_name: &str, of: &Type) -> String {
        let name = expander.fresh_name("v");
        let type_name = expander.text(type_name);
        self.variables += &format!("var {name}: {type_name};\n");
        self.start(expander, &name, of);
        if type_name == "LongInt" {
            expander.scope.add("longint", name.clone(), true);
        }
        name
    }

    fn start(&mut self, expander: &mut Expander, name: &str, of: &Type) {
        self.statements += &format!("  {};\n", expander.text(of.start).replace('#', name));
        expander.scope.add_variable(name, of, true);
    }

    fn declare_the_rest(&mut self, expander: &Expander) {
        for (index, counter) in expander.scope.counters.iter().enumerate() {
            let type_name = INTEGER_TYPES[(index + expander.scope.counters.len()) % INTEGER_TYPES.len()];
            self.counters_and_labels += &format!("var {counter}: {type_name};\n");
        }
        for label in &expander.scope.labels {
            self.counters_and_labels += &format!("label {label};\n");
        }
    }
}

/// An integer type half of the time.
fn any_type(expander: &mut Expander) -> &'static Type {
    if expander.random.bool() { &INTEGER } else { expander.pick(VALUE_TYPES).unwrap_or(&INTEGER) }
}

/// Declares a parameter, and gives its declaration and the hole for its argument.
fn parameter(expander: &mut Expander) -> (String, String) {
    let name = expander.fresh_name("p");
    let is_function = expander.scope.is_function;
    match expander.random.u32(..6) {
        0 if is_function => {
            expander.scope.add("int", format!("{name}[Byte(%int) mod Length({name})]"), false);
            (format!("const {name}: array of LongInt"), "%array".into())
        }
        0 | 1 if !is_function => {
            expander.scope.add_variable(&name, &INTEGER, true);
            (format!("var {name}: LongInt"), "%Longint".into())
        }
        2 if !is_function => {
            let of = VALUE_TYPES.last().unwrap_or(&INTEGER);
            expander.scope.add_variable(&name, of, true);
            (format!("var {name}: {}", of.name), "%Item".into())
        }
        _ => {
            // A procedure could change the variable that a `const` parameter stands for.
            let (of, is_const) = (any_type(expander), is_function && expander.random.bool());
            expander.scope.add_variable(&name, of, !is_const);
            let declaration = format!("{}{name}: {}", if is_const { "const " } else { "" }, expander.text(of.name));
            (declaration, format!("%{}", if of.name == "Double" { "fraction" } else { of.parts[0].0 }))
        }
    }
}

/// Declares a procedure or a function, which only later code calls.
fn routine(expander: &mut Expander, may_nest: bool) -> String {
    let is_function = expander.scope.is_function || expander.random.bool();
    let inner = expander.scope.inner(is_function);
    let outer = std::mem::replace(&mut expander.scope, inner);
    let name = expander.fresh_name("Routine");
    let (parameters, arguments): (Vec<_>, Vec<_>) =
        (0..expander.random.u32(1..=3)).map(|_| parameter(expander)).unzip();
    let mut heading = format!("procedure {name}({})", parameters.join("; "));
    let (mut block, mut kind) = (Block::default(), "do");
    for _ in 0..2 {
        let of = any_type(expander);
        block.add_variable(expander, of.name, of);
    }
    let mut last = String::new();
    if is_function {
        let of = Some(any_type(expander)).filter(|of| of.name != "Double").unwrap_or(&INTEGER);
        heading = format!("function {name}({}): {}", parameters.join("; "), expander.text(of.name));
        kind = of.parts[0].0;
        block.statements += &format!("  {};\n", expander.text(of.start).replace('#', "Result"));
        last =
            format!("  Result := {};\n", if kind == "text" { "Copy(%text, 1, 20)".into() } else { format!("%{kind}") });
    }
    if may_nest && expander.random.u32(..3) == 0 {
        block.routines = routine(expander, false);
    }
    block.statements += &(expander.statements(3) + &expander.text(&last));
    block.declare_the_rest(expander);
    expander.scope = outer;
    expander.scope.calls.push((kind, format!("{name}({})", arguments.join(", "))));
    let Block { variables, routines, counters_and_labels, statements } = block;
    format!("{heading};\n{variables}{routines}{counters_and_labels}begin\n{statements}end;\n")
}
