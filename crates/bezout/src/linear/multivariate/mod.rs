//! Determinants, echelon forms and characteristic polynomials of matrices of polynomials over Q or a prime field.
//!
//! The degrees of the entries bound the monomials that a minor can have. If those are few, values at as many points
//! determine it. If they are many, as with a letter for each entry, the minor is sparse and is expanded.

mod interpolation;
mod minors;

use crate::base::integer::Integer;
use crate::base::memory;
use crate::base::{FastPaths, Matrix, Poly, Polynomial, Ring, ScaledEchelon};
use crate::elimination::Pluq;
use crate::images::primes;
use crate::linear::algebraic::over_one_denominator;
use crate::rings::multivariate::terms::Monomial;
use crate::rings::{Integers, PrimeField};

/// A ring of polynomials in one or several variables.
pub trait Letters: Ring {
    type Base: Ring;

    /// With the number of variables.
    fn coefficient_ring(&self) -> (&Self::Base, usize);

    /// The terms.
    fn split<'a>(&self, f: &'a Self::Element) -> Vec<(Monomial, &'a <Self::Base as Ring>::Element)>;

    /// From distinct monomials with nonzero coefficients.
    fn join(&self, terms: Vec<(Monomial, <Self::Base as Ring>::Element)>) -> Self::Element;
}

/// A polynomial with integer coefficients, in any order.
type Terms = Vec<(Monomial, Integer)>;

/// A matrix of them. Over a prime field they are any integers with the right residues.
struct Lifted {
    shape: (usize, usize),
    variables: usize,
    entries: Vec<Terms>,
    field: Option<PrimeField>,
}

impl Lifted {
    /// With the denominators of each group of `height` rows cleared, and those denominators.
    fn new<R: Letters>(a: &Matrix<R>, height: usize) -> Option<(Self, Vec<Integer>)> {
        let (base, variables) = a.ring().coefficient_ring();
        let field = match base.fast_paths().is_rational() {
            true => None,
            false => Some(PrimeField::new(base.cardinality()?.to_u64()?).ok()?),
        };
        let (mut entries, mut scales) = (Vec::new(), Vec::new());
        for group in a.entries().chunks(height * a.cols()) {
            let group = Vec::from_iter(group.iter().map(|f| a.ring().split(f)));
            let fractions = group.iter().flatten().map(|term| base.to_rational(term.1)).collect::<Option<_>>()?;
            let (numerators, scale) = over_one_denominator(fractions);
            let mut numerators = numerators.into_iter();
            entries.extend(group.into_iter().map(|f| f.into_iter().map(|term| term.0).zip(&mut numerators).collect()));
            scales.push(scale);
        }
        (variables > 0).then_some((Self { shape: a.shape(), variables, entries, field }, scales))
    }

    /// A bound for every minor on a function of the exponents that is additive.
    fn degree_bound(&self, degree: impl Fn(&Monomial) -> i64) -> usize {
        let degrees =
            Vec::from_iter(self.entries.iter().map(|f| f.iter().map(|term| memory::size(degree(&term.0))).max()));
        let largest = |line: &mut dyn Iterator<Item = &Option<usize>>| line.flatten().max().copied().unwrap_or(0);
        let by_rows: usize = degrees.chunks(self.shape.1).map(|row| largest(&mut row.iter())).sum();
        by_rows.min((0..self.shape.1).map(|j| largest(&mut degrees[j..].iter().step_by(self.shape.1))).sum())
    }

    /// The bounds on the total degree, and on that in each variable.
    fn degree_bounds(&self) -> (usize, Vec<usize>) {
        (
            self.degree_bound(Monomial::degree),
            (0..self.variables).map(|k| self.degree_bound(|monomial| monomial.exponent(k))).collect(),
        )
    }

    /// Bounds on the entries where every variable has the absolute value 1, and so on the coefficients of their minors.
    fn norms(&self) -> Matrix<Integers> {
        let norms = self.entries.iter().map(|f| f.iter().map(|term| term.1.abs()).sum());
        Matrix::new(Integers, self.shape.0, self.shape.1, norms.collect())
    }
}

fn polynomial<R: Letters>(ring: &R, f: Terms, denominator: &Integer) -> R::Element {
    let base = ring.coefficient_ring().0;
    let below = base.integer(denominator);
    let coefficient = |n: &Integer| match base.is_one(&below) {
        true => base.integer(n),
        false => base.divide(&base.integer(n), &below).expect("it lies in the ring"),
    };
    let terms = f.into_iter().map(|(monomial, n)| (monomial, coefficient(&n)));
    ring.join(terms.filter(|term| !base.is_zero(&term.1)).collect())
}

pub fn determinant<R: Letters>(a: &Matrix<R>) -> Option<R::Element> {
    let (lifted, scales) = (a.rows() >= 3).then(|| Lifted::new(a, 1))??;
    let expands_first = minors::cost(&lifted) < interpolation::cost(&lifted);
    let expanded = || minors::determinant(&lifted);
    let found = expands_first.then(expanded).flatten().or_else(|| interpolation::determinant(&lifted));
    Some(polynomial(a.ring(), found.or_else(|| (!expands_first).then(expanded)?)?, &scales.into_iter().product()))
}

pub fn charpoly<R: Letters>(a: &Matrix<R>) -> Option<Poly<R>> {
    let (lifted, scales) = (a.rows() >= 5).then(|| Lifted::new(a, a.rows()))??;
    // Berkowitz's method takes some n products where an expansion takes one.
    let is_dense = interpolation::cost(&lifted) < minors::cost(&lifted) * a.rows() as f64;
    let found = is_dense.then(|| interpolation::charpoly(&lifted))??;
    let coefficient = |(k, f)| polynomial(a.ring(), f, &scales[0].pow(a.rows() - k));
    Some(Polynomial::new(a.ring(), found.into_iter().enumerate().map(coefficient).chain([a.ring().one()]).collect()))
}

/// The factors of the value at a seeded point. Their pivots show a nonzero minor.
fn profile(a: &Lifted, seed: u64) -> Option<Pluq<PrimeField>> {
    let (field, mut random) = (a.field.or(primes().nth(seed as usize))?, fastrand::Rng::with_seed(seed));
    let point = Vec::from_iter((0..a.variables).map(|_| random.u64(..field.modulus())));
    let term = |(monomial, c): &(Monomial, Integer)| {
        let powers = monomial.exponents().zip(&point).map(|(e, x)| field.pow(x, &e.into()));
        powers.fold(field.integer(c), |product, power| field.mul(&product, &power))
    };
    let values = a.entries.iter().map(|f| f.iter().map(term).fold(0, |sum, x| field.add(&sum, &x)));
    Some(Pluq::new(Matrix::new(field, a.shape.0, a.shape.1, values.collect())))
}

/// The rank, if the value at one point shows that it is as large as can be.
pub fn full_rank<R: Letters>(a: &Matrix<R>) -> Option<usize> {
    let side = a.rows().min(a.cols());
    (profile(&(side >= 3).then(|| Lifted::new(a, 1))??.0, 0)?.rank() == side).then_some(side)
}

/// By Cramer's rule on the rank profile at a point, where the minors are dense.
pub fn echelon<R: Letters>(a: &Matrix<R>) -> Option<ScaledEchelon<R>> {
    let (ring, lifted) = (a.ring(), (a.rows().min(a.cols()) >= 4).then(|| Lifted::new(a, 1))??.0);
    let by_profile = |pluq: Pluq<PrimeField>| {
        let (rows, pivots) = (pluq.pivot_rows(), pluq.pivot_cols());
        ScaledEchelon::from_profile(a, rows, pivots.clone(), |free| {
            let system = (rows.len() >= 4).then(|| Lifted::new(&a.pick(rows, pivots.iter().chain(free)), 1))??.0;
            let is_dense = interpolation::cost(&system) < minors::cost(&system) * a.cols() as f64;
            let found = is_dense.then(|| interpolation::cramer(&system))??;
            let mut found = Vec::from_iter(found.into_iter().map(|f| polynomial(ring, f, &Integer::ONE)));
            let minor = found.pop()?;
            Some((Matrix::new(ring.clone(), rows.len(), free.len(), found), minor))
        })
    };
    (0..2).find_map(|seed| by_profile(profile(&lifted, seed)?))
}
