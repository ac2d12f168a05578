//! Rings that are chosen at run time.

mod any;
mod build;
mod discrete;
mod inference;
mod name;
mod spelling;
mod univariate;

/// A matrix over a ring whose type is erased, and its entries.
pub(crate) type Erased = bezout::Matrix<bezout::DynamicRing>;
pub(crate) type Element = bezout::DynamicElement;

pub use any::AnyRing;
pub(crate) use any::with_ring;
pub(crate) use discrete::AnyDiscrete;
pub(crate) use inference::infer;
pub use name::RingName;
pub(crate) use univariate::AnyPolynomials;
