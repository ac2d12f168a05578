//! Seeded inputs for the tests.

use fastrand::Rng;

use crate::{EuclideanRing, Integer, Integers, Matrix, Operation, Ring};

/// Empty, square, tall and wide shapes.
pub const SHAPES: [(usize, usize); 10] =
    [(0, 0), (0, 3), (3, 0), (1, 1), (2, 2), (1, 4), (3, 3), (5, 3), (3, 5), (5, 5)];

/// Uniform with `|n| < 2^bits`.
pub fn random_integer(random: &mut Rng, bits: usize) -> Integer {
    let words = bits.div_ceil(32);
    let magnitude = (0..words).fold(Integer::ZERO, |n, _| (n << 32) + i64::from(random.u32(..))) >> (32 * words - bits);
    if random.bool() { -magnitude } else { magnitude }
}

pub fn random_integers(random: &mut Rng, rows: usize, cols: usize, bits: usize) -> Matrix<Integers> {
    Matrix::from_fn(Integers, rows, cols, |_, _| random_integer(random, bits))
}

/// A ring with a source of small elements.
pub struct Sampler<R: Ring> {
    pub ring: R,
    pub random: Rng,
    /// Elements are small combinations of these.
    basis: Vec<R::Element>,
}

impl<R: Ring> Sampler<R> {
    pub fn new(ring: R, basis: &[&str]) -> Self {
        let basis = basis.iter().map(|text| ring.parse(text).unwrap()).collect();
        Self { ring, random: Rng::with_seed(7), basis }
    }

    pub fn element(&mut self) -> R::Element {
        let weights: Vec<_> = self.basis.iter().map(|_| self.ring.integer(&self.random.i32(-3..=3).into())).collect();
        if self.random.u8(..5) == 0 { self.ring.zero() } else { self.ring.dot(&weights, &self.basis) }
    }

    pub fn elements(&mut self, count: usize) -> Vec<R::Element> {
        (0..count).map(|_| self.element()).collect()
    }

    pub fn matrix(&mut self, rows: usize, cols: usize) -> Matrix<R> {
        Matrix::new(self.ring.clone(), rows, cols, self.elements(rows * cols))
    }

    /// For each shape, a random matrix, a product through each smaller rank, and one with a common factor.
    pub fn matrices(&mut self) -> Vec<Matrix<R>> {
        let mut all = Vec::new();
        for (rows, cols) in SHAPES {
            all.extend([self.matrix(rows, cols), self.matrix(rows, cols).scaled(&self.element())]);
            all.extend((0..rows.min(cols)).step_by(2).map(|rank| self.matrix(rows, rank) * self.matrix(rank, cols)));
        }
        all
    }

    /// A product of `steps` elementary matrices.
    pub fn unimodular(&mut self, size: usize, steps: usize) -> Matrix<R> {
        let mut u = Matrix::identity(self.ring.clone(), size);
        for _ in 0..if size < 2 { 0 } else { steps } {
            let (target, offset) = (self.random.usize(..size), self.random.usize(1..size));
            let (source, factor) = ((target + offset) % size, self.element());
            u.apply_to_rows(&Operation::AddMultiple { target, source, factor }).unwrap();
            u.swap_rows(target, self.random.usize(..size));
        }
        u
    }
}

impl<R: EuclideanRing> Sampler<R> {
    /// A matrix with known invariant factors, and those factors. One in `rarity` is larger than the one before.
    pub fn planted(&mut self, rows: usize, cols: usize, rank: usize, rarity: u8) -> (Matrix<R>, Vec<R::Element>) {
        let (ring, mut invariants) = (self.ring.clone(), Vec::new());
        for _ in 0..rank {
            let factor = Some(self.element()).filter(|x| !ring.is_zero(x) && self.random.u8(..rarity) == 0);
            let previous = invariants.last().cloned().unwrap_or(ring.one());
            invariants.push(ring.normalize(&ring.mul(&previous, &factor.unwrap_or(ring.one()))));
        }
        invariants.retain(|s| !ring.is_zero(s));
        let form = Matrix::padded_diagonal(ring, rows, cols, &invariants);
        (self.unimodular(rows, 2 * rows) * form * self.unimodular(cols, 2 * cols), invariants)
    }
}

/// Calls a generic function with a sampler for each Euclidean domain that is not a field.
macro_rules! on_euclidean_domains {
    ($check:expr) => {{
        use $crate::testing::Sampler;
        use $crate::*;
        $check(Sampler::new(Integers, &["1", "4"]));
        $check(Sampler::new(GaussianIntegers, &["1", "i"]));
        $check(Sampler::new(Polynomials::new(Rationals, "x").unwrap(), &["1/2", "x"]));
        $check(Sampler::new(Polynomials::new(PrimeField::new(2).unwrap(), "x").unwrap(), &["1", "x", "x^2"]));
    }};
}

/// The same for fields.
macro_rules! on_fields {
    ($check:expr) => {{
        use $crate::testing::Sampler;
        use $crate::*;
        $check(Sampler::new(Rationals, &["1", "1/3"]));
        $check(Sampler::new(GaussianRationals, &["1", "i/2"]));
        for prime in [2, 3, 65521, u64::MAX - 58] {
            $check(Sampler::new(PrimeField::new(prime).unwrap(), &["1"]));
        }
        $check(Sampler::new(QuotientField::prime((Integer::ONE << 89) - 1).unwrap(), &["1", "2^80"]));
        $check(Sampler::new(
            Fractions::new(Polynomials::new(PrimeField::new(5).unwrap(), "s").unwrap()),
            &["1", "1/s"],
        ));
    }};
}

/// The same for principal rings with zero divisors.
macro_rules! on_quotients {
    ($check:expr) => {{
        use $crate::testing::Sampler;
        use $crate::*;
        for modulus in [4, 6, 360, 1 << 32, u64::MAX] {
            $check(Sampler::new(IntegersMod::new(modulus).unwrap(), &["2", "15"]));
        }
        $check(Sampler::new(QuotientRing::new(Integers, Integer::from(6).pow(30)).unwrap(), &["2", "3^25"]));
        let base = Polynomials::new(PrimeField::new(3).unwrap(), "x").unwrap();
        $check(Sampler::new(
            QuotientRing::new(base.clone(), base.parse("x^2 (x + 1)").unwrap()).unwrap(),
            &["1", "x", "x^2"],
        ));
    }};
}

/// The same for all three kinds.
macro_rules! on_euclidean_rings {
    ($check:expr) => {{
        $crate::testing::on_euclidean_domains!($check);
        $crate::testing::on_fields!($check);
        $crate::testing::on_quotients!($check);
    }};
}

/// The same for rings that are not principal, and one that is.
macro_rules! on_discrete_rings {
    ($check:expr) => {{
        use $crate::testing::Sampler;
        use $crate::*;
        $check(Sampler::new(IntegersMod::new(360).unwrap(), &["2", "15"]));
        for modulus in ["w^2 + 5", "w^3 - w^2"] {
            let base = Polynomials::new(Integers, "w").unwrap();
            $check(Sampler::new(
                MonogenicOrder::new(base.clone(), base.parse(modulus).unwrap()).unwrap(),
                &["2", "w + 1"],
            ));
        }
        let plane = AffineAlgebra::new(Rationals, &["x", "y"]).unwrap();
        for relation in ["0", "x^2 + y^2 - 1", "x^2 - x"] {
            $check(Sampler::new(plane.modulo(&[plane.parse(relation).unwrap()]).unwrap(), &["x", "y - 1"]));
        }
    }};
}

pub(crate) use {on_discrete_rings, on_euclidean_domains, on_euclidean_rings, on_fields, on_quotients};
