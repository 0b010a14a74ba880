"""The requests to compare: every example, variant and case, and seeded changes to each.

It runs under the earlier commit, so it uses only names that every release has.
"""

import copy
import json
import random
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import mechcheck
from mechcheck.catalogue import calculations
from mechcheck.studies.designs import designers

Json = dict[str, Any]
_FACTORS = (0.8, 1.1, 0.5, 2, 0.05, 30, 0)
_CHANGES_OF_AN_ELEMENT, _CHANGES_OF_A_MACHINE = 4, 20


def requests(root: Path, case_folders: list[Path]) -> Iterator[Json]:
    """Each has the `calculation`, the `body`, a `name` to report it by and a `kind` to count it under."""
    for request in (*_examples(root), *_variants(), *_cases([root / "tests" / "cases", *case_folders])):
        yield request
        if request["kind"] != "design":
            yield request | {"kind": "with its trace", "trace": True}
            yield request | {"kind": "under the format 1 pack", "pack": True}
            yield from _changes(request)


def _request(calculation_id: str, kind: str, name: str, body: Json) -> Json:
    return {"calculation": calculation_id, "kind": kind, "name": name, "body": body}


def _examples(root: Path) -> Iterator[Json]:
    for path in sorted(root.glob("examples/*.json")):
        calculation_id = max((each for each in calculations() if path.stem.startswith(each)), key=len)
        body = json.loads(path.read_text("utf-8"))
        is_duty = "duty" in body and calculation_id in designers()
        yield _request(calculation_id, "design" if is_duty else "example", path.name, body)


def _variants() -> Iterator[Json]:
    for calculation in calculations().values():
        for number, inputs in enumerate(calculation.samples):
            yield _request(calculation.id, "variant", f"variant {number}", {"inputs": inputs})


def _cases(folders: list[Path]) -> Iterator[Json]:
    seen = set()
    for path in (path for folder in folders for path in sorted(folder.glob("*.json"))):
        content = json.loads(path.read_text("utf-8"))
        calculation_id = content.get("calculation", path.stem)
        for case in content["cases"]:
            body = {key: case[key] for key in ("inputs", "overrides", "limits") if key in case}
            if (key := json.dumps([calculation_id, body], sort_keys=True)) not in seen:
                seen.add(key)
                yield _request(calculation_id, "case", case["name"], body)


def _changes(request: Json) -> Iterator[Json]:
    """With one input scaled or left out, one result pinned, or one limit set. Many of these are refused."""
    body, calculation = request["body"], calculations()[request["calculation"]]
    try:
        answer = mechcheck.calculate(calculation.id, body["inputs"], overrides=body.get("overrides"))
    except mechcheck.InvalidRequest:
        return
    chance = random.Random(json.dumps(body))
    count = _CHANGES_OF_A_MACHINE if calculation.kind == "machine" else _CHANGES_OF_AN_ELEMENT
    paths = list(_paths(body["inputs"]))

    def changed(change: str, **keys: Any) -> Json:
        new = {key: value for key, value in body.items() if key != "claims"} | keys
        return request | {"kind": "seeded change", "name": f"{request['name']}, {change}", "body": new}

    for path in chance.choices(paths, k=2 * count) if paths else ():
        name, factor = ".".join(map(str, path)), chance.choice(_FACTORS)
        inputs, value = _with_change(body["inputs"], path, factor if chance.random() < 0.8 else None)
        yield changed(f"{name} = {value}", inputs=inputs)
    for section, key, field in (("results", "overrides", "value"), ("checks", "limits", "limit")):
        numbers = {name: each[field] for name, each in answer[section].items() if type(each[field]) is float}
        for name in chance.sample(list(numbers), min(len(numbers), count if section == "results" else count // 4)):
            value = float(f"{numbers[name] * chance.choice(_FACTORS):.4g}")
            yield changed(f"{key}.{name} = {value}", **{key: body.get(key, {}) | {name: value}})


def _paths(data: Any, path: tuple[Any, ...] = ()) -> Iterator[tuple[Any, ...]]:
    if isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield (*path, key)
            yield from _paths(value, (*path, key))


def _with_change(inputs: Json, path: tuple[Any, ...], factor: float | None) -> tuple[Json, Any]:
    """A copy in which a number is scaled, or any other value left out; and the new value."""
    holder = inputs = copy.deepcopy(inputs)
    for key in path[:-1]:
        holder = holder[key]
    value = holder[path[-1]]
    if factor is None or type(value) not in (int, float):
        del holder[path[-1]]
        return inputs, None
    holder[path[-1]] = round(value * factor) if type(value) is int else value * factor
    return inputs, holder[path[-1]]
