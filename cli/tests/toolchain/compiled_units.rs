//! .ppu files: what rebuilds them, what they can stand for, and what is done with bad ones.

use crate::support::{Project, TARGETS};

const BASE: &str = "unit base;
interface
{$i size.inc}
function Twice(N: LongInt): LongInt; inline;
implementation
function Twice(N: LongInt): LongInt;
begin Twice := 2 * N {$ifdef MORE} + 1 {$endif} end;
end.";
const MIDDLE: &str = "unit middle; interface uses base; const Area = Size * Size; function Value: LongInt;
implementation function Value: LongInt; begin Value := Twice(Size) end; end.";

fn layers() -> Project {
    let main = "uses middle; begin WriteLn(Value, ' ', Area) end.";
    let project = Project::new(&[
        ("base.pas", BASE),
        ("inc/size.inc", "const Size = 3;"),
        ("middle.pas", MIDDLE),
        ("main.pas", main),
    ]);
    assert_eq!(project.units_written_by("-Fiinc main.pas"), "base middle");
    project
}

#[track_caller]
fn rebuilds(project: &Project, options: &str, units: &str, output: &str) {
    assert_eq!(project.units_written_by(&format!("-Fiinc {options} main.pas")), units);
    project.execute("main").exits(0).prints(output);
}

#[test]
fn nothing_is_rebuilt_without_a_change_or_a_request() {
    let project = layers();
    rebuilds(&project, "", "", "6 9\n");
    rebuilds(&project, "-B", "base middle", "6 9\n");
}

#[test]
fn a_changed_implementation_leaves_users_alone() {
    let project = layers();
    project.edit("base.pas", "begin Twice := 2", "type T = array[1..2] of Byte; var Spare: T;\nbegin Twice := 20");
    project.edit("base.pas", "interface\n", "{ Moves every line. }\ninterface\n");
    rebuilds(&project, "", "base", "60 9\n");
}

#[test]
fn includes_and_options_rebuild() {
    let project = layers();
    project.edit("inc/size.inc", "3", "4");
    rebuilds(&project, "", "base middle", "8 16\n");
    project.write("size.inc", "const Size = 5;");
    rebuilds(&project, "", "base middle", "10 25\n");
    rebuilds(&project, "-dMORE", "base middle", "11 25\n");
}

#[test]
fn a_change_reaches_units_that_do_not_name_its_unit() {
    let project = Project::new(&[
        (
            "a.pas",
            "unit a; interface type R = record X, Y: LongInt end; const C: R = (X: 1; Y: 2); implementation end.",
        ),
        ("b.pas", "unit b; interface uses a; var P: ^R = @C; implementation end."),
        ("d.pas", "unit d; interface implementation uses b; begin WriteLn(P^.X) end."),
        ("main.pas", "uses d; begin end."),
    ]);
    rebuilds(&project, "", "a b d", "1\n");
    project.edit(
        "a.pas",
        "X, Y: LongInt end; const C: R = (X: 1; Y: 2)",
        "Y, X: LongInt end; const C: R = (Y: 2; X: 7)",
    );
    rebuilds(&project, "", "a b d", "7\n");
}

#[test]
fn units_use_each_other_through_their_implementations() {
    let even = "unit even; interface const Step = 1; function IsEven(N: Byte): Boolean; implementation uses uneven;
        function IsEven(N: Byte): Boolean; begin IsEven := (N = 0) or IsOdd(N - Gap) end; end.";
    let uneven = "unit uneven; interface uses even; const Gap = Step; function IsOdd(N: Byte): Boolean; implementation
        function IsOdd(N: Byte): Boolean; begin IsOdd := (N > 0) and IsEven(N - Step) end; end.";
    let project = Project::new(&[
        ("even.pas", even),
        ("uneven.pas", uneven),
        ("main.pas", "uses even; begin WriteLn(IsEven(6)) end."),
    ]);
    rebuilds(&project, "", "even uneven", "TRUE\n");
    rebuilds(&project, "", "", "TRUE\n");
    project.edit("uneven.pas", "Gap = Step", "Gap = 2");
    rebuilds(&project, "", "even uneven", "TRUE\n");
    assert_eq!(project.units_written_by("even.pas"), "even");
    ["even.pas", "uneven.pas"].into_iter().for_each(|name| project.remove(name));
    rebuilds(&project, "", "", "TRUE\n");
}

fn boxes() -> Project {
    let boxes = "unit boxes; {$mode objfpc} interface
        type generic TBox<T> = class Item: T; function Scaled: T; end; TIntBox = specialize TBox<LongInt>;
        function Factor: LongInt; inline;
        implementation
        function Factor: LongInt; begin Result := 2 end;
        function TBox.Scaled: T; begin Result := Item * Factor end;
        initialization WriteLn('in') finalization WriteLn('out') end.";
    let user = |name, ty| {
        format!(
            "unit {name}; {{$mode objfpc}} interface implementation uses boxes;
            begin with {ty}.Create do begin Item := 5; WriteLn(Scaled) end end."
        )
    };
    let main = "{$mode objfpc} uses boxes, maker, taker; type T = specialize TBox<Byte>;
        begin with T.Create do begin Item := Factor; WriteLn(Scaled) end end.";
    let maker = user("maker", "TOwn").replace("boxes;", "boxes; type TOwn = specialize TBox<Int64>;");
    Project::new(&[
        ("boxes.pas", boxes),
        ("maker.pas", &maker),
        ("taker.pas", &user("taker", "TIntBox")),
        ("main.pas", main),
    ])
}

#[test]
fn a_changed_generic_rebuilds_only_those_that_specialise_it() {
    let project = boxes();
    rebuilds(&project, "", "boxes maker taker", "in\n10\n10\n4\nout\n");
    project.edit("boxes.pas", "Result := 2", "Result := 3");
    rebuilds(&project, "", "boxes", "in\n15\n15\n9\nout\n");
    project.edit("boxes.pas", "Item * Factor", "Item + Factor");
    rebuilds(&project, "", "boxes maker", "in\n8\n8\n6\nout\n");
}

#[test]
fn a_unit_serves_both_targets_without_its_source() {
    let project = boxes();
    assert_eq!(project.units_written_by("build boxes.pas"), "boxes");
    project.remove("boxes.pas");
    for target in TARGETS {
        project.kpc(&format!("run main.pas --target {target}")).exits(0).prints("in\n10\n10\n4\nout\n");
    }
}

#[test]
fn only_building_as_fpc_or_with_a_unit_folder_leaves_units() {
    let project = boxes();
    for line in ["run main.pas", "check main.pas", "check boxes.pas", "test -FU. main.pas", "build main.pas"] {
        assert_eq!(project.units_written_by(line), "");
    }
    std::fs::create_dir(project.path("out")).unwrap();
    assert_eq!(project.units_written_by("build -FUout main.pas"), "out/boxes out/maker out/taker");
    assert_eq!(project.units_written_by("-FEout main.pas"), "");
}

#[test]
fn bad_files_are_rebuilt_or_refused_by_name() {
    let project = layers();
    let good = project.bytes("base.ppu");
    let changed = |at: usize, bytes: &[u8]| [&good[..at], bytes, &good[at + bytes.len()..]].concat();
    let cases = [
        (good[..good.len() / 2].to_vec(), "is truncated"),
        (changed(3, b"207"), "was written by Free Pascal"),
        (changed(6, b"\xff\xff"), "was written by another version"),
        (changed(good.len() / 2, b"noise"), "is damaged"),
        (project.bytes("middle.ppu"), "holds the unit `middle`"),
    ];
    for (bytes, why) in cases {
        project.write("base.ppu", bytes);
        project.remove("base.pas");
        project.kpc("-Fiinc main.pas").exits(1).complains(&format!("`base.ppu` {why}"));
        project.write("base.pas", BASE);
        rebuilds(&project, "", "base", "6 9\n");
    }
}

#[test]
fn a_stale_unit_without_a_source_is_refused() {
    let project = layers();
    project.remove("middle.pas");
    project.edit("inc/size.inc", "3", "4");
    project.kpc("-Fiinc main.pas").exits(1).complains("`middle.ppu` was compiled with a unit `base` that has changed");
}

#[test]
fn unknown_entries_are_skipped() {
    let project = layers();
    let mut bytes = project.bytes("base.ppu");
    assert_eq!((&bytes[..6], &bytes[16..20]), (&b"PPUK01"[..], &(bytes.len() as u32 - 24).to_le_bytes()[..]));
    bytes.splice(24..24, *b"\x03\0\0\0\x01\xc8new");
    let size = bytes.len() as u32 - 24;
    bytes[16..20].copy_from_slice(&size.to_le_bytes());
    project.write("base.ppu", bytes);
    rebuilds(&project, "", "", "6 9\n");
    project.kpc("ppudump base.ppu").exits(0).shows("200 unknown: 3 bytes");
}

#[test]
fn ppudump_shows_text_and_json() {
    let project = layers();
    project.kpc("ppudump base").exits(0).shows("inc/size.inc").shows("function Twice(N: LongInt): LongInt (line 4)");
    let dump = |line| serde_json::from_str::<serde_json::Value>(&project.kpc(line).exits(0).stdout).unwrap();
    let (base, middle) = (dump("ppudump -Fj base.ppu"), dump("ppudump --format json middle.ppu"));
    assert_eq!(
        middle["uses"][0]["interface_checksum"].as_u64(),
        Some(base["header"]["interface_checksum"].as_u64().unwrap())
    );
    project.kpc("ppudump main.pas").exits(1).complains("main.pas is not a compiled unit");
}
