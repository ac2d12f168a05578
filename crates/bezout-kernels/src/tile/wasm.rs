//! Tiles for the vectors of WebAssembly, of which a host has at least 16 in registers.

use std::arch::wasm32::*;

use super::{Tile, tile};

tile!(DOUBLES: f64 => f64, rows 4, lanes 2, group 1,
    splat f64x2_splat,
    multiply_add |sum, a, b| f64x2_add(sum, f64x2_mul(a, b)));

tile!(SHORTS: i16 => i32, rows 4, lanes 4, group 2,
    splat i32x4_splat,
    multiply_add |sum, a, b| i32x4_add(sum, i32x4_dot_i16x8(a, b)));
