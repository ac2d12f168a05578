//! What the native module borrows from Python: classes, helpers and exceptions.

use bezout::Error;
use pyo3::exceptions::PyKeyboardInterrupt;
use pyo3::prelude::*;

/// A name in a module, imported once.
macro_rules! borrowed {
    ($py:expr, $module:literal, $name:literal) => {{
        static OBJECT: pyo3::sync::PyOnceLock<Py<PyAny>> = pyo3::sync::PyOnceLock::new();
        OBJECT.import($py, $module, $name)?
    }};
}
pub(crate) use borrowed;

/// The exception of the package that stands for `error`.
pub fn raised(error: Error) -> PyErr {
    let class = match error {
        Error::Cancelled => return PyKeyboardInterrupt::new_err(()),
        Error::Shape(_) => "ShapeError",
        Error::Syntax(_) => "ParseError",
        Error::Ring(_) => "RingError",
        Error::Limit(_) => "LimitError",
        _ => "InputError",
    };
    Python::attach(|py| {
        let exception = py
            .import("bezout.errors")
            .and_then(|errors| errors.call_method1("_from_message", (class, error.to_string())));
        exception.map_or_else(|failure| failure, PyErr::from_value)
    })
}
