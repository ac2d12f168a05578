//! The built-in rings.

pub mod axioms;
mod dynamic;
mod fractions;
mod gaussian;
mod integers;
mod polynomials;
mod proper;
mod quotient;
#[cfg(test)]
mod tests;
mod word;

pub use dynamic::{DynamicElement, DynamicRing};
pub use fractions::{Fraction, Fractions, Rationals};
pub use gaussian::{Complex, Gaussian, GaussianIntegers, GaussianRationals};
pub use integers::Integers;
pub use polynomials::Polynomials;
pub(crate) use polynomials::convolution;
pub use proper::ProperFunctions;
pub use quotient::{Quotient, QuotientField, QuotientRing};
pub use word::{IntegersMod, PrimeField, WordResidues};
