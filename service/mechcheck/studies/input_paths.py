"""Read and replace one input of a request by its dotted path, such as `loads.0.position`."""

from typing import Any

from mechcheck.sheet.fields import Choice
from mechcheck.sheet.units import COUNT


def with_input(inputs: Any, path: str, value: Any) -> Any:
    """A copy of some inputs with one value replaced. The path is dotted, and names a list's entry by its index."""
    name, _, rest = path.partition(".")
    if isinstance(inputs, list | tuple):
        entries = list(inputs)
        entries[int(name)] = with_input(entries[int(name)], rest, value) if rest else value
        return tuple(entries)
    return {**inputs, name: with_input(inputs.get(name) or {}, rest, value) if rest else value}


def input_at(inputs: Any, path: str) -> Any:
    """The value at a dotted path, or None."""
    for name in path.split("."):
        inputs = inputs[int(name)] if isinstance(inputs, list | tuple) else (inputs or {}).get(name)
    return inputs


def placeholder(field: Any) -> Any:
    """A valid value of a number or a choice, to stand in a request until its column takes its place."""
    if isinstance(field, Choice):
        return field.options[0]
    middle = (field.low + field.high) / 2
    return round(middle) if field.unit is COUNT else middle
