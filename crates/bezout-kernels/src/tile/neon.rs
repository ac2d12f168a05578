//! Tiles for NEON. Two registers stand for one vector, so that the sums take 24 of the 32.

use std::arch::aarch64::*;

use super::{Tile, tile};

tile!(DOUBLES: f64 => f64, rows 6, lanes 4, group 1,
    splat vdupq_n_f64,
    multiply_add |sum: [float64x2_t; 2], a, b: [float64x2_t; 2]| [vfmaq_f64(sum[0], a, b[0]), vfmaq_f64(sum[1], a, b[1])]);

tile!(SHORTS: i16 => i32, rows 6, lanes 8, group 1,
    splat vdupq_n_s16,
    multiply_add |sum: [int32x4_t; 2], a, b| [vmlal_s16(sum[0], vget_low_s16(a), vget_low_s16(b)), vmlal_high_s16(sum[1], a, b)]);
