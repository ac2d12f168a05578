//! What a command takes, and how it is run.

use crate::parameters::Parameters;
use bezout::remote::Plan;
use bezout::{Error, Result};
use bezout_formats::{Facets, Table};

use crate::flags::{BOUNDARIES, FLAGS, Flag, READING_FLAGS, RING, RING_FLAGS};
use crate::job::Job;
use crate::options::Options;
use crate::report::Report;
use crate::stopwatch::{Phase, Stopwatch};

/// Has [`bezout::remote::images`] computed elsewhere.
pub type Workers = Box<dyn Fn(&Plan, &[u64]) -> Result<Vec<Vec<u64>>> + Send>;

/// The arguments of any command.
#[derive(Default)]
pub struct Request {
    /// The matrices, in the order of [`Command::inputs`].
    pub inputs: Vec<Table>,
    /// The simplicial complex, for a command that [takes one](Command::input_kind).
    pub facets: Option<Facets>,
    /// The text of a certificate, for the command that takes one.
    pub certificate: Option<String>,
    /// Where `det`, `charpoly` and `solve` send their primes.
    pub workers: Option<Workers>,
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

/// What the inputs of a command are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum InputKind {
    /// Matrices.
    Matrix,
    /// Integers. A front passes each input as a table with one row.
    Number,
    /// One element, which a front passes as a table with one entry.
    Element,
    /// The same, but with no say in the ring, as an exponent has none.
    Setting,
    /// One simplicial complex.
    Facets,
    /// One certificate.
    Certificate,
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
    /// What it is.
    pub kind: InputKind,
}

impl Input {
    /// Whether it is one element, whose text may start with a minus sign.
    pub fn is_element(&self) -> bool {
        matches!(self.kind, InputKind::Element | InputKind::Setting)
    }

    pub(crate) const fn one(name: &'static str, help: &'static str) -> Self {
        Self { name, help, arity: Arity::One, kind: InputKind::Matrix }
    }

    pub(crate) const fn setting(name: &'static str, help: &'static str) -> Self {
        Self { kind: InputKind::Setting, ..Self::one(name, help) }
    }

    pub(crate) const fn number(name: &'static str, help: &'static str) -> Self {
        Self { kind: InputKind::Number, ..Self::one(name, help) }
    }
}

/// A member of [`GROUPS`](crate::GROUPS): all that a front needs to offer a job.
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
    /// The report alone, without steps or a certificate.
    pub(crate) fn answer(&self, request: Request, stopwatch: &mut Stopwatch) -> Result<Report> {
        let others = usize::from(request.facets.is_some()) + usize::from(request.certificate.is_some());
        self.check_input_count(request.inputs.len() + others)?;
        self.check_flags(&request.options)?;
        stopwatch.enter(Phase::Read);
        let mut job = Job::new(self, request, stopwatch)?;
        let parameters = Parameters::of(self, &job)?;
        let report = (self.function)(&mut job)?;
        let report = match parameters {
            Some(parameters) => parameters.add_to(report, &mut job)?,
            None => report,
        };
        Ok(Report { notes: job.notes, ..report })
    }

    pub(crate) fn takes(&self, flag: &str) -> bool {
        self.flags.iter().any(|own| own.name == flag)
    }

    pub(crate) fn takes_ring(&self) -> bool {
        self.takes(RING.name)
    }

    /// The flags that change its ring.
    pub fn ring_flags(&self) -> &'static [Flag] {
        if self.takes_ring() { RING_FLAGS } else { &[] }
    }

    /// What the inputs are under these options.
    pub fn input_kind(&self, options: &Options) -> InputKind {
        let takes_facets = !options.boundaries && self.takes(BOUNDARIES.name);
        if takes_facets { InputKind::Facets } else { self.inputs[0].kind }
    }

    /// The flags that settle how its inputs are read. They are to be set before its other flags.
    pub fn reading_flags(&self) -> &'static [Flag] {
        if self.inputs[0].kind == InputKind::Matrix { READING_FLAGS } else { &[] }
    }

    /// All its flags, in the order in which they are to be set.
    pub fn all_flags(&self) -> impl Iterator<Item = &'static Flag> {
        self.reading_flags().iter().chain(self.flags).chain(self.ring_flags())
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
        match FLAGS.iter().find(|flag| (flag.is_set)(options) && !self.takes(flag.name)) {
            Some(flag) => Err(Error::Argument(format!("the option `{}` does not apply to {}", flag.name, self.name))),
            None => Ok(()),
        }
    }
}
