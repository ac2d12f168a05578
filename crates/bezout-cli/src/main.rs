//! The `bezout` command: a thin front on `bezout-jobs`.

#![forbid(unsafe_code)]

mod arguments;
mod destination;
mod grammar;

use std::ffi::OsString;
use std::fmt::Display;
use std::io::{self, Write};
use std::process::ExitCode;

use bezout::{Integers, Ring};
use bezout_formats::{ReadOptions, Table, read_facets, read_input};
use bezout_jobs::{Command, Options, Request, Stopwatch};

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
    let matches =
        grammar::command_line(bezout::kernel_name()?).get_matches_from(std::env::args_os().map(shield_negative));
    let mut stopwatch = Stopwatch::start();
    let Arguments { command, inputs, options, format, destination, threads, time } = Arguments::new(&matches)?;
    let output_failure = |error| Failure::Output(destination.clone(), error);
    destination.check().map_err(output_failure)?;
    // Working on this thread too saves waking another for every parallel step.
    rayon::ThreadPoolBuilder::new().num_threads(threads.unwrap_or(0)).use_current_thread().build_global()?;

    let report = command.run(request(command, &inputs, options)?, &mut stopwatch)?;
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

/// Puts a space before an argument such as `-1:4` or `-2^8`, which clap would take for a flag.
fn shield_negative(argument: OsString) -> OsString {
    match argument.to_str().and_then(|text| text.strip_prefix('-')) {
        Some(rest) if rest.starts_with(|c: char| c.is_ascii_digit()) && rest.contains([':', '^']) => {
            format!(" -{rest}").into()
        }
        _ => argument,
    }
}

fn request(command: &Command, inputs: &[String], options: Options) -> bezout::Result<Request> {
    if command.takes_facets(&options) {
        let [input] = inputs else {
            return Err(bezout::Error::Argument(
                "facets come in one input: for boundary matrices, add --boundaries".into(),
            ));
        };
        return Ok(Request { inputs: Vec::new(), facets: Some(read_facets(input)?), options });
    }
    let inputs =
        inputs.iter().enumerate().map(|(i, input)| read(command, input).map_err(|error| command.locate(i, error)));
    Ok(Request { inputs: inputs.collect::<Result<_, _>>()?, facets: None, options })
}

fn read(command: &Command, input: &str) -> bezout::Result<Table> {
    if command.inputs.iter().all(|input| input.is_number) {
        let numbers = input.split(':').map(|text| Integers.parse(text)).collect::<bezout::Result<Vec<_>>>()?;
        return Table::from_integers(1, numbers.len(), numbers);
    }
    let table = read_input(input, &ReadOptions::default())?;
    table.notes().iter().for_each(|note| tell(format_args!("note: {note}")));
    Ok(table)
}

/// Like `eprintln!`, which would panic if standard error were closed.
fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
