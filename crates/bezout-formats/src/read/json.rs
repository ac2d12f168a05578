//! JSON: a matrix object, a list of rows, or a report that holds a matrix.

use bezout::{Error, Result};
use serde_json::{Map, Value};

use super::grid::Grid;
use crate::entries::{Entries, Entry};
use crate::message::{Place, quoted};
use crate::table::{MAX_SIDE, Table};

type Object = Map<String, Value>;

/// Lists with no strings are left to the reader of literals, which is faster and knows their lines.
pub fn recognizes(text: &str) -> bool {
    let text = text.trim_start();
    let is_object = text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '}']));
    is_object || (text.starts_with('[') && text.contains('"'))
}

pub fn read(text: &str) -> Result<Table> {
    let document = serde_json::from_str(text).map_err(|cause| Error::Syntax(format!("invalid JSON: {cause}")))?;
    let Value::Object(object) = &document else { return read_matrix(&document) };
    if let Some(format) = object.get("format").and_then(Value::as_u64).filter(|&format| format > 1) {
        return Err(Error::Syntax(format!("this is format {format}, which needs a later version of Bezout")));
    }
    let mut table = if is_matrix(&document) { read_matrix_object(object) } else { read_report(object) }?;
    table.ring_hint = ring_field(object)?.or(table.ring_hint);
    Ok(table)
}

fn read_report(report: &Object) -> Result<Table> {
    let names: Vec<_> = report.iter().filter(|(_, value)| is_matrix(value)).map(|(name, _)| name.as_str()).collect();
    let name = match names[..] {
        _ if report.contains_key("matrix") => "matrix",
        [name] => name,
        [] => return Err(Error::Syntax("this JSON holds no matrix: expected `rows`, `cols` and `entries`".into())),
        [first, second, ..] => {
            let (first, second) = (quoted(first), quoted(second));
            return Err(Error::Syntax(format!(
                "this JSON holds several matrices, such as {first} and {second}: give one"
            )));
        }
    };
    let mut table = read_matrix(&report[name]).map_err(|error| error.at(format_args!("field {}", quoted(name))))?;
    let skipped = names.iter().filter(|&&other| other != name);
    table.notes.extend(skipped.map(|other| format!("skipped the matrix in the field {}", quoted(other))));
    Ok(table)
}

/// Reads a matrix object or a list of rows.
pub fn read_matrix(matrix: &Value) -> Result<Table> {
    match matrix {
        Value::Object(object) => read_matrix_object(object),
        Value::Array(list) => read_list(list),
        _ => Err(Error::Syntax("expected a matrix object or a list of rows".into())),
    }
}

/// A sparse matrix: `nonzeros` lists a row, a column and a value for each entry.
fn read_sparse_object(object: &Object, list: &[Value]) -> Result<Table> {
    let side = |name| side_field(object, name)?.ok_or_else(|| Error::Syntax(format!("a sparse matrix needs `{name}`")));
    let (rows, cols, mut entries, mut positions) = (side("rows")?, side("cols")?, Entries::default(), Vec::new());
    for (number, triplet) in (1..).zip(list) {
        let index = |k: usize, side: usize| {
            triplet[k].as_u64().filter(|&index| index < side as u64).map(|index| index as usize)
        };
        let (Some(row), Some(col), Some(3)) = (index(0, rows), index(1, cols), triplet.as_array().map(Vec::len)) else {
            return Err(Error::Syntax(format!(
                "item {number} of `nonzeros` is not a row, a column and a value of this matrix"
            )));
        };
        let (text, place) =
            (triplet[2].as_str().map_or_else(|| triplet[2].to_string(), str::to_owned), Place { line: None, row, col });
        entries.push(Entry::parse(&text).map_err(|error| error.at(place))?, place)?;
        positions.push((row as u32, col as u32));
    }
    Ok(Table::sparse(rows, cols, entries, positions))
}

fn is_matrix(value: &Value) -> bool {
    value.get("entries").or(value.get("nonzeros")).is_some()
}

fn read_matrix_object(object: &Object) -> Result<Table> {
    if let Some(list) = object.get("nonzeros").and_then(Value::as_array) {
        return read_sparse_object(object, list);
    }
    let list = object.get("entries").and_then(Value::as_array);
    declared(object, read_list(list.ok_or_else(not_rows)?)?)
}

fn not_rows() -> Error {
    Error::Syntax("`entries` must be a list of rows".into())
}

/// Reads a matrix object whose `entries` are still JSON text, which spares a tree of them.
pub fn read_apart(matrix: &Value, entries: &str) -> Result<Table> {
    let mut grid = Grid::default();
    let table = match serde_json::from_str::<Vec<Vec<&str>>>(entries) {
        Ok(rows) => {
            grid.reserve_entries(rows.iter().map(Vec::len).sum());
            for row in rows {
                row.into_iter().try_for_each(|text| grid.push_entry(Entry::parse(text), None))?;
                grid.end_row(None)?;
            }
            grid.finish()
        }
        Err(_) => read_list(&serde_json::from_str::<Vec<Value>>(entries).map_err(|_| not_rows())?)?,
    };
    declared(matrix.as_object().ok_or_else(not_rows)?, table)
}

/// The entries of a matrix object, with the shape and the ring that it declares.
fn declared(object: &Object, mut table: Table) -> Result<Table> {
    let (found_rows, found_cols) = table.shape();
    let (rows, cols) =
        (side_field(object, "rows")?.unwrap_or(found_rows), side_field(object, "cols")?.unwrap_or(found_cols));
    if found_rows == 0 && (rows == 0 || cols == 0) {
        table = Table::dense(rows, cols, Entries::default());
    } else if (rows, cols) != (found_rows, found_cols) {
        return Err(Error::Shape(format!(
            "`rows` and `cols` declare {rows} x {cols}, but `entries` is {found_rows} x {found_cols}"
        )));
    }
    table.ring_hint = ring_field(object)?;
    Ok(table)
}

/// A list of rows. As in a literal, a list of entries is one row.
fn read_list(list: &[Value]) -> Result<Table> {
    let mut grid = Grid::default();
    if list.first().is_some_and(|first| !first.is_array()) {
        push_row(&mut grid, list)?;
    } else {
        for (number, row) in (1u64..).zip(list) {
            push_row(&mut grid, row.as_array().ok_or_else(|| Error::Syntax(format!("row {number} is not a list")))?)?;
        }
    }
    Ok(grid.finish())
}

fn push_row(grid: &mut Grid, row: &[Value]) -> Result<()> {
    for value in row {
        let entry = match value {
            Value::String(text) => Entry::parse(text),
            Value::Number(number) => Entry::parse(number.as_str()),
            _ => Err(Error::Syntax(format!("{} is not a number or a string", quoted(&value.to_string())))),
        };
        grid.push_entry(entry, None)?;
    }
    grid.end_row(None)
}

fn side_field(object: &Object, name: &str) -> Result<Option<usize>> {
    match object.get(name).map(Value::as_u64) {
        None => Ok(None),
        Some(Some(side)) if side <= MAX_SIDE as u64 => Ok(Some(side as usize)),
        Some(Some(side)) => Err(Error::Limit(format!("`{name}` is {side}, more than the limit of 2^28"))),
        Some(None) => Err(Error::Syntax(format!("`{name}` must be a whole number from 0 to 2^28"))),
    }
}

fn ring_field(object: &Object) -> Result<Option<String>> {
    match object.get("ring") {
        None | Some(Value::Null) => Ok(None),
        Some(Value::String(name)) => Ok(Some(name.clone())),
        Some(_) => Err(Error::Syntax("`ring` must be a string, such as \"GF(7)\"".into())),
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_reads, assert_refuses, table};

    #[test]
    fn objects_and_lists_read_exactly() {
        assert_reads(r#"{"rows": 1, "cols": 2, "entries": [["x - 1", 0.1]]}"#, "x-1,1/10");
        assert_reads(r#"[["1\/2"], [100000000000000000000001]]"#, "1/2; 10^23+1");
        assert_eq!(table(r#"{"rows": 0, "cols": 3, "entries": []}"#).shape(), (0, 3));
        assert_eq!(table(r#"{"rows": 2, "cols": 0, "entries": [[], []]}"#).shape(), (2, 0));
    }

    #[test]
    fn a_report_gives_its_matrix_and_ring() {
        let report = table(r#"{"ring": "GF(7)", "pivots": [0], "form": {"entries": [[1, 2]]}}"#);
        assert_eq!((report.shape(), report.ring_hint()), ((1, 2), Some("GF(7)")));
        let report = table(r#"{"left": {"entries": [[1]]}, "matrix": [[1], [2]]}"#);
        assert_eq!(report.shape(), (2, 1));
        assert_eq!(report.notes(), ["sample: skipped the matrix in the field `left`"]);
    }

    #[test]
    fn doubtful_documents_are_refused() {
        assert_refuses(r#"{"p": {"entries": []}, "l": {"entries": []}}"#, "several matrices, such as `p` and `l`");
        assert_refuses(r#"{"det": "1"}"#, "holds no matrix");
        assert_refuses(r#"{"rows": 2, "cols": 1, "entries": [[1]]}"#, "declare 2 x 1, but `entries` is 1 x 1");
        assert_refuses(r#"{"rows": 1000000000000000000, "cols": 0, "entries": []}"#, "limit of 2^28");
        assert_refuses(r#"[["1", null]]"#, "row 1, column 2: `null` is not a number");
        assert_refuses("{\"entries\":\n[[1", "line 2");
        assert_refuses(format!("{{\"entries\": {}", "[".repeat(200_000)), "recursion limit");
    }
}
