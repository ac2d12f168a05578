//! The method by projection over Z. Solves come from lifting, and a Howell form modulo what they have missed ends
//! the search early. The transform is `H A^-1`.

use std::sync::OnceLock;

use super::lattice::Lattice;
use super::projection::{Echelonized, Projections, row_lattice};
use super::rounding;
use super::{pivot_columns, with_transform};
use crate::base::integer::Integer;
use crate::base::{HermiteParts, Matrix, parallel};
use crate::images::{Nonsingular, Scaled};
use crate::linear::echelon::by_profile::{Lifted, lift};
use crate::matrix::complement;
use crate::rings::{Integers, IntegersMod};

type IntegerMatrix = Matrix<Integers>;

impl Projections<Integers> for Nonsingular<'_> {
    fn square(&self) -> &IntegerMatrix {
        self.matrix()
    }

    fn next_columns(&self, done: usize, random: &mut fastrand::Rng) -> (IntegerMatrix, Integer) {
        let Scaled { numerators, denominator } =
            if done == 0 { self.projection().clone() } else { self.project((2 * done).max(4), random) };
        (numerators, denominator)
    }

    fn determinant(&self, divisor: &Integer) -> Integer {
        self.det(divisor)
    }

    fn shortcut(
        &self,
        lattice: &Lattice<Integers>,
        missing: &Integer,
        gain: &Integer,
        done: usize,
    ) -> Option<Lattice<Integers>> {
        if let Some(whole) = by_small_primes(self, lattice, missing) {
            return Some(whole);
        }
        // The last gain estimates the largest invariant factor of what is still missing.
        let modulus = if missing.bits() < 64 { missing.clone() } else { widened(missing.gcd(gain), missing) };
        // Elimination modulo a long number pays only when many invariants are that long.
        let n = self.matrix().rows();
        let many = missing.bits() > modulus.bits() * (n / 8).max(2 * done);
        let pays = !modulus.is_one() && (modulus.bits() <= 64 || many || done >= n / 4);
        pays.then(|| lattice.clone().refined(&Lattice::modulo(&lattice.coordinates(self.matrix()), &modulus)))
    }
}

/// The true lattice, if the primes of `missing` make up little of the determinant. Modulo that part, the rows of A are
/// all vectors that are orthogonal to its kernel.
fn by_small_primes(a: &Nonsingular, lattice: &Lattice<Integers>, missing: &Integer) -> Option<Lattice<Integers>> {
    let power = (missing.bits() <= 32).then(|| missing.pow(64))?;
    let modulus = (lattice.index() * missing).gcd(&power);
    let [rest, columns] = a.modulo(IntegersMod::new(modulus.to_u64()?).ok()?);
    let (form, transform) = with_transform(&rest.transpose());
    let kernel = transform.pick_rows(pivot_columns(&form).len()..form.rows()) * columns.transpose();
    let lifted = kernel.iter_rows().map(|row| Vec::from_iter(row.iter().map(|&x| Integer::from(x))));
    Some(lifted.fold(lattice.clone(), |lattice, w| lattice.constrained(w, &modulus).0))
}

/// Takes in the small factors of `missing` that a random projection is likely to have lost, while a word holds them.
fn widened(mut exponent: Integer, missing: &Integer) -> Integer {
    for prime in [2, 3, 5, 7, 2, 3, 2, 11, 13] {
        let wider = &exponent * prime;
        if (wider.bits() <= 64 || exponent.bits() > 64) && (missing % &wider).is_zero() {
            exponent = wider;
        }
    }
    exponent
}

impl Echelonized<Integers> {
    pub fn of(a: &IntegerMatrix, Lifted { echelon, square }: Lifted) -> Self {
        let other_rows = a.pick(complement(square.pluq().pivot_rows(), a.rows()), &echelon.pivots);
        Self { lattice: row_lattice(&square, None).extended(&other_rows), echelon }
    }
}

pub fn hermite(a: &IntegerMatrix, transform: bool) -> HermiteParts<Integers> {
    if !transform {
        // The first steps keep one thread busy, and another can meanwhile bring in the memory of the answer.
        let (form, is_large) = (OnceLock::new(), a.entries().len() >= 1 << 16);
        let allocate = || _ = form.set(Matrix::zeros(Integers, a.rows(), a.cols()));
        let lifted = if is_large { parallel::beside(|| lift(a), &allocate) } else { (lift(a), allocate()).0 };
        return HermiteParts {
            form: Echelonized::of(a, lifted).fill(form.into_inner().expect("it was set")),
            transform: None,
        };
    }
    // Unit columns for the dependent rows complete A to a nonsingular matrix, whose transform is unique.
    let Lifted { echelon, square } = lift(a);
    let (rank, dependent) = (echelon.pivots.len(), complement(square.pluq().pivot_rows(), a.rows()));
    let units = Matrix::from_fn(Integers, a.rows(), dependent.len(), |i, k| u8::from(dependent[k] == i).into());
    let completed = a.pick_cols(&echelon.pivots).beside(&units);
    let mut lattice = row_lattice(&square, None);
    if !dependent.is_empty() {
        lattice = row_lattice(&Nonsingular::new(&completed), Some(lattice.index()));
    }
    let units = Vec::from_iter((0..a.rows()).map(|i| lattice.core().binary_search(&i).is_err().then_some(i)));
    let transform =
        rounding::quotient(&completed, &units, lattice.core(), lattice.core_columns()).unwrap_or_else(|| {
            Nonsingular::new(&completed.transpose()).solve(&lattice.to_matrix().transpose()).numerators.transpose()
        });
    let leading = lattice.core().partition_point(|&j| j < rank);
    let lattice = Lattice::of_columns(&lattice.core()[..leading], &lattice.core_columns().pick(0..rank, 0..leading));
    HermiteParts { form: Echelonized { lattice, echelon }.form(a.rows()), transform: Some(transform) }
}
