//! Triangular systems, halved until the product does nearly all the work.
//!
//! A block triangular system is a solve with one diagonal block, a product that updates the rest, and a solve with the
//! other block. That is substitution in another order, at n^2 operations for each vector.

use bezout_kernels::{Update, View, ViewMut};

use crate::base::{Matrix, Ring, parallel};
use crate::matrix::update_by_product;

/// Blocks of up to this many rows are done by row operations.
pub const BASE_ROWS: usize = 8;

/// Where to halve: a multiple of the base, so that no block is tiny.
pub fn midpoint(len: usize) -> usize {
    (len / 2).next_multiple_of(BASE_ROWS)
}

/// The parts into which to cut independent vectors that take this many multiplications each. Sharing them out at the
/// top covers the small blocks too, which the product alone would leave to one thread.
fn parts(vectors: usize, work: usize) -> usize {
    const LEAST_VECTORS: usize = 24;
    if vectors.saturating_mul(work) < 1 << 18 { 1 } else { rayon::current_num_threads().min(vectors / LEAST_VECTORS) }
}

type Work<'a, E> = &'a (dyn Fn(ViewMut<E>) + Sync);

fn share<E: Send>(x: ViewMut<E>, by_rows: bool, parts: usize, work: Work<E>) {
    if parts <= 1 {
        return work(x);
    }
    let (near, at) = (parts / 2, if by_rows { x.rows() } else { x.cols() } * (parts / 2) / parts);
    let (mut first, mut second) = if by_rows { x.split_rows(at) } else { x.split_cols(at) };
    parallel::join(&mut || share(first.reborrow(), by_rows, near, work), &mut || {
        share(second.reborrow(), by_rows, parts - near, work)
    });
}

/// Does `work`, which takes `cost` multiplications for each row, on all threads.
pub fn share_rows<E: Send>(x: ViewMut<E>, cost: usize, work: Work<E>) {
    let parts = parts(x.rows(), cost);
    share(x, true, parts, work);
}

/// Does a triangular solve for each column on all threads.
pub fn share_columns<E: Send>(x: ViewMut<E>, work: Work<E>) {
    let parts = parts(x.cols(), x.rows() * x.rows());
    share(x, false, parts, work);
}

/// `x := L^-1 x`. L is the lower triangle of `l`, and `inverses` are those of its diagonal.
pub fn solve_lower<R: Ring>(ring: &R, l: View<R::Element>, inverses: &[R::Element], mut x: ViewMut<R::Element>) {
    let n = l.rows();
    if n <= BASE_ROWS {
        for (i, inverse) in inverses.iter().enumerate() {
            let (done, mut rest) = x.reborrow().split_rows(i);
            (0..i).for_each(|k| ring.add_multiple(rest.row_mut(0), done.view().row(k), &ring.neg(&l.row(i)[k])));
            ring.scale(rest.row_mut(0), inverse);
        }
        return;
    }
    let half = midpoint(n);
    let (mut top, mut bottom) = x.split_rows(half);
    solve_lower(ring, l.block(0..half, 0..half), &inverses[..half], top.reborrow());
    update_by_product(ring, Update::Subtract, bottom.reborrow(), l.block(half..n, 0..half), top.view());
    solve_lower(ring, l.block(half..n, half..n), &inverses[half..], bottom);
}

/// [`solve_lower`] for `x` the identity, skipping the triangle that stays zero.
pub fn invert_lower<R: Ring>(ring: &R, l: View<R::Element>, inverses: &[R::Element], x: ViewMut<R::Element>) {
    let n = l.rows();
    if n <= 4 * BASE_ROWS {
        return solve_lower(ring, l, inverses, x);
    }
    let half = midpoint(n);
    let (top, bottom) = x.split_rows(half);
    let (mut corner, (mut left, mut right)) = (top.block(0..half, 0..half), bottom.split_cols(half));
    let (upper, lower) = (l.block(0..half, 0..half), l.block(half..n, half..n));
    let first = &mut || invert_lower(ring, upper, &inverses[..half], corner.reborrow());
    let second = &mut || invert_lower(ring, lower, &inverses[half..], right.reborrow());
    if parts(n, n * n / 8) > 1 {
        parallel::join(first, second)
    } else {
        (first(), second()).0
    }
    // The corner is triangular, so its right half is zero above.
    let middle = midpoint(half);
    for cols in [0..middle, middle..half] {
        let (a, b) = (l.block(half..n, cols.start..half), corner.view().block(cols.start..half, cols.clone()));
        update_by_product(ring, Update::Subtract, left.reborrow().block(0..n - half, cols), a, b);
    }
    share_columns(left, &|x| solve_lower(ring, lower, &inverses[half..], x));
}

/// `x := U^-1 x`. U is the part of `u` above the diagonal, with ones on it.
pub fn solve_upper<R: Ring>(ring: &R, u: View<R::Element>, mut x: ViewMut<R::Element>) {
    let n = u.rows();
    if n <= BASE_ROWS {
        for i in (0..n).rev() {
            let (mut rest, done) = x.reborrow().split_rows(i + 1);
            (i + 1..n)
                .for_each(|k| ring.add_multiple(rest.row_mut(i), done.view().row(k - i - 1), &ring.neg(&u.row(i)[k])));
        }
        return;
    }
    let half = midpoint(n);
    let (mut top, mut bottom) = x.split_rows(half);
    solve_upper(ring, u.block(half..n, half..n), bottom.reborrow());
    update_by_product(ring, Update::Subtract, top.reborrow(), u.block(0..half, half..n), bottom.view());
    solve_upper(ring, u.block(0..half, 0..half), top);
}

/// `x := x U^-1`, for the same U.
pub fn solve_upper_on_right<R: Ring>(ring: &R, u: View<R::Element>, mut x: ViewMut<R::Element>) {
    let n = u.rows();
    if n <= BASE_ROWS {
        // The rows of x are short here, so the operations run along its columns.
        let mut columns = Matrix::from_fn(ring.clone(), n, x.rows(), |j, i| x.view().row(i)[j].clone());
        for (j, k) in (0..n).flat_map(|j| (0..j).map(move |k| (j, k))) {
            let (_, target, source) = columns.row_pair(j, k);
            ring.add_multiple(target, source, &ring.neg(&u.row(k)[j]));
        }
        for j in 1..n {
            columns.row_mut(j).iter_mut().enumerate().for_each(|(i, a)| std::mem::swap(a, &mut x.row_mut(i)[j]));
        }
        return;
    }
    let half = midpoint(n);
    let (mut left, mut right) = x.split_cols(half);
    solve_upper_on_right(ring, u.block(0..half, 0..half), left.reborrow());
    update_by_product(ring, Update::Subtract, right.reborrow(), left.view(), u.block(0..half, half..n));
    solve_upper_on_right(ring, u.block(half..n, half..n), right);
}
