"""Decide whether a file's 1.500 and 1,500 are one and a half or fifteen hundred."""

from dataclasses import dataclass

from mechcheck.exchange.columns.layout import Layout
from mechcheck.sheet.errors import invalid, printable
from mechcheck.sheet.fields import Quantity
from mechcheck.sheet.quantities import decimal_marks

MARKS = {"point": ".", "comma": ","}
_ONES = str.maketrans("23456789", "11111111")


@dataclass(frozen=True)
class Decimals:
    """`mark` is the file's decimal mark, if it is known. `doubt` says why it is not."""

    mark: str | None
    doubt: str = ""

    def mark_of(self, text: str) -> str | None:
        """The mark to read a cell with; None if the cell itself tells."""
        if self.mark is None and _is_ambiguous(text):
            message = (
                f"'{printable(text)}' may have a decimal mark or grouped thousands, and {self.doubt}. "
                "Give decimal=point or decimal=comma."
            )
            raise invalid("ambiguous_number", message)
        return self.mark


def find_decimals(layout: Layout, delimiter: str | None, stated: str | None) -> Decimals:
    """The stated mark, else the one that the file's other numbers show. A choice that matters is warned of."""
    if stated is not None:
        if (mark := MARKS.get(stated.lower(), stated)) not in MARKS.values():
            raise invalid("unknown_choice", "Must be one of: point, comma.", "decimal")
        return Decimals(mark)
    shapes = {name: _shapes(layout, place) for place, name in _numeric_columns(layout).items()}
    every_shape = set().union(*shapes.values())
    shown = {marks for marks in map(decimal_marks, every_shape) if len(marks) == 1}
    if not shown and delimiter == "," and not any("," in shape for shape in every_shape):
        shown = {"."}  # where commas separate the cells, the decimal mark is a point
    if len(shown) != 1:
        return Decimals(None, "the file uses both marks" if shown else "no other number of the file shows which")
    word = "point" if shown == {"."} else "comma"
    doubtful = [name for name, own in shapes.items() if any(map(_is_ambiguous, own))]
    message = f"Numbers such as 1.500 or 1,500 were read with a decimal {word} (give decimal= to change that) in"
    layout.warn("guessed_decimal", message, doubtful)
    return Decimals(MARKS[word])


def _numeric_columns(layout: Layout) -> dict[int, str]:
    return {place: column.name for place, column in layout.columns.items() if isinstance(column.field, Quantity)}


def _shapes(layout: Layout, place: int) -> set[str]:
    """The cells that hold a mark, with 1 for each digit but 0: a long column has few such shapes."""
    texts = [cell for _, cells in layout.lines if place < len(cells) and type(cell := cells[place]) is str]
    return {shape for shape in set("\0".join(texts).translate(_ONES).split("\0")) if "." in shape or "," in shape}


def _is_ambiguous(text: str) -> bool:
    if "." not in text and "," not in text:
        return False
    digits = text.lstrip("+-−– ")
    has_mark_in_number = digits.lstrip("0123456789")[:1] in (".", ",")
    return has_mark_in_number and len(decimal_marks(text)) == 2
