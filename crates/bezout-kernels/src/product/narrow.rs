//! A matrix of very short entries, prepared for many exact products with a vector.
//!
//! At 16 bits it takes half the traffic from memory, which is what bounds such a product.

use crate::Kernel;

/// Each entry of a vector is cut in two halves of at most this many bits, beside the sign.
const HALF_BITS: u32 = 12;
/// The entries that pay for waking another thread.
const THREAD_WORK: usize = 1 << 18;

const LANES: usize = 16;

type Chunk = [i16; LANES];

/// See [`NarrowMatrix::new`].
pub struct NarrowMatrix {
    /// Each row is padded to whole chunks.
    entries: Vec<Chunk>,
    cols: usize,
    /// The most chunks whose sum fits 32 bits.
    run: usize,
}

impl NarrowMatrix {
    /// The bound on the entries of a vector.
    pub const VECTOR_BOUND: u64 = 1 << 23;

    /// From its entries, row after row. `None` unless all are below 2^11 in magnitude, and there are columns.
    pub fn new(entries: &[i32], cols: usize) -> Option<Self> {
        let bits = u32::BITS - entries.iter().fold(0, |all, x| all | x.unsigned_abs()).leading_zeros();
        let narrow = |chunk: &[i32]| std::array::from_fn(|k| chunk.get(k).map_or(0, |&x| x as i16));
        let chunks = || entries.chunks(cols).flat_map(|row| row.chunks(LANES).map(narrow)).collect();
        (bits <= 11 && cols > 0).then(|| Self { entries: chunks(), cols, run: (1 << (31 - HALF_BITS - bits)) / LANES })
    }

    /// Sets `target` to the product with `vector`. Panics unless the lengths fit, and the vector is within its bound.
    pub fn apply(&self, kernel: Kernel, vector: &[i32], target: &mut [i64]) {
        assert!(vector.len() == self.cols && target.len() * self.cols.div_ceil(LANES) == self.entries.len());
        assert!(u64::from(vector.iter().fold(0, |largest, x| x.unsigned_abs().max(largest))) <= Self::VECTOR_BOUND);
        let mut halves = vec![[[0; LANES]; 2]; self.cols.div_ceil(LANES)];
        for (k, x) in vector.iter().enumerate() {
            let [low, high] = &mut halves[k / LANES];
            (low[k % LANES], high[k % LANES]) = ((x & ((1 << HALF_BITS) - 1)) as i16, (x >> HALF_BITS) as i16);
        }
        let rows = |entries: &[Chunk], target: &mut [i64]| {
            for (sum, row) in target.iter_mut().zip(entries.chunks_exact(halves.len())) {
                *sum = row
                    .chunks(self.run)
                    .zip(halves.chunks(self.run))
                    .map(|(row, halves)| dot(kernel, row, halves))
                    .sum();
            }
        };
        if self.entries.len() * LANES < THREAD_WORK {
            return rows(&self.entries, target);
        }
        let (top, bottom) = target.split_at_mut(target.len() / 2);
        let (upper, lower) = self.entries.split_at(top.len() * halves.len());
        rayon::join(|| rows(upper, top), || rows(lower, bottom));
    }
}

fn dot(kernel: Kernel, row: &[Chunk], halves: &[[Chunk; 2]]) -> i64 {
    let [low, high] = match kernel {
        #[cfg(target_arch = "x86_64")]
        // SAFETY: every kernel of x86-64 but the portable one has AVX2.
        _ if kernel != Kernel::PORTABLE => unsafe { paired_dots(row, halves) },
        _ => [0, 1].map(|half| {
            let pairs = row.iter().zip(halves).flat_map(|(chunk, halves)| chunk.iter().zip(halves[half]));
            pairs.map(|(&x, y)| i32::from(x) * i32::from(y)).sum()
        }),
    };
    i64::from(low) + (i64::from(high) << HALF_BITS)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn paired_dots(row: &[Chunk], halves: &[[Chunk; 2]]) -> [i32; 2] {
    use std::arch::x86_64::*;
    let (mut low, mut high) = (_mm256_setzero_si256(), _mm256_setzero_si256());
    for (&chunk, halves) in row.iter().zip(halves) {
        low = _mm256_add_epi32(low, _mm256_madd_epi16(bytemuck::cast(chunk), bytemuck::cast(halves[0])));
        high = _mm256_add_epi32(high, _mm256_madd_epi16(bytemuck::cast(chunk), bytemuck::cast(halves[1])));
    }
    let sums: [i32; 8] = bytemuck::cast(_mm256_hadd_epi32(low, high));
    [sums[0] + sums[1] + sums[4] + sums[5], sums[2] + sums[3] + sums[6] + sums[7]]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_agree_with_the_definition_at_their_bounds() {
        let (mut random, top) = (fastrand::Rng::with_seed(6), NarrowMatrix::VECTOR_BOUND as i32);
        for (kernel, largest, cols) in
            Kernel::available().into_iter().flat_map(|k| [(k, 1, 5), (k, 2047, 1000), (k, -127, 70_000)])
        {
            for fixed in [None, Some(top - 1), Some(-top)] {
                let entries = Vec::from_iter(
                    (0..5 * cols).map(|_| if fixed.is_some() { largest } else { random.i32(-1..=1) * largest }),
                );
                let (vector, mut found) =
                    (Vec::from_iter((0..cols).map(|_| fixed.unwrap_or(random.i32(-top..=top)))), [1; 5]);
                NarrowMatrix::new(&entries, cols).unwrap().apply(kernel, &vector, &mut found);
                let dot =
                    |row: &[i32]| row.iter().zip(&vector).map(|(&x, &y)| i64::from(x) * i64::from(y)).sum::<i64>();
                assert!(entries.chunks(cols).map(dot).eq(found));
            }
        }
        assert!(NarrowMatrix::new(&[2048], 1).is_none());
    }
}
