"""The cells of a file, whatever its format."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeAlias

from mechcheck.catalogue.answers import Json
from mechcheck.settings import settings
from mechcheck.studies.batch.rows import require_few_rows, require_few_values

HEADER_WITHIN = 100  # rows that hold something
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True, slots=True)
class Formatted:
    """A number that a spreadsheet shows as something more: 5%, 15 kN, 00123."""

    number: float
    text: str
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Unusable:
    """A cell that can be passed through as `text`, but is no input."""

    text: str
    reason: str


Cell: TypeAlias = str | float | bool | Formatted | Unusable
Cells: TypeAlias = tuple[Cell, ...]  # the garbage collector stops visiting a tuple of plain values, but never a list
Line: TypeAlias = tuple[int, Cells]  # a row's number in the file, and its cells


@dataclass
class Grid:
    """The rows of a file that hold something. An empty cell is "", and a workbook has no delimiter."""

    lines: list[Line]
    delimiter: str | None = None
    warnings: list[Json] = field(default_factory=list)


def as_text(cell: Cell) -> str:
    """What a person sees in the cell."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, float):
        return f"{cell:.0f}" if cell.is_integer() and abs(cell) < 1e21 else f"{cell:.15g}"
    return cell.text


def within_limits(lines: Iterable[Line]) -> Iterator[Line]:
    """Stop at a file with too many cells, or too many rows even if some turn out to be titles, headers or totals."""
    most_lines, size = 2 * settings().max_rows + HEADER_WITHIN, 0
    for count, line in enumerate(lines, 1):
        size += len(line[1])
        require_few_values(size)
        if count > most_lines:
            require_few_rows(count)
        yield line
