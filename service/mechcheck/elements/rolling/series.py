"""Go between lists of inputs and series, so that a formula still names what it reads."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from mechcheck.sheet import Num, Sheet, plain
from mechcheck.sheet.binding import subscripted
from mechcheck.sheet.maths import solved
from mechcheck.sheet.series import as_number
from mechcheck.sheet.terms import Term, symbol


def entries(series: Any) -> tuple[Num, ...]:
    """A series as a list of inputs, whose symbols are numbered from 1."""
    if type(series) is not Term:
        return tuple(series.ravel() if series.size == len(series) else series)
    named: list[Any] = [
        symbol(subscripted(series.label, str(number)), value, series.unit)
        for number, value in enumerate(series.value, 1)
    ]
    return tuple(named)


def whole_numbers(sheet: Sheet, first: int, count: Num) -> Any:
    """The series of `count` whole numbers from `first` on. Rows whose counts differ are run apart."""
    return sheet.series(np.arange(first, first + sheet.shared(count), dtype=float))


def previous(sheet: Sheet, series: Num, start: Num) -> Num:
    """The entry before each entry of a series. Before the first stands `start`."""
    return solved("previous", sheet.series([start, *plain(series)[:-1]]), series)


def joined(sheet: Sheet, first: Num, series: Num, last: Num) -> Num:
    """A series with one more entry at each end."""
    return solved("join", sheet.series([first, *plain(series), last]), first, series, last)


def mean(series: Num) -> Num:
    """The mean entry of a series."""
    return solved("mean", as_number(np.mean(plain(series), axis=0)), series)


def require_rising(sheet: Sheet, values: Sequence[Num], field: str) -> None:
    """Refuse a list that does not rise."""
    steps: Any = np.diff(sheet.series(values), axis=0)
    sheet.refuse(steps <= 0, field, "Each entry must be greater than the one before it.")


def require_length(sheet: Sheet, values: Sequence[Num], length: int, field: str, other: str) -> None:
    """Refuse a list whose length does not match the input named `other`."""
    message = "Must have {length} entries, to match {other}."
    sheet.refuse(len(values) != length, field, message, "conflict", length=length, other=other)
