"""Write the answers of all the rows of a run on arrays, column by column. Each equals what `answer_of` gives."""

from collections.abc import Collection
from typing import Any

import numpy as np
import orjson

from mechcheck.catalogue.answers import Json, echo, fingerprint, identity, rules_used, warning, warnings_of_rules, whole
from mechcheck.catalogue.per_row import Only, PerRow, per_row, spread, spread_as_text
from mechcheck.catalogue.request import Request
from mechcheck.sheet.fields import Quantity
from mechcheck.sheet.records import Caution, Check, Result, Run
from mechcheck.sheet.units import COUNT
from mechcheck.sheet.wording import fill_in, readable
from mechcheck.version import VERSION


def answers_of(
    request: Request,
    run: Run,
    references: list[str | None],
    results: Collection[str] | None = None,
    *,
    as_text: bool = False,
) -> list[Json]:
    """An answer for each reference, with all results or those named. That of a refused row means nothing.

    With `as_text`, the long sections are fragments of JSON text, which orjson writes as they are.
    """
    count = len(references)
    inputs = dict(echo(request.calculation.inputs, run.inputs, _input))
    verdicts, governing = _outcomes(run.checks, count)
    kept = {name: each for name, each in run.results.items() if results is None or name in results}
    identities = spread_as_text(identity(request, run, inputs), count, orjson.OPT_SORT_KEYS)
    answer = {
        "calculation": request.calculation.id,
        "reference": PerRow(references),
        "verdict": verdicts,
        "governing": governing,
        "inputs": inputs,
        "results": {name: _only(each.when, _result(each)) for name, each in kept.items()},
        "checks": {name: _only(each.when, _check(each)) for name, each in run.checks.items()},
        "warnings": PerRow(_warnings(run, count)),
        "rules": rules_used(run),
        "version": VERSION,
        "fingerprint": PerRow([fingerprint(orjson.Fragment(each)) for each in identities]),
    }
    for section in ("inputs", "results", "checks", "rules") if as_text else ():
        answer[section] = PerRow(list(map(orjson.Fragment, spread_as_text(answer[section], count))))
    return spread(answer, count)


def _only(when: Any, value: Any) -> Any:
    return value if np.all(when) else Only(when, value)


def _input(field: Quantity, value: Any) -> Any:
    return per_row(np.asarray(value, int if field.unit is COUNT else float))


def _result(result: Result) -> Json:
    value = per_row(result.value)
    if result.unit is COUNT:
        value = PerRow([whole(entry) for entry in value.values]) if isinstance(value, PerRow) else whole(value)
    return {"value": value, "unit": result.unit.symbol} | ({} if result.computed is None else {"overridden": True})


def _check(check: Check) -> Json:
    entry = {
        "status": per_row(np.where(check.passed, "pass", "fail")),
        "value": per_row(check.value),
        "relation": per_row(check.relation),
        "limit": per_row(check.limit),
        "unit": check.unit.symbol,
        "rule": per_row(check.rule),
    }
    if (has_ratio := ~np.isnan(check.utilisation)).any():
        entry["utilisation"] = _only(has_ratio, per_row(check.utilisation))
    return entry


def _outcomes(checks: dict[str, Check], count: int) -> tuple[Any, Any]:
    """The verdict and the governing check of each row, in the order of `ranked_checks`."""
    if not checks:
        return "unchecked", None
    made, passed, utilisation = (
        np.array([np.broadcast_to(getattr(check, name), count) for check in checks.values()], kind)
        for name, kind in (("when", bool), ("passed", bool), ("utilisation", float))
    )
    failed = made & ~passed
    fails = failed.any(axis=0)
    has_ratio = ~np.isnan(utilisation)
    contends = np.where(fails, failed, made & has_ratio)
    worst = np.where(contends, np.where(has_ratio, utilisation, np.inf), -np.inf).argmax(axis=0)
    names = np.array([*checks, None], object)
    verdicts = np.where(fails, "fail", np.where(made.any(axis=0), "pass", "unchecked"))
    return per_row(verdicts), per_row(names[np.where(contends.any(axis=0), worst, -1)])


def _warnings(run: Run, count: int) -> list[list[Json]]:
    rows: list[list[Json]] = [[] for _ in range(count)]
    for caution in run.cautions:
        raised = np.flatnonzero(np.broadcast_to(caution.when, count))
        for index, entry in zip(raised.tolist(), _worded(caution, raised), strict=True):
            if entry not in rows[index]:
                rows[index].append(entry)
    last = warnings_of_rules(run)
    return [row + last for row in rows]


def _worded(caution: Caution, rows: Any) -> list[Json]:
    values = {
        name: per_row(value[rows]) if isinstance(value, np.ndarray) else value for name, value in caution.values.items()
    }
    if not any(isinstance(value, PerRow) for value in values.values()):
        return [warning(caution.code, caution.subject, fill_in(caution.message, values))] * len(rows)
    shown = {
        name: value.map(readable) if isinstance(value, PerRow) else readable(value) for name, value in values.items()
    }
    return [warning(caution.code, caution.subject, caution.message.format_map(row)) for row in spread(shown, len(rows))]
