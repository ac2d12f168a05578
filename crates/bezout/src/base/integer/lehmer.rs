//! Euclid's algorithm on words, by Lehmer's method: the two leading words give 60 bits' worth of quotients, and one pass
//! applies them to the whole numbers.

use super::Integer;

/// Remainders of a leading word, and their differences, are trusted down to this size. Cofactors are then below 2^30,
/// so the digits that were cut off, times those, cannot change a quotient.
const TRUSTED: u64 = 1 << 34;

/// Some steps of the algorithm: the magnitudes of their matrix, whose signs alternate.
#[derive(Clone, Copy)]
struct Steps {
    rows: [[u64; 2]; 2],
    is_odd: bool,
}

impl Steps {
    /// Those that the leading words prove, and that keep the remainder above `2^bits`.
    fn of([a, b]: [u128; 2], bits: usize) -> Self {
        let shift = 64 - a.leading_zeros().min(64);
        let (mut x, mut y, mut steps) =
            ((a >> shift) as u64, (b >> shift) as u64, Self { rows: [[1, 0], [0, 1]], is_odd: false });
        let floor = 1u64.checked_shl(bits.saturating_sub(shift as usize).min(64) as u32).unwrap_or(u64::MAX);
        let least = floor.saturating_add(TRUSTED);
        while y >= least {
            let (quotient, rest, [upper, lower]) = (x / y, x % y, steps.rows);
            if rest < least || y - rest < TRUSTED {
                break;
            }
            let next = [upper[0] + quotient * lower[0], upper[1] + quotient * lower[1]];
            (x, y, steps) = (y, rest, Self { rows: [lower, next], is_odd: !steps.is_odd });
        }
        steps
    }

    fn of_two_words(leading: [u128; 2], bits: usize) -> Self {
        let first = Self::of(leading, bits);
        let remainder = |i: usize| {
            let [x, y] = [0, 1].map(|j| leading[j].wrapping_mul(first.rows[i][j].into()));
            if first.is_odd == (i == 1) { x.wrapping_sub(y) } else { y.wrapping_sub(x) }
        };
        let second = Self::of([remainder(0), remainder(1)], bits);
        let rows = second.rows.map(|row| [0, 1].map(|j| row[0] * first.rows[0][j] + row[1] * first.rows[1][j]));
        Self { rows, is_odd: first.is_odd != second.is_odd }
    }

    /// For two lists of one length.
    fn shorten(self, pair: &mut [Vec<u64>; 2]) {
        let [[p, q], [r, s]] = self.rows.map(|row| row.map(u128::from));
        let [p, q, r, s] = if self.is_odd { [q, p, s, r] } else { [p, q, r, s] };
        if self.is_odd {
            pair.swap(0, 1);
        }
        let ([a, b], mut upper, mut lower) = (pair, 0i128, 0i128);
        for (a, b) in a.iter_mut().zip(b.iter_mut()) {
            let (x, y) = (u128::from(*a), u128::from(*b));
            (upper, lower) =
                ((upper >> 64) + (p * x) as i128 - (q * y) as i128, (lower >> 64) + (s * y) as i128 - (r * x) as i128);
            (*a, *b) = (upper as u64, lower as u64);
        }
        debug_assert!(upper >> 64 == 0 && lower >> 64 == 0);
        trim(a, b);
    }

    /// The same for the magnitudes of two cofactors.
    fn lengthen(self, [u, v]: &mut [Vec<u64>; 2]) {
        let ([[p, q], [r, s]], mut upper, mut lower) = (self.rows.map(|row| row.map(u128::from)), 0, 0);
        for (u, v) in u.iter_mut().zip(v.iter_mut()) {
            let (x, y) = (u128::from(*u), u128::from(*v));
            (upper, lower) = ((upper >> 64) + p * x + q * y, (lower >> 64) + r * x + s * y);
            (*u, *v) = (upper as u64, lower as u64);
        }
        u.push((upper >> 64) as u64);
        v.push((lower >> 64) as u64);
        trim(u, v);
    }
}

fn trim(a: &mut Vec<u64>, b: &mut Vec<u64>) {
    while a.last() == Some(&0) && b.last() == Some(&0) {
        a.pop();
        b.pop();
    }
}

fn padded(pair: &[Integer; 2]) -> [Vec<u64>; 2] {
    let len = pair[0].bits().max(pair[1].bits()).div_ceil(64);
    pair.each_ref().map(|n| n.with_words(|words| words.iter().copied().chain(std::iter::repeat(0)).take(len).collect()))
}

/// Runs the algorithm on `a >= b >= 0` for as long as leading words decide and `b >= 2^bits` stays true. The same steps
/// are applied to each pair of cofactors, whose signs are opposite.
pub fn advance(pair: &mut [Integer; 2], bits: usize, cofactors: &mut [[Integer; 2]]) {
    let (mut words, mut magnitudes) = (padded(pair), Vec::from_iter(cofactors.iter().map(padded)));
    let (mut has_moved, mut is_odd) = (false, false);
    while let [.., _, _, top] = words[0][..] {
        let (start, spare) = (words[0].len() - 3, top.leading_zeros());
        let leading = words.each_ref().map(|n| {
            (u128::from(n[start + 2]) << 64 | u128::from(n[start + 1])) << spare | u128::from(n[start]) << spare >> 64
        });
        let steps = Steps::of_two_words(leading, bits.saturating_sub(64 * (start + 1) - spare as usize));
        if steps.rows[0][1] == 0 {
            break;
        }
        steps.shorten(&mut words);
        magnitudes.iter_mut().for_each(|pair| steps.lengthen(pair));
        (has_moved, is_odd) = (true, is_odd != steps.is_odd);
    }
    if has_moved {
        *pair = words.map(|n| Integer::from_words(false, &n));
        for (pair, [u, v]) in cofactors.iter_mut().zip(magnitudes) {
            let is_negative = (pair[0] < pair[1]) != is_odd;
            *pair = [Integer::from_words(is_negative, &u), Integer::from_words(!is_negative, &v)];
        }
    }
}
