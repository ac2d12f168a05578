//! What a command line asks for.

use std::path::PathBuf;

use bezout::Result;
use bezout_jobs::{Command, FlagKind, Options};
use clap::builder::PossibleValue;
use clap::parser::ValueSource;
use clap::{ArgMatches, ValueEnum};

use crate::destination::Destination;

/// The form of a report.
#[derive(Clone, Copy, Debug, Default)]
pub enum Format {
    #[default]
    Text,
    Json,
    Latex,
}

impl ValueEnum for Format {
    fn value_variants<'a>() -> &'a [Self] {
        &[Self::Text, Self::Json, Self::Latex]
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(match self {
            Self::Text => "text",
            Self::Json => "json",
            Self::Latex => "latex",
        }))
    }
}

/// A command line that has been understood. The inputs are not read yet.
pub struct Arguments {
    pub command: &'static Command,
    pub inputs: Vec<String>,
    pub options: Options,
    pub format: Format,
    pub destination: Destination,
    /// The file that each flag names for an attachment of the report.
    pub attachments: Vec<(&'static str, Destination)>,
    pub threads: Option<usize>,
    pub time: bool,
}

impl Arguments {
    /// From the matches of [`command_line`](crate::grammar::command_line).
    pub fn new(matches: &ArgMatches) -> Result<Self> {
        let (name, matches) = matches.subcommand().expect("the grammar requires a command");
        let (name, matches) =
            matches.subcommand().map_or((name.into(), matches), |inner| (format!("{name} {}", inner.0), inner.1));
        let command = Command::named(&name).expect("the grammar takes its commands from the table");
        let inputs = command.inputs.iter().filter_map(|input| matches.get_many(input.name)).flatten();
        let files = command.flags.iter().filter(|flag| matches!(flag.kind, FlagKind::File(_)));
        let file = |name| matches.get_one::<PathBuf>(name).cloned();
        let mut options = options(command, matches)?;
        if name == "convert"
            && options.to.is_none()
            && matches.value_source("format") == Some(ValueSource::DefaultValue)
        {
            options.to =
                file("output").and_then(|path| path.extension()?.to_str()?.replace("tex", "latex").parse().ok());
        }
        Ok(Self {
            command,
            attachments: files.filter_map(|flag| Some((flag.name, Destination::new(Some(file(flag.name)?))))).collect(),
            inputs: inputs.cloned().collect(),
            options,
            format: matches.get_one("format").copied().unwrap_or_default(),
            destination: Destination::new(file("output")),
            threads: matches.get_one::<u16>("threads").copied().map(usize::from),
            time: matches.get_flag("time"),
        })
    }
}

fn options(command: &Command, matches: &ArgMatches) -> Result<Options> {
    let mut options = Options::default();
    for flag in command.all_flags() {
        match flag.kind {
            FlagKind::Switch(turn_on) if matches.get_flag(flag.name) => turn_on(&mut options),
            FlagKind::File(ask) if matches.contains_id(flag.name) => ask(&mut options),
            FlagKind::Switch(_) | FlagKind::File(_) => {}
            FlagKind::Value { set, .. } => {
                matches.get_one::<String>(flag.name).map_or(Ok(()), |text| set(&mut options, text))?;
            }
        }
    }
    Ok(options)
}
