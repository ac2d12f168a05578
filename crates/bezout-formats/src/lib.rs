//! Reading and writing matrices for Bezout.
//!
//! A reader tells the format from the content and gives a [`Table`]: a matrix that is not yet in any ring, so that
//! the ring can be chosen from the entries.
//!
//! ```
//! use bezout::{Integers, Matrix};
//! use bezout_formats::{ReadOptions, read_input};
//!
//! let table = read_input("[10 14; 6 7]", &ReadOptions::default())?;
//! assert!(table.is_integer());
//! assert_eq!(table.into_integer_matrix()?, Matrix::from_rows(Integers, [[10, 14], [6, 7]])?);
//! # Ok::<(), bezout::Error>(())
//! ```
//!
//! [`Format`] writes a matrix over any ring so that it reads back. Reading takes time and memory linear in the input.
//!
//! This crate serves the command and the Python package, and its interface may change with any version.

#![forbid(unsafe_code)]

mod any_matrix;
mod brackets;
mod cell_kind;
mod entries;
mod floats;
pub mod latex;
mod message;
mod options;
mod read;
mod table;
#[cfg(test)]
mod testing;
mod write;

pub use any_matrix::AnyMatrix;
pub use entries::Entry;
pub use options::{Decimal, ReadOptions};
pub use read::{
    Facets, Source, parse_cell, read_bytes, read_facets, read_input, read_json, read_json_apart, read_text,
};
pub use table::{Labels, Table};
pub use write::{Format, PARALLEL_ENTRIES, write_json};
