//! Integer invariant factors of a matrix whose rank is far below both its sides.
//!
//! The last invariant divides that of any nonsingular compression `L A R`. A few random ones leave a small multiple of
//! it, and modulo that the Smith form of A shows all invariants.

use std::sync::OnceLock;

use super::coprime_base::by_hermite_form;
use crate::base::integer::Integer;
use crate::base::{Matrix, parallel};
use crate::images::{Reducible, rank_profiles};
use crate::linear::echelon::by_profile::{confirm, is_far_from_full_rank, lift};
use crate::linear::echelon::gram_rank::spans;
use crate::rings::{Integers, IntegersMod, PrimeField};
use crate::scalars::number_theory::factor;

const COMPRESSIONS: usize = 4;

/// The invariants of any integer matrix: by compression where that suits, and otherwise by the Hermite form.
pub fn invariants(a: &Matrix<Integers>) -> Vec<Integer> {
    if a.rows() < a.cols() {
        return invariants(&a.transpose());
    }
    if let Some(pluq) = a.is_square().then(|| rank_profiles(a).next()).flatten()
        && (a.cols() <= 48 || !is_far_from_full_rank(a, pluq.rank()))
    {
        return by_hermite_form(a, confirm(a, pluq).unwrap_or_else(|| lift(a)));
    }
    // A nonsingular corner rules compression out, at half the cost of the rank.
    let side = a.cols() - a.cols() / 5;
    let rank_is_low = a.is_square()
        || a.cols() > 48 && rank_profiles(&a.pick(0..side, 0..side)).next().is_some_and(|pluq| pluq.rank() < side);
    rank_is_low.then(|| by_compression(a)).flatten().unwrap_or_else(|| by_hermite_form(a, lift(a)))
}

/// Declines if the rank is not low after all, if the first prime is unlucky, or if the last invariant outgrows a word.
fn by_compression(a: &Matrix<Integers>) -> Option<Vec<Integer>> {
    // The Gram matrix has the rank of A, and is far smaller if A is tall.
    let (entries, mut random) = (Reducible::new(a), fastrand::Rng::with_seed(0));
    let gram = entries.gram();
    let pivots = rank_profiles(&gram).next()?.pivot_cols();
    let (rank, is_proved) = (pivots.len(), OnceLock::new());
    is_far_from_full_rank(a, rank).then_some(())?;
    let prove =
        || _ = is_proved.set(gram.trace().is_ok_and(|length| spans(&gram.pick_rows(&pivots), &pivots, &length)));
    let mut mixing = |rows, cols| Vec::from_iter((0..rows * cols).map(|_| random.i32(-1..=1)));
    let compress = || {
        let mut multiple = Integer::ZERO;
        for _ in 0..COMPRESSIONS {
            // A few spare rows and columns make stray factors rare.
            let size = rank + 10;
            let right =
                Matrix::new(Integers, a.cols(), size, mixing(a.cols(), size).into_iter().map(Integer::from).collect());
            let square = entries.left_product(size, |rows| mixing(size, rows.len())) * right;
            let found = by_hermite_form(&square, lift(&square));
            if found.len() == rank {
                multiple = multiple.gcd(found.last().unwrap_or(&Integer::ONE));
            }
            if !multiple.is_zero() && multiple.bits() <= 64 {
                let parts =
                    factor(&multiple).ok()?.into_iter().map(|(prime, power)| local_part(&entries, &prime, power, rank));
                let parts = parts.collect::<Option<Vec<_>>>()?;
                return Some((0..rank).map(|k| parts.iter().map(|part| Integer::from(part[k])).product()).collect());
            }
        }
        None
    };
    parallel::beside(compress, &prove).filter(|_| is_proved.get() == Some(&true))
}

/// The gcd of each invariant with a power of a prime. The first power needs only a rank.
fn local_part(a: &Reducible, prime: &Integer, power: usize, rank: usize) -> Option<Vec<u64>> {
    let modulus = prime.pow(power).to_u64()?;
    let mut part = match power {
        1 => vec![1; a.image(PrimeField::of_known_prime(modulus)).rank()],
        _ => a.image(IntegersMod::new(modulus).ok()?).smith().invariants().to_vec(),
    };
    part.resize(rank, modulus);
    Some(part)
}
