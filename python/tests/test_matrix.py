"""The operators and indices of Matrix."""

from fractions import Fraction

import bezout
import numpy as np
import pytest
from bezout import Matrix

A, B = np.array([[1, 2], [3, 5]]), np.array([[0, -1], [4, 7]])


def test_operators_agree_with_numpy():
    a, b = Matrix(A), Matrix(B)
    pairs = [(a + b, A + B), (a - B, A - B), (B - a, B - A), (-a, -A), (3 * a, 3 * A), (a * b, A @ B), (B @ a, B @ A)]
    for ours, theirs in [*pairs, (a**3, A @ A @ A), (a**-1 @ a, np.eye(2)), (a / 2, A / 2), (a.T, A.T)]:
        assert ours == Matrix(theirs)


def test_rings_widen_or_clash():
    assert (Matrix(A) * Fraction(1, 2)).ring == "Q"
    assert (Matrix(A, "Q") + Matrix("[x 0; 0 x]")).ring == "Q[x]"
    assert (Matrix(A) @ Matrix(B, "GF(5)")).ring == "GF(5)"
    assert Matrix(A) != Matrix(A, "Q")
    with pytest.raises(bezout.RingError):
        Matrix(A, "GF(7)") + Matrix(B, "GF(5)")
    with pytest.raises(bezout.ShapeError):
        Matrix(A) + Matrix.zeros(2, 3)
    with pytest.raises(bezout.NoInverse):
        Matrix(B) ** -1


def test_indices():
    a = Matrix(A, "Z/4")
    assert (a[-1, -1], a[0], list(a), len(a)) == (1, [1, 2], [[1, 2], [3, 1]], 2)
    assert a[::-1, [1]] == Matrix([[1], [2]], "Z/4")
    assert a[:0].shape == (0, 2)
    with pytest.raises(IndexError):
        a[2, 0]


def test_repr_reads_back_and_a_large_one_is_short():
    for a in (Matrix(A), Matrix("[x/2 1]"), Matrix.zeros(0, 2), Matrix.identity(2, "GF(3)")):
        assert eval(repr(a)) == a and hash(eval(repr(a))) == hash(a)
    large = Matrix(np.ones((200, 200), int))
    assert len(repr(large)) < 2000 and large._repr_latex_() is None
