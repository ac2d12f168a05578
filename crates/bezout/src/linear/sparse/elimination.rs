//! Elimination on unit pivots, in Markowitz's order: of the lightest rows, the unit that causes the least fill.
//!
//! Every step is unimodular, so the rank, the determinant and the invariant factors pass to what remains. It stops where
//! the dense methods would be cheaper. The cost follows the fill, which has no useful bound.

use super::queue::Lightest;
use super::{Row, SparseMatrix, combine, tidy};
use crate::base::Ring;
use crate::base::context::checkpoint;
use crate::base::memory::has_room;

/// Rows whose pivots are compared.
const CANDIDATES: usize = 3;

/// One pivot. Its row, and the multiples of it that were added to other rows, are kept only on request.
pub struct Step<E> {
    pub row: usize,
    pub col: usize,
    pub pivot: E,
    pub entries: Row<E>,
    pub multiples: Row<E>,
}

pub struct Eliminated<R: Ring> {
    pub steps: Vec<Step<R::Element>>,
    /// The matrix with its pivot rows and columns empty.
    pub rest: SparseMatrix<R>,
    /// Whether it stopped because an entry was too heavy.
    pub overflowed: bool,
    /// Whether it stopped because there were too many entries.
    pub is_crowded: bool,
}

/// What the elimination needs to know about entries.
pub struct Policy<W> {
    /// Rows with the least sum of weights are taken first. `None` stops the elimination after the current step.
    pub weight: W,
    pub records: bool,
    /// The elimination stops once more entries than this remain.
    pub most_entries: usize,
    /// Rows with their pivot columns, if those are not to be chosen.
    pub order: Option<Vec<(usize, u32)>>,
}

struct Work<'a, R: Ring, W> {
    ring: &'a R,
    policy: Policy<W>,
    rows: Vec<Row<R::Element>>,
    lightest: Lightest,
    /// The rows that have had an entry in each column, and the number that have one now.
    holders: Vec<Vec<u32>>,
    counts: Vec<u32>,
    /// Columns that may have one entry left, which is a pivot without fill.
    singles: Vec<u32>,
    live: [usize; 2],
    entries: usize,
    overflowed: bool,
}

pub fn eliminate<R: Ring>(a: SparseMatrix<R>, policy: Policy<impl Fn(&R::Element) -> Option<u64>>) -> Eliminated<R> {
    let SparseMatrix { ring, cols, rows } = a;
    let mut holders = vec![Vec::new(); cols];
    (0..).zip(&rows).for_each(|(i, row)| row.iter().for_each(|entry| holders[entry.0 as usize].push(i)));
    let counts: Vec<u32> = holders.iter().map(|list| list.len() as u32).collect();
    let mut work = Work {
        ring: &ring,
        policy,
        lightest: Lightest::new(rows.len()),
        singles: (0..cols as u32).filter(|&j| counts[j as usize] == 1).collect(),
        live: [rows.iter().filter(|row| !row.is_empty()).count(), counts.iter().filter(|&&count| count > 0).count()],
        entries: rows.iter().map(Vec::len).sum(),
        overflowed: false,
        rows,
        holders,
        counts,
    };
    (0..work.rows.len()).for_each(|i| work.reweigh(i));
    let (mut steps, mut next_look) = (Vec::new(), 1 << 24);
    let mut order = work.policy.order.take().map(Vec::into_iter);
    while let Some((i, place)) = match &mut order {
        Some(order) => order.next().and_then(|(i, j)| Some((i, work.place_of(i, j)?))),
        None => work.choose().filter(|&(i, place)| !work.overflowed && !work.is_dense_cheaper(i, place)),
    } {
        checkpoint("sparse elimination", steps.len(), steps.len() + work.live[0].min(work.live[1]));
        steps.push(work.pivot(i, place));
        if work.entries > work.policy.most_entries {
            break;
        } else if work.entries > next_look {
            // Stopping leaves the refusal to the dense step, which states the size.
            if !has_room(work.entries, 4 * size_of::<(u32, R::Element)>()) {
                break;
            }
            next_look = work.entries + work.entries / 4;
        }
    }
    let is_crowded = work.entries > work.policy.most_entries;
    let Work { rows, overflowed, .. } = work;
    Eliminated { steps, rest: SparseMatrix::new(&ring, cols, rows), overflowed, is_crowded }
}

impl<R: Ring, W: Fn(&R::Element) -> Option<u64>> Work<'_, R, W> {
    fn reweigh(&mut self, i: usize) {
        let weight =
            self.rows[i].iter().try_fold(0u64, |sum, entry| Some(sum.saturating_add((self.policy.weight)(&entry.1)?)));
        self.overflowed |= weight.is_none();
        self.lightest.weights[i] = weight.unwrap_or(u64::MAX);
        if !self.rows[i].is_empty() {
            self.lightest.push(i);
        }
    }

    fn place_of(&self, i: usize, j: u32) -> Option<usize> {
        self.rows[i].binary_search_by_key(&j, |entry| entry.0).ok()
    }

    /// A row, and the place of its pivot.
    fn choose(&mut self) -> Option<(usize, usize)> {
        while let Some(j) = self.singles.pop() {
            let holders = if self.counts[j as usize] == 1 { &self.holders[j as usize][..] } else { &[] };
            let only = holders.iter().find_map(|&i| Some((i as usize, self.place_of(i as usize, j)?)));
            if let Some(found) = only.filter(|&(i, place)| self.ring.is_unit(&self.rows[i][place].1)) {
                return Some(found);
            }
        }
        // A row without units leaves the queue, and returns when it changes.
        let mut seen: Vec<(u64, usize, usize)> = Vec::new();
        while seen.len() < CANDIDATES && seen.last().is_none_or(|last| last.0 > 0) {
            let Some(i) = self.lightest.pop() else { break };
            let (row, weight) = (&self.rows[i], self.lightest.weights[i]);
            if seen.iter().all(|other| other.1 != i) {
                let units = row.iter().enumerate().filter(|(_, entry)| self.ring.is_unit(&entry.1));
                let best = units.map(|(place, entry)| (u64::from(self.counts[entry.0 as usize]), place)).min();
                seen.extend(
                    best.map(|(count, place)| ((count - 1).saturating_mul(weight.saturating_sub(1)), i, place)),
                );
            }
        }
        let &(_, i, place) = seen.iter().min()?;
        seen.iter().filter(|other| other.1 != i).for_each(|other| self.lightest.push(other.1));
        Some((i, place))
    }

    /// Compares the time of this step with what one more pivot adds to the dense method, in nanoseconds.
    fn is_dense_cheaper(&self, i: usize, place: usize) -> bool {
        let ([rows, cols], entries) = (self.live.map(|count| count as f64), self.entries as f64);
        let others = f64::from(self.counts[self.rows[i][place].0 as usize] - 1);
        let step = 6.0 * others * (self.rows[i].len() as f64 + entries / rows);
        if self.ring.cardinality().is_some_and(|size| size == 2) {
            return step > 2e3 && step > rows * cols / 4e3;
        }
        let dense = rows * cols / 4.0
            + if self.ring.cardinality().is_none() { (rows.min(cols) / 3.0).powi(3) / 24.0 } else { 0.0 };
        step > 1e4 && entries > rows * cols / 12.0 && step > dense
    }

    fn remove_from_column(&mut self, j: u32) {
        self.counts[j as usize] -= 1;
        self.entries -= 1;
        match self.counts[j as usize] {
            0 => self.live[1] -= 1,
            1 => self.singles.push(j),
            _ => {}
        }
    }

    fn pivot(&mut self, i: usize, place: usize) -> Step<R::Element> {
        let (ring, source) = (self.ring, std::mem::take(&mut self.rows[i]));
        let (col, pivot) = source[place].clone();
        let scale = ring.neg(&ring.inverse(&pivot).expect("the pivot is a unit"));
        let (mut multiples, mut merged) = (Vec::new(), Vec::new());
        for target in std::mem::take(&mut self.holders[col as usize]) {
            let t = target as usize;
            let Some(at) = self.place_of(t, col) else { continue };
            let (factor, mut row) = (ring.mul(&self.rows[t][at].1, &scale), std::mem::take(&mut self.rows[t]));
            let mut old = row.drain(..);
            for (j, x) in &source {
                let before = old.as_slice().iter().take_while(|entry| entry.0 < *j).count();
                merged.extend(old.by_ref().take(before));
                let existing =
                    if old.as_slice().first().is_some_and(|entry| entry.0 == *j) { old.next() } else { None };
                let (existed, mut value) = (existing.is_some(), existing.map_or_else(|| ring.zero(), |entry| entry.1));
                ring.add_product(&mut value, &factor, x);
                if !ring.is_zero(&value) {
                    merged.push((*j, value));
                    if !existed {
                        self.counts[*j as usize] += 1;
                        self.holders[*j as usize].push(target);
                        self.entries += 1;
                    }
                } else if existed {
                    self.remove_from_column(*j);
                }
            }
            merged.extend(old);
            // A long row changes places with the buffer, and a short one must not keep that much memory.
            if 2 * merged.len() > merged.capacity() {
                std::mem::swap(&mut row, &mut merged)
            } else {
                row.append(&mut merged)
            }
            self.live[0] -= usize::from(row.is_empty());
            self.rows[t] = row;
            self.reweigh(t);
            multiples.extend(self.policy.records.then_some((target, factor)));
        }
        source.iter().for_each(|entry| self.remove_from_column(entry.0));
        self.live[0] -= 1;
        Step {
            row: i,
            col: col as usize,
            pivot,
            entries: if self.policy.records { source } else { Vec::new() },
            multiples,
        }
    }
}

impl<R: Ring> Eliminated<R> {
    /// With the steps that came before it.
    pub fn after(self, mut steps: Vec<Step<R::Element>>) -> Self {
        steps.extend(self.steps);
        Self { steps, ..self }
    }

    /// Applies the recorded row operations to other rows.
    pub fn forward(&self, mut rows: Vec<Row<R::Element>>) -> Vec<Row<R::Element>> {
        let ring = self.rest.ring();
        for step in &self.steps {
            for (target, factor) in &step.multiples {
                rows[*target as usize] =
                    combine(ring, &[(*target, ring.one()), (step.row as u32, factor.clone())], &rows);
            }
        }
        rows
    }

    /// The combination of the original rows that is this combination of the rows that remain.
    pub fn pull_back(&self, weights: &[(u32, R::Element)]) -> Row<R::Element> {
        let (ring, mut all) = (self.rest.ring(), vec![self.rest.ring().zero(); self.rest.rows()]);
        weights.iter().for_each(|(i, weight)| all[*i as usize] = weight.clone());
        for step in self.steps.iter().rev() {
            let mut sum = all[step.row].clone();
            step.multiples
                .iter()
                .for_each(|(target, factor)| ring.add_product(&mut sum, &all[*target as usize], factor));
            all[step.row] = sum;
        }
        tidy(ring, (0..).zip(all).collect())
    }

    /// Fills in the rows of X for the pivot columns, so that pivot row k times X is `right_side(k)`.
    pub fn back_substitute(
        &self,
        mut x: Vec<Row<R::Element>>,
        right_side: impl Fn(usize) -> Row<R::Element>,
    ) -> Vec<Row<R::Element>> {
        let ring = self.rest.ring();
        for (k, step) in self.steps.iter().enumerate().rev() {
            checkpoint("substituting", self.steps.len() - k, self.steps.len());
            let inverse = ring.inverse(&step.pivot).expect("the pivot is a unit");
            let weight = |(j, a): &(u32, R::Element)| {
                (*j, if *j as usize == step.col { inverse.clone() } else { ring.neg(&ring.mul(a, &inverse)) })
            };
            x[step.col] = right_side(k);
            x[step.col] = combine(ring, &Vec::from_iter(step.entries.iter().map(weight)), &x);
        }
        x
    }
}
