//! A bound on the determinant that is nearly tight for well-conditioned matrices.
//!
//! Floating point suggests a triangular T that makes the rows of T A nearly orthogonal. T is rounded to integers and
//! T A is computed exactly, so Hadamard's bound on it is a proof whatever the rounding errors were.

use std::fmt;

use bezout_kernels::{Kernel, Update, View, ViewMut};

use super::bounds::max_bits;
use crate::base::integer::Integer;
use crate::base::{FastPaths, Matrix, Ring};
use crate::elimination::Pluq;
use crate::rings::Integers;

/// Doubles, posing as a field so that PLUQ factors them.
#[derive(Clone, Debug, PartialEq)]
struct Doubles;

impl fmt::Display for Doubles {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("doubles")
    }
}

impl Ring for Doubles {
    type Element = f64;

    fn integer(&self, n: &Integer) -> f64 {
        n.to_f64()
    }

    fn add(&self, a: &f64, b: &f64) -> f64 {
        a + b
    }

    fn neg(&self, a: &f64) -> f64 {
        -a
    }

    fn mul(&self, a: &f64, b: &f64) -> f64 {
        a * b
    }

    fn add_product(&self, sum: &mut f64, a: &f64, b: &f64) {
        *sum += a * b;
    }

    fn divide(&self, a: &f64, b: &f64) -> Option<f64> {
        Some(a / b)
    }

    fn format(&self, a: &f64) -> String {
        a.to_string()
    }

    fn is_field(&self) -> bool {
        true
    }

    fn fast_paths(&self) -> &impl FastPaths<Self> {
        self
    }
}

impl FastPaths<Self> for Doubles {
    fn product(&self, update: Update, target: ViewMut<f64>, a: View<f64>, b: View<f64>) -> bool {
        Kernel::current().approximate_product(update, target, a, b);
        true
    }
}

/// At least the logarithm of |det a|, for a nonempty square matrix whose entries are short enough.
pub fn determinant_bound(a: &Matrix<Integers>) -> Option<f64> {
    /// Rows of T that go through one product, which then skips most of the zero triangle.
    const BAND: usize = 192;
    let (n, a_bits) = (a.rows(), max_bits(a.entries()));
    let t_bits = 48usize.min(62 - n.ilog2() as usize - 1).checked_sub(a_bits).filter(|&bits| bits >= 18)?.min(30);
    let approximate = a.map(Doubles, Integer::to_f64);
    let gram = Pluq::new(&approximate * approximate.transpose());
    let inverse = (gram.rank() == n).then(|| gram.lower_inverse())?;
    let entries: Vec<i32> = approximate.entries().iter().map(|&x| x as i32).collect();
    let mut bound = 0.0;
    for start in (0..n).step_by(BAND) {
        let (end, mut t) = (n.min(start + BAND), Vec::new());
        for i in start..end {
            let row = &inverse.row(i)[..=i];
            let scale = f64::from(1 << t_bits) / row.iter().fold(0.0, |largest, x| x.abs().max(largest));
            t.extend(row.iter().map(|x| ((x * scale) as i32).clamp(-1 << t_bits, 1 << t_bits)));
            bound -= f64::from(t.last()?.abs()).log2();
            t.resize(t.len() + end - i - 1, 0);
        }
        let (t, mut product) = (View::new(&t, end - start, end), vec![0; (end - start) * n]);
        let target = ViewMut::new(&mut product, end - start, n);
        Kernel::current().exact_product(target, t, View::new(&entries[..end * n], end, n), 1 << (t_bits + a_bits));
        // The last term is far above the rounding errors of the norm.
        let log_norm = |row: &[i64]| row.iter().map(|&x| (x as f64).powi(2)).sum::<f64>().log2() / 2.0 + 1e-6;
        bound += product.chunks(n).map(log_norm).sum::<f64>();
    }
    bound.is_finite().then_some(bound)
}
