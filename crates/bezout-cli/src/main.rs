//! The `bezout` command: a thin front on `bezout-jobs`.

#![forbid(unsafe_code)]

mod arguments;
mod destination;
mod grammar;

use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use bezout_formats::{ReadOptions, Table, read_input};
use bezout_jobs::{Request, Stopwatch};

use crate::arguments::{Arguments, Format};
use crate::destination::Destination;

/// The exit status when the answer is no.
const NO: u8 = 1;
/// The exit status of an error, which is clap's too.
const ERROR: u8 = 2;

#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error(transparent)]
    Job(#[from] bezout::Error),
    #[error("cannot start the threads: {0}")]
    Threads(#[from] rayon::ThreadPoolBuildError),
    #[error("cannot write to {0}: {1}")]
    Output(Destination, io::Error),
}

#[global_allocator]
static ALLOCATOR: bezout_kernels::HugePages = bezout_kernels::HugePages;

fn main() -> ExitCode {
    run().unwrap_or_else(|failure| {
        tell(format_args!("error: {failure}"));
        ExitCode::from(ERROR)
    })
}

fn run() -> Result<ExitCode, Failure> {
    let matches = grammar::command_line(bezout::kernel_name()?).get_matches();
    let mut stopwatch = Stopwatch::start();
    let Arguments { command, inputs, options, format, destination, threads, time } = Arguments::new(&matches)?;
    let output_failure = |error| Failure::Output(destination.clone(), error);
    destination.check().map_err(output_failure)?;
    if let Some(threads) = threads {
        rayon::ThreadPoolBuilder::new().num_threads(threads).build_global()?;
    }

    let inputs = inputs.iter().enumerate().map(|(i, input)| read(input).map_err(|error| command.locate(i, error)));
    let inputs = inputs.collect::<Result<_, _>>()?;
    let report = command.run(Request { inputs, options }, &mut stopwatch)?;
    let written = destination.write(|out| match format {
        Format::Text => report.write_text(out),
        Format::Json => report.write_json(out),
    });
    written.map_err(output_failure)?;

    if time {
        tell(stopwatch);
    }
    Ok(if report.reason.is_some() { ExitCode::from(NO) } else { ExitCode::SUCCESS })
}

fn read(input: &str) -> bezout::Result<Table> {
    let table = read_input(input, &ReadOptions::default())?;
    table.notes().iter().for_each(|note| tell(format_args!("note: {note}")));
    Ok(table)
}

/// Like `eprintln!`, which would panic if standard error were closed.
fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
