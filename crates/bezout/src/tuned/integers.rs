//! The tuned methods of Z.

use bezout_kernels::{Update, View, ViewMut};

use crate::algebra::{
    EuclideanPaths, FastPaths, FrobeniusParts, HermiteParts, Matrix, Operator, Poly, ScaledEchelon, SmithParts,
};
use crate::error::Result;
use crate::integer::Integer;
use crate::modular::max_bits;
use crate::ring::Integers;
use crate::{determinant, echelon, factor, hermite, modular, similarity, smith, solve};

/// Whether modular methods beat elimination, which is so from this size on, and earlier once minors outgrow a word.
fn is_large(a: &Matrix<Integers>, size: usize) -> bool {
    let side = a.rows().min(a.cols());
    side >= size || (3 * side >= 2 * size && side * max_bits(a.entries()) > 128)
}

impl FastPaths<Self> for Integers {
    fn product(&self, update: Update, target: ViewMut<Integer>, a: View<Integer>, b: View<Integer>) -> bool {
        modular::product(a, b).map(|product| product.merge_into(update, target)).is_some()
    }

    fn convolution(&self, a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
        // Packing pads the shorter coefficients to the longer ones.
        let (a_bits, b_bits) = (max_bits(a), max_bits(b));
        let padding = 1 + a_bits.max(b_bits) / (a_bits.min(b_bits) + 256);
        (a.len().min(b.len()) >= 16 * padding).then(|| modular::polynomial::convolution(a, b))
    }

    fn shared_divisor(&self, numerators: &[Integer], denominator: &Integer) -> Option<Integer> {
        // A product costs a tenth of a gcd.
        let nonzero = numerators.iter().filter(|n| !n.is_zero());
        (denominator.bits() > 128).then(|| nonzero.fold(Integer::ONE, |all, n| all * n % denominator).gcd(denominator))
    }

    fn determinant(&self, a: &Matrix<Self>) -> Option<Integer> {
        is_large(a, 18).then(|| determinant::lifted::determinant(a))
    }

    fn operator<'a>(&self, a: &'a Matrix<Self>) -> Option<Operator<'a, Integer>> {
        modular::operator(a)
    }

    fn charpoly(&self, a: &Matrix<Self>) -> Option<Poly<Self>> {
        is_large(a, 18).then(|| similarity::integral::charpoly(a))
    }

    fn minpoly(&self, a: &Matrix<Self>) -> Option<Poly<Self>> {
        is_large(a, 6).then(|| similarity::integral::minpoly(a))
    }

    fn rank(&self, a: &Matrix<Self>) -> Option<usize> {
        is_large(a, 6).then(|| echelon::lifted::rank(a))
    }

    fn echelon(&self, a: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        is_large(a, 15).then(|| echelon::lifted::lift(a).echelon)
    }
}

impl EuclideanPaths<Self> for Integers {
    fn frobenius(&self, a: &Matrix<Self>, transform: bool) -> Option<FrobeniusParts<Self>> {
        (a.rows() > 0).then(|| similarity::integral::frobenius(a, transform))
    }

    fn kernel(&self, a: &Matrix<Self>) -> Option<Matrix<Self>> {
        (a.rows().max(a.cols()) >= 10).then(|| solve::integer_kernel::kernel(a))
    }

    fn polynomial_gcd(&self, a: &Poly<Self>, b: &Poly<Self>) -> Option<Poly<Self>> {
        Some(modular::polynomial::gcd(a, b))
    }

    fn factor(&self, f: &Poly<Self>) -> Option<Result<Vec<Poly<Self>>>> {
        Some(factor::integral::factor(f))
    }

    fn hermite(&self, a: &Matrix<Self>, transform: bool) -> Option<HermiteParts<Self>> {
        is_large(a, 12).then(|| hermite::projection::hermite(a, transform))
    }

    fn smith(&self, a: &Matrix<Self>, transforms: bool) -> Option<SmithParts<Self>> {
        match transforms {
            true => is_large(a, 3).then(|| smith::multipliers::smith(a)),
            false => {
                is_large(a, 12).then(|| SmithParts { invariants: smith::compressed::invariants(a), transforms: None })
            }
        }
    }
}
