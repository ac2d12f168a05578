//! A matrix of short entries, prepared for many exact products with a few vectors.
//!
//! Such a product is bound by the traffic from memory, so an entry takes one, two or three bytes: a plane of bytes, one
//! of 16-bit numbers, or both. A plane is stored in the order in which it is read, and meets the vectors in 16-bit pieces.

use bytemuck::{Pod, cast};
use rayon::prelude::*;

use crate::account::record;
use crate::kernel::Level;
use crate::{Kernel, View, ViewMut, join};

/// The rows that are multiplied together.
const PANEL: usize = 32;
/// A long entry of a vector is cut in two pieces of this many bits, with the sign.
const PIECE_BITS: u32 = 12;
/// The bytes that pay for waking another thread.
const THREAD_WORK: usize = 1 << 17;

/// Two neighbouring entries from each row of a panel.
#[derive(Clone, Copy)]
#[repr(align(64))]
struct Slab<T>([[T; 16]; PANEL / 8]);

/// See [`NarrowMatrix::new`].
pub struct NarrowMatrix {
    shape: (usize, usize),
    /// If there are bytes too, these weigh 256.
    shorts: Vec<Slab<i16>>,
    bytes: Vec<Slab<i8>>,
    /// Bounds both planes.
    largest: u32,
}

/// One 16-bit part of a column of the right factor.
struct Piece {
    pairs: Vec<[i16; 2]>,
    column: usize,
    shift: u32,
}

impl Piece {
    fn new(entries: &[i32], column: usize, shift: u32, part: impl Fn(i32) -> i32) -> Self {
        let mut pairs = vec![[0; 2]; entries.len() / 2];
        pairs.as_flattened_mut().iter_mut().zip(entries).for_each(|(slot, &x)| *slot = part(x) as i16);
        Self { pairs, column, shift }
    }
}

/// The right factor.
struct Pieces {
    list: Vec<Piece>,
    largest: u32,
}

pub fn largest(entries: View<i32>) -> u32 {
    Kernel::current().vectorize(
        #[inline(always)]
        || {
            let mut largest = 0;
            for i in 0..entries.rows() {
                entries.row(i).iter().for_each(|x| largest = x.unsigned_abs().max(largest));
            }
            largest
        },
    )
}

fn plane<T: Pod + Send>(entries: View<i32>, part: impl Fn(i32) -> T + Sync) -> Vec<Slab<T>> {
    let width = entries.cols().div_ceil(2);
    let mut slabs = vec![Slab([[T::zeroed(); 16]; PANEL / 8]); entries.rows().div_ceil(PANEL) * width];
    let fill = |(index, panel): (usize, &mut [Slab<T>])| {
        for i in index * PANEL..entries.rows().min((index + 1) * PANEL) {
            let (pairs, last) = entries.row(i).as_chunks();
            let mut set =
                |k: usize, pair: [i32; 2]| panel[k].0[i % PANEL / 8].as_chunks_mut().0[i % 8] = pair.map(&part);
            pairs.iter().enumerate().for_each(|(k, &pair)| set(k, pair));
            last.iter().for_each(|&x| set(pairs.len(), [x, 0]));
        }
    };
    if entries.rows() * entries.cols() < THREAD_WORK {
        slabs.chunks_mut(width).enumerate().for_each(fill);
    } else {
        slabs.par_chunks_mut(width).enumerate().for_each(fill);
    }
    slabs
}

impl NarrowMatrix {
    /// The bound on the entries of both factors.
    pub const BOUND: u64 = (1 << 23) - 256;

    /// `None` unless the entries are within the bound, and there are from 1 to 2^17 columns.
    pub fn new(entries: View<i32>) -> Option<Self> {
        let (shape, top) = ((entries.rows(), entries.cols()), largest(entries));
        (u64::from(top) <= Self::BOUND && (1..=1 << 17).contains(&shape.1)).then(|| {
            let bytes = || plane(entries, |x| x as i8);
            let (shorts, bytes, largest) = match top {
                0..0x80 => (Vec::new(), bytes(), top),
                0x80..0x8000 => (plane(entries, |x| x as i16), Vec::new(), top),
                _ => (plane(entries, |x| ((x + 128) >> 8) as i16), bytes(), (top + 128) >> 8),
            };
            Self { shape, shorts, bytes, largest: largest.max(1) }
        })
    }

    /// Sets `target` to the product with `x`. Panics unless the shapes fit, and `x` is within the bound.
    pub fn apply(&self, kernel: Kernel, target: ViewMut<i64>, x: View<i32>) {
        assert!((target.rows(), x.rows()) == self.shape && target.cols() == x.cols());
        let work = 64 * (2 * self.shorts.len() + self.bytes.len()) * x.cols();
        // More parts than threads let a faster one take over from a slower.
        let threads = if work < THREAD_WORK { 1 } else { rayon::current_num_threads() };
        let parts = if threads == 1 { 1 } else { (4 * threads).min(work / THREAD_WORK / 2).max(2) };
        self.share(kernel, parts, 0, target, &self.cut(x));
    }

    fn cut(&self, x: View<i32>) -> Pieces {
        let len = x.rows().next_multiple_of(2);
        let mut columns = vec![0; len * x.cols()];
        if let Some(only) = x.as_slice().filter(|_| x.cols() == 1) {
            columns[..only.len()].copy_from_slice(only);
        } else {
            (0..x.rows())
                .for_each(|i| columns[i..].iter_mut().step_by(len).zip(x.row(i)).for_each(|(entry, x)| *entry = *x));
        }
        let top = largest(View::new(&columns, x.cols(), len));
        assert!(u64::from(top) <= Self::BOUND);
        let (is_whole, mut list) = (top < 0x8000 && top * self.largest < 1 << 27, Vec::new());
        for (column, entries) in columns.chunks(len).enumerate() {
            let high = |x: i32| (x + (1 << (PIECE_BITS - 1))) >> PIECE_BITS;
            if is_whole {
                list.push(Piece::new(entries, column, 0, |x| x));
            } else {
                list.push(Piece::new(entries, column, 0, |x| x - (high(x) << PIECE_BITS)));
                list.push(Piece::new(entries, column, PIECE_BITS, high));
            }
        }
        Pieces { list, largest: if is_whole { top.max(1) } else { 1 << (PIECE_BITS - 1) } }
    }

    /// `target` starts at the panel `first`.
    fn share(&self, kernel: Kernel, parts: usize, first: usize, target: ViewMut<i64>, x: &Pieces) {
        let panels = target.rows().div_ceil(PANEL);
        if parts.min(panels) > 1 {
            let near = (panels * (parts / 2) / parts).max(1);
            let (mut top, mut bottom) = target.split_rows(near * PANEL);
            join(&mut || self.share(kernel, parts / 2, first, top.reborrow(), x), &mut || {
                self.share(kernel, parts - parts / 2, first + near, bottom.reborrow(), x)
            });
            return;
        }
        match kernel.level() {
            Level::Portable => self.multiply(
                first,
                target,
                x,
                |bytes| cast(bytes.map(i16::from)),
                |sums: [i32; 8], entries, pair| {
                    let (entries, [x, y]): ([[i16; 2]; 8], _) = (cast(entries), pair.map(i32::from));
                    std::array::from_fn(|i| sums[i] + i32::from(entries[i][0]) * x + i32::from(entries[i][1]) * y)
                },
            ),
            #[cfg(target_arch = "x86_64")]
            // SAFETY: every kernel of x86-64 but the portable one has AVX2.
            _ => unsafe { self.multiply_avx2(first, target, x) },
            #[cfg(target_arch = "aarch64")]
            // SAFETY: NEON is a part of the target.
            Level::Neon => unsafe { self.multiply_neon(first, target, x) },
            #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
            Level::Simd128 => self.multiply_simd128(first, target, x),
        }
    }

    #[cfg(target_arch = "aarch64")]
    #[target_feature(enable = "neon")]
    fn multiply_neon(&self, first: usize, target: ViewMut<i64>, x: &Pieces) {
        use std::arch::aarch64::*;
        let widen = |bytes| cast([vmovl_s8(vget_low_s8(cast(bytes))), vmovl_high_s8(cast(bytes))]);
        self.multiply(first, target, x, widen, |[low, high]: [int32x4_t; 2], entries, [x, y]| {
            let [front, back] = cast(entries);
            let (even, odd) = (vuzp1q_s16(front, back), vuzp2q_s16(front, back));
            let low = vmlal_n_s16(vmlal_n_s16(low, vget_low_s16(even), x), vget_low_s16(odd), y);
            [low, vmlal_high_n_s16(vmlal_high_n_s16(high, even, x), odd, y)]
        });
    }

    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    fn multiply_simd128(&self, first: usize, target: ViewMut<i64>, x: &Pieces) {
        use std::arch::wasm32::*;
        let widen = |bytes| [i16x8_extend_low_i8x16(cast(bytes)), i16x8_extend_high_i8x16(cast(bytes))];
        self.multiply(first, target, x, widen, |sums, entries, pair| {
            let half = |k: usize| i32x4_add(sums[k], i32x4_dot_i16x8(entries[k], i32x4_splat(cast(pair))));
            [half(0), half(1)]
        });
    }

    /// Memory bounds this product, so wider vectors would gain nothing.
    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn multiply_avx2(&self, first: usize, target: ViewMut<i64>, x: &Pieces) {
        use std::arch::x86_64::*;
        let multiply_add = |sums, entries, pair: [i16; 2]| {
            _mm256_add_epi32(sums, _mm256_madd_epi16(entries, _mm256_set1_epi32(cast(pair))))
        };
        self.multiply(first, target, x, |bytes| _mm256_cvtepi8_epi16(cast(bytes)), multiply_add);
    }

    /// A vector V holds 8 sums, or 8 pairs of entries. `multiply_add` adds each pair's dot product with one more.
    #[inline(always)]
    fn multiply<V: Pod>(
        &self,
        first: usize,
        mut target: ViewMut<i64>,
        x: &Pieces,
        widen: impl Fn([i8; 16]) -> V + Copy,
        multiply_add: impl Fn(V, V, [i16; 2]) -> V + Copy,
    ) {
        let (width, cols) = (self.shape.1.div_ceil(2), target.cols());
        let mut totals = vec![[0; PANEL]; cols];
        for start in (0..target.rows()).step_by(PANEL) {
            let span = (first + start / PANEL) * width..(first + start / PANEL + 1) * width;
            totals.fill([0; PANEL]);
            if let Some(slabs) = self.shorts.get(span.clone()) {
                let shift = if self.bytes.is_empty() { 0 } else { 8 };
                add_plane(&mut totals, slabs, (self.largest, shift), x, cast, multiply_add);
            }
            if let Some(slabs) = self.bytes.get(span) {
                add_plane(&mut totals, slabs, (self.largest.min(128), 0), x, widen, multiply_add);
            }
            for i in start..target.rows().min(start + PANEL) {
                target.row_mut(i).iter_mut().zip(&totals).for_each(|(sum, total)| *sum = total[i - start]);
            }
        }
    }
}

#[inline(always)]
fn add_plane<T: Copy, V: Pod>(
    totals: &mut [[i64; PANEL]],
    slabs: &[Slab<T>],
    (largest, shift): (u32, u32),
    x: &Pieces,
    load: impl Fn([T; 16]) -> V + Copy,
    multiply_add: impl Fn(V, V, [i16; 2]) -> V + Copy,
) {
    let (run, (twos, last)) = ((i32::MAX as u32 / (2 * largest * x.largest)) as usize, x.list.as_chunks::<2>());
    record::<i16>((2 * PANEL * slabs.len()) as u64 * x.list.len() as u64);
    for pieces in twos {
        add_pieces(totals, slabs, (run, shift), pieces, load, multiply_add);
    }
    if let Some(piece) = last.first_chunk::<1>() {
        add_pieces(totals, slabs, (run, shift), piece, load, multiply_add);
    }
}

/// The sums over `run` slabs fit 32 bits.
#[inline(always)]
fn add_pieces<T: Copy, V: Pod, const COUNT: usize>(
    totals: &mut [[i64; PANEL]],
    slabs: &[Slab<T>],
    (run, shift): (usize, u32),
    pieces: &[Piece; COUNT],
    load: impl Fn([T; 16]) -> V,
    multiply_add: impl Fn(V, V, [i16; 2]) -> V,
) {
    // A total is known from itself modulo 2^32 and the sum of its terms' upper halves, which spares widening each.
    let (mut wrapped, mut upper) = ([[0i32; PANEL]; COUNT], [[0i32; PANEL]; COUNT]);
    for (slabs, start) in slabs.chunks(run).zip((0..).step_by(run)) {
        let mut sums = [[V::zeroed(); PANEL / 8]; COUNT];
        let pairs: [&[[i16; 2]]; COUNT] = std::array::from_fn(|p| &pieces[p].pairs[start..][..slabs.len()]);
        for (k, slab) in slabs.iter().enumerate() {
            for (part, &entries) in slab.0.iter().enumerate() {
                let entries = load(entries);
                for p in 0..COUNT {
                    sums[p][part] = multiply_add(sums[p][part], entries, pairs[p][k]);
                }
            }
        }
        for p in 0..COUNT {
            // The barrier keeps the compiler from taking the vectors apart in the loop above.
            let sums: [i32; PANEL] = cast(std::hint::black_box(sums[p]));
            for i in 0..PANEL {
                (wrapped[p][i], upper[p][i]) = (wrapped[p][i].wrapping_add(sums[i]), upper[p][i] + (sums[i] >> 16));
            }
        }
    }
    for (p, piece) in pieces.iter().enumerate() {
        for (i, total) in totals[piece.column].iter_mut().enumerate() {
            let lower = wrapped[p][i].wrapping_sub(upper[p][i] << 16) as u32;
            *total += ((i64::from(upper[p][i]) << 16) + i64::from(lower)) << (shift + piece.shift);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn products_agree_with_the_definition_at_their_bounds() {
        let (mut random, bound) = (fastrand::Rng::with_seed(6), NarrowMatrix::BOUND as i32);
        let tops = [1, 127, 128, 2048, 4095, 0x7fff, 0x8000, bound - 2048 + 256, bound];
        for (rows, depth, cols) in [(1, 1, 1), (70, 301, 3), (2, 1 << 17, 1)] {
            for (left, right, sign) in
                tops.iter().flat_map(|&a| tops.iter().flat_map(move |&b| [-1, 0, 1].map(|s| (a, b, s))))
            {
                if depth > 1000 && (left < 0x7fff || sign == 0) {
                    continue;
                }
                let mut entries = |count, top: i32| -> Vec<i32> {
                    (0..count).map(|_| if sign == 0 { random.i32(-top.abs()..=top.abs()) } else { top }).collect()
                };
                let (a, x) = (entries(rows * depth, left * (sign | 1)), entries(depth * cols, right));
                let term = |at: usize, k| i64::from(a[at / cols * depth + k]) * i64::from(x[k * cols + at % cols]);
                let expected = Vec::from_iter((0..rows * cols).map(|at| (0..depth).map(|k| term(at, k)).sum::<i64>()));
                let narrow = NarrowMatrix::new(View::new(&a, rows, depth)).unwrap();
                for kernel in Kernel::available() {
                    let mut found = vec![1; rows * cols];
                    narrow.apply(kernel, ViewMut::new(&mut found, rows, cols), View::new(&x, depth, cols));
                    assert_eq!(found, expected, "{left} {right} {sign}");
                }
            }
        }
        assert!(NarrowMatrix::new(View::new(&[bound + 1], 1, 1)).is_none());
    }
}
