//! Switches the terminal between lines and single keys for a running program, and puts it back afterwards.

use std::sync::OnceLock;

use super::os;

/// The signals by which a user or a shell ends a program.
pub const ENDING_SIGNALS: [i32; 4] = [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGQUIT];

/// A static, because signal handlers read it.
static ORIGINAL: OnceLock<Option<libc::termios>> = OnceLock::new();

/// Restores the terminal when dropped.
pub struct Guard(());

impl Guard {
    /// Records the present settings.
    pub fn new() -> Self {
        ORIGINAL.get_or_init(os::terminal_settings);
        Guard(())
    }
}

impl Drop for Guard {
    fn drop(&mut self) {
        restore();
    }
}

/// Delivers keys at once and without echo, with Enter as a carriage return. Ctrl+C still works.
pub fn read_single_keys() {
    let Some(&Some(mut settings)) = ORIGINAL.get() else { return };
    settings.c_lflag &= !(libc::ICANON | libc::ECHO);
    settings.c_iflag &= !libc::ICRNL;
    settings.c_cc[libc::VMIN] = 1;
    settings.c_cc[libc::VTIME] = 0;
    os::set_terminal_settings(&settings);
}

/// Goes back to the recorded settings.
pub fn restore() {
    // Setting them needlessly would suspend a job that runs in the background.
    if let (Some(Some(original)), Some(present)) = (ORIGINAL.get(), os::terminal_settings())
        && (original.c_lflag, original.c_iflag, original.c_oflag) != (present.c_lflag, present.c_iflag, present.c_oflag)
    {
        os::set_terminal_settings(original);
    }
}

/// Restores the terminal before a signal ends this process.
pub fn restore_on_signals() {
    extern "C" fn restore_and_die(signal: i32) {
        restore();
        os::die_of(signal);
    }
    // Rust ignores a broken pipe, but a program ends on one, as it does natively.
    os::reset_signal(libc::SIGPIPE);
    for signal in ENDING_SIGNALS.into_iter().chain([libc::SIGPIPE]) {
        os::on_signal(signal, restore_and_die);
    }
}
