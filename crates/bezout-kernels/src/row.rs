//! Operations on whole rows of residues.

use crate::modulus::wide;
use crate::product::float::FloatModulus;
use crate::{Kernel, LIMB_BITS, Modulus, View};

const LOW: u64 = 0xffff_ffff;

impl Modulus {
    /// The dot product of two rows of residues.
    #[inline(always)]
    pub(crate) fn dot(self, a: &[u64], b: &[u64]) -> u64 {
        if self.value() <= 1 << 32 {
            // Summing the halves of the products apart needs no carry, for rows shorter than 2^32.
            let (mut low, mut high) = (0u64, 0u64);
            for (&x, &y) in a.iter().zip(b) {
                let product = (x & LOW) * (y & LOW);
                (low, high) = (low + (product & LOW), high + (product >> 32));
            }
            return self.reduce_bounded(u128::from(low) + (u128::from(high) << 32));
        }
        let (mut sum, mut carries) = (0u128, 0u64);
        for (&x, &y) in a.iter().zip(b) {
            let (next, carry) = sum.overflowing_add(wide(x, y));
            (sum, carries) = (next, carries + u64::from(carry));
        }
        let high = self.reduce_bounded(u128::from(carries) << 64 | sum >> 64);
        self.reduce_bounded(u128::from(high) << 64 | u128::from(sum as u64))
    }

    /// Calls `store` with each slot and `factor` times its entry, by Shoup's precomputed quotient.
    #[inline(always)]
    fn multiples<'a>(self, factor: u64, pairs: impl Iterator<Item = (&'a mut u64, u64)>, add: bool) {
        let n = self.value();
        let kept = if add { u64::MAX } else { 0 };
        // For x < 2n < 2^63, in the signed comparison that AVX2 has.
        let fold = |x: u64| x - if (x as i64) < n as i64 { 0 } else { n };
        if n <= LOW {
            let ratio = ((factor << 32) / n) & LOW;
            for (slot, x) in pairs {
                let product = (x & LOW) * (factor & LOW) - (((x & LOW) * ratio) >> 32) * (n & LOW);
                *slot = fold(fold(product) + (*slot & kept));
            }
        } else if n < 1 << 63 {
            let ratio = ((u128::from(factor) << 64) / u128::from(n)) as u64;
            for (slot, x) in pairs {
                // Vector units have no 64-bit product, and the barrier stops the compiler from imitating one.
                let x = std::hint::black_box(x);
                let product = x.wrapping_mul(factor).wrapping_sub(((wide(x, ratio) >> 64) as u64).wrapping_mul(n));
                *slot = self.add(product.min(product.wrapping_sub(n)), *slot & kept);
            }
        } else {
            pairs.for_each(|(slot, x)| *slot = self.reduce_bounded(wide(x, factor) + u128::from(*slot & kept)));
        }
    }
}

impl Kernel {
    /// `target += factor * source`, on the length of the shorter.
    pub fn add_multiple(self, modulus: Modulus, target: &mut [u64], source: &[u64], factor: u64) {
        if factor != 0 {
            self.vectorize(
                #[inline(always)]
                move || modulus.multiples(factor, target.iter_mut().zip(source.iter().copied()), true),
            );
        }
    }

    /// `row *= factor`.
    pub fn scale(self, modulus: Modulus, row: &mut [u64], factor: u64) {
        self.vectorize(
            #[inline(always)]
            move || {
                let pairs = row.iter_mut().map(|slot| {
                    let x = *slot;
                    (slot, x)
                });
                modulus.multiples(factor, pairs, false)
            },
        );
    }

    /// The dot product of two rows, on the length of the shorter.
    pub fn dot(self, modulus: Modulus, a: &[u64], b: &[u64]) -> u64 {
        self.vectorize(
            #[inline(always)]
            || modulus.dot(a, b),
        )
    }
}

impl Kernel {
    /// Sets `residues` to those of the numbers whose limbs are the columns of `limbs`, the lowest first. Panics unless the
    /// modulus is below 2^24 and there are at most 32 limbs, which keeps the sums exact in doubles.
    pub fn reduce_limbs(self, modulus: Modulus, limbs: View<i32>, residues: &mut [u64]) {
        const RUN: usize = 256;
        assert!(modulus.value() < 1 << 24 && limbs.rows() <= 32 && limbs.cols() == residues.len());
        let (float, radix) = (FloatModulus::new(modulus), modulus.reduce(1 << LIMB_BITS));
        let powers = std::iter::successors(Some(1), |&power| Some(modulus.mul(power, radix)));
        let weights = Vec::from_iter(powers.take(limbs.rows()).map(|power| modulus.centered(power) as f64));
        self.vectorize(
            #[inline(always)]
            || {
                for (run, residues) in residues.chunks_mut(RUN).enumerate() {
                    let mut sums = [0.0; RUN];
                    for (place, weight) in weights.iter().enumerate() {
                        let limbs = &limbs.row(place)[run * RUN..];
                        sums.iter_mut().zip(limbs).for_each(|(sum, &limb)| *sum += f64::from(limb) * weight);
                    }
                    residues.iter_mut().zip(sums).for_each(|(residue, sum)| *residue = float.residue(sum));
                }
            },
        );
    }
}

/// The powers of 2^32 modulo a small modulus, which turn the reduction of a long number into a dot product.
pub struct WordPowers {
    modulus: Modulus,
    /// For each word, its weight in the low half, and 2^32 times that in the high half.
    weights: Vec<u64>,
    /// The weight of a whole chunk.
    chunk_weight: u64,
}

impl WordPowers {
    /// Words whose 128 products, each below 2^57, are summed before a reduction.
    const CHUNK: usize = 64;

    /// Prepares for numbers of up to `words` words. Moduli from 2^25 on get plain division.
    pub fn new(modulus: Modulus, words: usize) -> Self {
        let (radix, mut weight, mut weights) = (modulus.reduce(1 << 32), 1, Vec::new());
        for _ in 0..if modulus.value() < 1 << 25 { words.min(Self::CHUNK) } else { 0 } {
            let upper = modulus.mul(weight, radix);
            weights.push(weight | upper << 32);
            weight = modulus.mul(upper, radix);
        }
        Self { modulus, weights, chunk_weight: weight }
    }

    /// The modulus.
    pub fn modulus(&self) -> Modulus {
        self.modulus
    }

    /// The number with these little-endian words, modulo the modulus.
    pub fn reduce(&self, kernel: Kernel, words: &[u64]) -> u64 {
        if self.weights.is_empty() {
            return self.modulus.reduce_words(words);
        }
        kernel.vectorize(
            #[inline(always)]
            || {
                let mut high = 0;
                for chunk in words.chunks(self.weights.len()).rev() {
                    let mut sum = 0;
                    for (&x, &weight) in chunk.iter().zip(&self.weights) {
                        sum += (x & LOW) * (weight & LOW) + (x >> 32) * (weight >> 32);
                    }
                    high = self.modulus.reduce(high * self.chunk_weight + self.modulus.reduce(sum));
                }
                high
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kernel_agrees_with_scalar_arithmetic() {
        let mut random = fastrand::Rng::with_seed(2);
        for n in [2, 65521, (1 << 25) - 1, 1 << 25, LOW, LOW + 1, LOW + 2, (1 << 63) - 1, 1 << 63, u64::MAX] {
            for (kernel, len) in Kernel::available().into_iter().flat_map(|k| [0, 1, 7, 200].map(|len| (k, len))) {
                for extreme in [false, true] {
                    let m = Modulus::new(n);
                    let mut entry = || if extreme { n - 1 } else { random.u64(..n) };
                    let [a, b] = [(); 2].map(|()| (0..len).map(|_| entry()).collect::<Vec<_>>());
                    let (factor, mut sum, mut scaled) = (entry(), a.clone(), b.clone());
                    kernel.add_multiple(m, &mut sum, &b, factor);
                    kernel.scale(m, &mut scaled, factor);
                    assert!((0..len).all(|i| scaled[i] == m.mul(b[i], factor) && sum[i] == m.add(a[i], scaled[i])));
                    assert_eq!(kernel.dot(m, &a, &b), (0..len).fold(0, |sum, i| m.add(sum, m.mul(a[i], b[i]))));
                    let words: Vec<u64> = (0..len).map(|_| if extreme { u64::MAX } else { random.u64(..) }).collect();
                    assert_eq!(WordPowers::new(m, len).reduce(kernel, &words), m.reduce_words(&words));
                }
            }
        }
    }
}
