//! The wording that messages share.

use std::fmt;

/// Where an entry stands. Lines count from 1, rows and columns from 0, and all print from 1.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub line: Option<usize>,
    pub row: usize,
    pub col: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}, ")?;
        }
        write!(f, "row {}, column {}", self.row + 1, self.col + 1)
    }
}

/// Text from the user, cut to a length that suits a message.
pub fn quoted(text: &str) -> String {
    let excerpt: String = text.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect();
    let ellipsis = if text.chars().nth(40).is_some() { "..." } else { "" };
    format!("`{excerpt}{ellipsis}`")
}

/// `1 entry`, `2 entries`.
pub fn entry_count(count: usize) -> String {
    format!("{count} {}", if count == 1 { "entry" } else { "entries" })
}
