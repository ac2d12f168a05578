//! Short ways for tests to say what a text reads as.

use bezout::{GaussianRationals, Matrix, Polynomials};

use crate::{ReadOptions, Table, read_bytes};

#[track_caller]
pub fn table(text: &str) -> Table {
    read_bytes("sample", text.as_bytes(), &ReadOptions::default()).unwrap()
}

/// `expected` is in the notation of [`Matrix::parse`], over `Q[i][x]`.
#[track_caller]
pub fn assert_reads(text: &str, expected: &str) {
    let ring = Polynomials::new(GaussianRationals, "x").unwrap();
    assert_eq!(table(text).into_matrix(ring.clone()), Matrix::parse(ring, expected), "{text}");
}

#[track_caller]
pub fn assert_refuses(text: impl AsRef<[u8]>, expected: &str) {
    let message = read_bytes("sample", text.as_ref(), &ReadOptions::default()).unwrap_err().to_string();
    assert!(message.starts_with("sample: ") && message.contains(expected), "{message}");
}
