"""Read the axes of a grid."""

import math
from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from mechcheck.catalogue import AnyCalculation
from mechcheck.catalogue.bodies import read_body
from mechcheck.messages import Message
from mechcheck.settings import TooLarge, settings
from mechcheck.sheet import InvalidRequest, Problem, quantity
from mechcheck.sheet.errors import invalid, printable
from mechcheck.sheet.fields import Choice, Quantity
from mechcheck.sheet.quantities import read_quantity
from mechcheck.sheet.units import COUNT
from mechcheck.studies.arrays import Column
from mechcheck.studies.sweep.varying import varied_field

MOST_AXES = 20
_COUNT = quantity(COUNT, "n", "Number of values", at_least=1, at_most=1e15)


def read_axes(calculation: AnyCalculation, raw: Any) -> dict[str, Column]:
    """The values of each varied input. Their grid is within the limit for this calculation."""
    if not isinstance(raw, Mapping) or not 1 <= len(raw) <= MOST_AXES:
        template = "Must be an object of 1 to {most} inputs, such as {example}."
        raise invalid("wrong_type", Message(template, most=MOST_AXES, example='{"length": [40, 50]}'))
    most = settings().max_points if calculation.on_arrays else settings().max_slow_points
    axes: dict[str, Column] = {}
    problems: list[Problem] = []
    for path, values in raw.items():
        try:
            room = most // math.prod(map(len, axes.values()))
            axes[path] = _read_axis(varied_field(calculation, path, Quantity, Choice), values, room)
        except InvalidRequest as refusal:
            problems += refusal.under(printable(path, 100)).errors
        except TooLarge:
            template = "A sweep of {calculation} may have {most} points at most."
            raise TooLarge(Message(template, calculation=calculation.id, most=most)) from None
    if problems:
        raise InvalidRequest(problems)
    return axes


def _read_axis(field: Quantity | Choice, raw: Any, room: int) -> Column:
    """At most `room` values. A number out of its input's range is accepted, and makes its points impossible."""
    read = partial(read_quantity, unit=field.unit) if isinstance(field, Quantity) else field.parse
    if isinstance(raw, list | tuple) and raw:
        if len(raw) > room:
            raise TooLarge
        return np.array([read(value) for value in raw])
    if not isinstance(raw, Mapping) or isinstance(field, Choice):
        template = "Must be a list of values or, for a number, {keys}."
        raise invalid("wrong_type", Message(template, keys='{"from", "to", "count"}'))
    span = read_body(raw, {"from": read, "to": read, "count": _COUNT.parse}, required=("from", "to", "count"))
    if span["count"] > room:
        raise TooLarge
    if not math.isfinite(span["to"] - span["from"]):
        raise invalid("out_of_range", Message("The two ends are too far apart."))
    return rounded(np.linspace(span["from"], span["to"], int(span["count"])))


def rounded(values: Column) -> Column:
    """Without the noise of their last digits, so that 0.30000000000000004 is 0.3 and 15.000000000000002 is whole."""
    largest = np.abs(values).max()
    return values.round(12 - math.floor(math.log10(largest))) if 1e-9 < largest < 1e12 else values
