//! Share links and `kpc serve`.

use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Command, Stdio};

use crate::KPC;
use crate::support::{Project, TARGETS};

#[test]
fn a_link_carries_files_input_arguments_and_options() {
    let main = "uses u; var F: Text; S, T: string;
        begin Assign(F, 'data.txt'); Reset(F); ReadLn(F, S); ReadLn(T); WriteLn(S, T, ParamStr(1), One {$ifopt R+}, 'R' {$endif}) end.";
    let needs_objfpc =
        "unit u; interface function One: Byte; implementation function One: Byte; begin Result := 1 end; end.";
    let project =
        Project::new(&[("p/main.pas", main), ("p/lib/u.pas", needs_objfpc), ("p/data.txt", "a\n"), ("in", "b\n")]);
    let link =
        project.kpc("share p/main.pas p/lib/u.pas p/data.txt --stdin in --args c -Cr --site http://127.0.0.1/kp/");
    let link = link.exits(0).shows("http://127.0.0.1/kp/#v1=").stdout;
    let elsewhere = Project::new(&[]);
    for target in TARGETS {
        elsewhere.kpc(&format!("run {link} --target {target}")).exits(0).prints("abc1R\n");
    }
    elsewhere.kpc(&format!("run {}", &link[..link.len() - 9])).exits(1).complains("damaged or was cut short");
}

#[test]
fn a_link_finds_its_files_by_dos_names_and_an_ordinary_program_does_not() {
    let main = r"uses SysUtils; var F: Text;
        procedure Show(Name: string);
        begin
          Assign(F, Name); {$I-} Reset(F); {$I+}
          if IOResult <> 0 then Name := '-' else begin ReadLn(F, Name); Close(F) end;
          Write(Name)
        end;
        begin
          Show('INPUT.TXT'); Show('C:\TP\input.txt'); Show(ExpandFileName('a:Input.txt')); Show('other\input.txt');
          Show('data\words.txt'); Show('d:/x/DATA/words.txt'); Show('NEAR.txt'); Show('twin'); Show('TWIN');
          Assign(F, 'C:\TP\Out.txt'); Rewrite(F); Write(F, 'o'); Close(F); Show('Out.txt');
          Write(DeleteFile('OUT.TXT'), FileExists('Out.txt'))
        end.";
    let files = [("input.txt", "i"), ("Data/Words.TXT", "w"), ("task/near.txt", "n"), ("twin", "t"), ("TWIN", "T")];
    let project = Project::new(&[&[("task/main.pas", main)], &files[..]].concat());
    let link = project.kpc("share task/main.pas input.txt Data/Words.TXT task/near.txt twin TWIN").exits(0).stdout;
    for target in TARGETS {
        project.kpc(&format!("run {link} --target {target}")).exits(0).prints("iii-wwntToTRUEFALSE");
    }
    project.kpc("run task/main.pas").exits(0).prints("-------tT-FALSEFALSE");
}

#[test]
fn a_link_reaches_none_of_the_users_files() {
    let project = Project::new(&[("own.inc", "WriteLn(1)")]);
    project.kpc("run #code=begin{$i%20own.inc}end.").exits(1).complains("cannot find the include file");
    project.kpc("run #code=var%20F:Text;begin%20Assign(F,'own.inc');Reset(F)end.").exits(2);
}

/// Writes a file `name.link` that holds `source` as main.pas.
fn share(project: &Project, name: &str, source: &str) {
    fs::write(project.path("main.pas"), source).unwrap();
    fs::write(project.path(&format!("{name}.link")), project.kpc("share main.pas").exits(0).stdout).unwrap();
}

#[test]
fn the_value_of_an_option_may_look_like_a_compiler_option() {
    let project = Project::new(&[("a.pas", "begin Write(ParamStr(1), ParamStr(2)) end."), ("-O2", ""), ("@in", "")]);
    let link = project.kpc_with(&["share", "a.pas", "--args", "-n 3", "--stdin", "@in"]).exits(0).stdout;
    project.kpc(&format!("run {link}")).exits(0).prints("-n3");
    project.kpc("share a.pas --stdin -O2").exits(0);
}

#[test]
fn a_link_gets_the_pages_environment_and_no_configuration() {
    let project = Project::new(&[("kpc.cfg", "-dMINE")]);
    let source = "uses Dos; var I: Integer; begin {$ifdef MINE} Write('configured'); {$endif}
        for I := 1 to EnvCount do Write(Copy(EnvStr(I), 1, Pos('=', EnvStr(I)))) end.";
    share(&project, "names", source);
    let run = |target| project.kpc(&format!("run names.link --target {target}")).exits(0);
    run("wasm").prints("PWD=TERM=COLUMNS=LINES=KP_UTC_OFFSET=");
    run("native").prints("COLUMNS=KP_UTC_OFFSET=LINES=PWD=TERM=");
    share(&project, "place", "var S: string; begin GetDir(0, S); Write(S, ' ', ParamStr(0)) end.");
    project.kpc("run place.link").exits(0).prints("/ /main");
}

#[test]
fn a_link_has_the_pages_limits() {
    let project = Project::new(&[]);
    share(&project, "memory", "var P: Pointer; begin GetMem(P, 1200 shl 20) end.");
    let bytes = "var F: file; B: array[1..1 shl 20] of Byte; I: Integer; begin Assign(F, 'f'); Rewrite(F, 1);
        for I := 1 to 15 do BlockWrite(F, B, SizeOf(B)); Rewrite(F, 1);
        for I := 1 to 15 do BlockWrite(F, B, SizeOf(B)); Write('room');
        for I := 1 to 3 do BlockWrite(F, B, SizeOf(B)) end.";
    share(&project, "bytes", bytes);
    for target in TARGETS {
        project.kpc(&format!("run memory.link --target {target}")).exits(203);
        assert_ne!(project.kpc(&format!("run bytes.link --target {target}")).shows("room").code, Some(0));
    }
    project.kpc("run bytes.link").exits(101);
    let files = "{$I-} var F: Text; I: Integer; S: string; begin I := 0;
        repeat Inc(I); Str(I, S); Assign(F, S); Rewrite(F); Close(F) until (IOResult <> 0) or (I = 300); Write(I) end.";
    share(&project, "files", files);
    project.kpc("run files.link").exits(0).prints("200");
}

#[test]
fn a_native_link_reaches_only_the_folders_that_it_is_given() {
    let project = Project::new(&[("own/note.txt", "mine")]);
    let note = project.path("own/note.txt");
    let source =
        format!("var F: Text; S: string; begin Assign(F, '{}'); Reset(F); Read(F, S); Write(S) end.", note.display());
    share(&project, "read", &source);
    let alone = project.kpc("run read.link --target native");
    if !alone.stderr.contains("lacks Landlock") {
        alone.exits(5);
    }
    for target in TARGETS {
        project.kpc(&format!("run read.link --target {target} --dir own")).exits(0).prints("mine");
    }
    share(&project, "foreign", "function getpid: LongInt; cdecl; external 'c'; begin Write(getpid) end.");
    project.kpc("run foreign.link --target native").exits(1).complains("foreign code");
}

#[test]
fn serve_finds_the_site_beside_kpc() {
    // In the same file system as kpc, for the link.
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let (kpc, site) = (folder.path().join("kpc"), folder.path().join("site"));
    fs::hard_link(KPC, &kpc).and_then(|()| fs::create_dir(&site)).unwrap();
    fs::write(site.join("index.html"), "the page").unwrap();
    let mut server = Command::new(kpc).args(["serve", "--port", "0"]).stdout(Stdio::piped()).spawn().unwrap();
    let mut line = String::new();
    BufReader::new(server.stdout.as_mut().unwrap()).read_line(&mut line).unwrap();
    let answers = ["/", "/../kpc"].map(|path| {
        let (mut connection, mut answer) = (TcpStream::connect(line.split('/').nth(2)?).ok()?, String::new());
        write!(connection, "GET {path} HTTP/1.0\r\n\r\n").and_then(|()| connection.read_to_string(&mut answer)).ok()?;
        answer.lines().last().map(str::to_owned)
    });
    server.kill().and_then(|()| server.wait()).unwrap();
    assert_eq!(answers.map(Option::unwrap), ["the page", "Not found"]);
}
