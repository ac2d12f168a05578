//! Products of integer matrices.

use bezout_kernels::{Kernel, View, ViewMut};

use super::bounds::max_bits;
use super::images::{Reducible, centered};
use super::primes::{primes, primes_beyond};
use super::recombine::{chinese, slices};
use crate::algebra::Matrix;
use crate::integer::Integer;
use crate::parallel;
use crate::ring::Integers;

/// Below this many multiplications, looking at the sizes costs as much as multiplying.
const LEAST_WORK: usize = 512;

/// `a * b`, or `None` where the classical method is faster.
pub fn product(a: View<Integer>, b: View<Integer>) -> Option<Matrix<Integers>> {
    let (rows, depth, cols) = (a.rows(), a.cols(), b.cols());
    if rows * depth * cols < LEAST_WORK || rows.min(depth).min(cols) < 2 {
        return None;
    }
    let [a_bits, b_bits] = [a, b].map(|m| (0..m.rows()).map(|i| max_bits(m.row(i))).max().unwrap_or(0));
    let bits = a_bits + b_bits + depth.ilog2() as usize + 1;
    let entries = if a_bits.max(b_bits) < 32 && a_bits + b_bits <= 50 && bits < 63 {
        in_words(a, b, 1 << (a_bits + b_bits))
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

fn multimodular_cost(a: View<Integer>, b: View<Integer>, bits: usize) -> f64 {
    let (rows, depth, cols, primes) = (a.rows() as f64, a.cols() as f64, b.cols() as f64, bits as f64 / 23.0 + 1.0);
    let reductions = (rows + cols) * depth * (10.0 + primes / 16.0);
    let recombination = rows * cols * (8.0 + 100.0 / primes + primes / 10.0);
    primes * (2000.0 + rows * depth * cols / 12.0 + reductions + recombination)
}

fn in_words(a: View<Integer>, b: View<Integer>, term: u64) -> Vec<Integer> {
    let narrow = |m: View<Integer>| -> Vec<i32> {
        (0..m.rows()).flat_map(|i| m.row(i)).map(|x| x.to_i64().unwrap_or(0) as i32).collect()
    };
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
