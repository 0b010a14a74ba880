"""Elements that choose a table's row choose one for each row of an array, and credit the table that holds it."""

from dataclasses import replace

import numpy as np
import pytest

from mechcheck.catalogue import find, read_request, run_request
from mechcheck.packs.tables import amended
from mechcheck.rulebook import Rulebook, shipped_rules
from mechcheck.sheet.rows import RowsDiffer

BEARINGS, RATINGS = "catalogues/bearings", "gost/pressure-ratings"
SELECTION = {"bore": 25, "radial_load": 1000, "speed": 1000, "required_life": 20000}
LINE = {"working_pressure": 1, "temperature": 20}


def run(calculation_id, inputs, rules=None, **columns):
    request = read_request(find(calculation_id), {"inputs": inputs})
    request = replace(request, inputs=request.inputs | {name: np.array(each, float) for name, each in columns.items()})
    return run_request(request, rules or shipped_rules(), on_arrays=bool(columns))


def with_company_rows(table_id, **cells):
    """The shipped rules, in which the rows with these cells come from the pack `acme`."""
    shipped = shipped_rules().tables[table_id]
    rows = [row for row in shipped.rows if cells.items() <= row.items()]
    own = replace(shipped, id=f"acme:{table_id}", pack="acme", rows=rows)
    return Rulebook({**shipped_rules().tables, table_id: amended(shipped, own), own.id: own})


def test_one_run_chooses_another_bearing_for_each_row():
    # 20000 h at 1000 rpm need C = 10.63 P. SKF's ratings for a 25 mm bore: 4.36, 7.02, 11.9, 14.8 and 23.4 kN.
    # No bearing carries the fifth load, so the strongest is shown. No bearing has a bore of 26 mm.
    loads, bores = [600, 1000, 1300, 2000, 5000, 600], [25, 25, 25, 25, 25, 26]
    chosen = run("bearing-selection", SELECTION, radial_load=loads, bore=bores)
    assert chosen.refused.tolist() == [False] * 5 + [True]
    assert chosen.results["designation"].value[:5].tolist() == ["61905", "6005", "6205", "6305", "6305"]
    assert chosen.results["dynamic_rating"].value[:5].tolist() == [7020, 11900, 14800, 23400, 23400]
    assert chosen.results["suitable_count"].value[:5].tolist() == [4, 3, 2, 1, 0]
    assert chosen.checks["speed"].rule == BEARINGS


def test_rows_that_get_a_company_s_bearing_run_apart():
    rules = with_company_rows(BEARINGS, designation="6205")
    with pytest.raises(RowsDiffer) as split:
        run("bearing-selection", SELECTION, rules, radial_load=[600, 1300, 2000])
    first, company, last = split.value.groups
    assert first == last != company
    assert (
        run("bearing-selection", SELECTION, rules, radial_load=[1250, 1300]).checks["speed"].rule == f"acme:{BEARINGS}"
    )


@pytest.mark.parametrize(
    ("amended_class", "working_pressure", "rule"),
    [(4, 3, f"acme:{RATINGS}"), (4, 2, RATINGS), (16, 3, RATINGS), (16, 15, f"acme:{RATINGS}")],
)
def test_the_rating_credits_the_table_of_its_own_class(amended_class, working_pressure, rule):
    rules = with_company_rows(RATINGS, nominal_pressure=amended_class)
    line = LINE | {"working_pressure": working_pressure}
    assert run("valve-pressure-rating", line, rules).checks["rating"].rule == rule
    assert run("valve-pressure-rating", line, rules, temperature=[20, 100]).checks["rating"].rule == rule


def test_rows_whose_classes_stand_in_different_tables_run_apart():
    with pytest.raises(RowsDiffer) as split:
        run("valve-pressure-rating", LINE, with_company_rows(RATINGS, nominal_pressure=4), working_pressure=[1, 3, 9])
    first, company, last = split.value.groups
    assert first == last != company
