//! Sparse matrices: elimination on unit pivots with little fill, and the dense methods or a black box on what remains.

pub(crate) mod black_box;
pub(crate) mod elimination;
mod invariants;
mod propagation;
mod queue;
pub(crate) mod remainder;
mod wiedemann;
pub(crate) mod words;

use crate::base::error::{Error, Result};
use crate::base::{Matrix, Ring, hash_by};

/// Nonzero entries with their columns, ascending.
pub(crate) type Row<E> = Vec<(u32, E)>;

/// A matrix that stores only its nonzero entries.
///
/// Its jobs have the names of the dense ones, but can fail with [`Error::Limit`] when the dense core that elimination
/// leaves would not fit in memory.
///
/// ```
/// use bezout::{Integer, Integers, SparseMatrix};
///
/// let n = 10_000;
/// let cycle = (0..n).flat_map(|i| [(i, i, Integer::ONE), (i, (i + 1) % n, Integer::ONE)]);
/// assert_eq!(SparseMatrix::from_triplets(Integers, n, n, cycle)?.group()?.to_string(), "Z");
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct SparseMatrix<R: Ring> {
    pub(crate) ring: R,
    pub(crate) cols: usize,
    pub(crate) rows: Vec<Row<R::Element>>,
}

impl<R: Ring> Eq for SparseMatrix<R> {}

hash_by!(SparseMatrix, rows);

impl<R: Ring> SparseMatrix<R> {
    pub(crate) fn new(ring: &R, cols: usize, rows: Vec<Row<R::Element>>) -> Self {
        Self { ring: ring.clone(), cols, rows }
    }

    /// From rows, columns and values, in any order. Values in one place add up. Fails if a place does not exist.
    pub fn from_triplets(
        ring: R,
        rows: usize,
        cols: usize,
        triplets: impl IntoIterator<Item = (usize, usize, R::Element)>,
    ) -> Result<Self> {
        if rows.max(cols) > u32::MAX as usize || !crate::base::memory::has_room(rows + cols, 128) {
            return Err(Error::Limit(format!("a {rows} x {cols} sparse matrix would not fit in memory")));
        }
        let mut lists = vec![Vec::new(); rows];
        for (i, j, mut value) in triplets {
            ring.reduce_raw(std::slice::from_mut(&mut value));
            let outside = || Error::Shape(format!("there is no entry ({i}, {j}) in a {rows} x {cols} matrix"));
            lists.get_mut(i).filter(|_| j < cols).ok_or_else(outside)?.push((j as u32, value));
        }
        let rows = lists.into_iter().map(|row| tidy(&ring, row)).collect();
        Ok(Self { ring, cols, rows })
    }

    pub(crate) fn identity(ring: &R, size: usize) -> Self {
        Self::new(ring, size, (0..size as u32).map(|j| vec![(j, ring.one())]).collect())
    }

    /// The ring of the entries.
    pub fn ring(&self) -> &R {
        &self.ring
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    /// The number of columns.
    pub fn cols(&self) -> usize {
        self.cols
    }

    /// The numbers of rows and of columns.
    pub fn shape(&self) -> (usize, usize) {
        (self.rows.len(), self.cols)
    }

    /// The nonzero entries with their rows and columns, row after row.
    pub fn triplets(&self) -> impl Iterator<Item = (usize, usize, &R::Element)> {
        self.rows.iter().enumerate().flat_map(|(i, row)| row.iter().map(move |(j, value)| (i, *j as usize, value)))
    }

    /// The entry in row `i` and column `j`, unless it is zero or does not exist.
    pub fn get(&self, i: usize, j: usize) -> Option<&R::Element> {
        let row = self.rows.get(i)?;
        row.binary_search_by_key(&j, |entry| entry.0 as usize).ok().map(|place| &row[place].1)
    }

    /// Whether all entries are zero.
    pub fn is_zero(&self) -> bool {
        self.rows.iter().all(Vec::is_empty)
    }

    /// The transpose.
    #[must_use]
    pub fn transpose(&self) -> Self {
        let mut rows = vec![Vec::new(); self.cols];
        self.triplets().for_each(|(i, j, value)| rows[j].push((i as u32, value.clone())));
        Self::new(&self.ring, self.rows(), rows)
    }

    /// `self * other`. Fails unless the rings agree and the shapes fit.
    pub fn try_mul(&self, other: &Self) -> Result<Self> {
        if self.ring != other.ring || self.cols != other.rows() {
            let describe = |m: &Self| format!("{} x {} over {}", m.rows(), m.cols, m.ring);
            return Err(Error::Shape(format!("there is no product of {} and {}", describe(self), describe(other))));
        }
        Ok(Self::new(
            &self.ring,
            other.cols,
            self.rows.iter().map(|row| combine(&self.ring, row, &other.rows)).collect(),
        ))
    }

    /// The product with a dense matrix whose shape fits.
    pub(crate) fn times(&self, x: &Matrix<R>) -> Matrix<R> {
        let mut product = Matrix::zeros(self.ring.clone(), self.rows(), x.cols());
        self.triplets().for_each(|(i, j, factor)| self.ring.add_multiple(product.row_mut(i), x.row(j), factor));
        product
    }

    pub(crate) fn entry_count(&self) -> usize {
        self.rows.iter().map(Vec::len).sum()
    }

    /// The image under a map that keeps 0.
    pub(crate) fn map<S: Ring>(&self, target: &S, image: impl Fn(&R::Element) -> S::Element) -> SparseMatrix<S> {
        let row = |row: &Row<R::Element>| {
            row.iter().map(|(j, x)| (*j, image(x))).filter(|entry| !target.is_zero(&entry.1)).collect()
        };
        SparseMatrix::new(target, self.cols, self.rows.iter().map(row).collect())
    }

    /// The dense matrix. Fails if it would not fit in memory.
    pub fn to_dense(&self) -> Result<Matrix<R>> {
        crate::base::memory::require_room::<R::Element>(self.rows(), self.cols)?;
        let mut dense = Matrix::zeros(self.ring.clone(), self.rows(), self.cols);
        self.triplets().for_each(|(i, j, value)| dense[(i, j)] = value.clone());
        Ok(dense)
    }
}

impl<R: Ring> Matrix<R> {
    /// The sparse matrix with the same entries.
    pub fn to_sparse(&self) -> SparseMatrix<R> {
        SparseMatrix::new(self.ring(), self.cols(), self.scattered(&Vec::from_iter(0..self.cols())))
    }

    /// The rows, with their entries in these ascending columns.
    pub(crate) fn scattered(&self, cols: &[usize]) -> Vec<Row<R::Element>> {
        let row = |i| {
            cols.iter()
                .zip(self.row(i))
                .filter(|entry| !self.ring().is_zero(entry.1))
                .map(|(&j, x)| (j as u32, x.clone()))
                .collect()
        };
        (0..self.rows()).map(row).collect()
    }
}

/// Sorts entries, adds those in one column, and drops zeros.
pub(crate) fn tidy<R: Ring>(ring: &R, mut row: Row<R::Element>) -> Row<R::Element> {
    row.sort_by_key(|entry| entry.0);
    row.dedup_by(|later, kept| {
        if later.0 == kept.0 {
            kept.1 = ring.add(&kept.1, &later.1);
        }
        later.0 == kept.0
    });
    row.retain(|entry| !ring.is_zero(&entry.1));
    row
}

/// The combination of `rows` with these weights.
pub(crate) fn combine<R: Ring>(ring: &R, weights: &[(u32, R::Element)], rows: &[Row<R::Element>]) -> Row<R::Element> {
    tidy(
        ring,
        weights
            .iter()
            .flat_map(|(k, weight)| rows[*k as usize].iter().map(move |(j, x)| (*j, ring.mul(weight, x))))
            .collect(),
    )
}
