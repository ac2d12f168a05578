//! The tuned methods of fields of fractions: clear the denominators, and work in the base ring.

use bezout_kernels::{Update, View, ViewMut};

use crate::algebra::{Domain, EuclideanRing, FastPaths, Matrix, Ring, ScaledEchelon};
use crate::determinant::determinant;
use crate::echelon::scaled_echelon;
use crate::ring::{Fraction, Fractions};

type Element<R> = Fraction<<R as Ring>::Element>;

impl<R: EuclideanRing + Domain> FastPaths<Self> for Fractions<R> {
    fn product(&self, update: Update, target: ViewMut<Element<R>>, a: View<Element<R>>, b: View<Element<R>>) -> bool {
        if a.cols() < 3 {
            return false;
        }
        let (left, row_scales) = Matrix::of_view(self, a).clear_row_denominators();
        let (right, col_scales) = Matrix::of_view(self, b).transpose().clear_row_denominators();
        let product = left * right.transpose();
        let row = |i: usize| {
            let entry = |(x, scale)| self.ratio(x, &self.base().mul(&row_scales[i], scale));
            match col_scales.first().filter(|&first| col_scales.iter().all(|scale| scale == first)) {
                Some(scale) => self.ratios(product.row(i), &self.base().mul(&row_scales[i], scale)),
                None => product.row(i).iter().zip(&col_scales).map(entry).collect(),
            }
        };
        let rows = crate::parallel::map("reducing fractions", a.rows(), row);
        Matrix::of_rows(self.clone(), b.cols(), rows).merge_into(update, target);
        true
    }

    fn determinant(&self, a: &Matrix<Self>) -> Option<Element<R>> {
        let (base, (numerators, scales)) = (self.base(), a.clear_row_denominators());
        Some(self.ratio(&determinant(&numerators), &scales.iter().fold(base.one(), |all, scale| base.mul(&all, scale))))
    }

    fn rank(&self, a: &Matrix<Self>) -> Option<usize> {
        Some(a.clear_row_denominators().0.rank())
    }

    fn echelon(&self, a: &Matrix<Self>) -> Option<ScaledEchelon<Self>> {
        let ScaledEchelon { pivots, numerators, denominator } = scaled_echelon(&a.clear_row_denominators().0);
        Some(ScaledEchelon { pivots, numerators: numerators.over(&denominator), denominator: self.one() })
    }
}
