//! From the lines that the user has marked to the statements at which the program stops.

use crate::protocol::Breakpoints;
use crate::tables::Tables;

/// Tells for each statement whether it has a breakpoint. A line stands for the first statement that starts on it, or
/// else for the one that runs on over it, or else for the next in the same routine.
pub fn resolve(tables: &Tables, breakpoints: &Breakpoints) -> Vec<bool> {
    let mut marked = vec![false; tables.statements.len()];
    for (path, name) in tables.paths.iter().enumerate() {
        for &line in breakpoints.get(name).into_iter().flatten() {
            let routines = tables.routines.iter().filter(|routine| routine.path == path).map(|routine| routine.lines);
            let last_line = routines.filter(|&(first, _)| first <= line).map(|(_, last)| last).max().unwrap_or(0);
            let statements = tables.statements.iter().enumerate().filter(|(_, it)| it.path == path);
            let candidates = statements.filter(|(_, it)| it.end.0 >= line && it.start.0 <= last_line.max(line));
            if let Some((index, _)) = candidates.min_by_key(|(_, it)| (it.start.0 != line, it.start)) {
                marked[index] = true;
            }
        }
    }
    marked
}
