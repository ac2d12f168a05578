//! Gaussian elimination in lanes. An entry is reduced only when it is next used as a factor.

use super::{Lane, LaneMatrix, Residues, add_multiple};

impl LaneMatrix {
    /// Makes an echelon form with pivots 1 in the first `eligible` columns. Gives the rank, and the signed product of
    /// the pivots.
    #[inline(always)]
    fn forward(&mut self, eligible: usize) -> Option<(usize, Lane)> {
        assert!(self.rows.min(eligible) <= Self::MAX_RANK);
        let (primes, cols, mut rank, mut product) = (self.primes, self.cols, 0, Lane::ONE);
        for j in 0..eligible {
            let Some(i) = self.find_pivot(rank, j)? else { continue };
            self.swap_rows(rank, i);
            let (row, below) = self.entries[rank * cols..].split_at_mut(cols);
            product = primes.mul(product, if i == rank { row[j] } else { row[j].negated() });
            rank += 1;
            if j + 1 < cols {
                let inverse = primes.invert(row[j]);
                for x in &mut row[j + 1..] {
                    *x = primes.mul(primes.reduce(*x), inverse);
                }
                for target in below.chunks_exact_mut(cols) {
                    let factor = target[j].negated();
                    add_multiple(&mut target[j + 1..], &row[j + 1..], factor);
                }
            }
        }
        crate::account::record::<f64>((0..rank).map(|k| (super::LANES * (self.rows - k) * (cols - k)) as u64).sum());
        Some((rank, product))
    }

    /// The rank, which all lanes share, and for a square matrix the determinant.
    pub fn rank_and_determinant(mut self) -> Option<(usize, Residues)> {
        self.kernel.vectorize(
            #[inline(always)]
            || {
                let (rank, product) = self.forward(self.cols)?;
                Some((rank, if rank == self.rows { product.residues() } else { Residues::default() }))
            },
        )
    }

    /// For `[A B]` with A square and invertible: `adj(A) B` row after row, and then the determinant of A.
    pub fn cramer(mut self) -> Option<Vec<Residues>> {
        self.kernel.vectorize(
            #[inline(always)]
            || {
                let (primes, size, cols) = (self.primes, self.rows, self.cols);
                let (_, determinant) = self.forward(size).filter(|found| found.0 == size)?;
                for i in (0..size).rev() {
                    let (row, below) = self.entries[i * cols..].split_at_mut(cols);
                    let (factors, sides) = row.split_at_mut(size);
                    for (factor, source) in factors[i + 1..].iter().zip(below.chunks_exact(cols)) {
                        add_multiple(sides, &source[size..], factor.negated());
                    }
                    for x in sides {
                        *x = primes.reduce(*x);
                    }
                }
                let mut found = Vec::with_capacity(size * (cols - size) + 1);
                for i in 0..size {
                    for &x in &self.entries[i * cols + size..(i + 1) * cols] {
                        found.push(primes.mul(x, determinant).residues());
                    }
                }
                found.push(determinant.residues());
                Some(found)
            },
        )
    }
}
