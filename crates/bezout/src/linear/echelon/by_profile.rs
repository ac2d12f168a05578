//! The rational echelon form and the rank of an integer matrix, from its rank profile modulo a prime.
//!
//! The profile shows a nonsingular block. One solve with it gives the form, and one exact product checks that the other
//! rows are combinations. An unlucky prime fails the check, and the next is tried. Full rank needs no check.

use super::gram_rank;
use crate::base::{Matrix, Ring, ScaledEchelon};
use crate::elimination::Pluq;
use crate::images::{Nonsingular, Scaled, hadamard, lanes, max_bits, rank_profiles, solve_in_lanes, suits_lanes};
use crate::rings::{Integers, PrimeField};

/// An echelon form, and the square part of the matrix on its pivot columns and as many independent rows.
pub struct Lifted<'a> {
    pub echelon: ScaledEchelon<Integers>,
    pub square: Nonsingular<'a>,
}

pub fn echelon(a: &Matrix<Integers>) -> ScaledEchelon<Integers> {
    // A small system with a nonsingular left block needs no search for its pivots.
    let size = a.rows();
    if size < a.cols() && suits_lanes(size, max_bits(&a.entries()[..a.entries().len().min(1 << 14)])) {
        let [square, sides] = a.split_at_column(size);
        if let Some((Scaled { numerators, denominator }, _)) = solve_in_lanes(&square, &sides, hadamard(&square)) {
            return ScaledEchelon { pivots: (0..size).collect(), numerators, denominator };
        }
    }
    lift(a).echelon
}

/// The form of `[A B]` without a copy of A, if the first prime shows that it is nonsingular.
pub fn of_square_system(a: &Matrix<Integers>, b: &Matrix<Integers>) -> Option<ScaledEchelon<Integers>> {
    let pluq = rank_profiles(a).next().filter(|pluq| pluq.rank() == a.rows())?;
    let Scaled { numerators, denominator } = Nonsingular::on_pivots(a, pluq).solve(b);
    Some(ScaledEchelon { pivots: (0..a.rows()).collect(), numerators, denominator })
}

pub fn lift(a: &Matrix<Integers>) -> Lifted<'_> {
    rank_profiles(a).find_map(|pluq| confirm(a, pluq)).expect("some prime is lucky")
}

/// Fails if the prime was unlucky.
pub fn confirm(a: &Matrix<Integers>, pluq: Pluq<PrimeField>) -> Option<Lifted<'_>> {
    let (rows, pivots) = (pluq.pivot_rows().to_vec(), pluq.pivot_cols());
    let square = Nonsingular::on_pivots(a, pluq);
    let echelon = ScaledEchelon::from_profile(a, &rows, pivots, |free| {
        let Scaled { numerators, denominator } = square.solve(&a.pick(&rows, free));
        Some((numerators, denominator))
    })?;
    Some(Lifted { echelon, square })
}

pub fn rank(a: &Matrix<Integers>) -> usize {
    let is_tiny = a.rows().min(a.cols()) <= 24 && max_bits(a.entries()) <= 72;
    if let Some(rank) = is_tiny.then(|| lanes::rank(a)).flatten() {
        return rank;
    }
    if a.rows() < a.cols() {
        // The proof of a deficient rank grows with the number of dependent columns.
        return rank(&a.transpose());
    }
    rank_profiles(a).find_map(|pluq| proved_rank(a, pluq)).expect("some prime is lucky")
}

/// The rank modulo the prime, unless that was unlucky.
fn proved_rank(a: &Matrix<Integers>, pluq: Pluq<PrimeField>) -> Option<usize> {
    let rank = pluq.rank();
    // One or two dependent columns of a larger matrix are cheaper to solve for.
    if 32 * (a.cols() - rank) > a.cols()
        && let Some(proved) = lanes::rank(a)
    {
        return Some(proved);
    }
    if is_far_from_full_rank(a, rank) {
        let pivots = pluq.pivot_cols();
        drop(pluq);
        let products = a.left_product_in_bands(rank, |rows| a.pick(rows, &pivots).transpose());
        return gram_rank::spans(&products, &pivots, &Integers.dot(a.entries(), a.entries())).then_some(rank);
    }
    (rank == a.cols() || confirm(a, pluq).is_some()).then_some(rank)
}

/// Whether the kernel of a tall matrix is large enough to be worth avoiding.
pub fn is_far_from_full_rank(a: &Matrix<Integers>, rank: usize) -> bool {
    a.cols() - rank > rank / 4 + 8
}
