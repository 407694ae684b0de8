//! Runs a WASI preview 1 module under wasmtime.
//!
//! Modules ask for nothing beyond WASI. What WASI lacks reaches them in environment variables, and they ask for
//! single keys by setting the `SYNC` flag on standard input, which other hosts refuse without harm.

use std::ffi::OsString;
use std::fs::File;
use std::io::{self, IsTerminal};
use std::os::fd::AsFd;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result};
use kp_core::ir::fault;
use wasmtime::{Config, Engine, Instance, Linker, Store, StoreLimits, StoreLimitsBuilder, Trap};
use wasmtime_wasi::cli::{InputFile, OutputFile};
use wasmtime_wasi::p1::WasiP1Ctx;
use wasmtime_wasi::{FsPerms, WasiCtxBuilder};

use super::launch::{Launch, report_timeout};
use super::quota::{self, Quota};
use super::{code_cache, os, terminal};
use crate::exit_code::TIMED_OUT;
use crate::output;

/// For the engine's frames. A module reports its own stack overflow well before this is used up.
pub const STACK_SIZE: usize = 512 << 20;

const WASI: &str = "wasi_snapshot_preview1";
const FDFLAGS_SYNC: u32 = 16;
const ERRNO_NOTSUP: u32 = 58;
/// Added to an error's number, this tells a module's `kp_fail` that its handlers have gone with the trap.
const AFTER_TRAP: u32 = 0x1_0000;
const UNCAUGHT_EXCEPTION: i32 = 217;

struct Host {
    wasi: WasiP1Ctx,
    limits: StoreLimits,
}

/// What a module sees of this machine.
pub struct World {
    /// The name that it knows the current folder by.
    pub folder: String,
    pub variables: Vec<(String, String)>,
    /// How much the current folder may hold.
    pub quota: Option<Quota>,
}

impl World {
    /// For the user's own programs: the real name of the folder, and the whole environment.
    fn of_user() -> Result<World> {
        let folder = std::env::current_dir().context("cannot find the current folder")?.to_string_lossy().into_owned();
        let text = |text: OsString| text.to_string_lossy().into_owned();
        let mut ours = vec![
            ("PWD", folder.clone()),
            ("KP_UTC_OFFSET", os::utc_offset().to_string()),
            ("KP_PID", std::process::id().to_string()),
        ];
        if let Some((columns, lines)) = os::terminal_size() {
            ours.extend([("COLUMNS", columns.to_string()), ("LINES", lines.to_string())]);
        }
        let inherited = std::env::vars_os().filter(|(name, _)| ours.iter().all(|(our, _)| name != our));
        let mut variables: Vec<_> = inherited.map(|(name, value)| (text(name), text(value))).collect();
        variables.extend(ours.into_iter().map(|(name, value)| (name.to_owned(), value)));
        Ok(World { folder, variables, quota: None })
    }
}

/// How `proc_exit` leaves the module. wasmtime's own refuses codes above 125, which run-time errors have.
#[derive(Debug)]
struct Exit(i32);

impl std::fmt::Display for Exit {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "exit code {}", self.0)
    }
}

impl std::error::Error for Exit {}

/// wasmtime has an error type of its own.
fn plain(error: wasmtime::Error) -> anyhow::Error {
    anyhow::anyhow!("{error:#}")
}

/// Runs the module `bytes` with this process's standard streams and gives its exit code.
pub fn run(bytes: &[u8], launch: &Launch) -> Result<i32> {
    run_in(World::of_user()?, bytes, launch)
}

pub fn run_in(world: World, bytes: &[u8], launch: &Launch) -> Result<i32> {
    let engine = Engine::new(&config()).map_err(plain)?;
    let module = code_cache::module(&engine, bytes).map_err(plain).context("the module is not valid")?;
    let memory = launch.limits.memory.and_then(|bytes| usize::try_from(bytes).ok()).unwrap_or(usize::MAX);
    let host =
        Host { wasi: wasi_context(&world, launch)?, limits: StoreLimitsBuilder::new().memory_size(memory).build() };
    let mut store = Store::new(&engine, host);
    store.limiter(|host| &mut host.limits);

    let _terminal = terminal::Guard::new();
    terminal::restore_on_signals();
    launch.limits.time.into_iter().for_each(exit_after);
    let instance = linker(&engine, world.quota).and_then(|linker| linker.instantiate(&mut store, &module));
    let instance = instance.map_err(plain).context("cannot start the program")?;
    let start = instance.get_typed_func::<(), ()>(&mut store, "_start").map_err(plain)?;
    Ok(match start.call(&mut store, ()) {
        Ok(()) => 0,
        Err(error) => exit_code(error, &instance, &mut store),
    })
}

fn config() -> Config {
    let mut config = Config::new();
    config.wasm_branch_hinting(true);
    config.wasm_exceptions(true).max_wasm_stack(STACK_SIZE).async_stack_size(STACK_SIZE);
    // Programs make their own traces, and run once: none of these would repay its start-up time.
    config.wasm_backtrace_max_frames(None).generate_address_map(false).native_unwind_info(false);
    config.debug_symbols(false).memory_init_cow(false);
    config
}

fn linker(engine: &Engine, quota: Option<Quota>) -> wasmtime::Result<Linker<Host>> {
    let mut linker = Linker::new(engine);
    wasmtime_wasi::p1::add_to_linker_sync(&mut linker, |host: &mut Host| &mut host.wasi)?;
    linker.allow_shadowing(true);
    linker.func_wrap(WASI, "proc_exit", |code: i32| -> wasmtime::Result<()> { Err(Exit(code).into()) })?;
    linker.func_wrap(WASI, "fd_fdstat_set_flags", |descriptor: u32, flags: u32| {
        match (descriptor, flags) {
            (0, FDFLAGS_SYNC) => terminal::read_single_keys(),
            (0, 0) => terminal::restore(),
            _ => return ERRNO_NOTSUP,
        }
        0
    })?;
    if let Some(quota) = quota {
        quota::enforce(quota, &mut linker, |host| &mut host.wasi)?;
    }
    Ok(linker)
}

fn wasi_context(world: &World, launch: &Launch) -> Result<WasiP1Ctx> {
    let mut wasi = WasiCtxBuilder::new();
    wasi.allow_blocking_current_thread(true).arg(launch.path.to_string_lossy()).args(&launch.arguments);
    connect_streams(&mut wasi);

    let others =
        launch.folders.iter().map(|it| (it.as_path(), kp_core::join_path(&world.folder, &it.to_string_lossy())));
    for (folder, name) in [(Path::new("."), world.folder.clone())].into_iter().chain(others) {
        let granted = wasi.preopened_dir(folder, name, FsPerms::ReadWrite).map_err(plain);
        granted.with_context(|| format!("cannot open the folder {}", folder.display()))?;
    }
    Ok(wasi.envs(&world.variables).build_p1())
}

/// wasmtime's own standard input goes through another thread, and its output through a line buffer. Only terminals
/// and pipes to read from need that.
fn connect_streams(wasi: &mut WasiCtxBuilder) {
    let duplicate = |stream: &dyn AsFd| stream.as_fd().try_clone_to_owned().ok().map(File::from);
    wasi.inherit_stdio();
    if let Some(file) = duplicate(&io::stdin()).filter(|file| file.metadata().is_ok_and(|it| it.is_file())) {
        wasi.stdin(InputFile::new(file));
    }
    if let Some(file) = duplicate(&io::stdout()).filter(|file| !file.is_terminal()) {
        wasi.stdout(OutputFile::new(file));
    }
}

/// Ends the whole process, which costs the running code nothing and stops a blocked read too.
fn exit_after(limit: Duration) {
    std::thread::spawn(move || {
        std::thread::sleep(limit);
        terminal::restore();
        report_timeout(limit);
        std::process::exit(TIMED_OUT);
    });
}

/// Turns a trap into the run-time error that a native program would have met.
fn exit_code(error: wasmtime::Error, instance: &Instance, store: &mut Store<Host>) -> i32 {
    let requested = |error: &wasmtime::Error| error.downcast_ref::<Exit>().map(|exit| exit.0);
    if let Some(code) = requested(&error) {
        return code;
    }
    let (code, what) = match error.downcast_ref::<Trap>() {
        Some(Trap::StackOverflow) => (fault::STACK_OVERFLOW, "stack overflow"),
        Some(Trap::IntegerDivisionByZero | Trap::IntegerOverflow) => (fault::DIVISION_BY_ZERO, "division by zero"),
        None if error.is::<wasmtime::ThrownException>() => return UNCAUGHT_EXCEPTION,
        // A WASI call that is given a wild pointer fails with an error that is no trap.
        _ => (fault::ACCESS, "access violation"),
    };
    // The program's own report comes with its buffered output and runs its exit procedures.
    let fail = instance.get_typed_func::<u32, ()>(&mut *store, "kp_fail");
    let reported = fail.and_then(|fail| fail.call(store, AFTER_TRAP + u32::from(code)));
    reported.err().as_ref().and_then(requested).unwrap_or_else(|| {
        output::eprint(format!("Runtime error {code}: {what}\n"));
        code.into()
    })
}
