//! A matrix of short entries, prepared for many exact products with a few vectors.
//!
//! Such a product is bound by the traffic from memory, so an entry takes one, two or three bytes: a plane of bytes, one
//! of 16-bit numbers, or both. A plane is stored in the order in which it is read, and meets the vectors in 16-bit pieces.

use bytemuck::{Pod, cast};

use crate::kernel::Level;
use crate::{Kernel, View, ViewMut};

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

/// The right factor.
struct Pieces {
    list: Vec<Piece>,
    largest: u32,
}

pub fn largest(entries: View<i32>) -> u32 {
    (0..entries.rows()).flat_map(|i| entries.row(i)).fold(0, |largest, x| x.unsigned_abs().max(largest))
}

fn plane<T: Pod>(entries: View<i32>, part: impl Fn(i32) -> T) -> Vec<Slab<T>> {
    let width = entries.cols().div_ceil(2);
    let mut slabs = vec![Slab([[T::zeroed(); 16]; PANEL / 8]); entries.rows().div_ceil(PANEL) * width];
    for i in 0..entries.rows() {
        let (panel, (pairs, last)) = (&mut slabs[i / PANEL * width..][..width], entries.row(i).as_chunks());
        for (slab, [x, y]) in panel.iter_mut().zip(pairs.iter().copied().chain(last.first().map(|&x| [x, 0]))) {
            slab.0.as_flattened_mut().as_chunks_mut().0[i % PANEL] = [part(x), part(y)];
        }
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
        let parts = if work < THREAD_WORK { 1 } else { rayon::current_num_threads().min(2 * (work / THREAD_WORK)) };
        self.share(kernel, parts, 0, target, &self.cut(x));
    }

    fn cut(&self, x: View<i32>) -> Pieces {
        let top = largest(x);
        assert!(u64::from(top) <= Self::BOUND);
        let is_whole = top < 0x8000 && top * self.largest < 1 << 27;
        let mut list = Vec::new();
        for column in 0..x.cols() {
            let mut push = |shift: u32, part: &dyn Fn(&mut [i16])| {
                let mut pairs = vec![[0; 2]; x.rows().div_ceil(2)];
                part(&mut pairs.as_flattened_mut()[..x.rows()]);
                list.push(Piece { pairs, column, shift });
            };
            let entries = || (0..x.rows()).map(|i| x.row(i)[column]);
            let high = |x: i32| (x + (1 << (PIECE_BITS - 1))) >> PIECE_BITS;
            if is_whole {
                push(0, &|piece| piece.iter_mut().zip(entries()).for_each(|(slot, x)| *slot = x as i16));
            } else {
                let low = |x: i32| x - (high(x) << PIECE_BITS);
                push(0, &|piece| piece.iter_mut().zip(entries()).for_each(|(slot, x)| *slot = low(x) as i16));
                push(PIECE_BITS, &|piece| piece.iter_mut().zip(entries()).for_each(|(slot, x)| *slot = high(x) as i16));
            }
        }
        Pieces { list, largest: if is_whole { top.max(1) } else { 1 << (PIECE_BITS - 1) } }
    }

    /// `target` starts at the panel `first`.
    fn share(&self, kernel: Kernel, parts: usize, first: usize, target: ViewMut<i64>, x: &Pieces) {
        let panels = target.rows().div_ceil(PANEL);
        if parts.min(panels) > 1 {
            let near = (panels * (parts / 2) / parts).max(1);
            let (top, bottom) = target.split_rows(near * PANEL);
            rayon::join(
                || self.share(kernel, parts / 2, first, top, x),
                || self.share(kernel, parts - parts / 2, first + near, bottom, x),
            );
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
        }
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
