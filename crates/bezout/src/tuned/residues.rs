//! The tuned methods of quotient rings.

use bezout_kernels::{Kernel, NarrowMatrix, Update, View, ViewMut};

use super::large_primes::{self, Task};
use crate::base::error::Result;
use crate::base::integer::Integer;
use crate::base::{
    Domain, EuclideanPaths, EuclideanRing, FastPaths, FrobeniusParts, HermiteParts, Matrix, Operator, Poly, Polynomial,
    Ring, ScaledEchelon, SmithParts,
};
use crate::forms::hermite::unit_pivots::{determinant, howell};
use crate::forms::similarity::cyclic;
use crate::forms::smith::alternating::{adjugate, over_residues};
use crate::images;
use crate::linear::algebraic::{self, Numbers, Order};
use crate::linear::binary::Bits;
use crate::rings::{PrimeField, Quotient, WordResidues, convolution};

/// The methods that take unit pivots first. A field has no other pivots, and needs none of them. An `if` on a
/// constant, unlike a closure, keeps them from being compiled for it.
macro_rules! unit_pivots_first {
    () => {
        fn hermite(&self, a: &Matrix<Self>, transform: bool) -> Option<HermiteParts<Self>> {
            if FIELD { None } else { Some(howell(a, transform)) }
        }

        fn smith(&self, a: &Matrix<Self>, transforms: bool) -> Option<SmithParts<Self>> {
            if FIELD { None } else { Some(over_residues(a, transforms)) }
        }
    };
}

impl<const FIELD: bool> WordResidues<FIELD> {
    fn packs(&self, a: &Matrix<Self>) -> bool {
        self.modulus() == 2 && a.rows().min(a.cols()) >= 32
    }
}

impl<const FIELD: bool> FastPaths<Self> for WordResidues<FIELD> {
    fn det(&self, a: &Matrix<Self>) -> Option<u64> {
        let is_regular = self.rank(a).map(|rank| u64::from(rank == a.rows()));
        if FIELD { is_regular } else { is_regular.or_else(|| Some(determinant(a))) }
    }

    fn adjugate(&self, a: &Matrix<Self>) -> Option<Matrix<Self>> {
        if FIELD { None } else { Some(adjugate(a)) }
    }

    fn inverse_matrix(&self, a: &Matrix<Self>) -> Option<Option<Matrix<Self>>> {
        self.packs(a).then(|| Some(Bits::of(a.whole()).inverse()?.unpacked(self)))
    }

    fn product(&self, update: Update, target: ViewMut<u64>, a: View<u64>, b: View<u64>) -> bool {
        // Below this size, packing the factors costs more than it saves.
        if self.modulus() == 2 && a.rows().min(a.cols()).min(b.cols()) >= 256 {
            Bits::of(a).product(&Bits::of(b)).unpacked(self).merge_into(update, target);
        } else {
            Kernel::current().product(self.arithmetic(), update, target, a, b);
        }
        true
    }

    fn rank(&self, a: &Matrix<Self>) -> Option<usize> {
        self.packs(a).then(|| Bits::of(a.whole()).rank())
    }

    fn echelon(&self, a: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        self.packs(a).then(|| Bits::of(a.whole()).echelon(self))
    }

    /// Shorter entries cut the traffic from memory, which is what bounds this product.
    fn operator<'a>(&self, a: &'a Matrix<Self>) -> Option<Operator<'a, u64>> {
        let (modulus, term) = (self.arithmetic(), (self.modulus() / 2).checked_pow(2)?);
        i64::try_from(term.checked_mul(a.cols() as u64)?)
            .ok()
            .filter(|_| self.modulus() < 1 << 31 && a.cols() >= 32)?;
        let center = move |list: &[u64]| Vec::from_iter(list.iter().map(|&x| modulus.centered(x) as i32));
        let entries = center(a.entries());
        let narrow = (self.modulus() / 2 <= NarrowMatrix::BOUND)
            .then(|| NarrowMatrix::new(View::new(&entries, a.rows(), a.cols())))
            .flatten();
        Some(Box::new(move |v| {
            let (v, mut sums) = (center(v), vec![0; a.rows()]);
            let (left, right) = (View::new(&entries, a.rows(), a.cols()), View::new(&v, a.cols(), 1));
            match &narrow {
                Some(narrow) => narrow.apply(Kernel::current(), ViewMut::new(&mut sums, a.rows(), 1), right),
                None => Kernel::current().exact_product(ViewMut::new(&mut sums, a.rows(), 1), left, right, term),
            }
            sums.into_iter().map(|sum| modulus.reduce_signed(sum)).collect()
        }))
    }

    fn frobenius(&self, a: &Matrix<Self>, transform: bool) -> Option<FrobeniusParts<Self>> {
        let field = FIELD.then(|| PrimeField::of_known_prime(self.modulus()))?;
        let FrobeniusParts { invariants, transform } = cyclic::decompose(&a.clone().into_ring(field), transform);
        Some(FrobeniusParts { invariants, transform: transform.map(|p| p.into_ring(*self)) })
    }

    fn minpoly(&self, a: &Matrix<Self>) -> Option<Poly<Self>> {
        self.frobenius(a, false)?.invariants.pop()
    }

    fn convolution(&self, a: &[u64], b: &[u64]) -> Option<Vec<u64>> {
        let lift = |list: &[u64]| list.iter().map(|&c| c.into()).collect::<Vec<Integer>>();
        let product =
            (a.len().min(b.len()) >= 300).then(|| images::integer_polynomials::convolution(&lift(a), &lift(b)))?;
        Some(product.iter().map(|c| self.integer(c)).collect())
    }
}

impl<const FIELD: bool> EuclideanPaths<Self> for WordResidues<FIELD> {
    unit_pivots_first!();
}

impl<R: EuclideanRing + Domain, const FIELD: bool> EuclideanPaths<Self> for Quotient<R, FIELD> {
    unit_pivots_first!();
}

impl<R: EuclideanRing + Domain, const FIELD: bool> FastPaths<Self> for Quotient<R, FIELD> {
    fn det(&self, a: &Matrix<Self>) -> Option<R::Element> {
        // For fewer rows, products alone cost less than the gcds that find units.
        if FIELD {
            algebraic::determinant(a).or_else(|| large_primes::run(Task::Determinant, a)?.1.pop())
        } else {
            (a.rows() >= 5).then(|| determinant(a))
        }
    }

    fn adjugate(&self, a: &Matrix<Self>) -> Option<Matrix<Self>> {
        if FIELD { None } else { Some(adjugate(a)) }
    }

    fn rank(&self, a: &Matrix<Self>) -> Option<usize> {
        if FIELD { algebraic::rank(a).or_else(|| Some(large_primes::run(Task::Determinant, a)?.0.len())) } else { None }
    }

    fn echelon(&self, a: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        let in_words = || {
            let (pivots, free) = large_primes::run(Task::Echelon, a)?;
            let numerators = Matrix::new(self.clone(), pivots.len(), a.cols() - pivots.len(), free);
            Some(ScaledEchelon { pivots, numerators, denominator: self.one() })
        };
        if FIELD { algebraic::echelon(a).or_else(in_words) } else { None }
    }

    fn inverse_matrix(&self, a: &Matrix<Self>) -> Option<Option<Matrix<Self>>> {
        let (pivots, entries) = if FIELD { large_primes::run(Task::Inverse, a)? } else { return None };
        Some((pivots.len() == a.rows()).then(|| Matrix::new(self.clone(), a.rows(), a.rows(), entries)))
    }

    fn charpoly(&self, a: &Matrix<Self>) -> Option<Poly<Self>> {
        let in_words = || Some(Polynomial::new(self, large_primes::run(Task::Charpoly, a)?.1));
        if FIELD { algebraic::charpoly(a).or_else(in_words) } else { None }
    }

    fn convolution(&self, a: &[R::Element], b: &[R::Element]) -> Option<Vec<R::Element>> {
        Some(convolution(self.base(), a, b).iter().map(|c| self.reduce(c)).collect())
    }

    fn factor(&self, f: &Poly<Self>) -> Option<Result<Vec<Poly<Self>>>> {
        self.base().euclidean_paths().factor_modulo(f, self.modulus())
    }

    /// Multiplies in the base ring, and reduces once.
    fn product(&self, update: Update, target: ViewMut<R::Element>, a: View<R::Element>, b: View<R::Element>) -> bool {
        let in_base = || {
            (Matrix::of_view(self.base(), a) * Matrix::of_view(self.base(), b)).map(self.clone(), |x| self.reduce(x))
        };
        let flat = if FIELD { algebraic::product(self, a, b) } else { None };
        flat.unwrap_or_else(in_base).merge_into(update, target);
        true
    }
}

/// Q\[x\]/(f), where f has integer coefficients.
impl<R: EuclideanRing + Domain, const FIELD: bool> Numbers for Quotient<R, FIELD> {
    fn order(&self, most: usize) -> Option<Order> {
        let modulus = self.base().euclidean_paths().rational_coefficients(self.modulus())?;
        Order::monogenic(&modulus.into_iter().map(|(n, d)| d.is_one().then_some(n)).collect::<Option<Vec<_>>>()?, most)
    }

    fn coordinates(&self, a: &R::Element) -> (Vec<Integer>, Integer) {
        algebraic::over_one_denominator(
            self.base().euclidean_paths().rational_coefficients(a).expect("it has an order"),
        )
    }

    fn assemble(&self, numerators: &[Integer], degree: usize, denominator: &Integer) -> Vec<R::Element> {
        self.base().euclidean_paths().with_coefficients(numerators, degree, denominator).expect("it has an order")
    }
}
