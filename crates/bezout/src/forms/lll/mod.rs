//! Short bases of integer lattices. Floating point does the work and, with error bounds, proves it. Where a coefficient
//! is too near its limit for that, exact arithmetic finishes.

mod doubles;
mod exact;
mod frame;
#[cfg(test)]
mod tests;
mod windows;

use doubles::{Progress, reduce_block};
use exact::Exact;
use frame::{Frame, SLACK};
use windows::approach;

use crate::base::Matrix;
use crate::base::error::{Error, Result};
use crate::base::integer::Integer;
use crate::forms::hermite::HermiteWithTransform;
use crate::forms::smith::SmithWithTransforms;
use crate::images::max_bits;
use crate::rings::{Fraction, Integers, Rationals};

type IntegerMatrix = Matrix<Integers>;

fn usual_delta() -> Fraction<Integer> {
    Rationals.ratio(&99.into(), &100.into())
}

/// A basis of the lattice of the rows, which stays near them.
fn independent(generators: &IntegerMatrix) -> IntegerMatrix {
    let mut rows = generators.pick_rows((0..generators.rows()).filter(|&i| max_bits(generators.row(i)) > 0));
    let (rank, mut weight) = (rows.rank(), 16);
    if rows.rows() > 2 * rank + 10 {
        return rows.hermite().basis();
    }
    // Under a heavy enough weight, the shortest vectors beside an identity matrix are the relations.
    while rows.rows() > rank {
        let heavy = rows.map(Integers, |x| x << weight).beside_identity();
        let [reduced, _] = approach(heavy, 0.8).split_at_column(rows.cols());
        let kept = reduced.pick_rows((0..rows.rows()).filter(|&i| max_bits(reduced.row(i)) > 0));
        if weight > 4 * rank * (max_bits(generators.entries()) + 16) {
            return rows.hermite().basis();
        }
        (rows, weight) = (kept.map(Integers, |x| x >> weight), 2 * weight);
    }
    rows
}

/// The basis, and whether it is proved reduced.
fn reduce_in_floats(generators: &IntegerMatrix, delta: &Fraction<Integer>) -> (IntegerMatrix, bool) {
    let delta = ((delta.numerator() << 52) / delta.denominator()).to_f64() / (1u64 << 52) as f64;
    // The margin keeps rounding from deciding the test.
    let tight = (delta + (1.0 - delta) / 5.0).min(0.9999);
    let (mut basis, mut progress) = (approach(independent(generators), tight), Progress::default());
    while let Some(frame) = Frame::new(&basis).filter(|frame| progress.goes_on(frame.lengths.iter().copied())) {
        let coefficients = frame.shorten(&mut basis);
        if frame.proves(&coefficients, delta) {
            return (basis, true);
        }
        let count = basis.rows();
        let improve = |block: std::ops::Range<usize>| {
            // No swap crosses a steep rise, and so it may be made less steep.
            let rises = block.clone().skip(1).map(|j| (frame.lengths[j] - frame.lengths[j - 1]).clamp(-40.0, 12.0));
            let lengths = rises.fold(vec![1.0], |known: Vec<f64>, rise| {
                [&known[..], &[known[known.len() - 1] * rise.exp2()]].concat()
            });
            let entry = |i: usize, j: usize| {
                coefficients[i].get(j).copied().unwrap_or(f64::from(i == j)) * lengths[j - block.start]
            };
            let triangle = block.clone().map(|i| block.clone().map(|j| entry(i, j)).collect()).collect();
            let transform = reduce_block(triangle, tight, f64::from(1 << 24))?;
            let transform =
                Matrix::from_fn(Integers, block.len(), block.len(), |i, j| (transform.rows[i][j] as i64).into());
            let rows = transform * basis.pick_rows(block.clone());
            basis.place(block, &Vec::from_iter(0..rows.cols()), rows);
            Some(())
        };
        if !progress.improves(count, improve) {
            break;
        }
    }
    (basis, false)
}

/// From independent rows, a basis of a lattice that has all of their combinations up to this squared length.
pub(crate) fn short_span(rows: Vec<Vec<Integer>>, bound: &Integer) -> Vec<Vec<Integer>> {
    let mut basis = approach(Matrix::of_rows(Integers, rows[0].len(), rows), 0.9);
    let frame = Frame::new(&basis).or_else(|| {
        basis = basis.lll();
        Frame::new(&basis)
    });
    // A vector is at least as long as the orthogonal part of the last row that it uses.
    let is_needed = |length: &f64| 2.0 * length <= bound.log2() + 1e3 * SLACK;
    let needed =
        frame.map_or(basis.rows(), |frame| frame.lengths.iter().rposition(is_needed).map_or(0, |last| last + 1));
    basis.pick_rows(0..needed).to_rows()
}

/// Makes the last rows a short basis of their lattice, and moves the first `leading` rows by it to be short too.
pub(crate) fn shorten_rows(rows: &IntegerMatrix, leading: usize) -> IntegerMatrix {
    let (basis, _) = reduce_in_floats(&rows.pick_rows(leading..rows.rows()), &usual_delta());
    let lattice = Exact::reduce(basis, &usual_delta());
    let moved = crate::base::parallel::map("shortening", leading, |i| lattice.nearest_plane(rows.row(i).to_vec()));
    Matrix::of_rows(Integers, rows.cols(), moved).above(&lattice.into_basis())
}

impl Matrix<Integers> {
    /// A basis of the row lattice that is exactly LLL-reduced, with δ = 99/100 and η = 1/2. The rows may be dependent.
    ///
    /// ```
    /// # use bezout::{Integers, Matrix};
    /// let a = Matrix::from_rows(Integers, [[1, 1000], [0, 1001], [1, 2001]])?;
    /// assert_eq!(a.lll().row(0)[0].abs(), 1);
    /// assert_eq!(a.lll().row_module(), a.row_module());
    /// # Ok::<(), bezout::Error>(())
    /// ```
    #[must_use]
    pub fn lll(&self) -> Self {
        self.lll_with(&usual_delta()).expect("the usual δ is in range")
    }

    /// The same with another δ. Fails unless that lies between 1/4 and 1.
    pub fn lll_with(&self, delta: &Fraction<Integer>) -> Result<Self> {
        if delta.numerator() * 4 <= *delta.denominator() || delta.numerator() >= delta.denominator() {
            return Err(Error::Argument(format!("δ must lie strictly between 1/4 and 1, and is {delta}")));
        }
        let (basis, is_proved) = reduce_in_floats(self, delta);
        Ok(if is_proved { basis } else { Exact::reduce(basis, delta).into_basis() })
    }

    /// That basis, and a unimodular U for which `U A` is the basis above zero rows.
    pub fn lll_with_transform(&self, delta: &Fraction<Integer>) -> Result<(Self, Self)> {
        let (basis, hermite) = (self.lll_with(delta)?, self.hermite_with_transform());
        let (rank, transform) = (basis.rows(), hermite.transform());
        let leading = hermite.coordinates(&basis).expect("the lattices are equal").pick_cols(0..rank)
            * transform.pick_rows(0..rank);
        let whole = leading.above(&transform.pick_rows(rank..self.rows()));
        Ok((basis, if rank < self.rows() { shorten_rows(&whole, rank) } else { whole }))
    }
}

impl HermiteWithTransform<Integers> {
    /// The same form, with the transform shortened by the kernel. For a nonsingular matrix nothing changes.
    #[must_use]
    pub fn reduced(mut self) -> Self {
        self.transform = match self.by_columns {
            true => shorten_rows(&self.transform.transpose(), self.rank()).transpose(),
            false => shorten_rows(&self.transform, self.rank()),
        };
        self
    }
}

impl SmithWithTransforms<Integers> {
    /// The same form, with each transform shortened by the kernel on its side.
    #[must_use]
    pub fn reduced(mut self) -> Self {
        self.left = shorten_rows(&self.left, self.rank());
        self.right = shorten_rows(&self.right.transpose(), self.rank()).transpose();
        self
    }
}
