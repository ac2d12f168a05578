//! The storage of a `Matrix`.

use std::sync::Arc;

use bezout_formats::{AnyMatrix, Entry, Format, Labels, Table, latex};
use bezout_jobs::Value;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;

use crate::classes::raised;
use crate::source::Source;
use crate::{numbers, threads};

#[pyclass(frozen, module = "bezout._native")]
pub struct Data(pub Arc<dyn AnyMatrix>);

impl Data {
    fn check(&self, rows: &[usize], cols: &[usize]) -> PyResult<()> {
        let (height, width) = self.0.shape();
        let is_inside = rows.iter().all(|&i| i < height) && cols.iter().all(|&j| j < width);
        is_inside
            .then_some(())
            .ok_or_else(|| PyIndexError::new_err(format!("an index is outside the {height} x {width} matrix")))
    }
}

#[pymethods]
impl Data {
    #[getter]
    fn shape(&self) -> (usize, usize) {
        self.0.shape()
    }

    #[getter]
    fn ring(&self) -> String {
        self.0.ring_name()
    }

    #[getter]
    fn is_sparse(&self) -> bool {
        self.0.is_sparse()
    }

    fn entry<'py>(&self, py: Python<'py>, i: usize, j: usize) -> PyResult<Bound<'py, PyAny>> {
        self.check(&[i], &[j]).and_then(|()| numbers::entry(py, &*self.0, i, j))
    }

    fn rows<'py>(&self, py: Python<'py>) -> PyResult<Vec<Vec<Bound<'py, PyAny>>>> {
        (0..self.0.shape().0).map(|i| py.check_signals().and_then(|()| numbers::row(py, &*self.0, i))).collect()
    }

    fn triplets<'py>(&self, py: Python<'py>) -> PyResult<Vec<(usize, usize, Bound<'py, PyAny>)>> {
        self.0.nonzeros().into_iter().map(|(i, j)| Ok((i, j, numbers::entry(py, &*self.0, i, j)?))).collect()
    }

    fn select(&self, rows: Vec<usize>, cols: Vec<usize>) -> PyResult<Source> {
        self.check(&rows, &cols)?;
        Source::new(Table::from_fn((rows.len(), cols.len()), None, |i, j| Entry::of(&*self.0, rows[i], cols[j])))
    }

    fn transposed(&self) -> PyResult<Source> {
        let ((rows, cols), places) = (self.0.shape(), self.0.is_sparse().then(|| self.0.nonzeros()));
        let places = places.map(|places| Vec::from_iter(places.into_iter().map(|(i, j)| (j, i))));
        Source::new(Table::from_fn((cols, rows), places.as_deref(), |i, j| Entry::of(&*self.0, j, i)))
    }

    fn text(&self, abridged: bool) -> String {
        threads::stay_on_this_thread();
        Value::Matrix(self.0.clone()).to_text(abridged)
    }

    fn latex(&self) -> String {
        latex::matrix(&*self.0, &Labels::default(), None)
    }

    fn write(&self, format: &str) -> PyResult<String> {
        threads::stay_on_this_thread();
        format.parse::<Format>().and_then(|format| format.write(&*self.0, &Labels::default())).map_err(raised)
    }
}
