//! Greatest common divisors in several variables.
//!
//! Putting random values for all variables but one, in a field, bounds the degree of the gcd in that one from above,
//! as long as a leading coefficient survives. Most gcds are settled there, as 1 or as one of the polynomials. Others are
//! interpolated by Brown's method, over Z from their images modulo primes. That is only a guess, and needs no more: a
//! common divisor that reaches the bound in every variable is the gcd.

mod brown;
#[cfg(test)]
mod tests;

use crate::base::memory;
use std::cmp::Ordering;

use brown::{Lexical, Points};

use crate::base::context::give_up;
use crate::base::counting::require_listed;
use crate::base::integer::Integer;
use crate::base::{Domain, EuclideanRing, FastPaths, Field, GcdDomain, Ring};
use crate::images::{Gathering, Image, Luck, max_bits, primes};
use crate::rings::multivariate::terms::{Monomial, Terms};
use crate::rings::{
    Fractions, Multivariate, MultivariatePolynomials, Polynomials, PrimeField, QuotientField, Rationals,
};
use crate::scalars::finite_fields::first_irreducible;

/// A smaller field is extended, so that random points are nearly always lucky.
const FIELD_BITS: usize = 12;

impl<R: EuclideanRing + Domain> GcdDomain for MultivariatePolynomials<R> {
    fn common_divisor(&self, a: &Terms<R>, b: &Terms<R>) -> Terms<R> {
        let base = self.0.base();
        let gcd = match [a, b].map(|f| f.0.len()) {
            [0, _] => b.clone(),
            [_, 0] => a.clone(),
            lengths => {
                let content = content(base, a.0.iter().chain(&b.0));
                let lowest = a.0.iter().chain(&b.0).fold(a.lead().clone(), |lowest, term| lowest.gcd(&term.0));
                let common = Multivariate(vec![(lowest, content)]);
                if lengths.contains(&1) {
                    common
                } else {
                    self.mul(&common, &self.primitive_gcd(&[a, b].map(|f| primitive(base, f))))
                }
            }
        };
        self.mul(&gcd, &self.canonical_unit(&gcd))
    }

    fn canonical_unit(&self, a: &Terms<R>) -> Terms<R> {
        a.0.first().map_or_else(|| self.one(), |term| self.0.term(None, self.0.base().normalizing_unit(&term.1)))
    }

    fn compare_cost(&self, a: &Terms<R>, b: &Terms<R>) -> Ordering {
        a.lead().degree().cmp(&b.lead().degree())
    }
}

fn content<'a, R: EuclideanRing>(base: &R, terms: impl Iterator<Item = &'a (Monomial, R::Element)>) -> R::Element {
    terms.fold(base.zero(), |gcd, term| if base.is_one(&gcd) { gcd } else { base.gcd(&gcd, &term.1) })
}

/// A nonzero polynomial over the gcd of its terms.
fn primitive<R: EuclideanRing>(base: &R, f: &Terms<R>) -> Terms<R> {
    let (content, lowest) =
        (content(base, f.0.iter()), f.0.iter().fold(f.lead().clone(), |lowest, term| lowest.gcd(&term.0)));
    Multivariate(f.0.iter().map(|(monomial, c)| (monomial.over(&lowest), base.div_rem(c, &content).0)).collect())
}

impl<R: EuclideanRing + Domain> MultivariatePolynomials<R> {
    /// Up to a unit, for primitive polynomials.
    fn primitive_gcd(&self, pair: &[Terms<R>; 2]) -> Terms<R> {
        let (base, fractions) = (self.0.base(), Fractions::new(self.0.base().clone()));
        if base.fast_paths().is_rational() {
            return self.modulo_primes(pair);
        }
        let embedded = pair.each_ref().map(|f| f.map(&fractions, |c| fractions.embed(c.clone())));
        let cleared = |f: Terms<Fractions<R>>| {
            let numerators = fractions.clear_denominators(&Vec::from_iter(f.0.iter().map(|term| term.1.clone()))).0;
            Multivariate(f.0.into_iter().map(|term| term.0).zip(numerators).collect())
        };
        match base.cardinality().filter(|size| size.bits() < FIELD_BITS) {
            None => self.over_field(pair, &fractions, &embedded, &cleared),
            Some(size) => {
                require_listed(base).unwrap_or_else(|error| give_up(error));
                let below = Polynomials::over(fractions.clone());
                let modulus = first_irreducible(&below, FIELD_BITS.div_ceil(size.bits() - 1));
                let field = QuotientField::of_normalized(below.clone(), modulus);
                let lifted = embedded.each_ref().map(|f| f.map(&field, |c| below.monomial(c.clone(), 0)));
                // A monic gcd has its coefficients in the field below.
                self.over_field(pair, &field, &lifted, &|f| cleared(f.map(&fractions, |c| below.coefficient(c, 0))))
            }
        }
    }

    /// From `images` of the pair in a field that contains the base, and the way back for a monic gcd.
    fn over_field<K: Field>(
        &self,
        pair: &[Terms<R>; 2],
        field: &K,
        images: &[Terms<K>; 2],
        back: &dyn Fn(Terms<K>) -> Terms<R>,
    ) -> Terms<R> {
        let attempt = |seed| {
            let mut points = Points::new(field, seed);
            let bounds = points.degree_bounds(images)?;
            self.if_plain(pair, &bounds)
                .or_else(|| self.if_proved(pair, &bounds, &back(terms(points.gcd(images, &bounds)?))))
        };
        (0..).find_map(attempt).expect("some points are lucky")
    }

    /// Over a subring of Q.
    fn modulo_primes(&self, pair: &[Terms<R>; 2]) -> Terms<R> {
        let base = self.0.base();
        let integral = pair.each_ref().map(|f| {
            let fractions =
                f.0.iter().filter_map(|term| base.to_rational(&term.1)).map(|(n, d)| Rationals.normalized(n, d));
            let numerators = Rationals.clear_denominators(&Vec::from_iter(fractions)).0;
            Multivariate(f.0.iter().map(|term| term.0.clone()).zip(numerators).collect())
        });
        // The gcd is scaled to a leading coefficient that its own divides, in the order of Brown's method.
        let [a, b] = integral.each_ref().map(|f| f.terms().max().map_or(Integer::ONE, |term| term.1.clone()));
        let scale = a.gcd(&b);
        // A prime that keeps every term keeps every degree.
        let reduce = |field: PrimeField| {
            let images = integral.each_ref().map(|f| f.map(&field, |c| field.integer(c)));
            images.iter().zip(&integral).all(|(image, f)| image.0.len() == f.0.len()).then_some(images)
        };
        let attempt = |(seed, field): (u64, PrimeField)| {
            let bounds = Points::new(&field, seed).degree_bounds(&reduce(field)?)?;
            if let Some(plain) = self.if_plain(pair, &bounds) {
                return Some(plain);
            }
            let image = |field: PrimeField| {
                let gcd = Points::new(&field, seed ^ field.modulus()).gcd(&reduce(field)?, &bounds)?;
                Some(Image::new(field, gcd.keys().flatten().copied().collect(), gcd.into_values()))
            };
            // By Gelfond's inequality no coefficient of a divisor is longer than this.
            let longest = integral.iter().flat_map(|f| &f.0).map(|term| term.1.bits()).max().unwrap_or(0);
            let degrees = memory::size(pair[0].lead().degree()).saturating_mul(bounds.len());
            let (mut images, most_primes) = (Gathering::new(Luck::Commonest), (2 * longest + 2 * degrees) / 20 + 4);
            (0..=most_primes.ilog2() + 1).find_map(|round| {
                images.take("polynomial gcd", 1 << round.saturating_sub(1), &image);
                let found = Some(images.best()).filter(|found| !found.fields.is_empty())?;
                let (coefficients, modulus) = found.recombine(&scale);
                (max_bits(&coefficients) + 4 < modulus.bits()).then_some(())?;
                let exponents = found.shape.chunks(bounds.len()).map(<[_]>::to_vec);
                self.if_proved(
                    pair,
                    &bounds,
                    &terms(exponents.zip(coefficients.iter().map(|c| base.integer(c))).collect()),
                )
            })
        };
        (0..).zip(primes()).find_map(attempt).expect("some prime is lucky")
    }

    /// The gcd, if the bounds show that it is 1 or one of the two.
    fn if_plain(&self, pair: &[Terms<R>; 2], bounds: &[usize]) -> Option<Terms<R>> {
        if bounds.iter().all(|&bound| bound == 0) {
            return Some(self.one());
        }
        pair.iter().find_map(|f| self.if_proved(pair, bounds, f))
    }

    /// The primitive part of the candidate, if that is the gcd.
    fn if_proved(&self, pair: &[Terms<R>; 2], bounds: &[usize], candidate: &Terms<R>) -> Option<Terms<R>> {
        let candidate = primitive(self.0.base(), Some(candidate).filter(|f| !self.is_zero(f))?);
        let divides = |f: &Terms<R>| *f == candidate || self.divide(f, &candidate).is_some();
        (brown::degrees(&candidate) == bounds && pair.iter().all(divides)).then_some(candidate)
    }
}

fn terms<E>(f: Lexical<E>) -> Multivariate<E> {
    Multivariate::sorted(
        f.into_iter().map(|(exponents, c)| (Monomial::new(exponents.into_iter().map(|e| e as i64)), c)),
    )
}
