//! Witnesses for determinants and ranks. Over Z and Q they are taken modulo primes, where entries stay short.

use bezout::{DynamicRing, Integer, Integers, Matrix, Rationals, Result, Ring};

use super::Witness;
use crate::certificate::{converted, in_words, is_rational, squared_bound};
use crate::report::Value;
use crate::ring::Erased;

/// Below this side, elimination without fractions gives the shorter witness.
const LEAST_FOR_DIVISOR: usize = 16;

/// Each prime with its field, going down from a number of bits.
fn prime_fields(bits: usize) -> impl Iterator<Item = (usize, DynamicRing)> {
    let primes = (2..1usize << bits).rev().filter(|&n| Integer::from(n).is_prime());
    primes.filter_map(|prime| Some((prime, DynamicRing::residues(&prime.into()).ok()?)))
}

impl Witness<'_> {
    pub(super) fn det(&mut self, a: &Erased) -> Result<()> {
        self.triangle(&if a.ring().is_domain() {
            a.clone()
        } else {
            converted(a, &self.fields.ring_name.cover().build()?)?
        })
    }

    /// Tells whether that witness suits the matrix.
    pub(super) fn by_divisor(&mut self, a: &Erased) -> Result<bool> {
        let (ring, size) = (a.ring(), a.rows());
        let det = ring.typed::<Integers>().map(|_| self.fields.element("det", &Integers)).transpose()?;
        let Some(det) = det.filter(|det| size >= LEAST_FOR_DIVISOR && !det.is_zero()) else { return Ok(false) };
        let exact = a.map(Rationals, |x| ring.to_rational(x).expect("it is an integer").0.into());
        let sides = Matrix::from_fn(Rationals, size, 1, |i, _| (i * i * 7919 % 1009 + 1).into());
        let (numerators, divisor) = exact.solve(&sides)?.expect("A is nonsingular").solution().clear_denominators();
        let enough = det.abs() + (Integer::ONE << (squared_bound(a).bits() / 2 + 1));
        // Each prime takes a matrix of words.
        if enough.bits() - divisor.bits() > enough.bits() / 3 + 64 {
            return Ok(false);
        }
        self.put("numerators", Value::elements(&Integers, numerators.entries()));
        self.put("divisor", Value::element(&Integers, divisor.clone()));
        let (mut modulus, mut fields) = (divisor, prime_fields(62).enumerate());
        while let Some((k, (prime, field))) = fields.next().filter(|_| modulus <= enough) {
            self.prefix = format!("prime{k}_");
            self.put("modulus", prime);
            self.triangle(&converted(a, &field)?)?;
            modulus = modulus.lcm(&prime.into());
        }
        Ok(true)
    }

    /// Over a domain.
    pub(super) fn triangle(&mut self, a: &Erased) -> Result<()> {
        fn find<R: Ring>(a: &Matrix<R>) -> (Vec<usize>, Value) {
            a.triangularizer().map(|(order, lower)| (order, lower.into())).expect("divisions are exact in a domain")
        }
        let (order, lower) = in_words(a).map_or_else(|| find(a), |words| find(&words));
        self.put("order", Value::indices(&order));
        self.put("lower", lower);
        Ok(())
    }

    /// A kernel beside it bounds the rank from above.
    pub(super) fn rank(&mut self, a: &Erased, has_kernel: bool) -> Result<()> {
        let ring = a.ring();
        if !is_rational(ring) && ring.cardinality().is_none() {
            return self.rank_by_adjugate(a);
        }
        let rank = a.rank();
        let keeps_rank = |image: Erased| Some((image.rank_profiles(), image)).filter(|found| found.0[0].len() == rank);
        let modular = |(prime, field)| Some((Some(prime), keeps_rank(converted(a, &field).ok()?)?));
        let found = if is_rational(ring) {
            prime_fields(15).take(3).chain(prime_fields(62)).find_map(modular)
        } else {
            keeps_rank(a.clone()).map(|found| (None, found))
        };
        let (prime, ([rows, cols], image)) = found.expect("a minor has few prime factors");
        prime.into_iter().for_each(|prime| self.put("modulus", prime));
        self.put("minor_rows", Value::indices(&rows));
        self.put("minor_cols", Value::indices(&cols));
        self.triangle(&image.submatrix(&rows, &cols)?)?;
        if has_kernel || rank == a.rows().min(a.cols()) {
            return Ok(());
        }
        let (block, wide) = (a.submatrix(&rows, &cols)?, a.submatrix(&rows, &Vec::from_iter(0..a.cols()))?);
        let (combinations, scale) = match is_rational(ring) {
            true => {
                let parts =
                    |x: &_| ring.to_rational(x).and_then(|(n, d)| Rationals.fraction(&n, &d)).expect("it is a number");
                let found = block.map(Rationals, parts).solve(&wide.map(Rationals, parts))?.expect("it is nonsingular");
                let (numerators, scale) = found.solution().clear_denominators();
                (numerators.into(), Value::element(&Integers, scale))
            }
            false => (Value::from(super::quotient(&block, &wide)?), Value::element(ring, ring.one())),
        };
        self.put("combinations", combinations);
        self.put("scale", scale);
        Ok(())
    }

    fn rank_by_adjugate(&mut self, a: &Erased) -> Result<()> {
        let [rows, cols] = a.rank_profiles();
        let block = a.submatrix(&rows, &cols)?;
        self.put("minor_rows", Value::indices(&rows));
        self.put("minor_cols", Value::indices(&cols));
        self.put("minor", Value::element(a.ring(), block.det()?));
        self.put("adjugate", block.adjugate()?);
        Ok(())
    }
}
