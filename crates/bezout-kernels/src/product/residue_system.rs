//! Modular products for every word-size modulus, from products modulo a few 12-bit primes.
//!
//! A 16-bit multiplier does four times the work of a double one, so twelve such planes beat any splitting
//! into limbs.

use super::float::{FloatModulus, nearest, to_double};
use super::packed::Scheme;
use super::schemes::SHORT_DEPTH;
use crate::modulus::wide;
use crate::tile::Tile;
use crate::{Kernel, Modulus};

/// Centred residues are at most 2046, so `SHORT_DEPTH` products stay below 2^31.
const PRIMES: [u64; 12] = [4093, 4091, 4079, 4073, 4057, 4051, 4049, 4027, 4021, 4019, 4013, 4007];

struct Plane {
    prime: FloatModulus,
    /// The weights of an entry's low and high 32 bits in the right factor.
    right: [f64; 2],
    /// The same over `M / prime`, where M is the product of the primes.
    left: [f64; 2],
    /// `M / prime`, modulo the modulus.
    cofactor: u64,
}

pub struct ResidueSystem {
    tile: Tile<i16, i32>,
    modulus: Modulus,
    planes: Vec<Plane>,
    /// `-M`, modulo the modulus.
    wrap: u64,
    /// Undoes the shifts that make the terms of `decode` unsigned.
    offset: u64,
}

const SHIFT: i64 = 1 << 31;
/// Entries that are decoded together.
const RUN: usize = 16;

#[inline(always)]
fn accumulate(limbs: &mut [[u64; RUN]; 3], term: impl Fn(usize) -> u32, weight: u64) {
    for (place, limb) in limbs.iter_mut().enumerate() {
        let weight = u64::from((weight >> (22 * place)) as u32 & 0x3f_ffff);
        for (j, sum) in limb.iter_mut().enumerate() {
            *sum += u64::from(term(j)) * weight;
        }
    }
}

impl ResidueSystem {
    pub fn new(kernel: Kernel, modulus: Modulus) -> Self {
        // With M over four times the largest sum, rounding errors cannot move the multiple of M.
        let needed = 4.0 * SHORT_DEPTH as f64 * ((modulus.value() / 2) as f64).powi(2);
        let count = (1..PRIMES.len())
            .find(|&count| PRIMES[..count].iter().map(|&prime| prime as f64).product::<f64>() > needed)
            .unwrap_or(PRIMES.len());
        let product_without = |skipped: u64, m: Modulus| {
            PRIMES[..count].iter().filter(|&&prime| prime != skipped).fold(1, |all, &prime| m.mul(all, m.reduce(prime)))
        };
        let plane = |&prime: &u64| {
            let small = Modulus::new(prime);
            let scale = small.inverse(product_without(prime, small)).expect("the primes are distinct");
            let weights = [1, small.reduce(1 << 32)];
            Plane {
                prime: FloatModulus::new(small),
                right: weights.map(|weight| weight as f64),
                left: weights.map(|weight| small.mul(weight, scale) as f64),
                cofactor: product_without(prime, modulus),
            }
        };
        let planes: Vec<Plane> = PRIMES[..count].iter().map(plane).collect();
        let wrap = modulus.neg(product_without(0, modulus));
        let weights = planes.iter().fold(wrap, |sum, plane| modulus.add(sum, plane.cofactor));
        let offset = modulus.mul(weights, modulus.reduce_signed(-SHIFT));
        Self { tile: kernel.shorter(), modulus, planes, wrap, offset }
    }

    #[inline(always)]
    fn encode(&self, prime: FloatModulus, weights: [f64; 2], entries: &[u64], inputs: &mut [i16]) {
        for (input, &a) in inputs.iter_mut().zip(entries) {
            let a = self.modulus.centered(a);
            let x = to_double(a & 0xffff_ffff).mul_add(weights[0], to_double(a >> 32) * weights[1]);
            *input = prime.centered_fused(x) as i16;
        }
    }
}

impl Scheme for ResidueSystem {
    type Entry = u64;
    type Value = u64;
    type Input = i16;
    type Sum = i32;

    fn depth(&self) -> usize {
        SHORT_DEPTH
    }

    fn planes(&self) -> usize {
        self.planes.len()
    }

    fn tile(&self, _: usize) -> Tile<i16, i32> {
        self.tile
    }

    #[inline(always)]
    fn encode_left(&self, plane: usize, entries: &[u64], inputs: &mut [i16]) {
        self.encode(self.planes[plane].prime, self.planes[plane].left, entries, inputs);
    }

    #[inline(always)]
    fn encode_right(&self, plane: usize, entries: &[u64], inputs: &mut [i16]) {
        self.encode(self.planes[plane].prime, self.planes[plane].right, entries, inputs);
    }

    /// The true sum is `Σ sum_i M/prime_i - q M`, where q is the integer nearest to `Σ sum_i/prime_i`.
    #[inline(always)]
    fn decode(&self, sums: &[i32], stride: usize, values: &mut [u64]) {
        for (run, values) in values.chunks_mut(RUN).enumerate() {
            // The weighted sum in three 22-bit limbs of the weights, each below 2^58.
            let (mut quotients, mut limbs) = ([0.0; RUN], [[0u64; RUN]; 3]);
            for (index, plane) in self.planes.iter().enumerate() {
                let sums: &[i32; RUN] = sums[index * stride + run * RUN..].first_chunk().expect("rows are padded");
                quotients
                    .iter_mut()
                    .zip(sums)
                    .for_each(|(q, &sum)| *q = f64::from(sum).mul_add(plane.prime.inverse(), *q));
                accumulate(&mut limbs, |j| sums[j] as u32 ^ SHIFT as u32, plane.cofactor);
            }
            accumulate(&mut limbs, |j| (nearest(quotients[j]) + SHIFT) as u32, self.wrap);
            for (j, value) in values.iter_mut().enumerate() {
                let sum = u128::from(limbs[0][j]) + wide(limbs[1][j], 1 << 22) + wide(limbs[2][j], 1 << 44);
                *value = self.modulus.reduce_bounded(sum + u128::from(self.offset));
            }
        }
    }
}
