//! Echelon forms and rank over fields, and over the fractions of a domain.

pub(crate) mod by_profile;
pub(crate) mod gram_rank;
mod ple;
#[cfg(test)]
mod tests;

pub use ple::Ple;

use crate::base::{Domain, FastPaths, Field, Matrix, Ring, ScaledEchelon, hash_by};
use crate::elimination::{FractionFree, Pluq};
use crate::matrix::complement;

/// The reduced row echelon form.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Echelon<K: Ring> {
    form: Matrix<K>,
    pivots: Vec<usize>,
}

hash_by!(Echelon, form);

/// `A = left * right`, through as few columns as possible.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RankFactorization<K: Ring> {
    /// The first independent columns of A.
    pub left: Matrix<K>,
    /// The nonzero rows of its reduced echelon form.
    pub right: Matrix<K>,
}

impl<K: Field> Echelon<K> {
    /// The form, with the shape of A.
    pub fn form(&self) -> &Matrix<K> {
        &self.form
    }

    /// The column of each pivot.
    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// The number of pivots.
    #[inline(never)]
    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// Checks that the form has the rank of `a`, and that the pivot columns of `a` times it give `a`.
    pub fn verify(&self, a: &Matrix<K>) -> bool {
        let rows = self.form.pick_rows(0..self.rank());
        a.ring() == rows.ring()
            && a.shape() == self.form.shape()
            && a.rank() == self.rank()
            && a.pick_cols(&self.pivots) * rows == *a
    }
}

/// The reduced echelon form over the fractions of a domain. Over a field the denominator is 1.
#[inline(never)]
pub(crate) fn scaled_echelon<R: Ring>(a: &Matrix<R>) -> ScaledEchelon<R> {
    a.ring().fast_paths().echelon(a).unwrap_or_else(|| {
        if !a.ring().is_field() {
            return FractionFree::new(a).into_echelon();
        }
        let pluq = Pluq::new(a.clone());
        ScaledEchelon {
            pivots: pluq.pivot_cols(),
            numerators: pluq.reduced_free_columns(),
            denominator: a.ring().one(),
        }
    })
}

/// That of `[A B]`.
#[inline(never)]
pub(crate) fn augmented_echelon<R: Ring>(a: &Matrix<R>, b: &Matrix<R>) -> ScaledEchelon<R> {
    a.ring().fast_paths().augmented_echelon(a, b).unwrap_or_else(|| scaled_echelon(&a.beside(b)))
}

impl<R: Ring> ScaledEchelon<R> {
    /// The echelon form of `a` from the rank profile of one of its images, unless that image was unlucky.
    ///
    /// The block on `rows` and `pivots` is nonsingular, as its image is. `solve` is given the other columns, and
    /// divides their part on `rows` by that block. The result is the echelon form if it has that shape and if its
    /// rows span the other rows of `a`. Both are checked exactly.
    pub(crate) fn from_profile(
        a: &Matrix<R>,
        rows: &[usize],
        pivots: Vec<usize>,
        solve: impl FnOnce(&[usize]) -> Option<(Matrix<R>, R::Element)>,
    ) -> Option<Self> {
        let (ring, others, free) = (a.ring(), complement(rows, a.rows()), complement(&pivots, a.cols()));
        if free.is_empty() {
            return Some(Self {
                numerators: Matrix::zeros(ring.clone(), rows.len(), 0),
                denominator: ring.one(),
                pivots,
            });
        }
        let (numerators, denominator) = solve(&free)?;
        let starts_at_pivot =
            |(i, pivot): (usize, &usize)| numerators.row(i)[..pivot - i].iter().all(|x| ring.is_zero(x));
        let holds = pivots.iter().enumerate().all(starts_at_pivot)
            && a.pick(&others, &pivots) * &numerators == a.pick(&others, &free).scaled(&denominator);
        holds.then_some(Self { pivots, numerators, denominator })
    }

    /// The whole form times the denominator, with zero rows up to this height.
    pub(crate) fn into_form(self, rows: usize) -> Matrix<R> {
        let cols = self.pivots.len() + self.numerators.cols();
        let mut form = Matrix::zeros(self.numerators.ring().clone(), rows, cols);
        form.place(0..self.pivots.len(), &complement(&self.pivots, cols), self.numerators);
        self.pivots.iter().enumerate().for_each(|(i, &j)| form[(i, j)] = self.denominator.clone());
        form
    }
}

/// The first independent rows and columns, over a domain.
pub(crate) fn rank_profiles<R: Ring>(a: &Matrix<R>) -> [Vec<usize>; 2] {
    let cols = scaled_echelon(a).pivots;
    let rows = if cols.len() == a.rows() {
        (0..a.rows()).collect()
    } else {
        scaled_echelon(&a.pick_cols(&cols).transpose()).pivots
    };
    [rows, cols]
}

/// The rank over the fractions of a domain.
pub(crate) fn rank<R: Ring>(a: &Matrix<R>) -> usize {
    if let Some(diagonal) = a.as_triangular().filter(|diagonal| !diagonal.iter().any(|x| a.ring().is_zero(x))) {
        return diagonal.len();
    }
    a.ring().fast_paths().rank(a).unwrap_or_else(|| match a.ring().is_field() {
        true => Pluq::new(a.clone()).rank(),
        false => FractionFree::new(a).rank(),
    })
}

impl<R: Domain> Matrix<R> {
    /// The first independent rows and the first independent columns. They meet in a nonsingular submatrix.
    pub fn rank_profiles(&self) -> [Vec<usize>; 2] {
        rank_profiles(self)
    }

    /// The size of the largest nonzero minor.
    ///
    /// ```
    /// # use bezout::{Integers, Matrix};
    /// assert_eq!(Matrix::from_rows(Integers, [[2, 4], [3, 6]])?.rank(), 1);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn rank(&self) -> usize {
        rank(self)
    }
}

impl<K: Field> Matrix<K> {
    /// The reduced row echelon form: `U A` for an invertible U, with pivots 1 and zeros above and below them.
    ///
    /// ```
    /// # use bezout::{Matrix, Rationals};
    /// let echelon = Matrix::from_rows(Rationals, [[2, 3], [4, 6]])?.rref();
    /// assert_eq!(*echelon.form(), Matrix::parse(Rationals, "1, 3/2; 0, 0")?);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    pub fn rref(&self) -> Echelon<K> {
        let echelon = scaled_echelon(self);
        Echelon { pivots: echelon.pivots.clone(), form: echelon.into_form(self.rows()) }
    }

    /// `A = left * right`, where both factors have full rank.
    pub fn rank_factorization(&self) -> RankFactorization<K> {
        let Echelon { form, pivots } = self.rref();
        RankFactorization { left: self.pick_cols(&pivots), right: form.pick_rows(0..pivots.len()) }
    }
}
