//! Products of small integer matrices, where preparing a faster method would take longer than the product.

use bezout_kernels::{Kernel, View, ViewMut, nearest};
use smallvec::SmallVec;

use crate::base::integer::Integer;

/// The columns that are summed together.
const RUN: usize = 8;

/// Sets `target` in doubles, if the sides are at most 32 and the entries below 2^23. Leaves it unfinished otherwise.
pub fn in_doubles(mut target: ViewMut<Integer>, a: View<Integer>, b: View<Integer>) -> Option<()> {
    let short = |x: &Integer| x.to_i64().filter(|word| word.unsigned_abs() < 1 << 23).map(|word| word as f64);
    let (depth, runs) = (a.cols(), b.cols().div_ceil(RUN));
    (a.rows().max(depth).max(b.cols()) <= 32).then_some(())?;
    let mut right = SmallVec::<[[f64; RUN]; 32]>::from_elem([0.0; RUN], runs * depth);
    for k in 0..depth {
        for (j, x) in b.row(k).iter().enumerate() {
            right[j / RUN * depth + k][j % RUN] = short(x)?;
        }
    }
    Kernel::current().vectorize(
        #[inline(always)]
        || {
            let mut left = [0.0; 32];
            for i in 0..a.rows() {
                for (slot, x) in left.iter_mut().zip(a.row(i)) {
                    *slot = short(x)?;
                }
                for (entries, right) in target.row_mut(i).chunks_mut(RUN).zip(right.chunks(depth)) {
                    let mut sums = [0.0; RUN];
                    for (factor, terms) in left.iter().zip(right) {
                        (0..RUN).for_each(|j| sums[j] += factor * terms[j]);
                    }
                    entries.iter_mut().zip(sums).for_each(|(entry, sum)| *entry = nearest(sum).into());
                }
            }
            Some(())
        },
    )
}

/// The entries of the product, if those of the factors have magnitudes of one word.
pub fn in_three_words(a: View<Integer>, b: View<Integer>) -> Option<Vec<Integer>> {
    let (depth, mut words) = (a.cols(), Vec::with_capacity(a.cols() * (a.rows() + b.cols())));
    let mut push = |x: &Integer| {
        let magnitude = x.with_words(|words| (words.len() <= 1).then(|| words.first().copied().unwrap_or(0)))?;
        words.push((magnitude, -i64::from(x.is_negative())));
        Some(())
    };
    (0..a.rows()).try_for_each(|i| a.row(i).iter().try_for_each(&mut push))?;
    (0..b.cols()).try_for_each(|j| (0..depth).try_for_each(|k| push(&b.row(k)[j])))?;
    let (rows, columns) = words.split_at(depth * a.rows());
    let dot = |row: &[(u64, i64)], column: &[(u64, i64)]| {
        // A negative term is the complement of its magnitude, plus 1.
        let (mut sum, mut top, mut signs) = (0u128, 0i64, 0i64);
        for (x, y) in row.iter().zip(column) {
            let sign = x.1 ^ y.1;
            let (next, carry) = sum.overflowing_add((u128::from(x.0) * u128::from(y.0)) ^ i128::from(sign) as u128);
            (sum, top, signs) = (next, top + i64::from(carry), signs + sign);
        }
        let (sum, carry) = sum.overflowing_add(signs.unsigned_abs().into());
        let top = top + signs + i64::from(carry);
        match i64::try_from(sum as i128) {
            Ok(word) if top == word >> 63 => word.into(),
            _ => Integer::from_signed_words(&mut [sum as u64, (sum >> 64) as u64, top as u64]),
        }
    };
    Some(rows.chunks(depth).flat_map(|row| columns.chunks(depth).map(move |column| dot(row, column))).collect())
}
