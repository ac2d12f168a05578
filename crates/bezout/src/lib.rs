//! Exact linear algebra over commutative rings: normal forms with transforms, at the speed of the matrix product,
//! with every answer proved.
//!
//! ```
//! use bezout::{Integers, Matrix};
//!
//! let a = Matrix::from_rows(Integers, [[10, 14], [6, 7]])?;
//! let smith = a.smith_with_transforms();
//! assert_eq!(smith.invariants(), [1, 14]);
//! assert_eq!(smith.left() * &a * smith.right(), smith.form());
//! # Ok::<(), bezout::Error>(())
//! ```
//!
//! The jobs are methods of [`Matrix`], and are called the same way over every [`Ring`], your own included. The
//! same input gives the same output, transforms too, on any CPU and any number of threads. Threads come from
//! rayon's current pool, and a [`Context`] follows or stops long work.

#![forbid(unsafe_code)]

/// The Rust example of the README.
#[cfg(doctest)]
#[doc = include_str!(concat!("../", env!("CARGO_PKG_README")))]
struct Readme;

mod algebra;
mod context;
mod determinant;
mod discrete;
mod divisibility;
mod echelon;
mod elimination;
mod error;
mod factor;
mod fraction;
mod generalized_inverse;
mod hermite;
mod homology;
mod integer;
mod inverse;
mod lll;
mod matrix;
mod memory;
mod modular;
mod module;
pub mod number_theory;
mod parallel;
mod polynomial;
#[doc(hidden)]
pub mod remote;
mod ring;
mod roots;
mod similarity;
mod smith;
mod solve;
mod sparse;
#[cfg(test)]
mod testing;
mod tuned;

pub use algebra::{Bezout, Domain, EuclideanRing, Expression, Field, Matrix, Polynomial, Ring, is_variable_name};
pub use context::{Context, Progress};
pub use discrete::{AffineAlgebra, MonogenicOrder, Multivariate, StronglyDiscrete};
pub use divisibility::{Diophantine, Division, DoublyCoprime, Gcd, Side};
pub use echelon::{Echelon, Ple, RankFactorization};
pub use elimination::Operation;
pub use error::{Decision, Error, Result};
pub use fraction::{
    CoprimeFraction, McMillan, McMillanWithTransforms, PolesAndZeros, Split, StateSpace, TwoSidedFraction,
};
pub use generalized_inverse::{Drazin, GeneralizedInverse, LocalRank, NoGeneralizedInverse, Projective, Reflexive};
pub use hermite::{Hermite, HermiteWithTransform};
pub use homology::{ChainComplex, HomologyGroup, SimplicialComplex};
pub use integer::Integer;
pub use inverse::NoInverse;
pub use matrix::MatrixView;
pub use module::{Group, GroupWithGenerators, Submodule};
pub use polynomial::{Popov, PopovWithTransform};
pub use ring::*;
pub use roots::{Root, StableRegion};
pub use similarity::{
    Diagonalizable, Frobenius, FrobeniusWithTransform, Jordan, JordanBlock, JordanWithTransform, NotSimilar,
};
pub use smith::{Smith, SmithWithTransforms};
pub use solve::{NoSolution, Solution, Solver};
pub use sparse::{SparseGroup, SparseMatrix, SparseSmith, SparseSolution};

/// The name of the vector kernel in use: the CPU's fastest, unless the environment variable `BEZOUT_KERNEL` names
/// another. Fails if that one is unknown or beyond this CPU, in which case the portable kernel runs.
pub fn kernel_name() -> Result<&'static str> {
    bezout_kernels::Kernel::requested().map(bezout_kernels::Kernel::name).map_err(Error::Argument)
}
