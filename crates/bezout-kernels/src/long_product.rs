//! Products of long numbers, by a number-theoretic transform modulo four primes, one in each lane of a vector.
//!
//! The numbers are cut into coefficients of up to 88 bits. The primes have 49 bits each, so that a fused multiply-add gives
//! the rounding error of a product of residues, and the product modulo the prime is exact. Together they exceed every
//! coefficient of the product, which Chinese remainders then give.

use std::array::from_fn;
use std::sync::{LazyLock, OnceLock};

use crate::modulus::wide;
use crate::product::float::{nearest, to_double};
use crate::{Kernel, Modulus};

/// Each is 1 modulo 2^32, and is listed with a number that is no square modulo it.
const PRIMES: [(u64, u64); 4] =
    [(0x1_fffe_0000_0001, 11), (0x1_fffc_0000_0001, 3), (0x1_ffe7_0000_0001, 3), (0x1_ffe1_0000_0001, 3)];
/// Coefficients times the length stay below 2^194, a quarter of the product of the primes.
const ROOM_BITS: usize = 193;
/// The tables for each length are kept, and beyond this they would be too large for that.
const MOST_POINTS: usize = 1 << 19;
const MOST_BITS: usize = 88;
const ROUNDER: f64 = (3u64 << 51) as f64;

/// A residue for each prime, of either sign. It may be up to three primes large.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Lane([f64; 4]);

const P: Lane = Lane([PRIMES[0].0 as f64, PRIMES[1].0 as f64, PRIMES[2].0 as f64, PRIMES[3].0 as f64]);
const INVERSES: Lane = Lane([1.0 / P.0[0], 1.0 / P.0[1], 1.0 / P.0[2], 1.0 / P.0[3]]);

impl Lane {
    fn of(residue: impl Fn(Modulus, usize) -> u64) -> Self {
        let moduli = PRIMES.map(|(prime, _)| Modulus::new(prime));
        Self(from_fn(|k| moduli[k].centered(residue(moduli[k], k)) as f64))
    }

    #[inline(always)]
    fn each(self, other: Self, combine: impl Fn(f64, f64, usize) -> f64) -> Self {
        let mut result = self;
        for k in 0..4 {
            result.0[k] = combine(self.0[k], other.0[k], k);
        }
        result
    }

    #[inline(always)]
    fn plus(self, other: Self) -> Self {
        self.each(other, |x, y, _| x + y)
    }

    #[inline(always)]
    fn minus(self, other: Self) -> Self {
        self.each(other, |x, y, _| x - y)
    }

    /// To about half a prime.
    #[inline(always)]
    fn reduced(self) -> Self {
        self.each(
            self,
            #[inline(always)]
            |x, _, k| (x.mul_add(INVERSES.0[k], ROUNDER) - ROUNDER).mul_add(-P.0[k], x),
        )
    }

    /// For a product below 2 p^2 the quotient errs by less than 3/4, and so the result is below 3/4 p.
    #[inline(always)]
    fn times(self, other: Self) -> Self {
        self.each(
            other,
            #[inline(always)]
            |x, y, k| {
                let high = x * y;
                (high.mul_add(INVERSES.0[k], ROUNDER) - ROUNDER).mul_add(-P.0[k], high) + x.mul_add(y, -high)
            },
        )
    }
}

fn power(modulus: Modulus, base: u64, exponent: u64) -> u64 {
    (0..64).rev().fold(1, |x, bit| modulus.mul(modulus.mul(x, x), if exponent >> bit & 1 == 1 { base } else { 1 }))
}

/// The roots of the first `count` blocks, and their inverses. Block b splits into 2b and 2b + 1, whose roots are the
/// square roots of its own and of minus that.
fn twiddles(count: usize) -> &'static [Vec<Lane>; 2] {
    static TABLES: [OnceLock<[Vec<Lane>; 2]>; 19] = [const { OnceLock::new() }; 19];
    TABLES[count.ilog2() as usize].get_or_init(|| {
        if count == 1 {
            return [vec![Lane([1.0; 4])], vec![Lane([1.0; 4])]];
        }
        let root = Lane::of(|p, k| power(p, PRIMES[k].1, (p.value() - 1) / (2 * count as u64)));
        let [forward, backward] = twiddles(count / 2);
        let mut later = forward.clone();
        Kernel::current().vectorize(
            #[inline(always)]
            || {
                for other in &mut later {
                    *other = other.times(root).reduced();
                }
            },
        );
        // The inverses of the later roots are the same roots, backwards and negated.
        let inverses = later.iter().rev().map(|&root| Lane([0.0; 4]).minus(root));
        [[&forward[..], &later].concat(), backward.iter().copied().chain(inverses).collect()]
    })
}

/// Calls `butterfly` on the quarters of each block of this length, with the roots of the block and of its halves.
#[inline(always)]
fn sweep(values: &mut [Lane], len: usize, roots: &[Lane], butterfly: impl Fn([Lane; 4], [Lane; 3]) -> [Lane; 4]) {
    for (b, block) in values.chunks_exact_mut(len).enumerate() {
        let ((front, back), roots) = (block.split_at_mut(len / 2), [roots[b], roots[2 * b], roots[2 * b + 1]]);
        let ((first, second), (third, fourth)) = (front.split_at_mut(len / 4), back.split_at_mut(len / 4));
        for (((w, x), y), z) in first.iter_mut().zip(second).zip(third).zip(fourth) {
            [*w, *x, *y, *z] = butterfly([*w, *x, *y, *z], roots);
        }
    }
}

/// The lengths of the blocks that are split in four, the largest first. For an odd power of 2 they are halves.
fn lengths(len: usize) -> impl DoubleEndedIterator<Item = usize> {
    (1..=len.ilog2() / 2).rev().map(|k| 1 << (2 * k))
}

#[inline(always)]
fn halve(values: &mut [Lane]) {
    if values.len().ilog2() % 2 == 1 {
        let (low, high) = values.split_at_mut(values.len() / 2);
        for (x, y) in low.iter_mut().zip(high) {
            (*x, *y) = (x.plus(*y).reduced(), x.minus(*y).reduced());
        }
    }
}

/// The values at the roots of unity, each below 2 p.
#[inline(always)]
fn transformed(words: &[u64], bits: usize, len: usize, roots: &[Lane]) -> Vec<Lane> {
    let (half, mut values) = (bits / 2, Vec::with_capacity(len));
    let word = |at: usize| u128::from(words.get(at).copied().unwrap_or(0));
    let piece = |bit: usize| {
        Lane([to_double(((word(bit / 64) | word(bit / 64 + 1) << 64) >> (bit % 64)) as i64 & ((1 << half) - 1)); 4])
    };
    for bit in (0..64 * words.len()).step_by(bits) {
        values.push(piece(bit + half).times(Lane([(1u64 << half) as f64; 4])).plus(piece(bit)));
    }
    values.resize(len, Lane([0.0; 4]));
    halve(&mut values);
    for len in lengths(len) {
        sweep(
            &mut values,
            len,
            roots,
            #[inline(always)]
            |[w, x, y, z], [root, low, high]| {
                let (w, y, z) = (w.reduced(), y.times(root), z.times(root));
                let (first, second) = (x.plus(z).times(low), x.minus(z).times(high));
                [w.plus(y).plus(first), w.plus(y).minus(first), w.minus(y).plus(second), w.minus(y).minus(second)]
            },
        );
    }
    values
}

/// The product of the primes over each one, and minus the whole product, in words.
static WEIGHTS: LazyLock<[[u64; 4]; 5]> = LazyLock::new(|| {
    let product = |skipped: usize| {
        let mut words = [1, 0, 0, 0];
        for prime in (0..4).filter(|&k| k != skipped).map(|k| PRIMES[k].0) {
            words = add_multiple([0; 4], words, prime);
        }
        words
    };
    [product(0), product(1), product(2), product(3), add_multiple([1, 0, 0, 0], product(4).map(|word| !word), 1)]
});

/// Modulo 2^256.
#[inline(always)]
fn add_multiple(mut sum: [u64; 4], words: [u64; 4], factor: u64) -> [u64; 4] {
    let mut carry = 0;
    for k in 0..4 {
        carry = wide(words[k], factor) + u128::from(sum[k]) + (carry >> 64);
        sum[k] = carry as u64;
    }
    sum
}

/// The inverse of each weight modulo its prime.
static SCALES: LazyLock<Lane> =
    LazyLock::new(|| Lane::of(|p, k| p.inverse(p.reduce_words(&WEIGHTS[k])).expect("the primes are distinct")));

impl Kernel {
    /// The words of the product of two numbers that are not zero, or `None` if they are too long, or there is no
    /// fused multiply-add.
    pub fn long_product(self, a: &[u64], b: &[u64]) -> Option<Vec<u64>> {
        let total = 64 * (a.len() + b.len());
        let bits = MOST_BITS.min((ROOM_BITS - (total / 64).ilog2() as usize) / 4 * 2);
        let len = ((64 * a.len()).div_ceil(bits) + (64 * b.len()).div_ceil(bits)).max(4).next_power_of_two();
        (self.fuses() && len <= MOST_POINTS).then_some(())?;
        let ([roots, inverses], weights) = (twiddles(len / 2), *WEIGHTS);
        // The inverse of a power of 2 that divides p - 1.
        let scale = Lane(from_fn(|k| -(((PRIMES[k].0 - 1) / len as u64) as f64)));
        self.vectorize(
            #[inline(always)]
            || {
                let (mut values, scale) = (transformed(a, bits, len, roots), scale.times(*SCALES).reduced());
                for (x, y) in values.iter_mut().zip(&transformed(b, bits, len, roots)) {
                    *x = x.times(y.reduced());
                }
                for len in lengths(len).rev() {
                    sweep(
                        &mut values,
                        len,
                        inverses,
                        #[inline(always)]
                        |[w, x, y, z], [root, low, high]| {
                            let (first, second) = (w.minus(x).times(low), y.minus(z).times(high));
                            let (front, back) = (w.plus(x), y.plus(z));
                            let sum = first.plus(second).reduced();
                            [
                                front.plus(back).reduced(),
                                sum,
                                front.minus(back).times(root),
                                first.minus(second).times(root),
                            ]
                        },
                    );
                }
                halve(&mut values);
                for x in &mut values {
                    *x = x.times(scale).plus(P);
                }
                let (mut product, mut pending) = (vec![0; a.len() + b.len() + 3], [0; 4]);
                for (value, bit) in values.iter().zip((0..total).step_by(bits)) {
                    // The coefficient is below a quarter of the product of the primes, which fixes the multiple of it.
                    let turns = (0..4).map(|k| value.0[k] * INVERSES.0[k]).sum::<f64>();
                    pending = add_multiple(pending, weights[4], nearest(turns) as u64);
                    (0..4).for_each(|k| pending = add_multiple(pending, weights[k], nearest(value.0[k]) as u64));
                    let [low, high] = [0, 2].map(|k| u128::from(pending[k]) | u128::from(pending[k + 1]) << 64);
                    let done = low & ((1 << bits) - 1);
                    let moved = done << (bit % 64);
                    product[bit / 64] |= moved as u64;
                    product[bit / 64 + 1] |= (moved >> 64) as u64;
                    product[bit / 64 + 2] |= (done >> 64 << (bit % 64) >> 64) as u64;
                    let rest = low >> bits | high << (128 - bits);
                    pending = [rest as u64, (rest >> 64) as u64, 0, 0];
                }
                product.truncate(a.len() + b.len());
                Some(product)
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_schoolbook_and_with_residues_at_the_extremes() {
        let mut random = fastrand::Rng::with_seed(9);
        for (kernel, is_extreme) in Kernel::available().into_iter().flat_map(|kernel| [(kernel, false), (kernel, true)])
        {
            for lengths in [[1, 1], [2, 9], [43, 44], [88, 88], [175, 176], [3, 700], [1000, 1100], [140_000, 140_000]]
            {
                let [a, b] = lengths
                    .map(|len| Vec::from_iter((0..len).map(|_| if is_extreme { u64::MAX } else { random.u64(..) })));
                let Some(found) = kernel.long_product(&a, &b) else { continue };
                let p = Modulus::new(u64::MAX - 58);
                assert_eq!(p.reduce_words(&found), p.mul(p.reduce_words(&a), p.reduce_words(&b)), "{lengths:?}");
                if a.len() <= 1000 {
                    let mut expected = vec![0; a.len() + b.len()];
                    for (i, &x) in a.iter().enumerate() {
                        let mut carry = 0;
                        for (sum, &y) in expected[i..].iter_mut().zip(b.iter().chain([&0])) {
                            carry = wide(x, y) + u128::from(*sum) + (carry >> 64);
                            *sum = carry as u64;
                        }
                    }
                    assert_eq!(found, expected);
                }
            }
        }
    }
}
