"""Which check governs, in a single run, on arrays and in a finished answer."""

import math

import numpy as np
import pytest

from mechcheck.catalogue import ranked_checks
from mechcheck.catalogue.verdicts import outcome_of
from mechcheck.sheet.records import Check
from mechcheck.sheet.units import ONE

NO_RATIO = math.nan
# Whether each of two checks passes, with its utilisation, or None if it is not made; then the outcome.
CASES = [
    ((True, 0.5), (True, 0.9), ("pass", "second", 0.9)),
    ((True, 0.7), (True, 0.7), ("pass", "first", 0.7)),
    ((True, 1.0), (False, 1.0), ("fail", "second", 1.0)),
    ((False, 3.0), (False, 1.2), ("fail", "first", 3.0)),
    ((False, 3.0), (False, NO_RATIO), ("fail", "second", NO_RATIO)),
    ((True, NO_RATIO), (True, 0.0), ("pass", "second", 0.0)),
    ((True, NO_RATIO), None, ("pass", None, NO_RATIO)),
    (None, (True, 0.2), ("pass", "second", 0.2)),
    (None, None, ("unchecked", None, NO_RATIO)),
]


def check(passed, utilisation, when=True):
    return Check(passed, 0, "<=", 1, ONE, utilisation, "method", when)


@pytest.mark.parametrize(("first", "second", "expected"), CASES)
def test_a_single_run(first, second, expected):
    made = {name: each for name, each in (("first", first), ("second", second)) if each}
    outcome = outcome_of({name: check(*each) for name, each in made.items()})
    np.testing.assert_equal((outcome.verdict, outcome.governing, outcome.utilisation), expected)
    written = {
        name: {"status": "pass" if passed else "fail"} | ({} if math.isnan(ratio) else {"utilisation": ratio})
        for name, (passed, ratio) in made.items()
    }
    assert expected[1] is None or ranked_checks(written)[0] == expected[1]


def test_each_row_of_a_run_on_arrays():
    def on_arrays(rows):
        passed, utilisation = np.array([row or (False, 9.0) for row in rows]).T
        return check(passed > 0, utilisation, np.array([row is not None for row in rows]))

    first, second, expected = zip(*CASES, strict=True)
    outcome = outcome_of({"first": on_arrays(first), "second": on_arrays(second)})
    np.testing.assert_equal(tuple(zip(outcome.verdict, outcome.governing, outcome.utilisation, strict=True)), expected)
