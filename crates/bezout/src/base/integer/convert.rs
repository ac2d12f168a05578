//! Integers to and from machine numbers, bytes and text.

use std::fmt;
use std::str::FromStr;

use bezout_kernels::{Kernel, Modulus, WordPowers};
use dashu_int::{IBig, Sign};

use super::words::{joined, parted};
use super::{Integer, Large, Small};
use crate::base::error::{Error, quoted};

macro_rules! primitives {
    ($($type:ty)*) => {$(
        impl From<$type> for Integer {
            #[inline]
            fn from(n: $type) -> Self {
                Self(i64::try_from(n).map_or_else(|_| Large(n.into()), Small))
            }
        }

        impl TryFrom<&Integer> for $type {
            type Error = Error;

            fn try_from(n: &Integer) -> Result<Self, Error> {
                n.with_big(|n| n.try_into()).map_err(|_| Error::out_of_range::<Self>(&n.to_string()))
            }
        }

        impl TryFrom<Integer> for $type {
            type Error = Error;

            fn try_from(n: Integer) -> Result<Self, Error> {
                Self::try_from(&n)
            }
        }
    )*};
}

primitives!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

impl From<&Integer> for Integer {
    fn from(n: &Integer) -> Self {
        n.clone()
    }
}

impl Integer {
    /// The value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        if let Small(n) = self.0 { Some(n) } else { None }
    }

    /// The value, if it fits.
    pub fn to_u64(&self) -> Option<u64> {
        self.with_big(|n| n.try_into().ok())
    }

    /// The nearest double, or an infinity.
    pub fn to_f64(&self) -> f64 {
        match &self.0 {
            Small(n) => *n as f64,
            Large(n) => n.to_f64().value(),
        }
    }

    /// The logarithm of the absolute value, to about 15 digits.
    pub(crate) fn log2(&self) -> f64 {
        let dropped = self.bits().saturating_sub(64);
        self.leading(dropped).abs().log2() + dropped as f64
    }

    /// The number with these little-endian two's complement bytes.
    pub fn from_le_bytes(bytes: &[u8]) -> Self {
        Self::from_big(IBig::from_le_bytes(bytes))
    }

    /// The little-endian two's complement bytes.
    pub fn to_le_bytes(&self) -> Vec<u8> {
        self.with_big(IBig::to_le_bytes).into()
    }

    /// Lends the little-endian words of the absolute value, with no leading zero.
    #[inline]
    pub(crate) fn with_words<T>(&self, work: impl FnOnce(&[u64]) -> T) -> T {
        match &self.0 {
            Small(n) => work(&[n.unsigned_abs()][..usize::from(*n != 0)]),
            Large(n) => work(&joined(n.as_sign_words().1)),
        }
    }

    /// The number with these little-endian two's complement words, which are overwritten.
    pub(crate) fn from_signed_words(words: &mut [u64]) -> Self {
        let negative = words.last().is_some_and(|&top| (top as i64) < 0);
        if negative {
            let mut carry = true;
            words.iter_mut().for_each(|word| (*word, carry) = (!*word).overflowing_add(carry.into()));
        }
        Self::from_words(negative, words)
    }

    /// From the little-endian words of the absolute value.
    pub(crate) fn from_words(is_negative: bool, words: &[u64]) -> Self {
        Self::from_big(IBig::from_sign_words(if is_negative { Sign::Negative } else { Sign::Positive }, &parted(words)))
    }

    /// This number over `2^shift`, to within 1 and the rounding of a double. The quotient must be below 2^64.
    pub(crate) fn leading(&self, shift: usize) -> f64 {
        let magnitude = self.with_words(|words| {
            let word = |at: usize| u128::from(words.get(at).copied().unwrap_or(0));
            ((word(shift / 64) | word(shift / 64 + 1) << 64) >> (shift % 64)) as u64 as f64
        });
        if self.is_negative() { -magnitude } else { magnitude }
    }

    /// The same as [`residue`](Self::residue), and faster for many long numbers.
    pub(crate) fn residue_by(&self, powers: &WordPowers) -> u64 {
        let magnitude = self.with_words(|words| powers.reduce(Kernel::current(), words));
        if self.is_negative() { powers.modulus().neg(magnitude) } else { magnitude }
    }

    #[inline]
    pub(crate) fn residue(&self, modulus: Modulus) -> u64 {
        match &self.0 {
            Small(n) => modulus.reduce_signed(*n),
            Large(n) => {
                let (sign, words) = n.as_sign_words();
                let magnitude = modulus.reduce_words(&joined(words));
                if sign == Sign::Negative { modulus.neg(magnitude) } else { magnitude }
            }
        }
    }
}

impl FromStr for Integer {
    type Err = Error;

    /// Reads decimal digits with an optional sign.
    fn from_str(text: &str) -> Result<Self, Error> {
        let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
        let value = text.parse::<i64>().map(Self::from).ok().or_else(|| {
            let plain = digits.bytes().all(|byte| byte.is_ascii_digit());
            plain.then(|| IBig::from_str(text).ok().map(Self::from_big)).flatten()
        });
        value.ok_or_else(|| Error::Syntax(format!("{} is not an integer", quoted(text))))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Small(n) => n.fmt(f),
            Large(n) => n.fmt(f),
        }
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
