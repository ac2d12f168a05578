//! A matrix whose ring is erased.

use std::fmt::Debug;
use std::ops::Range;

use bezout::{Integer, Matrix, Ring, SparseMatrix};
use rayon::prelude::*;

/// Fewer entries than this are not worth waking the threads.
const PARALLEL_ENTRIES: usize = 1024;

/// A sparse matrix with up to this many entries, zeros included, is written like any other.
pub(crate) const DENSE_ENTRIES: usize = 1 << 20;

/// What a front can ask of a matrix over any ring. Like indexing, the methods panic outside the shape.
pub trait Entries: Debug + Send + Sync {
    /// The numbers of rows and of columns.
    fn shape(&self) -> (usize, usize);

    /// An entry as text that reads back.
    fn text(&self, row: usize, col: usize) -> String;

    /// The numerator and positive denominator of an entry, in a ring whose elements are numbers.
    fn rational(&self, row: usize, col: usize) -> Option<(Integer, Integer)>;

    /// The places of the nonzero entries, row after row, if the matrix is better written as a list of those.
    fn nonzeros(&self) -> Option<Vec<(usize, usize)>> {
        None
    }
}

impl<R: Ring> Entries for SparseMatrix<R> {
    fn shape(&self) -> (usize, usize) {
        SparseMatrix::shape(self)
    }

    fn text(&self, row: usize, col: usize) -> String {
        self.get(row, col).map_or_else(|| "0".into(), |entry| self.ring().format(entry))
    }

    fn rational(&self, row: usize, col: usize) -> Option<(Integer, Integer)> {
        self.ring().to_rational(self.get(row, col).unwrap_or(&self.ring().zero()))
    }

    fn nonzeros(&self) -> Option<Vec<(usize, usize)>> {
        (self.rows().saturating_mul(self.cols()) > DENSE_ENTRIES)
            .then(|| self.triplets().map(|(i, j, _)| (i, j)).collect())
    }
}

impl<R: Ring> Entries for Matrix<R> {
    fn shape(&self) -> (usize, usize) {
        Matrix::shape(self)
    }

    fn text(&self, row: usize, col: usize) -> String {
        self.ring().format(&self[(row, col)])
    }

    fn rational(&self, row: usize, col: usize) -> Option<(Integer, Integer)> {
        self.ring().to_rational(&self[(row, col)])
    }
}

impl dyn Entries {
    /// The texts of the entries of one row.
    pub(super) fn row_texts(&self, row: usize) -> impl Iterator<Item = String> {
        (0..self.shape().1).map(move |col| self.text(row, col))
    }

    /// Renders each of `rows`, in parallel if they are large.
    pub(super) fn render_rows<T: Send>(&self, rows: Range<usize>, render: impl Fn(usize) -> T + Send + Sync) -> Vec<T> {
        if rows.len() * self.shape().1 < PARALLEL_ENTRIES {
            rows.map(render).collect()
        } else {
            rows.into_par_iter().map(render).collect()
        }
    }
}
