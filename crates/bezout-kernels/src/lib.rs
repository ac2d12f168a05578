//! Word-size arithmetic for [Bezout](https://docs.rs/bezout): matrix products and row operations, modular and
//! exact, on the vector unit found at run time. All of Bezout's `unsafe` code is here.
//!
//! This crate serves `bezout` alone, and its interface may change with any version.

mod account;
mod algebra;
mod allocator;
mod binary;
mod bytes;
mod kernel;
mod lanes;
mod long_product;
mod modulus;
mod montgomery;
mod product;
mod row;
mod sparse;
mod threads;
mod tile;
mod view;

pub use account::multiply_adds;
pub use algebra::{Algebra, Eliminated};
pub use allocator::HugePages;
pub use binary::BitMatrix;
pub use bytes::ByteTables;
pub use kernel::{KERNEL_VARIABLE, Kernel};
pub use lanes::{LANES, LIMB_BITS, LaneMatrix, Residues};
pub use modulus::Modulus;
pub use montgomery::{LongProduct, Montgomery};
pub use product::float::{nearest, to_double};
pub use product::{NarrowMatrix, Update};
pub use row::WordPowers;
pub use threads::{join, keep_awake};
pub use view::{View, ViewMut};
