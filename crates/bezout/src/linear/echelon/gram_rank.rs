//! A proof of rank that needs no kernel, for matrices with many dependent columns.
//!
//! Let B be independent columns of A. The others lie in their span exactly when projecting on it loses no length:
//! `|A|^2 = trace(G^-1 W)`, with `G = B^T B` and `W = (B^T A)(B^T A)^T`. Times det G that is one integer identity.

use crate::base::parallel;
use crate::base::{Matrix, Ring};
use crate::elimination::Pluq;
use crate::images::{Reducible, gram_determinant_bound, primes, primes_beyond};
use crate::rings::Integers;

/// Whether the independent columns `pivots` span all columns.
pub fn spans(a: &Matrix<Integers>, pivots: &[usize]) -> bool {
    if pivots.is_empty() {
        return a.is_zero();
    }
    let products = a.left_product_in_bands(pivots.len(), |rows| a.pick(rows, pivots).transpose());
    let (gram, squares, length) =
        (products.pick_cols(pivots), &products * products.transpose(), Integers.dot(a.entries(), a.entries()));
    // The lost length times det G is an integer between 0 and |A|^2 det G, and det G is at most its diagonal's product.
    let diagonal = (0..gram.rows()).map(|i| gram[(i, i)].log2() + 1e-6).sum::<f64>();
    let bits = length.log2() + gram_determinant_bound(&gram).map_or(diagonal, |sharper| sharper.min(diagonal));
    let (gram, squares, mut unused, mut proved) = (Reducible::new(&gram), Reducible::new(&squares), primes(), 0.0);
    while proved <= bits {
        let fields = primes_beyond((bits - proved).min(proved * 64.0), unused.by_ref());
        let verdicts = parallel::map_heavy("proving the rank", fields.len(), |k| {
            let (field, pluq) = (fields[k], Pluq::new(gram.image(fields[k])));
            (pluq.rank() == pivots.len())
                .then(|| field.dot(pluq.inverse().entries(), squares.image(field).entries()) == field.integer(&length))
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
