//! The heap, the interpreter, natives and checkpoints.
