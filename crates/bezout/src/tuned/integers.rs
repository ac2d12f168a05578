//! The tuned methods of Z.

use bezout_kernels::{Update, View, ViewMut};

use crate::algebra::{FastPaths, HermiteParts, Matrix, ScaledEchelon, SmithParts};
use crate::integer::Integer;
use crate::modular::max_bits;
use crate::ring::Integers;
use crate::{determinant, echelon, hermite, modular, smith};

/// Whether modular methods beat elimination, which is so from this size on, and earlier once minors outgrow a word.
fn is_large(a: &Matrix<Integers>, size: usize) -> bool {
    let side = a.rows().min(a.cols());
    side >= size || (3 * side >= 2 * size && side * max_bits(a.entries()) > 128)
}

impl FastPaths<Self> for Integers {
    fn product(&self, update: Update, target: ViewMut<Integer>, a: View<Integer>, b: View<Integer>) -> bool {
        modular::product(a, b).map(|product| product.merge_into(update, target)).is_some()
    }

    fn shared_divisor(&self, numerators: &[Integer], denominator: &Integer) -> Option<Integer> {
        // A product costs a tenth of a gcd.
        let nonzero = numerators.iter().filter(|n| !n.is_zero());
        (denominator.bits() > 128).then(|| nonzero.fold(Integer::ONE, |all, n| all * n % denominator).gcd(denominator))
    }

    fn determinant(&self, a: &Matrix<Self>) -> Option<Integer> {
        is_large(a, 18).then(|| determinant::lifted::determinant(a))
    }

    fn rank(&self, a: &Matrix<Self>) -> Option<usize> {
        is_large(a, 6).then(|| echelon::lifted::rank(a))
    }

    fn echelon(&self, a: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        is_large(a, 15).then(|| echelon::lifted::lift(a).echelon)
    }

    fn hermite(&self, a: &Matrix<Self>, transform: bool) -> Option<HermiteParts<Self>> {
        is_large(a, 12).then(|| hermite::projection::hermite(a, transform))
    }

    fn smith(&self, a: &Matrix<Self>, transforms: bool) -> Option<SmithParts<Self>> {
        match transforms {
            true => is_large(a, 3).then(|| smith::multipliers::smith(a)),
            false => is_large(a, 12).then(|| SmithParts { invariants: smith::local::invariants(a), transforms: None }),
        }
    }
}
