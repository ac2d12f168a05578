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

pub const AVX2_CROSSED: Tile<i16, i32> = Tile { rows: 4, cols: 16, group: 2, is_crossed: true, run: crossed };

/// # Safety
/// The CPU must have AVX2, and the pointers must cover what `TileFn` describes.
#[target_feature(enable = "avx2")]
unsafe fn crossed(depth: usize, left: *const i16, right: *const i16, sums: *mut i32, stride: usize) {
    let mut tile = [[_mm256_setzero_si256(); 2]; 4];
    // SAFETY: by the contract above. All accesses are unaligned ones, of plain numbers.
    unsafe {
        for step in (0..depth).step_by(4) {
            let [first, second] = right.add(16 * step).cast::<[[__m256i; 2]; 2]>().read_unaligned();
            for (i, row) in tile.iter_mut().enumerate() {
                let pair = |at: usize| _mm256_set1_epi32(left.add(i * depth + at).cast::<i32>().read_unaligned());
                let (near, far) = (pair(step), pair(step + 2));
                for k in 0..2 {
                    let product = _mm256_madd_epi16(_mm256_add_epi16(near, second[k]), _mm256_add_epi16(far, first[k]));
                    row[k] = _mm256_add_epi32(row[k], product);
                }
            }
        }
        for (i, row) in tile.into_iter().enumerate() {
            sums.add(i * stride).cast::<[__m256i; 2]>().write_unaligned(row);
        }
    }
}
