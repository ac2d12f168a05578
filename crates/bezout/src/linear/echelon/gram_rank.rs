//! A proof of rank that needs no kernel, for matrices with many dependent columns.
//!
//! Let B be independent columns of A. The others lie in their span exactly when projecting on it loses no length. With
//! `B^T A = L U`, the projection's squared length is the sum over the rows of U of their squares times their pivots.
//! Times the determinant of `G = B^T B`, that is one integer identity.

use crate::base::integer::Integer;
use crate::base::{Matrix, Ring, parallel};
use crate::elimination::Pluq;
use crate::images::{Reducible, gram_determinant_bound, primes, primes_beyond};
use crate::matrix::complement;
use crate::rings::Integers;

/// Whether the independent columns `pivots` of A span all columns. `products` is `B^T A`, and `length` the sum of the
/// squares of A.
pub fn spans(products: &Matrix<Integers>, pivots: &[usize], length: &Integer) -> bool {
    if pivots.is_empty() {
        return length.is_zero();
    }
    let (rank, gram) = (pivots.len(), products.pick_cols(pivots));
    // The lost length times det G is an integer between 0 and |A|^2 det G, and det G is at most its diagonal's product.
    let diagonal = (0..rank).map(|i| gram[(i, i)].log2() + 1e-6).sum::<f64>();
    let bits = length.log2() + gram_determinant_bound(&gram).map_or(diagonal, |sharper| sharper.min(diagonal));
    let ordered = gram.beside(&products.pick_cols(complement(pivots, products.cols())));
    let (ordered, mut unused, mut proved) = (Reducible::new(&ordered), primes(), 0.0);
    while proved <= bits {
        let fields = primes_beyond((bits - proved).min(proved * 64.0), unused.by_ref());
        let verdicts = parallel::map_heavy("proving the rank", fields.len(), |k| {
            let (field, pluq) = (fields[k], Pluq::within(ordered.image(fields[k]), rank));
            let add_row = |sum, i| {
                let (pivot, rest) = pluq.pivot_row(i);
                field.add(&sum, &field.mul(pivot, &field.add(&1, &field.dot(rest, rest))))
            };
            // A prime that divides a leading minor breaks the symmetry of the factors.
            (pluq.rank() == rank && pluq.col_order().is_sorted())
                .then(|| (0..rank).fold(0, add_row) == field.integer(length))
        });
        if verdicts.contains(&Some(false)) {
            return false;
        }
        proved += fields
            .iter()
            .zip(verdicts)
            .filter(|pair| pair.1.is_some())
            .map(|pair| (pair.0.modulus() as f64).log2() - 1e-6)
            .sum::<f64>();
    }
    true
}
