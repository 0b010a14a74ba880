"""A row of a rule table, as a calculation reads it."""

from typing import Any

import numpy as np

from mechcheck.rulebook import Section
from mechcheck.sheet.origins import with_origin
from mechcheck.sheet.terms import Term, plain

_LONGEST_SYMBOL = 4  # a column such as IT7 names its own look-up


class Row:
    """Each column is an attribute: `row.width`, or `row["width"]` where the name is computed."""

    __slots__ = ("_at", "_section", "_tracing")

    def __init__(self, section: Section, at: Any, tracing: bool) -> None:
        self._section, self._at, self._tracing = section, at, tracing

    def __getitem__(self, column: str) -> Any:
        section, at = self._section, self._at
        value = with_origin(section.value(column, plain(at)), section.table_id)
        if not self._tracing or isinstance(value, str):
            return value
        if at is None:
            return Term("constant", (), value, source=section.table_id)
        return Term(
            "solved", (at,), value, column if len(column) <= _LONGEST_SYMBOL else "table", source=section.table_id
        )

    def __getattr__(self, column: str) -> Any:
        return self[column]

    def lacks(self, column: str) -> Any:
        """Whether the column's cell is empty."""
        return np.isnan(self._section.value(column, plain(self._at)))
