//! Small matrices modulo eight primes at once, one in each lane of a vector.
//!
//! One prime leaves a small elimination waiting on inversions and short rows. Eight take the same steps together, with
//! the same pivots. A method gives `None` if no pivot suits all lanes, which takes a prime that divides a minor.

mod elimination;
mod hessenberg;
#[cfg(test)]
mod tests;

use std::array::from_fn;

use crate::Kernel;
use crate::account::record;

/// The number of primes.
pub const LANES: usize = 8;
/// The bits in a limb of an entry.
pub const LIMB_BITS: usize = 24;

/// Residues of about half a prime at most. Doubles hold sums of [`LaneMatrix::MAX_RANK`] products of them exactly.
pub type Residues = [i32; LANES];

#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Lane([f64; LANES]);

impl Lane {
    const ONE: Self = Self([1.0; LANES]);

    /// `self + a * b`, unreduced. It is exact, so a fused operation would give the same.
    #[inline(always)]
    fn plus(self, a: Self, b: Self) -> Self {
        Self(from_fn(|k| self.0[k] + a.0[k] * b.0[k]))
    }

    #[inline(always)]
    fn negated(self) -> Self {
        Self(from_fn(|k| -self.0[k]))
    }

    #[inline(always)]
    fn zeros(self) -> usize {
        self.0.iter().filter(|&&x| x == 0.0).count()
    }

    #[inline(always)]
    fn residues(self) -> Residues {
        from_fn(|k| self.0[k] as i32)
    }
}

#[derive(Clone, Copy)]
struct Primes {
    values: Lane,
    inverses: Lane,
}

impl Primes {
    /// For `|x| < 2^53 - 2^24`. The result is within 3 of the nearest residue's size, and 0 for a multiple.
    #[inline(always)]
    fn reduce(&self, x: Lane) -> Lane {
        const ROUNDER: f64 = (3u64 << 51) as f64;
        Lane(from_fn(|k| x.0[k] - (x.0[k] * self.inverses.0[k] + ROUNDER - ROUNDER) * self.values.0[k]))
    }

    #[inline(always)]
    fn mul(&self, a: Lane, b: Lane) -> Lane {
        self.reduce(Lane(from_fn(|k| a.0[k] * b.0[k])))
    }

    /// By Fermat's theorem.
    #[inline(always)]
    fn invert(&self, mut square: Lane) -> Lane {
        let (exponents, mut power): ([i64; LANES], _) = (from_fn(|k| self.values.0[k] as i64 - 2), Lane::ONE);
        for bit in 0..24 {
            let mask: [u64; LANES] = from_fn(|k| (-(exponents[k] >> bit & 1)) as u64);
            let factor = from_fn(|k| f64::from_bits(square.0[k].to_bits() & mask[k] | 1f64.to_bits() & !mask[k]));
            (power, square) = (self.mul(power, Lane(factor)), self.mul(square, square));
        }
        power
    }
}

/// The images of an integer matrix.
pub struct LaneMatrix {
    kernel: Kernel,
    primes: Primes,
    entries: Vec<Lane>,
    rows: usize,
    cols: usize,
}

impl LaneMatrix {
    /// The largest modulus.
    pub const MAX_PRIME: u64 = 11_863_283;
    /// The most pivots that an elimination may take.
    pub const MAX_RANK: usize = 250;

    /// Entry k, row after row, has the signed limbs from `ends[k - 1]` to `ends[k]`, the lowest first. Panics unless
    /// the primes lie between 2^20 and [`MAX_PRIME`](Self::MAX_PRIME).
    pub fn new(
        kernel: Kernel,
        primes: [u64; LANES],
        (rows, cols): (usize, usize),
        limbs: &[f64],
        ends: &[usize],
    ) -> Self {
        /// This many products of a limb and a residue are summed exactly.
        const RUN: usize = 64;
        assert!(primes.iter().all(|prime| (1 << 20..=Self::MAX_PRIME).contains(prime)) && ends.len() == rows * cols);
        let primes = Primes { values: Lane(primes.map(|p| p as f64)), inverses: Lane(primes.map(|p| 1.0 / p as f64)) };
        record::<f64>((LANES * limbs.len()) as u64);
        let (mut entries, mut weights) = (Vec::with_capacity(ends.len()), vec![Lane::ONE]);
        kernel.vectorize(
            #[inline(always)]
            || {
                let (splat, mut start) = (|limb: f64| Lane([limb; LANES]), 0);
                for &end in ends {
                    let (own, mut sum) = (&limbs[std::mem::replace(&mut start, end)..end], Lane::default());
                    if let &[limb @ -5e5..=5e5] = own {
                        entries.push(splat(limb));
                        continue;
                    }
                    while weights.len() < own.len() {
                        weights.push(primes.mul(weights[weights.len() - 1], splat(f64::from(1 << LIMB_BITS))));
                    }
                    for (run, weights) in own.chunks(RUN).zip(weights.chunks(RUN)) {
                        // Several sums hide the latency of an addition.
                        let ((fours, last), mut sums) = (run.as_chunks::<4>(), [Lane::default(); 4]);
                        for (limbs, weights) in fours.iter().zip(weights.as_chunks::<4>().0) {
                            (0..4).for_each(|k| sums[k] = sums[k].plus(splat(limbs[k]), weights[k]));
                        }
                        for (&limb, &weight) in last.iter().zip(&weights[4 * fours.len()..]) {
                            sum = sum.plus(splat(limb), weight);
                        }
                        sum = primes.reduce(sums.into_iter().fold(sum, |sum, part| sum.plus(part, Lane::ONE)));
                    }
                    entries.push(sum);
                }
            },
        );
        Self { kernel, primes, entries, rows, cols }
    }

    /// Reduces a column from row `top` down, and finds a row there that is nonzero in every lane, or none at all.
    #[inline(always)]
    fn find_pivot(&mut self, top: usize, j: usize) -> Option<Option<usize>> {
        let (mut found, mut is_zero) = (None, true);
        for i in top..self.rows {
            let entry = &mut self.entries[i * self.cols + j];
            *entry = self.primes.reduce(*entry);
            if found.is_none() {
                (found, is_zero) = ((entry.zeros() == 0).then_some(i), is_zero && entry.zeros() == LANES);
            }
        }
        (found.is_some() || is_zero).then_some(found)
    }

    #[inline(always)]
    fn swap_rows(&mut self, upper: usize, lower: usize) {
        if upper != lower {
            let (above, below) = self.entries.split_at_mut(lower * self.cols);
            above[upper * self.cols..][..self.cols].swap_with_slice(&mut below[..self.cols]);
        }
    }
}

/// `target += factor * source`, unreduced.
#[inline(always)]
fn add_multiple(target: &mut [Lane], source: &[Lane], factor: Lane) {
    if factor.zeros() < LANES {
        for (sum, &x) in target.iter_mut().zip(source) {
            *sum = sum.plus(x, factor);
        }
    }
}
