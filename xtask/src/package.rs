//! The two ways to install kpc, the archive and `cargo install`. Each is tried out away from the clone.

use crate::step::{self, ask, command};
use crate::{checks, site};
use anyhow::{Context, Result, ensure};
use std::env::consts::{ARCH, OS};
use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::path::Path;
use std::process::{Child, Stdio};
use std::{env, fs};

const PROGRAM: &str = "uses SysUtils;\nbegin\n  WriteLn(Format('%d', [6 * 7]));\nend.\n";

pub fn build_and_pack() -> Result<()> {
    checks::build_kpc()?;
    site::build()?;
    pack()
}

/// Packs the kpc and the site that have been built, and tries the archive.
pub fn pack() -> Result<()> {
    let name = format!("kilopascal-{}-{ARCH}-{OS}", env!("CARGO_PKG_VERSION"));
    let (kpc, folder) = (crate::target_folder().join("release/kpc"), crate::target_folder().join("package"));
    ensure!(kpc.is_file() && Path::new(site::FOLDER).is_dir(), "kpc or the site has not been built");
    let stage = tempfile::tempdir()?;
    let root = stage.path().join(&name);
    fs::create_dir_all(&root).and_then(|()| fs::create_dir_all(&folder))?;
    let manual =
        ["README.md", "CONTRIBUTING.md", "LICENSE", "docs"].into_iter().filter(|path| Path::new(path).exists());
    step::run("Copying kpc and its manual", 1, command("cp", &["-R"]).arg(kpc).args(manual).arg(&root))?;
    step::run("Copying the site", 1, command("cp", &["-R", site::FOLDER]).arg(root.join("site")))?;
    let archive = folder.join(format!("{name}.tar.gz"));
    step::run("Packing them", 5, command("tar", &["-czf"]).arg(&archive).arg("-C").arg(stage.path()).arg(&name))?;

    let elsewhere = tempfile::tempdir()?;
    step::run("Unpacking the archive", 1, command("tar", &["-xzf"]).arg(&archive).arg("-C").arg(elsewhere.path()))?;
    let kpc = elsewhere.path().join(name).join("kpc");
    try_compiler(&kpc)?;
    try_server(&kpc)?;
    println!("{}", archive.display());
    Ok(())
}

/// Installs the clone's last commit through its git URL.
pub fn try_install() -> Result<()> {
    let root = tempfile::tempdir()?;
    let url = format!("file://{}", env::current_dir()?.display());
    let commit = ask("git", &["rev-parse", "HEAD"]).context("this is not a git repository")?;
    let mut install = command("cargo", &["install", "--locked", "--git", &url, "--rev", &commit, "kpc", "--root"]);
    install.arg(root.path()).arg("--target-dir").arg(crate::target_folder().join("install"));
    step::run("Installing kpc with cargo", 60, &mut install)?;
    try_compiler(&root.path().join("bin/kpc"))
}

fn try_compiler(kpc: &Path) -> Result<()> {
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("answer.pas"), PROGRAM)?;
    fs::write(folder.path().join("answer.out"), "42\n")?;
    for arguments in [&["run", "answer.pas"][..], &["test", "--target", "both", "."]] {
        let mut trial = command(kpc, arguments);
        step::run(&format!("Trying `kpc {}`", arguments[0]), 2, trial.current_dir(&folder).env_remove("KPC_RTL"))?;
    }
    Ok(())
}

fn try_server(kpc: &Path) -> Result<()> {
    eprintln!("==> Trying `kpc serve`");
    let empty = tempfile::tempdir()?;
    let mut server = command(kpc, &["serve", "--port", "0"]).current_dir(&empty).stdout(Stdio::piped()).spawn()?;
    let page = front_page(&mut server);
    server.kill().and_then(|()| server.wait())?;
    ensure!(
        page?.ends_with(&fs::read_to_string(Path::new(site::FOLDER).join("index.html"))?),
        "it served another page"
    );
    Ok(())
}

fn front_page(server: &mut Child) -> Result<String> {
    let mut line = String::new();
    BufReader::new(server.stdout.as_mut().context("the server has no output")?).read_line(&mut line)?;
    let mut connection = TcpStream::connect(line.split('/').nth(2).context("the server gave no address")?)?;
    connection.write_all(b"GET / HTTP/1.0\r\n\r\n")?;
    let mut page = String::new();
    connection.read_to_string(&mut page)?;
    Ok(page)
}
