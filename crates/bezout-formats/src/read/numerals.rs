//! Decimal commas, and marks that group thousands.

use bezout::{Error, Result};

use super::layout::Row;
use crate::message::quoted;
use crate::options::{Decimal, ReadOptions};

/// These group digits under either decimal mark.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// Rewrites the numbers with a decimal point and no grouping.
pub fn normalize(rows: &mut [Row], delimiter: u8, options: &ReadOptions) -> Result<()> {
    if delimiter == b',' && options.delimiter.is_none() {
        refuse_split_numbers(rows)?;
    }
    let decimal = options.decimal.map_or_else(|| infer(rows, delimiter), Ok)?;
    // A plain space groups digits only for those who say how they write numbers.
    let is_marked = |c: char| c == ',' || (c == '.' && decimal == Decimal::Comma) || SPACERS.contains(&c);
    for row in rows {
        for cell in row.cells.iter_mut().filter(|cell| cell.contains(is_marked)) {
            match plain(cell, decimal) {
                Some(number) if options.decimal.is_some() || !cell.contains(' ') => *cell = number.into(),
                None if decimal == Decimal::Comma && !cell.contains('.') => *cell = with_points(cell).into(),
                _ => {}
            }
        }
    }
    Ok(())
}

/// Whether `cell` is like `1 000`.
pub fn may_be_grouped(cell: &str) -> bool {
    plain(cell.trim(), Decimal::Point).is_some()
}

/// No one writes the entry 0 as `000`, nor 5 as `05`.
fn refuse_split_numbers(rows: &[Row]) -> Result<()> {
    let is_tail =
        |cell: &str| cell.len() > 1 && cell.starts_with('0') && cell.bytes().all(|byte| byte.is_ascii_digit());
    for row in rows {
        if let Some(pair) =
            row.cells.windows(2).find(|pair| pair[0].ends_with(|c: char| c.is_ascii_digit()) && is_tail(&pair[1]))
        {
            return Err(Error::Syntax(format!(
                "line {}: {} may be two entries or one number: add --delimiter , for two, or --delimiter space with --decimal point or comma for one",
                row.line,
                quoted(&pair.join(","))
            )));
        }
    }
    Ok(())
}

/// The one mark under which all numbers can be read.
fn infer(rows: &[Row], delimiter: u8) -> Result<Decimal> {
    let (mut point, mut comma, mut doubtful) = (None, None, None);
    for (line, cell) in rows.iter().flat_map(|row| row.cells.iter().map(|cell| (row.line, &**cell))) {
        let has_comma = cell.contains(',');
        // Without semicolons or decimal commas, nothing suggests that `1.000` is a thousand.
        let slot = match (has_comma || cell.contains('.'))
            .then(|| [Decimal::Point, Decimal::Comma].map(|mark| plain(cell, mark).is_some()))
        {
            Some([true, true]) if has_comma || delimiter == b';' => &mut doubtful,
            Some([true, false]) => &mut point,
            Some([false, true]) if has_comma || delimiter == b';' => &mut comma,
            Some([false, false])
                if has_comma
                    && delimiter == b';'
                    && cell.contains(['+', '*', '/', '^'])
                    && !with_points(cell).contains(',') =>
            {
                &mut comma
            }
            _ => continue,
        };
        slot.get_or_insert((line, cell));
    }
    match (point, comma, doubtful) {
        (Some((_, first)), Some((line, second)), _) => Err(Error::Syntax(format!(
            "line {line}: {} has a decimal comma, but {} has a decimal point",
            quoted(second),
            quoted(first)
        ))),
        (None, Some(_), _) => Ok(Decimal::Comma),
        (None, None, Some((line, cell))) => Err(Error::Syntax(format!(
            "line {line}: {} may have decimals or grouped thousands: add --decimal point or --decimal comma",
            quoted(cell)
        ))),
        _ => Ok(Decimal::Point),
    }
}

/// The cell as a plain decimal, if it is one number under this mark.
fn plain(cell: &str, decimal: Decimal) -> Option<String> {
    let (mark, grouper) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    let unsigned = cell.trim_start_matches(['+', '-', '−']);
    let (mantissa, exponent) = unsigned.split_at(unsigned.find(['e', 'E']).unwrap_or(unsigned.len()));
    let (whole, decimals) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    let groups: Vec<&str> = whole.split(|c| c == grouper || SPACERS.contains(&c)).collect();
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouped_well = groups.len() == 1
        || (exponent.is_empty()
            && (1..=3).contains(&groups[0].len())
            && !groups[0].starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3));
    let has_exponent = exponent.is_empty() || exponent[1..].parse::<i32>().is_ok();
    let is_number =
        is_grouped_well && has_exponent && groups.iter().all(|group| is_digits(group)) && is_digits(decimals);
    (is_number && whole.len() + decimals.len() > 0).then(|| {
        let (sign, point) = (&cell[..cell.len() - unsigned.len()], if decimals.is_empty() { "" } else { "." });
        format!("{sign}{}{point}{decimals}{exponent}", groups.concat())
    })
}

/// For a formula such as `0,5*x + 1`.
fn with_points(cell: &str) -> String {
    let is_digit = |at: usize| cell.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    cell.char_indices()
        .map(|(at, c)| if c == ',' && is_digit(at.wrapping_sub(1)) && is_digit(at + 1) { '.' } else { c })
        .collect()
}

#[cfg(test)]
mod tests {
    use crate::Decimal;
    use crate::testing::{assert_reads, assert_reads_with, assert_refuses};

    #[test]
    fn other_cells_settle_a_mark() {
        assert_reads("1,5;1.000\n-2,25;0,5x + 1", "3/2,1000; -9/4,x/2+1");
        assert_reads("1,000\t2.5\n1,234,567\t1e-1", "1000,5/2; 1234567,1/10");
        assert_reads("\"1,5\",1\u{202f}000\n2,1'000", "3/2,1000; 2,1000");
        assert_reads("1.000,2", "1,2");
    }

    #[test]
    fn doubt_names_the_flag_that_settles_it() {
        for text in ["1,000;2\n3;4", "1.000;2\n3;4", "\"1,000\",2", "1,000\t2", "1,000\n2,000", "1,5 2,5"] {
            assert_refuses(text, "--decimal");
        }
        assert_refuses("1,5;2.5\n1;2", "has a decimal comma, but `2.5`");
        assert_reads_with("1,000;2\n3;4", |o| o.decimal = Some(Decimal::Point), "1000,2; 3,4");
        assert_reads_with("1,000 2,5", |o| o.decimal = Some(Decimal::Comma), "1,5/2");
        assert_reads_with("1,000", |o| o.delimiter = Some(b','), "1,0");
        assert_reads_with("1,000", |o| (o.delimiter, o.decimal) = (Some(b' '), Some(Decimal::Point)), "1000");
    }
}
