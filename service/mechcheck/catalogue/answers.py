"""Write a run as the JSON data of an answer."""

import hashlib
import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np
import orjson

from mechcheck.catalogue.per_row import PerRow
from mechcheck.catalogue.request import Request
from mechcheck.catalogue.steps import step_as_json
from mechcheck.sheet import Inputs, plain
from mechcheck.sheet.fields import Field, ListOf, Quantity
from mechcheck.sheet.groups import Group
from mechcheck.sheet.maths import where
from mechcheck.sheet.records import Caution, Check, Result, Run
from mechcheck.sheet.series import in_row
from mechcheck.sheet.units import COUNT
from mechcheck.sheet.wording import readable
from mechcheck.version import VERSION

Json = dict[str, Any]
NumberWriter = Callable[[Quantity, Any], Any]


def answer_of(request: Request, run: Run, row: int | None = None) -> Json:
    """The answer of a single run, or of one row of a run on arrays."""
    answer = completed(request, draft_of(request, run, row))
    if run.tracing:
        answer["steps"] = [step_as_json(step) for step in run.steps]
    return answer


def draft_of(request: Request, run: Run, row: int | None = None) -> Json:
    """All that an answer takes from a run. It is neither ranked nor hashed, so that a tape can record it."""
    declared = request.calculation.inputs
    inputs = dict(echo(declared, run.inputs, lambda field, value: field.as_json(_at(value, row))))
    return {
        "inputs": inputs,
        "results": {name: _result(each, row) for name, each in run.results.items() if _at(each.when, row)},
        "checks": {name: _check(check, row) for name, check in run.checks.items() if _at(check.when, row)},
        "cautions": [_caution(caution, row) for caution in run.cautions if _at(caution.when, row)],
        "warnings": warnings_of_rules(run),
        "rules": rules_used(run),
        "identity": identity(request, run, inputs),
    }


def completed(request: Request, draft: Json) -> Json:
    """The answer that a draft makes."""
    checks = draft["checks"]
    ranked = ranked_checks(checks)
    first = checks[ranked[0]] if ranked else {}
    raised = dict.fromkeys((code, part, text.format_map(values)) for code, part, text, values in draft["cautions"])
    return {
        "calculation": request.calculation.id,
        "reference": request.reference,
        "verdict": first.get("status", "unchecked"),
        "governing": ranked[0] if first.get("status") == "fail" or "utilisation" in first else None,
        "inputs": draft["inputs"],
        "results": draft["results"],
        "checks": checks,
        "warnings": [warning(*each) for each in raised] + draft["warnings"],
        "rules": draft["rules"],
        "version": VERSION,
        "fingerprint": fingerprint(draft["identity"]),
    }


def ranked_checks(checks: Mapping[str, Json]) -> list[str]:
    """The names of an answer's checks, worst first. A check with no utilisation is first if it fails, else last."""

    def severity(name: str) -> tuple[bool, float]:
        fails = checks[name]["status"] == "fail"
        return fails, checks[name].get("utilisation", math.inf if fails else -math.inf)

    return sorted(checks, key=severity, reverse=True)


def _at(value: Any, row: int | None) -> Any:
    """A value as JSON data: its entry in this row, or the whole list of a series."""
    if isinstance(value, float):
        return float(value)
    if isinstance(value, np.ndarray):
        return value.tolist() if row is None else in_row(value, row).tolist()
    return value.item() if isinstance(value, np.generic) else value


def _result(result: Result, row: int | None) -> Json:
    value = _at(result.value, row)
    if result.unit is COUNT:
        value = [int(entry) for entry in value] if result.axis else whole(value)
    entry = {"value": value, "unit": result.unit.symbol}
    if result.axis:
        entry["axis"] = result.axis
    if result.computed is not None:
        entry["overridden"] = True
    return entry


def whole(value: float) -> float:
    """A count as an integer, if JSON can hold it as one."""
    return int(value) if abs(value) < 2**53 else value


def _check(check: Check, row: int | None) -> Json:
    entry = {
        "status": where(_at(check.passed, row), "pass", "fail"),
        "value": _at(check.value, row),
        "relation": _at(check.relation, row),
        "limit": _at(check.limit, row),
        "unit": check.unit.symbol,
        "rule": _at(check.rule, row),
    }
    if not math.isnan(utilisation := _at(check.utilisation, row)):
        entry["utilisation"] = utilisation
    return entry


def _caution(caution: Caution, row: int | None) -> list[Any]:
    values = {name: readable(plain(value), row) for name, value in caution.values.items()}
    return [caution.code, caution.subject, caution.message, values]


def warning(code: str, subject: str, message: str) -> Json:
    """One entry of `warnings`."""
    return {"code": code, "message": f"{subject}: {message}" if subject else message, "subject": subject}


def warnings_of_rules(run: Run) -> list[Json]:
    """The warning that names the unconfirmed tables, if a run used any."""
    unconfirmed = ", ".join(sorted(table_id for table_id, status in run.tables.items() if status == "unconfirmed"))
    message = f"Confirm these tables, which were not compared with a published source: {unconfirmed}."
    return [warning("unconfirmed_rules", "", message)] if unconfirmed else []


def rules_used(run: Run) -> Json:
    """The `rules` of an answer."""
    return {"digest": run.rules.digest, "used": [_used(run, table_id) for table_id in sorted(run.tables)]}


def _used(run: Run, table_id: str) -> Json:
    entry = {"id": table_id, "status": run.tables[table_id]}
    if pack := run.rules.tables[table_id].pack:
        entry["pack"] = pack
    return entry


def echo(declared: Group, inputs: Inputs, write: NumberWriter, prefix: str = "") -> Iterator[tuple[str, Json]]:
    """The inputs that a run used, by dotted name."""
    held = vars(inputs)
    for name, field in declared.fields.items():
        if (value := held[name]) is None:
            continue
        if isinstance(field, Group):
            yield from echo(field, value, write, f"{prefix}{name}.")
            continue
        item = field.item if isinstance(field, ListOf) else field
        entry = {"value": _input_value(field, value, write), "unit": _unit_of(item)}
        if isinstance(item, Group):
            entry["units"] = {column: _unit_of(each) for column, each in item.fields.items()}
        if name not in inputs.given:
            entry["default"] = True
        yield prefix + name, entry


def _unit_of(field: Field) -> str:
    return field.unit.symbol if isinstance(field, Quantity) else ""


def _input_value(field: Field, value: Any, write: NumberWriter) -> Any:
    if isinstance(field, Quantity):
        return write(field, plain(value))
    if isinstance(field, ListOf):
        return [_input_value(field.item, entry, write) for entry in value]
    if isinstance(field, Group):
        return {name: entry["value"] for name, entry in echo(field, value, write)}
    return value


def identity(request: Request, run: Run, inputs: Json) -> list[Any]:
    """What a fingerprint is the hash of."""
    design = [{name: entry["value"] for name, entry in inputs.items()}, run.pinned, run.limited]
    return [request.calculation.id, _normalised(design), run.rules.digest, VERSION]


def fingerprint(content: list[Any] | orjson.Fragment) -> str:
    """The hash of an `identity`, or of its JSON text with sorted keys."""
    return hashlib.sha256(orjson.dumps(content, option=orjson.OPT_SORT_KEYS)).hexdigest()


def _normalised(value: Any) -> Any:
    """Without what depends on how it was typed: the last digits of a conversion, and spaces."""
    if isinstance(value, float):
        return format(value, ".12g")
    if isinstance(value, dict):
        return {name: _normalised(entry) for name, entry in value.items()}
    if isinstance(value, list | np.ndarray):
        return [_normalised(entry) for entry in value]
    if isinstance(value, PerRow):
        return value.map(_normalised)
    return value.replace(" ", "") if isinstance(value, str) else value
