//! From bytes to text, and from text to lines. Containers and encodings are told apart here.

use std::borrow::Cow;
use std::io::Read;

use bezout::{Error, Result};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// What a compressed file may unpack to.
pub const MAX_UNPACKED: u64 = 1 << 31;
/// Beyond this size, it may also be at most [`MAX_RATIO`] times its packed size.
const FREELY_UNPACKED: u64 = 1 << 26;
const MAX_RATIO: u64 = 250;

/// The text that `bytes` hold: unpacked, decoded, and without a byte-order mark.
pub fn text(bytes: &[u8]) -> Result<Cow<'_, str>> {
    if !bytes.starts_with(b"\x1f\x8b") {
        return decoded(bytes);
    }
    let (limit, mut unpacked) = (unpacked_limit(bytes), Vec::new());
    (flate2::read::MultiGzDecoder::new(bytes).take(limit + 1).read_to_end(&mut unpacked))
        .map_err(|cause| Error::Syntax(format!("this gzip file is truncated or damaged: {cause}")))?;
    if unpacked.len() as u64 > limit {
        return Err(too_large(limit));
    }
    decoded(&unpacked).map(|text| text.into_owned().into())
}

pub fn unpacked_limit(packed: &[u8]) -> u64 {
    (packed.len() as u64 * MAX_RATIO).clamp(FREELY_UNPACKED, MAX_UNPACKED)
}

pub fn too_large(limit: u64) -> Error {
    Error::Limit(format!("it unpacks to over {} MB, the limit for a file of its size: unpack it first", limit >> 20))
}

fn decoded(bytes: &[u8]) -> Result<Cow<'_, str>> {
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or(match bytes {
        [1..=127, 0, ..] => (UTF_16LE, 0),
        [0, 1..=127, ..] => (UTF_16BE, 0),
        _ => (UTF_8, 0),
    });
    let text = match encoding.decode_without_bom_handling_and_without_replacement(&bytes[mark..]) {
        Some(text) => text,
        // Code pages agree on digits and operators. They differ on letters, which only titles and labels have.
        None if encoding == UTF_8 && mark == 0 => WINDOWS_1252.decode_without_bom_handling(bytes).0,
        None => return Err(Error::Syntax(format!("this {} text is truncated or damaged", encoding.name()))),
    };
    match memchr::memchr(0, text.as_bytes()) {
        Some(at) => {
            let line = 1 + count_line_ends(&text.as_bytes()[..at]);
            Err(Error::Syntax(format!(
                "line {line}: this is not text in UTF-8, UTF-16 or a code page, nor a spreadsheet"
            )))
        }
        None => Ok(text),
    }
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
    fn encodings_and_gzip_do_not_matter() {
        let text = "# é\n1 x²\n";
        let utf16 = |order: fn(u16) -> [u8; 2], mark: &str| {
            Vec::from_iter(format!("{mark}{text}").encode_utf16().flat_map(order))
        };
        let legacy = Vec::from_iter(text.chars().map(|c| c as u8));
        for bytes in [
            utf16(u16::to_le_bytes, "\u{feff}"),
            utf16(u16::to_be_bytes, "\u{feff}"),
            utf16(u16::to_le_bytes, ""),
            legacy,
        ] {
            assert_eq!(super::text(&bytes).unwrap(), text);
            assert_eq!(super::text(&gzip(&bytes)).unwrap(), text);
        }
    }

    fn gzip(bytes: &[u8]) -> Vec<u8> {
        let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::best());
        std::io::Write::write_all(&mut packer, bytes).unwrap();
        packer.finish().unwrap()
    }

    #[test]
    fn other_bytes_are_refused() {
        assert_refuses(b"1\r\n2\r\0", "line 3: this is not text");
        assert_refuses(&gzip(b"1 2\n3 4\n")[..20], "gzip file is truncated");
        assert_refuses(gzip(&vec![b' '; 1 << 20]).repeat(100), "unpacks to over 64 MB");
    }
}
