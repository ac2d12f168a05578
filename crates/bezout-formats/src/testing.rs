//! Short ways for tests to say what a text reads as.

use bezout::{GaussianRationals, Matrix, Polynomials};

use crate::{ReadOptions, Table, read_bytes};

#[track_caller]
pub fn table(text: &str) -> Table {
    read_bytes("sample", text.as_bytes(), &ReadOptions::default()).expect(text)
}

/// `expected` is in the notation of [`Matrix::parse`], over `Q[i][x]`.
#[track_caller]
pub fn assert_reads(text: &str, expected: &str) {
    assert_reads_with(text, |_| (), expected);
}

#[track_caller]
pub fn assert_reads_with(bytes: impl AsRef<[u8]>, choose: impl Fn(&mut ReadOptions), expected: &str) {
    let (ring, mut options) = (Polynomials::new(GaussianRationals, "x").unwrap(), ReadOptions::default());
    choose(&mut options);
    let matrix = read_bytes("sample", bytes.as_ref(), &options).and_then(|table| table.into_matrix(ring.clone()));
    assert_eq!(matrix, Matrix::parse(ring, expected), "{}", String::from_utf8_lossy(bytes.as_ref()));
}

#[track_caller]
pub fn assert_refuses(text: impl AsRef<[u8]>, expected: &str) {
    let message = read_bytes("sample", text.as_ref(), &ReadOptions::default()).unwrap_err().to_string();
    assert!(message.starts_with("sample: ") && message.contains(expected), "{message}");
}
