"""Floats, terms and arrays give the same answer, in every calculation."""

import random
from dataclasses import replace

import numpy as np
import pytest

from mechcheck import InvalidRequest
from mechcheck.catalogue import answer_of, calculations, read_request, run_request
from mechcheck.catalogue.answers import answers_of
from mechcheck.rulebook import shipped_rules
from mechcheck.sheet.units import COUNT
from mechcheck.studies.arrays import Runner
from mechcheck.studies.input_paths import with_input
from tests.support import DEPTH, close_to, every_calculation, valid_requests
from tests.support.varying import numbers_of

ON_ARRAYS = [each for each in calculations().values() if each.on_arrays]


def assert_same(first, second):
    for section in ("inputs", "results", "checks"):
        assert list(first[section]) == list(second[section])
        for name, entry in first[section].items():
            if (other := second[section][name]) != entry:
                assert other.keys() == entry.keys(), name
                for key, value in entry.items():
                    assert other[key] == value or other[key] == close_to(value, rel=1e-9, abs=1e-9), (name, key)
    for key in ("verdict", "warnings", "fingerprint"):
        assert first[key] == second[key]
    if first["governing"] != second["governing"]:  # the last digits decide between twins, such as two equal bearings
        utilisations = [first["checks"][each["governing"]]["utilisation"] for each in (first, second)]
        assert utilisations[0] == close_to(utilisations[1], rel=1e-9)


def answer(request, **options):
    return answer_of(request, run_request(request, shipped_rules(), **options))


@every_calculation
def test_terms_give_what_floats_give(calculation):
    for body in valid_requests(calculation):
        request = read_request(calculation, body)
        assert_same(answer(request), answer(request, tracing=True))


def scattered(field, value, rng):
    moved = value * rng.choice([1, rng.uniform(0.9, 1.1), rng.uniform(0.9, 1.1), rng.uniform(0.3, 3)])
    moved = np.float64(round(moved) if field.unit is COUNT else moved)
    return moved if field.admits(moved) else value


def compare_rows(request, columns, count):
    """Hold each row to a single run. Return how many rows had an answer from a run on arrays."""
    compared, seen = 0, []
    for group in Runner(request.calculation, shipped_rules()).run(request, columns, count):
        answers = [] if group.refused.all() else answers_of(request, group.run, [None] * len(group.places))
        seen += group.places.tolist()
        for row, place in enumerate(group.places):
            inputs = request.inputs
            for path, column in columns.items():
                inputs = with_input(inputs, path, column[place])
            if group.refused[row]:
                with pytest.raises(InvalidRequest):
                    answer(replace(request, inputs=inputs))
                continue
            assert_same(answer(replace(request, inputs=inputs)), answers[row])
            compared += group.run.on_arrays
            if row == 1:
                assert answer_of(request, group.run, row) == answers[row]
    assert sorted(seen) == list(range(count))
    return compared


@pytest.fixture
def always_on_arrays(monkeypatch):
    monkeypatch.setattr("mechcheck.studies.arrays.FEWEST_ROWS", 1)


@pytest.mark.usefixtures("always_on_arrays")
@pytest.mark.parametrize("calculation", ON_ARRAYS, ids=lambda each: each.id)
def test_rows_that_differ_in_every_number_give_what_floats_give(calculation):
    rng, count = random.Random(1), (3 if calculation.kind == "machine" else 10) * DEPTH
    for body in valid_requests(calculation):
        request = read_request(calculation, body)
        columns = {
            path: np.array([value] + [scattered(field, value, rng) for _ in range(count - 1)])
            for path, (field, value) in numbers_of(request).items()
        }
        assert compare_rows(request, columns, count) >= 1


@pytest.mark.usefixtures("always_on_arrays")
@pytest.mark.parametrize("calculation", ON_ARRAYS, ids=lambda each: each.id)
def test_rows_that_differ_in_a_few_numbers_give_what_floats_give(calculation):
    """The other inputs stay plain numbers, as in a sweep. Every number of the samples is varied once."""
    rng, count = random.Random(1), 3
    tried = compared = 0
    for _ in range(DEPTH):
        varied = set()
        for sample in calculation.samples:
            request = read_request(calculation, {"inputs": sample})
            numbers = numbers_of(request)
            waiting = [path for path in numbers if path not in varied] or list(numbers)[:3]
            varied.update(waiting)
            rng.shuffle(waiting)
            while waiting:
                paths = [waiting.pop() for _ in range(min(rng.randint(1, 3), len(waiting)))]
                columns = {path: np.array([scattered(*numbers[path], rng) for _ in range(count)]) for path in paths}
                tried, compared = tried + count, compared + compare_rows(request, columns, count)
    assert compared >= tried / 2
