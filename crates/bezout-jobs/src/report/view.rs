//! Reports as a tree for a page to typeset: formulas in LaTeX, words as plain text, and all of it abridged.

use bezout_formats::{AnyMatrix, latex};
use serde_json::{Value as Json, json};

use super::abridgement::{Abridgement, COLUMNS, MEMBERS, ROWS, VALUE_LENGTH};
use super::{Item, Report, Steps, Value};

/// A page can scroll, so an entry may be longer than on a terminal.
const ENTRY_LENGTH: usize = 160;
const STEPS: usize = 150;

impl Report {
    /// Each value is one of `{math}`, `{text}`, `{list}`, `{record}`, `{matrix}` and, for what is left out, `null`.
    pub fn to_view(&self) -> Json {
        let view = View(Abridgement::new(true));
        json!({
            "ring": {"math": latex::structure(&self.ring)},
            "ringName": self.ring,
            "reason": self.reason,
            "items": view.items(&self.items),
            "steps": self.steps.as_ref().map(|steps| view.steps(steps)),
            "remarks": self.remarks,
            "notes": self.notes,
            "isAbridged": view.0.has_gaps.get(),
        })
    }
}

struct View(Abridgement);

impl View {
    fn items(&self, items: &[Item]) -> Json {
        items.iter().map(|item| json!({"label": item.label, "value": self.value(&item.value)})).collect()
    }

    fn typeset(&self, text: &str, limit: usize, typeset: fn(&str) -> String) -> Json {
        if text.len() <= limit {
            json!({"math": typeset(text)})
        } else {
            json!({"text": self.0.clipped(text.into(), limit / 2)})
        }
    }

    fn members<T>(&self, members: &[T], limit: usize, show: impl Fn(&T) -> Json) -> Json {
        self.0.shown(members.len(), limit).into_iter().map(|index| index.map(|index| show(&members[index]))).collect()
    }

    fn value(&self, value: &Value) -> Json {
        let element = |text: &String| self.typeset(text, VALUE_LENGTH, latex::element);
        let run = |run: &&[String]| match (element(&run[0]), run.len()) {
            (only, 1) => only,
            (mut each, count) => {
                each["times"] = count.into();
                each
            }
        };
        match value {
            Value::Count(_) | Value::Index(_) | Value::Signed(_) => json!({"math": value.to_text(false)}),
            Value::Bool(_) | Value::Text(_) => json!({"text": self.0.clipped(value.to_text(false), VALUE_LENGTH)}),
            Value::Structure(text) => self.typeset(text, VALUE_LENGTH, latex::structure),
            Value::Polynomial { text, .. } => element(text),
            Value::Element(only) => element(&only.text(0, 0)),
            Value::Elements(list) => json!({"list": self.members(&list.row_texts(0), MEMBERS, element)}),
            Value::Factors(list) => {
                json!({"list": self.members(&Vec::from_iter(list.row_texts(0).chunk_by(PartialEq::eq)), MEMBERS, run)})
            }
            Value::Matrix(matrix) => self.matrix(&**matrix, None),
            Value::List(values) => json!({"list": self.members(values, MEMBERS, |member| self.value(member))}),
            Value::Record(items) => json!({"record": self.items(items)}),
        }
    }

    fn matrix(&self, matrix: &dyn AnyMatrix, bar: Option<usize>) -> Json {
        let (height, width) = matrix.shape();
        let (rows, cols) = (self.0.shown(height, ROWS), self.0.shown(width, COLUMNS));
        let cell =
            |i: Option<usize>, j: Option<usize>| Some(self.typeset(&matrix.text(i?, j?), ENTRY_LENGTH, latex::element));
        let cells = Vec::from_iter(rows.iter().map(|&i| Vec::from_iter(cols.iter().map(|&j| cell(i, j)))));
        json!({"matrix": {"height": height, "width": width, "rows": rows, "cols": cols, "cells": cells, "bar": bar}})
    }

    fn steps(&self, steps: &Steps) -> Json {
        let numbered = Vec::from_iter((1..).zip(&steps.steps));
        let list = self.members(&numbered, STEPS, |(number, step)| {
            let operation = if step.text().len() <= VALUE_LENGTH {
                json!({"math": step.latex()})
            } else {
                self.value(&Value::Text(step.text()))
            };
            json!({"number": number, "operation": operation, "after": self.matrix(&*step.matrix, steps.bar)})
        });
        json!({"plan": steps.plan, "start": self.matrix(&*steps.start, steps.bar), "list": list, "conclusion": steps.conclusion})
    }
}
