//! Integers and fractions between the two languages, as words or bytes and never as digits.

use bezout::Integer;
use bezout_formats::AnyMatrix;
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyInt};

use crate::classes::borrowed;

pub fn from_python(n: &Bound<PyInt>) -> PyResult<Integer> {
    if let Ok(word) = n.extract::<i64>() {
        return Ok(word.into());
    }
    let (py, magnitude) = (n.py(), n.abs()?);
    let bits: usize = magnitude.call_method0(intern!(py, "bit_length"))?.extract()?;
    let bytes = magnitude.call_method1(intern!(py, "to_bytes"), (bits.div_ceil(8), intern!(py, "little")))?;
    let magnitude = Integer::from_le_bytes(&[bytes.cast::<PyBytes>()?.as_bytes(), &[0]].concat());
    Ok(if n.lt(0)? { -magnitude } else { magnitude })
}

fn to_python<'py>(py: Python<'py>, n: &Integer) -> PyResult<Bound<'py, PyAny>> {
    if let Some(word) = n.to_i64() {
        return Ok(PyInt::new(py, word).into_any());
    }
    let bytes = PyBytes::new(py, &n.abs().to_le_bytes());
    let magnitude = py.get_type::<PyInt>().call_method1(intern!(py, "from_bytes"), (bytes, intern!(py, "little")))?;
    if n.is_negative() { magnitude.neg() } else { Ok(magnitude) }
}

/// An `int`, a `Fraction` or an `Element`.
pub fn entry<'py>(py: Python<'py>, matrix: &dyn AnyMatrix, i: usize, j: usize) -> PyResult<Bound<'py, PyAny>> {
    match matrix.rational(i, j) {
        Some((n, d)) if d.is_one() => to_python(py, &n),
        Some((n, d)) => borrowed!(py, "fractions", "Fraction").call1((to_python(py, &n)?, to_python(py, &d)?)),
        None => borrowed!(py, "bezout.elements", "Element").call1((matrix.text(i, j), matrix.ring_name())),
    }
}

pub fn row<'py>(py: Python<'py>, matrix: &dyn AnyMatrix, i: usize) -> PyResult<Vec<Bound<'py, PyAny>>> {
    (0..matrix.shape().1).map(|j| entry(py, matrix, i, j)).collect()
}
