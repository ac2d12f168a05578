"""From the objects of other libraries to what the native module reads. None of those libraries is imported here."""

import math
import numbers
import operator
import sys
from decimal import Decimal
from typing import Any

from ._native import Data, Source
from .elements import Element
from .errors import InputError, RingError


def _is_a(value: object, module: str, name: str) -> bool:
    """An object of a library that is not loaded cannot exist."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def plain_entry(value: Any) -> tuple[int, int] | str:
    """A numerator and a denominator, or an expression."""
    if isinstance(value, str | Element):
        return str(value)
    if _is_a(value, "sympy", "Basic") and not value.is_Rational:
        return _sympy_entry(value)
    if hasattr(value, "modulus") or (hasattr(value, "parent") and value.parent().characteristic()):
        raise InputError(f"{value} would lose its modulus: pass integers, and name the ring with ring=")
    if hasattr(value, "__index__") and not hasattr(value, "denominator"):
        return operator.index(value), 1
    if hasattr(value, "denominator") and not callable(value.denominator):
        return int(value.numerator), int(value.denominator)
    if _is_a(value, "numpy", "bool_"):
        return int(value), 1
    if isinstance(value, numbers.Real | Decimal):
        if value != value or abs(value) == math.inf:
            raise InputError(f"{value} is not an exact number")
        # The shortest decimal that gives the float back, in the float's own precision.
        return str(value)
    if isinstance(value, numbers.Complex):
        return f"{plain_entry(value.real)} + ({plain_entry(value.imag)})*i"
    if hasattr(value, "parent"):
        return str(value)
    raise InputError(f"cannot read a value of type {type(value).__name__} as an entry")


def _sympy_entry(value: Any) -> str:
    sympy = sys.modules["sympy"]
    if isinstance(value, sympy.Poly) and value.domain.characteristic():
        raise InputError(f"{value} would lose its modulus: pass its as_expr(), and name the ring with ring=")
    value = value.as_expr() if isinstance(value, sympy.Poly) else value
    _check_imaginary(value)
    if value.atoms(sympy.NumberSymbol, sympy.Function) or value.has(sympy.zoo) or not value.is_rational_function():
        raise InputError(f"{value} is not a rational function with exact coefficients")
    return str(value)


def _check_imaginary(value: Any) -> None:
    names = {symbol.name for symbol in value.free_symbols}
    if names and value.has(sys.modules["sympy"].I):
        raise InputError("polynomials have no imaginary coefficients here: write a symbol for I, and name its relation")
    if len(names) == 1 and names <= {"i", "I", "j"}:
        raise InputError(f"the symbol {names.pop()} would be taken for the imaginary unit: rename it")


def ring_of(entries: list[object]) -> str | None:
    """The ring that the entries name for themselves, if one does."""
    rings = {entry.ring for entry in entries if type(entry) is Element}
    if len(rings) > 1:
        raise RingError(f"the entries lie in several rings: {', '.join(sorted(rings))}")
    return rings.pop() if rings else None


def plain_matrix(value: Any, is_column: bool) -> Source | Data | list[Any]:
    """A vector becomes a column if `is_column`, and otherwise a row."""
    if isinstance(getattr(value, "_data", None), Data):
        data: Data = value._data
        return data
    if _is_a(value, "control", "LTI"):
        return _system(value)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(value):
        listed = (value.reshape((-1, 1) if is_column else (1, -1)) if value.ndim == 1 else value).tocoo()
        return _array(listed.shape, listed.data, list(zip(listed.row.tolist(), listed.col.tolist(), strict=True)))
    if _is_a(value, "sympy", "MatrixBase"):
        if value.has(sys.modules["sympy"].I):
            _check_imaginary(value)
        return Source.from_entries(value.shape, list(value), None, None)
    if hasattr(value, "nrows") and hasattr(value, "ncols"):
        return _algebraic(value)
    if _is_a(value, "pandas", "DataFrame") and len(set(value.dtypes)) > 1:
        # One common type would round the integers.
        return [list(row) for row in value.itertuples(index=False)]
    if hasattr(value, "__array__"):
        array = sys.modules["numpy"].asanyarray(value)
        if array.ndim not in (1, 2) or (hasattr(array, "mask") and array.mask.any()):
            raise InputError("an array must have one or two dimensions, and no masked entry")
        shape = array.shape if array.ndim == 2 else (len(array), 1) if is_column else (1, len(array))
        return _array(shape, sys.modules["numpy"].asarray(array), None)
    if isinstance(value, range) or (
        isinstance(value, list | tuple)
        and all(hasattr(row, "__iter__") and not isinstance(row, str | dict | set) for row in value)
    ):
        return [row if isinstance(row, int) else list(row) for row in value]
    raise InputError(
        f"cannot read this {type(value).__name__} as a matrix: pass a list of rows, an array, text or a path"
    )


def _array(shape: tuple[int, int], array: Any, places: list[tuple[int, int]] | None) -> Source:
    if array.dtype.kind in "ib" or (array.dtype.kind == "u" and array.max(initial=0) < 2**63):
        return Source.from_words(shape, array.astype("<i8", copy=False).tobytes(), places)
    return Source.from_entries(shape, list(array.flat), places, None)


def _algebraic(matrix: Any) -> Source:
    """A matrix of python-flint or Sage."""
    is_sage = hasattr(matrix, "base_ring")
    entries, shape = matrix.list() if is_sage else matrix.entries(), (matrix.nrows(), matrix.ncols())
    modulus = matrix.base_ring().characteristic() if is_sage else getattr(matrix, "modulus", int)()
    if modulus and not (is_sage and matrix.base_ring().cardinality() != modulus):
        return Source.from_entries(shape, [int(entry) for entry in entries], None, f"Z/{modulus}")
    return Source.from_entries(shape, entries, None, None)


def _system(system: Any) -> Source:
    """A transfer function of python-control, in s, or in z for discrete time."""
    if not _is_a(system, "control", "TransferFunction"):
        raise InputError("pass a TransferFunction: for a state-space model, `transfer(A, B, C, D)` gives it exactly")
    variable = "z" if system.isdtime(strict=True) else "s"

    def polynomial(coefficients: Any) -> str:
        return " + ".join(f"({c})*{variable}^{k}" for k, c in enumerate(reversed(coefficients)))

    shape = (system.noutputs, system.ninputs)
    places = [(i, j) for i in range(shape[0]) for j in range(shape[1])]
    entries = [f"({polynomial(system.num[i][j])})/({polynomial(system.den[i][j])})" for i, j in places]
    return Source.from_entries(shape, entries, None, f"Q({variable})")
