//! Sparse kernels and systems.

use crate::base::error::{Decision, Error, Result};
use crate::base::memory::require_room;
use crate::base::{EuclideanRing, Matrix, Ring};
use crate::linear::sparse::black_box::{self, Budget, reduce_or_finish};
use crate::linear::sparse::elimination::Eliminated;
use crate::linear::sparse::{Row, SparseMatrix};
use crate::matrix::complement;
use crate::modules::systems::{NoSolution, Solution};

/// All solutions of a sparse system `A X = B`, in no normal form.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SparseSolution<R: Ring> {
    /// One X.
    pub solution: SparseMatrix<R>,
    /// Columns that generate the kernel.
    pub kernel: SparseMatrix<R>,
}

impl<R: EuclideanRing> SparseSolution<R> {
    /// The answer that [`Matrix::solve`] gives, though over K\[x\] with a Hermite kernel.
    /// Fails if it would not fit in memory.
    pub fn to_dense(&self) -> Result<Solution<R>> {
        Ok(Solution::normalized(self.solution.to_dense()?, &self.kernel.to_dense()?))
    }
}

impl<R: Ring> Eliminated<R> {
    /// One row for each column of the matrix. The core's columns get the rows of `block`, moved right by `offset`, and
    /// each column with no entry left gets a new unit vector. Also gives the width.
    pub(super) fn extend_to_columns(
        &self,
        core: &[usize],
        block: &Matrix<R>,
        offset: usize,
    ) -> (Vec<Row<R::Element>>, usize) {
        let (mut x, end) = (vec![Vec::new(); self.rest.cols], offset + block.cols());
        core.iter().zip(block.scattered(&Vec::from_iter(offset..end))).for_each(|(&j, row)| x[j] = row);
        let empty = self.empty_columns(core);
        empty.iter().zip(end as u32..).for_each(|(&j, k)| x[j] = vec![(k, block.ring().one())]);
        (x, end + empty.len())
    }

    pub(super) fn empty_columns(&self, core: &[usize]) -> Vec<usize> {
        complement(&Vec::from_iter(self.steps.iter().map(|step| step.col).chain(core.iter().copied())), self.rest.cols)
    }

    pub(super) fn empty_rows(&self, core: &[usize]) -> Vec<usize> {
        complement(
            &Vec::from_iter(self.steps.iter().map(|step| step.row).chain(core.iter().copied())),
            self.rest.rows(),
        )
    }
}

impl<R: EuclideanRing> SparseMatrix<R> {
    /// Columns that generate all x with `A x = 0`, in no normal form. Over a domain they are a basis.
    pub fn kernel(&self) -> Result<Self> {
        let found = self.solve(&Self::new(&self.ring, 0, vec![Vec::new(); self.rows()]))?;
        Ok(found.expect("a homogeneous system has a solution").kernel)
    }

    /// All X with `A X = B`. Fails unless the rings and the heights agree.
    pub fn solve(&self, b: &Self) -> Decision<SparseSolution<R>, NoSolution<R>> {
        if self.ring != b.ring || self.rows() != b.rows() {
            let ((m, n), (p, q)) = (self.shape(), b.shape());
            return Err(Error::Shape(format!(
                "a system needs one right side for each equation, in one ring, but the shapes are {m} x {n} and {p} x {q}"
            )));
        }
        let ring = &self.ring;
        let sides = |reduced: &Eliminated<R>| {
            let mut sides = Self::new(ring, b.cols, reduced.forward(b.rows.clone()));
            sides.take_block(reduced.rest.nonzero_rows(), (0..b.cols).collect()).map(|block| (block.matrix, sides))
        };
        let (mut reduced, known) = reduce_or_finish(self, true, |light, budget| {
            light.rest.compacted().solve_as_black_box(&sides(light).ok()?.0, &budget)
        });
        let (rows, (core_sides, sides)) = (reduced.rest.nonzero_rows(), sides(&reduced)?);
        let cols = reduced.rest.support(&rows);
        let outcome = match known {
            Some(known) => known,
            None => {
                let core = reduced.rest.take_core()?.matrix;
                require_room::<R::Element>(cols.len(), cols.len())?;
                core.solve(&core_sides)?
            }
        };
        let refute = |weights: &[(u32, R::Element)], modulus: &R::Element, column: usize| {
            let combination = Self::new(ring, self.rows(), vec![reduced.pull_back(weights)]).to_dense()?.into_entries();
            Ok(Err(NoSolution::new(&b.to_dense()?, combination, modulus.clone(), column)))
        };
        if let Some(i) = reduced.empty_rows(&rows).into_iter().find(|&i| !sides.rows[i].is_empty()) {
            return refute(&[(i as u32, ring.one())], &ring.zero(), sides.rows[i][0].0 as usize);
        }
        let found = match outcome {
            Ok(found) => found,
            Err(no) => {
                return refute(
                    &Matrix::row_vector(ring.clone(), no.combination().to_vec()).scattered(&rows)[0],
                    no.modulus(),
                    no.column(),
                );
            }
        };
        let (free, width) = reduced.extend_to_columns(&cols, found.kernel(), 0);
        let mut x = vec![Vec::new(); self.cols];
        cols.iter().zip(found.solution().to_sparse().rows).for_each(|(&j, row)| x[j] = row);
        Ok(Ok(SparseSolution {
            solution: Self::new(ring, b.cols, reduced.back_substitute(x, |k| sides.rows[reduced.steps[k].row].clone())),
            kernel: Self::new(ring, width, reduced.back_substitute(free, |_| Vec::new())),
        }))
    }

    /// From the kernel of `[-B A]`, whose vectors (y, x) have `A x = B y`. That leaves a small dense system for y.
    pub(super) fn solve_as_black_box(
        &self,
        b: &Matrix<R>,
        budget: &Budget,
    ) -> Option<std::result::Result<Solution<R>, NoSolution<R>>> {
        let (ring, sides) = (&self.ring, b.cols());
        let mut rows = (-b).to_sparse().rows;
        self.triplets().for_each(|(i, j, x)| rows[i].push(((sides + j) as u32, x.clone())));
        let mut pairs = black_box::kernel(&Self::new(ring, sides + self.cols, rows), budget)?;
        if !ring.is_field() {
            // Dividing by the lattice of the rows leaves a basis of all vectors over the ring.
            pairs = pairs.hermite().coordinates(&pairs)?;
        }
        let (y, x) = (pairs.pick_rows(0..sides), pairs.pick_rows(sides..pairs.rows()));
        if let Ok(found) = y.solve(&Matrix::identity(ring.clone(), sides)).ok()? {
            return Some(Ok(Solution { solution: &x * found.solution(), kernel: x * found.kernel() }));
        }
        let relations = black_box::kernel(&self.transpose(), budget)?.transpose();
        let at = (&relations * b).entries().iter().position(|x| !ring.is_zero(x))?;
        Some(Err(NoSolution::new(b, relations.row(at / sides).to_vec(), ring.zero(), at % sides)))
    }
}
