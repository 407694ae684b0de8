//! The Kilopascal command line.

fn main() {}
