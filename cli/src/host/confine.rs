//! Shuts a native program in, as far as Linux lets an ordinary user: Landlock for files and other processes, and seccomp
//! for what Landlock does not cover.

use std::fs::File;
use std::io;
use std::os::fd::AsFd;
use std::path::{Path, PathBuf};

use anyhow::Result;

use super::os;
use crate::output;

/// Confines this thread, and the `program` that it goes on to execute, to `folders`, with no network.
pub fn confine(program: &Path, folders: &[PathBuf], largest_file: u64) -> Result<()> {
    if !restrict(program, folders)? {
        output::eprint("Warning: this system lacks Landlock, so a native program can reach your files\n");
    }
    // The limit would also cut off output that the user has sent to a file.
    let is_file = |stream: &dyn AsFd| {
        stream.as_fd().try_clone_to_owned().and_then(|it| File::from(it).metadata()).is_ok_and(|it| it.is_file())
    };
    if !is_file(&io::stdout()) && !is_file(&io::stderr()) {
        os::limit_file_size(largest_file);
    }
    Ok(())
}

/// Whether the kernel enforces the rules for files.
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
fn restrict(program: &Path, folders: &[PathBuf]) -> Result<bool> {
    use landlock::path_beneath_rules as rules;
    use landlock::{ABI, Access, AccessFs, Ruleset, RulesetAttr, RulesetCreatedAttr, RulesetStatus, Scope};
    use seccompiler::{BpfProgram, SeccompAction, SeccompFilter, TargetArch};

    const REFUSED_CALLS: [i64; 11] = [
        libc::SYS_socket,
        libc::SYS_io_uring_setup,
        libc::SYS_fork,
        libc::SYS_vfork,
        libc::SYS_chmod,
        libc::SYS_fchmodat,
        libc::SYS_fchmodat2,
        libc::SYS_chown,
        libc::SYS_lchown,
        libc::SYS_fchownat,
        libc::SYS_setxattr,
    ];
    let everything = AccessFs::from_all(ABI::V6);
    let status = Ruleset::default()
        .handle_access(everything)?
        .scope(Scope::from_all(ABI::V6))?
        .create()?
        .add_rules(rules(folders, everything & !AccessFs::Execute))?
        .add_rules(rules([program], AccessFs::Execute | AccessFs::ReadFile))?
        .add_rules(rules(["/etc/localtime"], AccessFs::ReadFile))?
        .restrict_self()?;
    let (calls, refusal) = (REFUSED_CALLS.map(|call| (call, Vec::new())), SeccompAction::Errno(libc::EPERM as u32));
    let filter = SeccompFilter::new(calls.into(), SeccompAction::Allow, refusal, TargetArch::x86_64)?;
    seccompiler::apply_filter(&BpfProgram::try_from(filter)?)?;
    Ok(status.ruleset != RulesetStatus::NotEnforced)
}

#[cfg(not(all(target_os = "linux", target_arch = "x86_64")))]
fn restrict(_program: &Path, _folders: &[PathBuf]) -> Result<bool> {
    Ok(false)
}
