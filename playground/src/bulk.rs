//! Spares the compiler a project's pictures and documents, which would otherwise be copied to it at every key.

use kp_protocol::NamedBytes;
use kp_workspace::File;

const MOST_SMALL_BYTES: usize = 32 << 10;

/// Whether a file is large, and by its name not Pascal.
pub fn is_bulk(file: &File) -> bool {
    file.content.len() > MOST_SMALL_BYTES && !file.is_pascal()
}

/// The files for a question about `path`. Bulk is sent empty, unless a directive such as `{$I}` may name it.
pub fn lightened(files: &[File], path: &str) -> Vec<NamedBytes> {
    let mut directives = None;
    let lighten = |file: &File| {
        if !is_bulk(file) || file.name == path || is_named(file, directives.get_or_insert_with(|| directives_in(files)))
        {
            return file.into();
        }
        NamedBytes { name: file.name.clone(), bytes: Vec::new() }
    };
    files.iter().map(lighten).collect()
}

/// By its name, to which the compiler may have added the extension, or as in `{$R *.res}`.
fn is_named(file: &File, directives: &str) -> bool {
    let name = file.base_name().to_lowercase();
    let (stem, extension) = name.rsplit_once('.').unwrap_or((&name, ""));
    directives.contains(stem) || directives.contains(&format!("*.{extension}"))
}

/// What follows each `$I`, `$L` and `$R` on its line, in small letters.
fn directives_in(files: &[File]) -> String {
    let sources = files.iter().filter(|file| !is_bulk(file));
    let after_dollars = sources.flat_map(|file| file.content.split(|&byte| byte == b'$').skip(1));
    let naming_files = after_dollars.filter(|text| text.first().is_some_and(|letter| b"IiLlRr".contains(letter)));
    let lines = naming_files.filter_map(|text| text.split(|&byte| byte == b'\n').next());
    lines.map(|line| String::from_utf8_lossy(line).to_lowercase()).collect()
}
