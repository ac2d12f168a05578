//! From many small images back to large integers.
//!
//! Chinese remainders and p-adic digits are both sums of small numbers times fixed large weights, which for many
//! entries is a matrix product. Long sums are cut in halves, to keep the table of weights small.

use std::sync::OnceLock;

use bezout_kernels::{Kernel, LIMB_BITS, View, ViewMut};

use super::bounds::max_bits;
use super::primes::primes;
use crate::base::Ring;
use crate::base::integer::Integer;
use crate::base::parallel;
use crate::rings::PrimeField;

/// Entries that go through one product.
const BATCH: usize = 192;

enum Weights {
    /// One row of limbs for each term.
    Table { limbs: Vec<i32>, terms: usize, width: usize },
    /// `first * first_weight + second * second_weight`, where the first sum has `split` terms.
    Halves { split: usize, halves: Box<[(Weights, Integer); 2]> },
}

impl Weights {
    /// For terms with these radices: positional weights, or else each the product of all the other radices.
    /// Also gives the product of them all.
    fn new(radices: &[u64], positional: bool, entries: usize) -> (Self, Integer) {
        if radices.len() > entries.clamp(16, 256) {
            let split = radices.len() / 2;
            let [(low, low_product), (high, high_product)] =
                [&radices[..split], &radices[split..]].map(|half| Self::new(half, positional, entries));
            let product = &low_product * &high_product;
            let halves = Box::new([(low, if positional { Integer::ONE } else { high_product }), (high, low_product)]);
            return (Self::Halves { split, halves }, product);
        }
        let product: Integer = radices.iter().map(|&radix| radix as i64).product();
        let (width, mut power) = (product.bits().div_ceil(LIMB_BITS), Integer::ONE);
        let mut limbs = Vec::with_capacity(radices.len() * width);
        for &radix in radices {
            let weight = if positional { power.clone() } else { &product / radix as i64 };
            power *= radix as i64;
            push_limbs(&weight, width, &mut limbs);
        }
        (Self::Table { limbs, terms: radices.len(), width }, product)
    }

    /// The weights `factor * radix^k` modulo a number.
    fn geometric(factor: &Integer, radix: u64, terms: usize, modulus: &Integer) -> Self {
        let (width, mut weight) = (modulus.bits().div_ceil(LIMB_BITS), factor.centered(modulus));
        let mut limbs = Vec::with_capacity(terms * width);
        for _ in 0..terms {
            push_limbs(&weight, width, &mut limbs);
            weight = weight * radix as i64 % modulus;
        }
        Self::Table { limbs, terms, width }
    }

    /// For Chinese weights: `scale` over each weight, modulo the prime that it leaves out. `outside` is the product of
    /// the primes that are not in `fields`. Both shrink on the way down, which keeps this from being quadratic.
    fn inverses(&self, fields: &[PrimeField], outside: &Integer, scale: &Integer) -> Vec<u64> {
        let Self::Halves { split, halves } = self else {
            let inverse = |field: &PrimeField| {
                let others = fields
                    .iter()
                    .filter(|other| *other != field)
                    .map(|other| field.arithmetic().reduce(other.modulus()));
                let weight = others.fold(field.integer(outside), |product, other| field.mul(&product, &other));
                field.divide(&field.integer(scale), &weight).expect("the primes are distinct")
            };
            return fields.iter().map(inverse).collect();
        };
        let [(low, high_product), (high, low_product)] = &**halves;
        let low = low.inverses(&fields[..*split], &(outside * high_product % low_product), &(scale % low_product));
        [low, high.inverses(&fields[*split..], &(outside * low_product % high_product), &(scale % high_product))]
            .concat()
    }

    /// The weighted sum of each row of `terms`, whose entries are at most `bound` in magnitude.
    fn sums(&self, terms: View<i32>, bound: u64) -> Vec<Integer> {
        let rows = terms.rows();
        match self {
            Self::Halves { split, halves } => {
                let low = halves[0].0.sums(terms.block(0..rows, 0..*split), bound);
                let high = halves[1].0.sums(terms.block(0..rows, *split..terms.cols()), bound);
                low.into_iter().zip(high).map(|(low, high)| low * &halves[0].1 + high * &halves[1].1).collect()
            }
            Self::Table { limbs, terms: count, width } => {
                let (mut sums, mut words) = (vec![0; rows * width], Vec::new());
                let table = View::new(limbs, *count, *width);
                Kernel::current().exact_product(
                    ViewMut::new(&mut sums, rows, *width),
                    terms,
                    table,
                    bound << LIMB_BITS,
                );
                sums.chunks(*width).map(|limbs| carry_through(limbs, &mut words)).collect()
            }
        }
    }
}

/// Appends `width` limbs of `n`, each with its sign.
pub fn push_limbs(n: &Integer, width: usize, limbs: &mut Vec<i32>) {
    let sign = if n.is_negative() { -1 } else { 1 };
    n.with_words(|words| {
        let word = |at: usize| u128::from(words.get(at).copied().unwrap_or(0));
        let limb = |bit: usize| ((word(bit / 64) | word(bit / 64 + 1) << 64) >> (bit % 64)) as i32 & 0xff_ffff;
        // Three words are eight limbs.
        let whole = (words.len() / 3).min(width / 8);
        for &[a, b, c] in &words.as_chunks().0[..whole] {
            let parts = [a, a >> 24, a >> 48 | b << 16, b >> 8, b >> 32, b >> 56 | c << 8, c >> 16, c >> 40];
            limbs.extend(parts.map(|part| sign * (part as i32 & 0xff_ffff)));
        }
        limbs.extend((8 * whole..width).map(|place| sign * limb(place * LIMB_BITS)));
    });
}

/// The lowest limb of each entry, then the next of each, up to `width`.
pub fn limb_planes(entries: &[Integer], width: usize) -> Vec<i32> {
    let (mut planes, mut limbs) = (vec![0; width * entries.len()], Vec::new());
    for (j, entry) in entries.iter().enumerate() {
        if let Some(small) = entry.to_i64().filter(|small| small.unsigned_abs() < 1 << LIMB_BITS) {
            planes[j] = small as i32;
            continue;
        }
        limbs.clear();
        push_limbs(entry, width, &mut limbs);
        planes[j..].iter_mut().step_by(entries.len()).zip(&limbs).for_each(|(slot, &limb)| *slot = limb);
    }
    planes
}

/// The number with these signed and overfull limbs.
pub fn carry_through(limbs: &[i64], words: &mut Vec<u64>) -> Integer {
    let (mut pending, mut shift) = (0i128, 0);
    words.clear();
    let (eights, rest) = limbs.as_chunks::<8>();
    for eight in eights {
        for (span, offset) in [(0..3, 0), (3..6, 8), (6..8, 16)] {
            pending +=
                eight[span].iter().zip(0..).map(|(&limb, k)| i128::from(limb) << (offset + 24 * k)).sum::<i128>();
            words.push(pending as u64);
            pending >>= 64;
        }
    }
    for &limb in rest {
        pending += i128::from(limb) << shift;
        shift += LIMB_BITS;
        if shift >= 64 {
            words.push(pending as u64);
            (pending, shift) = (pending >> 64, shift - 64);
        }
    }
    words.extend([pending as u64, (pending >> 64) as u64]);
    Integer::from_signed_words(words)
}

/// For each entry, `finish` of the sum over k of `term(k, images[k][entry])` times the weight of k.
fn weighted_sums(
    weights: &Weights,
    images: &[&[i32]],
    bound: u64,
    term: &(impl Fn(usize, i32) -> i32 + Sync),
    finish: &(dyn Fn(Integer) -> Integer + Sync),
) -> Vec<Integer> {
    let (entries, count) = (images[0].len(), images.len());
    // Long sums are cut into a whole number of batches for each thread.
    let is_heavy = count.saturating_mul(count).saturating_mul(entries) > 1 << 22;
    let batches =
        entries.div_ceil(BATCH).max(1).next_multiple_of(if is_heavy { rayon::current_num_threads() } else { 1 });
    let batch = entries.div_ceil(batches).max(1);
    let work = |index: usize| {
        let span = index * batch..entries.min((index + 1) * batch);
        let mut terms = vec![0; span.len() * count];
        for (k, image) in images.iter().enumerate() {
            image[span.clone()].iter().enumerate().for_each(|(i, &x)| terms[i * count + k] = term(k, x));
        }
        weights.sums(View::new(&terms, span.len(), count), bound).into_iter().map(finish).collect::<Vec<_>>()
    };
    let batches =
        if is_heavy { parallel::map_heavy } else { parallel::map }("recombining", entries.div_ceil(batch), work);
    let mut all = Vec::with_capacity(entries);
    batches.into_iter().for_each(|batch| all.extend(batch));
    all
}

/// All that Chinese remaindering needs of its primes.
struct Basis {
    weights: Weights,
    product: Integer,
    /// For each prime: the factor of a residue, the prime, and their ratio.
    factors: Vec<(i64, i64, f64)>,
}

impl Basis {
    fn new(fields: &[PrimeField], entries: usize, scale: &Integer) -> Self {
        let primes: Vec<u64> = fields.iter().map(PrimeField::modulus).collect();
        let (weights, product) = Weights::new(&primes, false, entries);
        let inverses = weights.inverses(fields, &Integer::ONE, scale).into_iter().zip(&primes);
        let factors =
            inverses.map(|(factor, &prime)| (factor as i64, prime as i64, factor as f64 / prime as f64)).collect();
        Self { weights, product, factors }
    }

    fn recombine(&self, images: &[&[i32]]) -> (Vec<Integer>, Integer) {
        // Truncating the quotient leaves a remainder of either sign, about as large as the prime at most.
        let term = |k: usize, x: i32| {
            let (factor, prime, ratio) = self.factors[k];
            (i64::from(x) * factor - (f64::from(x) * ratio) as i64 * prime) as i32
        };
        let bound =
            self.factors.iter().map(|factor| factor.1 as u64).max().map_or(0, |largest| largest + (largest >> 16));
        (weighted_sums(&self.weights, images, bound, &term, &|sum| sum.centered(&self.product)), self.product.clone())
    }
}

/// The integers nearest to zero that are `scale` times these centred residues, and the product of the primes.
pub fn chinese(fields: &[PrimeField], images: &[&[i32]], scale: &Integer) -> (Vec<Integer>, Integer) {
    /// For the first few primes, which small jobs use again and again.
    static USUAL: [OnceLock<Basis>; 96] = [const { OnceLock::new() }; 96];
    match USUAL.get(fields.len()).filter(|_| scale.is_one() && fields.iter().copied().eq(primes().take(fields.len()))) {
        Some(basis) => basis.get_or_init(|| Basis::new(fields, BATCH, scale)).recombine(images),
        None => Basis::new(fields, images[0].len(), scale).recombine(images),
    }
}

/// The integers nearest to zero that are `scale` times these centred digits, and the power of the prime.
pub fn positional(prime: u64, digits: &[&[i32]], scale: &Integer) -> (Vec<Integer>, Integer) {
    if suits_table(digits[0].len(), digits.len()) {
        let power = Integer::from(prime).pow(digits.len());
        let weights = Weights::geometric(scale, prime, digits.len(), &power);
        return (weighted_sums(&weights, digits, prime / 2, &|_, x| x, &|sum| sum.centered(&power)), power);
    }
    let (weights, power) = Weights::new(&vec![prime; digits.len()], true, digits[0].len());
    let sums = weighted_sums(&weights, digits, prime / 2, &|_, x| x, &|sum| sum);
    let multiplier = Multiplier::new(scale, &power, sums.len());
    (parallel::map("recombining", sums.len(), |k| multiplier.times(&sums[k]).centered(&power)), power)
}

/// Whether a table of the multiples of one factor costs less than the products and divisions that it saves.
fn suits_table(entries: usize, terms: usize) -> bool {
    (8..=2048).contains(&terms) && entries >= 24 + terms / 8
}

/// A factor modulo a number. Where products are faster than divisions, it has Shoup's quotient.
struct Multiplier<'a> {
    factor: Integer,
    modulus: &'a Integer,
    quotient: Option<Integer>,
}

impl<'a> Multiplier<'a> {
    fn new(factor: &Integer, modulus: &'a Integer, uses: usize) -> Self {
        let factor = factor.centered(modulus);
        let quotient = (uses > 3 && factor.bits() > 20_000).then(|| (&factor << modulus.bits()) / modulus);
        Self { factor, modulus, quotient }
    }

    /// Congruent to the product, for an `x` about as large as the modulus at most.
    fn times(&self, x: &Integer) -> Integer {
        let multiple = self.quotient.as_ref().map(|quotient| ((x * quotient) >> self.modulus.bits()) * self.modulus);
        x * &self.factor - multiple.unwrap_or_default()
    }
}

/// Each value times `factor`, in `[0, modulus)`.
pub fn multiples_modulo(values: &[Integer], factor: &Integer, modulus: &Integer) -> Vec<Integer> {
    let width = max_bits(values).div_ceil(LIMB_BITS);
    if suits_table(values.len(), width) {
        let (weights, limbs) = (Weights::geometric(factor, 1 << LIMB_BITS, width, modulus), limb_planes(values, width));
        let places = Vec::from_iter(limbs.chunks(values.len()));
        return weighted_sums(&weights, &places, 1 << LIMB_BITS, &|_, x| x, &|sum| sum.rem_euclid(modulus));
    }
    let multiplier = Multiplier::new(factor, modulus, values.len());
    parallel::map("recombining", values.len(), |k| multiplier.times(&values[k]).rem_euclid(modulus))
}

/// Borrows each list.
pub fn slices(lists: &[Vec<i32>]) -> Vec<&[i32]> {
    lists.iter().map(Vec::as_slice).collect()
}

/// [`chinese`] for residues in `[0, p)`, with no scale.
pub fn recombine_rows(fields: &[PrimeField], images: &[Vec<u64>]) -> (Vec<Integer>, Integer) {
    let center = |(field, image): (&PrimeField, &Vec<u64>)| {
        image.iter().map(|&x| field.arithmetic().centered(x) as i32).collect()
    };
    chinese(fields, &slices(&Vec::from_iter(fields.iter().zip(images).map(center))), &Integer::ONE)
}
