//! Matrices in square brackets: `[1 2; 3 4]`, or a list of rows such as `[[1, 2], [3, 4]]`.

use bezout::{Error, Result};

use super::cells::Spaces;
use super::decode::{count_line_ends, lines};
use super::grid::Grid;
use crate::message::quoted;
use crate::table::Table;

pub fn read(text: &str, spaces: Spaces) -> Result<Table> {
    let mut parser = Parser { rest: text, line: 1, grid: Grid::default(), spaces };
    let is_nested = text.trim_start().strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with('['));
    if !is_nested && text.matches('[').nth(1).is_some() {
        // Sage and PARI print a row in each pair of brackets, and none around them.
        parser.bracketed_rows()?;
    } else {
        parser.expect('[')?;
        if is_nested { parser.bracketed_rows() } else { parser.bare_rows() }?;
        parser.expect(']')?;
    }
    match parser.peek() {
        Some(_) => Err(parser.expected("nothing after the matrix")),
        None => {
            let mut table = parser.grid.finish();
            // NumPy breaks the line of a long vector before column 75, and the result looks like MATLAB's rows.
            let is_full = lines(text).next().is_some_and(|line| (66..=75).contains(&line.len()));
            if is_full && table.shape().0 > 1 && text.matches(['[', ',', ';']).nth(1).is_none() {
                table.notes.push("took each line for a row: if this is one long vector, put it on one line".into());
            }
            Ok(table)
        }
    }
}

struct Parser<'a> {
    rest: &'a str,
    line: usize,
    grid: Grid,
    spaces: Spaces,
}

impl<'a> Parser<'a> {
    /// Rows that semicolons or line ends separate.
    fn bare_rows(&mut self) -> Result<()> {
        let first_line = self.line;
        for (line, text) in (first_line..).zip(lines(self.up_to_closing_bracket()?)) {
            for row in text.split(';').filter(|row| !row.trim().is_empty()) {
                self.grid.push_row(row, line, self.spaces)?;
            }
        }
        Ok(())
    }

    /// Rows in brackets of their own, inside which a line end is only a space.
    fn bracketed_rows(&mut self) -> Result<()> {
        while self.take('[') {
            let line = self.line;
            match self.up_to_closing_bracket()?.trim() {
                "" => self.grid.end_row(Some(line))?,
                row if row.contains(';') => {
                    return Err(Error::Syntax(format!("line {line}: a row in brackets of its own has a `;`")));
                }
                row => self.grid.push_row(row, line, self.spaces)?,
            }
            self.expect(']')?;
            if !self.take(',') {
                self.take(';');
            }
        }
        Ok(())
    }

    fn up_to_closing_bracket(&mut self) -> Result<&'a str> {
        let passed = self.advance(memchr::memchr2(b'[', b']', self.rest.as_bytes()).unwrap_or(self.rest.len()));
        match self.peek() {
            Some(']') => Ok(passed),
            Some(_) => Err(Error::Syntax(format!("line {}: a `[` opens inside a row", self.line))),
            None => Err(self.expected("`]`")),
        }
    }

    fn advance(&mut self, length: usize) -> &'a str {
        let passed;
        (passed, self.rest) = self.rest.split_at(length);
        self.line += count_line_ends(passed.as_bytes());
        passed
    }

    fn peek(&mut self) -> Option<char> {
        self.advance(self.rest.len() - self.rest.trim_start().len());
        self.rest.chars().next()
    }

    fn take(&mut self, symbol: char) -> bool {
        let found = self.peek() == Some(symbol);
        if found {
            self.advance(symbol.len_utf8());
        }
        found
    }

    fn expect(&mut self, symbol: char) -> Result<()> {
        if self.take(symbol) { Ok(()) } else { Err(self.expected(&format!("`{symbol}`"))) }
    }

    fn expected(&self, wanted: &str) -> Error {
        let found = if self.rest.is_empty() { "the end".into() } else { quoted(self.rest) };
        Error::Syntax(format!("line {}: expected {wanted}, found {found}", self.line))
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_reads, assert_refuses, table};

    #[test]
    fn both_notations_read() {
        for text in ["[10 14; 6 7]", "[10, 14;\n 6, 7;]", "[10 14\n6 7]", "[[10,14],[6,\n7]]", "[[10 14]\n [ 6  7]]"] {
            assert_reads(text, "10,14; 6,7");
        }
        assert_reads("[x + 1, 2; x - 1  (x -2)]", "x+1,2; x-1,x-2");
    }

    #[test]
    fn empty_shapes_read() {
        assert_eq!(table("[ ]").shape(), (0, 0));
        assert_eq!(table("[[], []]").shape(), (2, 0));
    }

    #[test]
    fn broken_literals_are_refused() {
        assert_refuses("[1 2; 3]", "line 1: row 2 has 1 entry, but row 1 has 2");
        assert_refuses("[[1,2],\n[3,]]", "line 2, row 2, column 2: the cell is empty");
        assert_refuses("[[1,2],\n[3,4]", "line 2: expected `]`, found the end");
        assert_refuses("[[1,2],3]", "expected `]`, found `3]`");
        assert_refuses("[1 2] 3", "expected nothing after the matrix");
        assert_refuses("[".repeat(200_000), "line 1: a `[` opens inside a row");
        assert_refuses(format!("[{}]", "(".repeat(200_000)), "nests more than");
    }
}
