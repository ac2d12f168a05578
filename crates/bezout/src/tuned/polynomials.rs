//! The tuned methods of polynomial rings.

use crate::base::memory;
use crate::rings::multivariate::terms::Monomial;
use crate::rings::{AffineAlgebra, MultivariatePolynomials};
use bezout_kernels::{Update, View, ViewMut};

use crate::base::error::{Error, Result};
use crate::base::integer::Integer;
use crate::base::{EuclideanPaths, FastPaths, Field, HermiteParts, Matrix, Poly, Ring, ScaledEchelon, SmithParts};
use crate::forms::hermite::{Hermite, parts_from_form, projection};
use crate::forms::smith::alternating::by_hermite_forms;
use crate::forms::smith::local_ranks;
use crate::images::primes;
use crate::linear::polynomial::kronecker::Substituted;
use crate::linear::polynomial::{
    bits, by_primes, cosets, determinant, evaluation, is_finite_field, is_rational, kernel, product,
};
use crate::linear::{algebraic, multivariate};
use crate::rings::{Polynomials, QuotientField};
use crate::scalars::factor::trager::Extension;

fn side<R: Ring>(a: &Matrix<R>) -> usize {
    a.rows().min(a.cols())
}

impl<R: Ring> Polynomials<R> {
    fn substitutes(&self, a: &Matrix<Self>) -> bool {
        is_rational(self.base()) && side(a) >= 2
    }
}

impl<R: Ring> multivariate::Letters for Polynomials<R> {
    type Base = R;

    fn coefficient_ring(&self) -> (&R, usize) {
        (self.base(), 1)
    }

    fn split<'a>(&self, f: &'a Poly<R>) -> Vec<(Monomial, &'a R::Element)> {
        f.coefficients()
            .iter()
            .enumerate()
            .filter(|term| !self.base().is_zero(term.1))
            .map(|(k, c)| (Monomial::new([k as i64].into_iter()), c))
            .collect()
    }

    fn join(&self, terms: Vec<(Monomial, R::Element)>) -> Poly<R> {
        let mut all =
            vec![self.base().zero(); terms.iter().map(|term| memory::size(term.0.degree()) + 1).max().unwrap_or(0)];
        terms.into_iter().for_each(|(monomial, c)| all[monomial.degree() as usize] = c);
        self.polynomial(all)
    }
}

impl<R: Ring> FastPaths<Self> for Polynomials<R> {
    fn product(&self, update: Update, target: ViewMut<Poly<R>>, a: View<Poly<R>>, b: View<Poly<R>>) -> bool {
        let product = product::product(&Matrix::of_view(self, a), &Matrix::of_view(self, b));
        product.map(|product| product.merge_into(update, target)).is_some()
    }

    fn det(&self, a: &Matrix<Self>) -> Option<Poly<R>> {
        if self.substitutes(a) {
            return Some(Substituted::new(a).det());
        }
        let by_points = || cosets::determinant(a).or_else(|| evaluation::determinant(a));
        (is_finite_field(self.base()) && side(a) >= 6)
            .then(|| bits::determinant(a).or_else(by_points).unwrap_or_else(|| determinant::by_kernels(a)))
    }

    fn charpoly(&self, a: &Matrix<Self>) -> Option<Poly<Self>> {
        multivariate::charpoly(a)
    }

    fn rank(&self, a: &Matrix<Self>) -> Option<usize> {
        if is_rational(self.base()) {
            let image = primes().find_map(|field| by_primes::image(a, field))?;
            return Some(if evaluation::profile(&image, 0).rank() == side(a) {
                side(a)
            } else {
                Substituted::new(a).rank()
            });
        }
        (is_finite_field(self.base()) && side(a) >= 4).then(|| match evaluation::profile(a, 0).rank() == side(a) {
            true => side(a),
            false => a.rows() - kernel::weak_popov_basis(a).rows(),
        })
    }

    fn echelon(&self, a: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        if self.substitutes(a) {
            Some(Substituted::new(a).echelon())
        } else {
            (side(a) >= 4).then(|| evaluation::echelon(a))?
        }
    }
}

impl<K: Field> EuclideanPaths<Self> for Polynomials<K> {
    fn hermite(&self, a: &Matrix<Self>, transform: bool) -> Option<HermiteParts<Self>> {
        if !is_rational(self.base()) || a.rows() < 2 {
            return (is_finite_field(self.base()) && side(a) >= 6)
                .then(|| parts_from_form(a, transform, projection::form));
        }
        if transform {
            let [form, transform] = by_primes::with_transform(a, &|image| image.hermite().basis());
            return Some(HermiteParts { form, transform: Some(transform) });
        }
        let spans = |form: &Matrix<Self>| Hermite::of_form(form.clone()).coordinates(a).is_some();
        let basis = by_primes::basis(a, &|image| image.hermite().basis(), &spans);
        Some(HermiteParts {
            form: basis.above(&Matrix::zeros(self.clone(), a.rows() - basis.rows(), a.cols())),
            transform: None,
        })
    }

    fn smith(&self, a: &Matrix<Self>, transforms: bool) -> Option<SmithParts<Self>> {
        let invariants = (is_rational(self.base()) && !transforms).then(|| local_ranks::invariants(a)).flatten();
        Some(
            invariants.map_or_else(
                || by_hermite_forms(a, transforms),
                |invariants| SmithParts { invariants, transforms: None },
            ),
        )
    }

    fn kernel(&self, a: &Matrix<Self>) -> Option<Matrix<Self>> {
        let basis = if is_rational(self.base()) { by_primes::left_kernel } else { kernel::popov_basis };
        Some(basis(&a.transpose()).transpose())
    }

    fn rational_coefficients(&self, f: &Poly<K>) -> Option<Vec<(Integer, Integer)>> {
        is_rational(self.base()).then(|| f.coefficients().iter().map(|c| self.base().to_rational(c)).collect())?
    }

    fn with_coefficients(&self, numerators: &[Integer], length: usize, denominator: &Integer) -> Option<Vec<Poly<K>>> {
        let coefficients = algebraic::rationals(self.base(), numerators, denominator);
        Some(coefficients.chunks(length).map(|run| self.polynomial(run.to_vec())).collect())
    }

    fn has_popov_kernels(&self) -> bool {
        true
    }

    fn is_prime(&self, a: &Poly<K>) -> Option<Result<bool>> {
        /// The test takes memory quadratic in the degree, and cubic time.
        const MAX_DEGREE: usize = 2000;
        match a.degree()? {
            degree @ ..=1 => Some(Ok(degree == 1)),
            degree if degree > MAX_DEGREE => Some(Err(Error::Limit(format!(
                "the job must know whether the modulus is irreducible, which is tested up to degree {MAX_DEGREE} and not {degree}"
            )))),
            _ => match self.factor(a) {
                Err(Error::Ring(_)) => None,
                factors => Some(factors.map(|factors| matches!(factors[..], [(_, 1)]))),
            },
        }
    }

    fn factor_modulo(&self, f: &Poly<Self>, prime: &Poly<K>) -> Option<Result<Vec<Poly<Self>>>> {
        let field = QuotientField::of_normalized(self.clone(), prime.clone());
        let power = |k| field.reduce(&self.monomial(self.base().one(), k));
        let extension = Extension {
            field: &field,
            below: self.base(),
            basis: (0..prime.len() - 1).map(power).collect(),
            generators: vec![power(1)],
            coordinate: &|c, k| self.coefficient(c, k),
            embed: &|c| self.monomial(c.clone(), 0),
        };
        Some(extension.factor(f))
    }

    fn factor_over_fractions(&self, f: &Poly<Self>) -> Option<Result<Vec<Poly<Self>>>> {
        let sparse = MultivariatePolynomials(AffineAlgebra::free(self.base().clone(), vec![String::new()]));
        let factors = sparse.factor_in_one_more(&f.map(&sparse, |c| sparse.spread(c)));
        Some(factors.map(|all| all.iter().map(|g| g.map(self, |c| sparse.gathered(c))).collect()))
    }
}
