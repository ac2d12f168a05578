//! Images of integer matrices modulo primes.

use std::borrow::Cow;
use std::sync::atomic::{AtomicUsize, Ordering};

use bezout_kernels::{Kernel, LIMB_BITS, View, WordPowers};

use super::bounds::max_bits;
use super::primes::primes;
use super::recombine::limb_planes;
use crate::base::context::checkpoint;
use crate::base::{Matrix, Ring, parallel};
use crate::elimination::Pluq;
use crate::rings::{Integers, PrimeField, WordResidues};

/// The most limbs of an entry that the vector unit takes.
const MOST_LIMBS: usize = 32;
/// Entries that are worth a thread in a pass over a matrix.
pub const CHUNK: usize = 1 << 15;

/// A matrix prepared for reduction modulo many primes.
pub struct Reducible<'a> {
    matrix: Cow<'a, Matrix<Integers>>,
    bits: usize,
    /// One place after another of all entries, but for the few that are longer.
    limbs: Vec<i32>,
    width: usize,
    long: Vec<usize>,
}

impl<'a> Reducible<'a> {
    pub fn new(matrix: &'a Matrix<Integers>) -> Self {
        Self::of(Cow::Borrowed(matrix))
    }

    pub fn of(matrix: Cow<'a, Matrix<Integers>>) -> Self {
        let (entries, bits, mut long) = (matrix.entries(), AtomicUsize::new(0), Vec::new());
        let (mut limbs, mut width) = (vec![0; entries.len()], 1);
        parallel::in_chunks(&mut limbs, CHUNK / 4, |start, limbs| {
            let entries = &entries[start..][..limbs.len()];
            bits.fetch_max(max_bits(entries), Ordering::Relaxed);
            limbs.iter_mut().zip(entries).for_each(|(limb, x)| *limb = x.to_i64().unwrap_or(0) as i32);
        });
        let bits = bits.into_inner();
        if bits > LIMB_BITS {
            long.extend((0..entries.len()).filter(|&at| entries[at].bits() > LIMB_BITS));
            long.iter().for_each(|&at| limbs[at] = 0);
            if bits <= MOST_LIMBS * LIMB_BITS && 8 * long.len() > entries.len() {
                (width, long) = (bits.div_ceil(LIMB_BITS), Vec::new());
                limbs = limb_planes(entries, width);
            }
        }
        Self { matrix, bits, limbs, width, long }
    }

    pub fn matrix(&self) -> &Matrix<Integers> {
        &self.matrix
    }

    /// Those of the largest entry.
    pub fn bits(&self) -> usize {
        self.bits
    }

    /// The entries in a sixth of the memory, if they are that short.
    pub fn short(&self) -> Option<View<'_, i32>> {
        (self.bits <= LIMB_BITS).then(|| View::new(&self.limbs, self.matrix.rows(), self.matrix.cols()))
    }

    pub fn image<const FIELD: bool>(&self, ring: WordResidues<FIELD>) -> Matrix<WordResidues<FIELD>> {
        let (modulus, kernel, count) = (ring.arithmetic(), Kernel::current(), self.matrix.entries().len());
        if ring.modulus() >= 1 << LIMB_BITS {
            return image(&self.matrix, ring);
        }
        let (mut entries, limbs) = (vec![0; count], View::new(&self.limbs, self.width, count));
        parallel::in_chunks(&mut entries, CHUNK, |start, residues| {
            kernel.reduce_limbs(modulus, limbs.block(0..self.width, start..start + residues.len()), residues);
        });
        let powers = WordPowers::new(modulus, if self.long.is_empty() { 0 } else { self.bits.div_ceil(64) });
        self.long.iter().for_each(|&at| entries[at] = self.matrix.entries()[at].residue_by(&powers));
        Matrix::new(ring, self.matrix.rows(), self.matrix.cols(), entries)
    }
}

/// The image modulo any modulus.
pub fn image<R: Ring>(a: &Matrix<Integers>, ring: R) -> Matrix<R> {
    let mut image = Matrix::zeros(ring.clone(), a.rows(), a.cols());
    parallel::in_chunks(image.entries_mut(), CHUNK, |start, residues| {
        residues.iter_mut().zip(&a.entries()[start..]).for_each(|(residue, x)| *residue = ring.integer(x));
    });
    image
}

/// Factorisations modulo one prime after another. Each shows a nonzero minor, and all but finitely many show the
/// true rank profiles.
pub fn rank_profiles(a: &Matrix<Integers>) -> impl Iterator<Item = Pluq<PrimeField>> {
    let long = a.entries().iter().take(64).any(|x| x.bits() > 1024).then(|| Reducible::new(a));
    primes().map(move |field| {
        checkpoint("rank profile", 0, None);
        Pluq::new(long.as_ref().map_or_else(|| image(a, field), |long| long.image(field)))
    })
}

/// The residues nearest to zero.
pub fn centered(a: &Matrix<PrimeField>) -> Vec<i32> {
    let prime = a.ring().modulus() as i32;
    let mut entries = vec![0; a.entries().len()];
    parallel::in_chunks(&mut entries, 2 * CHUNK, |start, entries| {
        let residues = a.entries()[start..].iter().map(|&x| x as i32);
        entries.iter_mut().zip(residues).for_each(|(entry, x)| *entry = if x > prime / 2 { x - prime } else { x });
    });
    entries
}
