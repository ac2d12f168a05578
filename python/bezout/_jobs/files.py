"""Conversion, and certificates."""

import os
from typing import Unpack

from .. import results
from .._keywords import Common
from .._result import Attachment, run
from ..matrix import MatrixLike


def convert(
    a: MatrixLike, *, ring: str | None = None, to: str | None = None, plot: Attachment = False, **common: Unpack[Common]
) -> results.Converted:
    """The matrix as it is read, and with `to` its text in another format.

    >>> convert("{{1, 2}, {3, 4}}", to="pari").text
    '[1, 2; 3, 4]\\n'
    """
    return run(results.Converted, "convert", (a,), ring=ring, to=to, plot=plot, **common)


def verify(certificate: str | os.PathLike[str]) -> results.Verdict:
    """Checks a certificate, given as text or as a path. A false one is a result, and not an exception.

    >>> import bezout
    >>> verify(bezout.det([[1, 2], [3, 4]], certificate=True).certificate).valid
    True
    """
    return run(results.Verdict, "verify", (os.fspath(certificate),), None)
