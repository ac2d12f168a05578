//! Integer matrices that are known to be nonsingular: their systems and determinants.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::bounds::{hadamard, max_bits, row_sum_bits};
use super::cholesky::determinant_bound;
use super::dixon::{Dixon, Liftable};
use super::early_termination::{SLACK, Scaled, lowest_terms, solve};
use super::lanes;
use super::multiprime::Multiprime;
use super::primes::{primes, primes_beyond};
use super::recombine::{chinese, slices};
use super::reduction::{Reducible, centered, rank_profiles};
use crate::base::integer::Integer;
use crate::base::parallel;
use crate::base::{Matrix, Ring};
use crate::elimination::Pluq;
use crate::rings::{Integers, PrimeField};

/// Lifting sums this many products of digits in 63 bits at most.
const MAX_LIFTING_TERMS: usize = 1 << 17;

/// The bits of determinant that primes give in the time that the sharper bound takes.
const SHARPER_BOUND_COST: f64 = 48.0;

/// A square matrix that is invertible modulo a prime.
pub struct Nonsingular<'a> {
    matrix: Cow<'a, Matrix<Integers>>,
    pluq: Pluq<PrimeField>,
    liftable: OnceLock<Liftable>,
    /// Where a solve has given it.
    determinant: OnceLock<Integer>,
    hadamard: f64,
    places: usize,
}

impl<'a> Nonsingular<'a> {
    /// The part of `a` on the pivot rows and columns of `pluq`, its factorisation modulo a prime.
    pub fn on_pivots(a: &'a Matrix<Integers>, pluq: Pluq<PrimeField>) -> Self {
        let whole = a.shape() == (pluq.rank(), pluq.rank());
        let matrix = if whole { Cow::Borrowed(a) } else { Cow::Owned(a.pick(pluq.pivot_rows(), pluq.pivot_cols())) };
        let places = places(matrix.entries());
        Self {
            hadamard: hadamard(&matrix),
            matrix,
            pluq,
            liftable: OnceLock::new(),
            determinant: OnceLock::new(),
            places,
        }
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
        if suits_lanes(a.rows(), a.entries())
            && let Some((solution, determinant)) = solve_in_lanes(a, b, self.hadamard)
        {
            self.determinant.get_or_init(|| determinant);
            return solution;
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
        let prepare = || Liftable::new(*self.pluq.ring(), self.matrix.entries(), centered(&self.pluq.inverse()));
        self.liftable.get_or_init(prepare)
    }

    /// `A^-1 b` for seeded random columns b. Its denominator is most of the largest invariant factor.
    pub fn project(&self, cols: usize, random: &mut fastrand::Rng) -> Scaled {
        self.solve(&Matrix::from_fn(Integers, self.matrix.rows(), cols, |_, _| random.i32(-1000..=1000).into()))
    }

    /// The determinant, given a positive divisor of it. Only the cofactor is put together from primes.
    pub fn det(&self, divisor: &Integer) -> Integer {
        if let Some(known) = self.determinant.get() {
            return known.clone();
        }
        let (usable, mut bound) = (primes().filter(|field| field.integer(divisor) != 0), self.hadamard);
        if bound - divisor.log2() > SHARPER_BOUND_COST && self.matrix.rows() >= 64 {
            bound = determinant_bound(&self.matrix).map_or(bound, |sharper| sharper.min(bound));
        }
        let fields = primes_beyond((bound - divisor.log2()).max(0.0) + 1.0, usable);
        let cofactor = |(field, determinant): (&PrimeField, i32)| {
            let cofactor = field.divide(&field.integer(&determinant.into()), &field.integer(divisor));
            vec![field.arithmetic().centered(cofactor.expect("the divisor is a unit")) as i32]
        };
        let images = Vec::from_iter(fields.iter().zip(self.determinants(&fields)).map(cofactor));
        &chinese(&fields, &slices(&images), &Integer::ONE).0[0] * divisor
    }

    fn determinants(&self, fields: &[PrimeField]) -> Vec<i32> {
        let is_worthwhile = self.matrix.rows() <= 128 && fields.len() > self.matrix.rows() / 16;
        is_worthwhile.then(|| lanes::determinants(&self.matrix, fields)).flatten().unwrap_or_else(|| {
            let reducible = Reducible::new(&self.matrix);
            parallel::map_heavy("determinant modulo primes", fields.len(), |k| {
                let is_known = fields[k] == *self.pluq.ring() && matches!(self.matrix, Cow::Borrowed(_));
                (if is_known { self.pluq.det() } else { Pluq::new(reducible.image(fields[k])).det() }) as i32
            })
        })
    }
}

/// The digits of the longest entry, in the base of a prime.
fn places(entries: &[Integer]) -> usize {
    max_bits(entries) / 23 + 1
}

/// Whether Cramer's rule in lanes beats the methods that can stop early.
pub fn suits_lanes(size: usize, entries: &[Integer]) -> bool {
    size <= 72 && size <= 36 + 8 * places(entries)
}

/// `A^-1 B` and `det A`, for a square A whose minors are below `2^minor_bits`. It declines a singular A.
pub fn solve_in_lanes(a: &Matrix<Integers>, b: &Matrix<Integers>, minor_bits: f64) -> Option<(Scaled, Integer)> {
    let (numerators, determinant) = lanes::cramer(a, b, minor_bits)?;
    Some((lowest_terms(numerators, determinant.clone()), determinant))
}
