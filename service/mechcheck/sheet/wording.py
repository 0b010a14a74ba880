"""Put a calculation's values into the templates of its warnings and refusals."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from mechcheck.messages import Figure, Message
from mechcheck.sheet.printing import figure
from mechcheck.sheet.series import in_row
from mechcheck.sheet.terms import plain


def fill_in(template: str, values: Mapping[str, Any], row: int | None = None) -> Message:
    """A message with its numbers, rounded to be read."""
    return Message(template, **{name: readable(plain(value), row) for name, value in values.items()})


def readable(value: Any, row: int | None = None) -> str:
    """One value of a message. A series is given by its least and greatest entry."""
    if row is not None:
        value = in_row(value, row)
    if isinstance(value, np.ndarray):
        if value.dtype.kind != "f":
            return ", ".join(map(str, np.unique(value)))
        return Message("{low} to {high}", low=_rounded(value.min()), high=_rounded(value.max()))
    if isinstance(value, float):
        return _rounded(value)
    return value if isinstance(value, str) else str(value)


def _rounded(value: float) -> Figure:
    return Figure(figure(value, 4))
