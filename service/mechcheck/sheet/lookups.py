"""A row of a rule table, as a calculation reads it."""

from functools import lru_cache
from typing import Any

import numpy as np

from mechcheck.rulebook import Section
from mechcheck.sheet.origins import with_origin
from mechcheck.sheet.terms import Term, plain

_LONGEST_SYMBOL = 4  # a column such as IT7 names its own look-up


class Row:
    """Each column is an attribute: `row.width`, or `row["width"]` where the name is computed."""

    def __init__(self, section: Section, place: Any, at: Any = None, tracing: bool = False) -> None:
        self._section, self._place, self._at, self._tracing = section, place, at, tracing

    def __getitem__(self, column: str) -> Any:
        return getattr(self, column)

    def __getattr__(self, column: str) -> Any:
        section, at = self._section, self._at
        value = with_origin(section.value_at(column, self._place), section.table_id)
        if not self._tracing or isinstance(value, str):
            vars(self)[column] = value  # the next reading finds it there
            return value
        if at is None:
            return Term("constant", (), value, source=section.table_id)
        label = column if len(column) <= _LONGEST_SYMBOL else "table"
        return Term("solved", (at,), value, label, source=section.table_id)

    def lacks(self, column: str) -> Any:
        """Whether the column's cell is empty."""
        return np.isnan(self._section.value_at(column, self._place))


def row_at(section: Section, at: Any, tracing: bool) -> Row:
    """The row of a section, or its row at an argument."""
    place = 0 if at is None else section.place_of(plain(at))
    return _listed_row(section, place) if type(place) is int and not tracing else Row(section, place, at, tracing)


_listed_row = lru_cache(maxsize=8192)(Row)
