//! Block Wiedemann over a finite field: a small matrix that stands in for a large square one, which is only applied.
//!
//! For a block V of k vectors, the rows of polynomials f with `f(B) V = 0` have a k x k basis F, and its degrees add up to
//! the dimension that V generates. Approximants of 2n/k terms of `U B^i V` bound those degrees from below. If they add up
//! to n, they are the basis, and the space is the cokernel of F, with B acting as x. So F(0) has the determinant and the
//! nullity of B. Nothing rests on the random choices: a bad one shows as a smaller sum. The cost is 2n products of B with
//! a vector, and the memory O(k n).

use super::{SparseMatrix, tidy};
use crate::base::context::checkpoint;
use crate::base::{Matrix, Ring};
use crate::linear::determinant::determinant;
use crate::linear::echelon::scaled_echelon;
use crate::linear::polynomial::{PolynomialMatrix, approximant};
use crate::rings::Polynomials;

/// Terms beyond 2n/k, which make up for chance dependencies over small fields.
const SPARE_TERMS: usize = 12;

/// The product of a sparse matrix with a block of vectors.
pub type Apply<K> = fn(&SparseMatrix<K>, &Matrix<K>) -> Matrix<K>;

pub struct Relations<K: Ring> {
    matrix: SparseMatrix<K>,
    apply: Apply<K>,
    start: Matrix<K>,
    /// The rows of F, each reversed with respect to its degree.
    reversed: PolynomialMatrix<K>,
    degrees: Vec<usize>,
}

fn random_element<K: Ring>(field: &K, random: &mut fastrand::Rng) -> K::Element {
    let count = field.cardinality().and_then(|count| count.to_u64()).unwrap_or(u64::MAX);
    field.nth_element(&random.u64(..count).into())
}

pub fn random_unit<K: Ring>(field: &K, random: &mut fastrand::Rng) -> K::Element {
    Some(random_element(field, random)).filter(|x| !field.is_zero(x)).unwrap_or_else(|| field.one())
}

impl<K: Ring> Relations<K> {
    /// From `width` random vectors. If those are too few, gives the dimension that they were not seen to generate.
    pub fn new(
        matrix: SparseMatrix<K>,
        apply: Apply<K>,
        width: usize,
        random: &mut fastrand::Rng,
    ) -> Result<Self, usize> {
        let (field, n) = (matrix.ring.clone(), matrix.rows());
        let start = Matrix::from_fn(field.clone(), n, width, |_, _| random_element(&field, random));
        let mut probes = vec![Vec::new(); width];
        // Every coordinate is seen, however few of them an eigenvector has. An odd number of ones cannot cancel.
        for j in (0..n as u32).flat_map(|j| [j; 3]) {
            probes[random.u32(..width as u32) as usize].push((j, random_unit(&field, random)));
        }
        let probes = SparseMatrix::new(&field, n, probes.into_iter().map(|row| tidy(&field, row)).collect());

        let (order, mut block) = (2 * n.div_ceil(width) + SPARE_TERMS, start.clone());
        let mut series = vec![Vec::with_capacity(order); width * width];
        for step in 0..order {
            checkpoint("black box", step, order);
            series
                .iter_mut()
                .zip(apply(&probes, &block).transpose().into_entries())
                .for_each(|(terms, x)| terms.push(x));
            block = apply(&matrix, &block);
        }
        let ring = Polynomials::new(field.clone(), &field.free_variable()).expect("the variable is free");
        let series = Matrix::new(ring.clone(), width, width, series.into_iter().map(|f| ring.polynomial(f)).collect());
        let mut shift = [vec![0; width], vec![1; width]].concat();
        let basis = approximant::basis(&series.above(&Matrix::identity(ring, width)), order, &mut shift);

        let mut rows = Vec::from_iter(0..2 * width);
        rows.sort_by_key(|&i| shift[i]);
        let degrees = Vec::from_iter(rows[..width].iter().map(|&i| shift[i] as usize));
        let missing = n - degrees.iter().sum::<usize>();
        if missing > 0 || shift[rows[width]] == shift[rows[width - 1]] {
            return Err(missing);
        }
        Ok(Self { matrix, apply, start, reversed: basis.pick(&rows[..width], 0..width), degrees })
    }

    /// The coefficients of `x^power` in F.
    fn coefficients(&self, power: usize) -> Matrix<K> {
        let (ring, width) = (self.reversed.ring(), self.degrees.len());
        Matrix::from_fn(ring.base().clone(), width, width, |i, j| match self.degrees[i].checked_sub(power) {
            Some(place) => ring.coefficient(&self.reversed[(i, j)], place),
            None => ring.base().zero(),
        })
    }

    pub fn determinant(&self) -> K::Element {
        let (field, leading) = (&self.matrix.ring, determinant(&self.reversed.coefficient_matrix(0)));
        let value = field.divide(&determinant(&self.coefficients(0)), &leading).expect("F is row reduced");
        if self.matrix.rows().is_multiple_of(2) { value } else { field.neg(&value) }
    }

    /// A basis of the kernel: where `y F(0) = 0`, B kills the vector of the polynomials `y F / x`.
    pub fn kernel(&self) -> Matrix<K> {
        let weights = scaled_echelon(&self.coefficients(0).transpose()).kernel(self.degrees.len());
        let mut vectors = Matrix::zeros(self.matrix.ring.clone(), self.matrix.rows(), weights.cols());
        let top = if weights.cols() == 0 { 0 } else { self.degrees[self.degrees.len() - 1] };
        for power in (1..=top).rev() {
            checkpoint("black box kernel", top - power, top);
            vectors = (self.apply)(&self.matrix, &vectors);
            vectors.subtract_product(&self.start, &(self.coefficients(power).transpose() * &weights));
        }
        vectors
    }
}
