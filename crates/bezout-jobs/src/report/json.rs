//! Reports as JSON, for programs.

use std::io::{Result, Write};

use super::{Item, Report, Value};

/// The version of the layout. Adding a field does not change it.
const FORMAT: u32 = 1;

impl Report {
    /// Writes one JSON object, with a line for each field and for each row of a matrix. `out` should be buffered.
    pub fn write_json(&self, out: &mut dyn Write) -> Result<()> {
        let text = |name, text: &str| Item::new(name, name, Value::Text(text.to_owned()));
        let mut heading = vec![text("command", self.command), text("ring", &self.ring)];
        heading.extend(self.reason.as_deref().map(|reason| text("reason", reason)));
        write!(out, "{{\n  \"format\": {FORMAT}")?;
        let steps = self.steps.iter().flat_map(|steps| steps.items()).collect::<Vec<_>>();
        for item in heading.iter().chain(&self.items).chain(&steps) {
            out.write_all(b",\n  ")?;
            write_item(out, item)?;
        }
        out.write_all(b"\n}\n")
    }
}

impl Value {
    pub(crate) fn to_json(&self) -> String {
        let mut text = Vec::new();
        write_value(&mut text, self).expect("memory takes all that is written");
        String::from_utf8(text).expect("JSON is text")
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
        Value::Text(text) | Value::Structure(text) | Value::Polynomial { text, .. } => write_string(out, text),
        Value::Element(element) => write_string(out, &element.text(0, 0)),
        Value::Elements(list) | Value::Factors(list) => {
            write_sequence(out, *b"[]", list.row_texts(0), |out, text| write_string(out, &text))
        }
        Value::Matrix(matrix) => bezout_formats::write_json(out, &**matrix),
        Value::List(values) => write_sequence(out, *b"[]", values, write_value),
        Value::Record(items) => write_sequence(out, *b"{}", items, write_item),
    }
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
