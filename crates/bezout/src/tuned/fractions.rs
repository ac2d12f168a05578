//! The tuned methods of fields of fractions: clear the denominators, and work in the base ring.

use bezout_kernels::{Update, View, ViewMut};

use crate::base::error::Result;
use crate::base::integer::Integer;
use crate::base::{FastPaths, FrobeniusParts, GcdDomain, Matrix, Poly, Polynomial, Ring, ScaledEchelon};
use crate::forms::similarity::charpoly;
use crate::linear::determinant::determinant;
use crate::linear::echelon::{augmented_echelon, scaled_echelon};
use crate::matrix::complement;
use crate::matrix::fractions::Balanced;
use crate::rings::{Fraction, Fractions, convolution};

type Element<R> = Fraction<<R as Ring>::Element>;

impl<R: GcdDomain> FastPaths<Self> for Fractions<R> {
    fn is_rational(&self) -> bool {
        self.base().fast_paths().is_rational()
    }

    fn rationals(&self, numerators: &[Integer], denominator: &Integer) -> Option<Vec<Element<R>>> {
        let numerators = self.base().fast_paths().rationals(numerators, &Integer::ONE)?;
        Some(self.ratios(&numerators, &self.base().integer(denominator)))
    }

    fn product(&self, update: Update, target: ViewMut<Element<R>>, a: View<Element<R>>, b: View<Element<R>>) -> bool {
        if a.cols() < 3 {
            return false;
        }
        let (left, row_scales) = Matrix::of_view(self, a).clear_row_denominators();
        let (mut right, mut col_scales) = Matrix::of_view(self, b).transpose().clear_row_denominators();
        // One denominator for a whole row of the product saves most gcds, unless it is far larger than the columns'.
        let (base, mut common) = (self.base(), self.base().one());
        let largest = col_scales
            .iter()
            .max_by(|x, y| base.compare_cost(x, y))
            .map_or_else(|| base.one(), |scale| base.mul(scale, scale));
        let stays_small = |scale: &R::Element| {
            common = self.common_multiple(&common, scale);
            base.compare_cost(&common, &largest).is_le()
        };
        if col_scales.iter().all(stays_small) {
            col_scales
                .iter()
                .enumerate()
                .for_each(|(j, scale)| base.scale(right.row_mut(j), &self.without(&common, scale)));
            col_scales.fill(common);
        }
        let product = left * right.transpose();
        let row = |i: usize| {
            let entry = |(x, scale)| self.ratio(x, &self.base().mul(&row_scales[i], scale));
            match col_scales.first().filter(|&first| col_scales.iter().all(|scale| scale == first)) {
                Some(scale) => self.ratios(product.row(i), &self.base().mul(&row_scales[i], scale)),
                None => product.row(i).iter().zip(&col_scales).map(entry).collect(),
            }
        };
        let rows = crate::base::parallel::map("reducing fractions", a.rows(), row);
        Matrix::of_rows(self.clone(), b.cols(), rows).merge_into(update, target);
        true
    }

    fn convolution(&self, a: &[Element<R>], b: &[Element<R>]) -> Option<Vec<Element<R>>> {
        let ((a, a_scale), (b, b_scale)) = (self.clear_denominators(a), self.clear_denominators(b));
        Some(self.ratios(&convolution(self.base(), &a, &b), &self.base().mul(&a_scale, &b_scale)))
    }

    fn det(&self, a: &Matrix<Self>) -> Option<Element<R>> {
        let (base, Balanced { rows, numerators, cols }) = (self.base(), a.balanced());
        let times = |[above, below]: [R::Element; 2], x: &Element<R>| {
            [base.mul(&above, x.numerator()), base.mul(&below, x.denominator())]
        };
        let [above, below] = rows.iter().chain(&cols).fold([base.one(), base.one()], times);
        Some(self.ratio(&base.mul(&determinant(&numerators), &above), &below))
    }

    fn charpoly(&self, a: &Matrix<Self>) -> Option<Poly<Self>> {
        let (numerators, denominator) = a.clear_denominators();
        Some(shrink_roots(self, &charpoly(&numerators), &denominator))
    }

    fn minpoly(&self, a: &Matrix<Self>) -> Option<Poly<Self>> {
        let (numerators, denominator) = a.clear_denominators();
        Some(shrink_roots(self, &numerators.minpoly().ok()?, &denominator))
    }

    fn rank(&self, a: &Matrix<Self>) -> Option<usize> {
        Some(a.balanced().numerators.rank())
    }

    fn echelon(&self, a: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        self.augmented_echelon(a, &Matrix::zeros(self.clone(), a.rows(), 0))
    }

    fn augmented_echelon(&self, a: &Matrix<Self>, b: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        let base = self.base();
        let whole = |m: &Matrix<Self>| {
            let mut entries = Vec::with_capacity(m.entries().len());
            let push = |x: &Element<R>| base.is_one(x.denominator()).then(|| entries.push(x.numerator().clone()));
            m.entries().iter().try_for_each(push).map(|()| Matrix::new(base.clone(), m.rows(), m.cols(), entries))
        };
        if let Some((b, a)) = whole(b).and_then(|b| Some((b, whole(a)?))) {
            return Some(over_fractions(if b.cols() == 0 { scaled_echelon(&a) } else { augmented_echelon(&a, &b) }));
        }
        let Balanced { numerators, cols, .. } = a.beside(b).balanced();
        let mut echelon = over_fractions(scaled_echelon(&numerators));
        if !cols.iter().all(|scale| self.is_one(scale)) {
            let free = complement(&echelon.pivots, cols.len());
            for (i, &pivot) in echelon.pivots.iter().enumerate() {
                let inverse = self.inverse(&cols[pivot]).expect("a scale is not zero");
                let row = echelon.numerators.row_mut(i).iter_mut().zip(&free);
                row.for_each(|(x, &j)| *x = self.mul(x, &self.mul(&cols[j], &inverse)));
            }
        }
        Some(echelon)
    }

    fn frobenius(&self, a: &Matrix<Self>, transform: bool) -> Option<FrobeniusParts<Self>> {
        let (base, (numerators, denominator)) = (self.base(), a.clear_denominators());
        let FrobeniusParts { invariants, transform } = base.fast_paths().frobenius(&numerators, transform)?;
        // Step k of a chain has gained the denominator k times.
        let powers = |f: &Poly<R>| {
            std::iter::successors(Some(base.one()), |d| Some(base.mul(d, &denominator))).take(f.len() - 1)
        };
        let scales: Vec<_> = invariants.iter().flat_map(powers).collect();
        Some(FrobeniusParts {
            invariants: invariants.iter().map(|f| shrink_roots(self, f, &denominator)).collect(),
            transform: transform
                .map(|p| Matrix::from_fn(self.clone(), a.rows(), a.rows(), |i, j| self.ratio(&p[(i, j)], &scales[j]))),
        })
    }

    fn polynomial_gcd(&self, a: &Poly<Self>, b: &Poly<Self>) -> Option<Poly<Self>> {
        let gcd = self.base().fast_paths().polynomial_gcd(&numerator(self, a), &numerator(self, b))?;
        Some(gcd.convert(|c| self.embed(c)))
    }

    fn factor(&self, f: &Poly<Self>) -> Option<Result<Vec<Poly<Self>>>> {
        let factors = self.base().polynomial_factors(&numerator(self, f))?;
        Some(factors.map(|all| all.into_iter().map(|g| g.convert(|c| self.embed(c))).collect()))
    }
}

fn over_fractions<R: GcdDomain>(echelon: ScaledEchelon<R>) -> ScaledEchelon<Fractions<R>> {
    let ScaledEchelon { pivots, numerators, denominator } = echelon;
    let numerators = numerators.over(&denominator);
    ScaledEchelon { pivots, denominator: numerators.ring().one(), numerators }
}

fn numerator<R: GcdDomain>(field: &Fractions<R>, f: &Poly<Fractions<R>>) -> Poly<R> {
    Polynomial::new(field.base(), field.clear_denominators(f.coefficients()).0)
}

/// The monic polynomial whose roots are those of a monic `f` over `divisor`.
fn shrink_roots<R: GcdDomain>(field: &Fractions<R>, f: &Poly<R>, divisor: &R::Element) -> Poly<Fractions<R>> {
    let powers = std::iter::successors(Some(field.base().one()), |power| Some(field.base().mul(power, divisor)));
    let mut coefficients: Vec<_> =
        f.coefficients().iter().rev().zip(powers).map(|(c, power)| field.ratio(c, &power)).collect();
    coefficients.reverse();
    Polynomial::new(field, coefficients)
}
