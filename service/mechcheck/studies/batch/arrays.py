"""Find the requests that differ only in their numbers, and answer them in one run on arrays."""

from collections.abc import Collection, Hashable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any

import numpy as np

from mechcheck.catalogue import AnyCalculation, read_request, run_request
from mechcheck.catalogue.answers import Json
from mechcheck.catalogue.array_answers import answers_of
from mechcheck.catalogue.request import read_text
from mechcheck.rulebook import Rulebook
from mechcheck.sheet import InvalidRequest
from mechcheck.sheet.fields import Field, ListOf, Quantity
from mechcheck.sheet.groups import Group
from mechcheck.sheet.quantities import read_quantity
from mechcheck.sheet.records import Run
from mechcheck.studies.single import require_rules

_FEWEST_ROWS = 3  # below this, single runs are quicker


@dataclass
class Family:
    """Requests with the same names, choices, overrides and limits."""

    places: list[int] = field(default_factory=list)
    bodies: list[Json] = field(default_factory=list)
    numbers: list[list[float]] = field(default_factory=list)


class _Odd(Exception):
    """The request is left to a single run, which knows what to say of it."""


def families(calculation: AnyCalculation, bodies: Mapping[int, Any]) -> list[Family]:
    """The families among some bodies, each known by its place. A body may be in none."""
    found: dict[Hashable, Family] = {}
    for place, body in bodies.items():
        numbers: list[float] = []
        try:
            shape = _shape_of_body(calculation, body, numbers)
        except (_Odd, InvalidRequest):
            continue
        family = found.get(shape) or found.setdefault(shape, Family())
        family.places.append(place)
        family.bodies.append(body)
        family.numbers.append(numbers)
    return [family for family in found.values() if len(family.places) >= _FEWEST_ROWS]


def answer_family(
    calculation: AnyCalculation, family: Family, rules: Rulebook, results: Collection[str] | None, *, as_text: bool
) -> dict[int, Json]:
    """The answers by place, without the rows that need a single run."""
    fields = list(_quantities(calculation.inputs, family.bodies[0]["inputs"]))
    columns = np.array(family.numbers, float).T + 0.0
    admitted = np.ones(len(family.places), bool)
    for declared, column in zip(fields, columns, strict=True):
        admitted &= declared.admits(column)
    rows = np.flatnonzero(admitted).tolist()
    if not rows:
        return {}
    # The ordinary reader vouches for all that the rows share.
    body = family.bodies[rows[0]]
    request = read_request(calculation, body)
    require_rules(request.rules_digest, rules)
    inputs = _with_columns(calculation.inputs, body["inputs"], (column[admitted] for column in columns))
    run = run_request(replace(request, inputs=inputs), rules, on_arrays=True)
    references = [family.bodies[row].get("reference") for row in rows]
    answers = answers_of(request, run, references, results, as_text=as_text)
    sound = np.broadcast_to(_is_sound(run), len(rows)).tolist()
    return {family.places[row]: answer for row, answer, is_sound in zip(rows, answers, sound, strict=True) if is_sound}


def _is_sound(run: Run) -> Any:
    """Whether a single run would accept each row, with its overrides and limits."""
    sound = np.logical_not(run.refused)
    for name, pinned in run.pinned.items():
        sound = sound & run.results[name].when & ((pinned >= 0) | (run.results[name].computed < 0))
    for name in run.limited:
        sound = sound & run.checks[name].when
    return sound


def _shape_of_body(calculation: AnyCalculation, body: Any, numbers: list[float]) -> Hashable:
    if type(body) is not dict or body.get("claims"):
        raise _Odd
    others = body.copy()
    if (reference := others.pop("reference", None)) is not None:
        read_text(reference)
    return _shape(calculation.inputs, others.pop("inputs", None), numbers), repr(others)


def _shape(declared: Field | None, raw: Any, numbers: list[float]) -> Hashable:
    """All of a value but its numbers, which are added to `numbers` in the order that they are written."""
    kind = type(raw)
    if isinstance(declared, Group) and kind is dict:
        return _shape_of_group(declared.fields, raw, numbers)
    if isinstance(declared, Quantity):
        numbers.append(_read_text(raw, declared.unit) if kind is str else read_quantity(raw, declared.unit))
        return None
    if isinstance(declared, ListOf) and kind is list:
        return tuple([_shape(declared.item, entry, numbers) for entry in raw])
    if declared is None or kind in (dict, list):
        raise _Odd
    return kind.__name__, raw


def _shape_of_group(fields: Mapping[str, Field], raw: Json, numbers: list[float]) -> Hashable:
    shape: list[Hashable] = []
    for name, value in raw.items():
        declared, kind = fields.get(name), type(value)
        if type(declared) is Quantity and (kind is float or (kind is int and value.bit_length() < 64)):
            numbers.append(value)
            shape.append(name)
        elif value is not None or declared is None:
            inner = _shape(declared, value, numbers)
            shape.append(name if inner is None else (name, inner))
    return tuple(shape)


_read_text = lru_cache(maxsize=4096)(read_quantity)


def _quantities(declared: Field, raw: Any) -> Iterator[Quantity]:
    if isinstance(declared, Quantity):
        yield declared
    elif isinstance(declared, Group) and type(raw) is dict:
        for name, value in raw.items():
            if value is not None:
                yield from _quantities(declared.fields[name], value)
    elif isinstance(declared, ListOf) and type(raw) is list:
        for entry in raw:
            yield from _quantities(declared.item, entry)


def _with_columns(declared: Field, raw: Any, columns: Iterator[Any]) -> Any:
    if isinstance(declared, Group):
        present = {name: value for name, value in raw.items() if value is not None}
        return {name: _with_columns(declared.fields[name], value, columns) for name, value in present.items()}
    if isinstance(declared, ListOf):
        return tuple([_with_columns(declared.item, entry, columns) for entry in raw])
    return next(columns) if isinstance(declared, Quantity) else declared.parse(raw)
