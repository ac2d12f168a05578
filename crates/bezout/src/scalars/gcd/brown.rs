//! Brown's dense interpolation of a gcd over a large field, one variable after another.
//!
//! The gcds at values of the last variable are known only up to a factor, which is fixed by giving them the gcd of
//! the leading coefficients as their own. The cost is about the product of the degrees in gcds in one variable.

use crate::base::memory;
use std::collections::BTreeMap;

use crate::base::context::checkpoint;
use crate::base::{EuclideanRing, Field, Poly, Ring};
use crate::rings::multivariate::terms::Terms;
use crate::rings::{Multivariate, Polynomials};

/// A polynomial by its exponents, so that the last entry leads in lexicographic order.
pub type Lexical<E> = BTreeMap<Vec<usize>, E>;

/// The degree in each variable of a nonzero polynomial.
pub fn degrees<E>(f: &Multivariate<E>) -> Vec<usize> {
    f.0.iter().fold(f.lead().clone(), |highest, term| highest.lcm(&term.0)).exponents().map(memory::size).collect()
}

/// A source of random points.
pub struct Points<K> {
    ring: Polynomials<K>,
    random: fastrand::Rng,
    range: u64,
}

impl<K: Field> Points<K> {
    pub fn new(field: &K, seed: u64) -> Self {
        // In an infinite field short points keep the values short.
        let range = field
            .cardinality()
            .map_or(seed.saturating_add(1).saturating_mul(1 << 10), |size| size.to_u64().unwrap_or(u64::MAX));
        Self { ring: Polynomials::over(field.clone()), random: fastrand::Rng::with_seed(seed), range }
    }

    fn next(&mut self) -> K::Element {
        self.ring.base().nth_element(&self.random.u64(1..self.range).into())
    }

    /// At least the degree of the gcd in each variable, unless the point was plainly unlucky.
    pub fn degree_bounds(&mut self, pair: &[Terms<K>; 2]) -> Option<Vec<usize>> {
        let [first, second] = pair.each_ref().map(degrees);
        let point = Vec::from_iter(first.iter().map(|_| self.next()));
        let (ring, field) = (&self.ring, self.ring.base());
        // With x for x times its value, each term keeps its value at the point as its coefficient.
        let values = pair.each_ref().map(|f| {
            let value = |(exponents, c): (Vec<usize>, &K::Element)| {
                let powers = point.iter().zip(&exponents).filter(|power| *power.1 > 0);
                let value = powers.fold(c.clone(), |value, (x, &e)| field.mul(&value, &field.pow(x, &e.into())));
                (exponents, value)
            };
            Vec::from_iter(f.terms().map(value))
        });
        let bound = |k: usize| {
            if first[k].min(second[k]) == 0 {
                return Some(0);
            }
            let [a, b] = [(&values[0], first[k]), (&values[1], second[k])].map(|(terms, degree)| {
                let mut sums = vec![field.zero(); degree + 1];
                terms.iter().for_each(|(exponents, value)| sums[exponents[k]] = field.add(&sums[exponents[k]], value));
                ring.polynomial(sums)
            });
            (a.degree() == Some(first[k]) || b.degree() == Some(second[k])).then(|| ring.gcd(&a, &b).degree())?
        };
        (0..point.len()).map(bound).collect()
    }

    /// Most likely the monic gcd, if it has these degrees.
    pub fn gcd(&mut self, pair: &[Terms<K>; 2], bounds: &[usize]) -> Option<Lexical<K::Element>> {
        let pair = pair.each_ref().map(|f| f.terms().map(|(exponents, c)| (exponents, c.clone())).collect());
        let (gcd, field) = (self.interpolate(pair, bounds)?, self.ring.base());
        let unit = field.inverse(gcd.last_key_value()?.1)?;
        Some(gcd.into_iter().map(|(exponents, c)| (exponents, field.mul(&c, &unit))).collect())
    }

    /// The same up to a constant.
    fn interpolate(&mut self, pair: [Lexical<K::Element>; 2], bounds: &[usize]) -> Option<Lexical<K::Element>> {
        let (ring, field) = (&self.ring.clone(), &self.ring.base().clone());
        let Some((&bound, inner_bounds)) = bounds.split_last() else { return Some([(Vec::new(), field.one())].into()) };
        checkpoint("polynomial gcd", 0, None);
        let [a, b] = pair.map(|f| in_last_variable(ring, f));
        let at = |f: &Lexical<Poly<K>>, x: &K::Element| -> Lexical<K::Element> {
            f.iter()
                .map(|(exponents, c)| (exponents.clone(), c.evaluate(field, x)))
                .filter(|term| !field.is_zero(&term.1))
                .collect()
        };
        if bound == 0 {
            let x = self.next();
            let gcd = self.interpolate([at(&a, &x), at(&b, &x)], inner_bounds)?;
            return Some(flattened(ring, gcd.into_iter().map(|(exponents, c)| (exponents, ring.monomial(c, 0)))));
        }
        let content = common_content(ring, a.values().chain(b.values()));
        let (mut sum, mut vanishing) = (Lexical::<Poly<K>>::new(), ring.one());
        if inner_bounds.iter().all(|&inner| inner == 0) {
            return Some(flattened(ring, [(inner_bounds.to_vec(), content)].into_iter()));
        }
        let leading = ring.gcd(a.last_key_value()?.1, b.last_key_value()?.1);
        while vanishing.len() <= bound + leading.len() {
            let x = self.next();
            let (scale, weight) = (leading.evaluate(field, &x), field.inverse(&vanishing.evaluate(field, &x)));
            let Some(weight) = weight.filter(|_| !field.is_zero(&scale)) else {
                // Points run out only in a field that is too small for the degree.
                if self.random.u8(..16) == 0 { return None } else { continue }
            };
            let image = self.interpolate([at(&a, &x), at(&b, &x)], inner_bounds)?;
            let (scale, mut has_changed) = (field.divide(&scale, image.last_key_value()?.1)?, false);
            for exponents in image.keys() {
                sum.entry(exponents.clone()).or_insert_with(|| ring.zero());
            }
            // Newton's form: the correction vanishes at the earlier points.
            for (exponents, f) in &mut sum {
                let value = image.get(exponents).map_or_else(|| field.zero(), |c| field.mul(c, &scale));
                let error = field.sub(&value, &f.evaluate(field, &x));
                has_changed |= !field.is_zero(&error);
                ring.add_shifted(f, &vanishing, &field.mul(&error, &weight), 0);
            }
            if !has_changed {
                break;
            }
            vanishing = ring.mul(&vanishing, &ring.polynomial(vec![field.neg(&x), field.one()]));
        }
        let excess = common_content(ring, sum.values());
        Some(flattened(
            ring,
            sum.into_iter().map(|(exponents, f)| (exponents, ring.mul(&ring.div_rem(&f, &excess).0, &content))),
        ))
    }
}

fn common_content<'a, K: Field>(ring: &Polynomials<K>, list: impl Iterator<Item = &'a Poly<K>>) -> Poly<K> {
    list.fold(ring.zero(), |gcd, f| if gcd.len() == 1 { gcd } else { ring.gcd(&gcd, f) })
}

/// The same polynomial, with coefficients that are polynomials in its last variable.
fn in_last_variable<K: Field>(ring: &Polynomials<K>, f: Lexical<K::Element>) -> Lexical<Poly<K>> {
    let (mut grouped, one) = (Lexical::new(), ring.one());
    for (mut exponents, c) in f {
        let power = exponents.pop().unwrap_or(0);
        ring.add_shifted(grouped.entry(exponents).or_insert_with(|| ring.zero()), &one, &c, power);
    }
    grouped
}

/// The way back.
fn flattened<K: Field>(
    ring: &Polynomials<K>,
    grouped: impl Iterator<Item = (Vec<usize>, Poly<K>)>,
) -> Lexical<K::Element> {
    let mut f = Lexical::new();
    for (exponents, coefficient) in grouped {
        let terms =
            coefficient.into_coefficients().into_iter().enumerate().filter(|term| !ring.base().is_zero(&term.1));
        f.extend(terms.map(|(power, c)| ([&exponents[..], &[power]].concat(), c)));
    }
    f
}
