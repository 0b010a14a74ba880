"""Series, such as the moments along a shaft, in a single run and on arrays.

A series runs along the first axis of its array, and the rows of a batch along the last. So in a single run a series
has the shape (entries,). On arrays it has the shape (entries, rows), or (entries, 1) if all rows have the same. Either
way, arithmetic between a series and a number needs no reshaping.
"""

from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from mechcheck.sheet.terms import Term, plain

Series: TypeAlias = NDArray[Any]


def stacked(entries: Iterable[Any], on_arrays: bool) -> Series:
    """A series of these entries. On arrays, each may be a number or have a value for each row."""
    values = entries if isinstance(entries, np.ndarray) else [plain(each) for each in entries]
    if not on_arrays:
        return np.asarray(values)
    series = values if isinstance(values, np.ndarray) else np.array(np.broadcast_arrays(*values))
    return series[:, None] if series.ndim == 1 else series


def as_number(value: Any) -> Any:
    """What is left of a series after its first axis is reduced: one number if all rows have the same."""
    return value[0] if isinstance(value, np.ndarray) and value.shape == (1,) else value


def entry(series: Any, index: Any) -> Any:
    """One entry of a series. On arrays, the index may differ from row to row."""
    series = plain(series)
    if isinstance(index, np.ndarray) and series.ndim == 2:
        return as_number(series[index, np.arange(series.shape[1])])
    return as_number(series[index])


def anywhere(condition: Any) -> bool:
    """Whether a condition holds in any entry or any row."""
    if type(condition) is Term:
        condition = condition.value
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def in_row(value: Any, row: int) -> Any:
    """The number or the series that one row of a run on arrays has."""
    if not isinstance(value, np.ndarray) or not value.ndim:
        return value
    return value[..., row if value.shape[-1] > 1 else 0][()]
