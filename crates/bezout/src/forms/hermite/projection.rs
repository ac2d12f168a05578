//! The Hermite form from solutions of linear systems, after Pauderis and Storjohann, over any Euclidean domain.
//!
//! Every row v of a nonsingular A puts `v A^-1 b` in the ring. That congruence, for a few random b, nearly defines
//! the lattice of A. Each lattice found contains the true one, and equals it once its index is det A. A generic
//! matrix costs one solve and one determinant, which is all that a ring has to provide.

use super::lattice::Lattice;
use crate::base::{EuclideanRing, Matrix, Ring, ScaledEchelon};
use crate::linear::determinant::determinant;
use crate::linear::echelon::scaled_echelon;
use crate::matrix::complement;

/// A nonsingular matrix A, with its ring's best ways to solve its systems.
pub trait Projections<R: EuclideanRing> {
    fn square(&self) -> &Matrix<R>;

    /// The numerators and the denominator of `A^-1 B`, for a B to follow `done` earlier columns.
    fn next_columns(&self, done: usize, random: &mut fastrand::Rng) -> (Matrix<R>, R::Element);

    /// The determinant, given a divisor of it.
    fn determinant(&self, divisor: &R::Element) -> R::Element;

    /// Where it is cheaper than further solves: a lattice inside `lattice` that still contains the rows of A. They have
    /// the index `missing` in it, and the last of `done` columns has gained the factor `gain`.
    fn shortcut(
        &self,
        _lattice: &Lattice<R>,
        _missing: &R::Element,
        _gain: &R::Element,
        _done: usize,
    ) -> Option<Lattice<R>> {
        None
    }
}

/// The lattice of the rows of `a`. `index` is the normalised determinant, where that is known.
pub fn row_lattice<R: EuclideanRing>(a: &dyn Projections<R>, mut index: Option<R::Element>) -> Lattice<R> {
    let (ring, n, mut random) = (a.square().ring(), a.square().rows(), fastrand::Rng::with_seed(0));
    let (mut lattice, mut done) = (Lattice::whole(ring, n), 0);
    if n == 0 || index.as_ref().is_some_and(|index| ring.is_one(index)) {
        return lattice;
    }
    loop {
        let ((numerators, denominator), mut gain) = (a.next_columns(done, &mut random), ring.one());
        for j in 0..numerators.cols() {
            (lattice, gain) = lattice.constrained(numerators.column(j), &denominator);
            if index.as_ref().is_some_and(|index| ring.compare_size(index, &lattice.index()).is_eq()) {
                return lattice;
            }
        }
        done += numerators.cols();
        let index = index.get_or_insert_with(|| ring.normalize(&a.determinant(&lattice.index())));
        loop {
            let missing = ring.div_rem(index, &lattice.index()).0;
            if ring.is_unit(&missing) {
                return lattice;
            }
            let Some(smaller) = a.shortcut(&lattice, &missing, &gain, done) else { break };
            lattice = smaller;
        }
    }
}

/// The Hermite form of any matrix, over a ring that knows how to solve its square systems.
pub fn form<R: EuclideanRing>(a: &Matrix<R>) -> Matrix<R>
where
    Matrix<R>: Projections<R>,
{
    let echelon = scaled_echelon(a);
    let (columns, rank) = (a.pick_cols(&echelon.pivots), echelon.pivots.len());
    let rows = if rank == a.rows() { (0..rank).collect() } else { scaled_echelon(&columns.transpose()).pivots };
    let square = columns.pick_rows(&rows);
    let index = a.ring().normalize(&determinant(&square));
    let lattice = row_lattice(&square, Some(index)).extended(&columns.pick_rows(complement(&rows, a.rows())));
    Echelonized { lattice, echelon }.form(a.rows())
}

/// The Hermite form of any matrix: a lattice on the pivot columns, which the echelon form carries to the others.
pub struct Echelonized<R: Ring> {
    pub lattice: Lattice<R>,
    pub echelon: ScaledEchelon<R>,
}

impl<R: EuclideanRing> Echelonized<R> {
    /// The form on the columns without a pivot, given it on the pivot columns times the echelon form's numerators.
    pub fn free_columns(&self, product: &Matrix<R>) -> Matrix<R> {
        product.divided(&self.echelon.denominator).expect("the rows are combinations of those of the matrix")
    }

    /// The form, with zero rows up to this height.
    pub fn form(&self, rows: usize) -> Matrix<R> {
        let ScaledEchelon { pivots, numerators, .. } = &self.echelon;
        self.fill(Matrix::zeros(numerators.ring().clone(), rows, pivots.len() + numerators.cols()))
    }

    /// Writes the form into a zero matrix.
    pub fn fill(&self, mut form: Matrix<R>) -> Matrix<R> {
        let ScaledEchelon { pivots, numerators, .. } = &self.echelon;
        let (ring, rank, cols) = (numerators.ring(), pivots.len(), pivots.len() + numerators.cols());
        pivots.iter().enumerate().for_each(|(i, &j)| form[(i, j)] = ring.one());
        let core: Vec<usize> = self.lattice.core().iter().map(|&k| pivots[k]).collect();
        form.place(0..rank, &core, self.lattice.core_columns().clone());
        form.place(0..rank, &complement(pivots, cols), self.free_columns(&self.lattice.times(numerators)));
        form
    }
}
