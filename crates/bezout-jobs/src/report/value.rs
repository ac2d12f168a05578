//! The parts of a report.

use std::sync::Arc;

use bezout::{Matrix, Polynomial, Ring, SparseMatrix};

use super::entries::Entries;

/// A value with its names.
#[derive(Clone, Debug)]
pub struct Item {
    /// The name for programs: a JSON key, or an attribute.
    pub name: &'static str,
    /// The name for people.
    pub label: &'static str,
    /// The value.
    pub value: Value,
}

impl Item {
    /// `value` under these names.
    pub fn new(name: &'static str, label: &'static str, value: impl Into<Value>) -> Self {
        Self { name, label, value: value.into() }
    }
}

/// One result. Ring elements stay as they were computed, until a front asks for their text or their numbers.
#[derive(Clone, Debug)]
pub enum Value {
    /// A count, rank or degree.
    Count(usize),
    /// A position, from 0. Text shows it from 1.
    Index(usize),
    /// A number that may be negative, and is not an element of the ring.
    Signed(i64),
    /// Yes or no.
    Bool(bool),
    /// Words.
    Text(String),
    /// An element of a ring, as a 1 x 1 matrix.
    Element(Arc<dyn Entries>),
    /// A list of elements, as a matrix with one row.
    Elements(Arc<dyn Entries>),
    /// Like `Elements`, but text groups equal neighbours.
    Factors(Arc<dyn Entries>),
    /// A matrix.
    Matrix(Arc<dyn Entries>),
    /// Values of one kind.
    List(Vec<Value>),
    /// Named values.
    Record(Vec<Item>),
}

impl Value {
    /// A list of positions, from 0.
    pub fn indices(indices: &[usize]) -> Self {
        Self::List(indices.iter().copied().map(Self::Index).collect())
    }

    /// A list of counts or degrees.
    pub fn counts(counts: impl IntoIterator<Item = usize>) -> Self {
        Self::List(counts.into_iter().map(Self::Count).collect())
    }

    /// An element of `ring`.
    pub fn element<R: Ring>(ring: &R, element: R::Element) -> Self {
        Self::Element(Arc::new(Matrix::row_vector(ring.clone(), vec![element])))
    }

    /// A polynomial over `ring`, in a variable that the ring does not use.
    pub fn polynomial<R: Ring>(ring: &R, f: &Polynomial<R::Element>) -> Self {
        Self::Text(f.format(ring, &ring.free_variable()))
    }

    /// A list of elements of `ring`.
    pub fn elements<R: Ring>(ring: &R, elements: &[R::Element]) -> Self {
        Self::Elements(Arc::new(Matrix::row_vector(ring.clone(), elements.to_vec())))
    }

    /// A list of elements of `ring` in which repeats are worth counting, such as invariant factors.
    pub fn factors<R: Ring>(ring: &R, factors: &[R::Element]) -> Self {
        Self::Factors(Arc::new(Matrix::row_vector(ring.clone(), factors.to_vec())))
    }
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<bool> for Value {
    fn from(answer: bool) -> Self {
        Self::Bool(answer)
    }
}

impl<R: Ring> From<Matrix<R>> for Value {
    fn from(matrix: Matrix<R>) -> Self {
        Self::Matrix(Arc::new(matrix))
    }
}

impl<R: Ring> From<&Matrix<R>> for Value {
    fn from(matrix: &Matrix<R>) -> Self {
        matrix.clone().into()
    }
}

impl<R: Ring> From<&SparseMatrix<R>> for Value {
    fn from(matrix: &SparseMatrix<R>) -> Self {
        Self::Matrix(Arc::new(matrix.clone()))
    }
}
