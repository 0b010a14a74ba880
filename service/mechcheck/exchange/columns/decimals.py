"""Find the decimal mark of a part list, for the rule in `sheet/decimals.py`."""

from mechcheck.exchange.columns.layout import Layout, some_of
from mechcheck.messages import Message, Word, phrase
from mechcheck.sheet.decimals import COMMA, EITHER, MARKS, POINT, Decimals, grouping_marks
from mechcheck.sheet.errors import invalid, printable
from mechcheck.sheet.fields import Quantity
from mechcheck.sheet.quantities import decimal_marks

_ONES = str.maketrans("23456789", "11111111")


def find_decimals(layout: Layout, delimiter: str | None, stated: str | None) -> Decimals:
    """The stated mark, else the one that the file's other numbers show. If that choice matters, it is warned of."""
    if stated is not None:
        if (mark := MARKS.get(stated.lower(), stated)) not in MARKS.values():
            raise invalid("unknown_choice", Message("Must be one of: {choices}.", choices=", ".join(MARKS)), "decimal")
        return Decimals(mark)
    shapes = {name: _shapes(layout, place) for place, name in _numeric_columns(layout).items()}
    shown = _marks_shown(set().union(*shapes.values()), delimiter)
    unknown = _unknown(
        phrase("the file uses both marks") if shown else phrase("no other number of the file shows which")
    )
    if len(shown) != 1:
        return unknown
    word = Word("point") if shown == {POINT} else Word("comma")
    if doubtful := [name for name, own in shapes.items() if any(map(unknown.is_ambiguous, own))]:
        message = Message(
            "Numbers such as 1.500 or 1,500 were read with a decimal {mark} (give decimal= to change that) "
            "in: {columns}.",
            mark=word,
            columns=some_of(doubtful),
        )
        layout.warn("guessed_decimal", message)
    return Decimals(MARKS[word])


def _marks_shown(shapes: set[str], delimiter: str | None) -> set[str]:
    shown = {marks for marks in map(decimal_marks, shapes) if len(marks) == 1}
    if shown or POINT in grouping_marks(delimiter) or any(COMMA in shape for shape in shapes):
        return shown
    return {POINT}


def _unknown(reason: str) -> Decimals:
    def explain(text: str) -> Message:
        return Message(
            "'{text}' may have a decimal mark or grouped thousands, and {reason}. Give decimal=point or decimal=comma.",
            text=printable(text),
            reason=reason,
        )

    return Decimals(None, EITHER, explain, is_strict=True)


def _numeric_columns(layout: Layout) -> dict[int, str]:
    return {place: column.name for place, column in layout.columns.items() if isinstance(column.field, Quantity)}


def _shapes(layout: Layout, place: int) -> set[str]:
    """The cells that hold a mark, with 1 for each digit but 0. Even a long column has few different ones."""
    texts = [cell for _, cells in layout.lines if place < len(cells) and type(cell := cells[place]) is str]
    return {shape for shape in set("\0".join(texts).translate(_ONES).split("\0")) if POINT in shape or COMMA in shape}
