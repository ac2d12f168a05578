//! Products of a sparse matrix with a block of vectors.

use crate::{Kernel, Modulus, View, ViewMut, join};

/// The columns that are summed together.
const LANES: usize = 8;
const LOW: u64 = 0xffff_ffff;
/// The multiplications that pay for waking another thread.
const THREAD_WORK: usize = 1 << 17;

impl Kernel {
    /// Sets `target` to the product of a matrix, whose rows list their columns and entries, with `x`. Panics unless the
    /// shapes fit.
    pub fn sparse_product(self, modulus: Modulus, mut target: ViewMut<u64>, rows: &[Vec<(u32, u64)>], x: View<u64>) {
        assert!(target.rows() == rows.len() && target.cols() == x.cols());
        if rows.len() > 1 && 8 * rows.len() * x.cols() > THREAD_WORK && rayon::current_num_threads() > 1 {
            let ((mut top, mut bottom), (upper, lower)) =
                (target.split_rows(rows.len() / 2), rows.split_at(rows.len() / 2));
            join(&mut || self.sparse_product(modulus, top.reborrow(), upper, x), &mut || {
                self.sparse_product(modulus, bottom.reborrow(), lower, x)
            });
            return;
        }
        // This many products are summed before one reduction.
        let run = (modulus.value() - 1).checked_pow(2).map_or(0, |term| u64::MAX / term).min(1 << 30) as usize;
        self.vectorize(
            #[inline(always)]
            || {
                for (i, row) in rows.iter().enumerate() {
                    let sums = target.row_mut(i);
                    let done = if row.len() < run { sums.len() / LANES * LANES } else { 0 };
                    for (part, sums) in sums[..done].as_chunks_mut::<LANES>().0.iter_mut().enumerate() {
                        let mut totals = [0; LANES];
                        for &(j, factor) in row {
                            let terms = &x.row(j as usize).as_chunks::<LANES>().0[part];
                            (0..LANES).for_each(|k| totals[k] += (terms[k] & LOW) * (factor & LOW));
                        }
                        // The barrier keeps the sums in vectors, though their reduction is scalar.
                        sums.iter_mut().zip(std::hint::black_box(totals)).for_each(|(sum, x)| *sum = modulus.reduce(x));
                    }
                    for (k, sum) in sums.iter_mut().enumerate().skip(done) {
                        let terms = row.iter().map(|&(j, factor)| modulus.mul(factor, x.row(j as usize)[k]));
                        *sum = terms.fold(0, |sum, term| modulus.add(sum, term));
                    }
                }
            },
        );
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Update;

    #[test]
    fn agrees_with_the_dense_product() {
        let (mut random, size, cols) = (fastrand::Rng::with_seed(8), 70, 19);
        for (n, is_extreme) in [2, 65521, 1 << 30, 1 << 32, u64::MAX].into_iter().flat_map(|n| [(n, false), (n, true)])
        {
            let (modulus, mut entry) = (Modulus::new(n), || if is_extreme { n - 1 } else { random.u64(..n) });
            let rows = Vec::from_iter((0..size as u32).map(|i| Vec::from_iter((0..i).map(|j| (j, entry())))));
            let dense = Vec::from_iter((0..size * size).map(|at| rows[at / size].get(at % size).map_or(0, |e| e.1)));
            let (x, mut expected) = (Vec::from_iter((0..size * cols).map(|_| entry())), vec![0; size * cols]);
            let (a, x) = (View::new(&dense, size, size), View::new(&x, size, cols));
            Kernel::PORTABLE.product(modulus, Update::Assign, ViewMut::new(&mut expected, size, cols), a, x);
            for kernel in Kernel::available() {
                let mut found = vec![1; size * cols];
                kernel.sparse_product(modulus, ViewMut::new(&mut found, size, cols), &rows, x);
                assert_eq!(found, expected);
            }
        }
    }
}
