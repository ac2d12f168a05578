//! The words of `dashu`, which have 32 bits on some targets, as words of 64 bits.

use std::borrow::Cow;

use dashu_int::Word;

const PARTS: usize = (u64::BITS / Word::BITS) as usize;

#[inline]
pub fn joined(words: &[Word]) -> Cow<'_, [u64]> {
    if PARTS == 1 {
        return Cow::Borrowed(bytemuck::cast_slice(words));
    }
    words
        .chunks(PARTS)
        .map(|parts| parts.iter().zip(0..).map(|(&part, k)| widened(part) << (k * Word::BITS)).sum())
        .collect()
}

#[inline]
pub fn parted(words: &[u64]) -> Cow<'_, [Word]> {
    if PARTS == 1 {
        return Cow::Borrowed(bytemuck::cast_slice(words));
    }
    words.iter().flat_map(|word| (0..PARTS as u32).map(move |k| (word >> (k * Word::BITS)) as Word)).collect()
}

fn widened(part: impl Into<u64>) -> u64 {
    part.into()
}
