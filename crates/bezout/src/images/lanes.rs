//! Small integer matrices, modulo eight primes at a time and up to a proved bound.
//!
//! Each function declines if the matrix is too large for the method, or if one of the primes is unlucky.

use bezout_kernels::{Kernel, LANES, LIMB_BITS, LaneMatrix, Residues};

use super::bounds::{charpoly_bound, hadamard, log_norm};
use super::primes::{primes, primes_beyond};
use super::recombine::{chinese, push_limbs, slices};
use crate::base::integer::Integer;
use crate::base::parallel;
use crate::base::{Matrix, Polynomial};
use crate::rings::{Integers, PrimeField};

/// The matrix has 64 bytes for each entry, and must stay in the cache.
const MAX_ENTRIES: usize = 1 << 16;
const MAX_CHARPOLY_SIZE: usize = 512;

/// A matrix as limbs, from which each batch of primes takes its images.
struct Limbs {
    shape: (usize, usize),
    limbs: Vec<f64>,
    ends: Vec<usize>,
}

impl Limbs {
    /// Of the blocks side by side.
    fn new(blocks: &[&Matrix<Integers>]) -> Self {
        let shape = (blocks[0].rows(), blocks.iter().map(|block| block.cols()).sum());
        let (mut limbs, mut ends) = (Vec::with_capacity(shape.0 * shape.1), Vec::with_capacity(shape.0 * shape.1));
        let mut push = |x: &Integer| {
            match x.to_i64().filter(|small| small.unsigned_abs() < 1 << LIMB_BITS) {
                Some(small) => limbs.push(small as i32),
                None => push_limbs(x, x.bits().div_ceil(LIMB_BITS), &mut limbs),
            }
            ends.push(limbs.len());
        };
        (0..shape.0).for_each(|i| blocks.iter().for_each(|block| block.row(i).iter().for_each(&mut push)));
        Self { shape, limbs: limbs.into_iter().map(f64::from).collect(), ends }
    }

    /// The result of `work` on each batch of primes. The last batch repeats its last prime.
    fn map<T: Send>(&self, fields: &[PrimeField], work: impl Fn(LaneMatrix) -> Option<T> + Sync) -> Option<Vec<T>> {
        let batch = |index: usize| {
            let primes = std::array::from_fn(|lane| fields[(index * LANES + lane).min(fields.len() - 1)].modulus());
            let fits = primes.iter().all(|prime| (1 << 20..=LaneMatrix::MAX_PRIME).contains(prime));
            fits.then(|| work(LaneMatrix::new(Kernel::current(), primes, self.shape, &self.limbs, &self.ends)))?
        };
        let (count, is_heavy) = (fields.len().div_ceil(LANES), self.limbs.len() > 4000);
        let results = if is_heavy && count > 1 {
            parallel::map_heavy("primes", count, batch)
        } else {
            parallel::map("primes", count, batch)
        };
        results.into_iter().collect()
    }
}

fn recombine(fields: &[PrimeField], batches: &[Vec<Residues>]) -> Vec<Integer> {
    let images = (0..fields.len()).map(|k| batches[k / LANES].iter().map(|residues| residues[k % LANES]).collect());
    chinese(fields, &slices(&Vec::from_iter(images)), &Integer::ONE).0
}

fn fits(rows: usize, cols: usize) -> Option<()> {
    (rows.min(cols) <= LaneMatrix::MAX_RANK && rows * cols <= MAX_ENTRIES).then_some(())
}

/// The determinant modulo each of these primes.
pub fn determinants(a: &Matrix<Integers>, fields: &[PrimeField]) -> Option<Vec<i32>> {
    fits(a.rows(), a.cols())?;
    Some(
        Limbs::new(&[a]).map(fields, |images| Some(images.rank_and_determinant()?.1))?.concat()[..fields.len()]
            .to_vec(),
    )
}

pub fn determinant(a: &Matrix<Integers>) -> Option<Integer> {
    let fields = primes_beyond(hadamard(a) + 1.0, primes());
    chinese(&fields, &Vec::from_iter(determinants(a, &fields)?.chunks(1)), &Integer::ONE).0.pop()
}

/// The minors beyond the rank modulo the primes vanish, once the primes multiply to more than any of them.
pub fn rank(a: &Matrix<Integers>) -> Option<usize> {
    fits(a.rows(), a.cols())?;
    let limbs = Limbs::new(&[a]);
    let ranks = |fields: &[PrimeField]| limbs.map(fields, |images| Some(images.rank_and_determinant()?.0));
    let rank = ranks(&Vec::from_iter(primes().take(LANES)))?[0];
    if rank == a.rows().min(a.cols()) {
        return Some(rank);
    }
    let mut norms = Vec::from_iter((0..a.rows()).map(|i| log_norm(a.row(i).iter())));
    norms.sort_by(|x, y| y.total_cmp(x));
    let fields = primes_beyond(norms[..=rank].iter().sum(), primes());
    ranks(fields.get(LANES..).unwrap_or_default())?.iter().all(|&other| other <= rank).then_some(rank)
}

/// `adj(A) B` and `det A`, for a square A whose minors are below `2^minor_bits`. It declines a singular A.
pub fn cramer(a: &Matrix<Integers>, b: &Matrix<Integers>, minor_bits: f64) -> Option<(Matrix<Integers>, Integer)> {
    fits(a.rows(), a.cols() + b.cols())?;
    let sum_bits = super::max_bits(b.entries()) as f64 + (b.rows().max(1) as f64).log2();
    let fields = primes_beyond(minor_bits + sum_bits + 1.0, primes());
    let mut values = recombine(&fields, &Limbs::new(&[a, b]).map(&fields, LaneMatrix::cramer)?);
    let determinant = values.pop()?;
    Some((Matrix::new(Integers, b.rows(), b.cols(), values), determinant))
}

/// The coefficients of the characteristic polynomial modulo each of these primes.
pub fn charpolys(a: &Matrix<Integers>, fields: &[PrimeField]) -> Option<Vec<Vec<u64>>> {
    let batches =
        Limbs::new(&[Some(a).filter(|a| a.rows() <= MAX_CHARPOLY_SIZE)?]).map(fields, LaneMatrix::charpoly)?;
    let residues = |(k, field): (usize, &PrimeField)| {
        batches[k / LANES].0.iter().map(|lanes| field.arithmetic().reduce_signed(lanes[k % LANES].into())).collect()
    };
    Some(fields.iter().enumerate().map(residues).collect())
}

/// With `must_be_cyclic`, it declines unless it finds that this is the minimal polynomial too.
pub fn charpoly(a: &Matrix<Integers>, must_be_cyclic: bool) -> Option<Polynomial<Integer>> {
    let (limbs, fields) = (
        Limbs::new(&[Some(a).filter(|a| a.rows() <= MAX_CHARPOLY_SIZE)?]),
        primes_beyond(charpoly_bound(a) + 1.0, primes()),
    );
    let (first, rest) = fields.split_at(if must_be_cyclic { fields.len().min(LANES) } else { 0 });
    let mut batches = limbs.map(first, |images| images.charpoly().filter(|found| found.1).map(|found| found.0))?;
    batches.extend(limbs.map(rest, |images| Some(images.charpoly()?.0))?);
    Some(Polynomial::new(&Integers, recombine(&fields, &batches)))
}
