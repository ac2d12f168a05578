//! Reports as text, for people.

use std::io::{Result, Write};

use bezout_formats::{AnyMatrix, PARALLEL_ENTRIES};
use rayon::prelude::*;

use super::abridgement::{Abridgement, COLUMNS, ENTRY_LENGTH, MEMBERS, ROWS, VALUE_LENGTH};
use super::{Item, Report, Steps, Value};

/// The indentation of what stands under a label.
const STEP: usize = 2;

impl Report {
    /// Writes a labelled line for each item, with matrices aligned under their labels. `out` should be buffered.
    pub fn write_text(&self, out: &mut dyn Write) -> Result<()> {
        Page::default().report(out, self)
    }

    /// The same for a terminal: the middle of whatever is large is left out, and a last line says so.
    pub fn write_abridged(&self, out: &mut dyn Write) -> Result<()> {
        let page = Page(Abridgement::new(true));
        page.report(out, self)?;
        if page.0.has_gaps.get() {
            writeln!(out, "This is abridged for the terminal: pipe it, or use -o, for all of it.")?;
        }
        Ok(())
    }
}

impl Value {
    /// The value as a report shows it, and as a terminal does if `abridges`.
    pub fn to_text(&self, abridges: bool) -> String {
        written(|out| Page(Abridgement::new(abridges)).block(out, self, 0))
    }
}

impl Steps {
    /// The steps as a report shows them.
    pub fn to_text(&self) -> String {
        written(|out| Page::default().steps(out, self))
    }
}

fn written(write: impl FnOnce(&mut dyn Write) -> Result<()>) -> String {
    let mut text = Vec::new();
    write(&mut text).expect("memory takes all that is written");
    String::from_utf8_lossy(text.trim_ascii_end()).into_owned()
}

#[derive(Default)]
struct Page(Abridgement);

impl Page {
    fn report(&self, out: &mut dyn Write, report: &Report) -> Result<()> {
        writeln!(out, "Ring: {}", report.ring)?;
        report.steps.iter().try_for_each(|steps| self.steps(out, steps))?;
        report.reason.iter().try_for_each(|reason| writeln!(out, "No: {reason}"))?;
        report.items.iter().try_for_each(|item| self.item(out, item, 0))?;
        report.remarks.iter().try_for_each(|remark| writeln!(out, "{remark}"))
    }

    fn steps(&self, out: &mut dyn Write, steps: &Steps) -> Result<()> {
        writeln!(out, "{}", steps.plan)?;
        self.matrix(out, &*steps.start, STEP, steps.bar)?;
        for (number, step) in (1..).zip(&steps.steps) {
            writeln!(out, "{number}. {}", step.text())?;
            self.matrix(out, &*step.matrix, STEP, steps.bar)?;
        }
        writeln!(out, "{}\n", steps.conclusion)
    }

    fn item(&self, out: &mut dyn Write, item: &Item, indent: usize) -> Result<()> {
        write!(out, "{:indent$}{}:", "", item.label)?;
        match self.one_line(&item.value) {
            Some(line) => writeln!(out, " {line}"),
            None => writeln!(out).and_then(|()| self.block(out, &item.value, indent + STEP)),
        }
    }

    fn block(&self, out: &mut dyn Write, value: &Value, indent: usize) -> Result<()> {
        match (self.one_line(value), value) {
            (None, Value::Matrix(matrix)) => self.matrix(out, &**matrix, indent, None),
            (None, Value::Record(items)) => items.iter().try_for_each(|item| self.item(out, item, indent)),
            (None, Value::List(values)) => {
                self.0.shown(values.len(), MEMBERS).into_iter().try_for_each(|index| match index {
                    Some(index) => self.block(out, &values[index], indent),
                    None => writeln!(out, "{:indent$}...", ""),
                })
            }
            (line, _) => writeln!(out, "{:indent$}{}", "", line.unwrap_or_default()),
        }
    }

    /// The text of a value that reads well on one line.
    fn one_line(&self, value: &Value) -> Option<String> {
        let clipped =
            |texts: Vec<String>| Vec::from_iter(texts.into_iter().map(|text| self.0.clipped(text, VALUE_LENGTH)));
        Some(match value {
            Value::Count(count) => count.to_string(),
            Value::Index(index) => (index + 1).to_string(),
            Value::Signed(number) => number.to_string(),
            Value::Bool(answer) => if *answer { "yes" } else { "no" }.to_owned(),
            Value::Text(text) | Value::Structure(text) | Value::Polynomial { text, .. } => {
                self.0.clipped(text.clone(), VALUE_LENGTH)
            }
            Value::Element(list) | Value::Elements(list) => self.listed(clipped(list.row_texts(0))),
            Value::Factors(list) => self.listed(clipped(grouped(&list.row_texts(0)))),
            Value::Matrix(matrix) if matrix.cells() == 0 => format!("[] ({} x {})", matrix.shape().0, matrix.shape().1),
            Value::Matrix(_) => return None,
            Value::List(values) if values.iter().any(Value::is_compound) => return None,
            Value::List(values) => self.listed(values.iter().map(|value| self.one_line(value)).collect::<Option<_>>()?),
            Value::Record(items) => {
                let labelled = |item: &Item| Some(format!("{}: {}", item.label, self.one_line(&item.value)?));
                self.listed(items.iter().map(labelled).collect::<Option<_>>()?)
            }
        })
    }

    fn listed(&self, texts: Vec<String>) -> String {
        let shown =
            self.0.shown(texts.len(), MEMBERS).into_iter().map(|index| index.map_or("...", |index| &texts[index]));
        if texts.is_empty() { "none".to_owned() } else { Vec::from_iter(shown).join(", ") }
    }

    fn matrix(&self, out: &mut dyn Write, matrix: &dyn AnyMatrix, indent: usize, bar: Option<usize>) -> Result<()> {
        let (height, width) = matrix.shape();
        if matrix.is_listed() {
            writeln!(out, "{:indent$}{height} x {width}, with these nonzero entries (row, column, value):", "")?;
            let places = matrix.nonzeros();
            return self.0.shown(places.len(), MEMBERS).into_iter().try_for_each(|index| {
                match index.map(|index| places[index]) {
                    Some((i, j)) => writeln!(out, "{:indent$}{} {} {}", "", i + 1, j + 1, matrix.text(i, j)),
                    None => writeln!(out, "{:indent$}...", ""),
                }
            });
        }
        let (rows, cols) = (self.0.shown(height, ROWS), self.0.shown(width, COLUMNS));
        let row = |i: &Option<usize>| {
            Vec::from_iter(cols.iter().map(|j| i.zip(*j).map_or("...".into(), |(i, j)| matrix.text(i, j))))
        };
        let mut texts: Vec<_> = if matrix.cells() < PARALLEL_ENTRIES {
            rows.iter().map(row).collect()
        } else {
            rows.par_iter().map(row).collect()
        };
        let mut widths = vec![0; cols.len()];
        for row in &mut texts {
            for (width, text) in widths.iter_mut().zip(row) {
                *text = self.0.clipped(std::mem::take(text), ENTRY_LENGTH);
                *width = text.chars().count().max(*width);
            }
        }
        // The padding of `format!` cannot pass 65,535 characters, and an entry can.
        let spaces = vec![b' '; widths.iter().max().unwrap_or(&0) + STEP];
        for row in &texts {
            write!(out, "{:indent$}[", "")?;
            for (j, (text, width)) in row.iter().zip(&widths).enumerate() {
                let is_barred = bar.is_some() && bar == cols[j];
                out.write_all(if is_barred {
                    b" | "
                } else if j > 0 {
                    b"  "
                } else {
                    b""
                })?;
                out.write_all(&spaces[..width - text.chars().count()])?;
                out.write_all(text.as_bytes())?;
            }
            out.write_all(b"]\n")?;
        }
        if rows.contains(&None) || cols.contains(&None) {
            writeln!(out, "{:indent$}({height} x {width})", "")?;
        }
        Ok(())
    }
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
