//! Between matrices over a domain and over its fractions.

use crate::base::{GcdDomain, Matrix, Ring};
use crate::rings::{Fraction, Fractions};

impl<R: GcdDomain> Matrix<R> {
    /// The same matrix over the fractions.
    pub fn to_fractions(&self) -> Matrix<Fractions<R>> {
        let field = Fractions::new(self.ring().clone());
        self.map(field.clone(), |a| field.embed(a.clone()))
    }

    /// Every entry over a nonzero denominator.
    pub(crate) fn over(&self, denominator: &R::Element) -> Matrix<Fractions<R>> {
        let field = Fractions::new(self.ring().clone());
        let entries = field.ratios(self.entries(), denominator);
        Matrix::new(field, self.rows(), self.cols(), entries)
    }
}

impl<R: GcdDomain> Matrix<Fractions<R>> {
    /// `(N, d)` with `self = N / d`, for the least common denominator d.
    pub fn clear_denominators(&self) -> (Matrix<R>, R::Element) {
        let (numerators, denominator) = self.ring().clear_denominators(self.entries());
        (Matrix::new(self.ring().base().clone(), self.rows(), self.cols(), numerators), denominator)
    }

    /// The same with one denominator for each row.
    pub(crate) fn clear_row_denominators(&self) -> (Matrix<R>, Vec<R::Element>) {
        let mut entries = Vec::with_capacity(self.entries().len());
        let scales = (0..self.rows()).map(|i| self.ring().push_numerators(self.row(i).iter(), &mut entries)).collect();
        (Matrix::new(self.ring().base().clone(), self.rows(), self.cols(), entries), scales)
    }

    /// Clears the denominators by rows or by columns, whichever keeps the numerators smaller, and then takes out what
    /// the other lines have in common.
    pub(crate) fn balanced(&self) -> Balanced<R> {
        let (field, base) = (self.ring(), self.ring().base());
        let denominator = |line: &[Fraction<R::Element>]| field.clear_denominators(line).1;
        let by_columns = self.rows().min(self.cols()) >= LEAST_FOR_BALANCE && {
            let (row, column) = (denominator(self.row(self.rows() / 2)), denominator(&self.column(self.cols() / 2)));
            base.compare_cost(&base.mul(&column, &column), &row).is_lt()
        };
        let (mut numerators, scales) =
            if by_columns { self.transpose().clear_row_denominators() } else { self.clear_row_denominators() };
        let mut contents = vec![base.one(); numerators.cols()];
        if self.rows().min(self.cols()) >= LEAST_FOR_BALANCE && !scales.iter().all(|scale| base.is_one(scale)) {
            for (j, content) in contents.iter_mut().enumerate() {
                let mut changes = 0;
                let common = (0..numerators.rows()).try_fold(base.zero(), |gcd, i| {
                    let next = base.common_divisor(&gcd, &numerators[(i, j)]);
                    changes += usize::from(next != gcd);
                    (!base.is_unit(&next) && changes <= MOST_CHANGES).then_some(next)
                });
                let Some(common) = common.filter(|common| !base.is_zero(common)) else { continue };
                (0..numerators.rows()).for_each(|i| numerators[(i, j)] = field.without(&numerators[(i, j)], &common));
                *content = common;
            }
        }
        let scales = Vec::from_iter(scales.into_iter().map(|scale| field.normalized(base.one(), scale)));
        let contents = Vec::from_iter(contents.into_iter().map(|content| field.embed(content)));
        match by_columns {
            true => Balanced { rows: contents, numerators: numerators.transpose(), cols: scales },
            false => Balanced { rows: scales, numerators, cols: contents },
        }
    }
}

/// With fewer rows or columns, looking for common factors costs more than it can save.
const LEAST_FOR_BALANCE: usize = 8;

/// A gcd that keeps shrinking is on its way to 1.
const MOST_CHANGES: usize = 12;

/// `diag(rows) * numerators * diag(cols)`.
pub struct Balanced<R: Ring> {
    pub rows: Vec<Fraction<R::Element>>,
    pub numerators: Matrix<R>,
    pub cols: Vec<Fraction<R::Element>>,
}
