//! Exact integer arithmetic in doubles, written so that it vectorises without AVX-512.

use crate::Modulus;

/// Adding this to a number below 2^51 in magnitude rounds it to an integer, left in the low bits.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// The nearest integer to `x`, for `|x| < 2^51`.
#[inline(always)]
pub fn nearest(x: f64) -> i64 {
    (x + ROUNDER).to_bits().wrapping_sub(ROUNDER.to_bits()) as i64
}

/// `x` as a double, for `|x| < 2^51`.
#[inline(always)]
pub fn to_double(x: i64) -> f64 {
    f64::from_bits(ROUNDER.to_bits().wrapping_add(x as u64)) - ROUNDER
}

/// A modulus below 2^26.
#[derive(Clone, Copy)]
pub struct FloatModulus {
    value: f64,
    inverse: f64,
}

impl FloatModulus {
    pub fn new(modulus: Modulus) -> Self {
        let value = modulus.value() as f64;
        Self { value, inverse: 1.0 / value }
    }

    pub fn inverse(self) -> f64 {
        self.inverse
    }

    /// The representative of `x` nearest to zero, for `|x| + n <= 2^53` and `|x| < 2^48 n`.
    /// Rounding can leave it `|x| / 2^51` beyond n/2, and never as far as n.
    #[inline(always)]
    pub fn centered(self, x: f64) -> f64 {
        x - ((x * self.inverse + ROUNDER) - ROUNDER) * self.value
    }

    /// The same in fewer steps, for kernels that have a fused multiply-add, as an integer.
    #[inline(always)]
    pub fn centered_fused(self, x: f64) -> i64 {
        nearest((x.mul_add(self.inverse, ROUNDER) - ROUNDER).mul_add(-self.value, x))
    }

    /// `x mod n`, under the same bounds.
    #[inline(always)]
    pub fn residue(self, x: f64) -> u64 {
        let rest = self.centered(x);
        nearest(rest + if rest < 0.0 { self.value } else { 0.0 }) as u64
    }
}
