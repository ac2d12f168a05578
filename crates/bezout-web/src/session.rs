//! The requests of a page: reading a question, answering it, and writing out the last answer.

use std::cell::Cell;
use std::ops::ControlFlow;

use bezout::{Context, Error, Progress, Result};
use bezout_formats::{Format, Labels, Source};
use bezout_jobs::{Command, FlagKind, InputKind, Options, Report, Request, Stopwatch, Value};
use serde_json::{Value as Json, json};

use crate::catalog::catalog;
use crate::{clock, send};

/// Milliseconds between messages of progress.
const TICK: f64 = 100.0;
/// A job may pass a million checkpoints in a second, and asking the host for the time is not free.
const CHECKPOINTS_PER_LOOK: u32 = 16;

#[derive(Default)]
pub struct Session {
    last: Option<Report>,
}

fn refusal(text: &str) -> Error {
    Error::Argument(text.into())
}

impl Session {
    pub fn answer(&mut self, request: &Json, files: &[Vec<u8>]) -> Result<Json> {
        match request["action"].as_str() {
            Some("catalog") => Ok(catalog()),
            Some("preview") => read(request, files).and_then(|(command, request)| preview(command, request)),
            Some("run") => {
                self.last = None;
                let (command, request) = read(request, files)?;
                let mut notes = notes(&request);
                let mut report = watcher().run(|| command.run(request, &mut Stopwatch::start()))??;
                notes.append(&mut report.notes);
                report.notes = notes;
                let report = self.last.insert(report);
                let mut view = report.to_view();
                view["attachments"] = report.attachments.iter().map(|attachment| attachment.0).collect();
                Ok(view)
            }
            Some("write") => {
                write(self.last.as_ref().ok_or_else(|| refusal("there is no answer yet"))?, request).map(Json::from)
            }
            _ => Err(refusal("the request names no action")),
        }
    }
}

fn read(question: &Json, files: &[Vec<u8>]) -> Result<(&'static Command, Request)> {
    let name = question["command"].as_str().unwrap_or_default();
    let command = Command::named(name).ok_or_else(|| refusal(&format!("there is no command `{name}`")))?;
    let (given, mut options) = (question["flags"].as_object().cloned().unwrap_or_default(), Options::default());
    if let Some(flag) = given.keys().find(|&name| command.all_flags().all(|flag| flag.name != name)) {
        return Err(refusal(&format!("the option `{flag}` does not apply to {name}")));
    } else if let Some(flag) = given.keys().find(|name| given.contains_key(&format!("no-{name}"))) {
        return Err(refusal(&format!("the options `{flag}` and `no-{flag}` contradict each other")));
    }
    for (flag, value) in command.all_flags().filter_map(|flag| Some((flag, given.get(flag.name)?))) {
        match flag.kind {
            FlagKind::Switch(turn_on) | FlagKind::File(turn_on) => turn_on(&mut options),
            FlagKind::Value { set, .. } => set(&mut options, value.as_str().unwrap_or_default())
                .map_err(|error| error.at(format_args!("option {}", flag.name)))?,
        }
    }
    let mut files = files.iter();
    let sources = question["inputs"].as_array().into_iter().flatten().map(|input| match input.as_str() {
        Some(text) => Source::Typed(text),
        None => Source::File(input["name"].as_str().unwrap_or_default(), files.next().map_or(&[], Vec::as_slice)),
    });
    Ok((command, command.read(&Vec::from_iter(sources), options)?))
}

fn notes(request: &Request) -> Vec<String> {
    request.inputs.iter().chain(&request.options.via).flat_map(|table| table.notes()).cloned().collect()
}

fn preview(command: &Command, request: Request) -> Result<Json> {
    if let Some(found) = &request.facets {
        return Ok(json!({"summary": format!("Facets: {}", found.facets.len())}));
    } else if matches!(command.input_kind(&request.options), InputKind::Number | InputKind::Certificate) {
        return Ok(json!({}));
    }
    let labels = request.inputs.iter().map(|table| json!({"rows": table.labels().rows, "cols": table.labels().cols}));
    let (labels, mut notes) = (Json::from_iter(labels), notes(&request));
    let mut report = command.preview(request)?;
    notes.append(&mut report.notes);
    report.notes = notes;
    Ok(json!({"view": report.to_view(), "labels": labels}))
}

fn watcher() -> Context {
    let (passed, next) = (Cell::new(0u32), Cell::new(clock() + TICK));
    Context::new(move |Progress { stage, done, total, .. }| {
        passed.set(passed.get().wrapping_add(1));
        if (passed.get() < 1000 || passed.get().is_multiple_of(CHECKPOINTS_PER_LOOK)) && clock() >= next.get() {
            next.set(clock() + TICK);
            send(&json!({"progress": {"stage": stage, "done": done, "total": total}}));
        }
        ControlFlow::Continue(())
    })
}

/// The whole report, one of its attachments, or the matrix that is its item number `item`.
fn write(report: &Report, request: &Json) -> Result<String> {
    let (format, mut text) = (request["format"].as_str().unwrap_or_default(), Vec::new());
    if let Some(index) = request["item"].as_u64() {
        let item = usize::try_from(index).ok().and_then(|index| report.items.get(index));
        let Some(Value::Matrix(matrix)) = item.map(|item| &item.value) else {
            return Err(refusal("that is no matrix"));
        };
        return format.parse::<Format>()?.write(&**matrix, &Labels::default());
    }
    let attachment =
        report.attachments.iter().find(|attachment| attachment.0 == format).map(|attachment| &attachment.1);
    match (attachment.or(report.verbatim.as_ref()), format) {
        (Some(text), _) => return Ok(text.clone()),
        (None, "text") => report.write_text(&mut text),
        (None, "json") => report.write_json(&mut text),
        (None, "latex") => report.write_latex(&mut text),
        _ => return Err(refusal(&format!("this answer has no {format}"))),
    }
    .expect("memory takes all that is written");
    Ok(String::from_utf8(text).expect("a report is text"))
}
