//! The `bezout` command: a thin front on `bezout-jobs`. It is a library so that the Python package can bring it along.

#![forbid(unsafe_code)]

mod arguments;
mod destination;
mod grammar;
mod manual;
mod progress;

use std::ffi::OsString;
use std::fmt::Display;
use std::io::{self, Write};

use bezout_jobs::{Report, Stopwatch};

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

/// Runs a command line, the program's name first, and gives the exit status. It is for one call in a process.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    run(arguments.into_iter().map(shield_negative).collect()).unwrap_or_else(|failure| {
        tell(format_args!("error: {failure}"));
        ERROR
    })
}

fn run(arguments: Vec<OsString>) -> Result<u8, Failure> {
    let kernel = bezout::kernel_name()?;
    let matches = grammar::command_line(kernel).get_matches_from(arguments);
    if let Some(page) = manual::requested(&matches, kernel) {
        return Destination::StandardOutput.write(|out| out.write_all(&page)).map(|()| 0);
    }
    let mut stopwatch = Stopwatch::start();
    let Arguments { command, inputs, options, format, destination, attachments, threads, time } =
        Arguments::new(&matches)?;
    Destination::check_all(attachments.iter().map(|attachment| &attachment.1).chain([&destination]))?;
    // Working on this thread too saves waking another for every parallel step.
    rayon::ThreadPoolBuilder::new().num_threads(threads.unwrap_or(0)).use_current_thread().build_global()?;

    let request = command.read(&Vec::from_iter(inputs.iter().map(Into::into)), options)?;
    request
        .inputs
        .iter()
        .chain(&request.options.via)
        .flat_map(|table| table.notes())
        .for_each(|note| tell(format_args!("note: {note}")));
    let report = progress::shown(|| command.run(request, &mut stopwatch))?;
    report.notes.iter().for_each(|note| tell(format_args!("note: {note}")));
    for (flag, content) in &report.attachments {
        let files = attachments.iter().filter(|attachment| attachment.0 == *flag);
        files.into_iter().try_for_each(|(_, file)| file.write(|out| out.write_all(content.as_bytes())))?;
    }
    destination.write(|out| render(&report, format, destination.is_terminal(), out))?;

    if time {
        tell(stopwatch);
    }
    Ok(if report.reason.is_some() { NO } else { 0 })
}

fn render(report: &Report, format: Format, is_terminal: bool, out: &mut dyn Write) -> io::Result<()> {
    match (&report.verbatim, format) {
        (Some(text), _) => out.write_all(text.as_bytes()),
        (None, Format::Text) if is_terminal => report.write_abridged(out),
        (None, Format::Text) => report.write_text(out),
        (None, Format::Json) => report.write_json(out),
        (None, Format::Latex) => report.write_latex(out),
    }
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

/// Like `eprintln!`, which would panic if standard error were closed.
fn tell(message: impl Display) {
    let _ = writeln!(io::stderr(), "{message}");
}
