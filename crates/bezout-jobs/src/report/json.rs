//! Reports as JSON, for programs.

use std::io::{Result, Write};

use super::{Entries, Item, Report, Value};

/// The version of the layout. Adding a field does not change it.
const FORMAT: u32 = 1;

/// A matrix is written in batches of about this many entries, so that its text is never held whole.
const BATCH_ENTRIES: usize = 1 << 16;

impl Report {
    /// Writes one JSON object, with a line for each field and for each row of a matrix. `out` should be buffered.
    pub fn write_json(&self, out: &mut dyn Write) -> Result<()> {
        let text = |name, text: &str| Item::new(name, name, Value::Text(text.to_owned()));
        let mut heading = vec![text("command", self.command), text("ring", &self.ring)];
        heading.extend(self.reason.as_deref().map(|reason| text("reason", reason)));
        write!(out, "{{\n  \"format\": {FORMAT}")?;
        for item in heading.iter().chain(&self.items) {
            out.write_all(b",\n  ")?;
            write_item(out, item)?;
        }
        out.write_all(b"\n}\n")
    }
}

fn write_item(out: &mut dyn Write, item: &Item) -> Result<()> {
    write_string(out, item.name)?;
    out.write_all(b": ")?;
    write_value(out, &item.value)
}

fn write_value(out: &mut dyn Write, value: &Value) -> Result<()> {
    match value {
        Value::Count(number) | Value::Index(number) => write!(out, "{number}"),
        Value::Signed(number) => write!(out, "{number}"),
        Value::Bool(answer) => write!(out, "{answer}"),
        Value::Text(text) => write_string(out, text),
        Value::Element(element) => write_string(out, &element.text(0, 0)),
        Value::Elements(list) | Value::Factors(list) => out.write_all(&row(&**list, 0)?),
        Value::Matrix(matrix) => write_matrix(out, &**matrix),
        Value::List(values) => write_sequence(out, *b"[]", values, write_value),
        Value::Record(items) => write_sequence(out, *b"{}", items, write_item),
    }
}

fn write_matrix(out: &mut dyn Write, matrix: &(dyn Entries + 'static)) -> Result<()> {
    let (rows, cols) = matrix.shape();
    if let Some(places) = matrix.nonzeros() {
        write!(out, "{{\"rows\": {rows}, \"cols\": {cols}, \"nonzeros\": ")?;
        write_sequence(out, *b"[]", places, |out, (i, j)| {
            write!(out, "\n    [{i}, {j}, ")?;
            write_string(out, &matrix.text(i, j)).and_then(|()| out.write_all(b"]"))
        })?;
        return out.write_all(b"}");
    }
    write!(out, "{{\"rows\": {rows}, \"cols\": {cols}, \"entries\": [")?;
    let batch_rows = BATCH_ENTRIES.div_ceil(cols.max(1));
    for start in (0..rows).step_by(batch_rows) {
        let batch = start..rows.min(start + batch_rows);
        for (i, line) in batch.clone().zip(matrix.render_rows(batch, |i| row(matrix, i))) {
            out.write_all(if i == 0 { b"\n    " } else { b",\n    " })?;
            out.write_all(&line?)?;
        }
    }
    out.write_all(if rows == 0 { b"]}" } else { b"\n  ]}" })
}

fn row(matrix: &(dyn Entries + 'static), i: usize) -> Result<Vec<u8>> {
    let mut line = Vec::new();
    write_sequence(&mut line, *b"[]", matrix.row_texts(i), |out, text| write_string(out, &text))?;
    Ok(line)
}

fn write_sequence<T>(
    out: &mut dyn Write,
    [open, close]: [u8; 2],
    members: impl IntoIterator<Item = T>,
    write_member: impl Fn(&mut dyn Write, T) -> Result<()>,
) -> Result<()> {
    out.write_all(&[open])?;
    for (i, member) in members.into_iter().enumerate() {
        if i > 0 {
            out.write_all(b", ")?;
        }
        write_member(out, member)?;
    }
    out.write_all(&[close])
}

fn write_string(out: &mut dyn Write, text: &str) -> Result<()> {
    Ok(serde_json::to_writer(out, text)?)
}
