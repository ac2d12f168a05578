//! Products of doubles, for estimates that are then confirmed exactly.

use super::packed::{self, Scheme};
use super::schemes::WORD_DEPTH;
use super::{Update, share};
use crate::tile::Tile;
use crate::{Kernel, View, ViewMut};

struct Approximate(Tile<f64, f64>);

impl Scheme for Approximate {
    type Entry = f64;
    type Value = f64;
    type Input = f64;
    type Sum = f64;

    fn depth(&self) -> usize {
        WORD_DEPTH
    }

    fn tile(&self, _: usize) -> Tile<f64, f64> {
        self.0
    }

    #[inline(always)]
    fn encode_left(&self, _: usize, entries: &[f64], inputs: &mut [f64]) {
        inputs.copy_from_slice(entries);
    }

    #[inline(always)]
    fn decode(&self, sums: &[f64], _: usize, values: &mut [f64]) {
        values.copy_from_slice(&sums[..values.len()]);
    }
}

impl Kernel {
    /// Updates `target` by `a * b`, with rounding errors that differ between kernels. The depth must not be zero.
    pub fn approximate_product(self, update: Update, target: ViewMut<f64>, a: View<f64>, b: View<f64>) {
        assert!(a.cols() == b.rows() && a.cols() > 0 && target.rows() == a.rows() && target.cols() == b.cols());
        let sign = if update == Update::Subtract { -1.0 } else { 1.0 };
        let apply = |first: bool, row: &mut [f64], values: &[f64]| match update {
            Update::Assign if first => row.copy_from_slice(values),
            _ => row.iter_mut().zip(values).for_each(|(sum, value)| *sum += sign * value),
        };
        share(target, a, b, &|target, a, b| packed::multiply(self, &Approximate(self.doubles()), target, a, b, &apply));
    }
}
