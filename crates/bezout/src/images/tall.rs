//! Products that make a tall integer matrix short, with no copy as tall as it is.

use std::ops::Range;

use bezout_kernels::{Kernel, View, ViewMut};

use super::cholesky::transposed;
use super::reduction::Reducible;
use crate::base::Matrix;
use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::rings::Integers;

const BAND: usize = 1024;

impl Reducible<'_> {
    /// `L A`, where `columns` gives L a band of columns at a time, with entries from -1 to 1.
    pub fn left_product(&self, rows: usize, mut columns: impl FnMut(Range<usize>) -> Vec<i32>) -> Matrix<Integers> {
        self.in_words(rows, 1, &mut columns).unwrap_or_else(|| {
            let band = |band: Range<usize>| {
                Matrix::new(Integers, rows, band.len(), columns(band).into_iter().map(Integer::from).collect())
            };
            self.matrix().left_product_in_bands(rows, band)
        })
    }

    /// `A^T A`.
    pub fn gram(&self) -> Matrix<Integers> {
        let (a, cols) = (self.matrix(), self.matrix().cols());
        let in_words =
            |short: View<i32>| self.in_words(cols, self.bits(), &mut |band| transposed(short.block(band, 0..cols)));
        self.short()
            .and_then(in_words)
            .unwrap_or_else(|| a.left_product_in_bands(cols, |rows| a.pick_rows(rows).transpose()))
    }

    fn in_words(
        &self,
        rows: usize,
        bits: usize,
        columns: &mut dyn FnMut(Range<usize>) -> Vec<i32>,
    ) -> Option<Matrix<Integers>> {
        let (a, (height, cols)) = (self.short()?, self.matrix().shape());
        let (mut totals, mut sums) = (vec![0i128; rows * cols], vec![0; rows * cols]);
        for band in (0..height).step_by(BAND).map(|start| start..height.min(start + BAND)) {
            checkpoint("compressing", band.start, height);
            let (left, term) = (columns(band.clone()), 1 << (bits + self.bits()));
            let (left, right) = (View::new(&left, rows, band.len()), a.block(band, 0..cols));
            Kernel::current().exact_product(ViewMut::new(&mut sums, rows, cols), left, right, term);
            totals.iter_mut().zip(&sums).for_each(|(total, &sum)| *total += i128::from(sum));
        }
        Some(Matrix::new(Integers, rows, cols, totals.into_iter().map(Integer::from).collect()))
    }
}
