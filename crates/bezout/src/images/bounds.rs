//! Upper bounds on sizes, in bits.

use bezout_kernels::{Kernel, View};

use crate::base::Matrix;
use crate::base::integer::Integer;
use crate::rings::Integers;

/// The bits of the largest entry.
pub fn max_bits(entries: &[Integer]) -> usize {
    let (mut small, mut large) = (0, 0);
    for entry in entries {
        match entry.to_i64() {
            Some(word) => small |= word.unsigned_abs(),
            None => large = entry.bits().max(large),
        }
    }
    large.max((u64::BITS - small.leading_zeros()) as usize)
}

/// Bits enough for the sum of `count` numbers of this many bits.
pub fn sum_bits(bits: usize, count: usize) -> usize {
    bits + count.next_power_of_two().ilog2() as usize
}

/// At least the logarithm of the Euclidean norm, and at least 0.
pub fn log_norm<'a>(entries: impl Iterator<Item = &'a Integer>) -> f64 {
    // The sum of the squares is `sum * 4^scale`.
    let (mut sum, mut scale) = (0.0, 0);
    for a in entries {
        match a.to_i64() {
            Some(small) if scale == 0 => sum += (small as f64).powi(2),
            _ => {
                let wanted = a.bits().saturating_sub(64).max(scale);
                if wanted > scale {
                    (sum, scale) = (sum * (-2.0 * (wanted - scale) as f64).exp2(), wanted);
                }
                sum += (a.leading(scale).abs() + 1.0).powi(2);
            }
        }
    }
    // The last term is far above the rounding errors.
    sum.max(1.0).log2() / 2.0 + scale as f64 + 1e-6
}

/// Hadamard's bound on the logarithm of any minor.
pub fn hadamard(a: &Matrix<Integers>) -> f64 {
    let by_rows: f64 = (0..a.rows()).map(|i| log_norm(a.row(i).iter())).sum();
    let by_cols: f64 = (0..a.cols()).map(|j| log_norm(a.entries().iter().skip(j).step_by(a.cols()))).sum();
    by_rows.min(by_cols)
}

/// The same for short entries.
pub fn short_hadamard(a: View<i32>) -> f64 {
    let (mut by_rows, mut columns) = (0.0, vec![0.0f64; a.cols()]);
    let log_root = |square: f64| square.max(1.0).log2() / 2.0 + 1e-6;
    let square = |x: &i32| f64::from(*x) * f64::from(*x);
    Kernel::current().vectorize(
        #[inline(always)]
        || {
            for row in (0..a.rows()).map(|i| a.row(i)) {
                let ((runs, rest), mut sums) = (row.as_chunks::<16>(), [0.0; 16]);
                runs.iter().for_each(|run| sums.iter_mut().zip(run).for_each(|(sum, x)| *sum += square(x)));
                columns.iter_mut().zip(row).for_each(|(sum, x)| *sum += square(x));
                by_rows += log_root(rest.iter().map(square).chain(sums).sum());
            }
        },
    );
    columns.into_iter().map(log_root).sum::<f64>().min(by_rows)
}

/// A bound on the logarithm of any sum of principal minors, and so of the coefficients of det(xI - A).
pub fn charpoly_bound(a: &Matrix<Integers>) -> f64 {
    (0..a.rows()).map(|i| log_norm(a.row(i).iter())).map(|norm| norm + (1.0 + (-norm).exp2()).log2()).sum()
}
