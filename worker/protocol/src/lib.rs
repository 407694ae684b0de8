//! The messages between the playground and its compiling worker.
