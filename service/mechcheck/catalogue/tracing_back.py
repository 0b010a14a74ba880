"""Find the field of the request that is behind an element's refusal.

An element refuses its own input. In a machine, that input may stand in another group, or be computed.
"""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from mechcheck.catalogue.request import Request
from mechcheck.messages import Message
from mechcheck.sheet import Problem
from mechcheck.sheet.errors import Refusal
from mechcheck.sheet.inputs import Path, paths_in_request
from mechcheck.sheet.records import Run


def trace_back(refusal: Refusal, request: Request, run: Run) -> Problem:
    """The refusal as a problem of an input or an override that the request can hold."""
    code, message, path = refusal.code, refusal.message, refusal.part + refusal.field
    is_overridden = refusal.name in request.overrides

    def is_declared(path: Path) -> bool:
        return request.calculation.inputs.field_at(".".join(path)) is not None

    if not is_overridden:
        path = _blamed(path, run)
    if is_declared(path):
        return Problem(_field(path), code, message)
    if code == "not_computable":
        field = f"overrides.{next(iter(request.overrides))}" if request.overrides else _most_extreme(request.inputs)
        return Problem(field, code, Message("{message} This one is the likeliest cause.", message=message))
    if len(path) > 1:
        message = Message("In {part}: {message}", part=".".join(path[:-1]), message=message)
    if is_overridden:
        return Problem(f"overrides.{refusal.name}", code, message)
    found = next(filter(is_declared, _candidates(path, run)), None)
    return Problem(_most_extreme(request.inputs) if found is None else _field(found), code, message)


def _field(path: Path) -> str:
    return ".".join(("inputs", *path))


def _blamed(path: Path, run: Run) -> Path:
    """Follow what the machines said with `Sheet.blame`, from the innermost outwards."""
    for part, causes in reversed(run.causes):
        if path[: len(part)] == part and (cause := causes.get(".".join(path[len(part) :]))):
            path = (*part, *cause.split("."))
    return path


def _candidates(path: Path, run: Run) -> Iterator[Path]:
    """The input of this name in an enclosing part; else the enclosing part; else what the element was filled from."""
    part, name = path[:-1], path[-1]
    enclosing = [part[:depth] for depth in range(len(part), -1, -1)]
    yield from ((*each, name) for each in enclosing)
    yield from enclosing[:-1]
    for filled_part, inputs in reversed(run.filled):
        if filled_part == part:
            yield from paths_in_request(inputs, name)


def _most_extreme(inputs: Mapping[str, Any]) -> str:
    """The number that is the most orders of magnitude away from 1."""
    numbers = dict(_numbers(inputs, "inputs"))
    return max(numbers, key=lambda path: abs(math.log(abs(numbers[path]) or 1)), default="inputs")


def _numbers(value: Any, path: str) -> Iterator[tuple[str, float]]:
    if isinstance(value, float):
        yield path, value
    elif isinstance(value, Mapping | tuple):
        for key, entry in value.items() if isinstance(value, Mapping) else enumerate(value):
            yield from _numbers(entry, f"{path}.{key}")
