//! The dense core that a sparse elimination leaves.

use super::SparseMatrix;
use crate::base::error::Result;
use crate::base::memory::require_room;
use crate::base::{Matrix, Ring};

/// A dense submatrix that holds all entries of its rows and columns.
pub struct Core<R: Ring> {
    pub rows: Vec<usize>,
    pub cols: Vec<usize>,
    pub matrix: Matrix<R>,
}

impl<R: Ring> SparseMatrix<R> {
    /// The columns in which these rows have entries, ascending.
    pub(crate) fn support(&self, rows: &[usize]) -> Vec<usize> {
        let entries = rows.iter().flat_map(|&i| &self.rows[i]).map(|entry| entry.0 as usize);
        if rows.iter().map(|&i| self.rows[i].len()).sum::<usize>() > self.cols / 8 {
            let mut is_used = vec![false; self.cols];
            entries.for_each(|j| is_used[j] = true);
            return (0..self.cols).filter(|&j| is_used[j]).collect();
        }
        let mut cols = Vec::from_iter(entries);
        cols.sort_unstable();
        cols.dedup();
        cols
    }

    /// Moves these rows into a dense matrix on these ascending columns. Entries in other columns are dropped.
    pub(crate) fn take_block(&mut self, rows: Vec<usize>, cols: Vec<usize>) -> Result<Core<R>> {
        require_room::<R::Element>(rows.len(), cols.len())?;
        let mut matrix = Matrix::zeros(self.ring.clone(), rows.len(), cols.len());
        for (place, &i) in rows.iter().enumerate() {
            let (target, mut k) = (matrix.row_mut(place), 0);
            for (j, value) in std::mem::take(&mut self.rows[i]) {
                k += cols[k..].iter().take_while(|&&col| col < j as usize).count();
                if cols.get(k) == Some(&(j as usize)) {
                    target[k] = value;
                }
            }
        }
        Ok(Core { rows, cols, matrix })
    }

    /// The matrix without its zero rows and columns.
    pub(crate) fn compacted(&self) -> Self {
        let (rows, mut places) = (self.nonzero_rows(), vec![0; self.cols]);
        let cols = self.support(&rows);
        cols.iter().zip(0..).for_each(|(&j, place)| places[j] = place);
        let row = |i: usize| self.rows[i].iter().map(|(j, x)| (places[*j as usize], x.clone())).collect();
        Self::new(&self.ring, cols.len(), rows.into_iter().map(row).collect())
    }

    pub(crate) fn nonzero_rows(&self) -> Vec<usize> {
        (0..self.rows()).filter(|&i| !self.rows[i].is_empty()).collect()
    }

    /// Moves all entries into a dense matrix without zero rows and columns.
    pub(crate) fn take_core(&mut self) -> Result<Core<R>> {
        let rows = self.nonzero_rows();
        let cols = self.support(&rows);
        self.take_block(rows, cols)
    }

    /// The same, in blocks that share no row or column, one at a time.
    pub(crate) fn into_blocks(mut self) -> impl Iterator<Item = Result<Matrix<R>>> {
        let mut parents: Vec<usize> = (0..self.cols).collect();
        let root = |parents: &mut Vec<usize>, j: u32| {
            let mut j = j as usize;
            while parents[j] != j {
                (parents[j], j) = (parents[parents[j]], parents[parents[j]]);
            }
            j
        };
        for pair in self.rows.iter().flat_map(|row| row.windows(2)) {
            let (first, second) = (root(&mut parents, pair[0].0), root(&mut parents, pair[1].0));
            parents[second] = first;
        }
        let mut labelled: Vec<(usize, usize)> =
            self.nonzero_rows().into_iter().map(|i| (root(&mut parents, self.rows[i][0].0), i)).collect();
        labelled.sort_unstable();
        let groups: Vec<Vec<usize>> =
            labelled.chunk_by(|a, b| a.0 == b.0).map(|group| group.iter().map(|pair| pair.1).collect()).collect();
        groups.into_iter().map(move |rows| {
            let cols = self.support(&rows);
            Ok(self.take_block(rows, cols)?.matrix)
        })
    }
}
