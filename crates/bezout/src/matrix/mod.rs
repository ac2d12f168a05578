//! Building, cutting, combining and printing dense matrices.

mod arithmetic;
mod blocks;
mod build;
mod convert;
pub(crate) mod fractions;
mod operators;
mod power;
mod structure;
#[cfg(test)]
mod tests;
mod text;
mod view;

pub(crate) use arithmetic::update_by_product;
pub(crate) use blocks::{complement, is_odd, next_subset};
pub use view::MatrixView;
