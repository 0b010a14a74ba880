"""The array runner, through sweeps, solves and batches of small calculations that are written here."""

from dataclasses import replace

import numpy as np
import pytest

from mechcheck.catalogue import calculations, read_request
from mechcheck.rulebook import shipped_rules
from mechcheck.sheet import Inputs, Num, Sheet, calculation, quantity
from mechcheck.sheet.units import MM
from mechcheck.studies import arrays
from mechcheck.studies.arrays import Runner

SIZES = list(range(1, 13))
ENTRIES = 50


class BarInputs(Inputs):
    size: Num = quantity(MM, "a", "Size", at_least=0, at_most=100)
    width: Num = quantity(MM, "b", "Width", default=1, at_least=0, at_most=100)
    support: Num | None = quantity(MM, "s", "Support", optional=True, at_least=0, at_most=100)


@calculation("bar", "Bar", source="Test", example={"size": 5}, kind="machine")
def bar(sheet: Sheet, given: BarInputs) -> None:
    sheet.refuse(given.size == 2, "size", "Two is impossible.")
    sheet.refuse(given.width > 50, "width", "Too wide.")
    sheet.refuse((given.size > 90) & (given.support is None), "support", "Required for a very long bar.", "required")
    if sheet.decide(given.size > 20):
        sheet.need(given.support, "support", "for a long bar")
    place = sheet.let("place", "x", sheet.series(np.arange(ENTRIES, dtype=float)), MM, axis="place")
    sheet.let("rise", "y", place * given.size, MM, axis="place")
    sheet.let("offset", "e", given.size - 5, MM)
    sheet.let("excess", "d", given.size - 6, MM, when=given.size > 6)
    sheet.warn(given.size > 8, "long", "{size} is long.", size=given.size)
    if sheet.decide(given.size > 4):
        sheet.check("size", given.size, MM, at_most=10)
    sheet.check("width", given.width, MM, below=2, when=given.size > 6)


@calculation("slow-bar", "Slow bar", source="Test", example={"size": 5}, on_arrays=False)
def slow_bar(sheet: Sheet, given: BarInputs) -> None:
    if given.size == 2:
        sheet.reject("size", "Two is impossible.")
    sheet.check("size", given.size, MM, at_most=10 if given.size > 4 else 3)


@pytest.fixture(autouse=True)
def _in_the_catalogue(monkeypatch):
    for each in (bar, slow_bar):
        monkeypatch.setitem(calculations(), each.id, each)


def post(http, route, calculation_id="bar", **body):
    return http.post(f"/v1/calculations/{calculation_id}/{route}", json=body)


def verdicts(http, calculation_id="bar", sizes=SIZES, **others):
    """The first letter of each size's verdict, which a sweep and a batch must agree on. An `i` is a refusal."""
    swept = post(http, "sweep", calculation_id, vary={"size": sizes}, **others).json["columns"]["verdict"]
    rows = post(http, "batch", calculation_id, rows=[{"inputs": {"size": size}, **others} for size in sizes])
    assert [row.get("verdict", "impossible") for row in rows.json["rows"]] == swept
    return "".join(verdict[0] for verdict in swept)


def groups(columns, each=bar):
    request = read_request(each, {"inputs": each.example})
    return list(Runner(each, shipped_rules()).run(request, columns, len(columns["size"])))


def test_rows_take_their_own_branches(http):
    assert verdicts(http) == "uiuuppppppff"
    assert verdicts(http, sizes=[30, 5, 2, 101, 31, 11, 32, 33, 1]) == "ipiiifiiu"


@pytest.mark.parametrize(
    ("pins", "expected"),
    [
        ({"overrides": {"excess": 1}}, "iiiiiippppff"),  # only sizes above 6 have this result
        ({"overrides": {"offset": -1}}, "uiuuiiiiiiii"),  # negative only where the formula is, below 5
        ({"limits": {"width": 0.5}}, "iiiiiiffffff"),
        ({"limits": {"size": 7}}, "iiiipppfffff"),
    ],
)
def test_a_row_is_refused_an_override_or_a_limit_that_it_cannot_take(http, pins, expected):
    assert verdicts(http, **pins) == expected


def test_each_row_of_a_batch_has_its_own_series(http):
    rows = post(http, "batch", rows=[{"inputs": {"size": size}} for size in SIZES[4:]]).json["rows"]
    for size, row in zip(SIZES[4:], rows, strict=True):
        assert row["results"]["place"]["value"] == list(range(ENTRIES))
        assert row["results"]["rise"] == {"value": [size * x for x in range(ENTRIES)], "unit": "mm", "axis": "place"}


def test_a_warning_has_the_numbers_of_its_first_point(http):
    (warning,) = post(http, "sweep", vary={"size": [5, 30, 9, 10, 11, 12]}, inputs={"support": 1}).json["warnings"]
    assert (warning["message"], warning["points"]) == ("30 is long.", 5)


@pytest.mark.parametrize("sizes", [[2], [2] * 5, [101, 102, 103, 104]])
def test_a_grid_with_no_possible_point_is_answered(http, sizes):
    assert post(http, "sweep", vary={"size": sizes}).json["summary"]["impossible"] == len(sizes)


def test_an_impossible_input_that_is_not_varied(http, monkeypatch):
    body = {"inputs": {"width": 60}, "vary": {"size": SIZES}}
    assert post(http, "sweep", **body).json["summary"]["impossible"] == len(SIZES)
    monkeypatch.setitem(calculations(), "bar", replace(bar, kind="element"))
    assert post(http, "sweep", **body).json["errors"][0]["field"] == "inputs.width"


@pytest.mark.parametrize(
    ("body", "field"),
    [
        ({"vary": {"size": [2, 30, 40, 50, 60]}}, "inputs.support"),
        ({"vary": {"size": [91, 92, 93, 94, 95]}}, "inputs.support"),
        ({"vary": {"size": [1, 3, 4, 5, 6]}, "overrides": {"excess": 1}}, "overrides.excess"),
        ({"vary": {"size": [1, 3, 4, 5, 6]}, "limits": {"width": 1}}, "limits.width"),
    ],
)
def test_a_fault_of_the_whole_request_is_refused(http, body, field):
    response = post(http, "sweep", **body)
    assert (response.status_code, response.json["errors"][0]["field"]) == (422, field)


def test_a_column_of_equal_values_is_one_number():
    (group,) = groups({"size": np.arange(7.0, 12), "width": np.full(5, 1.5)})
    assert (np.shape(group.run.inputs.size), np.shape(group.run.inputs.width)) == ((5,), ())


def test_a_few_rows_run_singly():
    found = groups({"size": np.array([1.0, 7, 8, 9, 10, 3])})
    assert [(each.places.tolist(), each.run.on_arrays) for each in found] == [
        ([0], False),
        ([5], False),
        ([1, 2, 3, 4], True),
    ]


def test_large_results_leave_room_for_fewer_rows(monkeypatch):
    monkeypatch.setattr(arrays, "_MOST_NUMBERS", 2000)
    found = groups({"size": np.linspace(7, 12, 100)})
    assert np.concatenate([each.places for each in found]).tolist() == list(range(100))
    assert 10 < max(len(each.places) for each in found) <= 2000 / (2 * ENTRIES)


def test_a_sweep_stops_at_the_time_limit(http, monkeypatch):
    monkeypatch.setenv("MECHCHECK_MAX_SECONDS", "1e-9")
    assert post(http, "sweep", vary={"size": SIZES}).status_code == 413


def test_a_calculation_that_is_not_on_arrays_runs_point_by_point(http, monkeypatch):
    assert verdicts(http, "slow-bar") == "pipfppppppff"
    assert post(http, "solve", "slow-bar", vary="size", goal="greatest").json["value"] == 10
    monkeypatch.setenv("MECHCHECK_MAX_SLOW_POINTS", "11")
    assert "11 points at most" in post(http, "sweep", "slow-bar", vary={"size": SIZES}).json["detail"]
    assert post(http, "sweep", vary={"size": SIZES}).status_code == 200
