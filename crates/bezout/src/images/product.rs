//! Products of integer matrices: the choice of method, and those for long entries.
//!
//! Entries go to the word kernels whole, cut into limbs, or reduced modulo enough primes to exceed twice any sum. Very
//! long entries in a small matrix take Winograd's trick. A rough model of each method's time makes the choice.

use bezout_kernels::{LIMB_BITS, View};

use super::bounds::max_bits;
use super::limb_product::{MAX_DEPTH, MAX_PAIRED_LIMBS, SHORT_BITS, by_limb_pairs, by_limbs, in_words, narrow};
use super::primes::{primes, primes_beyond};
use super::recombine::{chinese, slices};
use super::reduction::{Reducible, centered};
use super::small_product::in_three_words;
use crate::base::Matrix;
use crate::base::integer::Integer;
use crate::base::parallel;
use crate::rings::Integers;

/// Below this many multiplications, looking at the sizes costs as much as multiplying.
const LEAST_WORK: usize = 2000;
/// From here on a product costs far more than a sum.
const LONG_BITS: usize = 1200;

/// `a * b`, or `None` where the classical method is faster.
pub fn product(a: View<Integer>, b: View<Integer>) -> Option<Matrix<Integers>> {
    let (rows, depth, cols) = (a.rows(), a.cols(), b.cols());
    let is_long = |m: View<Integer>| m.row(0)[0].bits() > LONG_BITS;
    let volume = rows.saturating_mul(depth).saturating_mul(cols);
    if volume == 0 || depth < 2 {
        return None;
    } else if volume < LEAST_WORK && !(is_long(a) && is_long(b)) {
        return Some(match in_three_words(a, b) {
            Some(entries) => Matrix::new(Integers, rows, cols, entries),
            None => Matrix::from_fn(Integers, rows, cols, |i, j| entry(a, b, i, j)),
        });
    }
    let [a_bits, b_bits] = [a, b].map(|m| (0..m.rows()).map(|i| max_bits(m.row(i))).max().unwrap_or(0));
    let bits = a_bits + b_bits + depth.ilog2() as usize + 1;
    let entries = if a_bits.max(b_bits) < 32 && a_bits + b_bits <= 50 && bits < 63 {
        in_words(a, b, 1 << (a_bits + b_bits))
    } else if a_bits.max(b_bits) <= 64
        && rows.min(depth).min(cols) <= if a_bits.min(b_bits) > SHORT_BITS { 64 } else { 16 }
        && volume < 1 << 20
    {
        in_three_words(a, b)?
    } else if a_bits <= SHORT_BITS && depth < MAX_DEPTH && limb_cost(rows, depth, cols, b_bits) < classical_cost(a, b) {
        by_limbs(View::new(&narrow(a), rows, depth), a_bits, b, b_bits)
    } else if b_bits <= SHORT_BITS && depth < MAX_DEPTH && limb_cost(cols, depth, rows, a_bits) < classical_cost(a, b) {
        let [a, b] = [a, b].map(|m| Matrix::of_view(&Integers, m).transpose());
        let entries = by_limbs(View::new(&narrow(b.whole()), cols, depth), b_bits, a.whole(), a_bits);
        return Some(Matrix::new(Integers, cols, rows, entries).transpose());
    } else {
        let words = (a_bits + b_bits) as f64 / 128.0;
        let (by_dots, by_pairs) = match a_bits.min(b_bits).div_ceil(64) <= Integer::SHORT_FACTOR {
            true => (
                volume as f64 * (3.0 + 1.5 * (a_bits as f64 / 64.0).max(1.0) * (b_bits as f64 / 64.0).max(1.0)),
                f64::MAX,
            ),
            false => (
                f64::MAX,
                depth as f64 * (rows * cols + rows + cols) as f64 * (100.0 + 4.0 * words + 0.4 * words * words),
            ),
        };
        let widths = [a_bits, b_bits].map(|bits| bits.div_ceil(LIMB_BITS).max(1));
        let in_limbs = match depth * widths[0] < MAX_DEPTH / 2 && widths[0].max(widths[1]) <= MAX_PAIRED_LIMBS {
            true => {
                (rows * cols) as f64 * (widths[0] * widths[1] * (depth / 8 + 2) + 60) as f64
                    + 4.0 * depth as f64 * (rows * widths[0] + cols * widths[1]) as f64
            }
            false => f64::MAX,
        };
        match by_dots.min(by_pairs).min(in_limbs).min(classical_cost(a, b)) {
            least if multimodular_cost(a, b, bits) < least => {
                multimodular(&Matrix::of_view(&Integers, a), &Matrix::of_view(&Integers, b), bits)
            }
            least if least == by_dots => {
                parallel::map("multiplying", rows * cols, |at| entry(a, b, at / cols, at % cols))
            }
            least if least == in_limbs => by_limb_pairs(a, b, widths),
            least if least == by_pairs => winograd(a, b),
            _ => return None,
        }
    };
    Some(Matrix::new(Integers, rows, cols, entries))
}

fn entry(a: View<Integer>, b: View<Integer>, i: usize, j: usize) -> Integer {
    Integer::sum_of_products(a.row(i).iter().enumerate().map(|(k, x)| (x, &b.row(k)[j])))
}

/// Half the products, since `(a + d)(b + c) = a c + b d + a b + c d`, and the last two terms serve a whole line.
fn winograd(a: View<Integer>, b: View<Integer>) -> Vec<Integer> {
    let (cols, pairs) = (b.cols(), || (1..a.cols()).step_by(2));
    let of_rows =
        parallel::map("multiplying", a.rows(), |i| pairs().map(|k| &a.row(i)[k - 1] * &a.row(i)[k]).sum::<Integer>());
    let of_cols =
        parallel::map("multiplying", cols, |j| pairs().map(|k| &b.row(k - 1)[j] * &b.row(k)[j]).sum::<Integer>());
    parallel::map("multiplying", a.rows() * cols, |at| {
        let (row, j, last) = (a.row(at / cols), at % cols, a.cols() - 1);
        let sum: Integer = pairs().map(|k| (&row[k - 1] + &b.row(k)[j]) * (&row[k] + &b.row(k - 1)[j])).sum();
        let unpaired = if last % 2 == 0 { &row[last] * &b.row(last)[j] } else { Integer::ZERO };
        sum + unpaired - &of_rows[at / cols] - &of_cols[j]
    })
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
    let [rows, depth, cols, limbs] = [rows, depth, cols, bits.div_ceil(LIMB_BITS)].map(|count| count as f64);
    cols * limbs * (rows * depth / 10.0 + 3.0 * (rows + depth)) + 3.0 * rows * depth + 60.0 * rows * cols
}

fn multimodular_cost(a: View<Integer>, b: View<Integer>, bits: usize) -> f64 {
    let (rows, depth, cols, primes) = (a.rows() as f64, a.cols() as f64, b.cols() as f64, bits as f64 / 23.0 + 1.0);
    let reductions = (rows + cols) * depth * (10.0 + primes / 16.0);
    let recombination = rows * cols * (8.0 + 100.0 / primes + primes / 10.0);
    primes * (2000.0 + rows * depth * cols / 12.0 + reductions + recombination)
}

fn multimodular(a: &Matrix<Integers>, b: &Matrix<Integers>, bits: usize) -> Vec<Integer> {
    let (a, b, fields) = (Reducible::new(a), Reducible::new(b), primes_beyond(bits as f64 + 1.0, primes()));
    let images = parallel::map("multiplying", fields.len(), |k| centered(&(a.image(fields[k]) * b.image(fields[k]))));
    chinese(&fields, &slices(&images), &Integer::ONE).0
}
