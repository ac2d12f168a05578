//! Tiles for AVX2 and AVX-512. Each fills the register file with sums.

use std::arch::x86_64::*;

use super::{Tile, tile};

tile!(#[target_feature(enable = "avx2,fma")] AVX2_DOUBLES: f64 => f64, rows 6, lanes 4, group 1,
    splat _mm256_set1_pd,
    multiply_add |sum, a, b| _mm256_fmadd_pd(a, b, sum));

tile!(#[target_feature(enable = "avx2")] AVX2_SHORTS: i16 => i32, rows 6, lanes 8, group 2,
    splat _mm256_set1_epi32,
    multiply_add |sum, a, b| _mm256_add_epi32(sum, _mm256_madd_epi16(a, b)));

tile!(#[target_feature(enable = "avx512f")] AVX512_DOUBLES: f64 => f64, rows 12, lanes 8, group 1,
    splat _mm512_set1_pd,
    multiply_add |sum, a, b| _mm512_fmadd_pd(a, b, sum));

tile!(#[target_feature(enable = "avx512f,avx512bw")] AVX512_SHORTS: i16 => i32, rows 12, lanes 16, group 2,
    splat _mm512_set1_epi32,
    multiply_add |sum, a, b| _mm512_add_epi32(sum, _mm512_madd_epi16(a, b)));

tile!(#[target_feature(enable = "avx512f,avx512vnni")] VNNI_SHORTS: i16 => i32, rows 12, lanes 16, group 2,
    splat _mm512_set1_epi32,
    multiply_add _mm512_dpwssd_epi32);

tile!(#[target_feature(enable = "avx512f,avx512ifma")] IFMA_LOW: u64 => u64, rows 12, lanes 8, group 1,
    splat _mm512_set1_epi64,
    multiply_add _mm512_madd52lo_epu64);

tile!(#[target_feature(enable = "avx512f,avx512ifma")] IFMA_HIGH: u64 => u64, rows 12, lanes 8, group 1,
    splat _mm512_set1_epi64,
    multiply_add _mm512_madd52hi_epu64);
