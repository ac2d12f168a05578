//! Hermite forms, and Howell forms over rings with zero divisors.

pub(crate) mod dividing_pivots;
mod equivalence;
pub(crate) mod gaussian_projection;
pub(crate) mod insertion;
pub(crate) mod integer_projection;
pub(crate) mod lattice;
mod polynomial_projection;
pub(crate) mod projection;
pub(crate) mod rounding;
#[cfg(test)]
mod tests;
pub(crate) mod unit_pivots;

use std::ops::Deref;

use crate::base::{EuclideanPaths, EuclideanRing, HermiteParts, Matrix, Ring, hash_by};
use crate::elimination::Rows;
use crate::linear::echelon::scaled_echelon;
use crate::linear::inverse::inverse;

/// The Hermite form H of a matrix A: the one echelon basis of its rows with normalised pivots and reduced entries
/// above them. Over a domain it has the shape of A, with zero rows last.
///
/// Over a ring with zero divisors it is the Howell form, without zero rows. Those of its rows that start with k
/// zeros generate all combinations that do, so it may have more rows than A.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hermite<R: Ring> {
    form: Matrix<R>,
    pivots: Vec<usize>,
}

hash_by!(Hermite, form);

/// A [`Hermite`] form with its transform: `U A = H` by rows, and `A U = H` by columns.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct HermiteWithTransform<R: Ring> {
    hermite: Hermite<R>,
    pub(crate) transform: Matrix<R>,
    pub(crate) by_columns: bool,
}

impl<R: Ring> Hermite<R> {
    pub(crate) fn of_form(form: Matrix<R>) -> Self {
        let pivots = pivot_columns(&form);
        Self { form: if form.ring().is_domain() { form } else { form.pick_rows(0..pivots.len()) }, pivots }
    }

    /// The form H.
    pub fn form(&self) -> &Matrix<R> {
        &self.form
    }

    /// The column of each pivot, or its row in a form by columns.
    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    /// The number of pivots.
    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    /// The nonzero rows of a form by rows.
    pub(crate) fn basis(&self) -> Matrix<R> {
        self.form.pick_rows(0..self.rank())
    }
}

impl<R: EuclideanRing> Hermite<R> {
    /// Reduces `row` by a form by rows, to the chosen representative of its class. Gives the multiple of each row of
    /// the form that was taken away.
    pub(crate) fn reduce(&self, row: &mut [R::Element]) -> Vec<R::Element> {
        let ring = self.form.ring();
        let step = |(i, &j): (usize, &usize)| {
            let quotient = ring.div_rem(&row[j], &self.form[(i, j)]).0;
            ring.add_multiple(&mut row[j..], &self.form.row(i)[j..], &ring.neg(&quotient));
            quotient
        };
        self.pivots.iter().enumerate().map(step).collect()
    }

    /// The Q with `a = Q * basis`, if there is one, for a form by rows.
    pub(crate) fn coordinates(&self, a: &Matrix<R>) -> Option<Matrix<R>> {
        let express = |i| {
            let mut row = a.row(i).to_vec();
            Some(self.reduce(&mut row)).filter(|_| row.iter().all(|x| a.ring().is_zero(x)))
        };
        let rows = crate::base::parallel::map("reducing", a.rows(), express).into_iter().collect::<Option<_>>()?;
        Some(Matrix::of_rows(a.ring().clone(), self.rank(), rows))
    }
}

impl<R: Ring> Deref for HermiteWithTransform<R> {
    type Target = Hermite<R>;

    fn deref(&self) -> &Hermite<R> {
        &self.hermite
    }
}

impl<R: EuclideanRing> HermiteWithTransform<R> {
    /// The transform U. Over a domain it is unimodular. With zero divisors it need not be square.
    pub fn transform(&self) -> &Matrix<R> {
        &self.transform
    }

    /// The inverse of U, computed on request. A Howell form's transform may have none.
    pub fn transform_inverse(&self) -> Option<Matrix<R>> {
        inverse(&self.transform)
    }

    /// Checks that the transform takes `a` to the form, and that nothing of `a` is lost on the way.
    pub fn verify(&self, a: &Matrix<R>) -> bool {
        let oriented = |m: &Matrix<R>| if self.by_columns { m.transpose() } else { m.clone() };
        let (a, u, form) = (oriented(a), oriented(&self.transform), oriented(&self.form));
        u.try_mul(&a).as_ref() == Ok(&form)
            && if a.ring().is_domain() { u.is_unimodular() } else { Hermite::of_form(form).coordinates(&a).is_some() }
    }
}

impl<R: EuclideanRing> Matrix<R> {
    /// The Hermite form by rows. Over a ring with zero divisors it is the Howell form.
    ///
    /// ```
    /// # use bezout::{Integers, Matrix};
    /// let a = Matrix::from_rows(Integers, [[10, 14], [6, 7]])?;
    /// assert_eq!(*a.hermite().form(), Matrix::from_rows(Integers, [[2, 0], [0, 7]])?);
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[doc(alias = "howell", alias = "hnf")]
    pub fn hermite(&self) -> Hermite<R> {
        Hermite::of_form(parts(self, false).form)
    }

    /// The Hermite form by rows, with U such that `U A = H`.
    pub fn hermite_with_transform(&self) -> HermiteWithTransform<R> {
        let (form, transform) = with_transform(self);
        let hermite = Hermite::of_form(form);
        let transform = if self.ring().is_domain() { transform } else { transform.pick_rows(0..hermite.rank()) };
        HermiteWithTransform { hermite, transform, by_columns: false }
    }

    /// The Hermite form by columns: the transpose of that of the transpose.
    pub fn column_hermite(&self) -> Hermite<R> {
        let Hermite { form, pivots } = self.transpose().hermite();
        Hermite { form: form.transpose(), pivots }
    }

    /// The Hermite form by columns, with U such that `A U = H`.
    pub fn column_hermite_with_transform(&self) -> HermiteWithTransform<R> {
        let HermiteWithTransform { hermite, transform, .. } = self.transpose().hermite_with_transform();
        let hermite = Hermite { form: hermite.form.transpose(), ..hermite };
        HermiteWithTransform { hermite, transform: transform.transpose(), by_columns: true }
    }
}

/// The form with its zero rows, and a transform whose rows opposite those generate the left kernel.
pub(crate) fn with_transform<R: EuclideanRing>(a: &Matrix<R>) -> (Matrix<R>, Matrix<R>) {
    let HermiteParts { form, transform } = parts(a, true);
    (form, transform.expect("it was asked for"))
}

#[inline(never)]
fn parts<R: EuclideanRing>(a: &Matrix<R>, transform: bool) -> HermiteParts<R> {
    let is_normal =
        |diagonal: Vec<R::Element>| diagonal.iter().all(|x| !a.ring().is_zero(x) && a.ring().normalize(x) == *x);
    if a.ring().is_domain() && !transform && a.as_diagonal().is_some_and(is_normal) {
        return HermiteParts { form: a.clone(), transform: None };
    }
    match a.ring().euclidean_paths().hermite(a, transform) {
        Some(parts) => parts,
        None if a.ring().is_field() => parts_from_form(a, transform, |a| scaled_echelon(a).into_form(a.rows())),
        None => insertion::hermite(a, transform.then(|| Rows::identity(a.ring(), a.rows()))),
    }
}

/// From a method that gives only the form: that of `[A I]` is that of A beside a transform.
pub(crate) fn parts_from_form<R: Ring>(
    a: &Matrix<R>,
    transform: bool,
    form: impl Fn(&Matrix<R>) -> Matrix<R>,
) -> HermiteParts<R> {
    if !transform {
        return HermiteParts { form: form(a), transform: None };
    }
    let [form, transform] = form(&a.beside_identity()).split_at_column(a.cols());
    HermiteParts { form, transform: Some(transform) }
}

/// The first nonzero column of each row of an echelon form, up to the first zero row.
pub(crate) fn pivot_columns<R: Ring>(form: &Matrix<R>) -> Vec<usize> {
    let mut start = 0;
    let mut pivot = |row: &[R::Element]| {
        start += 1 + row[start..].iter().position(|a| !form.ring().is_zero(a))?;
        Some(start - 1)
    };
    form.iter_rows().map_while(&mut pivot).collect()
}
