//! The innermost loop of every product: one tile of the result, held in registers.

#[cfg(target_arch = "aarch64")]
mod neon;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm;
#[cfg(target_arch = "x86_64")]
mod x86;

use crate::kernel::{Kernel, Level};

/// Computes `sums = left * right` for one tile.
///
/// `left` has the tile's rows, each of length `depth`. `right` is a packed panel: for each group of steps in
/// depth, and each column, that group's entries. `sums` has rows `stride` apart.
type TileFn<I, S> = unsafe fn(depth: usize, left: *const I, right: *const I, sums: *mut S, stride: usize);

/// A tile routine that this CPU can run, with its shape.
#[derive(Clone, Copy)]
pub struct Tile<I, S> {
    pub rows: usize,
    pub cols: usize,
    /// The steps in depth that one instruction takes.
    pub group: usize,
    /// Whether it takes two groups (a, a') and (b, b') at a time, and sums `(a + b') (a' + b)`. That is Winograd's inner
    /// product: half the multiplications, and too much by `a a' + b b'`. It sums modulo 2^32, so that is taken off exactly.
    pub is_crossed: bool,
    run: TileFn<I, S>,
}

impl<I, S> Tile<I, S> {
    /// What the depth must be a multiple of.
    pub fn stride(&self) -> usize {
        self.group << usize::from(self.is_crossed)
    }

    #[inline]
    pub fn multiply(&self, depth: usize, left: &[I], right: &[I], sums: &mut [S], stride: usize) {
        assert!(
            depth.is_multiple_of(self.stride()) && left.len() >= self.rows * depth && right.len() >= self.cols * depth
        );
        assert!(sums.len() >= (self.rows - 1) * stride + self.cols);
        // SAFETY: the assertions cover all that the routine touches, and tiles come only from a `Kernel`
        // that has their instructions.
        unsafe { (self.run)(depth, left.as_ptr(), right.as_ptr(), sums.as_mut_ptr(), stride) }
    }
}

/// Defines a tile from the vector operations that it is made of.
macro_rules! tile {
    (
        $(#[$features:meta])* $name:ident: $input:ty => $sum:ty,
        rows $rows:literal, lanes $lanes:literal, group $group:literal,
        splat $splat:expr, multiply_add $multiply_add:expr
    ) => {
        pub const $name: Tile<$input, $sum> = {
            /// # Safety
            /// The CPU must have the features, and the pointers must cover what `TileFn` describes.
            $(#[$features])*
            unsafe fn run(depth: usize, left: *const $input, right: *const $input, sums: *mut $sum, stride: usize) {
                // SAFETY: by the contract above. All accesses are unaligned ones, of plain numbers, and each
                // vector type has the size of `$lanes` sums, or of `$lanes` groups of inputs.
                unsafe {
                    let mut tile = [[std::mem::zeroed(); 2]; $rows];
                    for step in 0..depth / $group {
                        let panel = right.add(step * $group * 2 * $lanes);
                        let columns = [0, $group * $lanes].map(|at| std::ptr::read_unaligned(panel.add(at).cast()));
                        for (i, row) in tile.iter_mut().enumerate() {
                            let factor = $splat(std::ptr::read_unaligned(left.add(i * depth + step * $group).cast()));
                            *row = [$multiply_add(row[0], factor, columns[0]), $multiply_add(row[1], factor, columns[1])];
                        }
                    }
                    for (i, row) in tile.into_iter().enumerate() {
                        std::ptr::write_unaligned(sums.add(i * stride).cast(), row);
                    }
                }
            }
            Tile { rows: $rows, cols: 2 * $lanes, group: $group, is_crossed: false, run }
        };
    };
}
#[allow(unused_imports, reason = "some targets have only the portable tiles")]
use tile;

tile!(PORTABLE_DOUBLES: f64 => f64, rows 4, lanes 2, group 1,
    splat |a: f64| a,
    multiply_add |sum: [f64; 2], a: f64, b: [f64; 2]| [sum[0] + a * b[0], sum[1] + a * b[1]]);

tile!(PORTABLE_SHORTS: i16 => i32, rows 4, lanes 4, group 2,
    splat |a: [i16; 2]| a.map(i32::from),
    multiply_add |sum: [i32; 4], a: [i32; 2], b: [[i16; 2]; 4]| {
        std::array::from_fn(|j| sum[j] + a[0] * i32::from(b[j][0]) + a[1] * i32::from(b[j][1]))
});

impl Kernel {
    /// Products of doubles, exact while the sums stay within 2^53.
    pub(crate) fn doubles(self) -> Tile<f64, f64> {
        match self.level() {
            Level::Portable => PORTABLE_DOUBLES,
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => x86::AVX2_DOUBLES,
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 | Level::Avx512Ifma => x86::AVX512_DOUBLES,
            #[cfg(target_arch = "aarch64")]
            Level::Neon => neon::DOUBLES,
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            Level::Simd128 => wasm::DOUBLES,
        }
    }

    /// Products of 16-bit numbers, exact while the sums stay below 2^31.
    pub(crate) fn shorts(self) -> Tile<i16, i32> {
        match self.level() {
            Level::Portable => PORTABLE_SHORTS,
            #[cfg(target_arch = "x86_64")]
            Level::Avx2 => x86::AVX2_SHORTS,
            #[cfg(target_arch = "x86_64")]
            Level::Avx512 => x86::AVX512_SHORTS,
            #[cfg(target_arch = "x86_64")]
            Level::Avx512Ifma => x86::VNNI_SHORTS,
            #[cfg(target_arch = "aarch64")]
            Level::Neon => neon::SHORTS,
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            Level::Simd128 => wasm::SHORTS,
        }
    }

    /// The same for numbers below 2^14. Some CPUs with AVX2 add three times as fast as they multiply.
    pub(crate) fn shorter(self) -> Tile<i16, i32> {
        #[cfg(target_arch = "x86_64")]
        if self.level() == Level::Avx2 {
            return x86::AVX2_CROSSED;
        }
        self.shorts()
    }

    /// Sums of the low and of the high 52 bits of products of 52-bit numbers, where the CPU has them.
    pub(crate) fn wide_halves(self) -> Option<[Tile<u64, u64>; 2]> {
        #[cfg(target_arch = "x86_64")]
        if self.level() == Level::Avx512Ifma {
            return Some([x86::IFMA_LOW, x86::IFMA_HIGH]);
        }
        None
    }
}

/// The 52-bit multiplier in plain Rust, so that its scheme is tested on every CPU.
#[cfg(test)]
pub mod emulated {
    use super::Tile;
    use crate::modulus::wide;

    tile!(LOW: u64 => u64, rows 12, lanes 8, group 1,
        splat |a: u64| a,
        multiply_add |sum: [u64; 8], a: u64, b: [u64; 8]| {
            std::array::from_fn(|j| sum[j] + (wide(a, b[j]) % (1 << 52)) as u64)
    });

    tile!(HIGH: u64 => u64, rows 12, lanes 8, group 1,
        splat |a: u64| a,
        multiply_add |sum: [u64; 8], a: u64, b: [u64; 8]| {
            std::array::from_fn(|j| sum[j] + (wide(a, b[j]) >> 52) as u64)
    });
}
