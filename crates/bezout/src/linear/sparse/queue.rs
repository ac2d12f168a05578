//! Rows in the order of their weights.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Rows too light to cause fill wait on stacks. The row that changed last is then taken first, while it is still in the cache.
/// A row that has grown keeps its old place in the heap until its turn comes, since most grow many times before that.
pub struct Lightest {
    stacks: [Vec<u32>; 3],
    heap: BinaryHeap<Reverse<(u64, u32)>>,
    pub weights: Vec<u64>,
    /// The weight under which each row waits in the heap.
    keys: Vec<Option<u64>>,
}

impl Lightest {
    pub fn new(rows: usize) -> Self {
        Self { stacks: Default::default(), heap: BinaryHeap::new(), weights: vec![0; rows], keys: vec![None; rows] }
    }

    pub fn push(&mut self, row: usize) {
        let weight = self.weights[row];
        if weight < self.stacks.len() as u64 {
            self.stacks[weight as usize].push(row as u32);
        } else if self.keys[row].is_none_or(|key| weight < key) {
            self.keys[row] = Some(weight);
            self.heap.push(Reverse((weight, row as u32)));
        }
    }

    pub fn pop(&mut self) -> Option<usize> {
        for (weight, stack) in (0..).zip(&mut self.stacks) {
            if let Some(row) = std::iter::from_fn(|| stack.pop()).find(|&row| self.weights[row as usize] == weight) {
                return Some(row as usize);
            }
        }
        loop {
            let (key, row) = self.heap.pop().map(|Reverse((key, row))| (key, row as usize))?;
            if self.keys[row].take_if(|own| *own == key).is_some() {
                if key == self.weights[row] {
                    return Some(row);
                } else if key < self.weights[row] {
                    self.push(row);
                }
            }
        }
    }
}
