"""The functions of a formula. Each takes floats, arrays or terms.

Every angle is in degrees, as on a drawing, so that a printed formula can be checked on a pocket calculator.
Nothing raises: an impossible operation gives NaN, which `Sheet.let` refuses and `where` may discard.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from operator import add
from typing import Any, TypeVar, cast

import numpy as np

from mechcheck.sheet.series import as_number
from mechcheck.sheet.terms import OPERATIONS, Condition, Num, Term, plain

T = TypeVar("T")

PI = math.pi
_DEGREE = math.pi / 180
_FORGIVEN = 1e-9
_LONGEST_PRINTED_SUM = 8
_NOT_SINGLE = (Term, np.ndarray)
_PYTHON_NUMBERS = (int, float)


def _unary(name: str, compute: Callable[[Any], Any]) -> Callable[[Num], Num]:
    OPERATIONS[name] = compute

    def apply(x: Any) -> Any:
        return Term(name, (x,), compute(x.value)) if type(x) is Term else compute(x)

    return apply


def _binary(name: str, compute: Callable[[Any, Any], Any]) -> Callable[[Num, Num], Num]:
    OPERATIONS[name] = compute

    def apply(a: Any, b: Any) -> Any:
        if type(a) is Term or type(b) is Term:
            return Term(name, (a, b), compute(plain(a), plain(b)))
        return compute(a, b)

    return apply


def _inverse_involute(value: Any) -> Any:
    # Both starting values lie above the root, from where Newton's steps fall to it without overshooting.
    # scipy.optimize.newton takes 12 times as long on one number, and 2.6 times as long on an array of 10000.
    angle = np.minimum(np.cbrt(3 * value), np.arctan(value + PI / 2))
    for _ in range(6):
        tangent = np.tan(angle)
        angle = angle - (tangent - angle - value) / tangent**2
    return angle / _DEGREE


def _smaller(a: Any, b: Any) -> Any:
    if isinstance(a, np.ndarray) or isinstance(b, np.ndarray):
        return np.minimum(a, b)
    return np.float64(a if a <= b else b if b < a else math.nan)


def _larger(a: Any, b: Any) -> Any:
    if isinstance(a, np.ndarray) or isinstance(b, np.ndarray):
        return np.maximum(a, b)
    return np.float64(a if a >= b else b if b > a else math.nan)


sqrt = _unary("sqrt", np.sqrt)
cbrt = _unary("cbrt", np.cbrt)
exp = _unary("exp", np.exp)
ln = _unary("ln", np.log)
log10 = _unary("log10", np.log10)
sin = _unary("sin", lambda angle: np.sin(angle * _DEGREE))
cos = _unary("cos", lambda angle: np.cos(angle * _DEGREE))
tan = _unary("tan", lambda angle: np.tan(angle * _DEGREE))
asin = _unary("asin", lambda x: np.arcsin(x) / _DEGREE)
acos = _unary("acos", lambda x: np.arccos(x) / _DEGREE)
atan = _unary("atan", lambda x: np.arctan(x) / _DEGREE)
atan2 = _binary("atan2", lambda y, x: np.arctan2(y, x) / _DEGREE)
radians = _unary("rad", lambda angle: angle * _DEGREE)
degrees = _unary("deg", lambda x: x / _DEGREE)
involute = _unary("inv", lambda angle: np.tan(angle * _DEGREE) - angle * _DEGREE)
inverse_involute = _unary("arcinv", _inverse_involute)
ceil = _unary("ceil", lambda x: np.ceil(x - _FORGIVEN) + 0.0)
floor = _unary("floor", lambda x: np.floor(x + _FORGIVEN))
minimum = _binary("min", _smaller)
maximum = _binary("max", _larger)


def clip(x: Num, low: Num, high: Num) -> Num:
    """x, held between two bounds."""
    return minimum(maximum(x, low), high)


def hypot(a: Num, b: Num) -> Num:
    """The length of a vector."""
    return sqrt(a**2 + b**2)


def where(condition: Condition, if_true: T, if_false: T) -> T:
    """Branch on a number. The branches are numbers or words, and both are computed."""
    test: Any = condition
    branch: Any
    if isinstance(test, _NOT_SINGLE):
        choose: Any = where if type(test) is Term else np.where
        branch = choose(plain(test), plain(if_true), plain(if_false))
        if Term in (type(test), type(if_true), type(if_false)):
            branch = Term("where", (test, if_true, if_false), branch)
    else:
        branch = if_true if test else if_false
        if type(branch) in _PYTHON_NUMBERS:
            branch = np.float64(branch)
    return branch  # type: ignore[no-any-return]


def copy_of(x: Num) -> Num:
    """x under a second name. Pinning the result that it makes leaves x itself as it is."""
    return x + 0


same = copy_of  # its name in the first release


def negate(condition: Condition) -> Any:
    """Logical not. Python's `~` turns True into -2, and `not` fails on an array."""
    return np.logical_not(plain(condition))


def solved(label: str, value: Any, *arguments: Any) -> Num:
    """Name what a numerical method found from these arguments. It prints as `label(arguments)`."""
    found: Any = Term("solved", arguments, value, label) if Term in map(type, arguments) else value
    return cast(Num, found)


def total(values: Iterable[Num]) -> Num:
    """The sum of some numbers; a long one prints as Σ."""
    addends = list(values)
    if len(addends) > _LONGEST_PRINTED_SUM:
        return solved("Σ", sum(plain(addend) for addend in addends), addends[0], "…", addends[-1])
    return reduce(add, addends) if addends else np.float64(0)


def greatest(values: Sequence[Num]) -> Num:
    """The greatest of some numbers; a long list prints by its ends."""
    if len(values) > _LONGEST_PRINTED_SUM:
        return solved("max", reduce(_larger, map(plain, values)), values[0], "…", values[-1])
    return reduce(maximum, values)


def peak(series: Any) -> Num:
    """The greatest entry of a series."""
    return solved("max", as_number(np.maximum.reduce(plain(series))), series)
