//! The engines that the normal forms share: block elimination on unit pivots, and elementary operations.

mod bareiss;
mod operation;
mod pluq;
mod triangular;
mod words;

pub(crate) use bareiss::FractionFree;
pub use operation::Operation;
pub(crate) use operation::{Inverse, Listener, Rows};
pub(crate) use pluq::Pluq;
pub(crate) use words::InWords;
