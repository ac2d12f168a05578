//! Products of integer matrices.

use bezout_kernels::{Kernel, View, ViewMut};

use super::bounds::max_bits;
use super::images::{Reducible, centered};
use super::primes::{primes, primes_beyond};
use super::recombine::{LIMB_BITS, carry_through, chinese, push_limbs, slices};
use crate::algebra::{Matrix, Operator};
use crate::integer::Integer;
use crate::parallel;
use crate::ring::Integers;

/// Below this many multiplications, looking at the sizes costs as much as multiplying.
const LEAST_WORK: usize = 512;

/// Entries this short are multiplied with limbs of the other factor, in sums that fit a word up to `MAX_DEPTH`.
const SHORT_BITS: usize = 23;
const MAX_DEPTH: usize = 1 << 15;

/// `a * b`, or `None` where the classical method is faster.
pub fn product(a: View<Integer>, b: View<Integer>) -> Option<Matrix<Integers>> {
    let (rows, depth, cols) = (a.rows(), a.cols(), b.cols());
    if rows * depth * cols < LEAST_WORK || depth < 2 {
        return None;
    }
    let [a_bits, b_bits] = [a, b].map(|m| (0..m.rows()).map(|i| max_bits(m.row(i))).max().unwrap_or(0));
    let bits = a_bits + b_bits + depth.ilog2() as usize + 1;
    let entries = if a_bits.max(b_bits) < 32 && a_bits + b_bits <= 50 && bits < 63 {
        in_words(a, b, 1 << (a_bits + b_bits))
    } else if a_bits <= SHORT_BITS && depth < MAX_DEPTH && limb_cost(rows, depth, cols, b_bits) < classical_cost(a, b) {
        by_limbs(View::new(&narrow(a), rows, depth), a_bits, b, b_bits)
    } else if b_bits <= SHORT_BITS && depth < MAX_DEPTH && limb_cost(cols, depth, rows, a_bits) < classical_cost(a, b) {
        let [a, b] = [a, b].map(|m| Matrix::of_view(&Integers, m).transpose());
        let entries = by_limbs(View::new(&narrow(b.whole()), cols, depth), b_bits, a.whole(), a_bits);
        return Some(Matrix::new(Integers, cols, rows, entries).transpose());
    } else if multimodular_cost(a, b, bits) < classical_cost(a, b) {
        multimodular(&Matrix::of_view(&Integers, a), &Matrix::of_view(&Integers, b), bits)
    } else {
        return None;
    };
    Some(Matrix::new(Integers, rows, cols, entries))
}

/// In nanoseconds, roughly, as is the next.
fn classical_cost(a: View<Integer>, b: View<Integer>) -> f64 {
    let add =
        |(count, words): (f64, f64), x: &Integer| (count + f64::from(!x.is_zero()), words + x.bits() as f64 / 64.0);
    let mut left = vec![(0.0, 0.0); a.cols()];
    (0..a.rows()).for_each(|i| left.iter_mut().zip(a.row(i)).for_each(|(sum, x)| *sum = add(*sum, x)));
    let cost = |(k, left): (usize, &(f64, f64))| {
        let right = b.row(k).iter().fold((0.0, 0.0), add);
        left.0 * (2.0 * b.cols() as f64 + 40.0 * right.0 + 2.0 * right.1) + left.1 * (2.0 * right.0 + 0.8 * right.1)
    };
    left.iter().enumerate().map(cost).sum()
}

fn limb_cost(rows: usize, depth: usize, cols: usize, bits: usize) -> f64 {
    (cols * bits.div_ceil(LIMB_BITS) * (rows * depth / 10 + 3 * (rows + depth)) + 3 * rows * depth + 60 * rows * cols)
        as f64
}

fn multimodular_cost(a: View<Integer>, b: View<Integer>, bits: usize) -> f64 {
    let (rows, depth, cols, primes) = (a.rows() as f64, a.cols() as f64, b.cols() as f64, bits as f64 / 23.0 + 1.0);
    let reductions = (rows + cols) * depth * (10.0 + primes / 16.0);
    let recombination = rows * cols * (8.0 + 100.0 / primes + primes / 10.0);
    primes * (2000.0 + rows * depth * cols / 12.0 + reductions + recombination)
}

fn narrow(m: View<Integer>) -> Vec<i32> {
    (0..m.rows()).flat_map(|i| m.row(i)).map(|x| x.to_i64().unwrap_or(0) as i32).collect()
}

/// The map `v -> A v` for a matrix with short entries.
pub fn operator(a: &Matrix<Integers>) -> Option<Operator<'_, Integer>> {
    let bits = Some(max_bits(a.entries())).filter(|&bits| bits <= SHORT_BITS && (16..MAX_DEPTH).contains(&a.cols()))?;
    let short = narrow(a.whole());
    Some(Box::new(move |v| {
        by_limbs(View::new(&short, a.rows(), a.cols()), bits, View::new(v, v.len(), 1), max_bits(v))
    }))
}

fn by_limbs(a: View<i32>, a_bits: usize, b: View<Integer>, b_bits: usize) -> Vec<Integer> {
    /// Limb columns in one product, which bounds its memory.
    const BAND: usize = 1024;
    let (rows, width) = (a.rows(), b_bits.div_ceil(LIMB_BITS).max(1));
    let band = BAND.div_ceil(width);
    let mut bands = parallel::map("multiplying", b.cols().div_ceil(band), |index| {
        let cols = index * band..b.cols().min((index + 1) * band);
        let (len, mut limbs, mut words) = (cols.len() * width, Vec::new(), Vec::new());
        (0..b.rows()).flat_map(|k| &b.row(k)[cols.clone()]).for_each(|x| push_limbs(x, width, &mut limbs));
        let (mut sums, limbs) = (vec![0; rows * len], View::new(&limbs, b.rows(), len));
        Kernel::current().exact_product(ViewMut::new(&mut sums, rows, len), a, limbs, 1 << (a_bits + LIMB_BITS));
        (cols.len(), Vec::from_iter(sums.chunks(width).map(|limbs| carry_through(limbs, &mut words))).into_iter())
    });
    let mut entries = Vec::with_capacity(rows * b.cols());
    (0..rows).for_each(|_| bands.iter_mut().for_each(|(cols, values)| entries.extend(values.take(*cols))));
    entries
}

fn in_words(a: View<Integer>, b: View<Integer>, term: u64) -> Vec<Integer> {
    let (left, right, mut sums) = (narrow(a), narrow(b), vec![0; a.rows() * b.cols()]);
    let (left, right) = (View::new(&left, a.rows(), a.cols()), View::new(&right, b.rows(), b.cols()));
    Kernel::current().exact_product(ViewMut::new(&mut sums, a.rows(), b.cols()), left, right, term);
    sums.into_iter().map(Integer::from).collect()
}

fn multimodular(a: &Matrix<Integers>, b: &Matrix<Integers>, bits: usize) -> Vec<Integer> {
    let (a, b, fields) = (Reducible::new(a), Reducible::new(b), primes_beyond(bits as f64 + 1.0, primes()));
    let images = parallel::map("multiplying", fields.len(), |k| centered(&(a.image(fields[k]) * b.image(fields[k]))));
    chinese(&fields, &slices(&images), &Integer::ONE).0
}
