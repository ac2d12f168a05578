//! Euclid's algorithm on long numbers, by the half-gcd: gcds, and the small fraction that a residue stands for.

use super::{Integer, lehmer};

/// A unimodular 2 x 2 matrix, by rows.
type Steps = [[Integer; 2]; 2];

/// Leading bits predict Euclid's quotients until this many bits before their middle.
const GUARD_BITS: usize = 6;
/// Up to this length Lehmer's method is faster than halving.
const MOST_FOR_LEHMER: usize = 40_000;

impl Integer {
    /// The first `(n, d)` of Euclid's algorithm with `n = d * self mod modulus`, `|n| < 2^bits` and `d > 0`.
    /// Any fraction with such a numerator and a denominator below `modulus / 2^(bits + 1)` equals `n / d`.
    pub(crate) fn reconstruct(&self, modulus: &Self, bits: usize) -> (Self, Self) {
        let mut column = [[Self::ZERO, Self::ONE]];
        let [_, numerator] = descend([modulus.clone(), self.rem_euclid(modulus)], bits, &mut column);
        let [[_, denominator]] = column;
        if denominator.is_negative() { (-numerator, -denominator) } else { (numerator, denominator) }
    }

    /// The gcd of two numbers that are not zero.
    pub(super) fn long_gcd(&self, other: &Self) -> Self {
        let (a, b) = if self.cmp_abs(other).is_ge() { (self, other) } else { (other, self) };
        let [a, b] = descend([a.abs(), b.abs()], 128, &mut []);
        a.gcd(&b)
    }

    /// The same with its cofactors.
    pub(super) fn long_extended_gcd(&self, other: &Self) -> (Self, Self, Self) {
        if self.cmp_abs(other).is_lt() {
            let (gcd, y, x) = other.long_extended_gcd(self);
            return (gcd, x, y);
        }
        let mut column = [[Self::ZERO, Self::ONE]];
        let [gcd, _] = descend([self.abs(), other.abs()], 0, &mut column);
        let [[y, _]] = column;
        let y = if other.is_negative() { -y } else { y };
        let x = (&gcd - &y * other) / self;
        (gcd, x, y)
    }
}

fn times(steps: &Steps, column: &[Integer; 2]) -> [Integer; 2] {
    steps.each_ref().map(|row| &row[0] * &column[0] + &row[1] * &column[1])
}

/// Runs Euclid's algorithm on `a >= b >= 0` until `b < 2^bits`, mostly on the leading halves of the numbers. The steps
/// are applied to the columns too, which start as those of the identity.
fn descend(mut pair: [Integer; 2], bits: usize, columns: &mut [[Integer; 2]]) -> [Integer; 2] {
    while pair[1].bits() > bits {
        let size = pair[0].bits();
        if let [Some(a), Some(b)] = pair.each_ref().map(Integer::to_i64) {
            let (reached, steps) = descend_words(a, b, bits);
            columns.iter_mut().for_each(|column| *column = times(&steps, column));
            return reached;
        }
        let wanted = (size - bits).saturating_sub(GUARD_BITS).min(size / 4);
        if size <= MOST_FOR_LEHMER || wanted < MOST_FOR_LEHMER / 16 {
            if size > 128 {
                lehmer::advance(&mut pair, bits, columns);
            }
        } else if let Some((next, steps)) = by_leading_part(&pair, wanted).filter(|found| found.0[0].bits() > bits) {
            columns.iter_mut().for_each(|column| *column = times(&steps, column));
            pair = next;
            continue;
        }
        let (quotient, rest) = pair[0].div_rem_euclid(&pair[1]);
        for column in &mut *columns {
            column[0] -= &quotient * &column[1];
            column.swap(0, 1);
        }
        pair = [std::mem::replace(&mut pair[1], Integer::ZERO), rest];
    }
    pair
}

/// The steps that shorten the pair by about `wanted` bits, and what they leave.
fn by_leading_part(pair: &[Integer; 2], wanted: usize) -> Option<([Integer; 2], Steps)> {
    let size = pair[0].bits();
    let dropped = size.saturating_sub(2 * (wanted + GUARD_BITS));
    let (leading, goal) = (pair.each_ref().map(|n| n >> dropped), size - dropped - wanted);
    (leading[1].bits() > goal).then_some(())?;
    let mut columns = [[Integer::ONE, Integer::ZERO], [Integer::ZERO, Integer::ONE]];
    let reached = descend(leading, goal, &mut columns);
    let [[p, r], [q, s]] = columns;
    let steps = [[p, q], [r, s]];
    // A last quotient that jumps far past the goal cannot be trusted, so that step is taken back.
    let steps = if reached[1].bits() + 2 < goal { step_back(steps) } else { steps };
    let next = times(&steps, pair);
    // These inequalities hold exactly when all the predicted quotients are the true ones.
    (next[0] > next[1] && next[1] > 0 && next[1] < pair[1]).then_some((next, steps))
}

fn step_back([upper, lower]: Steps) -> Steps {
    if upper[0].is_zero() {
        return [[Integer::ONE, Integer::ZERO], upper];
    }
    let quotient = (lower[1].abs() / upper[1].abs()).min(lower[0].abs() / upper[0].abs());
    [[0, 1].map(|j| &lower[j] + &quotient * &upper[j]), upper]
}

fn descend_words(a: i64, b: i64, bits: usize) -> ([Integer; 2], Steps) {
    let (mut upper, mut lower) = ([a, 1, 0], [b, 0, 1]);
    while bits < 63 && lower[0] >> bits != 0 {
        let quotient = upper[0] / lower[0];
        (upper, lower) = (lower, std::array::from_fn(|k| upper[k] - quotient * lower[k]));
    }
    ([upper[0].into(), lower[0].into()], [upper, lower].map(|row| [row[1].into(), row[2].into()]))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::random_integer;

    #[test]
    fn long_gcds_have_their_cofactors() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut fibonacci = [Integer::ONE, Integer::ONE];
        (0..3000).for_each(|_| fibonacci = [&fibonacci[0] + &fibonacci[1], fibonacci[0].clone()]);
        let near =
            |bits: usize, gap: usize| [(Integer::ONE << bits) - 1, (Integer::ONE << bits) - (Integer::ONE << gap)];
        let mut pairs = vec![fibonacci, near(1024, 0), near(1024, 900), near(60_000, 30_000)];
        for round in 0..300 {
            let most = if round < 4 { 150_000 } else { 3000 };
            let [a, b, common] = [most, most, most / 4].map(|most| {
                let bits = random.usize(1..most);
                random_integer(&mut random, bits) * 2 + 1
            });
            pairs.push([a * &common, b * common]);
        }
        for [a, b] in pairs {
            let (gcd, x, y) = a.long_extended_gcd(&b);
            assert!(gcd > 0 && (&a % &gcd).is_zero() && (&b % &gcd).is_zero() && gcd == a.long_gcd(&b));
            assert!(&x * &a + &y * &b == gcd && x.cmp_abs(&b).is_le() && y.cmp_abs(&a).is_le());
        }
    }

    #[test]
    fn recovers_planted_fractions() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..600 {
            let [top, bottom] = [(); 2]
                .map(|()| 1usize << if round < 3 { 16 } else { random.u32(..13) })
                .map(|most| random.usize(1..=most));
            let modulus = Integer::from(11_863_279).pow((top + bottom + 2).div_ceil(23));
            let (n, d) = (random_integer(&mut random, top), random_integer(&mut random, bottom).abs());
            let Some(inverse) = d.inverse_modulo(&modulus) else { continue };
            let (found_n, found_d) = (&n * inverse).reconstruct(&modulus, top);
            assert_eq!(found_n * d, n * found_d);
        }
    }
}
