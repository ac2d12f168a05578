//! The tuned methods of Z.

use bezout_kernels::{Update, View, ViewMut};

use crate::base::error::Result;
use crate::base::integer::Integer;
use crate::base::{
    EuclideanPaths, FastPaths, FrobeniusParts, HermiteParts, Matrix, Operator, Poly, ScaledEchelon, SmithParts,
};
use crate::elimination::{FractionFree, Multiples, Words};
use crate::forms::{hermite, similarity, smith};
use crate::images;
use crate::images::max_bits;
use crate::linear::algebraic::plan::has_workers;
use crate::linear::algebraic::{self, Numbers, Order};
use crate::linear::{determinant, echelon};
use crate::modules::systems;
use crate::rings::Integers;
use crate::scalars::factor;

/// Where a job's modular method starts to beat elimination.
struct Cutoff {
    /// The smaller side, for any entries.
    side: usize,
    /// The same for entries whose minors have over `minor_bits`, and so outgrow words.
    side_if_long: usize,
    minor_bits: usize,
}

const DETERMINANT: Cutoff = Cutoff { side: 8, side_if_long: 6, minor_bits: 400 };
const RANK: Cutoff = Cutoff { side: 7, side_if_long: 2, minor_bits: 250 };
const ECHELON: Cutoff = Cutoff { side: 9, side_if_long: 6, minor_bits: 400 };
const CHARPOLY: Cutoff = Cutoff { side: 10, side_if_long: 7, minor_bits: 200 };
const MINPOLY: Cutoff = Cutoff { side: 7, side_if_long: 5, minor_bits: 30 };
const NORMAL_FORM: Cutoff = Cutoff { side: 26, side_if_long: 7, minor_bits: 100 };
/// Elimination gives far longer transforms, so its speed is no reason to use it.
const TRANSFORM: Cutoff = Cutoff { side: 12, side_if_long: 8, minor_bits: 128 };
const TWO_TRANSFORMS: Cutoff = Cutoff { side: 3, side_if_long: 2, minor_bits: 128 };

const LEAST_FOR_LOPSIDED: usize = 12;

impl Cutoff {
    fn is_reached_by(&self, a: &Matrix<Integers>) -> bool {
        let side = a.rows().min(a.cols());
        side >= self.side || side >= self.side_if_long && side * max_bits(a.entries()) > self.minor_bits
    }

    fn is_passed_by(&self, a: &Matrix<Integers>) -> bool {
        // Primes pay for every entry as if it were the longest, and elimination only for those that are.
        let is_lopsided = || {
            let bits = max_bits(a.entries());
            bits > 2000 && a.entries().iter().map(Integer::bits).sum::<usize>() < 3 * bits
        };
        self.is_reached_by(a) && (a.rows().min(a.cols()) >= LEAST_FOR_LOPSIDED || !is_lopsided())
    }
}

/// An echelon form, where plain elimination finds one without growth. Short entries make the other methods cheap.
fn triangle(a: &Matrix<Integers>) -> Option<Matrix<Integers>> {
    let is_long = a.rows() > 0 && (a.rows() <= 20 || max_bits(a.row(a.rows() - 1)).max(max_bits(a.row(0))) > 30);
    is_long.then(|| hermite::dividing_pivots::echelon(a))?
}

/// Only where the minors have a fair chance to fit, and modular methods would not win even so.
fn in_words(a: &Matrix<Integers>) -> Option<FractionFree<Words>> {
    let side = a.rows().min(a.cols());
    (side <= 20 && a.entries().len() <= 1600 && side * max_bits(a.entries()) <= 130)
        .then(|| FractionFree::within(Words::default(), a, a.cols()))?
}

impl Numbers for Integers {
    /// On one machine, lifting and the lanes of a vector are faster than a plan.
    fn order(&self, _: usize) -> Option<Order> {
        has_workers().then(|| Order::new(vec![Integer::ONE], vec![0.0]))
    }

    fn coordinates(&self, a: &Integer) -> (Vec<Integer>, Integer) {
        (vec![a.clone()], Integer::ONE)
    }

    fn assemble(&self, numerators: &[Integer], _: usize, _: &Integer) -> Vec<Integer> {
        numerators.to_vec()
    }
}

impl FastPaths<Self> for Integers {
    fn is_rational(&self) -> bool {
        true
    }

    fn rationals(&self, numerators: &[Integer], denominator: &Integer) -> Option<Vec<Integer>> {
        Some(if denominator.is_one() {
            numerators.to_vec()
        } else {
            numerators.iter().map(|n| n / denominator).collect()
        })
    }

    fn product(&self, update: Update, mut target: ViewMut<Integer>, a: View<Integer>, b: View<Integer>) -> bool {
        let is_plain = update == Update::Assign && a.cols() > 0;
        is_plain && images::small_product::in_doubles(target.reborrow(), a, b).is_some()
            || images::product(a, b).map(|product| product.merge_into(update, target)).is_some()
    }

    fn convolution(&self, a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
        // Packing pads the shorter coefficients to the longer ones.
        let (a_bits, b_bits) = (max_bits(a), max_bits(b));
        let padding = 1 + a_bits.max(b_bits) / (a_bits.min(b_bits) + 256);
        (a.len().min(b.len()) >= 16 * padding).then(|| images::integer_polynomials::convolution(a, b))
    }

    fn shared_divisor(&self, numerators: &[Integer], denominator: &Integer) -> Option<Integer> {
        // A product costs a tenth of a gcd.
        let nonzero = numerators.iter().filter(|n| !n.is_zero());
        (denominator.bits() > 128).then(|| nonzero.fold(Integer::ONE, |all, n| all * n % denominator).gcd(denominator))
    }

    fn det(&self, a: &Matrix<Self>) -> Option<Integer> {
        algebraic::determinant(a)
            .or_else(|| determinant::cofactors::determinant(a))
            .or_else(|| Some(in_words(a)?.det()))
            .or_else(|| DETERMINANT.is_passed_by(a).then(|| determinant::by_divisor::determinant(a)))
    }

    fn frobenius(&self, a: &Matrix<Self>, transform: bool) -> Option<FrobeniusParts<Self>> {
        (a.rows() > 0).then(|| similarity::multimodular::frobenius(a, transform))
    }

    fn polynomial_gcd(&self, a: &Poly<Self>, b: &Poly<Self>) -> Option<Poly<Self>> {
        Some(images::integer_polynomials::gcd(a, b))
    }

    fn factor(&self, f: &Poly<Self>) -> Option<Result<Vec<Poly<Self>>>> {
        Some(factor::zassenhaus::factor(f, crate::forms::lll::short_span))
    }

    fn operator<'a>(&self, a: &'a Matrix<Self>) -> Option<Operator<'a, Integer>> {
        images::operator(a)
    }

    fn charpoly(&self, a: &Matrix<Self>) -> Option<Poly<Self>> {
        algebraic::charpoly(a).or_else(|| CHARPOLY.is_passed_by(a).then(|| similarity::multimodular::charpoly(a)))
    }

    fn minpoly(&self, a: &Matrix<Self>) -> Option<Poly<Self>> {
        // Powers spread one long entry over the whole matrix.
        MINPOLY.is_reached_by(a).then(|| similarity::multimodular::minpoly(a))
    }

    fn rank(&self, a: &Matrix<Self>) -> Option<usize> {
        // Full rank modulo a prime is a proof, and costs less than minors that outgrow a word.
        let side = a.rows().min(a.cols());
        let is_full = || FractionFree::within(Multiples, a, a.cols()).is_some_and(|found| found.rank() == side);
        if side <= 20 && a.entries().len() <= 800 && side * (max_bits(a.entries()) + 1) > 62 && is_full() {
            return Some(side);
        }
        in_words(a).map(|found| found.rank()).or_else(|| RANK.is_passed_by(a).then(|| echelon::by_profile::rank(a)))
    }

    fn echelon(&self, a: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        algebraic::echelon(a)
            .or_else(|| in_words(a)?.substitute())
            .or_else(|| ECHELON.is_passed_by(a).then(|| echelon::by_profile::echelon(a)))
    }

    fn augmented_echelon(&self, a: &Matrix<Self>, b: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        (a.is_square() && a.rows() >= 100 && !has_workers()).then(|| echelon::by_profile::of_square_system(a, b))?
    }
}

impl EuclideanPaths<Self> for Integers {
    fn is_prime(&self, a: &Integer) -> Option<Result<bool>> {
        Some(Ok(a.abs().is_prime()))
    }

    fn multiples_modulo(&self, values: &[Integer], factor: &Integer, modulus: &Integer) -> Option<Vec<Integer>> {
        (modulus.bits() > 128).then(|| images::multiples_modulo(values, factor, modulus))
    }

    fn kernel(&self, a: &Matrix<Self>) -> Option<Matrix<Self>> {
        (a.rows().max(a.cols()) >= 10).then(|| systems::integer_kernel::kernel(a))
    }

    fn hermite(&self, a: &Matrix<Self>, transform: bool) -> Option<HermiteParts<Self>> {
        (if transform { TRANSFORM } else { NORMAL_FORM }).is_passed_by(a).then(|| {
            match (!transform).then(|| triangle(a)).flatten() {
                Some(triangle) => hermite::insertion::hermite(&triangle, None),
                None => hermite::integer_projection::hermite(a, transform),
            }
        })
    }

    fn smith(&self, a: &Matrix<Self>, transforms: bool) -> Option<SmithParts<Self>> {
        match transforms {
            true => TWO_TRANSFORMS.is_passed_by(a).then(|| smith::multipliers::smith(a)),
            false => NORMAL_FORM.is_passed_by(a).then(|| {
                let diagonal =
                    triangle(a).and_then(|triangle| hermite::dividing_pivots::echelon(&triangle.transpose()));
                match diagonal.filter(|diagonal| diagonal.as_diagonal().is_some()) {
                    Some(diagonal) => smith::parts(&diagonal, false),
                    None => SmithParts { invariants: smith::compression::invariants(a), transforms: None },
                }
            }),
        }
    }
}
