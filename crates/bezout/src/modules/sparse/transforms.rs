//! Sparse Smith transforms, and generators of the groups of sparse relations.

use std::borrow::Cow;

use std::ops::Deref;

use crate::base::error::Result;
use crate::base::memory::require_room;
use crate::base::{EuclideanRing, Ring};
use crate::forms::smith::Smith;
use crate::linear::sparse::words::reduce;
use crate::linear::sparse::{SparseMatrix, combine};
use crate::modules::presented::Group;

/// A [`Smith`] form with sparse unimodular U and V such that `U A V = S`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SparseSmith<R: Ring> {
    smith: Smith<R>,
    left: SparseMatrix<R>,
    right: SparseMatrix<R>,
}

/// A [`Group`] with sparse generators, one for each factor, torsion first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SparseGroup<R: Ring> {
    group: Group<R>,
    generators: SparseMatrix<R>,
    map: SparseMatrix<R>,
}

impl<R: Ring> SparseSmith<R> {
    /// U.
    pub fn left(&self) -> &SparseMatrix<R> {
        &self.left
    }

    /// V.
    pub fn right(&self) -> &SparseMatrix<R> {
        &self.right
    }
}

impl<R: Ring> SparseGroup<R> {
    /// Each row is a new generator, in terms of the old ones.
    pub fn generators(&self) -> &SparseMatrix<R> {
        &self.generators
    }

    /// Each row is an old generator, in terms of the new ones.
    pub fn map(&self) -> &SparseMatrix<R> {
        &self.map
    }
}

impl<R: Ring> Deref for SparseSmith<R> {
    type Target = Smith<R>;

    fn deref(&self) -> &Smith<R> {
        &self.smith
    }
}

impl<R: Ring> Deref for SparseGroup<R> {
    type Target = Group<R>;

    fn deref(&self) -> &Group<R> {
        &self.group
    }
}

impl<R: EuclideanRing> SparseMatrix<R> {
    /// The Smith form with U and V such that `U A V = S`.
    pub fn smith_with_transforms(&self) -> Result<SparseSmith<R>> {
        let (ring, mut reduced) = (&self.ring, reduce(Cow::Borrowed(self), true));
        let (core, units) = (reduced.rest.take_core()?, reduced.steps.len());
        let side = core.rows.len().max(core.cols.len());
        require_room::<R::Element>(side, side)?;
        let (smith, operations) =
            (core.matrix.smith_with_transforms(), reduced.forward(Self::identity(ring, self.rows()).rows));
        let pivot_rows = reduced.steps.iter().map(|step| operations[step.row].clone());
        let core_rows =
            smith.left().scattered(&core.rows).into_iter().map(|weights| combine(ring, &weights, &operations));
        let left = pivot_rows
            .chain(core_rows)
            .chain(reduced.empty_rows(&core.rows).into_iter().map(|i| operations[i].clone()))
            .collect();
        let right = reduced.back_substitute(reduced.extend_to_columns(&core.cols, smith.right(), units).0, |k| {
            vec![(k as u32, ring.one())]
        });
        Ok(SparseSmith {
            smith: Smith::new(ring, self.shape(), [&vec![ring.one(); units], smith.invariants()].concat()),
            left: Self::new(ring, self.rows(), left),
            right: Self::new(ring, self.cols, right),
        })
    }

    /// The module with one generator for each column and one relation for each row, with new generators.
    pub fn group_with_generators(&self) -> Result<SparseGroup<R>> {
        let (ring, mut reduced) = (&self.ring, reduce(Cow::Borrowed(self), true));
        let core = reduced.rest.take_core()?;
        require_room::<R::Element>(core.cols.len(), core.cols.len())?;
        let (dense, mut generators) = (core.matrix.group_with_generators(), Vec::new());
        generators.extend(dense.generators().scattered(&core.cols));
        generators.extend(reduced.empty_columns(&core.cols).into_iter().map(|j| vec![(j as u32, ring.one())]));
        let (free, count) = reduced.extend_to_columns(&core.cols, dense.map(), 0);
        Ok(SparseGroup {
            group: Group::of_invariants(ring, count, dense.torsion()),
            generators: Self::new(ring, self.cols, generators),
            map: Self::new(ring, count, reduced.back_substitute(free, |_| Vec::new())),
        })
    }
}
