"""Read an object whose keys each have their own reader."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from mechcheck.sheet import InvalidRequest, Problem
from mechcheck.sheet.errors import invalid
from mechcheck.sheet.groups import unknown_keys


def read_body(body: Any, readers: Mapping[str, Callable[[Any], Any]], *, required: Sequence[str]) -> dict[str, Any]:
    """Each key that is present, as its reader gives it; or an InvalidRequest that names every field at fault."""
    if not isinstance(body, Mapping):
        raise invalid("wrong_type", f"Must be an object with {' and '.join(required)}.", required[0])
    problems = unknown_keys(body, readers)
    problems += [Problem(key, "required", "Required.") for key in required if body.get(key) is None]
    values = {}
    for key, read in readers.items():
        if body.get(key) is not None:
            try:
                values[key] = read(body[key])
            except InvalidRequest as refusal:
                problems += refusal.under(key).errors
    if problems:
        raise InvalidRequest(problems)
    return values
