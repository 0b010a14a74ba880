"""Read the cells of an xlsx workbook.

The usual readers drop what tells a right value from a wrong one (number formats, errors, formulas never calculated),
or hold a sheet as a full rectangle, which one far-away cell makes enormous.
"""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from datetime import datetime
from functools import lru_cache

from mechcheck.exchange.cells import Cell, Line, Unusable
from mechcheck.exchange.xlsx.number_formats import BUILT_IN, IS_DATE, cell_maker
from mechcheck.exchange.xlsx.package import Package
from mechcheck.messages import Message, phrase
from mechcheck.studies.batch.rows import require_few_values

_YES = ("1", "true")
_ESCAPE = re.compile(r"_x(00[0-9A-Fa-f]{2})_")
_NOT_CALCULATED = phrase(
    "is a formula that was never calculated. Open the workbook in a spreadsheet program and save it"
)
_MOST_STYLES = 100_000
_VALUES_IN_A_RANGE = 2


@dataclass
class Remarks:
    """What reading a sheet finds beside its cells."""

    merged: list[str] = field(default_factory=list)
    hidden: list[int] = field(default_factory=list)


class Workbook:
    """`sheets` has the path of each visible sheet, by name."""

    def __init__(self, package: Package) -> None:
        self._package = package
        main = dict(self._package.related("").values())["officeDocument"]
        related = self._package.related(main)
        self.sheets: dict[str, str] = {}
        self._awaits_calculation = False
        epoch = datetime(1899, 12, 30)
        for tag, attributes, _ in self._package.elements(main):
            if tag == "sheet" and attributes.get("state", "visible") == "visible":
                link = {name.rpartition(":")[2]: value for name, value in attributes.items()}["id"]
                self.sheets[attributes["name"]] = related[link][1]
            elif tag == "workbookPr" and attributes.get("date1904") in _YES:
                epoch = datetime(1904, 1, 1)
            elif tag == "calcPr":
                self._awaits_calculation = attributes.get("fullCalcOnLoad") in _YES
        parts = dict(related.values())
        self._strings = self._read_strings(parts["sharedStrings"]) if "sharedStrings" in parts else []
        self._makers = self._read_styles(parts["styles"], epoch) if "styles" in parts else {}

    def lines(self, sheet: str, remarks: Remarks) -> Iterator[Line]:
        """The rows of a sheet that hold something."""
        cells: list[Cell] = []
        pieces: list[str] = []
        number, column, is_formula = 0, -1, False
        for tag, attributes, text in self._package.elements(self.sheets[sheet]):
            if tag == "c":
                column = column_of(attributes["r"].rstrip("0123456789")) if "r" in attributes else column + 1
                if (cell := self._cell(attributes, pieces, is_formula)) != "":
                    put(cells, column, cell)
                pieces, is_formula = [], False
            elif tag == "row":
                number = int(attributes.get("r", number + 1))
                if cells:
                    if attributes.get("hidden") in _YES:
                        remarks.hidden.append(number)
                    yield number, tuple(cells)
                cells, column = [], -1
            elif tag == "f":
                is_formula = True
            elif tag == "mergeCell":
                remarks.merged.append(attributes["ref"])
                require_few_values(_VALUES_IN_A_RANGE * len(remarks.merged))
            else:
                _collect(pieces, tag, text)

    def _cell(self, attributes: dict[str, str], pieces: list[str], is_formula: bool) -> Cell:
        kind, stored = attributes.get("t", "n"), "".join(pieces)
        # A program that writes formulas without calculating them stores nothing or 0, and asks for a calculation.
        if is_formula and (stored == "0" and self._awaits_calculation if stored else kind != "str" or not pieces):
            return Unusable("", _NOT_CALCULATED)
        if not stored:
            return ""
        if kind == "n":
            if not math.isfinite(number := float(stored)):
                return Unusable(stored, phrase("is not a finite number"))
            return self._makers.get(attributes.get("s", "0"), float)(number)
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "b":
            return stored in _YES
        if kind in ("e", "d"):
            return Unusable(stored, IS_DATE if kind == "d" else phrase("is an error of the spreadsheet"))
        return _unescaped(stored)

    def _read_strings(self, part: str) -> list[str]:
        strings: list[str] = []
        pieces: list[str] = []
        for tag, _, text in self._package.elements(part):
            if tag == "si":
                strings.append(_unescaped("".join(pieces)))
                require_few_values(len(strings))
                pieces.clear()
            else:
                _collect(pieces, tag, text)
        return strings

    def _read_styles(self, part: str, epoch: datetime) -> dict[str, Callable[[float], Cell]]:
        codes, formats = dict(BUILT_IN), list[str]()
        for tag, attributes, _ in self._package.elements(part):
            if tag == "numFmt":
                codes[attributes["numFmtId"]] = attributes["formatCode"]
            elif tag == "xf":
                formats.append(codes.get(attributes.get("numFmtId", "0"), ""))
            elif tag == "cellStyleXfs":
                formats.clear()
            elif tag == "cellXfs":
                break
            if len(formats) + len(codes) > _MOST_STYLES:
                raise ValueError(Message("it has too many styles"))
        makers = {code: cell_maker(code, epoch) for code in set(formats)}
        return {str(index): makers[code] for index, code in enumerate(formats)}


@lru_cache(maxsize=2048)
def column_of(letters: str) -> int:
    """0 for A, 26 for AA."""
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(Message("a cell has no valid address"))
    return sum((ord(letter) - ord("@")) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def put(cells: list[Cell], column: int, cell: Cell) -> None:
    """Set a cell of a row, which grows to hold it."""
    if column >= len(cells):
        cells += [""] * (column + 1 - len(cells))
    cells[column] = cell


def _collect(pieces: list[str], tag: str, text: str) -> None:
    if tag in ("v", "t"):
        pieces.append(text)
    elif tag == "rPh":  # the piece before was a guide to pronunciation
        del pieces[-1:]


def _unescaped(text: str) -> str:
    return (_ESCAPE.sub(lambda match: chr(int(match[1], 16)), text) if "_x" in text else text).strip()
