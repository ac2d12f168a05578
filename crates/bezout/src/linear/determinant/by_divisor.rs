//! The integer determinant from a large divisor, after Abbott, Bronstein and Mulders.
//!
//! By Cramer's rule the denominator of a solution divides the determinant, and for a random right side it is nearly all of
//! it. The cofactor is then put together from the few primes that a bound on the determinant leaves to do. So the cost is
//! one lifting and a few factorisations, where primes alone would need O(n log n) of those.

use crate::base::Matrix;
use crate::base::integer::Integer;
use crate::elimination::Pluq;
use crate::images::{Nonsingular, lanes, max_bits, rank_profiles};
use crate::matrix::complement;
use crate::rings::Integers;

/// Up to this size, and further for long entries, all the primes of Hadamard's bound cost less than a solve.
const MOST_FOR_LANES: usize = 64;
/// Below this size, a solve costs more than the primes that it saves.
const LEAST_FOR_DIVISOR: usize = 40;

pub fn determinant(a: &Matrix<Integers>) -> Integer {
    let n = a.rows();
    if n <= 2 * MOST_FOR_LANES
        && n <= MOST_FOR_LANES + max_bits(a.entries()) / 2
        && let Some(found) = lanes::determinant(a)
    {
        return found;
    }
    let decide = |pluq: Pluq<_>| {
        let (rows, pivots) = (pluq.pivot_rows().to_vec(), pluq.pivot_cols());
        let square = Nonsingular::on_pivots(a, pluq);
        let Some(&free) = complement(&pivots, n).first() else {
            let worthwhile = n >= LEAST_FOR_DIVISOR && square.lifts(2);
            let divisor = worthwhile.then(|| square.projection().denominator.clone());
            return Some(square.det(&divisor.unwrap_or(Integer::ONE)));
        };
        // One dependent column proves that the determinant is zero.
        let x = square.solve(&a.pick(rows, [free]));
        (a.pick_cols(pivots) * x.numerators == a.pick_cols([free]).scaled(&x.denominator)).then_some(Integer::ZERO)
    };
    rank_profiles(a).find_map(decide).expect("some prime is lucky")
}
