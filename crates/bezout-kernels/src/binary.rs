//! Elimination over GF(2) on packed bits, by the method of the Four Russians.

use rayon::prelude::*;

use crate::Kernel;

/// A matrix over GF(2), with 64 entries in each word.
pub struct BitMatrix {
    words: Vec<u64>,
    width: usize,
}

impl BitMatrix {
    /// Packs rows of zeros and ones. There must be a column.
    pub fn new(kernel: Kernel, entries: &[u64], cols: usize) -> Self {
        let width = cols.div_ceil(64);
        let mut words = vec![0; entries.len() / cols * width];
        words.par_chunks_mut(width).zip(entries.par_chunks(cols)).with_min_len((1 << 16) / cols + 1).for_each(
            |(packed, row)| {
                kernel.vectorize(
                    #[inline(always)]
                    || {
                        for (word, bits) in packed.iter_mut().zip(row.chunks(64)) {
                            *word = bits.iter().enumerate().fold(0, |word, (place, bit)| word | bit << place);
                        }
                    },
                )
            },
        );
        Self { words, width }
    }

    /// The entry in row `i` and column `j`.
    pub fn get(&self, i: usize, j: usize) -> u64 {
        self.words[i * self.width + j / 64] >> (j % 64) & 1
    }

    /// Brings the matrix to echelon form, reduced if asked, and gives the pivot columns. `report` hears each word's
    /// first column.
    pub fn echelonize(&mut self, kernel: Kernel, reduced: bool, report: impl Fn(usize)) -> Vec<usize> {
        let (mut pivots, mut tables) = (Vec::new(), Vec::new());
        for word in 0..self.width {
            report(64 * word);
            let (width, rank) = (self.width, pivots.len());
            let basis = self.gather_pivots(rank, word);
            let found = Vec::from_iter((0..64).filter(|&bit| basis[bit].is_some()));
            if found.is_empty() {
                continue;
            }
            // For each byte of the word, the sums of the pivot rows that its bits select.
            let len = width - word;
            tables.resize(8 * 256 * len, 0);
            for (table, rows) in tables.chunks_mut(256 * len).zip(basis.chunks(8)) {
                table[..len].fill(0);
                for byte in 1..256usize {
                    let lowest = byte.trailing_zeros() as usize;
                    table.copy_within((byte & (byte - 1)) * len..((byte & (byte - 1)) + 1) * len, byte * len);
                    rows[lowest].iter().for_each(|row| add(&mut table[byte * len..], row));
                }
            }
            for row in self.words.chunks_mut(width).skip(if reduced { 0 } else { rank }).map(|row| &mut row[word..]) {
                let bytes = row[0].to_le_bytes();
                let sums: [&[u64]; 8] =
                    std::array::from_fn(|k| &tables[(256 * k + usize::from(bytes[k])) * len..][..len]);
                kernel.vectorize(
                    #[inline(always)]
                    || (0..len).for_each(|at| row[at] ^= sums.iter().fold(0, |all, sum| all ^ sum[at])),
                );
            }
            for (row, pivot_row) in self.words.chunks_mut(width).skip(rank).zip(basis.into_iter().flatten()) {
                row[word..].copy_from_slice(&pivot_row);
            }
            pivots.extend(found.iter().map(|bit| 64 * word + bit));
        }
        pivots
    }

    /// Moves rows that span this word's columns up to `rank`. Gives for each pivot bit the combination of them, from
    /// this word on, that has no other pivot bit.
    fn gather_pivots(&mut self, rank: usize, word: usize) -> Vec<Option<Vec<u64>>> {
        let (mut basis, mut mask, width) = (vec![None::<Vec<u64>>; 64], 0u64, self.width);
        let bits = |mut set: u64| {
            std::iter::from_fn(move || {
                Some(set.trailing_zeros() as usize).filter(|&bit| bit < 64).inspect(|_| set &= set - 1)
            })
        };
        for i in rank..self.words.len() / width {
            let row = &self.words[i * width + word..(i + 1) * width];
            let taken = || bits(row[0] & mask).filter_map(|bit| basis[bit].as_ref());
            let rest = taken().fold(row[0], |rest, other| rest ^ other[0]);
            if rest == 0 {
                continue;
            }
            let (mut new, bit) = (row.to_vec(), rest.trailing_zeros());
            taken().for_each(|other| add(&mut new, other));
            basis.iter_mut().flatten().filter(|other| other[0] >> bit & 1 == 1).for_each(|other| add(other, &new));
            let place = rank + mask.count_ones() as usize;
            (word..width).for_each(|at| self.words.swap(i * width + at, place * width + at));
            (basis[bit as usize], mask) = (Some(new), mask | 1 << bit);
            if mask == u64::MAX {
                break;
            }
        }
        basis
    }
}

fn add(target: &mut [u64], source: &[u64]) {
    target.iter_mut().zip(source).for_each(|(x, y)| *x ^= y);
}
