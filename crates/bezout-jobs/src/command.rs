//! What a command takes, and how it is run.

use bezout::{Error, Result};
use bezout_formats::{Facets, Table};

use crate::commands::COMMANDS;
use crate::job::Job;
use crate::options::{BOUNDARIES, FLAGS, Flag, Options};
use crate::report::Report;
use crate::stopwatch::{Phase, Stopwatch};

/// The arguments of any command.
#[derive(Debug, Default)]
pub struct Request {
    /// The matrices, in the order of [`Command::inputs`].
    pub inputs: Vec<Table>,
    /// The simplicial complex, for a command that [takes one](Command::takes_facets).
    pub facets: Option<Facets>,
    /// The options. Only those in [`Command::flags`] may be set.
    pub options: Options,
}

/// How many matrices an [`Input`] stands for. Only the last input of a command may be other than `One`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arity {
    /// Exactly one.
    One,
    /// None or one.
    Optional,
    /// One or more.
    Many,
}

/// A positional argument of a command.
#[derive(Debug)]
pub struct Input {
    /// Its name in help and in the identities of the report.
    pub name: &'static str,
    /// One line of help.
    pub help: &'static str,
    /// How many matrices it stands for.
    pub arity: Arity,
    /// Whether it is a number and not a matrix. A front passes numbers as a table with one row.
    pub is_number: bool,
}

impl Input {
    pub(crate) const fn one(name: &'static str, help: &'static str) -> Self {
        Self { name, help, arity: Arity::One, is_number: false }
    }

    pub(crate) const fn number(name: &'static str, help: &'static str) -> Self {
        Self { is_number: true, ..Self::one(name, help) }
    }
}

/// A row of [`COMMANDS`]: all that a front needs to offer a job.
#[derive(Debug)]
pub struct Command {
    /// The name that the user types. Two words name a family and a command in it.
    pub name: &'static str,
    /// What it gives, in one line.
    pub summary: &'static str,
    /// Arguments that show it at work, as they follow the name on a command line.
    pub example: &'static [&'static str],
    /// The positional arguments.
    pub inputs: &'static [Input],
    /// The options that apply.
    pub flags: &'static [Flag],
    pub(crate) function: fn(&mut Job) -> Result<Report>,
}

impl Command {
    /// The command with this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        COMMANDS.iter().find(|command| command.name == name)
    }

    /// Does the job, and leaves `stopwatch` in [`Phase::Write`]. An answer of "no" is a report with a reason.
    pub fn run(&self, request: Request, stopwatch: &mut Stopwatch) -> Result<Report> {
        self.check_input_count(request.inputs.len() + usize::from(request.facets.is_some()))?;
        self.check_flags(&request.options)?;
        stopwatch.enter(Phase::Read);
        let report = Job::new(self, request, stopwatch).and_then(|mut job| (self.function)(&mut job));
        stopwatch.enter(Phase::Write);
        report
    }

    /// Whether the input is a simplicial complex and not matrices.
    pub fn takes_facets(&self, options: &Options) -> bool {
        !options.boundaries && self.flags.iter().any(|flag| flag.name == BOUNDARIES.name)
    }

    /// Adds to `error` which input it concerns, counted from 0, unless the command takes only one.
    pub fn locate(&self, index: usize, error: Error) -> Error {
        match self.inputs.get(index).filter(|input| input.arity != Arity::Many) {
            Some(_) if self.inputs.len() == 1 => error,
            Some(input) => error.at(format_args!("input {}", input.name)),
            None => error.at(format_args!("input {}", index + 1)),
        }
    }

    fn check_input_count(&self, count: usize) -> Result<()> {
        let required = self.inputs.iter().filter(|input| input.arity != Arity::Optional).count();
        let is_unbounded = self.inputs.iter().any(|input| input.arity == Arity::Many);
        if count >= required && (is_unbounded || count <= self.inputs.len()) {
            return Ok(());
        }
        let usage = self.inputs.iter().map(|input| match input.arity {
            Arity::One => input.name.to_owned(),
            Arity::Optional => format!("[{}]", input.name),
            Arity::Many => format!("{}...", input.name),
        });
        let usage = usage.collect::<Vec<_>>().join(" ");
        Err(Error::Argument(format!("{} takes the inputs {usage}, and got {count}", self.name)))
    }

    fn check_flags(&self, options: &Options) -> Result<()> {
        let applies = |flag: &Flag| self.flags.iter().any(|own| own.name == flag.name);
        match FLAGS.iter().find(|flag| (flag.is_set)(options) && !applies(flag)) {
            Some(flag) => Err(Error::Argument(format!("the option `{}` does not apply to {}", flag.name, self.name))),
            None => Ok(()),
        }
    }
}
