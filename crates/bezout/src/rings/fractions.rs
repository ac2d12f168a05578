//! The field of fractions of a domain with gcds.

use std::fmt;

use super::integers::Integers;
use crate::base::error::Error;
use crate::base::integer::Integer;
use crate::base::{Domain, EuclideanRing, FastPaths, Field, GcdDomain, Ring, euclidean_field, is_sum};

/// A fraction in lowest terms, with a normalised denominator.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Fraction<E> {
    numerator: E,
    denominator: E,
}

impl<E> Fraction<E> {
    /// The numerator.
    pub fn numerator(&self) -> &E {
        &self.numerator
    }

    /// The denominator: positive over Z, monic over K\[x\].
    pub fn denominator(&self) -> &E {
        &self.denominator
    }
}

impl<T: Into<Integer>> From<T> for Fraction<Integer> {
    fn from(n: T) -> Self {
        Rationals.embed(n.into())
    }
}

impl TryFrom<Fraction<Integer>> for Integer {
    type Error = Error;

    fn try_from(a: Fraction<Integer>) -> Result<Self, Error> {
        if a.denominator.is_one() { Ok(a.numerator) } else { Err(Error::out_of_range::<Self>(&a.to_string())) }
    }
}

impl fmt::Display for Fraction<Integer> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&Rationals.format(self))
    }
}

/// The fractions of a domain with gcds: Q from Z, and rational functions from polynomials.
///
/// ```
/// use bezout::{Fractions, Polynomials, Rationals, Ring};
///
/// let ring = Fractions::new(Polynomials::new(Rationals, "s")?);
/// assert_eq!(ring.format(&ring.parse("(2s + 2)/(2s^3 + 2s^2 + 4s + 4)")?), "1/(s^2 + 2)");
/// # Ok::<(), bezout::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fractions<R>(R);

/// The field Q.
pub type Rationals = Fractions<Integers>;

/// The field Q, as a value.
#[expect(non_upper_case_globals, reason = "it reads like the unit struct `Integers`")]
pub const Rationals: Rationals = Fractions(Integers);

impl<R: GcdDomain> Fractions<R> {
    /// The fractions of `base`.
    pub fn new(base: R) -> Self {
        Self(base)
    }

    /// The domain of the numerators.
    pub fn base(&self) -> &R {
        &self.0
    }

    /// `a / 1`.
    pub fn embed(&self, a: R::Element) -> Fraction<R::Element> {
        Fraction { numerator: a, denominator: self.0.one() }
    }

    /// `numerator / denominator`, unless the denominator is zero.
    pub fn fraction(&self, numerator: &R::Element, denominator: &R::Element) -> Option<Fraction<R::Element>> {
        (!self.0.is_zero(denominator)).then(|| self.ratio(numerator, denominator))
    }

    /// The same for a denominator that is known not to be zero.
    pub(crate) fn ratio(&self, numerator: &R::Element, denominator: &R::Element) -> Fraction<R::Element> {
        let (numerator, denominator) = self.cancel(numerator, denominator);
        self.normalized(numerator, denominator)
    }

    pub(crate) fn normalized(&self, numerator: R::Element, denominator: R::Element) -> Fraction<R::Element> {
        let unit = self.0.canonical_unit(&denominator);
        if self.0.is_one(&unit) {
            return Fraction { numerator, denominator };
        }
        Fraction { numerator: self.0.mul(&numerator, &unit), denominator: self.0.mul(&denominator, &unit) }
    }

    fn cancel(&self, a: &R::Element, b: &R::Element) -> (R::Element, R::Element) {
        let common = if self.0.is_one(b) { self.0.one() } else { self.0.common_divisor(a, b) };
        (self.without(a, &common), self.without(b, &common))
    }

    /// The quotient by a divisor.
    pub(crate) fn without(&self, a: &R::Element, divisor: &R::Element) -> R::Element {
        if self.0.is_one(divisor) { a.clone() } else { self.0.divide(a, divisor).expect("it is a divisor") }
    }

    /// The least common multiple of two normalised denominators.
    pub(crate) fn common_multiple(&self, a: &R::Element, b: &R::Element) -> R::Element {
        let multiple = self.0.mul(a, &self.without(b, &self.0.common_divisor(a, b)));
        self.0.mul(&multiple, &self.0.canonical_unit(&multiple))
    }

    /// The numerators of `fractions` over their least common denominator, and that denominator.
    pub(crate) fn clear_denominators(&self, fractions: &[Fraction<R::Element>]) -> (Vec<R::Element>, R::Element) {
        let mut numerators = Vec::with_capacity(fractions.len());
        let common = self.push_numerators(fractions.iter(), &mut numerators);
        (numerators, common)
    }

    /// Appends the numerators over the least common denominator, and gives that.
    pub(crate) fn push_numerators<'a>(
        &self,
        fractions: impl Iterator<Item = &'a Fraction<R::Element>> + Clone,
        numerators: &mut Vec<R::Element>,
    ) -> R::Element {
        let base = &self.0;
        let mut common = base.one();
        for Fraction { denominator, .. } in fractions.clone() {
            if !base.is_one(denominator) && *denominator != common && base.divide(&common, denominator).is_none() {
                common = self.common_multiple(&common, denominator);
            }
        }
        let scaled = |a: &Fraction<R::Element>| match a.denominator == common || base.is_zero(&a.numerator) {
            true => a.numerator.clone(),
            false if base.is_one(&a.numerator) => self.without(&common, &a.denominator),
            false => base.mul(&a.numerator, &self.without(&common, &a.denominator)),
        };
        numerators.extend(fractions.map(scaled));
        common
    }

    /// Each numerator over one nonzero denominator, in lowest terms.
    #[inline(never)]
    pub(crate) fn ratios(&self, numerators: &[R::Element], denominator: &R::Element) -> Vec<Fraction<R::Element>> {
        /// Numerators that share one gcd with the denominator.
        const BATCH: usize = 64;
        let base = &self.0;
        if base.is_one(denominator) {
            return numerators.iter().map(|a| self.embed(a.clone())).collect();
        }
        if numerators.len() <= 4 {
            return numerators.iter().map(|a| self.ratio(a, denominator)).collect();
        }
        let batches = crate::base::parallel::map("reducing fractions", numerators.len().div_ceil(BATCH), |batch| {
            let numerators = &numerators[batch * BATCH..numerators.len().min((batch + 1) * BATCH)];
            let content = numerators
                .iter()
                .fold(denominator.clone(), |gcd, a| if base.is_one(&gcd) { gcd } else { base.common_divisor(&gcd, a) });
            let (numerators, denominator) = (
                &Vec::from_iter(numerators.iter().map(|a| self.without(a, &content))),
                &self.without(denominator, &content),
            );
            let shared =
                base.fast_paths().shared_divisor(numerators, denominator).unwrap_or_else(|| denominator.clone());
            let reduce = |a: &R::Element| {
                if base.is_zero(a) {
                    return self.zero();
                }
                let common = if base.is_one(&shared) { base.one() } else { base.common_divisor(a, &shared) };
                self.normalized(self.without(a, &common), self.without(denominator, &common))
            };
            numerators.iter().map(reduce).collect::<Vec<_>>()
        });
        batches.into_iter().flatten().collect()
    }
}

impl<R: Ring> fmt::Display for Fractions<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let base = self.0.to_string();
        match base.strip_suffix(']').and_then(|name| name.rsplit_once('[')) {
            Some((field, variable)) if field != "Z" => write!(f, "{field}({variable})"),
            Some((_, variables)) if variables != "i" => write!(f, "Q({variables})"),
            _ if base == "Z" => f.write_str("Q"),
            _ => write!(f, "Frac({base})"),
        }
    }
}

impl<R: GcdDomain> Ring for Fractions<R> {
    type Element = Fraction<R::Element>;

    fn integer(&self, n: &Integer) -> Self::Element {
        self.embed(self.0.integer(n))
    }

    #[inline(never)]
    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let base = &self.0;
        if self.is_zero(a) || self.is_zero(b) {
            return if self.is_zero(a) { b.clone() } else { a.clone() };
        }
        if a.denominator == b.denominator {
            return self.ratio(&base.add(&a.numerator, &b.numerator), &a.denominator);
        }
        // Only the common part of the denominators can cancel.
        let common = base.common_divisor(&a.denominator, &b.denominator);
        let (a_rest, b_rest) = (self.without(&a.denominator, &common), self.without(&b.denominator, &common));
        let mut sum = base.mul(&a.numerator, &b_rest);
        base.add_product(&mut sum, &b.numerator, &a_rest);
        let (sum, common) = self.cancel(&sum, &common);
        self.normalized(sum, base.mul(&base.mul(&a_rest, &b_rest), &common))
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        Fraction { numerator: self.0.neg(&a.numerator), denominator: a.denominator.clone() }
    }

    #[inline(never)]
    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        if self.is_zero(a) || self.is_zero(b) {
            return self.zero();
        }
        let (a_top, b_bottom) = self.cancel(&a.numerator, &b.denominator);
        let (b_top, a_bottom) = self.cancel(&b.numerator, &a.denominator);
        self.normalized(self.0.mul(&a_top, &b_top), self.0.mul(&a_bottom, &b_bottom))
    }

    fn inverse(&self, a: &Self::Element) -> Option<Self::Element> {
        (!self.is_zero(a)).then(|| self.normalized(a.denominator.clone(), a.numerator.clone()))
    }

    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element> {
        if self.is_zero(a) { Some(a.clone()) } else { self.inverse(b).map(|inverse| self.mul(a, &inverse)) }
    }

    fn format(&self, a: &Self::Element) -> String {
        let top = self.0.format(&a.numerator);
        if self.0.is_one(&a.denominator) {
            return top;
        }
        let bracket = |text: String, marks: &[char]| {
            if is_sum(&text) || text.contains(marks) { format!("({text})") } else { text }
        };
        format!("{}/{}", bracket(top, &['/']), bracket(self.0.format(&a.denominator), &['/', '*']))
    }

    fn variable(&self, name: &str) -> Option<Self::Element> {
        let outer = || self.0.fraction_named(name).and_then(|[n, d]| self.fraction(&n, &d));
        self.0.variable(name).map(|x| self.embed(x)).or_else(outer)
    }

    fn literal(&self, n: &Integer) -> Option<Self::Element> {
        self.0.literal(n).map(|a| self.embed(a))
    }

    fn nth_element(&self, index: &Integer) -> Self::Element {
        self.embed(self.0.nth_element(index))
    }

    fn is_field(&self) -> bool {
        true
    }

    fn cardinality(&self) -> Option<Integer> {
        self.0.cardinality()
    }

    fn conjugate(&self, a: &Self::Element) -> Self::Element {
        self.normalized(self.0.conjugate(&a.numerator), self.0.conjugate(&a.denominator))
    }

    fn to_rational(&self, a: &Self::Element) -> Option<(Integer, Integer)> {
        let ((n, n_below), (d, d_below)) = (self.0.to_rational(&a.numerator)?, self.0.to_rational(&a.denominator)?);
        if n_below.is_one() && d_below.is_one() {
            return Some((n, d));
        }
        Rationals.fraction(&(n * d_below), &(d * n_below)).map(|value| (value.numerator, value.denominator))
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        self.0.is_zero(&a.numerator)
    }

    fn fast_paths(&self) -> &impl FastPaths<Self> {
        self
    }
}

impl<R: GcdDomain> EuclideanRing for Fractions<R> {
    euclidean_field!();
}

impl<R: GcdDomain> Domain for Fractions<R> {}
impl<R: GcdDomain> Field for Fractions<R> {}
