//! Products of 32-bit integers with 64-bit results.

use super::narrow::largest;
use super::packed::{self, Scheme};
use super::schemes::{LEAST_DEPTH, SHORT_DEPTH, WORD_DEPTH, depth_within};
use super::{THIN, share, thin};
use crate::tile::Tile;
use crate::{Kernel, View, ViewMut};

struct ExactDoubles {
    tile: Tile<f64, f64>,
    depth: usize,
}

impl Scheme for ExactDoubles {
    type Entry = i32;
    type Value = i64;
    type Input = f64;
    type Sum = f64;

    fn depth(&self) -> usize {
        self.depth
    }

    fn tile(&self, _: usize) -> Tile<f64, f64> {
        self.tile
    }

    #[inline(always)]
    fn encode_left(&self, _: usize, entries: &[i32], inputs: &mut [f64]) {
        inputs.iter_mut().zip(entries).for_each(|(input, &a)| *input = a.into());
    }

    #[inline(always)]
    fn decode(&self, sums: &[f64], _: usize, values: &mut [i64]) {
        use super::float::{nearest, to_double};
        const UNIT: f64 = (1u64 << 32) as f64;
        for (value, &sum) in values.iter_mut().zip(sums) {
            let high = nearest(sum / UNIT);
            *value = (high << 32) + nearest(sum - to_double(high) * UNIT);
        }
    }
}

struct ExactShorts {
    tile: Tile<i16, i32>,
    depth: usize,
}

impl Scheme for ExactShorts {
    type Entry = i32;
    type Value = i64;
    type Input = i16;
    type Sum = i32;

    fn depth(&self) -> usize {
        self.depth
    }

    fn tile(&self, _: usize) -> Tile<i16, i32> {
        self.tile
    }

    #[inline(always)]
    fn encode_left(&self, _: usize, entries: &[i32], inputs: &mut [i16]) {
        inputs.iter_mut().zip(entries).for_each(|(input, &a)| *input = a as i16);
    }

    #[inline(always)]
    fn decode(&self, sums: &[i32], _: usize, values: &mut [i64]) {
        values.iter_mut().zip(sums).for_each(|(value, &sum)| *value = sum.into());
    }
}

impl Kernel {
    /// Sets `target = a * b`. No product of two entries may exceed `term` in magnitude, and all sums must fit.
    pub fn exact_product(self, mut target: ViewMut<i64>, a: View<i32>, b: View<i32>, term: u64) {
        assert!(a.cols() == b.rows() && target.rows() == a.rows() && target.cols() == b.cols());
        assert!(u128::from(term) * a.cols() as u128 <= i64::MAX as u128);
        if a.cols() == 0 {
            return (0..a.rows()).for_each(|i| target.row_mut(i).fill(0));
        }
        let scheme = ExactDoubles { tile: self.doubles(), depth: depth_within(1 << 53, term.into(), WORD_DEPTH) };
        let shorts =
            ExactShorts { tile: self.shorts(), depth: depth_within(i32::MAX as u64, term.into(), SHORT_DEPTH) };
        // Under a bound this low, a longer entry meets only zeros.
        let are_short = || term < 0x8000 || largest(a).max(largest(b)) < 0x8000;
        let takes_shorts = self != Self::PORTABLE && shorts.depth >= LEAST_DEPTH && b.cols() >= 16 && are_short();
        let apply = |first: bool, row: &mut [i64], values: &[i64]| match first {
            true => row.copy_from_slice(values),
            false => row.iter_mut().zip(values).for_each(|(sum, value)| *sum += value),
        };
        share(target, a, b, &|target, a, b| {
            if b.cols() < THIN || scheme.depth < LEAST_DEPTH / 4 {
                thin::multiply(self, target, a, b);
            } else if takes_shorts {
                packed::multiply(self, &shorts, target, a, b, &apply);
            } else {
                packed::multiply(self, &scheme, target, a, b, &apply);
            }
        });
    }
}
