//! Integer matrices that are known to be nonsingular: their systems and determinants.

use std::borrow::Cow;
use std::sync::OnceLock;

use super::bounds::{hadamard, max_bits, short_hadamard, sum_bits};
use super::cholesky::determinant_bound;
use super::dixon::{Dixon, Liftable};
use super::early_termination::{SLACK, Scaled, lowest_terms, solve};
use super::lanes;
use super::multiprime::Multiprime;
use super::primes::{primes, primes_beyond};
use super::recombine::{chinese, slices};
use super::reduction::{Reducible, centered, image, rank_profiles};
use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::base::parallel;
use crate::base::{Matrix, Ring, ScaledEchelon};
use crate::elimination::Pluq;
use crate::matrix::complement;
use crate::rings::{Integers, IntegersMod, PrimeField};

/// Lifting sums this many products of digits in 63 bits at most.
const MAX_LIFTING_TERMS: usize = 1 << 17;

/// The bits of determinant that primes give in the time that the sharper bound takes.
const SHARPER_BOUND_COST: f64 = 48.0;

/// Below this size, the primes that the sharper bound saves are cheap.
const LEAST_FOR_BOUND: usize = 64;

/// A square matrix that is invertible modulo a prime.
pub struct Nonsingular<'a> {
    matrix: Reducible<'a>,
    pluq: Pluq<PrimeField>,
    hadamard: f64,
    liftable: OnceLock<Liftable>,
    projection: OnceLock<Scaled>,
    sharper_bound: OnceLock<f64>,
    determinant: OnceLock<Integer>,
}

impl<'a> Nonsingular<'a> {
    /// The part of `a` on the pivot rows and columns of `pluq`, its factorisation modulo a prime.
    pub fn on_pivots(a: &'a Matrix<Integers>, pluq: Pluq<PrimeField>) -> Self {
        let whole = a.shape() == (pluq.rank(), pluq.rank());
        let matrix = Reducible::of(if whole {
            Cow::Borrowed(a)
        } else {
            Cow::Owned(a.pick(pluq.pivot_rows(), pluq.pivot_cols()))
        });
        Self {
            hadamard: matrix.short().map_or_else(|| hadamard(matrix.matrix()), short_hadamard),
            matrix,
            pluq,
            liftable: OnceLock::new(),
            projection: OnceLock::new(),
            sharper_bound: OnceLock::new(),
            determinant: OnceLock::new(),
        }
    }

    /// For a matrix that is nonsingular by construction.
    pub fn new(a: &'a Matrix<Integers>) -> Self {
        Self::on_pivots(a, rank_profiles(a).find(|pluq| pluq.rank() == a.rows()).expect("some prime is lucky"))
    }

    pub fn matrix(&self) -> &Matrix<Integers> {
        self.matrix.matrix()
    }

    pub fn pluq(&self) -> &Pluq<PrimeField> {
        &self.pluq
    }

    fn size(&self) -> usize {
        self.pluq.rank()
    }

    /// Whether lifting this many columns costs less than a factorisation for each prime.
    pub fn lifts(&self, cols: usize) -> bool {
        let (n, places) = (self.size(), places(self.matrix.bits()));
        let per_digit = cols.min(4) * 6 + cols.saturating_sub(4) * 3;
        per_digit * (places + 1) <= n + cols * 3 + 24 + 4 * places && n * places <= MAX_LIFTING_TERMS
    }

    /// `A^-1 b`.
    pub fn solve(&self, b: &Matrix<Integers>) -> Scaled {
        let a = &self.matrix;
        if b.is_zero() {
            return Scaled { numerators: b.clone(), denominator: Integer::ONE };
        }
        if suits_lanes(self.size(), a.bits())
            && let Some((solution, determinant)) = solve_in_lanes(a.matrix(), b, self.hadamard)
        {
            self.determinant.get_or_init(|| determinant);
            return solution;
        }
        // Cramer's rule bounds the numerators, and a probe adds up to 7 bits and its length.
        let bits = self.hadamard + (max_bits(b.entries()) + b.entries().len().ilog2() as usize + 8) as f64;
        if self.lifts(b.cols()) {
            solve(a, b, &mut Dixon::new(self.liftable(), b.entries(), 2.0 * bits + SLACK as f64))
        } else {
            solve(a, b, &mut Multiprime::new(a, b, bits + (2 * SLACK + sum_bits(a.bits(), self.size()) + 4) as f64))
        }
    }

    fn liftable(&self) -> &Liftable {
        self.liftable.get_or_init(|| {
            checkpoint("inverting", 0, None);
            Liftable::new(*self.pluq.ring(), &self.matrix, centered(&self.pluq.inverse()))
        })
    }

    /// `A^-1 b` for seeded random columns b.
    pub fn project(&self, cols: usize, random: &mut fastrand::Rng) -> Scaled {
        self.solve(&Matrix::from_fn(Integers, self.size(), cols, |_, _| random.i32(-1000..=1000).into()))
    }

    /// The same for one fixed column. Its denominator is most of the largest invariant factor, and leads to the
    /// determinant, so the bound on that is found meanwhile.
    pub fn projection(&self) -> &Scaled {
        self.projection.get_or_init(|| {
            let project = || self.project(1, &mut fastrand::Rng::with_seed(1));
            if self.size() < 2 * LEAST_FOR_BOUND {
                project()
            } else {
                parallel::beside(project, &|| _ = self.sharper_bound())
            }
        })
    }

    fn sharper_bound(&self) -> f64 {
        *self
            .sharper_bound
            .get_or_init(|| determinant_bound(&self.matrix).map_or(self.hadamard, |bound| bound.min(self.hadamard)))
    }

    /// The determinant, given a positive divisor of it. Only the cofactor is put together from primes.
    pub fn det(&self, divisor: &Integer) -> Integer {
        let find = || {
            let is_loose = self.hadamard - divisor.log2() > SHARPER_BOUND_COST && self.size() >= LEAST_FOR_BOUND;
            let bound = if is_loose { self.sharper_bound() } else { self.hadamard };
            let usable = primes().filter(|field| field.integer(divisor) != 0);
            let fields = primes_beyond((bound - divisor.log2()).max(0.0) + 1.0, usable);
            let cofactor = |(field, determinant): (&PrimeField, i32)| {
                let cofactor = field.divide(&field.integer(&determinant.into()), &field.integer(divisor));
                vec![field.arithmetic().centered(cofactor.expect("the divisor is a unit")) as i32]
            };
            let images = Vec::from_iter(fields.iter().zip(self.determinants(&fields)).map(cofactor));
            &chinese(&fields, &slices(&images), &Integer::ONE).0[0] * divisor
        };
        self.determinant.get_or_init(find).clone()
    }

    fn determinants(&self, fields: &[PrimeField]) -> Vec<i32> {
        let is_worthwhile = self.size() <= 128 && fields.len() > self.size() / 16;
        is_worthwhile.then(|| lanes::determinants(self.matrix(), fields)).flatten().unwrap_or_else(|| {
            parallel::map_heavy("determinant modulo primes", fields.len(), |k| {
                let is_known = fields[k] == *self.pluq.ring();
                (if is_known { self.pluq.minor() } else { Pluq::new(self.matrix.image(fields[k])).det() }) as i32
            })
        })
    }

    /// Modulo a number, A is equivalent to an identity beside a rest, which has a row for each invariant that is no
    /// unit, and few others. Gives that rest, and the columns that take its kernel to that of A.
    pub fn modulo(&self, ring: IntegersMod) -> [Matrix<IntegersMod>; 2] {
        checkpoint("small primes", 0, None);
        let (n, pluq) = (self.size(), Pluq::new(self.matrix.image(ring)));
        let echelon =
            ScaledEchelon { pivots: pluq.pivot_cols(), numerators: pluq.reduced_free_columns(), denominator: 1 };
        let columns = echelon.kernel(n);
        [image(&self.matrix().pick_rows(complement(pluq.pivot_rows(), n)), ring) * &columns, columns]
    }
}

/// The digits of the longest entry, in the base of a prime.
fn places(bits: usize) -> usize {
    bits / 23 + 1
}

/// Whether Cramer's rule in lanes beats the methods that can stop early.
pub fn suits_lanes(size: usize, bits: usize) -> bool {
    size <= 72 && size <= 36 + 8 * places(bits)
}

/// `A^-1 B` and `det A`, for a square A whose minors are below `2^minor_bits`. It declines a singular A.
pub fn solve_in_lanes(a: &Matrix<Integers>, b: &Matrix<Integers>, minor_bits: f64) -> Option<(Scaled, Integer)> {
    let (numerators, determinant) = lanes::cramer(a, b, minor_bits)?;
    Some((lowest_terms(numerators, determinant.clone()), determinant))
}
