//! What lies within the limits of `docs/limits.md` runs, and what lies beyond them is refused.

use crate::support::{Output, Project, TARGETS};

fn kpc(command: &str, source: &str) -> Output {
    Project::new(&[("a.pas", source)]).kpc(&format!("{command} a.pas -Mobjfpc -Sh"))
}

#[track_caller]
fn prints(source: &str, expected: &str) {
    kpc("run -O0", source).prints(expected);
    kpc("run -O2 --target native", source).prints(expected);
}

#[track_caller]
fn is_refused(source: &str, reason: &str) {
    kpc("build", source).exits(1).complains(reason);
}

/// `step` for each number from 1, with `#` for that number and `?` for the one before.
fn series(count: usize, step: &str) -> String {
    (1..=count).map(|n| step.replace('#', &n.to_string()).replace('?', &(n - 1).to_string()) + "\n").collect()
}

#[test]
fn long_operator_chains_keep_their_values_and_their_order() {
    let (sum, text, tests) = (series(900, "- A * #"), series(900, "+ S"), series(900, "and Counts(# < 70)"));
    let source = format!(
        "var A, Calls: Integer; S: string;
        function Counts(Answer: Boolean): Boolean; begin Inc(Calls); Result := Answer end;
        begin
          A := 2; S := 'ab';
          S := S {text};
          Write(A {sum}, ' ', Length(S), ' ', Length(Concat(S {})), ' ');
          if (A = 2) {tests} then Write('all');
          Write(Calls, ' ', 1 {})
        end.",
        series(2000, ", 'x'"),
        series(900, "+ 1"),
    );
    prints(&source, "-810898 1802 3802 70 901");
}

#[test]
fn a_text_of_many_lines_is_one_constant() {
    let lines = series(20_000, "+ 'line #' + LineEnding");
    let source = format!(
        "const T = '' {lines}; var S: string; begin S := T {lines} + S + '.'; Write(Length(T), Copy(S, 208888, 12), Length(S)) end."
    );
    prints(&source, "208894 20000\nline 417789");
}

#[test]
fn a_long_else_if_chain_takes_one_arm() {
    let source = format!(
        "label Inside; var N: Integer;
        begin
          for N in [0, 1, 32, 33, 64, 65, 200] do {} Write('none ');
          goto Inside;
          {} if N < 0 then begin Inside: Write('inside') end else {} Write('none')
        end.",
        series(900, "if (N > 0) and (N <= #) then Write(#, ' ') else"),
        series(40, "if N = -# then else"),
        series(40, "if N <> -# then Write('later') else"),
    );
    prints(&source, "none 1 32 33 64 65 200 inside");
}

#[test]
fn finally_blocks_inside_finally_blocks_do_not_multiply() {
    let source =
        format!("var A: Integer; begin {} {} Write(A) end.", series(60, "try Inc(A) finally"), "end;".repeat(60));
    prints(&source, "60");
}

#[test]
fn types_are_limited_in_depth_and_in_fields() {
    let nest = |count, first, step| {
        format!("type T0 = {first}; {} var A, B: T{count}; begin A := B end.", series(count, step))
    };
    prints(&nest(200, "string", "T# = record A: T? end;"), "");
    for (first, step) in [
        ("string", "T# = record A: T? end;"),
        ("string", "T# = array[0..0] of T?;"),
        ("string", "T# = array of T?;"),
        ("class end", "T# = class(T?) end;"),
        ("interface end", "T# = interface(T?) end;"),
    ] {
        is_refused(&nest(300, first, step), "more than 250 deep");
    }
    is_refused(&nest(60, "record end", "T# = record A, B: T? end;"), "more than 100000 fields");
}

#[test]
fn types_that_mention_another_many_times_are_compared_quickly() {
    let types = series(20, "T# = procedure(A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P: T?);");
    let source =
        format!("type T0 = Byte; U0 = Byte; {types} {} var X: T20; Y: U20; begin X := Y end.", types.replace('T', "U"));
    kpc("check", &source).exits(0);
}

#[test]
fn generics_cannot_multiply_without_end() {
    let pair = "type generic TPair<A, B> = class end;";
    prints(&format!("{pair} T0 = Byte; {} begin end.", series(60, "T# = specialize TPair<T?, T?>;")), "");
    let grows = "generic procedure Grow<T>; begin specialize Grow<specialize TPair<T, T>> end;";
    is_refused(&format!("{pair} {grows} begin specialize Grow<Byte> end."), "generics specialise each other");
}

#[test]
fn constants_and_macros_cannot_double_without_end() {
    is_refused(&format!("const S0 = 'ab'; {} begin end.", series(60, "S# = S? + S?;")), "at most 16 MB");
    let macros = series(14, "{$define M# := M? M? M? M? M? M? M? M?}");
    is_refused(&format!("{{$macro on}} {{$define M0 := ;}} {macros} begin M14 end."), "add up to more than 64 MB");
}

#[test]
fn lists_that_nest_count_as_nesting() {
    is_refused(&format!("var R: record end; begin with R {} do end.", series(2000, ", R")), "nested too deeply");
    is_refused(&format!("type P = ^P; var A: P; begin A := A[0 {}] end.", series(2000, ", 0")), "nested too deeply");
}

#[test]
fn data_is_limited() {
    is_refused("var A: array[0..$7FFFFFFF] of Byte; begin end.", "the limit is 2 GB");
    is_refused("var A: array[Int64] of Byte; begin end.", "larger than any memory");
    let three = "var A, B, C: array[1..2000000000] of Byte; begin Write(@A = @B, @B = @C) end.";
    kpc("build -O0 --target wasm", three).exits(1).complains("do not fit");
}

#[test]
fn a_frame_larger_than_the_stack_is_a_stack_overflow() {
    let source = "procedure P; var A: array[0..100000000] of Byte; begin Read(A[ParamCount]) end; begin P end.";
    for target in TARGETS {
        kpc(&format!("run -O0 --target {target}"), source).exits(202);
    }
}

#[test]
fn units_are_limited_in_depth() {
    let project =
        Project::new(&[("a.pas", "uses U300; begin end."), ("u0.pas", "unit U0; interface implementation end.")]);
    for n in 1..=300 {
        let source = format!("unit U{n}; interface uses U{}; implementation end.", n - 1);
        std::fs::write(project.path(&format!("u{n}.pas")), source).unwrap();
    }
    project.kpc("check a.pas").exits(1).complains("more than 200 deep");
    project.kpc("check u190.pas").exits(0);
}
