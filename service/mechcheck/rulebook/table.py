"""A rule table and the ways of reading it."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from mechcheck.rulebook.names import fold

TEXT = "text"
STATUSES = ("checked", "secondary", "unconfirmed")
BANDS = {"band": ("over", "up_to"), "band-from": ("from", "below")}
STEPS = ("next-larger", "next-smaller", "nearest-ratio")
CURVES = ("linear", "log", "log-log")
READINGS = ("row", "list", "constants", *BANDS, *STEPS, *CURVES)
EDGE_POLICIES = ("refuse", "warn", "hold")

# A computed 2.0000000000000004 must not step up to the size after 2.
_ROUNDING = 1e-9

Cells = Mapping[str, Any]


class RuleError(Exception):
    """The rule files hold mistakes, each given with its file and row."""

    def __init__(self, mistakes: Sequence[str]) -> None:
        super().__init__("\n".join(mistakes))
        self.mistakes = list(mistakes)


class Section:
    """The rows that share their keys, ready to be read along the table's argument."""

    def __init__(self, table: "Table", rows: Sequence[Cells]) -> None:
        self.table_id = table.id
        self.read = table.read
        self.rows = rows
        self.status: str = rows[0].get("status") or table.status
        self.columns: dict[str, NDArray[Any]] = {name: np.array([row[name] for row in rows]) for name in table.columns}
        self.edges: list[float] = []
        self.lowest, self.highest = -math.inf, math.inf
        if table.read in BANDS:
            start, end = BANDS[table.read]
            self.edges = self.columns[end].tolist()
            self.lowest, self.highest = float(rows[0][start]), self.edges[-1]
        elif table.argument:
            self.edges = self.columns[table.argument].tolist()
            self.lowest, self.highest = self.edges[0], self.edges[-1]
        self._first = self.lowest - _ROUNDING * abs(self.lowest)
        self._last = self.highest + _ROUNDING * abs(self.highest)

    def is_below(self, x: Any) -> Any:
        """Whether x lies before the first row."""
        return x <= self.lowest if self.read == "band" else x < self._first

    def is_above(self, x: Any) -> Any:
        """Whether x lies past the last row."""
        return x >= self.highest if self.read == "band-from" else x > self._last

    def value(self, column: str, x: Any = None) -> Any:
        """A column at x, a number or an array. Outside the table it is the end value; an empty cell is NaN."""
        return self.value_at(column, self.place_of(x))

    def place_of(self, x: Any) -> Any:
        """The index of the row that holds x; or on a curve, x on the curve's own scale."""
        if x is None:
            return 0
        if self.read in CURVES:
            return x * 1.0 if self.read == "linear" else np.log(x)
        edges, step_back = self._bounds, 0
        if self.read == "next-larger":
            x = x - _ROUNDING * abs(x)
        elif self.read == "next-smaller":
            x, step_back = x + _ROUNDING * abs(x), 1
        closed_below = self.read in ("band-from", "next-smaller")
        last = len(self.rows) - 1
        if isinstance(x, np.ndarray):
            return np.clip(np.searchsorted(edges, x, "right" if closed_below else "left") - step_back, 0, last)
        return min(max((bisect_right if closed_below else bisect_left)(edges, float(x)) - step_back, 0), last)

    def value_at(self, column: str, place: Any) -> Any:
        """A column at what `place_of` gave. Straight lines between the rows are exact, so numpy draws them."""
        if type(place) is int:
            return self.rows[place][column]
        values = self.columns[column]
        if self.read not in CURVES:
            return values[place]
        if self.read == "log-log":
            return np.exp(np.interp(place, self._abscissae, np.log(values)))
        return np.interp(place, self._abscissae, values)

    @cached_property
    def _bounds(self) -> list[float]:
        if self.read == "nearest-ratio":
            return [math.sqrt(low * high) for low, high in pairwise(self.edges)]
        return self.edges

    @cached_property
    def _abscissae(self) -> NDArray[Any]:
        return np.array(self.edges) if self.read == "linear" else np.log(self.edges)


@dataclass(frozen=True, eq=False)
class Table:
    """One file of `rules/`. docs/rules.md explains each field."""

    id: str
    title: str
    source: str
    edition: str
    range: str
    status: str
    read: str
    columns: Mapping[str, str]
    rows: Sequence[Cells] = field(repr=False)
    keys: Sequence[str] = ()
    names: Sequence[str] = ()
    argument: str | None = None
    below: str = "refuse"
    above: str = "refuse"
    note: str = ""
    pack: str | None = None
    amendment: "Table | None" = None  # the rows, among `rows`, that a company's pack added or replaced

    @cached_property
    def sections(self) -> dict[tuple[Any, ...], Section]:
        """The rows, grouped by the values of the key columns. A pack's rows are credited to the pack's table."""
        groups: dict[tuple[Any, ...], list[Cells]] = {}
        for row in self.rows:
            groups.setdefault(tuple(row[key] for key in self.keys), []).append(row)
        own = {keys: Section(self, rows) for keys, rows in groups.items()}
        return own | (self.amendment.sections if self.amendment else {})

    @cached_property
    def credited(self) -> list[str]:
        """The ids to credit when the whole table is read."""
        return sorted({section.table_id for section in self.sections.values()})

    @cached_property
    def by_name(self) -> dict[str, Cells]:
        """The first row that answers to each folded name. A pack's names come before shipped aliases."""
        own = {fold(name): row for row in reversed(self.rows) for name in self.names_of(row)}
        return own | (self.amendment.by_name if self.amendment else {})

    def names_of(self, row: Cells) -> list[str]:
        """Every name and alias of a row."""
        return [name for column in self.names for name in row[column].split(";") if name]

    def find(self, name: str) -> Cells | None:
        """The row with this name or alias, in any case, spacing or alphabet."""
        return self.by_name.get(fold(name))

    def summary(self) -> dict[str, Any]:
        """What the table is and where it comes from."""
        about = {name: getattr(self, name) for name in ("id", "title", "source", "edition", "range", "status", "read")}
        origin = {"pack": self.pack, "amended_by": self.amendment and self.amendment.id}
        return about | {name: value for name, value in origin.items() if value}

    def describe(self) -> dict[str, Any]:
        """The whole table as JSON data. An empty cell or an open end is null."""
        reading = {name: getattr(self, name) for name in ("argument", "below", "above", "note")}
        rows = [{name: _as_json(cell) for name, cell in row.items()} for row in self.rows]
        if self.amendment:
            for row, cells in zip(rows, self.rows, strict=True):
                is_own = tuple(cells[key] for key in self.keys) in self.amendment.sections
                row["pack"] = self.amendment.pack if is_own else None
        return self.summary() | reading | {"keys": list(self.keys), "columns": dict(self.columns), "rows": rows}


def _as_json(cell: Any) -> Any:
    if isinstance(cell, str):
        return cell
    return float(cell) if math.isfinite(cell) else None
