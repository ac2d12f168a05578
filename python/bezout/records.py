"""The parts of results."""

from collections.abc import Iterable
from types import SimpleNamespace
from typing import Any


class Record(SimpleNamespace):
    """Named values, such as one homology group. They are read as attributes, or by key as in JSON."""

    def __getitem__(self, name: str) -> Any:
        return vars(self)[name]


class Steps(list[Record]):
    """Elementary operations. Each has `text`, `operation`, `axis`, `target`, `matrix`, and a `source` or `factor`.

    >>> import bezout
    >>> [step.text for step in bezout.rref([[0, 2], [1, 3]], steps=True).steps]
    ['R1 <-> R2', 'R2 <- (1/2) R2', 'R1 <- R1 - 3 R2']
    """

    def __init__(self, steps: Iterable[Record], text: str, formula: str) -> None:
        super().__init__(steps)
        self._text = text
        self._formula = formula

    def __repr__(self) -> str:
        return self._text

    def _repr_latex_(self) -> str:
        return f"$${self._formula}$$"
