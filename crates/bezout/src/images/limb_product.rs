//! Products of integer matrices whose entries fit words, or are cut into limbs that do.

use bezout_kernels::{Kernel, LIMB_BITS, View, ViewMut};

use super::bounds::max_bits;
use super::recombine::{carry_through, push_limbs};
use crate::base::integer::Integer;
use crate::base::parallel;
use crate::base::{Matrix, Operator};
use crate::rings::Integers;

/// Entries this short are multiplied with limbs of the other factor, in sums that fit a word up to `MAX_DEPTH`.
pub const SHORT_BITS: usize = 24;
pub const MAX_DEPTH: usize = 1 << 14;
pub const MAX_PAIRED_LIMBS: usize = 8;

pub fn narrow(m: View<Integer>) -> Vec<i32> {
    (0..m.rows()).flat_map(|i| m.row(i)).map(|x| x.to_i64().unwrap_or(0) as i32).collect()
}

/// The map `v -> A v` for a matrix with short entries.
pub fn operator(a: &Matrix<Integers>) -> Option<Operator<'_, Integer>> {
    let bits = Some(max_bits(a.entries())).filter(|&bits| bits <= SHORT_BITS && (16..MAX_DEPTH).contains(&a.cols()))?;
    let short = narrow(a.whole());
    Some(Box::new(move |v| {
        by_limbs(View::new(&short, a.rows(), a.cols()), bits, View::new(v, v.len(), 1), max_bits(v))
    }))
}

pub fn in_words(a: View<Integer>, b: View<Integer>, term: u64) -> Vec<Integer> {
    let (left, right, mut sums) = (narrow(a), narrow(b), vec![0; a.rows() * b.cols()]);
    let (left, right) = (View::new(&left, a.rows(), a.cols()), View::new(&right, b.rows(), b.cols()));
    Kernel::current().exact_product(ViewMut::new(&mut sums, a.rows(), b.cols()), left, right, term);
    sums.into_iter().map(Integer::from).collect()
}

pub fn by_limbs(a: View<i32>, a_bits: usize, b: View<Integer>, b_bits: usize) -> Vec<Integer> {
    /// Limb columns in one product, which bounds its memory.
    const BAND: usize = 1024;
    let (rows, width) = (a.rows(), b_bits.div_ceil(LIMB_BITS).max(1));
    let band = BAND.div_ceil(width);
    let mut bands = parallel::map("multiplying", b.cols().div_ceil(band), |index| {
        let cols = index * band..b.cols().min((index + 1) * band);
        let (len, mut limbs, mut words) = (cols.len() * width, Vec::new(), Vec::new());
        (0..b.rows()).flat_map(|k| &b.row(k)[cols.clone()]).for_each(|x| push_limbs(x, width, &mut limbs));
        let (mut sums, limbs) = (vec![0; rows * len], View::new(&limbs, b.rows(), len));
        Kernel::current().exact_product(ViewMut::new(&mut sums, rows, len), a, limbs, 1 << (a_bits + LIMB_BITS));
        (cols.len(), Vec::from_iter(sums.chunks(width).map(|limbs| carry_through(limbs, &mut words))).into_iter())
    });
    let mut entries = Vec::with_capacity(rows * b.cols());
    (0..rows).for_each(|_| bands.iter_mut().for_each(|(cols, values)| entries.extend(values.take(*cols))));
    entries
}

/// Every limb of one factor times every limb of the other, in one product for each band of rows.
pub fn by_limb_pairs(a: View<Integer>, b: View<Integer>, [height, width]: [usize; 2]) -> Vec<Integer> {
    const BAND: usize = 32;
    let (depth, len, mut right) = (a.cols(), b.cols() * width, Vec::new());
    (0..depth).for_each(|k| b.row(k).iter().for_each(|x| push_limbs(x, width, &mut right)));
    let bands = parallel::map("multiplying", a.rows().div_ceil(BAND), |band| {
        let (mut left, mut limbs, mut words) = (Vec::new(), Vec::new(), Vec::new());
        for i in band * BAND..a.rows().min((band + 1) * BAND) {
            limbs.clear();
            a.row(i).iter().for_each(|x| push_limbs(x, height, &mut limbs));
            (0..height).for_each(|place| left.extend(limbs.iter().skip(place).step_by(height)));
        }
        let (rows, mut sums) = (left.len() / depth, vec![0; left.len() / depth * len]);
        let (left, right) = (View::new(&left, rows, depth), View::new(&right, depth, len));
        Kernel::current().exact_product(ViewMut::new(&mut sums, rows, len), left, right, 1 << (2 * LIMB_BITS));
        let entry = |at: usize| {
            let (corner, mut total) = (at / b.cols() * height * len + at % b.cols() * width, [0; 2 * MAX_PAIRED_LIMBS]);
            (0..height).for_each(|p| {
                total[p..].iter_mut().zip(&sums[corner + p * len..][..width]).for_each(|(sum, x)| *sum += x)
            });
            carry_through(&total[..height + width], &mut words)
        };
        Vec::from_iter((0..rows / height * b.cols()).map(entry))
    });
    bands.into_iter().flatten().collect()
}
