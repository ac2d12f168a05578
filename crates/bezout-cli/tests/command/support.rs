//! Running the command, and judging what it prints.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

/// What a run left behind.
#[derive(Debug)]
pub struct Outcome {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

/// The command with these arguments and with its streams piped, not yet started.
pub fn bezout(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_bezout"));
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

/// Runs `command` to its end, with `input` on standard input.
pub fn finish(command: &mut Command, input: &str) -> Outcome {
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// Runs the command with nothing on standard input.
pub fn run(args: &[&str]) -> Outcome {
    finish(&mut bezout(args), "")
}

/// The standard output of a run that must succeed.
#[track_caller]
pub fn text(args: &[&str]) -> String {
    let outcome = run(args);
    assert_eq!(outcome.status, Some(0), "{args:?}: {outcome:?}");
    outcome.stdout
}

/// The JSON report of a run that must succeed.
#[track_caller]
pub fn report(args: &[&str]) -> Value {
    serde_json::from_str(&text(&[args, &["--format", "json"]].concat())).unwrap()
}

/// The JSON report of a run whose answer must be no, with `phrase` in its reason.
#[track_caller]
pub fn refusal(args: &[&str], phrase: &str) -> Value {
    let outcome = run(&[args, &["--format", "json"]].concat());
    assert_eq!(outcome.status, Some(1), "{args:?}: {outcome:?}");
    let report: Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert!(report["reason"].as_str().unwrap().contains(phrase), "{args:?}: no `{phrase}` in {report}");
    report
}

/// Requires exit status 2, no output, and a message with each of `phrases`.
#[track_caller]
pub fn assert_error(args: &[&str], phrases: &[&str]) {
    let outcome = run(args);
    assert_eq!((outcome.status, outcome.stdout.as_str()), (Some(2), ""), "{args:?}: {outcome:?}");
    for phrase in phrases {
        assert!(outcome.stderr.contains(phrase), "{args:?}: no `{phrase}` in: {}", outcome.stderr);
    }
}

/// A matrix as a JSON report has it.
pub fn matrix<const COLS: usize>(rows: &[[&str; COLS]]) -> Value {
    json!({"rows": rows.len(), "cols": COLS, "entries": Vec::from_iter(rows.iter().map(|row| row.as_slice()))})
}

/// The product of matrices in JSON, by `bezout mul`.
#[track_caller]
pub fn product(ring: &str, factors: &[&Value]) -> Value {
    let multiply =
        |a: Value, b: &&Value| report(&["mul", &a.to_string(), &b.to_string(), "--ring", ring])["product"].take();
    factors[1..].iter().fold(factors[0].clone(), multiply)
}
