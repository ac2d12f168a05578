//! Polynomials in several variables, as lists of terms in degree reverse lexicographic order.

use crate::base::memory;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

pub use super::monomial::Monomial;
use crate::base::context::checkpoint;
use crate::base::{EuclideanRing, Ring};

/// A polynomial in several variables, with coefficients of type `E`. Its arithmetic is in
/// [`AffineAlgebra`](crate::AffineAlgebra).
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Multivariate<E>(pub(crate) Vec<(Monomial, E)>);

impl<E> Multivariate<E> {
    /// The exponents and the nonzero coefficient of each term, descending in degree reverse lexicographic order.
    pub fn terms(&self) -> impl Iterator<Item = (Vec<usize>, &E)> {
        self.0.iter().map(|(monomial, c)| (monomial.exponents().map(memory::size).collect(), c))
    }

    /// The leading monomial of a polynomial that is not zero.
    pub(crate) fn lead(&self) -> &Monomial {
        &self.0[0].0
    }

    /// Its coefficient.
    pub(crate) fn leading(&self) -> &E {
        &self.0[0].1
    }

    /// From terms with distinct monomials and nonzero coefficients, in any order.
    pub(crate) fn sorted(terms: impl Iterator<Item = (Monomial, E)>) -> Self {
        let mut terms = Vec::from_iter(terms);
        terms.sort_unstable_by(|a, b| b.0.cmp(&a.0));
        Self(terms)
    }

    /// The polynomial over `target` whose coefficients are the images of these.
    pub(crate) fn map<S: Ring>(&self, target: &S, mut image: impl FnMut(&E) -> S::Element) -> Terms<S> {
        Multivariate(
            self.0.iter().map(|(m, c)| (m.clone(), image(c))).filter(|term| !target.is_zero(&term.1)).collect(),
        )
    }
}

pub type Terms<R> = Multivariate<<R as Ring>::Element>;

/// A sum in progress. Like terms meet in a table, so a heap orders each monomial once and not once for each product.
pub struct Sum<'a, R: EuclideanRing> {
    ring: &'a R,
    coefficients: FxHashMap<Monomial, R::Element>,
    monomials: BinaryHeap<Monomial>,
}

impl<'a, R: EuclideanRing> Sum<'a, R> {
    /// The terms must have distinct monomials.
    pub fn of(ring: &'a R, start: &[(Monomial, R::Element)]) -> Self {
        let monomials = start.iter().map(|term| term.0.clone()).collect();
        Self { ring, coefficients: start.iter().cloned().collect(), monomials }
    }

    /// Adds `factor * shift * terms`.
    pub fn add_multiple(&mut self, terms: &[(Monomial, R::Element)], shift: &Monomial, factor: &R::Element) {
        for (monomial, c) in terms {
            match self.coefficients.entry(monomial.times(shift)) {
                Entry::Occupied(sum) => self.ring.add_product(sum.into_mut(), c, factor),
                Entry::Vacant(slot) => {
                    self.monomials.push(slot.key().clone());
                    slot.insert(self.ring.mul(c, factor));
                }
            }
        }
    }

    /// Takes out the greatest term, whose coefficient may be zero.
    fn pop(&mut self) -> Option<(Monomial, R::Element)> {
        self.coefficients.remove_entry(&self.monomials.pop()?)
    }

    pub fn add_product(&mut self, a: &Terms<R>, b: &Terms<R>) {
        for (k, (shift, factor)) in a.0.iter().enumerate() {
            if b.0.len() > 256 {
                checkpoint("multiplying polynomials", k, a.0.len());
            }
            self.add_multiple(&b.0, shift, factor);
        }
    }

    /// The remainder by divisors with normalised leading coefficients. By a strong Gröbner basis it is unique.
    pub fn modulo(mut self, divisors: &[Terms<R>]) -> Terms<R> {
        let (ring, mut rest, mut steps) = (self.ring, Vec::new(), 0usize);
        if divisors.is_empty() {
            return Multivariate::sorted(self.coefficients.into_iter().filter(|term| !ring.is_zero(&term.1)));
        }
        while let Some((monomial, mut c)) = self.pop() {
            if let Some(k) = (!ring.is_zero(&c)).then(|| best_divisor(ring, divisors, &monomial)).flatten() {
                steps += 1;
                if steps.is_multiple_of(64) {
                    checkpoint("reducing a polynomial", steps, None);
                }
                if let Some(factor) = cancel(ring, &mut c, divisors[k].leading()) {
                    self.add_multiple(&divisors[k].0[1..], &monomial.over(divisors[k].lead()), &factor);
                }
            }
            rest.extend((!ring.is_zero(&c)).then_some((monomial, c)));
        }
        Multivariate(rest)
    }

    /// The quotient by a nonzero divisor over a domain, if it is exact. It stops at the first term that shows otherwise.
    pub fn divide(mut self, divisor: &Terms<R>) -> Option<Terms<R>> {
        let (ring, mut quotient) = (self.ring, Vec::new());
        while let Some((monomial, c)) = self.pop() {
            if !ring.is_zero(&c) {
                let shift = divisor.lead().divides(&monomial).then(|| monomial.over(divisor.lead()))?;
                let factor = ring.divide(&c, divisor.leading())?;
                self.add_multiple(&divisor.0[1..], &shift, &ring.neg(&factor));
                quotient.push((shift, factor));
                if quotient.len().is_multiple_of(256) {
                    checkpoint("dividing polynomials", quotient.len(), None);
                }
            }
        }
        Some(Multivariate(quotient))
    }
}

/// Leaves the remainder of `c`, and gives the multiple of the divisor that this has added, unless that is none.
pub fn cancel<R: EuclideanRing>(ring: &R, c: &mut R::Element, divisor: &R::Element) -> Option<R::Element> {
    let (quotient, rest) = if ring.is_one(divisor) { (c.clone(), ring.zero()) } else { ring.div_rem(c, divisor) };
    *c = rest;
    (!ring.is_zero(&quotient)).then(|| ring.neg(&quotient))
}

/// Among those whose leading monomial divides this one, the first with the smallest leading coefficient.
pub fn best_divisor<R: EuclideanRing>(ring: &R, divisors: &[Terms<R>], monomial: &Monomial) -> Option<usize> {
    let mut best: Option<usize> = None;
    for (k, divisor) in divisors.iter().enumerate().filter(|(_, divisor)| divisor.lead().divides(monomial)) {
        if ring.is_one(divisor.leading()) {
            return Some(k);
        }
        if best.is_none_or(|best| ring.compare_size(divisor.leading(), divisors[best].leading()).is_lt()) {
            best = Some(k);
        }
    }
    best
}
