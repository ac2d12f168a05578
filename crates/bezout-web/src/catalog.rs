//! The table of commands, as the page needs it.

use bezout_formats::Format;
use bezout_jobs::{Arity, Command, Flag, FlagKind, GROUPS, Input, InputKind};
use serde_json::{Value as Json, json};

pub fn catalog() -> Json {
    let groups = GROUPS
        .iter()
        .map(|group| json!({"title": group.title, "commands": Json::from_iter(group.commands.iter().map(command))}));
    json!({
        "version": env!("CARGO_PKG_VERSION"),
        "kernel": bezout::kernel_name().ok(),
        "groups": Json::from_iter(groups),
        "formats": Format::ALL.map(|(name, _)| name),
    })
}

fn command(command: &Command) -> Json {
    let flags = |flags: &'static [Flag], is_rare| flags.iter().map(move |one| flag(one, is_rare));
    let flags = flags(command.flags, false)
        .chain(flags(command.ring_flags(), true))
        .chain(flags(command.reading_flags(), true));
    json!({
        "name": command.name,
        "summary": command.summary,
        "example": command.example,
        "inputs": Json::from_iter(command.inputs.iter().map(input)),
        "flags": Json::from_iter(flags),
    })
}

fn input(input: &Input) -> Json {
    let is_line = input.is_element() || input.kind == InputKind::Number;
    json!({
        "name": input.name,
        "help": input.help,
        "isOptional": input.arity == Arity::Optional,
        "isRepeated": input.arity == Arity::Many,
        "isLine": is_line,
    })
}

fn flag(flag: &Flag, is_rare: bool) -> Json {
    let kind = match flag.kind {
        FlagKind::Switch(_) => "switch",
        FlagKind::File(_) => "file",
        FlagKind::Value { .. } => "value",
    };
    json!({"name": flag.name, "help": flag.help, "kind": kind, "isRare": is_rare})
}
