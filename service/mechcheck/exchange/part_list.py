"""Read a part list, in CSV or xlsx, as the rows of a batch."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from mechcheck.catalogue import AnyCalculation
from mechcheck.catalogue.answers import Json
from mechcheck.documents import UnreadableDocument
from mechcheck.exchange.cells import Cell, Grid, as_text
from mechcheck.exchange.columns.decimals import find_decimals
from mechcheck.exchange.columns.entries import entries_in
from mechcheck.exchange.columns.headers import Column, Path, names_of
from mechcheck.exchange.columns.layout import Layout, lay_out
from mechcheck.exchange.columns.values import reader_of
from mechcheck.exchange.csv.reader import read_csv
from mechcheck.exchange.xlsx.reader import read_xlsx
from mechcheck.messages import Message
from mechcheck.sheet.decimals import Decimals
from mechcheck.sheet.errors import InvalidRequest, Problem, invalid
from mechcheck.sheet.groups import Group
from mechcheck.studies.batch.rows import Row, Source

_ZIP, _OLD_OFFICE = b"PK\3\4", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Reading:
    """The options that say how to read a file, where the file leaves that open."""

    decimal: str | None = None
    encoding: str | None = None
    sheet: str | None = None

    def require_unused(self) -> None:
        """Refuse these options for rows of JSON, which are read as single calls are."""
        for name, value in vars(self).items():
            if value is not None:
                raise invalid("conflict", "This applies to a CSV or xlsx file, not to JSON.", name)


def read_part_list(calculation: AnyCalculation, content: bytes, reading: Reading, deadline: float = math.inf) -> Source:
    """The rows of a file. A fault of the whole file is raised; a fault of one row is returned with that row."""
    if content.startswith(_OLD_OFFICE):
        raise UnreadableDocument("This is an xls workbook, or one with a password. Save it as plain xlsx or as CSV.")
    names = names_of(calculation)
    if content.startswith(_ZIP):
        grid = read_xlsx(content, names, reading.sheet, deadline)
    else:
        grid = read_csv(content, names, reading.encoding)
    layout = lay_out(grid, names)
    decimals = find_decimals(layout, grid.delimiter, reading.decimal)
    headers = {place: column.header for place, column in layout.columns.items()} | layout.others
    places = sorted(headers)
    return Source(
        count=len(layout.lines),
        rows=_rows(grid, layout, decimals, places),
        headers=[headers[place] for place in places],
        warnings=layout.warnings,
        delimiter=grid.delimiter or ",",
        decimal=decimals.mark or ("," if grid.delimiter == ";" else "."),
        entries=entries_in(layout.columns, (dict(enumerate(map(as_text, cells))) for _, cells in layout.lines)),
    )


def _rows(grid: Grid, layout: Layout, decimals: Decimals, places: list[int]) -> Iterator[Row]:
    # Deepest first, so that a part's yes or no finds the part's own inputs in place.
    readers = [
        (place, column, reader_of(column, decimals), _switch if isinstance(column.field, Group) else _put)
        for place, column in sorted(layout.columns.items(), key=lambda each: -len(each[1].path))
    ]
    has_lists = any(isinstance(step, int) for column in layout.columns.values() for step in column.path)
    # An unquoted 1,5 shifts the later cells, so a longer row is an error even if its last cell is empty.
    usual = max(layout.width, min(len(cells) for _, cells in layout.lines)) if grid.delimiter == "," else math.inf
    for number, cells in layout.lines:
        values: list[Any] = [*cells, *[""] * (layout.width - len(cells))]
        others = {name: _passed_through(values[place]) for place, name in layout.others.items()}
        body: Json = {"inputs": {}}
        problems: list[Problem] = []
        for place, column, read, put in readers:
            if (cell := values[place]) != "":
                try:
                    values[place] = value = read(cell)
                    put(body, column.path, value)
                except InvalidRequest as refusal:
                    values[place] = _as_typed(cell, column)
                    problems += refusal.under(column.dotted).errors
        if len(cells) > layout.width and (len(cells) > usual or any(cells[layout.width :])):
            problems = _too_long(len(cells), layout.width).errors
        elif has_lists and not problems:
            body = _with_lists(body, (), problems)
        for place, name in layout.others.items():
            values[place] = others[name]
        shown = [values[place] for place in places]
        yield Row(number, body, shown, others, InvalidRequest(problems) if problems else None)


def _put(holder: dict[Any, Any], path: Path, value: Any) -> None:
    for step in path[:-1]:
        holder = holder.get(step) or holder.setdefault(step, {})
    holder[path[-1]] = value


def _switch(holder: dict[Any, Any], path: Path, is_wanted: bool) -> None:
    for step in path:
        holder = holder.setdefault(step, {}) if is_wanted else holder.get(step, {})
    if holder and not is_wanted:
        raise invalid("conflict", "Says no, but other cells of the row describe this part.")


def _with_lists(value: Any, path: Path, problems: list[Problem]) -> Any:
    """Objects whose keys are 0, 1, 2 become lists. Closing a gap would pair the wrong entries of two lists."""
    if not isinstance(value, dict):
        return value
    members = {key: _with_lists(member, (*path, key), problems) for key, member in value.items()}
    if not isinstance(next(iter(members), None), int):
        return members
    if gaps := set(range(len(members))) - members.keys():
        message = Message("Empty, but a later entry is not. A list starts at 0 and has no gaps.")
        problems.append(Problem(".".join(map(str, (*path, min(gaps)))), "required", message))
    return [members[index] for index in sorted(members)]


def _passed_through(cell: Cell) -> Any:
    if cell == "":
        return None
    if isinstance(cell, float) and cell.is_integer() and abs(cell) < 2**53:
        return int(cell)
    return cell if isinstance(cell, float | bool) else as_text(cell)


def _as_typed(cell: Cell, column: Column) -> str:
    """A cell that could not be read, with its header's unit, since the answer's header has the default unit."""
    text = as_text(cell) or "#VALUE!"
    return f"{text} {column.unit}" if column.unit and not text[-1].isalpha() else text


def _too_long(length: int, width: int) -> InvalidRequest:
    message = Message(
        "It has {length} cells, and the header has {width}. Put quotes round a cell that holds the delimiter.",
        length=length,
        width=width,
    )
    return invalid("too_many_cells", message, "row")
