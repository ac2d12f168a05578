//! From bytes to text, and from text to lines. Containers and encodings are told apart here.

use bezout::{Error, Result};

/// The first bytes of files that are not UTF-8 text, and what to do about each.
const FOREIGN_SIGNATURES: [(&[u8], &str); 4] = [
    (b"\x1f\x8b", "this is a gzip file: decompress it first"),
    (b"PK\x03\x04", "this is a spreadsheet or a zip file: save the matrix as CSV"),
    (b"\xff\xfe", "this text is UTF-16: save it as UTF-8"),
    (b"\xfe\xff", "this text is UTF-16: save it as UTF-8"),
];

/// The text that `bytes` hold, without a byte-order mark.
pub fn text(bytes: &[u8]) -> Result<&str> {
    if let Some((_, advice)) = FOREIGN_SIGNATURES.iter().find(|(signature, _)| bytes.starts_with(signature)) {
        return Err(Error::Syntax((*advice).into()));
    }
    let text = str::from_utf8(bytes).map_err(|error| {
        let line = 1 + count_line_ends(&bytes[..error.valid_up_to()]);
        Error::Syntax(format!("line {line}: this is not UTF-8 text"))
    })?;
    Ok(text.strip_prefix('\u{feff}').unwrap_or(text))
}

/// The number of line ends, each being LF, CR LF or CR.
pub fn count_line_ends(bytes: &[u8]) -> usize {
    let lone_returns = memchr::memchr_iter(b'\r', bytes).filter(|&at| bytes.get(at + 1) != Some(&b'\n'));
    memchr::memchr_iter(b'\n', bytes).count() + lone_returns.count()
}

/// The lines of `text` without their ends, whichever those are.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(text);
    std::iter::from_fn(move || {
        let text = rest.take()?;
        let Some(end) = memchr::memchr2(b'\n', b'\r', text.as_bytes()) else { return Some(text) };
        rest = Some(text[end..].strip_prefix("\r\n").unwrap_or(&text[end + 1..]));
        Some(&text[..end])
    })
}

#[cfg(test)]
mod tests {
    use crate::testing::{assert_reads, assert_refuses};

    #[test]
    fn marks_and_line_ends_do_not_matter() {
        assert_reads("\u{feff}1 2\r\n3 4\r5 6\n", "1,2; 3,4; 5,6");
    }

    #[test]
    fn other_bytes_are_refused() {
        assert_refuses(b"1\r\n2\r\xe9", "line 3: this is not UTF-8");
        assert_refuses(b"\x1f\x8b\x08", "gzip");
    }
}
