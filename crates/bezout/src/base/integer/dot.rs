//! Sums of products, which for short numbers need no memory but the result's.

use smallvec::{SmallVec, smallvec};

use super::{Integer, Small};

impl Integer {
    /// The most words in the shorter of two factors that are multiplied in place.
    pub(crate) const SHORT_FACTOR: usize = 7;

    /// The sum of the products of the pairs.
    #[inline]
    pub(crate) fn sum_of_products<'a>(mut pairs: impl Iterator<Item = (&'a Self, &'a Self)>) -> Self {
        let mut sum = 0i128;
        while let Some((a, b)) = pairs.next() {
            match (&a.0, &b.0) {
                (&Small(x), &Small(y)) if sum.unsigned_abs() < 1 << 126 => sum += i128::from(x) * i128::from(y),
                _ => return continue_in_words(sum, std::iter::once((a, b)).chain(pairs)),
            }
        }
        i64::try_from(sum).map_or_else(|_| Self::from_big(sum), Self::from)
    }
}

fn continue_in_words<'a>(start: i128, pairs: impl Iterator<Item = (&'a Integer, &'a Integer)>) -> Integer {
    // The positive and the negative terms, with a word for the carries and one for the sign.
    let (mut sums, mut long) = ([(); 2].map(|()| -> SmallVec<[u64; 16]> { smallvec![0; 4] }), Integer::ZERO);
    sums[usize::from(start < 0)][..2]
        .copy_from_slice(&[start.unsigned_abs() as u64, (start.unsigned_abs() >> 64) as u64]);
    for (a, b) in pairs {
        a.with_words(|x| {
            b.with_words(|y| {
                let (x, y) = if x.len() <= y.len() { (x, y) } else { (y, x) };
                if x.len() > Integer::SHORT_FACTOR {
                    return long.add_product(a, b);
                } else if x.len() + y.len() + 2 > sums[0].len() {
                    sums.iter_mut().for_each(|sum| sum.resize(x.len() + y.len() + 2, 0));
                }
                let sum = &mut sums[usize::from(a.is_negative() != b.is_negative())][..];
                x.iter().enumerate().for_each(|(place, &word)| add_multiple(&mut sum[place..], y, word));
            })
        });
    }
    let ([positive, negative], mut borrow) = (&mut sums, false);
    for (word, &taken) in positive.iter_mut().zip(&*negative) {
        let difference = i128::from(*word) - i128::from(taken) - i128::from(borrow);
        (*word, borrow) = (difference as u64, difference < 0);
    }
    let short = Integer::from_signed_words(positive);
    if long.is_zero() { short } else { long + short }
}

#[inline(always)]
fn add_multiple(sum: &mut [u64], source: &[u64], factor: u64) {
    let ((low, high), mut carry) = (sum.split_at_mut(source.len()), 0);
    for (word, &x) in low.iter_mut().zip(source) {
        let wide = u128::from(x) * u128::from(factor) + u128::from(*word) + u128::from(carry);
        (*word, carry) = (wide as u64, (wide >> 64) as u64);
    }
    // A carry out of the first word is as good as random, and one out of the second is rare.
    let wide = (u128::from(high[1]) << 64 | u128::from(high[0])).overflowing_add(carry.into());
    (high[0], high[1]) = (wide.0 as u64, (wide.0 >> 64) as u64);
    if wide.1 {
        for word in &mut high[2..] {
            *word = word.wrapping_add(1);
            if *word != 0 {
                break;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_agree_with_plain_arithmetic_at_the_edges_of_words() {
        let edges = [0, 1, 62, 63, 64, 127, 128, 192, 447, 448, 449, 900].map(|bits| Integer::ONE << bits);
        let numbers = Vec::from_iter(edges.iter().flat_map(|n| [n.clone(), -n, n - 1, -n + 1]));
        let mut random = fastrand::Rng::with_seed(5);
        for round in 0..4000 {
            let (end, width) = (random.usize(1..=numbers.len()), [1, 48][round % 2]);
            let mut pick = || &numbers[random.usize(end.saturating_sub(width)..end)];
            let pairs = Vec::from_iter((0..round % 9).map(|_| (pick(), pick())));
            assert_eq!(
                Integer::sum_of_products(pairs.iter().copied()),
                pairs.iter().map(|&(a, b)| a * b).sum::<Integer>()
            );
        }
    }
}
