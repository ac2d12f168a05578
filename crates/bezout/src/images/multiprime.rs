//! Solving modulo many primes, which beats lifting for many columns or long entries.
//!
//! Each prime costs a factorisation and a solve, all in matrix products, and the primes share nothing, so they spread over
//! threads. Those that divide the determinant are skipped. `early_termination` stops the search and proves the result.

use super::early_termination::{Approximation, SLACK, probe_weights, weigh};
use super::gathering::{Gathering, Image, Luck};
use super::primes::{primes, primes_beyond};
use super::reduction::{Reducible, centered};
use crate::base::integer::Integer;
use crate::base::{Matrix, Ring};
use crate::elimination::Pluq;
use crate::rings::{Integers, PrimeField};

pub struct Multiprime<'a> {
    a: &'a Reducible<'a>,
    /// `None` stands for the identity.
    b: Option<Reducible<'a>>,
    /// One for each entry of X.
    weights: Vec<i32>,
    /// For each prime modulo which A is invertible: X, then the probe, then the determinant.
    images: Gathering,
    /// The probe and the determinant recombined, and the modulus.
    summary: (Vec<Integer>, Integer),
    /// The primes after which Hadamard's bound promises the solution.
    enough: usize,
}

impl<'a> Multiprime<'a> {
    pub fn new(a: &'a Reducible<'a>, b: &'a Matrix<Integers>, enough_bits: f64) -> Self {
        Self {
            a,
            b: (!b.is_identity()).then(|| Reducible::new(b)),
            weights: probe_weights(b.entries().len()),
            images: Gathering::new(Luck::Commonest),
            summary: (Vec::new(), Integer::ONE),
            enough: primes_beyond(enough_bits, primes()).len(),
        }
    }
}

impl Approximation for Multiprime<'_> {
    fn grow(&mut self) {
        let done = self.images.best().fields.len();
        // Far from the bound, few and long rounds keep the probes cheap.
        let more = if 3 * done < self.enough { done / 2 + 4 } else { done / 10 + 2 };
        let more = (if done < self.enough { more.min(self.enough - done) } else { more }).next_multiple_of(2);
        let (a, b, weights) = (self.a, &self.b, &self.weights);
        let solve = |field: PrimeField| {
            let pluq = Pluq::new(a.image(field));
            let determinant = Some(pluq.det()).filter(|&determinant| determinant != 0)?;
            let mut residues = centered(&b.as_ref().map_or_else(|| pluq.inverse(), |b| pluq.solve(b.image(field))));
            let probe = field.integer(&weigh(weights, &residues).into());
            residues.reserve_exact(2);
            residues.extend([probe, determinant].map(|x| field.arithmetic().centered(x) as i32));
            Some(Image { shape: Vec::new(), residues })
        };
        while self.images.best().fields.len() == done {
            self.images.take_heavy("solving modulo primes", more, &solve);
        }
        let (found, entries) = (self.images.best(), weights.len());
        self.summary = found.recombine_part(entries..entries + 2, found.fields.len(), &Integer::ONE);
    }

    fn probe(&self) -> (Integer, Integer) {
        (self.summary.0[0].clone(), self.summary.1.clone())
    }

    fn likely_denominator(&self) -> Option<Integer> {
        Some(self.summary.0[1].abs()).filter(|determinant| determinant.bits() + SLACK < self.summary.1.bits())
    }

    fn scaled(&self, scale: &Integer, bits: usize) -> (Vec<Integer>, Integer) {
        let found = self.images.best();
        let count = primes_beyond(bits as f64, found.fields.iter().copied()).len();
        found.recombine_part(0..self.weights.len(), count, scale)
    }
}
