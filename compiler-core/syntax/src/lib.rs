//! Scanner, directives and parser.
