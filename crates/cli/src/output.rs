//! Results to stdout, complaints to stderr, and the exit status.

use std::fmt::Display;
use std::io::{self, BufWriter, Write};

use puzzlescope_solver::{Text, plain};

/// The exit status. Of several, the greatest counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    Done,
    NotSolved,
    BadInput,
}

impl Status {
    pub(crate) fn of(is_solved: bool) -> Self {
        if is_solved { Self::Done } else { Self::NotSolved }
    }
}

/// Why a command ends early.
pub(crate) enum Failure {
    Refused(String),
    /// Whoever read the output has all they want.
    PipeClosed,
}

impl From<Text> for Failure {
    fn from(text: Text) -> Self {
        Self::Refused(text.to_string())
    }
}

/// `println!` panics on a closed pipe; this does not.
pub(crate) fn print(text: impl Display) -> Result<(), Failure> {
    stream(|out| write!(out, "{text}"))
}

/// For output that is too long to be held first.
pub(crate) fn stream(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<(), Failure> {
    let mut stdout = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    write(&mut stdout).and_then(|()| stdout.flush()).map_err(|error| match error.kind() {
        io::ErrorKind::BrokenPipe => Failure::PipeClosed,
        _ => Failure::Refused(format!("cannot write the output: {error}")),
    })
}

pub(crate) fn note(message: impl Display) {
    // There is nowhere left to report a failure to report.
    let _ = writeln!(io::stderr(), "{message}");
}

pub(crate) fn remark(message: &str) {
    note(format_args!("note: {}", plain(message)));
}

pub(crate) fn complain(message: &str) {
    note(format_args!("error: {}", plain(message)));
}
