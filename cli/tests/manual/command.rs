//! The commands in a block, and what may be run of them.

use kp_manual::CodeBlock;

/// These work on local files, and end by themselves.
const LOCAL_TOOLS: [&str; 21] = [
    "kpc", "cat", "cc", "cd", "cp", "diff", "echo", "export", "grep", "head", "ls", "make", "mkdir", "msgfmt", "mv",
    "printf", "source", "tail", "touch", "unzip", "wc",
];
const ANYTHING: &str = "...";

pub struct Command {
    pub line: String,
    /// In a transcript. Elsewhere the command has to succeed.
    pub output: Option<String>,
}

pub fn commands(block: &CodeBlock) -> Vec<Command> {
    let text = block.text.replace("\\\n", "");
    if text.starts_with("$ ") {
        let transcript = format!("\n{text}");
        let command = |part: &str| {
            let (line, output) = part.split_once('\n').unwrap_or((part, ""));
            Command { line: line.into(), output: Some(output.into()) }
        };
        return transcript.split("\n$ ").skip(1).map(command).collect();
    }
    let is_shell = matches!(block.language.as_str(), "sh" | "bash" | "shell");
    let lines = text.lines().map(str::trim).filter(|line| is_shell && !line.is_empty() && !line.starts_with('#'));
    lines.map(|line| Command { line: line.into(), output: None }).collect()
}

impl Command {
    /// The words of each program in the line, without the variables that are set for it.
    pub fn programs(&self) -> Vec<Vec<&str>> {
        let line = self.line.split(" #").next().unwrap_or_default();
        let words: Vec<_> = line.split_whitespace().collect();
        let programs = words.split(|word| ["|", "&&", "||", ";"].contains(word));
        let named =
            programs.map(|words| words.iter().copied().skip_while(|word| word.contains('=')).collect::<Vec<_>>());
        named.filter(|words| !words.is_empty()).collect()
    }

    pub fn can_run(&self) -> bool {
        self.programs().iter().all(|words| match words[..] {
            ["kpc", "serve" | "lsp", ..] => false,
            _ => LOCAL_TOOLS.contains(&words[0]) || words[0].starts_with("./"),
        })
    }

    pub fn is_satisfied_by(&self, succeeded: bool, printed: &str) -> bool {
        self.output.as_ref().map_or(succeeded, |expected| matches(expected.trim_end(), printed.trim_end()))
    }
}

fn matches(pattern: &str, text: &str) -> bool {
    let Some((start, rest)) = pattern.split_once(ANYTHING) else { return pattern == text };
    // On a line of its own, it may stand for no line at all.
    let Some(text) = text.strip_prefix(start.strip_suffix('\n').unwrap_or(start)) else { return false };
    (0..=text.len()).any(|skipped| text.get(skipped..).is_some_and(|text| matches(rest, text)))
}
