"""A sweep's points and a batch's rows of each machine are what single calls give."""

import json
import random
from collections import Counter

import pytest

from mechcheck.catalogue import calculations, read_request
from mechcheck.studies.input_paths import with_input
from tests.support import DEPTH
from tests.support.varying import numbers_of
from tools.compare.differences import differences

MACHINES = [each for each in calculations().values() if each.kind == "machine"]
FACTORS = ([-1, 0.5, 0.98, 1, 1.02, 3], [1, 1.01])


@pytest.mark.parametrize("seed", range(DEPTH))
@pytest.mark.parametrize("machine", MACHINES, ids=lambda each: each.id)
def test_points_and_rows_equal_single_calls(http, machine, seed, caplog):
    url, example = f"/v1/calculations/{machine.id}", machine.example
    numbers = numbers_of(read_request(machine, {"inputs": example}))
    # The first input is the duty, such as the power, and the other is any.
    first, *others = numbers
    paths = first, random.Random(seed).choice(others)
    vary = {path: [numbers[path][1] * each for each in factors] for path, factors in zip(paths, FACTORS, strict=True)}
    points = [(one, other) for one in vary[paths[0]] for other in vary[paths[1]]]
    bodies = [{"inputs": with_input(with_input(example, paths[0], one), paths[1], other)} for one, other in points]
    singles = [http.post(url, json=body).json for body in bodies]
    answers = [single for single in singles if "verdict" in single]
    assert 0 < len(answers) < len(singles)

    rows = http.post(f"{url}/batch", json={"rows": bodies}).json["rows"]
    for single, row in zip(singles, rows, strict=True):
        got, expected = (row, single) if "verdict" in single else (row["error"]["errors"], single["errors"])
        assert not list(differences(expected, got))
    assert not [record for record in caplog.records if record.exc_info]

    names = list({name: None for each in answers for name, result in each["results"].items() if "axis" not in result})
    names = [name for name in names if name not in vary and name != "verdict"]
    study = json.dumps({"inputs": example, "vary": vary, "results": names})  # the client's `json=` would sort the axes
    swept = http.post(f"{url}/sweep", data=study, content_type="application/json").json
    for index, single in enumerate(singles):
        expected = {name: single.get("results", {}).get(name, {}).get("value") for name in names}
        expected |= {"verdict": single.get("verdict", "impossible"), "governing": single.get("governing")}
        expected["utilisation"] = single.get("checks", {}).get(expected["governing"], {}).get("utilisation")
        assert not list(differences(expected, {name: swept["columns"][name][index] for name in expected}))
    raised = Counter((each["code"], each["subject"]) for answer in answers for each in answer["warnings"])
    raised["impossible_points", ""] = len(singles) - len(answers)
    assert {(each["code"], each["subject"]) for each in swept["warnings"]} == raised.keys()
    for each in swept["warnings"]:
        if each["code"] in ("not_checked", "impossible_points"):
            assert each["points"] == raised[each["code"], each["subject"]]
