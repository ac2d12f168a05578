//! A dense table that grows row by row, and refuses ragged rows.

use bezout::{Error, Result};

use super::cells::{self, Spaces};
use crate::entries::{Entries, Entry};
use crate::message::{Place, entry_count, quoted};
use crate::table::Table;

#[derive(Default)]
pub struct Grid {
    rows: usize,
    cols: usize,
    entries: Entries,
}

impl Grid {
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// Makes room for `rows` more rows like the first, but for no more entries than `text` could spell.
    pub fn reserve(&mut self, rows: usize, text: &str) {
        self.reserve_entries(rows.saturating_mul(self.cols).min(text.len() / 2));
    }

    pub fn reserve_entries(&mut self, count: usize) {
        // An estimate may be far too high. If it cannot be had, the list grows as it goes.
        let _ = self.entries.integers.try_reserve_exact(count);
    }

    /// Appends the row that `text` spells.
    pub fn push_row(&mut self, text: &str, line: usize, spaces: Spaces) -> Result<()> {
        if !cells::push_integer_row(text, &mut self.entries.integers) {
            for cell in cells::split(text, spaces) {
                self.push_entry(parse_cell(cell), Some(line))?;
            }
        }
        self.end_row(Some(line))
    }

    /// The fast path: appends the row if it is plainly a list of integers of the right length.
    pub fn push_integer_row(&mut self, text: &str) -> bool {
        cells::push_integer_row(text, &mut self.entries.integers) && self.end_row(None).is_ok()
    }

    /// Appends to the current row, or gives the error its place.
    pub fn push_entry(&mut self, entry: Result<Entry>, line: Option<usize>) -> Result<()> {
        let place = Place { line, row: self.rows, col: self.current_width() };
        self.entries.push(entry.map_err(|error| error.at(place))?, place)
    }

    pub fn end_row(&mut self, line: Option<usize>) -> Result<()> {
        let width = self.current_width();
        if self.rows > 0 && width != self.cols {
            let (row, found) = (self.rows + 1, entry_count(width));
            let error = Error::Shape(format!("row {row} has {found}, but row 1 has {}", self.cols));
            return Err(match line {
                Some(line) => error.at(format_args!("line {line}")),
                None => error,
            });
        }
        self.cols = width;
        self.rows += 1;
        Ok(())
    }

    pub fn finish(self) -> Table {
        Table::dense(self.rows, self.cols, self.entries)
    }

    fn current_width(&self) -> usize {
        self.entries.len() - self.rows * self.cols
    }
}

/// Reads one entry, and refuses a text such as `1 -2` that is more likely several.
pub fn parse_cell(cell: &str) -> Result<Entry> {
    if cells::is_several_numbers(cell) {
        let cell = quoted(cell.trim());
        return Err(Error::Syntax(format!(
            "{cell} is several numbers: separate all entries alike, or settle it with --delimiter or --decimal"
        )));
    }
    Entry::parse(cell)
}

/// Fails if gaps part two groups of several rows. A row is given as its line, and a gap as `None`.
pub fn refuse_second_matrix(rows: impl Iterator<Item = Option<usize>>) -> Result<()> {
    let (mut groups, mut height, mut start) = (0, 0, 0);
    for row in rows {
        height = row.map_or(0, |_| height + 1);
        match height {
            1 => start = row.unwrap_or(0),
            2 if groups == 1 => {
                return Err(Error::Syntax(format!(
                    "line {start}: a second matrix seems to start here: give one, or remove the empty row before it"
                )));
            }
            2 => groups += 1,
            _ => {}
        }
    }
    Ok(())
}
