"""Read a CSV file that must mean the same in every release, such as a rule pack's.

Unlike the reader of part lists, this one looks for no header, skips no title and mends no cell.
"""

import codecs
import csv
import io
import re
from typing import NamedTuple

from mechcheck.messages import Message
from mechcheck.sheet.errors import invalid

_HEADER = re.compile(r"(?P<name>[^\[(]*)(?:\[(?P<square>.*)\]|\((?P<round>.*)\))?")
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?\r?\n')
_LATIN_ACCENT = re.compile(rb"[A-Za-z][\xe0-\xff]|[\xe0-\xff][a-z]")
_CYRILLIC_WORD = re.compile(rb"[\xc0-\xff]{4}")


class StrictTable(NamedTuple):
    """Each column's name and stated unit, and the rows, numbered as a spreadsheet numbers them."""

    header: list[tuple[str, str | None]]
    rows: dict[int, list[str]]
    delimiter: str


def decode_strictly(content: bytes, code_page: str | None) -> str | None:
    """Decode as Unicode, else with the given code page or the one that the words show. None if that fails."""
    is_utf_16 = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in filter(None, ("utf-16" if is_utf_16 else "utf-8-sig", code_page or _evident_code_page(content))):
        try:
            return content.decode(encoding)
        except UnicodeDecodeError:
            continue
    return None


def read_strictly(text: str) -> StrictTable:
    """The first row that holds anything is the header."""
    if announced := _SEPARATOR_LINE.match(text):
        delimiter, text = announced[1], text[announced.end() :]
    else:
        delimiter = max(",;\t", key=text.lstrip().partition("\n")[0].count)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, strict=True)
    try:
        lines = {number: [cell.strip() for cell in line] for number, line in enumerate(reader, 1)}
    except csv.Error as error:
        message = Message("Not valid CSV at line {line}: {reason}.", line=reader.line_num, reason=str(error))
        raise invalid("unreadable", message) from None
    lines = {number: line for number, line in lines.items() if any(line)}
    header = _trimmed(lines.pop(min(lines, default=0), []), 0)
    rows = {number: _trimmed(line, len(header)) for number, line in lines.items()}
    return StrictTable([_name_and_unit(cell) for cell in header], rows, delimiter)


def _trimmed(line: list[str], width: int) -> list[str]:
    """Without the empty cells that Excel leaves to the right of a table."""
    return line[: max([width, *(place for place, cell in enumerate(line, 1) if cell)])]


def _name_and_unit(cell: str) -> tuple[str, str | None]:
    match = _HEADER.fullmatch(cell)
    return (match["name"].strip(), match["square"] or match["round"]) if match else (cell, None)


def _evident_code_page(content: bytes) -> str | None:
    is_western, is_cyrillic = bool(_LATIN_ACCENT.search(content)), bool(_CYRILLIC_WORD.search(content))
    return None if is_western == is_cyrillic else "cp1252" if is_western else "cp1251"
