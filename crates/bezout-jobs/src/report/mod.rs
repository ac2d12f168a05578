//! The answer of a command, apart from the form in which it is shown.

mod abridgement;
mod formulas;
mod json;
mod latex;
mod steps;
mod text;
mod value;
mod view;

pub(crate) use formulas::Formulas;
pub use steps::{Axis, Move, Step, Steps};
pub use value::{Item, Value};

/// The answer of a command.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The name of the command.
    pub command: &'static str,
    /// The name of the ring in which the answer lies.
    pub ring: String,
    /// The results, in the order in which they are shown.
    pub items: Vec<Item>,
    /// Sentences for people, such as the identity that the results satisfy. JSON leaves them out.
    pub remarks: Vec<String>,
    /// How the request was understood, where that may surprise. A front shows them beside the report.
    pub notes: Vec<String>,
    /// Why the answer is no, if it is.
    pub reason: Option<String>,
    /// The work, if it was asked for.
    pub steps: Option<Steps>,
    /// Text that stands for the whole report, such as a matrix in another format.
    pub verbatim: Option<String>,
    /// The content of each file that was asked for, under the name of its flag.
    pub attachments: Vec<(&'static str, String)>,
}

impl Report {
    /// A report with no items.
    pub fn new(command: &'static str, ring: String) -> Self {
        let (items, remarks, notes, attachments) = Default::default();
        Self { command, ring, items, remarks, notes, reason: None, steps: None, verbatim: None, attachments }
    }

    /// Adds an item, with its `name` for programs and its `label` for people.
    #[must_use]
    pub fn with(mut self, name: &'static str, label: &'static str, value: impl Into<Value>) -> Self {
        self.items.push(Item::new(name, label, value));
        self
    }

    /// The value of the item with this name.
    pub fn get(&self, name: &str) -> Option<&Value> {
        self.items.iter().find(|item| item.name == name).map(|item| &item.value)
    }

    /// Adds a sentence for people.
    #[must_use]
    pub fn remark(mut self, sentence: impl Into<String>) -> Self {
        self.remarks.push(sentence.into());
        self
    }

    /// Makes the answer a no.
    #[must_use]
    pub fn no(self, reason: impl Into<String>) -> Self {
        Self { reason: Some(reason.into()), ..self }
    }
}

#[cfg(test)]
mod tests {
    use bezout::{Integer, Integers};

    use super::*;

    fn every_kind_of_value() -> Report {
        let block = |factor: i64, power: usize| {
            let factor = Value::element(&Integers, factor.into());
            Value::Record(vec![Item::new("factor", "factor", factor), Item::new("power", "power", power)])
        };
        Report::new("sample", "Z".into())
            .with("blocks", "Blocks", Value::List(vec![block(2, 3), block(5, 1)]))
            .with("pivots", "Pivots", Value::indices(&[0, 2]))
            .with("order", "Order", Value::Signed(-1))
            .with("proper", "Proper", true)
            .with("kind", "Kind", Value::Text("a \"b\"".into()))
            .with("list", "List", Value::elements(&Integers, &[1, 1].map(Integer::from)))
            .with("torsion", "Torsion", Value::factors(&Integers, &[2, 2, 4].map(Integer::from)))
            .remark("A remark.")
            .no("it is odd")
    }

    #[test]
    fn text_shows_every_kind_of_value() {
        let mut text = Vec::new();
        every_kind_of_value().write_text(&mut text).unwrap();
        assert_eq!(
            String::from_utf8(text).unwrap(),
            "Ring: Z\nNo: it is odd\nBlocks:\n  factor: 2, power: 3\n  factor: 5, power: 1\nPivots: 1, 3\nOrder: -1\n\
             Proper: yes\nKind: a \"b\"\nList: 1, 1\nTorsion: 2 (x 2), 4\nA remark.\n"
        );
    }

    #[test]
    fn a_terminal_gets_the_corners_and_the_ends() {
        let large = bezout::Matrix::from_fn(Integers, 100, 100, |i, j| Integer::from(10).pow(i * j));
        let (report, mut text) = (Report::new("sample", "Z".into()).with("form", "Form", large), Vec::new());
        report.write_abridged(&mut text).unwrap();
        let text = String::from_utf8(text).unwrap();
        assert!(text.len() < 10_000 && text.contains("(9802 digits)") && text.contains("100 x 100"), "{text}");
        assert!(text.ends_with("or use -o, for all of it.\n"));
    }

    #[test]
    fn json_shows_every_kind_of_value() {
        let mut text = Vec::new();
        every_kind_of_value().write_json(&mut text).unwrap();
        assert_eq!(
            serde_json::from_slice::<serde_json::Value>(&text).unwrap(),
            serde_json::json!({
                "format": 1, "command": "sample", "ring": "Z", "reason": "it is odd",
                "blocks": [{"factor": "2", "power": 3}, {"factor": "5", "power": 1}],
                "pivots": [0, 2], "order": -1, "proper": true, "kind": "a \"b\"",
                "list": ["1", "1"], "torsion": ["2", "2", "4"],
            })
        );
    }
}
