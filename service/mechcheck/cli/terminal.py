"""What the commands share: reading a request file, printing, and exit codes."""

import sys
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, BinaryIO

import click
import orjson

from mechcheck.documents import read_json, read_toml
from mechcheck.sheet.printing import figure

PASSED, FAILED, BAD_INPUT, NOT_CHECKED = range(4)
_WIDTH_WHEN_PIPED = 200


def read_document(file: BinaryIO) -> Any:
    """A JSON file, or a TOML one if its name says so."""
    is_toml = str(getattr(file, "name", "")).lower().endswith(".toml")
    return (read_toml if is_toml else read_json)(file.read())


def exit_code(answer: Mapping[str, Any]) -> int:
    """A calculation that has no checks succeeds; one that could make none of its checks does not."""
    if answer["verdict"] == "fail":
        return FAILED
    left_out = any(warning["code"] == "not_checked" for warning in answer["warnings"])
    return NOT_CHECKED if answer["verdict"] == "unchecked" and left_out else PASSED


def print_json(data: Any) -> None:
    """As UTF-8, whatever the terminal's encoding."""
    click.echo(orjson.dumps(data, option=orjson.OPT_INDENT_2 | orjson.OPT_SERIALIZE_NUMPY))


def print_line(text: str = "", colour: str | None = None) -> None:
    """Text as it is: a user's reference may hold control characters, and a terminal may lack Greek."""
    click.secho(_safe_to_print(text), fg=colour, bold=colour is not None)


def print_table(headers: Sequence[str], rows: Iterable[Sequence[Any]], *, right: Sequence[str] = ()) -> None:
    """A table. The columns named in `right` are aligned so, and a cell that says FAIL stands out."""
    from rich.console import Console
    from rich.table import Column, Table
    from rich.text import Text

    columns = (
        Column(Text(header), justify="right" if header in right else "left", overflow="fold") for header in headers
    )
    table = Table(*columns, box=None, pad_edge=False)
    for row in rows:
        table.add_row(*(Text(_safe_to_print(shown(cell)), "bold red" if cell == "FAIL" else "") for cell in row))
    console = Console(width=None if sys.stdout.isatty() else _WIDTH_WHEN_PIPED)
    with console.capture() as captured:
        console.print(table)
    click.echo("\n".join(line.rstrip() for line in captured.get().splitlines()))


def shown(value: Any) -> str:
    """A value of an answer, rounded to be read."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list | tuple):
        return ", ".join(shown(entry) for entry in value)
    return figure(value) if isinstance(value, float) else "" if value is None else str(value)


def _safe_to_print(text: str) -> str:
    encoding = sys.stdout.encoding or "utf-8"
    visible = "".join(letter if _is_shown(letter) else ascii(letter)[1:-1] for letter in text)
    return visible.encode(encoding, "replace").decode(encoding)


def _is_shown(letter: str) -> bool:
    return letter.isprintable() or unicodedata.category(letter) == "Zs"  # French sets no-break spaces
