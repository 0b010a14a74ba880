"""JSON data for one row or for many at once: it is written once, with a `PerRow` wherever the rows differ."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import repeat
from typing import Any

import numpy as np
import orjson

# Turns a value of a run into JSON data: `as_data` for a single run, `as_rows` for a run on arrays.
Convert = Callable[[Any], Any]

_GAP = b"\0"  # JSON text never holds this byte


@dataclass(frozen=True, slots=True)
class PerRow:
    """A value for each row."""

    values: list[Any]


@dataclass(frozen=True, slots=True)
class InSomeRows:
    """A member of an object that some rows have and others lack."""

    is_present: PerRow
    value: Any


def as_data(value: Any) -> Any:
    """A value of a single run in Python's own types. A series becomes a list."""
    if isinstance(value, float):
        return float(value)
    if type(value) is str:
        return value
    if type(value) is np.bool_:
        return bool(value)
    return value.tolist() if hasattr(value, "tolist") else value


def as_rows(value: Any) -> Any:
    """A value of a run on arrays as a `PerRow`, or as plain data if every row has the same."""
    if not isinstance(value, np.ndarray) or not value.ndim:
        return as_data(value)
    if value.shape[-1] == 1 or (value == value[..., :1]).all():
        return value[..., 0].tolist()
    return PerRow(value.T.tolist())


def present_in(rows: bool | PerRow, value: Any) -> Any:
    """A member of an object, for all rows (True) or for some."""
    return InSomeRows(rows, value) if type(rows) is PerRow else value


def mapped(function: Callable[..., Any], *arguments: Any) -> Any:
    """Call a function once, or once for each row if any argument is a `PerRow`."""
    if PerRow not in map(type, arguments):
        return function(*arguments)
    return PerRow(list(map(function, *[each.values if type(each) is PerRow else repeat(each) for each in arguments])))


def spread(data: Any, count: int) -> list[Any]:
    """The data of each row. What is the same in all rows is shared between them, not copied."""
    rows = _spread(data, count)
    return [data] * count if rows is None else rows


def as_text(data: Any, option: int = 0) -> bytes | PerRow:
    """The JSON text of some data, or that of each row if they differ. What the rows share is written once."""
    members: list[PerRow | InSomeRows] = []

    def gap(member: PerRow | InSomeRows) -> orjson.Fragment:
        members.append(member)
        return orjson.Fragment(_GAP)

    text = orjson.dumps(data, gap, option | orjson.OPT_PASSTHROUGH_DATACLASS)
    if not members:
        return text
    first, *shared = text.split(_GAP)
    columns: list[Iterable[bytes]] = [repeat(first)]
    for member, following in zip(members, shared, strict=True):
        if isinstance(member, InSomeRows):  # the rows have different keys, so each is written on its own
            return PerRow([orjson.dumps(row, option=option) for row in spread(data, len(member.is_present.values))])
        columns += [_cells(member.values), repeat(following)]
    return PerRow(list(map(b"".join, zip(*columns, strict=False))))


def _cells(values: list[Any]) -> Iterable[bytes]:
    """The text of each value. It is quickest to write them all and cut at the commas, unless a value holds one."""
    if not isinstance(values[0], list) and len(cells := orjson.dumps(values)[1:-1].split(b",")) == len(values):
        return cells
    return map(orjson.dumps, values)


def _spread(data: Any, count: int) -> list[Any] | None:
    """As `spread`, but None if all rows have the same data."""
    if isinstance(data, PerRow):
        return data.values
    if isinstance(data, InSomeRows):
        return spread(data.value, count)
    if not isinstance(data, dict | list):
        return None
    members = list(data.items() if isinstance(data, dict) else enumerate(data))
    columns = {key: column for key, member in members if (column := _spread(member, count)) is not None}
    if not columns:
        return None
    rows = [data.copy() for _ in range(count)]
    for key, column in columns.items():
        for row, value in zip(rows, column, strict=True):
            row[key] = value
        if isinstance(data[key], InSomeRows):
            for row, is_present in zip(rows, data[key].is_present.values, strict=True):
                if not is_present:
                    del row[key]
    return rows


def whole(value: Any) -> Any:
    """A count, or each of a series of counts, as an integer if JSON can hold it as one."""
    if isinstance(value, list):
        return [whole(entry) for entry in value]
    return int(value) if abs(value) < 2**53 else value
