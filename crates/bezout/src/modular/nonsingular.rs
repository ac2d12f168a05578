//! Integer matrices that are known to be nonsingular: their systems and determinants.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::bounds::{hadamard, max_bits, row_sum_bits};
use super::dixon::{Dixon, Liftable, expand};
use super::images::{Reducible, centered, rank_profiles};
use super::multiprime::Multiprime;
use super::orthogonal::determinant_bound;
use super::primes::{primes, primes_beyond};
use super::rational::{SLACK, Scaled, solve};
use super::recombine::{chinese, slices};
use crate::algebra::{Matrix, Ring};
use crate::elimination::Pluq;
use crate::integer::Integer;
use crate::parallel;
use crate::ring::{Integers, PrimeField};

/// Lifting sums this many products of digits in 63 bits at most.
const MAX_LIFTING_TERMS: usize = 1 << 17;

/// The bits of determinant that primes give in the time that the sharper bound takes.
const SHARPER_BOUND_COST: f64 = 160.0;

/// A square matrix that is invertible modulo a prime.
pub struct Nonsingular<'a> {
    matrix: Cow<'a, Matrix<Integers>>,
    pluq: Pluq<PrimeField>,
    liftable: OnceLock<Liftable>,
    hadamard: f64,
    places: usize,
}

impl<'a> Nonsingular<'a> {
    /// The part of `a` on the pivot rows and columns of `pluq`, its factorisation modulo a prime.
    pub fn on_pivots(a: &'a Matrix<Integers>, pluq: Pluq<PrimeField>) -> Self {
        let whole = a.shape() == (pluq.rank(), pluq.rank());
        let matrix = if whole { Cow::Borrowed(a) } else { Cow::Owned(a.pick(pluq.pivot_rows(), pluq.pivot_cols())) };
        let places = max_bits(matrix.entries()) / 23 + 1;
        Self { hadamard: hadamard(&matrix), matrix, pluq, liftable: OnceLock::new(), places }
    }

    /// For a matrix that is nonsingular by construction.
    pub fn new(a: &'a Matrix<Integers>) -> Self {
        Self::on_pivots(a, rank_profiles(a).find(|pluq| pluq.rank() == a.rows()).expect("some prime is lucky"))
    }

    pub fn matrix(&self) -> &Matrix<Integers> {
        &self.matrix
    }

    pub fn pluq(&self) -> &Pluq<PrimeField> {
        &self.pluq
    }

    /// Whether lifting this many columns costs less than a factorisation for each prime.
    pub fn lifts(&self, cols: usize) -> bool {
        let n = self.matrix.rows();
        let per_digit = cols.min(4) * 6 + cols.saturating_sub(4) * 3;
        per_digit * (self.places + 1) <= n + cols * 3 + 24 + 4 * self.places && n * self.places <= MAX_LIFTING_TERMS
    }

    /// `A^-1 b`.
    pub fn solve(&self, b: &Matrix<Integers>) -> Scaled {
        let a = self.matrix();
        if b.is_zero() {
            return Scaled { numerators: b.clone(), denominator: Integer::ONE };
        }
        // Cramer's rule bounds the numerators, and a probe adds up to 7 bits and its length.
        let bits = self.hadamard + (max_bits(b.entries()) + b.entries().len().ilog2() as usize + 8) as f64;
        if self.lifts(b.cols()) {
            solve(a, b, &mut Dixon::new(self.liftable(), b.entries(), 2.0 * bits + SLACK as f64))
        } else {
            solve(a, b, &mut Multiprime::new(a, b, bits + (2 * SLACK + row_sum_bits(a) + 4) as f64))
        }
    }

    fn liftable(&self) -> &Liftable {
        self.liftable.get_or_init(|| {
            let field = *self.pluq.ring();
            let digits = expand(self.matrix.entries(), field).concat();
            let largest_digit = digits.iter().map(|digit| u64::from(digit.unsigned_abs())).max().unwrap_or(0);
            Liftable { field, size: self.matrix.rows(), digits, largest_digit, inverse: centered(&self.pluq.inverse()) }
        })
    }

    /// `A^-1 b` for seeded random columns b. Its denominator is most of the largest invariant factor.
    pub fn project(&self, cols: usize, random: &mut fastrand::Rng) -> Scaled {
        self.solve(&Matrix::from_fn(Integers, self.matrix.rows(), cols, |_, _| random.i32(-1000..=1000).into()))
    }

    /// The determinant, given a positive divisor of it. Only the cofactor is put together from primes.
    pub fn determinant(&self, divisor: &Integer) -> Integer {
        let (usable, mut bound) = (primes().filter(|field| field.integer(divisor) != 0), self.hadamard);
        if bound - divisor.log2() > SHARPER_BOUND_COST && self.matrix.rows() >= 64 {
            bound = determinant_bound(&self.matrix).map_or(bound, |sharper| sharper.min(bound));
        }
        let fields = primes_beyond((bound - divisor.log2()).max(0.0) + 1.0, usable);
        let reducible = Reducible::new(&self.matrix);
        let images = parallel::map_heavy("determinant modulo primes", fields.len(), |k| {
            let field = fields[k];
            let known = field == *self.pluq.ring() && matches!(self.matrix, Cow::Borrowed(_));
            let determinant =
                if known { self.pluq.determinant() } else { Pluq::new(reducible.image(field)).determinant() };
            let cofactor = field.divide(&determinant, &field.integer(divisor)).expect("the divisor is a unit");
            vec![field.arithmetic().centered(cofactor) as i32]
        });
        &chinese(&fields, &slices(&images), &Integer::ONE).0[0] * divisor
    }
}
