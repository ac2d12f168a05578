//! The tuned methods of polynomial rings.

use crate::algebra::{FastPaths, Ring};
use crate::ring::Polynomials;

impl<R: Ring> FastPaths<Self> for Polynomials<R> {}
