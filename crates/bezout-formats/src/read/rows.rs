//! Plain text: one row on a line, with `#` comments. Titles, headers and labels would be told apart here.

use bezout::{Error, Result};

use super::cells::Tabs;
use super::decode::{count_line_ends, lines};
use super::grid::Grid;
use crate::table::Table;

pub fn read(text: &str) -> Result<Table> {
    let mut grid = Grid::default();
    let mut first_indent = None;
    for (line, row) in (1..).zip(lines(text)) {
        let row = row.split_once('#').map_or(row, |(row, _comment)| row);
        if row.trim().is_empty() {
            continue;
        }
        // Tabs that open every row indent the matrix. Tabs that open only some stand for empty cells.
        let indent = row.bytes().take_while(|&byte| byte == b'\t').count();
        if *first_indent.get_or_insert(indent) != indent && !row.contains(',') {
            return Err(Error::Syntax(format!(
                "line {line}: this row and the first open with different numbers of tabs, so a cell is empty"
            )));
        }
        grid.push_row(row, line, Tabs::EndCells)?;
        if grid.rows() == 1 {
            grid.reserve(count_line_ends(text.as_bytes()), text);
        }
    }
    if grid.rows() == 0 {
        return Err(Error::Syntax("there are no entries: write [] for the 0 x 0 matrix".into()));
    }
    Ok(grid.finish())
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_reads, assert_refuses};

    #[test]
    fn spaces_tabs_or_commas_separate() {
        for text in ["1 -2\n3 4", "  1   -2 \n\n# note\n+3 4 # last\n", "1,-2\n3 , 4\n", "\t1\t-2\t\n\t3 \t4"] {
            assert_reads(text, "1,-2; 3,4");
        }
        assert_reads("2 x\t0.5\nx -1\t1e2", "2*x,1/2; x-1,100");
        assert_reads("1 2\t3", "1,2,3");
        assert_reads("1 2 x\n0 0 0", "1,2,x; 0,0,0");
    }

    #[test]
    fn doubtful_rows_are_refused() {
        assert_refuses("1 2\n\n3\n", "line 3: row 2 has 1 entry, but row 1 has 2");
        assert_refuses("1,2,3\n4,,6", "line 2, row 2, column 2: the cell is empty");
        assert_refuses("1,2,\n3,4,", "line 1, row 1, column 3: the cell is empty");
        assert_refuses("1\t\t2", "column 2: the cell is empty");
        assert_refuses("1\t\n\t2", "line 2: this row and the first open with different numbers of tabs");
        assert_refuses("1 -2, 3", "`1 -2` is several numbers");
        assert_refuses("1,5;2,5", "column 2: cannot read `5;2`");
        assert_refuses("# nothing\n", "there are no entries");
    }
}
