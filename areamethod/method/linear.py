"""Exact solution of the compatibility equations."""

from collections.abc import Sequence
from fractions import Fraction


def solve_linear(matrix: Sequence[Sequence[Fraction]], constants: Sequence[Fraction]) -> list[Fraction]:
    """Gaussian elimination. Flexibility matrices are positive definite, so no pivot is ever zero."""
    rows = [[*row, constant] for row, constant in zip(matrix, constants, strict=True)]
    for index, pivot in enumerate(rows):
        filled = [column for column in range(index, len(pivot)) if pivot[column]]
        for row in rows[index + 1 :]:
            if row[index]:
                ratio = row[index] / pivot[index]
                for column in filled:
                    row[column] -= ratio * pivot[column]
    values: list[Fraction] = []
    for index, row in reversed(list(enumerate(rows))):
        known = sum(c * value for c, value in zip(row[index + 1 : -1], values, strict=True) if c)
        values.insert(0, (row[-1] - known) / row[index])
    return values
