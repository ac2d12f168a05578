//! Kernels, and all solutions of linear systems.

pub(crate) mod descent;
pub(crate) mod integer_kernel;
mod rank;
mod solver;
pub(crate) mod syzygies;
#[cfg(test)]
mod tests;
mod witness;

use crate::modules::ideals::StronglyDiscrete;
use solver::Reducer;
pub use solver::Solver;
pub use witness::NoSolution;
pub(crate) use witness::explained;

use crate::base::error::Decision;
use crate::base::integer::Integer;
use crate::base::{EuclideanPaths, EuclideanRing, Matrix, Ring, ScaledEchelon, Wanted};
use crate::forms::hermite::{pivot_columns, with_transform};
use crate::forms::lll::shorten_rows;
use crate::linear::echelon::{augmented_echelon, rank, scaled_echelon};
use crate::rings::Integers;

/// All solutions of `A X = B`: one of them, plus any combinations of the kernel's columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Solution<R: Ring> {
    pub(crate) solution: Matrix<R>,
    pub(crate) kernel: Matrix<R>,
}

impl<R: Ring> Solution<R> {
    /// From the echelon form of `[A B]`, with all its pivots in A. `None` if X has entries outside the ring.
    pub(crate) fn from_echelon(echelon: &ScaledEchelon<R>, unknowns: usize) -> Option<Self> {
        let ScaledEchelon { pivots, numerators, denominator } = echelon;
        let values = numerators.pick_cols(unknowns - pivots.len()..numerators.cols()).divided(denominator)?;
        let mut solution = Matrix::zeros(values.ring().clone(), unknowns, values.cols());
        solution.place(pivots.iter().copied(), &Vec::from_iter(0..values.cols()), values);
        Some(Self { solution, kernel: echelon.kernel(unknowns) })
    }

    /// One X. Over a field its free variables are 0. Otherwise it is reduced by the kernel.
    pub fn solution(&self) -> &Matrix<R> {
        &self.solution
    }

    /// The [kernel](Matrix::kernel) of A.
    pub fn kernel(&self) -> &Matrix<R> {
        &self.kernel
    }

    /// Checks that `a X = b`, and that `a` kills the kernel.
    pub fn verify(&self, a: &Matrix<R>, b: &Matrix<R>) -> bool {
        a.try_mul(&self.solution).as_ref() == Ok(b) && a.try_mul(&self.kernel).is_ok_and(|image| image.is_zero())
    }
}

impl<R: EuclideanRing> Solution<R> {
    /// The answer of [`Matrix::solve`], from any solution and any generators of the kernel.
    pub(crate) fn normalized(solution: Matrix<R>, generators: &Matrix<R>) -> Self {
        let reducer = Reducer::new(generators);
        Self { solution: reducer.reduce(solution.transpose()), kernel: reducer.kernel() }
    }

    /// The number of matrices X, or `None` if there are infinitely many.
    pub fn count(&self) -> Option<Integer> {
        let (ring, basis) = (self.kernel.ring(), self.kernel.transpose());
        if basis.rows() == 0 || self.solution.cols() == 0 {
            return Some(Integer::ONE);
        }
        let size = ring.cardinality()?;
        if ring.is_field() {
            return Some(size.pow(rank(&basis) * self.solution.cols()));
        }
        // By Howell's property, each row contributes as many multiples as its pivot has.
        let basis = basis.hermite().basis();
        let multiples = |i| ring.residue_count(&ring.annihilator(basis.row(i).iter().find(|x| !ring.is_zero(x))?));
        Some((0..basis.rows()).map(multiples).product::<Option<Integer>>()?.pow(self.solution.cols()))
    }
}

impl Solution<Integers> {
    /// The same set of solutions, with an LLL-reduced kernel and a short solution.
    #[must_use]
    pub fn reduced(&self) -> Self {
        let sides = self.solution.cols();
        let both = shorten_rows(&self.solution.beside(&self.kernel).transpose(), sides).transpose();
        Self { solution: both.pick_cols(0..sides), kernel: both.pick_cols(sides..both.cols()) }
    }
}

/// A ring over which every linear system is solved, with finitely many generators of its kernel: every
/// [`EuclideanRing`], polynomials over one with any relations, and orders. No other ring can implement it.
pub trait Coherent: StronglyDiscrete + Sealed {
    /// [`Matrix::kernel`]. Not part of the public interface.
    #[doc(hidden)]
    fn kernel_of(&self, a: &Matrix<Self>) -> Matrix<Self> {
        self.solutions(a, &a.pick_cols(0..0)).expect("a homogeneous system has a solution").kernel
    }

    /// [`Matrix::solve`]. Not part of the public interface.
    #[doc(hidden)]
    fn solutions(&self, a: &Matrix<Self>, b: &Matrix<Self>) -> Result<Solution<Self>, NoSolution<Self>> {
        without_division(a, b).expect("the ring solves its systems")
    }
}

pub trait Sealed {}

impl<R: EuclideanRing> Sealed for R {}

fn without_division<R: StronglyDiscrete>(a: &Matrix<R>, b: &Matrix<R>) -> Option<Result<Solution<R>, NoSolution<R>>> {
    let found = a.ring().system(a, b, Wanted::All)?;
    Some(found.map(|[solution, kernel]| Solution { solution, kernel }).map_err(|no| NoSolution::of(b, no)))
}

impl<R: EuclideanRing> Coherent for R {
    fn kernel_of(&self, a: &Matrix<R>) -> Matrix<R> {
        if let Some(Ok([_, kernel])) = self.system(a, &a.pick_cols(0..0), Wanted::All) {
            return kernel;
        }
        if self.is_field() {
            return scaled_echelon(a).kernel(a.cols());
        }
        self.euclidean_paths().kernel(a).unwrap_or_else(|| {
            let (form, transform) = with_transform(&a.transpose());
            transform.pick_rows(pivot_columns(&form).len()..form.rows()).hermite().basis().transpose()
        })
    }

    fn solutions(&self, a: &Matrix<R>, b: &Matrix<R>) -> Result<Solution<R>, NoSolution<R>> {
        without_division(a, b).unwrap_or_else(|| solve(a, b).ok_or_else(|| witness::find(a, b)))
    }
}

impl<R: Coherent> Matrix<R> {
    /// Columns that generate all x over the ring with `A x = 0`.
    ///
    /// Over a field there is one for each free variable, 1 there and 0 at the others. Over K\[x\] they are the
    /// minimal basis in column Popov form. Over other Euclidean rings the transpose is in Hermite or Howell form.
    /// Elsewhere there is no normal form, and in several variables the cost has no useful bound.
    ///
    /// ```
    /// # use bezout::{Integers, Matrix};
    /// let kernel = Matrix::from_rows(Integers, [[2, 1, 1]])?.kernel();
    /// assert_eq!(kernel.transpose(), Matrix::from_rows(Integers, [[1, 0, -2], [0, 1, -1]])?);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[must_use]
    pub fn kernel(&self) -> Self {
        self.ring().kernel_of(self)
    }

    /// Rows that generate all x with `x A = 0`: the transposed kernel of the transpose.
    #[must_use]
    pub fn left_kernel(&self) -> Self {
        self.transpose().kernel().transpose()
    }

    /// All X over the ring with `A X = B`, for any shape and rank. Fails unless A and B have equal heights.
    ///
    /// ```
    /// # use bezout::{IntegersMod, Matrix};
    /// let ring = IntegersMod::new(10)?;
    /// let a = Matrix::from_rows(ring, [[6]])?;
    /// let found = a.solve(&Matrix::from_rows(ring, [[4]])?)??;
    /// assert_eq!((found.solution()[(0, 0)], found.count()), (4, Some(2.into())));
    /// assert_eq!(a.solve(&Matrix::from_rows(ring, [[3]])?)?.unwrap_err().combination(), [5]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn solve(&self, b: &Self) -> Decision<Solution<R>, NoSolution<R>> {
        self.require_right_side(b)?;
        Ok(self.ring().solutions(self, b))
    }
}

pub(crate) fn solve<R: EuclideanRing>(a: &Matrix<R>, b: &Matrix<R>) -> Option<Solution<R>> {
    let (ring, unknowns, sides) = (a.ring(), a.cols(), b.cols());
    if ring.is_field() || (ring.is_domain() && a.rows() >= unknowns) {
        let echelon = augmented_echelon(a, b);
        if echelon.pivots.last().is_some_and(|&pivot| pivot >= unknowns) {
            return None;
        }
        if echelon.pivots.len() == unknowns && ring.is_one(&echelon.denominator) {
            return Some(Solution {
                solution: echelon.numerators,
                kernel: Matrix::new(ring.clone(), unknowns, 0, Vec::new()),
            });
        } else if ring.is_field() || echelon.pivots.len() == unknowns {
            return Solution::from_echelon(&echelon, unknowns);
        }
    }
    if sides > unknowns {
        return a.solver().try_solve(b);
    }
    // The Hermite basis of the (y, x) with A x = B y starts with the rows (e_k, X_k), and ends with the kernel.
    let found = (-b).beside(a).kernel().transpose();
    let popov = ring.euclidean_paths().has_popov_kernels();
    let pairs = if popov { found.hermite().basis() } else { found };
    (pairs.rows() >= sides && pairs.pick(0..sides, 0..sides).is_identity()).then(|| {
        let part = |rows| pairs.pick(rows, sides..pairs.cols()).transpose();
        Solution { solution: part(0..sides), kernel: if popov { a.kernel() } else { part(sides..pairs.rows()) } }
    })
}
