//! Submatrices, and matrices put together from blocks.

use std::borrow::Borrow;

use crate::base::error::{Error, Result};
use crate::base::{Matrix, Ring};

/// The indices below `len` that are not in `chosen`, ascending.
pub fn complement(chosen: &[usize], len: usize) -> Vec<usize> {
    let mut taken = vec![false; len];
    chosen.iter().for_each(|&i| taken[i] = true);
    (0..len).filter(|&i| !taken[i]).collect()
}

/// The next ascending list of as many indices below `len`, in lexicographic order.
pub fn next_subset(mut subset: Vec<usize>, len: usize) -> Option<Vec<usize>> {
    let size = subset.len();
    let movable = (0..size).rfind(|&k| subset[k] + size - k < len)?;
    let first = subset[movable] + 1;
    subset[movable..].iter_mut().zip(first..).for_each(|(slot, index)| *slot = index);
    Some(subset)
}

/// Whether a permutation of `0..len` is odd.
pub fn is_odd(mut permutation: Vec<usize>) -> bool {
    let mut odd = false;
    for i in 0..permutation.len() {
        while permutation[i] != i {
            let j = permutation[i];
            permutation.swap(i, j);
            odd = !odd;
        }
    }
    odd
}

/// It stands apart from the matrix, so that it is not compiled again for each ring.
fn listed(indices: impl IntoIterator<Item = impl Borrow<usize>>) -> Vec<usize> {
    indices.into_iter().map(|i| *i.borrow()).collect()
}

impl<R: Ring> Matrix<R> {
    /// The matrix on these rows and columns, in the order given. Fails if one does not exist.
    pub fn submatrix(&self, rows: &[usize], cols: &[usize]) -> Result<Self> {
        for (name, indices, len) in [("row", rows, self.rows()), ("column", cols, self.cols())] {
            if let Some(index) = indices.iter().find(|&&index| index >= len) {
                return Err(Error::Shape(format!("there is no {name} with index {index} among {len}")));
            }
        }
        Ok(self.pick_listed(rows, cols))
    }

    pub(crate) fn pick(
        &self,
        rows: impl IntoIterator<Item = impl Borrow<usize>>,
        cols: impl IntoIterator<Item = impl Borrow<usize>>,
    ) -> Self {
        self.pick_listed(&listed(rows), &listed(cols))
    }

    #[inline(never)]
    fn pick_listed(&self, rows: &[usize], cols: &[usize]) -> Self {
        let mut entries = Vec::with_capacity(rows.len() * cols.len());
        for row in rows.iter().map(|&i| self.row(i)) {
            entries.extend(cols.iter().map(|&j| row[j].clone()));
        }
        Self::new(self.ring().clone(), rows.len(), cols.len(), entries)
    }

    pub(crate) fn pick_rows(&self, rows: impl IntoIterator<Item = impl Borrow<usize>>) -> Self {
        self.pick(rows, 0..self.cols())
    }

    pub(crate) fn pick_cols(&self, cols: impl IntoIterator<Item = impl Borrow<usize>>) -> Self {
        self.pick(0..self.rows(), cols)
    }

    /// Writes `block` on these rows and columns.
    pub(crate) fn place(&mut self, rows: impl IntoIterator<Item = usize>, cols: &[usize], block: Self) {
        let mut entries = block.into_entries().into_iter();
        for i in rows {
            cols.iter().zip(&mut entries).for_each(|(&j, a)| self[(i, j)] = a);
        }
    }

    /// A copy of column `j`. Panics if there is none.
    pub fn column(&self, j: usize) -> Vec<R::Element> {
        (0..self.rows()).map(|i| self[(i, j)].clone()).collect()
    }

    #[inline(never)]
    pub(crate) fn to_rows(&self) -> Vec<Vec<R::Element>> {
        (0..self.rows()).map(|i| self.row(i).to_vec()).collect()
    }

    /// `[self right]`. Fails unless the heights agree.
    pub fn augment(&self, right: &Self) -> Result<Self> {
        self.require_partner(right, self.rows() == right.rows(), "matrices side by side need equal heights")?;
        Ok(self.beside(right))
    }

    /// `[self; below]`. Fails unless the widths agree.
    pub fn stack(&self, below: &Self) -> Result<Self> {
        self.require_partner(below, self.cols() == below.cols(), "stacked matrices need equal widths")?;
        Ok(self.above(below))
    }

    #[inline(never)]
    pub(crate) fn beside(&self, right: &Self) -> Self {
        let mut entries = Vec::with_capacity(self.entries().len() + right.entries().len());
        (0..self.rows()).for_each(|i| entries.extend(self.row(i).iter().chain(right.row(i)).cloned()));
        Self::new(self.ring().clone(), self.rows(), self.cols() + right.cols(), entries)
    }

    /// `[self I]`, on which row operations keep their own record.
    pub(crate) fn beside_identity(&self) -> Self {
        self.beside(&Self::identity(self.ring().clone(), self.rows()))
    }

    /// The columns before `at`, and the rest.
    pub(crate) fn split_at_column(&self, at: usize) -> [Self; 2] {
        [self.pick_cols(0..at), self.pick_cols(at..self.cols())]
    }

    #[inline(never)]
    pub(crate) fn above(&self, below: &Self) -> Self {
        Self::new(
            self.ring().clone(),
            self.rows() + below.rows(),
            self.cols(),
            [self.entries(), below.entries()].concat(),
        )
    }

    /// The matrix with these blocks on its diagonal. Fails if one is over another ring.
    pub fn block_diagonal(ring: R, blocks: &[Self]) -> Result<Self> {
        let empty = Self::zeros(ring, 0, 0);
        blocks.iter().try_for_each(|block| empty.require_partner(block, true, ""))?;
        Ok(Self::direct_sum(empty.ring(), blocks))
    }

    #[inline(never)]
    pub(crate) fn direct_sum(ring: &R, blocks: &[Self]) -> Self {
        let mut result =
            Self::zeros(ring.clone(), blocks.iter().map(Self::rows).sum(), blocks.iter().map(Self::cols).sum());
        let (mut top, mut left) = (0, 0);
        for block in blocks {
            (0..block.rows())
                .for_each(|i| result.row_mut(top + i)[left..][..block.cols()].clone_from_slice(block.row(i)));
            (top, left) = (top + block.rows(), left + block.cols());
        }
        result
    }

    pub(crate) fn swap_rows(&mut self, i: usize, j: usize) {
        if i != j {
            let (_, first, second) = self.row_pair(i, j);
            first.swap_with_slice(second);
        }
    }

    pub(crate) fn swap_cols(&mut self, i: usize, j: usize) {
        if i != j {
            (0..self.rows()).for_each(|row| self.row_mut(row).swap(i, j));
        }
    }
}
