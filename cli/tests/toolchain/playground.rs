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
fn a_link_reaches_none_of_the_users_files() {
    let project = Project::new(&[("own.inc", "WriteLn(1)")]);
    project.kpc("run #code=begin{$i%20own.inc}end.").exits(1).complains("cannot find the include file");
    project.kpc("run #code=var%20F:Text;begin%20Assign(F,'own.inc');Reset(F)end.").exits(2);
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
