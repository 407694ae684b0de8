//! `kpc make`, and the Makefiles of `kpc fpcmake`.

use crate::KPC;
use crate::support::Project;

const TOP: &str = "\
[package]
name=greeter
version=1.2

[target]
programs=hello
programs_win32=absent
examples=demo
dirs=words

[compiler]
options=-d$(FLAVOUR) \\
  -Mobjfpc

[require]
packages=rtl fcl-base words
packagedir=.

[install]
files=*.txt

[clean]
files=*.log

[prerules]
FLAVOUR=SWEET

[rules]
check: hello
\t@./hello > check.log
clean: fpc_clean
\t@echo swept
";
const WORDS: &str =
    "[package]\nname=words\n[target]\nunits=words\n[compiler]\nsourcedir=src\n[install]\nfpcpackage=y\n";
const INSTALLED: &str = "bin/hello lib/greeter/notes.txt lib/kpc/units/x86_64-linux/words/inner.ppu lib/kpc/units/x86_64-linux/words/words.ppu";

fn package() -> Project {
    Project::new(&[
        ("Makefile.fpc", TOP),
        (
            "hello.pp",
            "uses words; begin WriteLn(Greeting {$ifdef SWEET}, '!' {$endif} {$ifdef DEBUG}, '?' {$endif}) end.",
        ),
        ("demo.pas", "begin WriteLn('demo') end."),
        ("notes.txt", "notes"),
        ("words/Makefile.fpc", WORDS),
        ("words/src/words.pas", "unit words; interface uses inner; const Greeting = Text; implementation end."),
        ("words/src/inner.pas", "unit inner; interface const Text = 'hi'; implementation end."),
    ])
}

#[test]
fn builds_and_cleans() {
    let project = package();
    let sources = project.files("");
    assert_eq!(project.units_written_by("make"), "words/units/x86_64-linux/inner words/units/x86_64-linux/words");
    project.execute("hello").prints("hi!\n");
    assert_eq!(project.units_written_by("make smart"), "");
    project.kpc("make debug FLAVOUR=PLAIN").exits(0);
    project.execute("hello").prints("hi?\n");
    project.kpc("make examples info").exits(0).shows("PACKAGE_VERSION = 1.2");
    project.execute("demo").prints("demo\n");
    project.write("old.log", "");
    project.kpc("make clean").exits(0);
    assert_eq!(project.files(""), sources);
    project.kpc("make zipinstall distclean").exits(0);
    assert_eq!(project.files(""), sources);
    assert!(!project.path("words/units").exists());
}

#[test]
fn installs_what_another_package_can_use() {
    let project = package();
    let sources = project.files("");
    project.kpc("make install PREFIX=usr").exits(0);
    assert_eq!(project.files("usr"), INSTALLED);
    let user = Project::new(&[
        ("Makefile.fpc", "[target]\nprograms=p\n[require]\npackages=words\n"),
        ("p.pas", "uses words; begin WriteLn(Greeting) end."),
    ]);
    user.kpc(&format!("make PREFIX={}", project.path("usr").display())).exits(0);
    user.execute("p").prints("hi\n");

    project.kpc("make sourceinstall PREFIX=usr").exits(0);
    assert_eq!(project.files("usr/share/src/greeter"), sources);
    project.kpc("make distinstall PREFIX=/opt DESTDIR=stage").exits(0);
    assert_eq!(project.files("stage/opt"), format!("{INSTALLED} share/doc/greeter/examples/demo.pas"));
}

#[test]
fn zip_files_hold_what_would_be_installed() {
    let project = package();
    let sources = project.files("");
    project.kpc("make zipinstall zipexampleinstall zipsourceinstall").exits(0);
    let demo = "share/doc/greeter/examples/demo.pas";
    for (kind, folder, files) in
        [("x86_64-linux", "", INSTALLED), ("examples", "", demo), ("source", "share/src/greeter", &sources)]
    {
        project.tool_with("unzip", &["-q", &format!("greeter-1.2.{kind}.zip"), "-d", kind]).exits(0);
        assert_eq!(project.files(&format!("{kind}/{folder}")), files);
    }
    project.execute("x86_64-linux/bin/hello").prints("hi!\n");
}

#[test]
fn a_generated_makefile_keeps_the_users_rules() {
    let project = package();
    project.kpc("fpcmake -r").exits(0);
    let sources = project.files("");
    let make = |words: &[&str]| project.tool_with("make", &[&[format!("KPC={KPC}").as_str()], words].concat()).exits(0);
    make(&["check"]);
    assert_eq!(project.read("check.log"), "hi!\n");
    make(&["clean"]).shows("swept");
    assert_eq!(project.files(""), sources);
    make(&["install", "PREFIX=usr", "FLAVOUR=PLAIN"]);
    assert_eq!(project.files("usr"), INSTALLED);
    project.execute("usr/bin/hello").prints("hi\n");
    make(&["zipdistinstall"]);
    project
        .tool_with("unzip", &["-l", "greeter-1.2.x86_64-linux.zip"])
        .shows(" lib/kpc/units/x86_64-linux/words/words.ppu");
}

#[test]
fn mistakes_are_named() {
    let fails = |text, line, message| {
        drop(Project::new(&[("Makefile.fpc", text), ("Makefile", "all:")]).kpc(line).exits(1).complains(message))
    };
    fails("[target]\nprograms", "make", "line 2 is not of the form `key=value`");
    fails("[target]\nprograms=absent", "make", "there is no source for `absent`");
    fails("[target]\nunits=u\n[require]\npackages=gtk", "make", "the required package `gtk` cannot be found");
    fails("[target]\ndirs=.", "make", "needs itself");
    fails("[target]\nunits=$(TARGET_UNITS)", "make", "refers to itself");
    fails("", "make nothing", "there is no target `nothing`");
    fails("", "fpcmake", "Makefile was written by hand");
}
