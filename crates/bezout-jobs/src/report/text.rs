//! Reports as text, for people.

use std::io::{Result, Write};

use super::{Entries, Item, Report, Value};

/// The indentation of what stands under a label.
const STEP: usize = 2;

impl Report {
    /// Writes a labelled line for each item, with matrices aligned under their labels. `out` should be buffered.
    pub fn write_text(&self, out: &mut dyn Write) -> Result<()> {
        writeln!(out, "Ring: {}", self.ring)?;
        if let Some(reason) = &self.reason {
            writeln!(out, "No: {reason}")?;
        }
        self.items.iter().try_for_each(|item| write_item(out, item, 0))?;
        self.remarks.iter().try_for_each(|remark| writeln!(out, "{remark}"))
    }
}

fn write_item(out: &mut dyn Write, item: &Item, indent: usize) -> Result<()> {
    write!(out, "{:indent$}{}:", "", item.label)?;
    match one_line(&item.value) {
        Some(line) => writeln!(out, " {line}"),
        None => writeln!(out).and_then(|()| write_block(out, &item.value, indent + STEP)),
    }
}

fn write_block(out: &mut dyn Write, value: &Value, indent: usize) -> Result<()> {
    match (one_line(value), value) {
        (None, Value::Matrix(matrix)) => write_matrix(out, &**matrix, indent),
        (None, Value::Record(items)) => items.iter().try_for_each(|item| write_item(out, item, indent)),
        (None, Value::List(values)) => values.iter().enumerate().try_for_each(|(i, value)| {
            if i > 0 && matches!(value, Value::Matrix(_)) {
                writeln!(out)?;
            }
            write_block(out, value, indent)
        }),
        (line, _) => writeln!(out, "{:indent$}{}", "", line.unwrap_or_default()),
    }
}

/// The text of a value that reads well on one line.
fn one_line(value: &Value) -> Option<String> {
    Some(match value {
        Value::Count(count) => count.to_string(),
        Value::Index(index) => (index + 1).to_string(),
        Value::Signed(number) => number.to_string(),
        Value::Bool(answer) => if *answer { "yes" } else { "no" }.to_owned(),
        Value::Text(text) => text.clone(),
        Value::Element(element) => element.text(0, 0),
        Value::Elements(list) => listed(list.row_texts(0).collect()),
        Value::Factors(list) => listed(grouped(&list.row_texts(0).collect::<Vec<_>>())),
        Value::Matrix(matrix) => match matrix.shape() {
            (rows @ 0, cols) | (rows, cols @ 0) => format!("[] ({rows} x {cols})"),
            _ => return None,
        },
        Value::List(values) if values.iter().any(has_commas) => return None,
        Value::List(values) => listed(values.iter().map(one_line).collect::<Option<_>>()?),
        Value::Record(items) => {
            let labelled = |item: &Item| Some(format!("{}: {}", item.label, one_line(&item.value)?));
            listed(items.iter().map(labelled).collect::<Option<_>>()?)
        }
    })
}

/// Whether the value is itself a list, whose commas would blend with those of a list around it.
fn has_commas(value: &Value) -> bool {
    matches!(value, Value::Elements(_) | Value::Factors(_) | Value::List(_) | Value::Record(_))
}

fn listed(texts: Vec<String>) -> String {
    if texts.is_empty() { "none".to_owned() } else { texts.join(", ") }
}

fn grouped(texts: &[String]) -> Vec<String> {
    let group = |run: &[String]| match run.len() {
        1 => run[0].clone(),
        // Without the parentheses the count would seem to belong to the last term.
        count if run[0].contains(' ') => format!("({}) (x {count})", run[0]),
        count => format!("{} (x {count})", run[0]),
    };
    texts.chunk_by(PartialEq::eq).map(group).collect()
}

fn write_matrix(out: &mut dyn Write, matrix: &(dyn Entries + 'static), indent: usize) -> Result<()> {
    let (rows, cols) = matrix.shape();
    if let Some(places) = matrix.nonzeros() {
        writeln!(out, "{:indent$}{rows} x {cols}, with these nonzero entries (row, column, value):", "")?;
        return places
            .into_iter()
            .try_for_each(|(i, j)| writeln!(out, "{:indent$}{} {} {}", "", i + 1, j + 1, matrix.text(i, j)));
    }
    let texts = matrix.render_rows(0..rows, |i| matrix.row_texts(i).collect::<Vec<_>>());
    let mut widths = vec![0; cols];
    for row in &texts {
        widths.iter_mut().zip(row).for_each(|(width, text)| *width = text.chars().count().max(*width));
    }
    // The padding of `format!` cannot pass 65,535 characters, and an entry can.
    let spaces = vec![b' '; widths.iter().max().unwrap_or(&0) + STEP];
    for row in &texts {
        write!(out, "{:indent$}[", "")?;
        for (j, (text, width)) in row.iter().zip(&widths).enumerate() {
            let gap = if j == 0 { 0 } else { STEP };
            out.write_all(&spaces[..gap + width - text.chars().count()])?;
            out.write_all(text.as_bytes())?;
        }
        out.write_all(b"]\n")?;
    }
    Ok(())
}
