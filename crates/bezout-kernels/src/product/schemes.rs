//! Modular products in one or two planes, for moduli up to 52 bits.

use super::float::{FloatModulus, to_double};
use super::packed::Scheme;
use crate::tile::Tile;
use crate::{Kernel, Modulus};

/// The depth at which a panel of 64-bit inputs still fits the first-level cache.
pub const WORD_DEPTH: usize = 256;
/// The same for 16-bit inputs.
pub const SHORT_DEPTH: usize = 512;
/// Below this depth, decoding costs more than a scheme saves.
pub const LEAST_DEPTH: usize = 32;

/// The number of terms of size `term` whose sum stays within `limit`, up to `cap`.
pub fn depth_within(limit: u64, term: u128, cap: usize) -> usize {
    (u128::from(limit) / term.max(1)).min(cap as u128) as usize
}

/// Moduli up to 2^16, in 16-bit numbers. Above about 2^13 the right factor is split into two bytes.
pub struct Shorts {
    tile: Tile<i16, i32>,
    modulus: Modulus,
    float: FloatModulus,
    split: bool,
    depth: usize,
}

impl Shorts {
    pub fn new(kernel: Kernel, modulus: Modulus) -> Option<Self> {
        let half = u128::from(modulus.value() / 2);
        let depth = |right: u128| depth_within(i32::MAX as u64, half * right, SHORT_DEPTH);
        let split = depth(half) < 4 * LEAST_DEPTH;
        (modulus.value() <= 1 << 16).then(|| Self {
            tile: kernel.shorts(),
            modulus,
            float: FloatModulus::new(modulus),
            split,
            depth: depth(if split { 128 } else { half }),
        })
    }

    #[inline(always)]
    fn centered(&self, a: u64) -> i32 {
        let (a, n) = (a as i32, self.modulus.value() as i32);
        if a > (n - 1) / 2 { a - n } else { a }
    }
}

impl Scheme for Shorts {
    type Entry = u64;
    type Value = u64;
    type Input = i16;
    type Sum = i32;

    fn depth(&self) -> usize {
        self.depth
    }

    fn planes(&self) -> usize {
        1 + usize::from(self.split)
    }

    fn left_planes(&self) -> usize {
        1
    }

    fn tile(&self, _: usize) -> Tile<i16, i32> {
        self.tile
    }

    #[inline(always)]
    fn encode_left(&self, _: usize, entries: &[u64], inputs: &mut [i16]) {
        inputs.iter_mut().zip(entries).for_each(|(input, &a)| *input = self.centered(a) as i16);
    }

    #[inline(always)]
    fn encode_right(&self, plane: usize, entries: &[u64], inputs: &mut [i16]) {
        match (self.split, plane) {
            (false, _) => self.encode_left(plane, entries, inputs),
            (true, 0) => {
                inputs.iter_mut().zip(entries).for_each(|(input, &a)| *input = (self.centered(a) as i8).into())
            }
            (true, _) => {
                inputs.iter_mut().zip(entries).for_each(|(input, &a)| *input = ((self.centered(a) + 128) >> 8) as i16)
            }
        }
    }

    #[inline(always)]
    fn decode(&self, sums: &[i32], stride: usize, values: &mut [u64]) {
        let (high, weight) = if self.split { (&sums[stride..], 256.0) } else { (sums, 0.0) };
        for (value, (&low, &high)) in values.iter_mut().zip(sums.iter().zip(high)) {
            *value = self.float.residue(f64::from(low) + weight * f64::from(high));
        }
    }
}

/// Moduli up to about 2^25, in doubles.
pub struct Doubles {
    tile: Tile<f64, f64>,
    modulus: Modulus,
    float: FloatModulus,
    depth: usize,
}

impl Doubles {
    pub fn new(kernel: Kernel, modulus: Modulus) -> Option<Self> {
        // 2^26 is left for the rounding of the quotient.
        let depth = depth_within((1 << 53) - (1 << 26), u128::from(modulus.value() / 2).pow(2), WORD_DEPTH);
        let float = FloatModulus::new(modulus);
        (depth >= LEAST_DEPTH).then(|| Self { tile: kernel.doubles(), modulus, float, depth })
    }
}

impl Scheme for Doubles {
    type Entry = u64;
    type Value = u64;
    type Input = f64;
    type Sum = f64;

    fn depth(&self) -> usize {
        self.depth
    }

    fn tile(&self, _: usize) -> Tile<f64, f64> {
        self.tile
    }

    #[inline(always)]
    fn encode_left(&self, _: usize, entries: &[u64], inputs: &mut [f64]) {
        let (n, half) = (self.modulus.value() as f64, (self.modulus.value() / 2) as f64);
        for (input, &a) in inputs.iter_mut().zip(entries) {
            let a = to_double(a as i64);
            *input = a - if a > half { n } else { 0.0 };
        }
    }

    #[inline(always)]
    fn decode(&self, sums: &[f64], _: usize, values: &mut [u64]) {
        values.iter_mut().zip(sums).for_each(|(value, &sum)| *value = self.float.residue(sum));
    }
}

/// Moduli up to 2^52, on the 52-bit multiplier. Up to 2^26 the high halves are zero and are skipped.
pub struct WideHalves {
    tiles: [Tile<u64, u64>; 2],
    modulus: Modulus,
}

impl WideHalves {
    pub fn new(tiles: [Tile<u64, u64>; 2], modulus: Modulus) -> Option<Self> {
        (modulus.value() <= 1 << 52).then_some(Self { tiles, modulus })
    }
}

impl Scheme for WideHalves {
    type Entry = u64;
    type Value = u64;
    type Input = u64;
    type Sum = u64;

    fn depth(&self) -> usize {
        WORD_DEPTH
    }

    fn planes(&self) -> usize {
        1 + usize::from(self.modulus.value() > 1 << 26)
    }

    fn left_planes(&self) -> usize {
        1
    }

    fn tile(&self, plane: usize) -> Tile<u64, u64> {
        self.tiles[plane]
    }

    #[inline(always)]
    fn encode_left(&self, _: usize, entries: &[u64], inputs: &mut [u64]) {
        inputs.copy_from_slice(entries);
    }

    #[inline(always)]
    fn decode(&self, sums: &[u64], stride: usize, values: &mut [u64]) {
        if self.planes() == 1 {
            return values.iter_mut().zip(sums).for_each(|(value, &sum)| *value = self.modulus.reduce(sum));
        }
        // A sum is below depth * n^2 <= 2^60 n.
        for (value, (&low, &high)) in values.iter_mut().zip(sums.iter().zip(&sums[stride..])) {
            *value = self.modulus.reduce_bounded(u128::from(low) + (u128::from(high) << 52));
        }
    }
}
