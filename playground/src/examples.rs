//! The Examples menu. The programs are in `examples/`, where the tests find them with their expected output.

use kp_workspace::{File, Workspace};

pub struct Example {
    pub title: &'static str,
    pub summary: &'static str,
    /// Names and texts, the main file first.
    files: &'static [(&'static str, &'static str)],
}

macro_rules! example {
    ($title:literal, $summary:literal, $($file:literal),+) => {
        Example { title: $title, summary: $summary, files: &[$(($file, include_str!(concat!("../examples/", $file)))),+] }
    };
}

const HELLO: Example = example!("Hello", "The first program", "hello.pas");

pub const GROUPS: [(&str, &[Example]); 4] = [
    (
        "First steps",
        &[
            HELLO,
            example!("Guess the number", "ReadLn, loops and conditions", "guess.pas"),
            example!("Primes", "Arrays and the sieve of Eratosthenes", "primes.pas"),
            example!("Towers of Hanoi", "Recursion", "hanoi.pas"),
            example!("Timetable", "Enumerations, sets and records", "timetable.pas"),
            example!("Text files", "Writing a file and reading it back", "textfiles.pas"),
        ],
    ),
    (
        "Algorithms",
        &[
            example!("Search tree", "Pointers, New and Dispose", "searchtree.pas"),
            example!("Quicksort", "Dynamic arrays and procedural types", "quicksort.pas"),
            example!("Eight queens", "Backtracking with nested routines", "queens.pas"),
            example!("Calculator", "A recursive descent parser", "calculator.pas"),
            example!("Digits of pi", "A spigot in whole numbers", "pidigits.pas"),
        ],
    ),
    (
        "Object Pascal",
        &[
            example!("Shapes", "Classes, properties and virtual methods", "shapes.pas"),
            example!("Exceptions", "try, except and finally", "exceptions.pas"),
            example!("Interfaces", "Observers with counted references", "interfaces.pas"),
            example!("Generics", "A stack of your own, and TDictionary", "generics.pas"),
            example!("Fractions", "A unit with operators", "harmonic.pas", "fractions.pp"),
            example!("Unit tests", "An FPCUnit suite", "unittests.pas", "fractions.pp"),
        ],
    ),
    (
        "Screen and graphics",
        &[
            example!("Snake", "A Crt game for the arrow keys", "snake.pas"),
            example!("Game of Life", "Crt animation", "life.pas"),
            example!("Landscape", "Shapes, fills and text with Graph", "landscape.pas"),
            example!("Mandelbrot set", "Pixel by pixel with Graph", "mandelbrot.pas"),
        ],
    ),
];

impl Example {
    pub fn workspace(&self) -> Workspace {
        let files: Vec<File> = self.files.iter().map(|&(name, text)| File::new(name, text)).collect();
        Workspace { files: files.clone(), ..Workspace::new(files[0].clone()) }
    }
}

/// What a first visit shows.
pub fn first_program() -> Workspace {
    Workspace::new(File::new("main.pas", HELLO.files[0].1))
}

pub fn empty_program() -> Workspace {
    Workspace::new(File::new("main.pas", "program Untitled;\n\nbegin\n  \nend.\n"))
}
