//! Echelon and diagonal forms by hand.

use std::cmp::Ordering;
use std::ops::Range;

use bezout::{EuclideanRing, Result, Ring};

use super::board::Board;

type Place = (usize, usize);

impl Board {
    /// The smallest nonzero entry. Among equals a 1 or a -1 saves fractions, and the first saves a swap.
    fn pivot(&self, places: impl Iterator<Item = Place>) -> Option<Place> {
        let (ring, a) = (&self.ring, self.matrix());
        let is_awkward = |place: Place| !ring.is_one(&a[place]) && !ring.is_one(&ring.neg(&a[place]));
        let order = |&p: &Place, &q: &Place| -> Ordering {
            ring.compare_size(&a[p], &a[q]).then(is_awkward(p).cmp(&is_awkward(q)))
        };
        places.filter(|&(i, j)| !self.is_zero(i, j)).min_by(order)
    }

    /// Euclid's algorithm on a column, which leaves its gcd in the first of `rows`. Tells whether that is nonzero.
    fn clear(&mut self, rows: Range<usize>, j: usize, normalizes: bool) -> Result<bool> {
        let top = rows.start;
        while let Some((i, _)) = self.pivot(rows.clone().map(|i| (i, j))) {
            let is_last = rows
                .clone()
                .all(|other| self.ring.divide(&self.matrix()[(other, j)], &self.matrix()[(i, j)]).is_some());
            // The pivot moves up only when it is the final one.
            let source = if is_last { self.swap(top, i).map(|()| top)? } else { i };
            if normalizes && is_last {
                self.normalize(source, j)?;
            }
            rows.clone()
                .filter(|&other| other != source)
                .try_for_each(|other| self.take_remainder(other, source, j))?;
            if is_last {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Swaps and additions alone, so that the determinant changes at most its sign.
    pub fn triangularize(&mut self) -> Result<()> {
        let size = self.matrix().rows();
        (0..size).try_for_each(|j| self.clear(j..size, j, false).map(drop))
    }

    /// The Hermite form of the first `cols` columns, or with `saturates` their Howell form.
    pub fn reduce(&mut self, cols: usize, saturates: bool) -> Result<()> {
        let mut rank = 0;
        for j in 0..cols {
            if self.clear(rank..self.matrix().rows(), j, true)? {
                (0..rank).try_for_each(|above| self.take_remainder(above, rank, j))?;
                if saturates {
                    self.append(self.ring.annihilator(&self.matrix()[(rank, j)]), rank)?;
                }
                rank += 1;
            }
        }
        Ok(())
    }

    /// Makes the top left block diagonal, and with `chains` its Smith form.
    pub fn diagonalize(&mut self, rows: usize, cols: usize, chains: bool) -> Result<()> {
        let block = |k: usize| (k..rows).flat_map(move |i| (k..cols).map(move |j| (i, j)));
        for k in 0..rows.min(cols) {
            let Some((_, j)) = self.pivot(block(k)) else { break };
            self.turned(|board| board.swap(k, j))?;
            loop {
                self.clear(k..rows, k, true)?;
                self.turned(|board| board.clear(k..cols, k, true))?;
                if (k + 1..rows).any(|i| !self.is_zero(i, k)) {
                    continue;
                }
                let is_coprime =
                    |&place: &Place| self.ring.divide(&self.matrix()[place], &self.matrix()[(k, k)]).is_none();
                let Some((i, _)) = block(k + 1).find(is_coprime).filter(|_| chains) else { break };
                self.add(k, self.ring.one(), i)?;
            }
        }
        Ok(())
    }
}
