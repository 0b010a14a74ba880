"""The `inputs` of an answer: every input that the run used, with its unit."""

from typing import Any

from mechcheck.catalogue.per_row import Convert, PerRow, mapped, whole
from mechcheck.sheet import Inputs, plain
from mechcheck.sheet.fields import EntryName, Field, ListOf, Quantity
from mechcheck.sheet.groups import Group
from mechcheck.sheet.units import COUNT


def echo(declared: Group, inputs: Inputs, convert: Convert, prefix: str = "") -> dict[str, dict[str, Any]]:
    """An entry for each input that has a value, by its dotted name."""
    entries: dict[str, dict[str, Any]] = {}
    held, given = vars(inputs), inputs.given
    for name, field in declared.fields.items():
        if (value := held[name]) is None:
            continue
        if isinstance(field, Quantity):
            entry = {"value": _number(field, value, convert), "unit": field.unit.symbol}
        elif isinstance(field, Group):
            entries |= echo(field, value, convert, f"{prefix}{name}.")
            continue
        else:
            entry = {"value": _value(field, value, convert), **_units(field)}
        if name not in given:
            entry["default"] = True
        entries[prefix + name] = entry
    return entries


def _number(field: Quantity, value: Any, convert: Convert) -> Any:
    if field.unit is COUNT:
        return mapped(whole, convert(plain(value)))
    number = value if isinstance(value, float) else convert(plain(value) * 1.0)  # a default may be an int
    return number if type(number) is PerRow else float(number)


def _value(field: Field, value: Any, convert: Convert) -> Any:
    if isinstance(field, Quantity):
        return _number(field, value, convert)
    if isinstance(field, ListOf):
        return [_value(field.item, entry, convert) for entry in value]
    if isinstance(field, Group):
        return {name: entry["value"] for name, entry in echo(field, value, convert).items()}
    return convert(plain(value))


def _units(field: Field) -> dict[str, Any]:
    """The unit of a list's entries, and those of its columns if its entries are objects."""
    item = field.item if isinstance(field, ListOf) else field
    if isinstance(item, Group):
        columns = {column: each for column, each in item.fields.items() if not isinstance(each, EntryName)}
        return {"unit": "", "units": {column: _symbol(each) for column, each in columns.items()}}
    return {"unit": _symbol(item)}


def _symbol(field: Field) -> str:
    return field.unit.symbol if isinstance(field, Quantity) else ""
