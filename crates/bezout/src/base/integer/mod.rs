//! Integers of any size.

mod arithmetic;
mod convert;
mod dot;
mod lehmer;
mod num;
mod prime;
mod reconstruction;
mod words;

use std::cmp::Ordering;

use dashu_int::ops::{Abs, BitTest, DivRemEuclid, ExtendedGcd, Gcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, Sign, Word};

/// An integer of any size. `/` and `%` round towards zero, as they do for `i64`.
///
/// ```
/// use bezout::Integer;
///
/// let n: Integer = "123456789012345678901234567890".parse()?;
/// assert_eq!(n.gcd(&Integer::from(1000)), 10);
/// assert_eq!((&n * &n) / &n, n);
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integer(Repr);

/// Invariant: a value that fits `i64` is `Small`.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small(i64),
    Large(IBig),
}

use Repr::{Large, Small};

/// From this length of both numbers on, our own gcd is faster than that of `dashu`.
const LONG_FOR_GCD: usize = 600;

impl Integer {
    /// Zero.
    pub const ZERO: Self = Self(Small(0));
    /// One.
    pub const ONE: Self = Self(Small(1));

    #[inline]
    fn from_big(n: impl Into<IBig>) -> Self {
        let n = n.into();
        let small = match n.as_sign_words() {
            _ if Word::BITS < 64 => i64::try_from(&n).ok(),
            (_, []) => Some(0),
            (Sign::Positive, &[word]) => i64::try_from(i128::from(word)).ok(),
            (Sign::Negative, &[word]) => i64::try_from(-i128::from(word)).ok(),
            _ => None,
        };
        Self(small.map_or(Large(n), Small))
    }

    #[inline]
    fn into_big(self) -> IBig {
        match self.0 {
            Small(n) => n.into(),
            Large(n) => n,
        }
    }

    #[inline]
    fn with_big<T>(&self, work: impl FnOnce(&IBig) -> T) -> T {
        match &self.0 {
            Small(n) => work(&IBig::from(*n)),
            Large(n) => work(n),
        }
    }

    #[inline]
    fn with_both<T>(&self, other: &Self, work: impl FnOnce(&IBig, &IBig) -> T) -> T {
        self.with_big(|a| other.with_big(|b| work(a, b)))
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    /// Whether this is 1.
    #[inline]
    pub fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    /// Whether this is below 0.
    #[inline]
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Small(n) => *n < 0,
            Large(n) => n.sign() == Sign::Negative,
        }
    }

    /// The absolute value.
    #[must_use]
    pub fn abs(&self) -> Self {
        match self.0 {
            Small(n) => n.unsigned_abs().into(),
            Large(ref n) => Self::from_big(n.clone().abs()),
        }
    }

    /// The number of bits in the absolute value: 0 for 0.
    #[inline]
    pub fn bits(&self) -> usize {
        match &self.0 {
            Small(n) => (u64::BITS - n.unsigned_abs().leading_zeros()) as usize,
            Large(n) => {
                let words = n.as_sign_words().1;
                words.last().map_or(0, |top| Word::BITS as usize * words.len() - top.leading_zeros() as usize)
            }
        }
    }

    /// Bit `index` of a number that is not negative.
    pub(crate) fn bit(&self, index: usize) -> bool {
        self.with_big(|n| n.bit(index))
    }

    /// Orders by absolute value.
    pub fn cmp_abs(&self, other: &Self) -> Ordering {
        self.with_words(|a| {
            other.with_words(|b| a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev())))
        })
    }

    /// This number to a power.
    #[must_use]
    pub fn pow(&self, exponent: usize) -> Self {
        Self::from_big(self.with_big(|n| n.pow(exponent)))
    }

    /// The k-th root of the absolute value, rounded down.
    pub(crate) fn root(&self, k: usize) -> Self {
        Self::from_big(self.clone().into_big().unsigned_abs().nth_root(k))
    }

    /// `(q, r)` with `self = q * divisor + r` and `0 <= r < |divisor|`. Panics if `divisor` is 0.
    #[inline]
    pub fn div_rem_euclid(&self, divisor: &Self) -> (Self, Self) {
        if let (Small(a), Small(b)) = (&self.0, &divisor.0)
            && let Some(quotient) = a.checked_div_euclid(*b)
        {
            return (quotient.into(), a.rem_euclid(*b).into());
        }
        let (quotient, rest) = self.with_both(divisor, |a, b| a.div_rem_euclid(b));
        (Self::from_big(quotient), Self::from_big(rest))
    }

    /// The residue in `[0, |modulus|)`. Panics if `modulus` is 0.
    #[must_use]
    #[inline]
    pub fn rem_euclid(&self, modulus: &Self) -> Self {
        match (&self.0, &modulus.0) {
            (Small(a), Small(b)) => a.wrapping_rem_euclid(*b).into(),
            _ => Self::from_big(self.with_both(modulus, |a, b| a.rem_euclid(b))),
        }
    }

    /// The residue nearest to zero, for a positive modulus.
    pub(crate) fn centered(&self, modulus: &Self) -> Self {
        if self.bits() + 2 <= modulus.bits() {
            return self.clone();
        }
        let rest = self.rem_euclid(modulus);
        if rest.bits() + 2 <= modulus.bits() {
            return rest;
        }
        let below = &rest - modulus;
        if below.cmp_abs(&rest).is_lt() { below } else { rest }
    }

    /// The integer nearest to `self / divisor`, with halves rounded up, for a positive divisor.
    pub(crate) fn div_round(&self, divisor: &Self) -> Self {
        (self + (divisor >> 1)).div_rem_euclid(divisor).0
    }

    /// The greatest common divisor, which is never negative.
    #[must_use]
    pub fn gcd(&self, other: &Self) -> Self {
        match (&self.0, &other.0) {
            (Small(0), _) => other.abs(),
            (_, Small(0)) => self.abs(),
            (Small(1), _) | (_, Small(1)) => Self::ONE,
            (Small(a), Small(b)) => a.unsigned_abs().gcd(b.unsigned_abs()).into(),
            _ if self.bits().min(other.bits()) >= LONG_FOR_GCD => self.long_gcd(other),
            _ => Self::from_big(self.with_both(other, |a, b| a.gcd(b))),
        }
    }

    /// The least common multiple, which is never negative.
    #[must_use]
    pub fn lcm(&self, other: &Self) -> Self {
        if self.is_zero() { Self::ZERO } else { (self * (other / self.gcd(other))).abs() }
    }

    /// `(g, x, y)` with `x * self + y * other = g`, the gcd.
    pub(crate) fn extended_gcd(&self, other: &Self) -> (Self, Self, Self) {
        if let (&Small(a), &Small(b)) = (&self.0, &other.0)
            && a != i64::MIN
            && b != i64::MIN
        {
            let (mut previous, mut current) = ([a, 1, 0], [b, 0, 1]);
            while current[0] != 0 {
                let quotient = previous[0] / current[0];
                (previous, current) = (current, std::array::from_fn(|k| previous[k] - quotient * current[k]));
            }
            let [g, x, y] = previous.map(|n| Self::from(if previous[0] < 0 { -n } else { n }));
            return (g, x, y);
        } else if self.bits().min(other.bits()) >= 2 * LONG_FOR_GCD {
            return self.long_extended_gcd(other);
        }
        let (g, x, y) = self.with_both(other, |a, b| a.gcd_ext(b));
        (Self::from_big(g), Self::from_big(x), Self::from_big(y))
    }

    /// The inverse in `[0, modulus)`, if there is one, for a positive modulus.
    pub(crate) fn inverse_modulo(&self, modulus: &Self) -> Option<Self> {
        let (gcd, x, _) = self.rem_euclid(modulus).extended_gcd(modulus);
        gcd.is_one().then(|| x.rem_euclid(modulus))
    }

    /// `self += a * b`.
    #[inline]
    pub(crate) fn add_product(&mut self, a: &Self, b: &Self) {
        if let (Small(sum), Small(a), Small(b)) = (&mut self.0, &a.0, &b.0)
            && let Some(next) = a.checked_mul(*b).and_then(|product| sum.checked_add(product))
        {
            *sum = next;
        } else if !a.is_zero() && !b.is_zero() {
            *self += a * b;
        }
    }
}

impl Default for Integer {
    fn default() -> Self {
        Self::ZERO
    }
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.with_both(other, IBig::cmp),
        }
    }
}

impl PartialOrd for Integer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq<i64> for Integer {
    fn eq(&self, other: &i64) -> bool {
        self.to_i64() == Some(*other)
    }
}

impl PartialOrd<i64> for Integer {
    fn partial_cmp(&self, other: &i64) -> Option<Ordering> {
        Some(self.cmp(&Self::from(*other)))
    }
}
