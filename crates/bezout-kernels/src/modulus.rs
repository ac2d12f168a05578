//! Arithmetic modulo one machine word.

/// A modulus n with 2 <= n < 2^64, prime or not. Residues are words below n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modulus {
    value: u64,
    /// floor((2^64 - 1) / n), for Barrett's reduction of one word.
    barrett: u64,
    /// floor((2^128 - 1) / (n << shift)) - 2^64, for Möller and Granlund's reduction of two words.
    reciprocal: u64,
    shift: u32,
}

#[inline(always)]
pub(crate) fn wide(a: u64, b: u64) -> u128 {
    u128::from(a) * u128::from(b)
}

impl Modulus {
    /// Prepares the modulus. Panics below 2.
    pub fn new(value: u64) -> Self {
        assert!(value >= 2);
        let shift = value.leading_zeros();
        Self { value, barrett: u64::MAX / value, reciprocal: (u128::MAX / u128::from(value << shift)) as u64, shift }
    }

    /// The number n.
    #[inline(always)]
    pub fn value(self) -> u64 {
        self.value
    }

    /// `a mod n`.
    #[inline(always)]
    pub fn reduce(self, a: u64) -> u64 {
        let rest = a - (wide(a, self.barrett) >> 64) as u64 * self.value;
        rest.min(rest.wrapping_sub(self.value))
    }

    /// `a mod n`, in `[0, n)`.
    #[inline(always)]
    pub fn reduce_signed(self, a: i64) -> u64 {
        let magnitude = self.reduce(a.unsigned_abs());
        if a < 0 { self.neg(magnitude) } else { magnitude }
    }

    /// `a mod n`, for `a < n * 2^64`.
    #[inline(always)]
    pub(crate) fn reduce_bounded(self, a: u128) -> u64 {
        let (a, divisor) = (a << self.shift, self.value << self.shift);
        let estimate = wide((a >> 64) as u64, self.reciprocal).wrapping_add(a);
        let quotient = ((estimate >> 64) as u64).wrapping_add(1);
        let rest = (a as u64).wrapping_sub(quotient.wrapping_mul(divisor));
        let rest = std::hint::select_unpredictable(rest > estimate as u64, rest.wrapping_add(divisor), rest);
        rest.min(rest.wrapping_sub(divisor)) >> self.shift
    }

    /// `a mod n`.
    #[inline(always)]
    pub fn reduce_wide(self, a: u128) -> u64 {
        self.reduce_bounded(u128::from(self.reduce((a >> 64) as u64)) << 64 | u128::from(a as u64))
    }

    /// The number with these little-endian words, mod n.
    pub fn reduce_words(self, words: &[u64]) -> u64 {
        words.iter().rev().fold(0, |high, &low| self.reduce_bounded(u128::from(high) << 64 | u128::from(low)))
    }

    /// The representative of a residue that is nearest to zero.
    #[inline(always)]
    pub fn centered(self, a: u64) -> i64 {
        (if a > (self.value - 1) / 2 { a.wrapping_sub(self.value) } else { a }) as i64
    }

    /// `a + b mod n`.
    #[inline(always)]
    pub fn add(self, a: u64, b: u64) -> u64 {
        self.sub(a, self.value - b)
    }

    /// `a - b mod n`.
    #[inline(always)]
    pub fn sub(self, a: u64, b: u64) -> u64 {
        a.wrapping_sub(b).wrapping_add(std::hint::select_unpredictable(a < b, self.value, 0))
    }

    /// `-a mod n`.
    #[inline(always)]
    pub fn neg(self, a: u64) -> u64 {
        self.sub(0, a)
    }

    /// `a * b mod n`.
    #[inline(always)]
    pub fn mul(self, a: u64, b: u64) -> u64 {
        if self.value <= 1 << 32 { self.reduce(a * b) } else { self.reduce_bounded(wide(a, b)) }
    }

    /// `1 / a mod n`, if `a` is a unit.
    pub fn inverse(self, a: u64) -> Option<u64> {
        // The cofactors alternate in sign, so their magnitudes are enough.
        let (mut previous, mut current, mut positive) = ((self.value, 0u64), (a, 1u64), true);
        while current.0 > 1 {
            let quotient = previous.0 / current.0;
            (previous, current) = (current, (previous.0 % current.0, previous.1 + quotient * current.1));
            positive = !positive;
        }
        (current.0 == 1).then(|| if positive { current.1 } else { self.value - current.1 })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_hardware_division() {
        let mut random = fastrand::Rng::with_seed(1);
        let edges = (2..64).flat_map(|bits| [(1 << bits) - 1, 1 << bits, (1 << bits) + 1]).chain([2, u64::MAX]);
        for n in edges {
            let (modulus, long) = (Modulus::new(n), u128::from(n));
            for round in 0..200 {
                let (a, b) = if round == 0 { (n - 1, n - 1) } else { (random.u64(..n), random.u64(..n)) };
                let any = if round == 0 { u128::MAX } else { random.u128(..) };
                assert_eq!(u128::from(modulus.mul(a, b)), wide(a, b) % long);
                assert_eq!(u128::from(modulus.add(a, b)), (u128::from(a) + u128::from(b)) % long);
                assert_eq!(u128::from(modulus.reduce_wide(any)), any % long);
                assert_eq!(modulus.reduce(any as u64), any as u64 % n);
                assert_eq!(modulus.reduce_signed(modulus.centered(a)), a);
                assert!(modulus.inverse(a).is_none_or(|inverse| modulus.mul(a, inverse) == 1));
            }
            assert_eq!(modulus.inverse(n - 1), Some(n - 1));
        }
    }
}
