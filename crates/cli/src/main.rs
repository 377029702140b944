//! The `puzzlescope` command.

mod arguments;
mod commands;
mod helpers;
mod hints;
mod input;
mod jobs;
mod language;
mod memory;
mod output;
mod screenshot;
mod watch;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command};
use output::{Failure, Status};

fn main() -> ExitCode {
    let status = run(Arguments::parse()).unwrap_or_else(|failure| match failure {
        Failure::PipeClosed => Status::Done,
        Failure::Refused(message) => {
            output::complain(&message);
            Status::BadInput
        }
    });
    ExitCode::from(status as u8)
}

fn run(arguments: Arguments) -> Result<Status, Failure> {
    if arguments.bom {
        output::print('\u{feff}')?;
    }
    match arguments.command {
        Command::Solve(arguments) => commands::solve::run(&arguments),
        Command::Trace(arguments) => commands::trace::run(&arguments),
        Command::Compare(arguments) => commands::compare::run(&arguments),
        Command::Generate(arguments) => commands::generate::run(&arguments),
        Command::Verify(arguments) => commands::verify::run(&arguments),
        Command::Read(arguments) => commands::read::run(&arguments),
        Command::Link(arguments) => commands::link::run(&arguments),
        Command::List(arguments) => commands::list::run(&arguments),
    }
}
