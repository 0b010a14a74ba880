"""Find the entries of lists that a batch's rows describe, so that each can have columns in the answer."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any, TypeVar

from mechcheck.exchange.columns.headers import Column, Path
from mechcheck.messages import Message
from mechcheck.settings import TooLarge
from mechcheck.sheet.errors import InvalidRequest
from mechcheck.sheet.fields import EntryName

# Each takes some 30 columns, and a workbook has room for 16,384.
MOST_ENTRY_NAMES = 200

KeyT = TypeVar("KeyT")


def entries_in(columns: Mapping[KeyT, Column], rows: Iterable[Mapping[KeyT, Any]]) -> Iterator[str]:
    """Each entry as some row's answer will call it: `input_shaft.sections.1`, or `input_shaft.sections.shoulder`.

    A row holds its cells under the keys of `columns`. The rows are read only if a column names entries.
    """
    entries = _entry_paths(columns.values())
    naming = {key: column for key, column in columns.items() if isinstance(column.field, EntryName)}
    in_rows = (tuple(_name_in(row.get(key), column) for key, column in naming.items()) for row in rows)
    seen: set[tuple[Path, str]] = set()
    for typed in dict.fromkeys(in_rows) if naming else [()]:
        names = {column.path[:-1]: name for column, name in zip(naming.values(), typed, strict=True) if name}
        seen |= {(path[:-1], name) for path, name in names.items()}
        _require_few_names(len(seen))
        yield from (_called(entry, names) for entry in entries)


def _entry_paths(columns: Iterable[Column]) -> list[Path]:
    inputs = [column.path for column in columns if column.path[0] == "inputs"]
    found = (path[:end] for path in inputs for end, step in enumerate(path, 1) if isinstance(step, int))
    return list(dict.fromkeys(found))


def _name_in(cell: Any, column: Column) -> str | None:
    """A name that is not valid is an error of its row, which then has no results."""
    with suppress(InvalidRequest):
        return str(column.field.parse(cell)) if cell else None
    return None


def _called(entry: Path, names: Mapping[Path, str]) -> str:
    steps = [names.get(entry[:end], str(step)) for end, step in enumerate(entry, 1)]
    return ".".join(steps[1:])


def _require_few_names(count: int) -> None:
    if count > MOST_ENTRY_NAMES:
        message = Message(
            "A table has columns for at most {most} different names of entries. Send it in parts, or ask for JSON.",
            most=MOST_ENTRY_NAMES,
        )
        raise TooLarge(message)
