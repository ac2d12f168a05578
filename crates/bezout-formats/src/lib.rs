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
//! | Format | Told by |
//! |---|---|
//! | Literal: `[1 2; 3 4]`, `[[1,2],[3,4]]` | An opening `[` |
//! | JSON: a matrix object, a report that holds one, or lists of strings | An opening `{`, or `[` and a string |
//! | Matrix Market, every variant | Its banner |
//! | SMS | A first line such as `3 4 M` |
//! | Rows separated by spaces, tabs or commas, with `#` comments | Anything else |
//!
//! Reading takes time and memory linear in the input. A declared side may be at most 2^28, and a sparse table is
//! made dense only up to 2^28 entries.

#![forbid(unsafe_code)]

mod entries;
mod message;
mod read;
mod table;
#[cfg(test)]
mod testing;

pub use read::{Facets, ReadOptions, read_bytes, read_facets, read_input};
pub use table::Table;
