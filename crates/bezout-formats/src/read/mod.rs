//! From an argument to bytes, from bytes to text, and from text to the reader of its format.

mod binary;
mod cells;
mod choice;
mod comments;
mod decode;
mod delimited;
mod drawn;
mod facets;
mod grid;
mod json;
mod latex;
mod layout;
mod literal;
mod matrix_market;
mod numerals;
mod octave;
mod pasted;
mod pattern;
mod printed;
mod records;
mod sms;
mod spreadsheet;

use std::io::Read;
use std::path::Path;

use bezout::{Error, Result};

use crate::options::ReadOptions;
use crate::table::Table;
use crate::write::RING_COMMENT;
pub use facets::Facets;
pub use grid::parse_cell;
pub use json::{read_apart as read_json_apart, read_matrix as read_json};

/// Where an input comes from.
#[derive(Clone, Copy, Debug)]
pub enum Source<'a> {
    /// A command-line argument: a file, `-` for standard input, or a literal. One with a bracket, a semicolon or a line
    /// end is a literal, unless a file has that name.
    Argument(&'a str),
    /// Text that is the input itself.
    Typed(&'a str),
    /// The name and the content of a file.
    File(&'a str, &'a [u8]),
}

impl<'a, T: AsRef<str> + ?Sized> From<&'a T> for Source<'a> {
    fn from(argument: &'a T) -> Self {
        Self::Argument(argument.as_ref())
    }
}

/// Reads a matrix.
pub fn read_input<'a>(source: impl Into<Source<'a>>, options: &ReadOptions) -> Result<Table> {
    let (source_name, bytes) = fetch(source.into())?;
    read_bytes(source_name, &bytes, options)
}

/// Reads the facets of a simplicial complex.
pub fn read_facets<'a>(source: impl Into<Source<'a>>) -> Result<Facets> {
    let (source_name, bytes) = fetch(source.into())?;
    decode::text(&bytes).and_then(|text| facets::read(&text)).map_err(|error| error.at(source_name))
}

/// Reads a text, such as a certificate, unpacked and decoded.
pub fn read_text<'a>(source: impl Into<Source<'a>>) -> Result<String> {
    let (source_name, bytes) = fetch(source.into())?;
    decode::text(&bytes).map(String::from).map_err(|error| error.at(source_name))
}

/// A name such as `data[1].csv` is a file that is missing, and not a literal.
fn is_literal(argument: &str) -> bool {
    let text = argument.trim();
    let is_enclosed = |opening, closing| text.starts_with(opening) && text.ends_with(closing);
    text.contains('\n')
        || is_enclosed("(", ")")
        || is_enclosed("|", "|")
        || latex::recognizes(text)
        || pasted::recognizes(text)
}

/// Such as `1 2; 3 4`, or `1, 2`.
fn lacks_brackets(argument: &str) -> bool {
    let is_numbers =
        argument.contains([' ', ',']) && argument.chars().all(|c| c.is_ascii_digit() || " ,+-/.".contains(c));
    argument.contains(';') || is_numbers
}

/// The name and the content of an input.
fn fetch(source: Source<'_>) -> Result<(&str, Vec<u8>)> {
    let names_file = |text: &str| !(is_literal(text) || lacks_brackets(text)) || Path::new(text).exists();
    let (source_name, bytes) = match source {
        Source::File(name, bytes) => (name, Ok(bytes.into())),
        Source::Argument("-") => {
            let mut bytes = Vec::new();
            ("standard input", std::io::stdin().read_to_end(&mut bytes).map(|_| bytes))
        }
        Source::Argument(name) if names_file(name) => (name, std::fs::read(name)),
        Source::Argument(text) | Source::Typed(text) => (
            "literal",
            Ok(if !is_literal(text) && lacks_brackets(text) { format!("[{text}]").into() } else { text.into() }),
        ),
    };
    Ok((source_name, bytes.map_err(|cause| Error::Argument(format!("cannot read {source_name}: {cause}")))?))
}

/// Reads a matrix in the format that its content shows. Errors and notes, later ones too, start with `source_name`.
pub fn read_bytes(source_name: &str, bytes: &[u8], options: &ReadOptions) -> Result<Table> {
    let table = binary::read(bytes, options).unwrap_or_else(|| match spreadsheet::recognizes(bytes) {
        true => spreadsheet::read(bytes, options),
        false => decode::text(bytes).and_then(|text| parse(&text, options)),
    });
    let table = table.and_then(|mut table| table.settle_floats(options.floats).map(|()| table));
    let mut table = table.map_err(|error| error.at(source_name))?;
    table.source_name = source_name.into();
    table.notes.iter_mut().for_each(|note| *note = format!("{source_name}: {note}"));
    Ok(table)
}

/// Each text format has a branch here. Rows of cells have no mark of their own, so they come last.
fn parse(text: &str, options: &ReadOptions) -> Result<Table> {
    let text = without_fence(text);
    let comment = decode::lines(text).take(2).find_map(|line| line.split_once(RING_COMMENT));
    let ring = comment.map(|(_, ring)| ring.trim_end().trim_end_matches("*)").trim());
    let mut table = if matrix_market::recognizes(text) {
        matrix_market::read(text)
    } else if sms::recognizes(text) {
        sms::read(text)
    } else if json::recognizes(text) {
        json::read(text)
    } else if octave::recognizes(text) {
        octave::read(text, options)
    } else if let Some(table) = printed::read(text, options) {
        table
    } else if pasted::recognizes(text) {
        pasted::read(text)
    } else if latex::recognizes(text) {
        latex::read(text, ring, options)
    } else {
        delimited::read(text, options)
    }?;
    table.ring_hint = ring.map(String::from).or(table.ring_hint);
    Ok(table)
}

/// The content of a Markdown code block. The line end of the opening stays, so that lines keep their numbers.
fn without_fence(text: &str) -> &str {
    let inside = text.trim_end().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inside.map_or(text, |inside| inside.trim_start_matches(char::is_alphanumeric))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_argument_is_a_literal_or_a_file() {
        let options = ReadOptions::default();
        assert_eq!(read_input(" [1 2 3]", &options).unwrap().shape(), (1, 3));

        let directory = tempfile::tempdir().unwrap();
        let path = directory.path().join("a.txt").display().to_string();
        let missing = read_input(&path, &options).unwrap_err();
        assert!(matches!(missing, Error::Argument(text) if text.starts_with(&format!("cannot read {path}: "))));
        std::fs::write(&path, "1\n2\n").unwrap();
        assert_eq!(read_input(&path, &options).unwrap().shape(), (2, 1));
    }

    #[test]
    fn damaged_inputs_never_panic() {
        let samples = [
            "[[x² − 1, (2)],\r\n[3, 4]]",
            "[1 -2; é + 1 4]",
            "1\t2 # é\r\n3,4",
            "Title\n;a;b\n\"é\";1,5;1.000",
            "A := Matrix(GF(7), 1, 2, [Mod(1, 7), 2]);",
            "<<1, 2> | <3, é>>",
            r"\left(\begin{array}{r} \frac{1}{x_{2}^2} \\ \text{é} \end{array}\right)",
            r#"{"rows": 1, "cols": 1, "entries": [["1"]]}"#,
            "2 2 M\n1 2 3\n0 0 0",
            "%%MatrixMarket matrix array complex hermitian\n2 2\n1 0\n2 .5\n3 0",
            "%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 1.5",
        ];
        for sample in samples.map(str::as_bytes) {
            for cut in 0..sample.len() {
                for patch in ["", "0", "9", "-", " ", "\n", ",", ";", "[", "]", "(", ")", "é", "\u{a0}"] {
                    for tail in [&sample[cut..], &sample[cut + 1..], &[]] {
                        let damaged = [&sample[..cut], patch.as_bytes(), tail].concat();
                        let table = read_bytes("sample", &damaged, &ReadOptions::default());
                        drop(table.and_then(Table::into_integer_matrix));
                    }
                }
            }
        }
    }
}
