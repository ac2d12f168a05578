//! A bound on the determinant that is nearly tight for well-conditioned matrices.
//!
//! The square of det A is the determinant of `G = A A^T`, which Cholesky's method factors in floating point. In any order
//! of summation, the factor R satisfies `R^T R = G + E` with `|E[i][j]|` below about `n u sqrt(G[i][i] G[j][j])`, for the
//! unit roundoff u. Forming G errs by as much.
//! Raising the diagonal by the factor `1 + 4 (n + 8)^2 u` outweighs both, so that `R^T R - G` is positive semidefinite
//! and det G is at most the product of the pivots. The cost is 2/3 n^3 multiplications.

use std::ops::Range;

use bezout_kernels::{Kernel, Update, View, ViewMut};

use super::bounds::max_bits;
use super::reduction::Reducible;
use crate::base::Matrix;
use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::elimination::triangular::{BASE_ROWS, midpoint};
use crate::rings::Integers;

/// Rows that go through one product, which then skips most of the lower triangle.
const BAND: usize = 96;
const STAGE: &str = "bounding the determinant";

/// At least the logarithm of |det a|, for a square matrix.
pub fn determinant_bound(a: &Reducible) -> Option<f64> {
    checkpoint(STAGE, 0, None);
    let (n, bits, kernel) = (a.matrix().rows(), a.bits(), Kernel::current());
    let (mut gram, mut dropped) = (vec![0.0; n * n], 0);
    if let Some(rows) = a.short().filter(|_| bits <= 12) {
        let (columns, mut sums) = (transposed(rows), vec![0; BAND * n]);
        for band in bands(0..n) {
            let (width, left) = (n - band.start, rows.block(band.clone(), 0..n));
            let (sums, right) = (&mut sums[..band.len() * width], View::new(&columns, n, n).block(0..n, band.start..n));
            kernel.exact_product(ViewMut::new(sums, band.len(), width), left, right, 1 << (2 * bits));
            for (i, sums) in band.clone().zip(sums.chunks(width)) {
                gram[i * n + band.start..].iter_mut().zip(sums).for_each(|(entry, &sum)| *entry = sum as f64);
            }
        }
    } else {
        let mut rows = Vec::with_capacity(n * n);
        for row in a.matrix().iter_rows() {
            let shift = max_bits(row).saturating_sub(62);
            rows.extend(row.iter().map(|x| x.leading(shift)));
            dropped += shift;
        }
        let rows = View::new(&rows, n, n);
        update_upper(Update::Assign, ViewMut::new(&mut gram, n, n), rows, View::new(&transposed(rows), n, n));
    }
    Some(bound(gram, n)? / 2.0 + dropped as f64)
}

/// At least the logarithm of the determinant of a positive definite matrix.
pub fn gram_determinant_bound(gram: &Matrix<Integers>) -> Option<f64> {
    bound(gram.entries().iter().map(Integer::to_f64).collect(), gram.rows())
}

/// From the upper triangle.
fn bound(mut gram: Vec<f64>, n: usize) -> Option<f64> {
    let raised = 1.0 + 2.0 * ((n + 8) as f64).powi(2) * f64::EPSILON;
    gram.iter_mut().step_by(n + 1).for_each(|entry| *entry *= raised);
    factor(ViewMut::new(&mut gram, n, n));
    // The last term is far above the rounding errors of the logarithms. A pivot that is not positive gives no number.
    Some(gram.iter().step_by(n + 1).map(|root| 2.0 * root.log2() + 1e-6).sum()).filter(|sum: &f64| sum.is_finite())
}

/// Factors rows that start at the diagonal, and that all earlier rows have been taken from.
fn factor(mut rows: ViewMut<f64>) {
    let (height, width) = (rows.rows(), rows.cols());
    if height <= BASE_ROWS {
        return Kernel::current().vectorize(
            #[inline(always)]
            || {
                for i in 0..height {
                    let (mut above, mut below) = rows.reborrow().split_rows(i + 1);
                    let (scale, row) = (1.0 / above.row_mut(i)[i].sqrt(), &mut above.row_mut(i)[i..]);
                    row.iter_mut().for_each(|x| *x *= scale);
                    for k in 1..height - i {
                        below.row_mut(k - 1)[i + k..].iter_mut().zip(&row[k..]).for_each(|(x, y)| *x -= row[k] * y);
                    }
                }
            },
        );
    }
    checkpoint(STAGE, 0, None);
    let half = midpoint(height);
    let (mut top, bottom) = rows.split_rows(half);
    factor(top.reborrow());
    let (right, mut bottom) = (top.view().block(0..half, half..width), bottom.block(0..height - half, half..width));
    let left = transposed(right.block(0..half, 0..height - half));
    update_upper(Update::Subtract, bottom.reborrow(), View::new(&left, height - half, half), right);
    factor(bottom);
}

/// Updates `target` by `a * b`, at least on and above the diagonal.
fn update_upper(update: Update, mut target: ViewMut<f64>, a: View<f64>, b: View<f64>) {
    for band in bands(0..a.rows()) {
        let (cols, left) = (band.start..b.cols(), a.block(band.clone(), 0..a.cols()));
        let right = b.block(0..b.rows(), cols.clone());
        Kernel::current().approximate_product(update, target.reborrow().block(band, cols), left, right);
    }
}

fn bands(rows: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    rows.clone().step_by(BAND).map(move |start| start..rows.end.min(start + BAND))
}

pub fn transposed<T: Copy + Default>(a: View<T>) -> Vec<T> {
    /// Rows that are read side by side, so that whole cache lines are written.
    const RUN: usize = 16;
    let mut entries = vec![T::default(); a.rows() * a.cols()];
    for start in (0..a.rows()).step_by(RUN) {
        let rows = Vec::from_iter((start..a.rows().min(start + RUN)).map(|i| a.row(i)));
        for (j, line) in entries.chunks_mut(a.rows()).enumerate() {
            line[start..].iter_mut().zip(&rows).for_each(|(slot, row)| *slot = row[j]);
        }
    }
    entries
}
