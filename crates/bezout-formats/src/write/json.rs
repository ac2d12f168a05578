//! The matrix object of JSON.

use std::io::{Result, Write};

use rayon::prelude::*;
use serde_json::json;

use crate::any_matrix::AnyMatrix;

/// A matrix is written in batches of about this many entries, so that its text is never held whole.
const BATCH_ENTRIES: usize = 1 << 16;
/// Fewer entries than this are not worth waking the threads.
pub const PARALLEL_ENTRIES: usize = 1024;

/// Writes a matrix object, with a line for each row. A large sparse one has `nonzeros` in place of `entries`.
pub fn write_json(out: &mut dyn Write, matrix: &dyn AnyMatrix) -> Result<()> {
    out.write_all(b"{")?;
    write_fields(out, matrix)?;
    out.write_all(b"}")
}

/// A matrix object that names its format and ring.
pub fn document(matrix: &dyn AnyMatrix) -> String {
    let mut text = format!("{{\"format\": 1, \"ring\": {}, ", json!(matrix.ring_name())).into_bytes();
    write_fields(&mut text, matrix).expect("memory takes all that is written");
    String::from_utf8(text).expect("JSON is text") + "}\n"
}

fn write_fields(out: &mut dyn Write, matrix: &dyn AnyMatrix) -> Result<()> {
    let (rows, cols) = matrix.shape();
    let mut separator = "";
    let mut write_line =
        |out: &mut dyn Write, line: String| write!(out, "{}\n    [{line}]", std::mem::replace(&mut separator, ","));
    write!(
        out,
        "\"rows\": {rows}, \"cols\": {cols}, \"{}\": [",
        if matrix.is_listed() { "nonzeros" } else { "entries" }
    )?;
    if matrix.is_listed() {
        (matrix.nonzeros().into_iter())
            .try_for_each(|(i, j)| write_line(out, format!("{i}, {j}, {}", json!(matrix.text(i, j)))))?;
    } else {
        // The text of an element has nothing that JSON escapes.
        let line = |i| {
            let mut line = String::with_capacity(8 * cols);
            (0..cols).for_each(|j| line.extend([if j == 0 { "\"" } else { ", \"" }, &matrix.text(i, j), "\""]));
            line
        };
        let batch_rows = BATCH_ENTRIES.div_ceil(cols.max(1));
        for batch in (0..rows).step_by(batch_rows).map(|start| start..rows.min(start + batch_rows)) {
            let lines: Vec<_> = if matrix.cells() < PARALLEL_ENTRIES {
                batch.map(line).collect()
            } else {
                batch.into_par_iter().map(line).collect()
            };
            lines.into_iter().try_for_each(|line| write_line(out, line))?;
        }
    }
    out.write_all(if separator.is_empty() { b"]" } else { b"\n  ]" })
}
