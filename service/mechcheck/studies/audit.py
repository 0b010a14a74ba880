"""Audit the values that a hand-made note claims, and find where each error starts.

A claim is compared with the right value, then with what its own formula gives from the claims before it.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from mechcheck.catalogue import Request
from mechcheck.catalogue.request import LONGEST_REFERENCE
from mechcheck.catalogue.running import no_such_result
from mechcheck.messages import Message
from mechcheck.rulebook.names import fold
from mechcheck.sheet import InvalidRequest, Problem, Sheet
from mechcheck.sheet.binding import bind
from mechcheck.sheet.errors import invalid
from mechcheck.sheet.fields import Flag, Text
from mechcheck.sheet.pins import Claim, is_numeric
from mechcheck.sheet.quantities import read_quantity
from mechcheck.sheet.records import Result, Run
from mechcheck.sheet.units import COUNT, Unit

STATUSES = ("wrong", "inherited", "agrees")
_NOISE = 1e-12


def audit(request: Request, run: Run) -> dict[str, Any]:
    """The keys that an audit adds to an answer. The findings are in the order of the calculation."""
    claims = _read_claims(request, run)
    # An axis only says where the other series are read, so nothing follows from it.
    to_carry = {name: Claim(claimed) for name, claimed in claims.items() if run.results[name].axis != name}
    carried = _carry(request, run, to_carry)
    findings = {}
    for name, claimed in claims.items():
        follows = None if name in request.overrides else _own_value(carried, name)
        findings[name] = _finding(claimed, run.results[name], follows, request.claim_tolerance)
        if name in to_carry and not isinstance(carried.overrides.get(name), Claim):
            findings[name]["carried"] = False
    changed = [name for name, check in run.checks.items() if check.passed != carried.checks.get(name, check).passed]
    return {
        "audit": findings,
        "missed_failures": [name for name in changed if not run.checks[name].passed],
        "false_failures": [name for name in changed if run.checks[name].passed],
    }


def compared_values(finding: Mapping[str, Any]) -> list[tuple[int | None, list[Any]]]:
    """Lines to print: an entry's number from 1, and its claimed, following and right value. None is an empty cell."""
    values = [finding.get(key) for key in ("claimed", "follows", "value")]
    if not isinstance(finding["value"], list):
        return [(None, values)]
    lines = [(at + 1, [each and each[at] for each in values]) for at in finding.get("entries", ())]
    return [*lines] or [(None, [None] * len(values))]


def _carry(request: Request, last: Run, claims: Mapping[str, Claim]) -> Run:
    """Run again with these claims as overrides too. A claim that makes the run impossible is left out."""
    trial = Run(last.rules, {**last.overrides, **claims}, request.limits)
    try:
        with np.errstate(all="ignore"):
            request.calculation(Sheet(trial), bind(trial, request.calculation.inputs, request.inputs))
    except (ValueError, ArithmeticError, LookupError):  # a claim may be any number, so formulas may break too
        if len(claims) < 2:
            return last
        ordered, middle = list(claims.items()), len(claims) // 2
        return _carry(request, _carry(request, last, dict(ordered[:middle])), dict(ordered[middle:]))
    return trial


def _own_value(carried: Run, name: str) -> Any:
    """What a result's formula gives from the claims before it. None if that run has no such result."""
    if (result := carried.results.get(name)) is None:
        return None
    return result.value if result.computed is None else result.computed


def _finding(claimed: Any, right: Result, follows: Any, tolerance: float) -> dict[str, Any]:
    value = np.asarray(right.value)
    if right.unit is COUNT:
        tolerance, value = 0, value.astype(int) if np.all(abs(value) < 2**53) else value
    differing = unexplained = _differing(claimed, value, tolerance)
    follows = np.asarray(follows).tolist() if follows is not None and np.shape(follows) == value.shape else None
    if follows is not None:
        unexplained = differing & _differing(claimed, follows, tolerance)
    status = "wrong" if unexplained else "inherited" if differing else "agrees"
    finding = {"status": status, "claimed": claimed, "value": value.tolist(), "unit": right.unit.symbol}
    if (
        follows is not None
        and _differing(follows, value, tolerance)
        and (not is_numeric(follows) or np.isfinite(follows).all())
    ):
        finding["follows"] = follows
    if value.ndim and differing:
        finding["entries"] = sorted(unexplained or differing)
    return finding


def _differing(claimed: Any, expected: Any, tolerance: float) -> set[int]:
    """The entries in which a claim differs. A single value is entry 0."""
    values = np.atleast_1d(expected)
    scale = np.abs(values).max(initial=1) if is_numeric(values) else 0

    def agrees(entry: Any, value: Any) -> bool:
        if not scale:
            return fold(str(entry)) == fold(str(value))
        return bool(abs(entry - value) <= ((tolerance + _NOISE) * abs(value) if entry else _NOISE * scale))

    entries = claimed if isinstance(claimed, list) else [claimed]
    return {at for at, entry in enumerate(entries) if entry is not None and not agrees(entry, values[at])}


def _read_claims(request: Request, run: Run) -> dict[str, Any]:
    claims: dict[str, Any] = {}
    problems: list[Problem] = []
    for name, raw in request.claims.items():
        if (result := run.results.get(name)) is None:
            problems.append(Problem(f"claims.{name}", "unknown_key", no_such_result(name, run.results)))
            continue
        try:
            claims[name] = _read_claim(raw, result)
        except InvalidRequest as refusal:
            problems += refusal.under(f"claims.{name}").errors
    if problems:
        raise InvalidRequest(problems)
    return {name: claims[name] for name in run.results if name in claims}


def _read_claim(raw: Any, result: Result) -> Any:
    right = np.asarray(result.value)
    if not right.ndim:
        return _read_entry(raw, right.item(), result.unit)
    if not isinstance(raw, list | tuple) or len(raw) != len(right) or all(entry is None for entry in raw):
        template = "Must be a list of {count} values, with null where nothing is claimed."
        raise invalid("wrong_type", Message(template, count=len(right)))
    pairs = zip(raw, right.tolist(), strict=True)
    return [None if entry is None else _read_entry(entry, value, result.unit) for entry, value in pairs]


def _read_entry(raw: Any, right: Any, unit: Unit) -> Any:
    if isinstance(right, bool):
        return Flag(description="").parse(raw)
    if not isinstance(right, str):
        return read_quantity(raw, unit)
    word = Text(description="", longest=max(len(right), LONGEST_REFERENCE)).parse(raw)
    return right if fold(word) == fold(right) else word
