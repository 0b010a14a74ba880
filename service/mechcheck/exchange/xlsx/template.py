"""A workbook to fill in."""

import io
from collections.abc import Iterator
from typing import Any

from mechcheck.catalogue import AnyCalculation, describe
from mechcheck.catalogue.descriptions import input_rows
from mechcheck.exchange.columns.headers import Column, Path, has_switch
from mechcheck.exchange.xlsx.writer import HEADER_STYLE, new_workbook
from mechcheck.rulebook import Rulebook
from mechcheck.sheet.fields import Choice, Field, Flag, ListOf, Quantity, Text
from mechcheck.sheet.groups import Group

_LAST_ROW = 1_048_575
_LONGEST_MENU = 255  # characters that Excel allows a list of choices
_ADVICE = (
    "One row is one part. Replace the example in row 2. Orange columns are required; an empty cell takes its default.",
    "A number is in the unit of its header, which you may change. Add columns for longer lists: name.0, name.1, …",
)


def write_template(calculation: AnyCalculation, rules: Rulebook) -> bytes:
    """A column for each input, the example as the first row, and a sheet that explains them."""
    reference = Column(("reference",), Text(description="Your own reference")), "example", False
    columns = [
        reference,
        *_columns(calculation.inputs, ("inputs",), calculation.inputs.parse(calculation.example), True),
    ]
    file = io.BytesIO()
    with new_workbook(file) as workbook:
        parts, header_style = workbook.add_worksheet("Parts"), workbook.add_format(HEADER_STYLE)
        required_style = workbook.add_format(HEADER_STYLE | {"bg_color": "#F8CBAD"})
        as_text = workbook.add_format({"num_format": "@"})  # or Excel drops leading zeros and makes dates
        for place, (column, value, is_required) in enumerate(columns):
            style = as_text if isinstance(column.field, Text) else None
            parts.set_column(place, place, max(len(column.header) + 3, 12), style)
            parts.write(0, place, column.header, required_style if is_required else header_style)
            parts.write(1, place, column.field.as_json(value) if value is not None else None, style)
            parts.data_validation(1, place, _LAST_ROW, place, _guidance(column.field))
        parts.freeze_panes(1, 1)
        _explain(workbook.add_worksheet("Inputs"), describe(calculation, rules), header_style)
    return file.getvalue()


def _columns(field: Field, path: Path, value: Any, is_required: bool) -> Iterator[tuple[Column, Any, bool]]:
    if isinstance(field, Group):
        if has_switch(field):
            yield Column(path, field), None if value is None else "yes", False
        for name, member in field.fields.items():
            yield from _columns(member, (*path, name), (value or {}).get(name), is_required and member.required)
    elif isinstance(field, ListOf):
        entries = dict(enumerate(value or ()))
        for index in range(max(len(entries), field.fewest, 1)):
            yield from _columns(field.item, (*path, index), entries.get(index), is_required and index < field.fewest)
    else:
        yield Column(path, field), value, is_required


def _guidance(field: Field) -> dict[str, Any]:
    accepted = f": {field.range}" if isinstance(field, Quantity) else ""
    guidance = {"validate": "any", "input_message": f"{field.description}{accepted}"[:_LONGEST_MENU]}
    options = field.options if isinstance(field, Choice) else ("yes", "no") if isinstance(field, Flag | Group) else ()
    menu = [str(option) for option in options]
    return guidance | {"validate": "list", "source": menu} if 0 < len(",".join(menu)) <= _LONGEST_MENU else guidance


def _explain(sheet: Any, described: dict[str, Any], header_style: Any) -> None:
    sheet.write_column(0, 0, [f"{described['title']} ({described['id']})", *_ADVICE])
    sheet.write_row(4, 0, ("input", "in", "by default", "accepts", "meaning"), header_style)
    for number, row in enumerate(input_rows(described["inputs"]), 5):
        sheet.write_row(number, 0, row)
    for place, width in enumerate((42, 10, 16, 44, 90)):
        sheet.set_column(place, place, width)
