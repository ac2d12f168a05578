//! Where a ring replaces a generic method by a tuned one. The implementations are in `tuned`.

use std::cmp::Ordering;

use bezout_kernels::{Update, View, ViewMut};

use super::dense::Matrix;
use super::integer::Integer;
use super::polynomial::Poly;
use super::traits::Ring;
use crate::base::error::Result;

/// The nonzero rows of a reduced echelon form over the fractions of a domain, without their pivot columns.
pub struct ScaledEchelon<R: Ring> {
    pub pivots: Vec<usize>,
    /// The other columns, times the denominator.
    pub numerators: Matrix<R>,
    pub denominator: R::Element,
}

/// A Hermite or Howell form, zero rows included, and if it was asked for, a transform U with `U A = form`. The rows
/// of U that give zero generate the left kernel.
pub struct HermiteParts<R: Ring> {
    pub form: Matrix<R>,
    pub transform: Option<Matrix<R>>,
}

/// The nonzero invariants, and the left and right transforms if they were asked for.
pub struct SmithParts<R: Ring> {
    pub invariants: Vec<R::Element>,
    pub transforms: Option<[Matrix<R>; 2]>,
}

/// The nonconstant invariant factors over the fractions, and if it was asked for, a P with `A P = P F`.
pub struct FrobeniusParts<R: Ring> {
    pub invariants: Vec<Poly<R>>,
    pub transform: Option<Matrix<R>>,
}

/// The map `v -> A v`.
pub type Operator<'a, E> = Box<dyn Fn(&[E]) -> Vec<E> + 'a>;

/// Each method may decline, and the generic method then runs. Shapes have been checked.
#[expect(unused_variables, reason = "the defaults decline, and the names document the arguments")]
pub trait FastPaths<R: Ring> {
    /// Whether the ring lies in Q, so that its elements can be worked on as integers or modulo primes.
    fn is_rational(&self) -> bool {
        false
    }

    /// In such a ring, many integers over one denominator.
    fn rationals(&self, numerators: &[Integer], denominator: &Integer) -> Option<Vec<R::Element>> {
        None
    }

    fn product(&self, update: Update, target: ViewMut<R::Element>, a: View<R::Element>, b: View<R::Element>) -> bool {
        false
    }

    /// The coefficients of the product of two nonzero polynomials.
    fn convolution(&self, a: &[R::Element], b: &[R::Element]) -> Option<Vec<R::Element>> {
        None
    }

    /// A divisor of `denominator` that its gcd with each nonzero numerator divides.
    fn shared_divisor(&self, numerators: &[R::Element], denominator: &R::Element) -> Option<R::Element> {
        None
    }

    fn det(&self, a: &Matrix<R>) -> Option<R::Element> {
        None
    }

    fn rank(&self, a: &Matrix<R>) -> Option<usize> {
        None
    }

    fn echelon(&self, a: &Matrix<R>) -> Option<ScaledEchelon<R>> {
        None
    }

    /// The inverse of a square matrix over a finite ring, if it has one.
    fn inverse_matrix(&self, a: &Matrix<R>) -> Option<Option<Matrix<R>>> {
        None
    }

    /// That of `[A B]`, without a copy of it.
    fn augmented_echelon(&self, a: &Matrix<R>, b: &Matrix<R>) -> Option<ScaledEchelon<R>> {
        None
    }

    /// Prepares a matrix for many products with a vector.
    fn operator<'a>(&self, a: &'a Matrix<R>) -> Option<Operator<'a, R::Element>> {
        None
    }

    fn charpoly(&self, a: &Matrix<R>) -> Option<Poly<R>> {
        None
    }

    fn minpoly(&self, a: &Matrix<R>) -> Option<Poly<R>> {
        None
    }

    fn adjugate(&self, a: &Matrix<R>) -> Option<Matrix<R>> {
        None
    }

    /// Over the fractions of the ring.
    fn frobenius(&self, a: &Matrix<R>, transform: bool) -> Option<FrobeniusParts<R>> {
        None
    }

    /// The gcd of two nonconstant polynomials over the fractions of the ring, up to a constant.
    fn polynomial_gcd(&self, a: &Poly<R>, b: &Poly<R>) -> Option<Poly<R>> {
        None
    }

    /// The sign of a real number, in a ring that lies in the complex numbers.
    fn sign(&self, a: &R::Element) -> Option<Ordering> {
        None
    }

    /// The distinct factors over the fractions of the ring, up to constants. In characteristic 0, `f` is squarefree.
    fn factor(&self, f: &Poly<R>) -> Option<Result<Vec<Poly<R>>>> {
        None
    }
}

/// The same for the methods that need division with remainder.
#[expect(unused_variables, reason = "the defaults decline, and the names document the arguments")]
pub trait EuclideanPaths<R: Ring> {
    fn hermite(&self, a: &Matrix<R>, transform: bool) -> Option<HermiteParts<R>> {
        None
    }

    fn smith(&self, a: &Matrix<R>, transforms: bool) -> Option<SmithParts<R>> {
        None
    }

    fn kernel(&self, a: &Matrix<R>) -> Option<Matrix<R>> {
        None
    }

    /// The remainder of each value times `factor`.
    fn multiples_modulo(
        &self,
        values: &[R::Element],
        factor: &R::Element,
        modulus: &R::Element,
    ) -> Option<Vec<R::Element>> {
        None
    }

    /// The erased ring has every trait. Where it is not in fact Euclidean, this answers for its ideals.
    fn ideals(&self) -> Option<&dyn Ideals<R>> {
        None
    }

    /// In Q\[x\], the numerator and the denominator of each coefficient.
    fn rational_coefficients(&self, f: &R::Element) -> Option<Vec<(Integer, Integer)>> {
        None
    }

    /// The way back, for polynomials that have `length` numerators each, all over one denominator.
    fn with_coefficients(
        &self,
        numerators: &[Integer],
        length: usize,
        denominator: &Integer,
    ) -> Option<Vec<R::Element>> {
        None
    }

    /// Whether `kernel` gives a Popov form and not a Hermite form.
    fn has_popov_kernels(&self) -> bool {
        false
    }

    /// Whether an element is prime, where that can be decided.
    fn is_prime(&self, a: &R::Element) -> Option<Result<bool>> {
        None
    }

    /// What [`FastPaths::factor`] gives, for a ring that needs its division to find it.
    fn factor_over_fractions(&self, f: &Poly<R>) -> Option<Result<Vec<Poly<R>>>> {
        None
    }

    /// The factors of a squarefree polynomial over the ring modulo a prime element, up to constants.
    fn factor_modulo(&self, f: &Poly<R>, prime: &R::Element) -> Option<Result<Vec<Poly<R>>>> {
        None
    }
}

/// Why a column of B is no combination of those of A.
pub struct Obstruction<E> {
    pub column: usize,
    /// With a modulus, a combination of the equations. Without one, the normal form of the column.
    pub vector: Vec<E>,
    pub modulus: Option<E>,
}

/// One X with `A X = B`, and columns that generate the kernel of A.
pub type System<R> = std::result::Result<[Matrix<R>; 2], Obstruction<<R as Ring>::Element>>;

/// How much of a [`System`] is to be found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Wanted {
    /// The kernel may be left empty, and any obstruction will do.
    Solution,
    All,
}

/// The methods of [`StronglyDiscrete`](crate::StronglyDiscrete) that a ring provides.
pub trait Ideals<R: Ring>: Send + Sync {
    fn express(&self, elements: &[R::Element], generators: &[R::Element]) -> Option<Vec<Vec<R::Element>>>;
    fn nilpotency_bound(&self) -> usize;
    fn simplify_ideal(&self, generators: &[R::Element]) -> Vec<R::Element>;
    fn is_plainly_nilpotent(&self, a: &R::Element) -> bool;
    fn system(&self, a: &Matrix<R>, b: &Matrix<R>, wanted: Wanted) -> Option<System<R>>;
}

pub struct NoFastPaths;

impl<R: Ring> FastPaths<R> for NoFastPaths {}
impl<R: Ring> EuclideanPaths<R> for NoFastPaths {}
