//! Leaving out the middle of whatever is large.

use std::cell::Cell;

/// What is shown in full: rows, columns, members of a list, and characters of an entry and of a lone value.
pub const ROWS: usize = 24;
pub const COLUMNS: usize = 16;
pub const MEMBERS: usize = 60;
pub const ENTRY_LENGTH: usize = 60;
pub const VALUE_LENGTH: usize = 1500;

#[derive(Default)]
pub struct Abridgement {
    pub is_on: bool,
    /// Whether anything has been left out.
    pub has_gaps: Cell<bool>,
}

impl Abridgement {
    pub fn new(is_on: bool) -> Self {
        Self { is_on, ..Self::default() }
    }

    /// The indices that are shown out of `count`, with `None` for the gap.
    pub fn shown(&self, count: usize, limit: usize) -> Vec<Option<usize>> {
        if !self.is_on || count <= limit {
            return (0..count).map(Some).collect();
        }
        self.has_gaps.set(true);
        (0..limit / 3).map(Some).chain([None]).chain((count - limit / 3..count).map(Some)).collect()
    }

    pub fn clipped(&self, text: String, limit: usize) -> String {
        if !self.is_on || text.len() <= limit {
            return text;
        }
        let (letters, digits): (Vec<char>, _) = (text.chars().collect(), text.trim_start_matches('-'));
        let kept = String::from_iter(
            self.shown(letters.len(), limit / 2)
                .into_iter()
                .map(|at| at.map_or("...".into(), |at| letters[at].to_string())),
        );
        if digits.bytes().all(|byte| byte.is_ascii_digit()) {
            format!("{kept} ({} digits)", digits.len())
        } else {
            kept
        }
    }
}
