//! Ranks and determinants of sparse matrices.

use std::borrow::Cow;

use super::SparseMatrix;
use super::black_box::{self, reduce_or_finish};
use super::elimination::Eliminated;
use super::words::reduce;
use crate::base::error::{Error, Result};
use crate::base::{Domain, Ring};
use crate::linear::binary::Bits;
use crate::linear::determinant::determinant;
use crate::matrix::is_odd;

impl<R: Ring> SparseMatrix<R> {
    /// The orientation in which more rows vanish on the way, and the core needs no transposing.
    fn tall(&self) -> Cow<'_, Self> {
        if self.rows() < self.cols { Cow::Owned(self.transpose()) } else { Cow::Borrowed(self) }
    }

    pub(crate) fn reduced(&self) -> Eliminated<R> {
        reduce(self.tall(), false)
    }

    /// Over GF(2), the rank by the packed dense method.
    fn binary_rank(&self) -> Option<usize> {
        let rows = self.ring.cardinality().filter(|size| *size == 2).map(|_| self.nonzero_rows())?;
        let (cols, mut places) = (self.support(&rows), vec![0; self.cols]);
        cols.iter().enumerate().for_each(|(place, &j)| places[j] = place);
        let mut bits = Bits::zeros(rows.len(), cols.len());
        for (place, &i) in rows.iter().enumerate() {
            self.rows[i].iter().for_each(|entry| bits.flip(place, places[entry.0 as usize]));
        }
        Some(bits.rank())
    }

    /// The determinant. Fails unless the matrix is square.
    pub fn det(&self) -> Result<R::Element> {
        let (ring, (size, cols)) = (&self.ring, self.shape());
        if size != cols {
            return Err(Error::Shape(format!("a determinant needs a square matrix, not {size} x {cols}")));
        }
        let (Eliminated { steps, mut rest, .. }, known) = reduce_or_finish(self, false, |light, budget| {
            let core = light.rest.compacted();
            let is_square = core.shape() == (size - light.steps.len(), size - light.steps.len());
            if is_square { black_box::determinant(&core, &budget) } else { Some(ring.zero()) }
        });
        let rows = rest.nonzero_rows();
        let cols = rest.support(&rows);
        if steps.len() + rows.len().min(cols.len()) < size {
            return Ok(ring.zero());
        }
        let mut partner = vec![0; size];
        steps
            .iter()
            .map(|step| (step.row, step.col))
            .chain(rows.into_iter().zip(cols))
            .for_each(|(i, j)| partner[i] = j);
        let in_bits = || Some(ring.integer(&u8::from(steps.len() + rest.binary_rank()? == size).into()));
        let core = match known.or_else(in_bits) {
            Some(known) => known,
            None => determinant(&rest.take_core()?.matrix),
        };
        let product = steps.iter().fold(core, |product, step| ring.mul(&product, &step.pivot));
        Ok(if is_odd(partner) { ring.neg(&product) } else { product })
    }
}

impl<R: Domain> SparseMatrix<R> {
    /// The size of the largest nonzero minor.
    pub fn rank(&self) -> Result<usize> {
        let (Eliminated { steps, rest, .. }, known) = reduce_or_finish(&self.tall(), false, |light, budget| {
            let core = light.rest.compacted();
            black_box::kernel(&core.tall(), &budget).map(|kernel| kernel.rows() - kernel.cols())
        });
        if let Some(rank) = known.or_else(|| rest.binary_rank()) {
            return Ok(steps.len() + rank);
        }
        rest.into_blocks().try_fold(steps.len(), |rank, block| Ok(rank + block?.rank()))
    }
}
