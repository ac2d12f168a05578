//! The tuned methods of polynomial rings.

use crate::algebra::{EuclideanPaths, FastPaths, Field, Poly, Ring};
use crate::error::Result;
use crate::ring::Polynomials;

impl<R: Ring> FastPaths<Self> for Polynomials<R> {}

impl<K: Field> EuclideanPaths<Self> for Polynomials<K> {
    fn factor_modulo(&self, f: &Poly<Self>, prime: &Poly<K>) -> Option<Result<Vec<Poly<Self>>>> {
        self.base().euclidean_paths().factor_over_extension(f, prime)
    }
}
