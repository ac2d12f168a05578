//! Rows over a field of at most 256 elements and characteristic 2, with one entry in each byte.
//!
//! Multiplying by a constant is additive, so it is the sum of two lookups, one for each half of the byte. A table of 16
//! bytes fits a register, where one shuffle looks up a whole vector. With GFNI, one instruction applies the same map as a
//! matrix of bits, whatever the field's modulus is.

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
use crate::kernel::Level;
use crate::{Kernel, View, ViewMut};

const VECTOR: usize = 32;
/// The vectors of a row of the product that are summed in registers together.
const STRIP: usize = 4;

type Halves = [[u8; 16]; 2];
/// The low halves of some bytes, and the high ones.
type Split = [[[u8; VECTOR]; 2]; STRIP];

/// Multiplication by each element.
pub struct ByteTables {
    /// Its products with all low halves and with all high halves of a byte.
    halves: Box<[Halves; 256]>,
    #[cfg(any(test, target_arch = "x86_64"))]
    bit_matrices: Box<[u64; 256]>,
}

/// The same map as GFNI takes it: byte `7 - i` chooses the bits whose sum is bit i of the result.
#[cfg(any(test, target_arch = "x86_64"))]
fn bit_matrix(map: impl Fn(u8) -> u8) -> u64 {
    let columns: [u8; 8] = std::array::from_fn(|j| map(1 << j));
    u64::from_be_bytes(std::array::from_fn(|i| (0..8).map(|j| (columns[j] >> i & 1) << j).sum()))
}

impl ByteTables {
    /// `product` must be additive in its second argument.
    pub fn new(product: impl Fn(u8, u8) -> u8) -> Self {
        let halves = |a: usize| [0, 4].map(|shift| std::array::from_fn(|b| product(a as u8, (b as u8) << shift)));
        Self {
            halves: Box::new(std::array::from_fn(halves)),
            #[cfg(any(test, target_arch = "x86_64"))]
            bit_matrices: Box::new(std::array::from_fn(|a| bit_matrix(|b| product(a as u8, b)))),
        }
    }

    /// `a * b`.
    #[inline]
    pub fn mul(&self, a: u8, b: u8) -> u8 {
        let [low, high] = &self.halves[usize::from(a)];
        low[usize::from(b & 15)] ^ high[usize::from(b >> 4)]
    }

    /// `target += factor * source`, on the length of the shorter.
    pub fn add_multiple(&self, kernel: Kernel, target: &mut [u8], source: &[u8], factor: u8) {
        let length = target.len().min(source.len());
        let (target, source) = (&mut target[..length], &source[..length]);
        match kernel.level() {
            #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
            level if level != Level::Portable && length >= VECTOR => {
                // SAFETY: every kernel but the portable one has AVX2 or NEON.
                unsafe { shuffles::add_multiple(&self.halves[usize::from(factor)], target, source) }
            }
            _ => target.iter_mut().zip(source).for_each(|(sum, &x)| *sum ^= self.mul(factor, x)),
        }
    }

    /// `target += a * b`.
    pub fn add_product(&self, kernel: Kernel, mut target: ViewMut<u8>, a: View<u8>, b: View<u8>) {
        #[cfg(target_arch = "x86_64")]
        if kernel.level() != Level::Portable && std::arch::is_x86_feature_detected!("gfni") {
            // SAFETY: every kernel but the portable one has AVX2, and GFNI was just detected.
            return unsafe { add_product_with_gfni(&self.bit_matrices, target, a, b) };
        }
        let mut strip = vec![[[[0; VECTOR]; 2]; STRIP]; b.rows()];
        for start in (0..b.cols()).step_by(STRIP * VECTOR) {
            let span = start..b.cols().min(start + STRIP * VECTOR);
            for (k, split) in strip.iter_mut().enumerate() {
                for ([low, high], bytes) in split.iter_mut().zip(b.row(k)[span.clone()].chunks(VECTOR)) {
                    low.iter_mut().zip(high).zip(bytes).for_each(|((low, high), x)| (*low, *high) = (x & 15, x >> 4));
                }
            }
            for i in 0..a.rows() {
                let sums = self.strip_sums(kernel, a.row(i), &strip, span.len().div_ceil(VECTOR));
                target.row_mut(i)[span.clone()].iter_mut().zip(sums.as_flattened()).for_each(|(x, sum)| *x ^= sum);
            }
        }
    }

    /// Only the first `vectors` of the result count.
    fn strip_sums(&self, kernel: Kernel, factors: &[u8], strip: &[Split], vectors: usize) -> [[u8; VECTOR]; STRIP] {
        #[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
        if kernel.level() != Level::Portable {
            use shuffles::sums;
            let sums = [sums::<1>, sums::<2>, sums::<3>, sums::<4>][vectors - 1];
            // SAFETY: every kernel but the portable one has AVX2 or NEON.
            return unsafe { sums(&self.halves, factors, strip) };
        }
        let _ = kernel;
        let mut sums = [[0; VECTOR]; STRIP];
        for (&factor, split) in factors.iter().zip(strip) {
            for (sum, [low, high]) in sums.iter_mut().zip(split).take(vectors) {
                (0..VECTOR).for_each(|at| sum[at] ^= self.mul(factor, low[at] | high[at] << 4));
            }
        }
        sums
    }
}

/// `target += a * b`, where `add_image` adds to a vector the image of another under a matrix of bits.
#[cfg(any(test, target_arch = "x86_64"))]
#[inline(always)]
fn add_product_by_matrices<T: bytemuck::Pod>(
    matrices: &[u64; 256],
    mut target: ViewMut<u8>,
    a: View<u8>,
    b: View<u8>,
    add_image: impl Fn(T, u64, T) -> T,
) {
    let mut strip = vec![[T::zeroed(); STRIP]; b.rows()];
    for start in (0..b.cols()).step_by(size_of::<[T; STRIP]>()) {
        let span = start..b.cols().min(start + size_of::<[T; STRIP]>());
        for (k, vectors) in strip.iter_mut().enumerate() {
            bytemuck::bytes_of_mut(vectors)[..span.len()].copy_from_slice(&b.row(k)[span.clone()]);
        }
        for i in 0..a.rows() {
            let mut sums = [T::zeroed(); STRIP];
            for (&factor, vectors) in a.row(i).iter().zip(&strip) {
                for (sum, &vector) in sums.iter_mut().zip(vectors) {
                    *sum = add_image(*sum, matrices[usize::from(factor)], vector);
                }
            }
            target.row_mut(i)[span.clone()].iter_mut().zip(bytemuck::bytes_of(&sums)).for_each(|(x, sum)| *x ^= sum);
        }
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,gfni")]
fn add_product_with_gfni(matrices: &[u64; 256], target: ViewMut<u8>, a: View<u8>, b: View<u8>) {
    use std::arch::x86_64::*;
    add_product_by_matrices(matrices, target, a, b, |sum, matrix, vector| {
        _mm256_xor_si256(sum, _mm256_gf2p8affine_epi64_epi8::<0>(vector, _mm256_set1_epi64x(matrix.cast_signed())))
    });
}

#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
mod shuffles {
    use bytemuck::cast;

    use super::{Halves, STRIP, Split, VECTOR};
    use unit::{Vector, add_image, halved};

    #[cfg(target_arch = "x86_64")]
    mod unit {
        use std::arch::x86_64::*;

        pub type Vector = __m256i;

        #[inline]
        #[target_feature(enable = "avx2")]
        pub fn halved(x: Vector) -> [Vector; 2] {
            let mask = _mm256_set1_epi8(15);
            [_mm256_and_si256(x, mask), _mm256_and_si256(_mm256_srli_epi16(x, 4), mask)]
        }

        #[inline]
        #[target_feature(enable = "avx2")]
        pub fn add_image(sum: Vector, halves: &super::Halves, x: [Vector; 2]) -> Vector {
            let image = |k: usize| _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(bytemuck::cast(halves[k])), x[k]);
            _mm256_xor_si256(sum, _mm256_xor_si256(image(0), image(1)))
        }
    }

    #[cfg(target_arch = "aarch64")]
    mod unit {
        use std::arch::aarch64::*;

        pub type Vector = [uint8x16_t; 2];

        #[inline]
        #[target_feature(enable = "neon")]
        pub fn halved(x: Vector) -> [Vector; 2] {
            [x.map(|x| vandq_u8(x, vdupq_n_u8(15))), x.map(|x| vshrq_n_u8::<4>(x))]
        }

        #[inline]
        #[target_feature(enable = "neon")]
        pub fn add_image(sum: Vector, halves: &super::Halves, x: [Vector; 2]) -> Vector {
            let image = |k: usize, part: usize| vqtbl1q_u8(bytemuck::cast(halves[k]), x[k][part]);
            [0, 1].map(|part| veorq_u8(sum[part], veorq_u8(image(0, part), image(1, part))))
        }
    }

    #[inline(always)]
    fn load(bytes: &[u8]) -> Vector {
        cast::<[u8; VECTOR], _>(*bytes.first_chunk().expect("a vector is left"))
    }

    /// For slices of one length, of at least a vector.
    #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2"))]
    #[cfg_attr(target_arch = "aarch64", target_feature(enable = "neon"))]
    pub fn add_multiple(halves: &Halves, target: &mut [u8], source: &[u8]) {
        let sum = |target: &[u8], source: &[u8]| -> [u8; VECTOR] {
            cast(add_image(load(target), halves, halved(load(source))))
        };
        // The last vector may overlap the one before it, so it is found first and stored last.
        let last = target.len() - VECTOR;
        let tail = sum(&target[last..], &source[last..]);
        for (target, source) in target.as_chunks_mut().0.iter_mut().zip(source.chunks_exact(VECTOR)) {
            *target = sum(target, source);
        }
        target[last..].copy_from_slice(&tail);
    }

    #[cfg_attr(target_arch = "x86_64", target_feature(enable = "avx2"))]
    #[cfg_attr(target_arch = "aarch64", target_feature(enable = "neon"))]
    pub fn sums<const N: usize>(tables: &[Halves; 256], factors: &[u8], strip: &[Split]) -> [[u8; VECTOR]; STRIP] {
        let mut sums = [load(&[0; VECTOR]); STRIP];
        for (&factor, split) in factors.iter().zip(strip) {
            for (sum, [low, high]) in sums.iter_mut().zip(split).take(N) {
                *sum = add_image(*sum, &tables[usize::from(factor)], [load(low), load(high)]);
            }
        }
        cast(sums)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kernel_multiplies_as_the_definition_does() {
        let doubled = |x: &u8| Some(x << 1 ^ if x >> 7 == 1 { 0x1b } else { 0 });
        let product = |a: u8, b: u8| {
            (0..8).zip(std::iter::successors(Some(a), doubled)).fold(0, |sum, (k, x)| sum ^ (x * (b >> k & 1)))
        };
        let (tables, mut random) = (ByteTables::new(product), fastrand::Rng::with_seed(0));
        for (kernel, cols) in
            Kernel::available().into_iter().flat_map(|k| [1, 31, 32, 33, 100, 128, 200].map(|n| (k, n)))
        {
            let [a, b, start] =
                [3 * 5, 5 * cols, 3 * cols].map(|count| Vec::from_iter((0..count).map(|_| random.u8(..))));
            let entry = |at: usize| {
                (0..5).fold(start[at], |sum, k| sum ^ product(a[at / cols * 5 + k], b[k * cols + at % cols]))
            };
            let (expected, mut whole, mut by_rows) =
                (Vec::from_iter((0..3 * cols).map(entry)), start.clone(), start.clone());
            tables.add_product(kernel, ViewMut::new(&mut whole, 3, cols), View::new(&a, 3, 5), View::new(&b, 5, cols));
            (0..15).for_each(|at| {
                tables.add_multiple(kernel, &mut by_rows[at / 5 * cols..], &b[at % 5 * cols..][..cols], a[at])
            });
            assert_eq!((&whole, &by_rows), (&expected, &expected));
            // GFNI's instruction as its manual defines it, so that the method is tested on every CPU.
            let image = |sum: u8, matrix: u64, x: u8| {
                (0..8).fold(sum, |sum, i| sum ^ ((matrix.to_le_bytes()[7 - i] & x).count_ones() as u8 & 1) << i)
            };
            let (mut emulated, a, b) = (start.clone(), View::new(&a, 3, 5), View::new(&b, 5, cols));
            add_product_by_matrices(&tables.bit_matrices, ViewMut::new(&mut emulated, 3, cols), a, b, image);
            assert_eq!(emulated, expected);
        }
    }
}
