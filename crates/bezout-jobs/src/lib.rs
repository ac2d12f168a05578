//! The jobs of Bezout over a ring that is chosen at run time. Every front, such as the `bezout` command, picks a
//! [`Command`] from [`GROUPS`], hands it a [`Request`], and presents the [`Report`].
//!
//! ```
//! use bezout_formats::{ReadOptions, read_input};
//! use bezout_jobs::{Command, Options, Request, Stopwatch};
//!
//! let inputs = vec![read_input("[10 14; 6 7]", &ReadOptions::default())?];
//! let mut options = Options::default();
//! options.ring = Some("GF(5)".parse()?);
//!
//! let det = Command::named("det").expect("it is in the table");
//! let report = det.run(Request { inputs, options, ..Request::default() }, &mut Stopwatch::start())?;
//!
//! let mut text = Vec::new();
//! report.write_text(&mut text)?;
//! assert_eq!(text, b"Ring: GF(5)\nDeterminant: 1\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! This crate serves the command, the Python package and the page, and its interface may change with any version.

#![forbid(unsafe_code)]

mod certificate;
mod command;
mod commands;
mod dispatch;
mod flags;
mod job;
mod options;
mod parameters;
mod plot;
mod report;
mod ring;
mod run;
mod steps;
mod stopwatch;
mod witness;

pub use command::{Arity, Command, Input, InputKind, Request, Workers};
pub use commands::{GROUPS, Group, OPERATORS};
pub use flags::{Flag, FlagKind, READING_FLAGS};
pub use options::{InverseKind, Options};
pub use report::{Axis, Item, Move, Report, Step, Steps, Value};
pub use ring::RingName;
pub use stopwatch::{Phase, Stopwatch};

/// The most threads that a front lets a user ask for. Far more would exhaust the system.
pub const MAX_THREADS: usize = 4096;
