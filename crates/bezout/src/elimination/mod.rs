//! The engines that the normal forms share: block elimination on unit pivots, and elementary operations.

mod bareiss;
mod operation;
mod pluq;
pub(crate) mod triangular;

pub(crate) use bareiss::{FractionFree, Multiples, Words};
pub use operation::Operation;
pub(crate) use operation::{Inverse, Listener, Rows};
pub(crate) use pluq::Pluq;
