//! Integer linear algebra through images modulo primes: Chinese remaindering and p-adic lifting.
//!
//! Nothing here is merely probable. A result is accepted when the modulus exceeds a proved bound on it, or on
//! both sides of the identity that defines it.

mod bounds;
mod cholesky;
mod digits;
mod dixon;
mod early_termination;
mod gathering;
pub(crate) mod integer_polynomials;
pub(crate) mod lanes;
mod limb_product;
mod multiprime;
mod nonsingular;
mod primes;
mod product;
mod recombine;
mod reduction;
pub(crate) mod small_product;
mod tall;
#[cfg(test)]
mod tests;

pub(crate) use bounds::{charpoly_bound, hadamard, log_norm, max_bits};
pub(crate) use cholesky::gram_determinant_bound;
pub(crate) use early_termination::Scaled;
pub(crate) use gathering::{Gathering, Group, Image, Luck};
pub(crate) use integer_polynomials::primitive_part;
pub(crate) use limb_product::operator;
pub(crate) use nonsingular::{Nonsingular, solve_in_lanes, suits_lanes};
pub(crate) use primes::{primes, primes_beyond};
pub(crate) use product::product;
pub(crate) use recombine::{limb_planes, multiples_modulo, recombine_rows};
pub(crate) use reduction::{Reducible, image, rank_profiles};
