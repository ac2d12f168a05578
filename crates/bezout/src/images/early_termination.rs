//! From a modular solution of A X = B to the rational one, as soon as the modulus suffices.
//!
//! One random combination of the entries is reconstructed as the modulus grows, which is cheap and suggests the
//! denominator d. With N the residues of d X nearest to zero, `A N - d B` vanishes modulo the modulus. If it is also
//! smaller than the modulus it is zero. So the cost follows the size of the answer, and not a bound on it.

use super::bounds::{max_bits, sum_bits};
use super::reduction::Reducible;
use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::base::{Matrix, parallel};
use crate::rings::Integers;

/// A rational matrix over its least common denominator, which is positive.
#[derive(Clone)]
pub struct Scaled {
    pub numerators: Matrix<Integers>,
    pub denominator: Integer,
}

/// X modulo a number that can be made to grow.
pub trait Approximation {
    fn grow(&mut self);
    /// One fixed random combination of the entries, and the modulus.
    fn probe(&self) -> (Integer, Integer);
    /// A number that may be a multiple of the denominator.
    fn likely_denominator(&self) -> Option<Integer> {
        None
    }
    /// `scale * X` modulo a divisor of the modulus that exceeds `2^bits`, and that divisor.
    fn scaled(&self, scale: &Integer, bits: usize) -> (Vec<Integer>, Integer);
}

/// The bits by which a residue must fall short of its modulus to be taken for a small number.
pub const SLACK: usize = 24;

/// The weights of a probe.
pub fn probe_weights(count: usize) -> Vec<i32> {
    let mut random = fastrand::Rng::with_seed(count as u64);
    (0..count).map(|_| if count == 1 { 1 } else { random.i32(1..128) }).collect()
}

/// The value of a probe on one image.
pub fn weigh(weights: &[i32], image: &[i32]) -> i64 {
    weights.iter().zip(image).map(|(&weight, &x)| i64::from(weight) * i64::from(x)).sum()
}

/// Grows the approximation until it gives the solution. The probe only suggests when to try.
pub fn solve(a: &Reducible, b: &Matrix<Integers>, approximation: &mut dyn Approximation) -> Scaled {
    let (a_bits, b_bits, mut slack) = (sum_bits(a.bits(), b.rows()), max_bits(b.entries()), SLACK);
    loop {
        approximation.grow();
        checkpoint("reconstructing", 0, None);
        let (probe, modulus) = approximation.probe();
        let scaled_by = |d: Integer| ((&probe * &d).centered(&modulus), d);
        let is_small = |(n, _): &(Integer, Integer)| n.bits() + slack < modulus.bits();
        let guess = [Some(Integer::ONE), approximation.likely_denominator()]
            .into_iter()
            .flatten()
            .map(scaled_by)
            .find(is_small);
        let reconstruct = || {
            let (n, d) = probe.reconstruct(&modulus, modulus.bits() / 2);
            (n.bits() + d.bits() + slack < modulus.bits()).then_some((n, d))
        };
        let Some((numerator, denominator)) = guess.or_else(reconstruct) else { continue };
        let numerator_bits = numerator.bits() + slack;
        let bits = (numerator_bits + a_bits).max(denominator.bits() + b_bits) + slack + 2;
        if bits + 1 >= modulus.bits() {
            continue;
        }
        let (values, modulus) = approximation.scaled(&denominator, bits);
        if let Some((entries, missed)) = clear_small_denominators(values, &modulus, numerator_bits, slack) {
            // A N - d B vanishes modulo the modulus. If it is also smaller than that, it is zero.
            let denominator = denominator * missed;
            if (max_bits(&entries) + a_bits).max(denominator.bits() + b_bits) + 2 <= modulus.bits() {
                return lowest_terms(Matrix::new(Integers, b.rows(), b.cols(), entries), denominator);
            }
        }
        slack *= 2;
    }
}

/// Finds the factor of the denominator, below `2^slack`, that the probe has missed, and multiplies it in.
fn clear_small_denominators(
    mut values: Vec<Integer>,
    modulus: &Integer,
    numerator_bits: usize,
    slack: usize,
) -> Option<(Vec<Integer>, Integer)> {
    let mut missed = Integer::ONE;
    for value in values.iter().filter(|value| value.bits() > numerator_bits) {
        let value = (value * &missed).centered(modulus);
        if value.bits() > numerator_bits {
            missed *= value.reconstruct(modulus, numerator_bits).1;
            if missed.bits() > slack {
                return None;
            }
        }
    }
    if !missed.is_one() {
        values = parallel::map("reconstructing", values.len(), |k| (&values[k] * &missed).centered(modulus));
    }
    Some((values, missed))
}

pub fn lowest_terms(numerators: Matrix<Integers>, denominator: Integer) -> Scaled {
    let (numerators, denominator) =
        if denominator.is_negative() { (-numerators, -denominator) } else { (numerators, denominator) };
    let mut common = denominator.clone();
    for entry in numerators.entries() {
        if common.is_one() {
            return Scaled { numerators, denominator };
        }
        common = common.gcd(&(entry % &common));
    }
    Scaled { numerators: numerators.divided(&common).expect("a gcd divides"), denominator: denominator / common }
}
