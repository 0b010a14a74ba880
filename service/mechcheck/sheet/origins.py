"""Numbers that know where they come from, so that a check can name the rule behind its limit.

A value of the request or of a table keeps its origin while it is passed on as it is. Arithmetic gives an ordinary
number, whose origin is the method.
"""

from typing import Any

import numpy as np

from mechcheck.sheet.terms import Num, Term, plain

REQUEST, METHOD = "request", "method"  # any other origin is the id of a table


class SourcedNumber(np.float64):
    __slots__ = ("origin",)
    origin: str


class SourcedArray(np.ndarray[Any, Any]):
    origin = METHOD

    def __array_wrap__(self, array: Any, context: Any = None, return_scalar: bool = False, /) -> Any:
        return array[()] if return_scalar else array.view(np.ndarray)


def origin_of(value: Any) -> str:
    """`REQUEST`, `METHOD` or the id of a table."""
    return getattr(plain(value), "origin", METHOD)


def with_origin(value: Any, origin: str) -> Any:
    """A copy of a number, an array or a term that has this origin. Anything else is returned as it is."""
    sourced: SourcedNumber | SourcedArray
    if isinstance(value, float):
        sourced = SourcedNumber(value)
    elif isinstance(value, np.ndarray):
        sourced = value.view(SourcedArray)
    elif type(value) is Term:
        return Term(value.op, value.args, with_origin(value.value, origin), value.label, value.unit, value.source)
    else:
        return value
    sourced.origin = origin
    return sourced


def proportion(ratio: Num, size: Num) -> Num:
    """A limit that a table gives as a ratio to some size, such as 2.5 modules. It has the origin of the ratio."""
    limit: Num = with_origin(ratio * size, origin_of(ratio))
    return limit
