//! Matrices over K\[x\]: degrees, row reduction, and the fast methods behind the other jobs.

pub(crate) mod approximant;
pub(crate) mod bits;
pub(crate) mod by_primes;
pub(crate) mod cosets;
mod degrees;
pub(crate) mod determinant;
pub(crate) mod evaluation;
pub(crate) mod kernel;
pub(crate) mod kronecker;
pub(crate) mod mulders_storjohann;
pub(crate) mod product;

use crate::base::{FastPaths, Matrix, Ring};
use crate::rings::Polynomials;

pub(crate) type PolynomialMatrix<R> = Matrix<Polynomials<R>>;

/// Whether the ring lies in Q, so that its polynomials can be worked on as integers or modulo primes.
pub(crate) fn is_rational<R: Ring>(ring: &R) -> bool {
    ring.fast_paths().is_rational()
}

pub(crate) fn is_finite_field<R: Ring>(ring: &R) -> bool {
    ring.is_field() && ring.cardinality().is_some()
}
