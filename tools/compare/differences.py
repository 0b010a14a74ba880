"""Where two answers differ."""

import math
from collections.abc import Iterator
from typing import Any

TOLERANCE = 1e-9


def differences(earlier: Any, present: Any, path: str = "") -> Iterator[str]:
    """Numbers may differ by the tolerance, relative or absolute. Words, names and their order must be the same."""
    if isinstance(earlier, dict) and isinstance(present, dict):
        if list(earlier) != list(present):
            gone, new = sorted(earlier.keys() - present.keys()), sorted(present.keys() - earlier.keys())
            yield f"{path}: gone {gone[:5]}, new {new[:5]}" if gone or new else f"{path}: in another order"
        for key in filter(present.__contains__, earlier):
            yield from differences(earlier[key], present[key], f"{path}/{key}")
    elif isinstance(earlier, list) and isinstance(present, list):
        if len(earlier) != len(present):
            yield f"{path}: {len(earlier)} entries, now {len(present)}"
        for index, (first, second) in enumerate(zip(earlier, present, strict=False)):
            yield from differences(first, second, f"{path}/{index}")
    elif not _agree(earlier, present):
        yield f"{path}: {earlier!r:.200}, now {present!r:.200}"


def _agree(earlier: Any, present: Any) -> bool:
    if {type(earlier), type(present)} <= {int, float}:
        return math.isclose(earlier, present, rel_tol=TOLERANCE, abs_tol=TOLERANCE)
    if isinstance(earlier, str) and isinstance(present, str) and earlier != present:
        return _is_printed_zero(earlier) and _is_printed_zero(present)
    return type(earlier) is type(present) and earlier == present


def _is_printed_zero(text: str) -> bool:
    """A trace prints what rounding errors leave of a zero, such as 7.765e-19."""
    try:
        return abs(float(text)) < TOLERANCE
    except ValueError:
        return False
