//! Recursive PLUQ factorisation that reveals both rank profiles, after Dumas, Pernet and Sultan.
//!
//! The upper half of the rows is factored, the lower half is reduced by it in one triangular solve and one product, and
//! is then factored in turn. Rows meet their pivots in order, so the pivots are those of plain elimination. Nearly all of
//! the O(m n r) operations fall in the product.

use std::ops::Range;

use bezout_kernels::Update;

use super::triangular::{
    BASE_ROWS, invert_lower, midpoint, share_columns, share_rows, solve_lower, solve_upper, solve_upper_on_right,
};
use crate::base::context::checkpoint;
use crate::base::{Matrix, Ring, ScaledEchelon};
use crate::matrix::{complement, is_odd, update_by_product};

/// `A[row_order, col_order] = L U`, with the pivots on the diagonal of L and ones on that of U.
///
/// Each row in turn takes its leftmost unit as pivot. Over a field, the pivot rows and columns are thus the first
/// independent ones. Over other rings a row may be left with no unit, and only the pivot rows are factored.
pub struct Pluq<R: Ring> {
    factors: Matrix<R>,
    row_order: Vec<usize>,
    col_order: Vec<usize>,
    pivot_inverses: Vec<R::Element>,
    /// Pivots are taken only from this many columns.
    eligible: usize,
    odd: bool,
    /// Whether no columns have been swapped yet.
    is_in_order: bool,
}

impl<R: Ring> Pluq<R> {
    pub fn new(a: Matrix<R>) -> Self {
        let eligible = a.cols();
        Self::within(a, eligible)
    }

    #[inline(never)]
    pub fn within(factors: Matrix<R>, eligible: usize) -> Self {
        let (rows, cols) = factors.shape();
        let (row_order, col_order) = ((0..rows).collect(), (0..cols).collect());
        let mut pluq =
            Self { factors, row_order, col_order, pivot_inverses: Vec::new(), eligible, odd: false, is_in_order: true };
        pluq.eliminate(0..rows);
        pluq
    }

    /// Factors rows that are already reduced by all pivots so far.
    fn eliminate(&mut self, rows: Range<usize>) {
        if self.rank() == self.eligible {
            return;
        }
        if rows.len() <= BASE_ROWS {
            return rows.clone().for_each(|i| self.pivot_on(i, rows.end));
        }
        checkpoint("eliminating", rows.start, self.factors.rows());
        let (middle, first) = (rows.start + midpoint(rows.len()), self.rank());
        self.eliminate(rows.start..middle);
        let (ring, last, cols) = (self.ring().clone(), self.rank(), self.factors.cols());
        if last > first {
            let (above, below) = self.factors.whole_mut().split_rows(middle);
            let (pivots, below) =
                (above.view().block(first..last, first..cols), below.block(0..rows.end - middle, first..cols));
            let (rank, width) = (last - first, cols - first);
            share_rows(below, rank * width, &|rows| {
                let (mut left, right) = rows.split_cols(rank);
                solve_upper_on_right(&ring, pivots.block(0..rank, 0..rank), left.reborrow());
                update_by_product(&ring, Update::Subtract, right, left.view(), pivots.block(0..rank, rank..width));
            });
        }
        self.eliminate(middle..rows.end);
    }

    /// Takes a pivot from row `i` if it has one, and reduces the rows after it up to `end`.
    fn pivot_on(&mut self, i: usize, end: usize) {
        let (rank, row) = (self.rank(), self.factors.row(i));
        let (mut best, mut leftmost) = (None, usize::MAX);
        for (j, (a, &origin)) in row.iter().zip(&self.col_order).enumerate().take(self.eligible).skip(rank) {
            if origin < leftmost && self.ring().is_unit(a) {
                (best, leftmost) = (Some(j), origin);
                if self.is_in_order {
                    break;
                }
            }
        }
        let Some(j) = best else { return };
        self.is_in_order &= j == rank;
        self.odd ^= (i != rank) ^ (j != rank);
        self.factors.swap_rows(i, rank);
        self.factors.swap_cols(j, rank);
        self.row_order.swap(i, rank);
        self.col_order.swap(j, rank);
        let ring = self.ring().clone();
        let inverse = ring.inverse(&self.factors[(rank, rank)]).expect("the pivot is a unit");
        ring.scale(&mut self.factors.row_mut(rank)[rank + 1..], &inverse);
        self.pivot_inverses.push(inverse);
        for below in i + 1..end {
            let (_, target, source) = self.factors.row_pair(below, rank);
            let factor = ring.neg(&target[rank]);
            ring.add_multiple(&mut target[rank + 1..], &source[rank + 1..], &factor);
        }
    }

    pub fn ring(&self) -> &R {
        self.factors.ring()
    }

    /// The number of pivots.
    pub fn rank(&self) -> usize {
        self.pivot_inverses.len()
    }

    /// The pivot rows, ascending, then the others.
    pub fn row_order(&self) -> &[usize] {
        &self.row_order
    }

    pub fn col_order(&self) -> &[usize] {
        &self.col_order
    }

    pub fn pivot_rows(&self) -> &[usize] {
        &self.row_order[..self.rank()]
    }

    /// The pivot columns, ascending.
    pub fn pivot_cols(&self) -> Vec<usize> {
        let mut cols = self.col_order[..self.rank()].to_vec();
        cols.sort_unstable();
        cols
    }

    /// Pivot `i`, and its row of U after the diagonal.
    pub fn pivot_row(&self, i: usize) -> (&R::Element, &[R::Element]) {
        (&self.factors[(i, i)], &self.factors.row(i)[i + 1..])
    }

    pub fn lower(&self) -> Matrix<R> {
        let entry = |i, j| if j <= i { self.factors[(i, j)].clone() } else { self.ring().zero() };
        Matrix::from_fn(self.ring().clone(), self.factors.rows(), self.rank(), entry)
    }

    pub fn upper(&self) -> Matrix<R> {
        let mut upper = self.factors.pick_rows(0..self.rank());
        for i in 0..self.rank() {
            upper.row_mut(i)[..i].fill(self.ring().zero());
            upper[(i, i)] = self.ring().one();
        }
        upper
    }

    /// The product of the pivots, with the sign of both permutations.
    pub fn signed_pivot_product(&self) -> R::Element {
        let ring = self.ring();
        let product = (0..self.rank()).fold(ring.one(), |product, i| ring.mul(&product, &self.factors[(i, i)]));
        if self.odd { ring.neg(&product) } else { product }
    }

    /// The minor on the pivot rows and columns, both ascending.
    pub fn minor(&self) -> R::Element {
        let (product, places) = (self.signed_pivot_product(), sorted_by(0..self.rank(), &self.col_order));
        if self.odd == is_odd(places) { product } else { self.ring().neg(&product) }
    }

    /// The determinant of a square matrix over a field.
    pub fn det(&self) -> R::Element {
        if self.rank() == self.factors.rows() { self.signed_pivot_product() } else { self.ring().zero() }
    }

    /// `M^-1 b`, where M is A on its pivot rows and columns, both ascending.
    #[inline(never)]
    pub fn solve(&self, mut b: Matrix<R>) -> Matrix<R> {
        let square = self.factors.whole().block(0..self.rank(), 0..self.rank());
        share_columns(b.whole_mut(), &|x| solve_lower(self.ring(), square, &self.pivot_inverses, x));
        self.back_substitute(b)
    }

    /// `M^-1`.
    pub fn inverse(&self) -> Matrix<R> {
        self.back_substitute(self.lower_inverse())
    }

    /// The inverse of L on the pivot rows.
    #[inline(never)]
    pub fn lower_inverse(&self) -> Matrix<R> {
        let square = self.factors.whole().block(0..self.rank(), 0..self.rank());
        let mut x = Matrix::identity(self.ring().clone(), self.rank());
        invert_lower(self.ring(), square, &self.pivot_inverses, x.whole_mut());
        x
    }

    /// `M^-1` times the pivot rows of A on its other columns, ascending: the reduced echelon form there.
    #[inline(never)]
    pub fn reduced_free_columns(&self) -> Matrix<R> {
        let free = sorted_by(self.rank()..self.factors.cols(), &self.col_order);
        self.back_substitute(self.factors.pick(0..self.rank(), free))
    }

    #[inline(never)]
    fn back_substitute(&self, mut x: Matrix<R>) -> Matrix<R> {
        let square = self.factors.whole().block(0..self.rank(), 0..self.rank());
        share_columns(x.whole_mut(), &|x| solve_upper(self.ring(), square, x));
        if self.col_order[..self.rank()].is_sorted() {
            return x;
        }
        x.pick_rows(sorted_by(0..self.rank(), &self.col_order))
    }

    /// What is left of the factored matrix `a` on its other rows and columns, both ascending, once the pivots
    /// have cleared their columns. `reduced` is [`reduced_free_columns`](Self::reduced_free_columns).
    #[inline(never)]
    pub fn schur_complement(&self, a: &Matrix<R>, reduced: &Matrix<R>) -> Matrix<R> {
        let (rows, pivots) = (complement(self.pivot_rows(), a.rows()), self.pivot_cols());
        a.pick(&rows, complement(&pivots, a.cols())) - a.pick(&rows, &pivots) * reduced
    }
}

impl<R: Ring> ScaledEchelon<R> {
    /// For the first `unknowns` columns, which hold all pivots, one kernel column for each free variable.
    pub(crate) fn kernel(&self, unknowns: usize) -> Matrix<R> {
        let free = complement(&self.pivots, unknowns);
        let (all, mut basis) =
            (Vec::from_iter(0..free.len()), Matrix::zeros(self.numerators.ring().clone(), unknowns, free.len()));
        basis.place(self.pivots.iter().copied(), &all, -self.numerators.pick_cols(&all));
        free.iter().enumerate().for_each(|(k, &j)| basis[(j, k)] = self.denominator.clone());
        basis
    }
}

fn sorted_by(places: Range<usize>, keys: &[usize]) -> Vec<usize> {
    let mut places = Vec::from_iter(places);
    places.sort_unstable_by_key(|&place| keys[place]);
    places
}
