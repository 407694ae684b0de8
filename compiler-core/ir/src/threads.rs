//! Spreads work on functions over threads, where the host has any. Results never depend on how many it has.

use std::sync::{LazyLock, Mutex};
use std::thread;

/// Fewer instructions than this are not worth a thread.
const SHARE: usize = 5_000;

/// How many threads should work on this many instructions.
pub fn threads_for(instructions: usize) -> usize {
    static AVAILABLE: LazyLock<usize> = LazyLock::new(|| thread::available_parallelism().map_or(1, usize::from));
    if instructions < 2 * SHARE { 1 } else { AVAILABLE.min(instructions / SHARE) }
}

/// Does `job` for each item, on up to `threads` threads.
pub fn share_out<T>(items: impl Iterator<Item = T> + Send, threads: usize, job: impl Fn(T) + Sync) {
    if threads == 1 {
        return items.for_each(job);
    }
    let items = Mutex::new(items);
    let work = || std::iter::from_fn(|| items.lock().ok()?.next()).for_each(&job);
    thread::scope(|scope| {
        // Whatever a thread that could not start would have done, this one does.
        (1..threads).for_each(|_| _ = thread::Builder::new().spawn_scoped(scope, work));
        work();
    });
}
