//! The cache-blocked loop that all large products share.

use crate::account::record;
use bytemuck::{Pod, cast_slice, cast_slice_mut};

use super::crossed;
use super::scratch::Scratch;
use crate::tile::Tile;
use crate::{Kernel, View, ViewMut};

/// Rows of the left factor that stay in the second-level cache. A multiple of every tile's height.
const BLOCK_ROWS: usize = 96;
/// Columns of the result that are decoded at a time. A multiple of every tile's width.
const BLOCK_COLS: usize = 128;
/// Columns of the right factor that stay in the last-level cache.
const PANEL_COLS: usize = 1024;

/// A way to get a product from a few exact products of small numbers, called planes.
///
/// The conversions run under [`Kernel::vectorize`], so they must be `#[inline(always)]`.
pub trait Scheme: Sync {
    type Entry: Copy + Sync;
    type Value: Pod;
    type Input: Pod;
    type Sum: Pod;

    /// The longest dot product whose sums are exact.
    fn depth(&self) -> usize;
    fn planes(&self) -> usize {
        1
    }
    /// How many planes the left factor has. Later planes use its last one again.
    fn left_planes(&self) -> usize {
        self.planes()
    }
    fn tile(&self, plane: usize) -> Tile<Self::Input, Self::Sum>;
    fn encode_left(&self, plane: usize, entries: &[Self::Entry], inputs: &mut [Self::Input]);
    fn encode_right(&self, plane: usize, entries: &[Self::Entry], inputs: &mut [Self::Input]) {
        self.encode_left(plane, entries, inputs);
    }
    /// Turns the sums of each plane, `stride` apart, into entries of the product.
    fn decode(&self, sums: &[Self::Sum], stride: usize, values: &mut [Self::Value]);
}

/// Multiplies `a` by `b` on this thread, a slice of the depth at a time. `apply` merges each partial product
/// into a row of `target`, and is told whether it is the first.
pub fn multiply<S: Scheme>(
    kernel: Kernel,
    scheme: &S,
    mut target: ViewMut<S::Value>,
    a: View<S::Entry>,
    b: View<S::Entry>,
    apply: &impl Fn(bool, &mut [S::Value], &[S::Value]),
) {
    record::<S::Input>((a.rows() * scheme.planes()) as u64 * a.cols() as u64 * b.cols() as u64);
    let tile = scheme.tile(0);
    let longest = scheme.depth() / tile.stride() * tile.stride();
    let step = a.cols().div_ceil(a.cols().div_ceil(longest)).next_multiple_of(tile.stride());
    let (mut left, mut right, mut sums) = (Scratch::take(), Scratch::take(), Scratch::take());
    let mut values = [bytemuck::Zeroable::zeroed(); BLOCK_COLS];
    for cols in spans(b.cols(), PANEL_COLS) {
        for inner in spans(a.cols(), step) {
            let depth = inner.len().next_multiple_of(tile.stride());
            let right_len = depth * cols.len().next_multiple_of(tile.cols);
            let right = right.slice(scheme.planes() * right_len);
            pack_right(kernel, scheme, b.block(inner.clone(), cols.clone()), depth, right);
            let of_columns = tile.is_crossed.then(|| crossed::of_columns(kernel, cast_slice(right), depth));
            for rows in spans(a.rows(), BLOCK_ROWS) {
                let height = rows.len().next_multiple_of(tile.rows);
                let left = left.slice(scheme.left_planes() * height * depth);
                pack_left(kernel, scheme, a.block(rows.clone(), inner.clone()), depth, left);
                let of_rows = tile.is_crossed.then(|| crossed::of_rows(kernel, cast_slice(left), depth));
                for part in spans(cols.len(), BLOCK_COLS) {
                    // A row's planes lie together, and an odd number of cache lines spreads rows over the cache.
                    let stride = scheme.planes() * BLOCK_COLS + 64 / size_of::<S::Sum>();
                    let sums = sums.slice(height * stride);
                    for plane in 0..scheme.planes() {
                        let tile = scheme.tile(plane);
                        let left = &left[plane.min(scheme.left_planes() - 1) * height * depth..];
                        for j in (0..part.len()).step_by(tile.cols) {
                            let panel = &right[plane * right_len + (part.start + j) * depth..];
                            for i in (0..height).step_by(tile.rows) {
                                let corner = &mut sums[i * stride + plane * BLOCK_COLS + j..];
                                tile.multiply(depth, &left[i * depth..], panel, corner, stride);
                            }
                        }
                    }
                    let values = &mut values[..part.len()];
                    for (i, sums) in rows.clone().zip(sums.chunks_mut(stride)) {
                        kernel.vectorize(
                            #[inline(always)]
                            || {
                                if let (Some(of_rows), Some(of_columns)) = (&of_rows, &of_columns) {
                                    for plane in 0..scheme.planes() {
                                        let row =
                                            of_rows[plane.min(scheme.left_planes() - 1) * height + i - rows.start];
                                        let columns = &of_columns[plane * right_len / depth..][part.clone()];
                                        crossed::correct(cast_slice_mut(&mut sums[plane * BLOCK_COLS..]), row, columns);
                                    }
                                }
                                scheme.decode(sums, BLOCK_COLS, values)
                            },
                        );
                        apply(inner.start == 0, &mut target.row_mut(i)[cols.start..][part.clone()], values);
                    }
                }
            }
        }
    }
}

fn spans(len: usize, step: usize) -> impl Iterator<Item = std::ops::Range<usize>> {
    (0..len).step_by(step).map(move |start| start..len.min(start + step))
}

fn pack_left<S: Scheme>(kernel: Kernel, scheme: &S, a: View<S::Entry>, depth: usize, packed: &mut [S::Input]) {
    let plane_len = packed.len() / scheme.left_planes();
    kernel.vectorize(
        #[inline(always)]
        || {
            for i in 0..plane_len / depth {
                for plane in 0..scheme.left_planes() {
                    let row = &mut packed[plane * plane_len + i * depth..][..depth];
                    let (used, padding) = row.split_at_mut(if i < a.rows() { a.cols() } else { 0 });
                    if i < a.rows() {
                        scheme.encode_left(plane, a.row(i), used);
                    }
                    if !padding.is_empty() {
                        bytemuck::fill_zeroes(padding);
                    }
                }
            }
        },
    );
}

fn pack_right<S: Scheme>(kernel: Kernel, scheme: &S, b: View<S::Entry>, depth: usize, packed: &mut [S::Input]) {
    /// Every tile's width is a multiple of this, and a fixed length makes the copies single instructions.
    const RUN: usize = 4;
    let tile = scheme.tile(0);
    let plane_len = packed.len() / scheme.planes();
    let width = plane_len / depth;
    let mut scratch = Scratch::take();
    let lines: &mut [S::Input] = scratch.slice(4 * width);
    bytemuck::fill_zeroes(lines);
    let (lines, woven) = lines.split_at_mut(2 * width);
    kernel.vectorize(
        #[inline(always)]
        || {
            for step in (0..depth).step_by(tile.group) {
                for plane in 0..scheme.planes() {
                    for (k, line) in (step..step + tile.group).zip(lines.chunks_exact_mut(width)) {
                        match k < b.rows() {
                            true => scheme.encode_right(plane, b.row(k), &mut line[..b.cols()]),
                            false => bytemuck::fill_zeroes(line),
                        }
                    }
                    let (even, odd) = lines.split_at(width);
                    let line = if tile.group == 2 {
                        for (pair, (&x, &y)) in woven.as_chunks_mut().0.iter_mut().zip(even.iter().zip(odd)) {
                            *pair = [x, y];
                        }
                        &*woven
                    } else {
                        even
                    };
                    for (panel, source) in line.chunks_exact(tile.cols * tile.group).enumerate() {
                        let place = &mut packed[plane * plane_len + (panel * depth + step) * tile.cols..];
                        for (to, from) in place.as_chunks_mut::<RUN>().0.iter_mut().zip(source.as_chunks().0) {
                            *to = *from;
                        }
                    }
                }
            }
        },
    );
}
