//! Factoring in several variables.
//!
//! Contents and gcds with a derivative split a polynomial until it is primitive and separable in one variable. Most
//! determinants need no more. What is left goes to `lifting`, over an extension if the field has too few points.

use super::lifting::Lifting;
use super::small_characteristic;
use crate::base::context::checkpoint;
use crate::base::error::{Error, Result};
use crate::base::memory;
use crate::base::{Domain, EuclideanRing, GcdDomain, Poly, Polynomial, Ring};
use crate::rings::multivariate::terms::{Monomial, Terms};
use crate::rings::{AffineAlgebra, Fractions, Multivariate, MultivariatePolynomials, Polynomials, QuotientField};
use crate::scalars::finite_fields::first_irreducible;

impl<R: EuclideanRing + Domain> MultivariatePolynomials<R> {
    /// The irreducible factors of `f` that are not constants, each as its chosen associate, with their powers.
    /// Fails for zero, and where [`Polynomials::factor`] does over the fractions of the coefficients.
    ///
    /// ```
    /// use bezout::{Integers, MultivariatePolynomials, Ring};
    ///
    /// let ring = MultivariatePolynomials::new(Integers, &["x", "y"])?;
    /// let factors = ring.factor(&ring.parse("2x^3 - 2y^3")?)?;
    /// assert_eq!(factors, [(ring.parse("x - y")?, 1), (ring.parse("x^2 + x*y + y^2")?, 1)]);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[inline(never)]
    pub fn factor(&self, f: &Terms<R>) -> Result<Vec<(Terms<R>, usize)>> {
        if self.is_zero(f) {
            return Err(Error::Argument("the zero polynomial has no factorisation".into()));
        }
        let (mut factors, mut rest, mut pending) = (Vec::new(), f.clone(), vec![f.clone()]);
        while let Some(part) = pending.pop() {
            checkpoint("factoring", factors.len(), None);
            // What was found is gone from the rest, and need not be found again.
            let part = factors.iter().fold(self.primitive(&part), |part, (known, _)| self.removed(part, known).0);
            if part.lead().degree() == 0 {
                continue;
            }
            match self.split(&part)? {
                Split::Parts(parts) => pending.extend(parts),
                Split::Irreducible(found) => found.iter().map(|g| self.primitive(g)).for_each(|g| {
                    let power;
                    (rest, power) = self.removed(rest.clone(), &g);
                    factors.push((g, power));
                }),
            }
        }
        factors.sort_by_cached_key(|(g, _)| (g.lead().degree(), g.0.len(), self.format(g)));
        Ok(factors)
    }

    fn removed(&self, mut f: Terms<R>, factor: &Terms<R>) -> (Terms<R>, usize) {
        let mut power = 0;
        while let Some(quotient) = self.divide(&f, factor) {
            (f, power) = (quotient, power + 1);
        }
        (f, power)
    }

    /// Without a constant factor.
    fn primitive(&self, f: &Terms<R>) -> Terms<R> {
        let base = self.0.base();
        let content = f.0.iter().fold(base.zero(), |gcd, (_, c)| base.gcd(&gcd, c));
        let f = f.map(base, |c| base.divide(c, &content).expect("the content divides it"));
        self.mul(&f, &self.canonical_unit(&f))
    }

    /// The coefficients of the powers of one variable.
    pub(crate) fn coefficients_in(&self, f: &Terms<R>, variable: usize) -> Vec<Terms<R>> {
        let degree = f.0.iter().map(|term| term.0.exponent(variable)).max().unwrap_or(0);
        let mut coefficients = vec![Multivariate(Vec::new()); memory::size(degree) + 1];
        for (monomial, c) in &f.0 {
            let power = monomial.exponent(variable);
            let rest =
                monomial.over(&Monomial::of_powers(self.0.variables.len(), power, [(variable, power)].into_iter()));
            coefficients[power as usize].0.push((rest, c.clone()));
        }
        coefficients
    }

    /// The gcd of those coefficients.
    pub(super) fn content_in(&self, f: &Terms<R>, variable: usize) -> Terms<R> {
        let mut coefficients = self.coefficients_in(f, variable);
        coefficients.sort_by_key(|c| c.0.len());
        let join = |gcd: Terms<R>, c| if self.is_unit(&gcd) { gcd } else { self.common_divisor(&gcd, c) };
        coefficients.iter().fold(self.zero(), join)
    }

    fn derivative(&self, f: &Terms<R>, variable: usize) -> Terms<R> {
        let (base, step) = (self.0.base(), Monomial::of_powers(self.0.variables.len(), 1, [(variable, 1)].into_iter()));
        let terms = f.0.iter().map(|(m, c)| (m, base.mul(c, &base.integer(&m.exponent(variable).into()))));
        Multivariate::sorted(terms.filter(|term| !base.is_zero(&term.1)).map(|(m, c)| (m.over(&step), c)))
    }

    fn split(&self, f: &Terms<R>) -> Result<Split<Terms<R>>> {
        let degree = |variable| f.0.iter().map(|term| term.0.exponent(variable)).max().unwrap_or(0);
        let mut variables = Vec::from_iter((0..self.0.variables.len()).filter(|&variable| degree(variable) > 0));
        variables.sort_by_key(|&variable| degree(variable));
        let by = |divisor: Terms<R>| {
            let quotient = self.divide(f, &divisor).expect("it is a divisor");
            Ok(Split::Parts(vec![divisor, quotient]))
        };
        for &variable in &variables {
            match self.content_in(f, variable) {
                content if content.lead().degree() > 0 => return by(content),
                _ if degree(variable) == 1 => return Ok(Split::Irreducible(vec![f.clone()])),
                _ => {}
            }
        }
        let mut derivatives = variables.iter().map(|&variable| (variable, self.derivative(f, variable)));
        let Some((variable, derivative)) = derivatives.find(|found| !self.is_zero(&found.1)) else {
            return self.root(f).map(|root| Split::Parts(vec![root]));
        };
        match self.common_divisor(f, &derivative) {
            repeated if repeated.lead().degree() > 0 => by(repeated),
            _ => self.lifted(f, variable).map(Split::Irreducible),
        }
    }

    /// The p-th root of a polynomial in the p-th powers of its variables.
    fn root(&self, f: &Terms<R>) -> Result<Terms<R>> {
        let (base, p) = (self.0.base(), small_characteristic(self) as i64);
        let refusal = || Error::Ring(format!("over {base}, a polynomial in powers of exponent {p} is not factored"));
        let exponent = base.cardinality().ok_or_else(refusal)? / p;
        let terms = f.0.iter().map(|(m, c)| (Monomial::new(m.exponents().map(|e| e / p)), base.pow(c, &exponent)));
        Ok(Multivariate::sorted(terms))
    }

    fn lifted(&self, f: &Terms<R>, variable: usize) -> Result<Vec<Terms<R>>> {
        let field = Fractions::new(self.0.base().clone());
        let direct = Lifting {
            ring: self,
            variable,
            line: Polynomials::over(field.clone()),
            embed: &|c| field.embed(c.clone()),
            descend: &|list| Some(field.clear_denominators(list).0),
        };
        if let Some(factors) = direct.factor(f)? {
            return Ok(factors);
        }
        for degree in 2.. {
            let extension = QuotientField::of_normalized(direct.line.clone(), first_irreducible(&direct.line, degree));
            let constant = |c: &Poly<Fractions<R>>| (c.len() < 2).then(|| direct.line.coefficient(c, 0));
            let wider = Lifting {
                ring: self,
                variable,
                line: Polynomials::over(extension),
                embed: &|c| direct.line.monomial(field.embed(c.clone()), 0),
                descend: &|list| (direct.descend)(&list.iter().map(constant).collect::<Option<Vec<_>>>()?),
            };
            if let Some(factors) = wider.factor(f)? {
                return Ok(factors);
            }
        }
        unreachable!("a large field has a point at which the roots stay apart")
    }

    /// The ring with a new first variable, and `f` in it.
    pub(crate) fn flattened(&self, f: &Poly<Self>) -> (Self, Terms<R>) {
        let ring = Self(AffineAlgebra::free(self.0.base().clone(), [&["x".into()], &*self.0.variables].concat()));
        let terms = (0..).zip(f.coefficients()).flat_map(|(power, c)| c.0.iter().map(move |term| (power, term)));
        let terms = terms.map(|(power, (m, c))| (Monomial::new([power].into_iter().chain(m.exponents())), c.clone()));
        (ring, Multivariate::sorted(terms))
    }

    /// The way back from that ring.
    pub(crate) fn nested(&self, wider: &Self, f: &Terms<R>) -> Poly<Self> {
        let lowered = |c: Terms<R>| c.0.into_iter().map(|(m, c)| (Monomial::new(m.exponents().skip(1)), c)).collect();
        Polynomial::new(self, wider.coefficients_in(f, 0).into_iter().map(lowered).map(Multivariate).collect())
    }

    /// The distinct factors of a polynomial over the fractions of this ring.
    pub(crate) fn factor_in_one_more(&self, f: &Poly<Self>) -> Result<Vec<Poly<Self>>> {
        let (wider, flat) = self.flattened(f);
        Ok(wider.factor(&flat)?.iter().map(|(g, _)| self.nested(&wider, g)).filter(|g| g.len() > 1).collect())
    }

    /// In a ring with one variable, the element with these coefficients.
    pub(crate) fn spread(&self, f: &Poly<R>) -> Terms<R> {
        let terms = (0..).zip(f.coefficients()).filter(|term| !self.0.base().is_zero(term.1));
        Multivariate::sorted(terms.map(|(power, c)| (Monomial::new([power].into_iter()), c.clone())))
    }

    /// The way back.
    pub(crate) fn gathered(&self, f: &Terms<R>) -> Poly<R> {
        let constant = |c: Terms<R>| c.0.into_iter().next().map_or_else(|| self.0.base().zero(), |term| term.1);
        Polynomial::new(self.0.base(), self.coefficients_in(f, 0).into_iter().map(constant).collect())
    }
}

enum Split<T> {
    /// Smaller polynomials that have the same factors between them.
    Parts(Vec<T>),
    Irreducible(Vec<T>),
}
