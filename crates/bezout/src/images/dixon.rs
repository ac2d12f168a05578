//! Dixon's p-adic lifting: one inverse modulo p, then two thin products for each digit of the solution.
//!
//! If `A X = B` holds modulo p^k, the next digit of X is the inverse times the residual `(B - A X) / p^k`, modulo p.
//! The residual stays as short as the entries of A, so each digit costs O(n^2) word operations for each column. Place j
//! of a long A is not needed until j steps later, so the higher places take several digits in one product.

use std::collections::VecDeque;
use std::sync::OnceLock;

use bezout_kernels::{Kernel, NarrowMatrix, View, ViewMut};

use super::digits::Radix;
use super::early_termination::{Approximation, probe_weights, weigh};
use super::recombine::{positional, slices};
use super::reduction::Reducible;
use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::rings::PrimeField;

/// The places of A that are applied at every step. The others wait for as many digits.
const NEAR: usize = 8;
/// With more columns than this, the general product is faster than the narrow one.
const MOST_FOR_NARROW: usize = 7;

/// A matrix of digits, ready for products with digits.
struct Factor {
    entries: Vec<i32>,
    cols: usize,
    half: u64,
    narrow: OnceLock<Option<NarrowMatrix>>,
}

impl Factor {
    fn new(entries: Vec<i32>, cols: usize, field: PrimeField) -> Self {
        Self { entries, cols, half: field.modulus() / 2, narrow: OnceLock::new() }
    }

    fn times(&self, x: &[i32], sums: &mut Vec<i64>) {
        let (rows, width) = (self.entries.len() / self.cols, x.len() / self.cols);
        sums.resize(rows * width, 0);
        let (a, x) = (View::new(&self.entries, rows, self.cols), View::new(x, self.cols, width));
        let is_narrow = width <= MOST_FOR_NARROW && self.half <= NarrowMatrix::BOUND;
        match is_narrow.then(|| self.narrow.get_or_init(|| NarrowMatrix::new(a))) {
            Some(Some(narrow)) => narrow.apply(Kernel::current(), ViewMut::new(sums, rows, width), x),
            _ => Kernel::current().exact_product(ViewMut::new(sums, rows, width), a, x, self.half * self.half),
        }
    }
}

/// A square matrix prepared for lifting.
pub struct Liftable {
    field: PrimeField,
    size: usize,
    /// The digit matrices of A, stacked: the first few, and the rest.
    near: Factor,
    far: Factor,
    inverse: Factor,
}

impl Liftable {
    /// `inverse` has the residues nearest to zero.
    pub fn new(field: PrimeField, a: &Reducible, inverse: Vec<i32>) -> Self {
        let (size, is_digit) = (a.matrix().rows(), a.bits() + 2 <= field.modulus().ilog2() as usize);
        let mut places = match a.short().and_then(|short| short.as_slice()).filter(|_| is_digit) {
            Some(short) => short.to_vec(),
            None => Radix::new(field.modulus()).expand(a.matrix().entries()).concat(),
        };
        let far = places.split_off(NEAR.min(places.len() / (size * size)) * size * size);
        let [near, far, inverse] = [places, far, inverse].map(|entries| Factor::new(entries, size, field));
        Self { field, size, near, far, inverse }
    }
}

pub struct Dixon<'a> {
    a: &'a Liftable,
    /// The digits of B that the residual has not taken in yet.
    pending: std::vec::IntoIter<Vec<i32>>,
    /// (B - A X) / p^steps, in overfull places, but for the products that wait.
    residual: VecDeque<Vec<i64>>,
    digits: Vec<Vec<i32>>,
    /// Room for a product.
    sums: Vec<i64>,
    weights: Vec<i32>,
    probe: Integer,
    modulus: Integer,
    /// The steps after which Hadamard's bound promises the solution.
    enough: usize,
}

impl<'a> Dixon<'a> {
    pub fn new(a: &'a Liftable, b: &[Integer], enough_bits: f64) -> Self {
        let places = (a.near.entries.len() + a.far.entries.len()) / (a.size * a.size);
        Self {
            a,
            pending: Radix::new(a.field.modulus()).expand(b).into_iter(),
            residual: vec![vec![0; b.len()]; places + 1].into(),
            digits: Vec::new(),
            sums: Vec::new(),
            weights: probe_weights(b.len()),
            probe: Integer::ZERO,
            modulus: Integer::ONE,
            enough: (enough_bits / (a.field.modulus() as f64).log2()) as usize + 1,
        }
    }

    fn step(&mut self) {
        let (prime, len) = (self.a.field.modulus(), self.weights.len());
        let radix = Radix::new(prime);
        if let Some(place) = self.pending.next() {
            self.residual[0].iter_mut().zip(place).for_each(|(sum, digit)| *sum += i64::from(digit));
        }
        self.sums.clone_from(&self.residual[0]);
        let low = radix.take_digits(&mut self.sums);
        self.a.inverse.times(&low, &mut self.sums);
        let digit = radix.take_digits(&mut self.sums);
        self.a.near.times(&digit, &mut self.sums);
        for (place, taken) in self.residual.iter_mut().zip(self.sums.chunks(len)) {
            place.iter_mut().zip(taken).for_each(|(sum, taken)| *sum -= taken);
        }
        // The lowest place is now a multiple of the prime, and carries into the next.
        let mut lowest = self.residual.pop_front().expect("there are two places or more");
        radix.take_digits(&mut lowest);
        self.residual[0].iter_mut().zip(&mut lowest).for_each(|(sum, carry)| *sum += std::mem::take(carry));
        self.residual.push_back(lowest);
        self.probe.add_product(&self.modulus, &weigh(&self.weights, &digit).into());
        self.modulus *= prime as i64;
        self.digits.push(digit);
        if self.digits.len().is_multiple_of(NEAR) && !self.a.far.entries.is_empty() {
            self.apply_far_places();
        }
    }

    fn apply_far_places(&mut self) {
        let (recent, len) = (&self.digits[self.digits.len() - NEAR..], self.weights.len());
        self.a.far.times(&Vec::from_iter((0..len * NEAR).map(|at| recent[at % NEAR][at / NEAR])), &mut self.sums);
        for (place, taken) in self.sums.chunks(len * NEAR).enumerate() {
            for k in 0..NEAR {
                let taken = taken.as_chunks::<NEAR>().0.iter().map(|products| products[k]);
                self.residual[place + k].iter_mut().zip(taken).for_each(|(sum, taken)| *sum -= taken);
            }
        }
    }
}

impl Approximation for Dixon<'_> {
    fn grow(&mut self) {
        /// Steps between reports of progress.
        const RUN: usize = 32;
        let done = self.digits.len();
        let goal = (done + done / 4 + 4).min(if done < self.enough { self.enough } else { usize::MAX });
        while self.digits.len() < goal {
            checkpoint("lifting", self.digits.len(), self.enough.max(goal));
            let count = RUN.min(goal - self.digits.len());
            let shared = self.a.size * self.weights.len() >= 1 << 15;
            let mut run = || (0..count).for_each(|_| self.step());
            // From inside the pool, the other threads are found awake at every step.
            if shared { rayon::scope(|_| run()) } else { run() }
        }
    }

    fn probe(&self) -> (Integer, Integer) {
        (self.probe.clone(), self.modulus.clone())
    }

    fn scaled(&self, scale: &Integer, bits: usize) -> (Vec<Integer>, Integer) {
        let prime = self.a.field.modulus();
        let count = ((bits + 1) as f64 / (prime as f64).log2()) as usize + 1;
        positional(prime, &slices(&self.digits[..count.min(self.digits.len())]), scale)
    }
}
