//! `kpc`, the Kilopascal command line: reads the arguments, and runs a command so that no failure goes unexplained.

mod arguments;
mod commands;
mod compiler;
mod diagnostics;
mod exit_code;
mod files;
mod format;
mod fpc;
mod host;
mod linker;
mod links;
mod lsp;
mod make;
mod output;
mod string_file;
mod target;
mod testing;
mod tools;
mod words;

use anyhow::Result;
use clap::{CommandFactory, Parser};

use arguments::{Command, CommandLine};
use exit_code::{COMPILE_ERROR, INTERNAL_ERROR};
use fpc::{CompilerOptions, lazarus};

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// For the compiler's recursion and for that of wasm programs. Only the part in use takes memory.
const STACK_SIZE: usize = host::wasm::STACK_SIZE + (64 << 20);

fn main() {
    std::panic::set_hook(Box::new(report_panic));
    let work = || dispatch().unwrap_or_else(fail);
    let code = match std::thread::Builder::new().stack_size(STACK_SIZE).spawn(work) {
        Ok(worker) => worker.join().unwrap_or(INTERNAL_ERROR),
        Err(error) => fail(anyhow::Error::from(error).context("cannot reserve a stack")),
    };
    std::process::exit(code);
}

fn dispatch() -> Result<i32> {
    let words = words::split(std::env::args_os());
    let compiler_words =
        if words.reads_configuration() { fpc::expand(&words.compiler)? } else { words.compiler.clone() };
    let mut options = CompilerOptions::parse(&compiler_words)?;
    if !options.answers.is_empty() {
        output::print(options.answers.join(" ") + "\n");
        return Ok(0);
    }
    let CommandLine { mut command, build_mode } = CommandLine::parse_from(words.own);
    if let Some(file) = command.file_mut().filter(|file| lazarus::is_project(file)) {
        let project = lazarus::read(file, build_mode.as_deref())?;
        let all = fpc::expand(&[project.options, words.compiler.clone()].concat())?;
        (*file, options) =
            (project.main, CompilerOptions { project: project.outputs, ..CompilerOptions::parse(&all)? });
    }
    match command {
        Command::Run(arguments) => commands::run(arguments, options, &words.compiler),
        Command::Build(arguments) => commands::build(&arguments, options, words.as_fpc),
        Command::Check(arguments) => commands::check(&arguments, options),
        Command::Test(arguments) => testing::run(&arguments, &compiler_words, &words.compiler),
        Command::Fmt(arguments) => format::run(&arguments),
        Command::Lsp(arguments) => lsp::run(&arguments, options),
        Command::Make(arguments) => make::run(&arguments),
        Command::Fpcmake(arguments) => make::makefile::run(&arguments),
        Command::Ppudump(arguments) => tools::ppudump::run(&arguments),
        Command::Rstconv(arguments) => tools::rstconv::run(&arguments),
        Command::Share(arguments) => tools::share::run(arguments, &options),
        Command::Serve(arguments) => tools::serve::run(&arguments),
        Command::Completions(arguments) => Ok(tools::completions::run(&arguments, CommandLine::command())),
        Command::BuildRtl(arguments) => commands::build_rtl(&arguments),
        Command::Guest(arguments) => links::guest::run(arguments),
        Command::Builder => links::builder::run(),
    }
}

fn fail(error: anyhow::Error) -> i32 {
    output::error(format_args!("{error:#}"));
    COMPILE_ERROR
}

fn report_panic(panic: &std::panic::PanicHookInfo) {
    let message = panic.payload_as_str().unwrap_or("a panic without a message");
    let place = panic.location().map(|place| format!(" (at {place})")).unwrap_or_default();
    output::error(format_args!(
        "internal error: {message}{place}\nThis is a fault in Kilopascal, not in your program."
    ));
    let trace = std::backtrace::Backtrace::capture();
    if trace.status() == std::backtrace::BacktraceStatus::Captured {
        output::eprint(trace.to_string());
    }
}
