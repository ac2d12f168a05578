//! Bareiss's fraction-free elimination over a domain.
//!
//! A step takes the 2 x 2 determinant of an entry with the pivot, and divides it by the pivot before. By Sylvester's
//! identity the result is a minor of the input, so the division is exact and entries grow no faster than minors do.
//! It takes O(n^3) operations on such minors. The same code runs on a ring's elements, and on machine words, where
//! it declines once a minor outgrows one.

use std::cell::Cell;

use super::Pluq;
use super::triangular::invert_lower;
use crate::base::context::checkpoint;
use crate::base::integer::Integer;
use crate::base::{Matrix, Ring, ScaledEchelon};
use crate::matrix::complement;
use crate::rings::Integers;

/// How the minors of a matrix are stored and combined. `None` stands for an overflow.
pub trait Minors {
    type Ring: Ring;
    type Minor: Clone;

    fn ring(&self) -> &Self::Ring;
    fn store(&self, a: &Element<Self>) -> Option<Self::Minor>;
    fn element(&self, a: &Self::Minor) -> Element<Self>;
    fn vanishes(&self, a: &Self::Minor) -> bool;
    fn negated(&self, a: &Self::Minor) -> Option<Self::Minor>;
    /// A sum of products, over a divisor of it.
    fn quotient<'a>(
        &'a self,
        products: impl Iterator<Item = [&'a Self::Minor; 2]>,
        divisor: &Self::Minor,
    ) -> Option<Self::Minor>;
}

type Element<M> = <<M as Minors>::Ring as Ring>::Element;

impl<R: Ring> Minors for R {
    type Ring = R;
    type Minor = R::Element;

    fn ring(&self) -> &R {
        self
    }

    fn store(&self, a: &R::Element) -> Option<R::Element> {
        Some(a.clone())
    }

    fn element(&self, a: &R::Element) -> R::Element {
        a.clone()
    }

    fn vanishes(&self, a: &R::Element) -> bool {
        self.is_zero(a)
    }

    fn negated(&self, a: &R::Element) -> Option<R::Element> {
        Some(self.neg(a))
    }

    fn quotient<'a>(
        &'a self,
        products: impl Iterator<Item = [&'a R::Element; 2]>,
        divisor: &R::Element,
    ) -> Option<R::Element> {
        let mut sum = self.zero();
        products.for_each(|[a, b]| self.add_product(&mut sum, a, b));
        self.divide(&sum, divisor)
    }
}

/// Integers that fit a machine word.
#[derive(Default)]
pub struct Words {
    /// The last divisor, and the inverse of its odd part modulo 2^64.
    divisor: Cell<(i64, i64)>,
}

impl Minors for Words {
    type Ring = Integers;
    type Minor = i64;

    fn ring(&self) -> &Integers {
        &Integers
    }

    fn store(&self, a: &Integer) -> Option<i64> {
        a.to_i64()
    }

    fn element(&self, a: &i64) -> Integer {
        (*a).into()
    }

    fn vanishes(&self, a: &i64) -> bool {
        *a == 0
    }

    fn negated(&self, a: &i64) -> Option<i64> {
        a.checked_neg()
    }

    #[inline]
    fn quotient<'a>(&'a self, mut products: impl Iterator<Item = [&'a i64; 2]>, divisor: &i64) -> Option<i64> {
        let sum = products.try_fold(0i128, |sum, [a, b]| sum.checked_add(i128::from(*a) * i128::from(*b)))?;
        let shift = divisor.trailing_zeros();
        if self.divisor.get().0 != *divisor {
            let odd = divisor >> shift;
            let newton = |x: i64, _| x.wrapping_mul(2i64.wrapping_sub(x.wrapping_mul(odd)));
            self.divisor.set((*divisor, (0..4).fold(odd.wrapping_mul(3) ^ 2, newton)));
        }
        let quotient = ((sum >> shift) as i64).wrapping_mul(self.divisor.get().1);
        (i128::from(quotient) * i128::from(*divisor) == sum).then_some(quotient)
    }
}

/// Nonzero multiples of the minors modulo 2^31 - 1, which need no division and show the rank there.
pub struct Multiples;

impl Multiples {
    const PRIME: u64 = (1 << 31) - 1;
}

impl Minors for Multiples {
    type Ring = Integers;
    type Minor = u32;

    fn ring(&self) -> &Integers {
        &Integers
    }

    fn store(&self, a: &Integer) -> Option<u32> {
        // 2^64 is 4 modulo the prime.
        let rest = a
            .with_words(|words| words.iter().rev().fold(0, |high, word| (4 * high + word % Self::PRIME) % Self::PRIME));
        if a.is_negative() { self.negated(&(rest as u32)) } else { Some(rest as u32) }
    }

    fn element(&self, a: &u32) -> Integer {
        (*a).into()
    }

    /// The prime itself stands for 0 too.
    fn vanishes(&self, a: &u32) -> bool {
        u64::from(*a).is_multiple_of(Self::PRIME)
    }

    fn negated(&self, a: &u32) -> Option<u32> {
        Some(Self::PRIME as u32 - a)
    }

    #[inline]
    fn quotient<'a>(&'a self, products: impl Iterator<Item = [&'a u32; 2]>, _: &u32) -> Option<u32> {
        let sum: u64 = products.map(|[a, b]| u64::from(*a) * u64::from(*b)).sum();
        let folded = (sum & Self::PRIME) + (sum >> 31);
        let folded = ((folded & Self::PRIME) + (folded >> 31)) as u32;
        Some(folded.min(folded.wrapping_sub(Self::PRIME as u32)))
    }
}

/// A matrix in echelon form, but for the entries under the pivots, which are left as they were.
pub struct FractionFree<M: Minors> {
    minors: M,
    work: Vec<M::Minor>,
    cols: usize,
    /// The row of the input that each row came from.
    order: Vec<usize>,
    pivots: Vec<usize>,
    /// The last pivot, which is the minor on the pivot rows and columns.
    minor: M::Minor,
    odd: bool,
}

impl<R: Ring> FractionFree<R> {
    pub fn new(a: &Matrix<R>) -> Self {
        Self::within(a.ring().clone(), a, a.cols()).expect("Sylvester's identity makes the divisions exact")
    }

    pub fn into_echelon(self) -> ScaledEchelon<R> {
        self.substitute().expect("Cramer's rule makes the divisions exact")
    }
}

impl<M: Minors> FractionFree<M> {
    /// Takes pivots only from the first `eligible` columns.
    pub fn within(minors: M, a: &Matrix<M::Ring>, eligible: usize) -> Option<Self> {
        let (rows, cols) = a.shape();
        let (mut work, mut order) = (Vec::with_capacity(rows * cols), Vec::from_iter(0..rows));
        a.entries().iter().try_for_each(|x| minors.store(x).map(|minor| work.push(minor)))?;
        let (mut pivots, mut minor, mut odd) = (Vec::with_capacity(rows), minors.store(&a.ring().one())?, false);
        for j in 0..eligible {
            let rank = pivots.len();
            let Some(found) = (rank..rows).find(|&i| !minors.vanishes(&work[i * cols + j])) else { continue };
            if found != rank {
                (0..cols).for_each(|k| work.swap(rank * cols + k, found * cols + k));
                order.swap(rank, found);
                odd = !odd;
            }
            let (source, below) = work[rank * cols..].split_at_mut(cols);
            for target in below.chunks_exact_mut(cols) {
                if std::mem::needs_drop::<M::Minor>() && cols > 8 {
                    checkpoint("eliminating", j, cols);
                }
                let factor = minors.negated(&target[j])?;
                for (x, y) in target[j + 1..].iter_mut().zip(&source[j + 1..]) {
                    *x = minors.quotient([[&*x, &source[j]], [y, &factor]].into_iter(), &minor)?;
                }
            }
            minor = source[j].clone();
            pivots.push(j);
        }
        Some(Self { minors, work, cols, order, pivots, minor, odd })
    }

    fn row(&self, i: usize) -> &[M::Minor] {
        &self.work[i * self.cols..(i + 1) * self.cols]
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    pub fn det(&self) -> Element<M> {
        let (ring, minor) = (self.minors.ring(), self.minors.element(&self.minor));
        match self.odd {
            _ if self.rank() < self.order.len() => ring.zero(),
            true => ring.neg(&minor),
            false => minor,
        }
    }

    /// The reduced form, from the last row up. By Cramer's rule its entries times the last pivot are minors too.
    pub fn substitute(self) -> Option<ScaledEchelon<M::Ring>> {
        let (minors, ring, rank) = (&self.minors, self.minors.ring(), self.rank());
        let free = complement(&self.pivots, self.cols);
        let (mut solved, mut factors) =
            (vec![minors.store(&ring.zero())?; rank * free.len()], Vec::with_capacity(rank));
        for (i, &pivot) in self.pivots.iter().enumerate().rev() {
            if std::mem::needs_drop::<M::Minor>() {
                checkpoint("substituting", rank - i, rank);
            }
            factors.clear();
            for &later in &self.pivots[i + 1..] {
                factors.push(minors.negated(&self.row(i)[later])?);
            }
            let (target, below) = solved[i * free.len()..].split_at_mut(free.len());
            for (k, &j) in free.iter().enumerate().skip(pivot - i) {
                let known = below.iter().skip(k).step_by(free.len()).zip(&factors).map(|(x, factor)| [x, factor]);
                target[k] = match i + 1 == rank {
                    true => self.row(i)[j].clone(),
                    false => minors.quotient(known.chain([[&self.row(i)[j], &self.minor]]), &self.row(i)[pivot])?,
                };
            }
        }
        let numerators =
            Matrix::new(ring.clone(), rank, free.len(), solved.iter().map(|x| minors.element(x)).collect());
        Some(ScaledEchelon { numerators, denominator: minors.element(&self.minor), pivots: self.pivots })
    }
}

impl<R: Ring> Matrix<R> {
    /// For a square matrix over a domain: an order of its rows, and a nonsingular lower triangular matrix that makes
    /// them upper triangular. It serves certificates, and is not part of the public interface.
    #[doc(hidden)]
    pub fn triangularizer(&self) -> Option<(Vec<usize>, Self)> {
        let (ring, size) = (self.ring(), self.rows());
        if ring.is_field() && ring.cardinality().is_some() {
            let pluq = Pluq::new(self.transpose());
            let mut lower = Self::identity(ring.clone(), size);
            lower.place(0..size, &Vec::from_iter(0..pluq.rank()), pluq.upper().transpose());
            let mut inverse = Self::identity(ring.clone(), size);
            invert_lower(ring, lower.whole(), &vec![ring.one(); size], inverse.whole_mut());
            return Some((pluq.col_order().to_vec(), inverse));
        }
        let found = FractionFree::within(ring.clone(), &self.beside_identity(), self.cols())?;
        let lower = Self::from_fn(ring.clone(), size, size, |i, j| found.row(i)[self.cols() + found.order[j]].clone());
        Some((found.order, lower))
    }
}
