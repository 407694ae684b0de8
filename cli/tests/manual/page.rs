//! Takes the blocks of one page in order, in a scratch folder.

use std::path::{Path, PathBuf};
use std::process::{self, Stdio};
use std::{env, fs};

use kp_manual::{CodeBlock, Source};

use crate::command::{Command, commands};
use crate::unrun;

const NO_RUN: &str = "no-run";
const SECONDS_FOR_A_BLOCK: &str = "300";

pub fn failures(source: &Source) -> Vec<String> {
    let (blocks, scratch) = (source.code_blocks(), Scratch::new());
    let outcomes = blocks.iter().enumerate().map(|(index, block)| {
        scratch.take(block, &blocks[index + 1..]).map_err(|why| format!("{}:{}: {why}", source.path, block.line))
    });
    outcomes.filter_map(Result::err).collect()
}

/// Has the folder `work` for the examples, and is their home folder and the place to install to.
struct Scratch(tempfile::TempDir);

impl Scratch {
    fn new() -> Scratch {
        let scratch = Scratch(tempfile::tempdir().unwrap());
        let files = crate::repository().join("cli/tests/manual/files");
        assert!(process::Command::new("cp").arg("-R").arg(files).arg(scratch.work()).status().unwrap().success());
        scratch
    }

    fn work(&self) -> PathBuf {
        self.0.path().join("work")
    }

    fn save(&self, name: &str, text: &str) {
        let path = self.work().join(name);
        fs::create_dir_all(path.parent().unwrap()).and_then(|()| fs::write(path, text)).unwrap();
    }

    fn take(&self, block: &CodeBlock, later: &[CodeBlock]) -> Result<(), String> {
        let is_run = block.label.as_deref() != Some(NO_RUN);
        let file = block.label.as_deref().filter(|_| is_run);
        if is_run && block.language == "pascal" {
            return self.pascal(file, &block.text, later);
        }
        if let Some(name) = file {
            self.save(name, &block.text);
            return Ok(());
        }
        let (run, unrun): (Vec<_>, Vec<_>) = commands(block).into_iter().partition(|it| is_run && it.can_run());
        unrun.iter().try_for_each(|command| unrun::check(command, is_run))?;
        self.run(&run)
    }

    fn pascal(&self, file: Option<&str>, text: &str, later: &[CodeBlock]) -> Result<(), String> {
        let kpc = |words: String| self.run(&[Command { line: format!("kpc {words}"), output: None }]);
        if !text.lines().any(|line| line.split("//").next().unwrap_or_default().trim_end().ends_with("end.")) {
            if let Some(include) = file {
                self.save(include, text);
                return Ok(());
            }
            let compile = |program: String| {
                self.save("fragment.pas", &program);
                kpc("check -Mobjfpc -Sh fragment.pas".into())
            };
            return compile(format!("{text}begin end."))
                .or_else(|why| compile(format!("begin {text} end.")).or(Err(why)));
        }
        let heading = text.lines().find_map(|line| match line.split([' ', ';', '(']).collect::<Vec<_>>()[..] {
            [kind @ ("program" | "unit" | "library"), name, ..] => Some((kind, name.to_lowercase())),
            _ => None,
        });
        let (kind, name) = heading.unwrap_or(("program", "example".into()));
        let name = file.map_or(name + ".pas", str::to_owned);
        self.save(&name, text);
        let mut later = later.iter().filter(|block| block.label.is_none()).flat_map(commands);
        match kind {
            _ if later.any(|command| command.can_run() && command.line.contains(&name)) => Ok(()),
            "program" => kpc(format!("test {name}")),
            _ => kpc(format!("check {name}")),
        }
    }

    /// The commands share one shell, so that `cd` and variables hold to the end of the block.
    fn run(&self, commands: &[Command]) -> Result<(), String> {
        if commands.is_empty() {
            return Ok(());
        }
        let logs = tempfile::tempdir().unwrap();
        let logged = commands.iter().enumerate().map(|(index, Command { line, .. })| {
            format!("{{ {line}\n}} >$0/{index}.out 2>&1; status=$?; echo $status >$0/{index}.status; (exit $status)\n")
        });
        let (kpc, search_path) = (Path::new(env!("CARGO_BIN_EXE_kpc")), env::var("PATH").unwrap_or_default());
        let mut shell = process::Command::new("timeout");
        shell.args([SECONDS_FOR_A_BLOCK, "bash", "-o", "pipefail", "-c", &logged.collect::<String>()]).arg(logs.path());
        shell.env_clear().env("PATH", format!("{}:{search_path}", kpc.parent().unwrap().display()));
        shell
            .env("HOME", self.0.path())
            .env("DESTDIR", self.0.path())
            .envs(env::var("KPC_RTL").map(|it| ("KPC_RTL", it)));
        let shell = shell.current_dir(self.work()).stdin(Stdio::null()).output().unwrap();
        for (index, command) in commands.iter().enumerate() {
            let read = |kind| fs::read(logs.path().join(format!("{index}.{kind}"))).unwrap_or_default();
            let (status, printed) = (read("status"), [read("out"), shell.stderr.clone()].concat());
            let printed = String::from_utf8_lossy(&printed);
            if status.is_empty() || !command.is_satisfied_by(status == b"0\n", &printed) {
                let wanted = command.output.as_ref().map_or("success".into(), |output| format!("\n{output}"));
                return Err(format!("$ {}\n{printed}-- expected: {wanted}", command.line));
            }
        }
        Ok(())
    }
}
