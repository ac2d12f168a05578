//! The characteristic polynomial in lanes, through a similar Hessenberg matrix.

use super::{LANES, Lane, LaneMatrix, Residues, add_multiple};

impl LaneMatrix {
    /// The coefficients for a square matrix, the constant first, and whether it was seen to be cyclic.
    pub fn charpoly(mut self) -> Option<(Vec<Residues>, bool)> {
        assert!(self.rows == self.cols);
        self.kernel.vectorize(
            #[inline(always)]
            || {
                let is_cyclic = self.reduce_to_hessenberg()?;
                Some((self.expand().into_iter().map(Lane::residues).collect(), is_cyclic))
            },
        )
    }

    /// Tells whether the subdiagonal has no zero. What lies below it is left as rubbish.
    #[inline(always)]
    fn reduce_to_hessenberg(&mut self) -> Option<bool> {
        let (primes, n, mut is_cyclic) = (self.primes, self.rows, true);
        let (mut factors, mut source) = (Vec::with_capacity(n), Vec::with_capacity(n));
        for k in 1..n {
            let Some(i) = self.find_pivot(k, k - 1)? else {
                is_cyclic = false;
                continue;
            };
            if i != k {
                self.swap_rows(k, i);
                self.entries.chunks_exact_mut(n).for_each(|row| row.swap(k, i));
            }
            if (k + 1..n).all(|below| self.entries[below * n + k - 1].zeros() == LANES) {
                continue;
            }
            let inverse = primes.invert(self.entries[k * n + k - 1]);
            factors.clear();
            for below in k + 1..n {
                factors.push(primes.mul(self.entries[below * n + k - 1], inverse));
            }
            source.clear();
            source.extend_from_slice(&self.entries[k * n + k..(k + 1) * n]);
            // Each row takes its row operation and then the inverse operations on the columns, while it is in the cache.
            for (r, row) in self.entries.chunks_exact_mut(n).enumerate() {
                if r > k {
                    let factor = factors[r - k - 1].negated();
                    for (x, &y) in row[k..].iter_mut().zip(&source) {
                        *x = primes.reduce(x.plus(y, factor));
                    }
                }
                let mut sum = row[k];
                for (entries, factors) in row[k + 1..].chunks(Self::MAX_RANK).zip(factors.chunks(Self::MAX_RANK)) {
                    for (&x, &factor) in entries.iter().zip(factors) {
                        sum = sum.plus(x, factor);
                    }
                    sum = primes.reduce(sum);
                }
                row[k] = sum;
            }
        }
        Some(is_cyclic)
    }

    /// The polynomial of each leading block, from those of the smaller ones, by expanding along its last column.
    #[inline(always)]
    fn expand(&self) -> Vec<Lane> {
        let (primes, n, start) = (self.primes, self.rows, |degree: usize| degree * (degree + 1) / 2);
        let mut all = vec![Lane::default(); start(n + 1)];
        all[0] = Lane::ONE;
        for m in 0..n {
            let (earlier, next) = all.split_at_mut(start(m + 1));
            let (next, mut chain) = (&mut next[..m + 2], Lane::ONE.negated());
            next[1..].copy_from_slice(&earlier[start(m)..]);
            for i in (0..=m).rev() {
                add_multiple(next, &earlier[start(i)..start(i + 1)], primes.mul(chain, self.entries[i * n + m]));
                chain = if i > 0 { primes.mul(chain, self.entries[i * n + i - 1]) } else { Lane::default() };
                let is_done = chain.zeros() == LANES;
                if is_done || i % Self::MAX_RANK == 0 {
                    for x in next.iter_mut() {
                        *x = primes.reduce(*x);
                    }
                }
                if is_done {
                    break;
                }
            }
        }
        all.split_off(start(n))
    }
}
