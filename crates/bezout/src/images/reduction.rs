//! Images of integer matrices modulo primes.

use bezout_kernels::{Kernel, LIMB_BITS, View, WordPowers};

use super::bounds::max_bits;
use super::primes::primes;
use super::recombine::limb_planes;
use crate::base::{Matrix, Ring};
use crate::elimination::Pluq;
use crate::rings::{Integers, PrimeField};

/// The most limbs of an entry that the vector unit takes.
const MOST_LIMBS: usize = 32;

/// A matrix prepared for reduction modulo many primes.
pub struct Reducible<'a> {
    matrix: &'a Matrix<Integers>,
    /// One place after another of all entries, but for the few that are longer.
    limbs: Vec<i32>,
    width: usize,
    long: Vec<usize>,
    words: usize,
}

impl<'a> Reducible<'a> {
    pub fn new(matrix: &'a Matrix<Integers>) -> Self {
        let (entries, bits) = (matrix.entries(), max_bits(matrix.entries()));
        let fitting = |width: usize| entries.iter().filter(|x| x.bits() <= width * LIMB_BITS).count();
        let widest = bits.div_ceil(LIMB_BITS).max(1);
        let width =
            if widest <= MOST_LIMBS && (widest == 1 || 8 * fitting(1) < 7 * entries.len()) { widest } else { 1 };
        let is_long = |&at: &usize| entries[at].bits() > LIMB_BITS;
        let long = if width < widest { (0..entries.len()).filter(is_long).collect() } else { Vec::new() };
        Self { matrix, limbs: limb_planes(entries, width), width, long, words: bits.div_ceil(64) }
    }

    /// The image modulo one of [`primes`].
    pub fn image(&self, field: PrimeField) -> Matrix<PrimeField> {
        let (modulus, kernel) = (field.arithmetic(), Kernel::current());
        if field.modulus() >= 1 << LIMB_BITS {
            return image(self.matrix, field);
        }
        let mut entries = vec![0; self.matrix.entries().len()];
        kernel.reduce_limbs(modulus, View::new(&self.limbs, self.width, entries.len()), &mut entries);
        let powers = WordPowers::new(modulus, if self.long.is_empty() { 0 } else { self.words });
        for &at in &self.long {
            let a = &self.matrix.entries()[at];
            let magnitude = a.with_words(|words| powers.reduce(kernel, words));
            entries[at] = if a.is_negative() { modulus.neg(magnitude) } else { magnitude };
        }
        Matrix::new(field, self.matrix.rows(), self.matrix.cols(), entries)
    }
}

/// The image modulo any modulus.
pub fn image<R: Ring>(a: &Matrix<Integers>, ring: R) -> Matrix<R> {
    a.map(ring.clone(), |entry| ring.integer(entry))
}

/// Factorisations modulo one prime after another. Each shows a nonzero minor, and all but finitely many show the
/// true rank profiles.
pub fn rank_profiles(a: &Matrix<Integers>) -> impl Iterator<Item = Pluq<PrimeField>> {
    let long = a.entries().iter().take(64).any(|x| x.bits() > 512).then(|| Reducible::new(a));
    primes().map(move |field| Pluq::new(long.as_ref().map_or_else(|| image(a, field), |long| long.image(field))))
}

/// The residues nearest to zero.
pub fn centered(a: &Matrix<PrimeField>) -> Vec<i32> {
    let prime = a.ring().modulus() as i32;
    a.entries().iter().map(|&x| x as i32).map(|x| if x > prime / 2 { x - prime } else { x }).collect()
}
