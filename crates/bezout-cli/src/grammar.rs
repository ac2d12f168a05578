//! The command line and its help, built from the table of commands.

use std::path::PathBuf;

use bezout_jobs::{Arity, Command, Flag, FlagKind, GROUPS, Input, InputKind, MAX_THREADS, Options};
use clap::{Arg, ArgAction, value_parser};

use crate::arguments::Format;

/// How the names of the integer commands start.
const INT: &str = "int ";

pub const COMPLETIONS: &str = "completions";
pub const MANUAL: &str = "manual";

const COMPLETIONS_HELP: &str = "The completion script for a shell";
const MANUAL_HELP: &str = "The manual page";
const INPUT_HELP: &str = "A matrix is a file, - for standard input, or a literal such as '[10 14; 6 7]'.";
const STATUS_HELP: &str = "The exit status is 0 for an answer, 1 when the answer is no, and 2 for an error.";

/// What people call the commands elsewhere.
const ALIASES: [(&str, &str); 8] = [
    ("snf", "smith"),
    ("hnf", "hermite"),
    ("determinant", "det"),
    ("nullspace", "kernel"),
    ("inv", "inverse"),
    ("eigenvalues", "eigen"),
    ("eigenvectors", "eigen"),
    ("sum", "add"),
];

/// The whole grammar. `--version` names `kernel`.
pub fn command_line(kernel: &str) -> clap::Command {
    clap::Command::new("bezout")
        .bin_name("bezout")
        .about("Exact linear algebra over commutative rings")
        .version(format!("{} (kernel: {kernel})", env!("CARGO_PKG_VERSION")))
        .after_help(format!("{INPUT_HELP}\n{STATUS_HELP}"))
        .help_template(format!(
            "{{about}}\n\n{{usage-heading}} {{usage}}\n\n{}Options:\n{{options}}{{after-help}}",
            overview()
        ))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(Command::all().filter(|command| !command.name.starts_with(INT)).map(subcommand))
        .subcommand(
            clap::Command::new(INT.trim_end())
                .about("Integers: gcds, congruences, factoring and units")
                .subcommand_required(true)
                .arg_required_else_help(true)
                .subcommands(Command::all().filter(|command| command.name.starts_with(INT)).map(subcommand)),
        )
        .subcommand(
            clap::Command::new(COMPLETIONS)
                .about(COMPLETIONS_HELP)
                .after_help("Example:\n  source <(bezout completions bash)")
                .arg(
                    Arg::new("SHELL")
                        .help("The shell")
                        .required(true)
                        .value_parser(value_parser!(clap_complete::Shell)),
                ),
        )
        .subcommand(clap::Command::new(MANUAL).about(MANUAL_HELP).after_help("Example:\n  bezout manual | man -l -"))
}

/// The commands under what one wants to do, which clap's own list cannot show.
fn overview() -> String {
    let line = |name: &str, summary: &str| format!("  {name:20}{summary}\n");
    let groups = GROUPS.iter().map(|group| {
        format!(
            "{}:\n{}\n",
            group.title,
            String::from_iter(group.commands.iter().map(|command| line(command.name, command.summary)))
        )
    });
    let help = [
        line("help COMMAND", "Its flags, and an example"),
        line(MANUAL, MANUAL_HELP),
        line(COMPLETIONS, COMPLETIONS_HELP),
    ];
    format!("{}Get help:\n{}\n", String::from_iter(groups), help.concat())
}

fn subcommand(command: &Command) -> clap::Command {
    let example: Vec<String> = command.example.iter().map(|word| shell_quoted(word)).collect();
    let inputs = match command.input_kind(&Options::default()) {
        InputKind::Matrix => INPUT_HELP,
        InputKind::Number => "A number may be an expression, such as 2^61-1.",
        InputKind::Element | InputKind::Setting => "An input is an expression, such as 'x^2 - 1'.",
        InputKind::Facets | InputKind::Certificate => "An input is a file, - for standard input, or its text.",
    };
    clap::Command::new(command.name.trim_start_matches(INT))
        .about(command.summary)
        .aliases(ALIASES.iter().filter(|alias| alias.1 == command.name).map(|alias| alias.0))
        .after_help(format!("{inputs}\n\nExample:\n  bezout {} {}", command.name, example.join(" ")))
        .args(command.inputs.iter().map(positional))
        .args(command.flags.iter().map(option))
        .args(common_options())
        .args(command.reading_flags().iter().map(|flag| option(flag).help_heading("Reading tables")))
        .args(command.ring_flags().iter().map(|flag| option(flag).help_heading("The ring")))
}

fn positional(input: &Input) -> Arg {
    let arg = Arg::new(input.name).help(input.help).value_hint(clap::ValueHint::FilePath).allow_negative_numbers(true);
    let arg = arg.allow_hyphen_values(input.is_element());
    match input.arity {
        Arity::One => arg.required(true),
        Arity::Optional => arg,
        Arity::Many => arg.required(true).num_args(1..),
    }
}

fn option(flag: &Flag) -> Arg {
    let arg = long(flag.name, flag.help);
    match flag.kind {
        FlagKind::Switch(_) => arg.action(ArgAction::SetTrue).conflicts_with_all(flag.name.strip_prefix("no-")),
        FlagKind::File(_) => arg.value_name("FILE").value_parser(value_parser!(PathBuf)),
        FlagKind::Value { placeholder, .. } => arg.value_name(placeholder).allow_hyphen_values(true),
    }
}

/// The options that concern the front and not the job.
fn common_options() -> [Arg; 4] {
    [
        long("format", "The form of the report")
            .value_name("FORMAT")
            .value_parser(value_parser!(Format))
            .default_value("text"),
        long("output", "Write the report to a file, whole or not at all")
            .short('o')
            .value_name("FILE")
            .value_parser(value_parser!(PathBuf)),
        long("threads", "The number of threads [default: one for each core]")
            .value_name("N")
            .value_parser(value_parser!(u16).range(1..=MAX_THREADS as i64)),
        long("time", "Print the time to read, compute and write on standard error").action(ArgAction::SetTrue),
    ]
}

fn long(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).help(help)
}

fn shell_quoted(word: &str) -> String {
    let is_plain = word.chars().all(|c| c.is_ascii_alphanumeric() || "-/.,:".contains(c));
    if is_plain { word.to_owned() } else { format!("'{word}'") }
}
