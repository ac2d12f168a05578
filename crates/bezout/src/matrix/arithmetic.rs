//! Sums and products of matrices.

use std::ops::Range;

use bezout_kernels::{Update, View, ViewMut};

use crate::base::context::checkpoint;
use crate::base::error::Result;
use crate::base::parallel;
use crate::base::{FastPaths, Matrix, Operator, Ring};

/// Updates `target` by `a * b`, by the ring's fastest method.
#[inline(never)]
pub fn update_by_product<R: Ring>(
    ring: &R,
    update: Update,
    mut target: ViewMut<R::Element>,
    a: View<R::Element>,
    b: View<R::Element>,
) {
    if !ring.fast_paths().product(update, target.reborrow(), a, b) {
        classical_product(ring, a, b).merge_into(update, target);
    }
}

/// The product by its definition, which skips the zeros of `a`.
fn classical_product<R: Ring>(ring: &R, a: View<R::Element>, b: View<R::Element>) -> Matrix<R> {
    let row = |i| {
        let mut sum = vec![ring.zero(); b.cols()];
        a.row(i).iter().enumerate().for_each(|(k, factor)| ring.add_multiple(&mut sum, b.row(k), factor));
        sum
    };
    Matrix::of_rows(ring.clone(), b.cols(), parallel::map("multiplying", a.rows(), row))
}

impl<R: Ring> Matrix<R> {
    /// `self * other`. Fails unless the width of one is the height of the other.
    #[inline(never)]
    pub fn try_mul(&self, other: &Self) -> Result<Self> {
        let need = "a product needs as many columns on the left as rows on the right";
        self.require_partner(other, self.cols() == other.rows(), need)?;
        let mut product = Self::zeros(self.ring().clone(), self.rows(), other.cols());
        update_by_product(self.ring(), Update::Assign, product.whole_mut(), self.whole(), other.whole());
        Ok(product)
    }

    /// `self + other`. Fails unless the shapes agree.
    pub fn try_add(&self, other: &Self) -> Result<Self> {
        self.entrywise(other, R::add)
    }

    /// `self - other`. Fails unless the shapes agree.
    pub fn try_sub(&self, other: &Self) -> Result<Self> {
        self.entrywise(other, R::sub)
    }

    #[inline(never)]
    fn entrywise(&self, other: &Self, combine: impl Fn(&R, &R::Element, &R::Element) -> R::Element) -> Result<Self> {
        self.require_partner(other, self.shape() == other.shape(), "a sum needs equal shapes")?;
        let entries = self.entries().iter().zip(other.entries()).map(|(a, b)| combine(self.ring(), a, b));
        Ok(Self::new(self.ring().clone(), self.rows(), self.cols(), entries.collect()))
    }

    /// The Kronecker product, whose block (i, j) is `other` times the entry (i, j). Fails if the rings differ.
    pub fn kronecker(&self, other: &Self) -> Result<Self> {
        self.require_partner(other, true, "a Kronecker product")?;
        let (ring, (rows, cols)) = (self.ring(), other.shape());
        let entry = |i, j| ring.mul(&self[(i / rows, j / cols)], &other[(i % rows, j % cols)]);
        Ok(Self::from_fn(ring.clone(), self.rows() * rows, self.cols() * cols, entry))
    }

    /// `self -= a * b`.
    pub(crate) fn subtract_product(&mut self, a: &Self, b: &Self) {
        update_by_product(a.ring(), Update::Subtract, self.whole_mut(), a.whole(), b.whole());
    }

    /// `L * self`, where `columns` gives L a band of columns at a time, so that no copy is as tall as this matrix.
    pub(crate) fn left_product_in_bands(&self, rows: usize, mut columns: impl FnMut(Range<usize>) -> Self) -> Self {
        const BAND: usize = 2048;
        let mut sum = Self::zeros(self.ring().clone(), rows, self.cols());
        for band in (0..self.rows()).step_by(BAND).map(|start| start..self.rows().min(start + BAND)) {
            checkpoint("compressing", band.start, self.rows());
            let (left, right) = (columns(band.clone()), self.whole().block(band, 0..self.cols()));
            update_by_product(self.ring(), Update::Add, sum.whole_mut(), left.whole(), right);
        }
        sum
    }

    /// The map `v -> A v`, prepared for many uses.
    pub(crate) fn as_operator(&self) -> Operator<'_, R::Element> {
        let plain = |v: &[R::Element]| (0..self.rows()).map(|i| self.ring().dot(self.row(i), v)).collect();
        self.ring().fast_paths().operator(self).unwrap_or_else(|| Box::new(plain))
    }

    /// Every entry times `factor`.
    #[must_use]
    #[inline(never)]
    pub fn scaled(&self, factor: &R::Element) -> Self {
        let mut result = self.clone();
        self.ring().scale(result.entries_mut(), factor);
        result
    }

    /// Every entry over `divisor`, if it divides them all.
    #[inline(never)]
    pub(crate) fn divided(&self, divisor: &R::Element) -> Option<Self> {
        let ring = self.ring();
        if ring.is_one(divisor) {
            return Some(self.clone());
        }
        let row = |i| self.row(i).iter().map(|a| ring.divide(a, divisor)).collect::<Option<Vec<_>>>();
        let rows = parallel::map("dividing", self.rows(), row).into_iter().collect::<Option<_>>()?;
        Some(Self::of_rows(ring.clone(), self.cols(), rows))
    }

    /// Updates `target` by this matrix, which stands for a product.
    pub(crate) fn merge_into(self, update: Update, mut target: ViewMut<R::Element>) {
        let ring = self.ring().clone();
        let mut values = self.into_entries().into_iter();
        for i in 0..target.rows() {
            for (slot, value) in target.row_mut(i).iter_mut().zip(&mut values) {
                *slot = match update {
                    Update::Assign => value,
                    Update::Add => ring.add(slot, &value),
                    Update::Subtract => ring.sub(slot, &value),
                };
            }
        }
    }
}
