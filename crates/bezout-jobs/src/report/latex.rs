//! Reports as LaTeX: paragraphs to paste into a document, or one formula for a notebook.

use std::io::{Result, Write};

use bezout_formats::{AnyMatrix, Labels, latex};

use super::{Item, Report, Steps, Value};

/// A part of a report. Only a document sets prose as such.
enum Line {
    Prose(String),
    Inline(String),
    Display(String),
}

impl Report {
    /// Writes paragraphs for a document that uses amsmath and amssymb.
    pub fn write_latex(&self, out: &mut dyn Write) -> Result<()> {
        writeln!(out, r"% Needs \usepackage{{amsmath,amssymb}}")?;
        self.lines().into_iter().try_for_each(|line| match line {
            Line::Prose(text) => writeln!(out, "\\par\\noindent {}", prose(&text)),
            Line::Inline(formula) => writeln!(out, "\\par\\noindent ${formula}$"),
            Line::Display(formula) => writeln!(out, "\\[\n{formula}\n\\]"),
        })
    }

    /// The report as one formula.
    pub fn to_formula(&self) -> String {
        stacked(self.lines())
    }

    fn lines(&self) -> Vec<Line> {
        let mut lines = vec![Line::Inline(format!("{}{}", words("Ring: "), latex::structure(&self.ring)))];
        lines.extend(self.steps.iter().flat_map(Steps::lines));
        lines.extend(self.reason.iter().map(|reason| Line::Prose(format!("No: {reason}"))));
        self.items.iter().for_each(|item| push_item(&mut lines, item));
        lines.extend(self.remarks.iter().cloned().map(Line::Prose));
        lines
    }
}

impl Steps {
    /// The steps as one formula.
    pub fn to_formula(&self) -> String {
        stacked(self.lines())
    }

    fn lines(&self) -> Vec<Line> {
        let shown = |matrix: &dyn AnyMatrix| latex::matrix(matrix, &Labels::default(), self.bar);
        let steps = self
            .steps
            .iter()
            .map(|step| Line::Display(format!("\\xrightarrow{{{}}} {}", step.latex(), shown(&*step.matrix))));
        let opening = [Line::Prose(self.plan.into()), Line::Display(shown(&*self.start))];
        opening.into_iter().chain(steps).chain([Line::Prose(self.conclusion.into())]).collect()
    }
}

fn stacked(lines: Vec<Line>) -> String {
    let lines = lines.into_iter().map(|line| match line {
        // A notebook's \text takes its content as it stands.
        Line::Prose(text) => format!(r"\text{{{}}}", text.replace(['\\', '{', '}', '$'], "")),
        Line::Inline(formula) | Line::Display(formula) => formula,
    });
    format!("\\begin{{array}}{{l}}\n{}\n\\end{{array}}", Vec::from_iter(lines).join(" \\\\[0.5ex]\n"))
}

fn prose(text: &str) -> String {
    latex::escape(text).replace(r"\textasciicircum{}-1", "$^{-1}$").replace("--", "-{}-")
}

fn words(text: &str) -> String {
    // Without the last atom, a minus sign after it would be spaced as a subtraction.
    format!(r"\text{{{}}}\mathopen{{}}", latex::escape(text))
}

fn push_item(lines: &mut Vec<Line>, item: &Item) {
    let label = words(&format!("{}: ", item.label));
    match &item.value {
        Value::Matrix(matrix) if matrix.is_listed() => {
            lines.push(Line::Prose(format!(
                "{}: {} x {}, with these nonzero entries.",
                item.label,
                matrix.shape().0,
                matrix.shape().1
            )));
            let entry =
                |(i, j)| Line::Inline(format!("({}, {}): {}", i + 1, j + 1, latex::element(&matrix.text(i, j))));
            lines.extend(matrix.nonzeros().into_iter().map(entry));
        }
        Value::Matrix(_) => lines.push(Line::Display(label + &formula(&item.value))),
        Value::List(values) if values.iter().any(Value::is_compound) => {
            lines.push(Line::Inline(label));
            lines.extend(values.iter().map(|value| Line::Inline(format!(r"\quad {}", formula(value)))));
        }
        value => lines.push(Line::Inline(label + &formula(value))),
    }
}

fn formula(value: &Value) -> String {
    let listed = |parts: Vec<String>| if parts.is_empty() { words("none") } else { parts.join(r",\ ") };
    let run = |run: &[String]| match run.len() {
        1 => latex::element(&run[0]),
        count => format!(r"{}\ ({{\times}} {count})", latex::element(&run[0])),
    };
    let member = |value: &Value| if value.is_compound() { format!("({})", formula(value)) } else { formula(value) };
    match value {
        Value::Count(_) | Value::Index(_) | Value::Signed(_) => value.to_text(false),
        Value::Bool(_) | Value::Text(_) => words(&value.to_text(false)),
        Value::Structure(text) => latex::structure(text),
        Value::Polynomial { text, .. } => latex::element(text),
        Value::Element(list) | Value::Elements(list) => {
            listed(list.row_texts(0).iter().map(|text| latex::element(text)).collect())
        }
        Value::Factors(list) => listed(list.row_texts(0).chunk_by(PartialEq::eq).map(run).collect()),
        Value::Matrix(matrix) => latex::matrix(&**matrix, &Labels::default(), None),
        Value::List(values) => listed(values.iter().map(member).collect()),
        Value::Record(items) => {
            listed(items.iter().map(|item| words(&format!("{}: ", item.label)) + &formula(&item.value)).collect())
        }
    }
}
