"""What the sheet offers a machine, so that it need not change its inputs or reach into the run."""

import ast
from dataclasses import FrozenInstanceError

import numpy as np
import pytest

import mechcheck
from mechcheck.catalogue import answer_of, read_request, run_request
from mechcheck.rulebook import shipped_rules
from mechcheck.sheet import Inputs, InvalidRequest, Num, Rule, Sheet, calculation, group, quantity
from mechcheck.sheet.origins import origin_of, proportion, with_origin
from mechcheck.sheet.records import Run
from mechcheck.sheet.rows import REFUSED, RowsDiffer
from mechcheck.sheet.units import MM, MPA
from tests.support import ROOT, example, refused

KEYS = "practice/parallel-keys"


class Pin(Inputs):
    diameter: Num = quantity(MM, "d", "Diameter", at_most=50)
    allowable_shear: Num = quantity(MPA, "τ", "Admissible shear", Rule(KEYS, "allowable_shear"))


class Hinge(Inputs):
    leaf_diameter: Num = quantity(MM, "D", "Of the leaf")
    far_pin: Pin | None = group(Pin, "Another pin", optional=True)
    steel: Pin = group(Pin, "The pin's steel", defaulted=True, without=("diameter",))


def answer(function, inputs, **options):
    declared = calculation("hinge", "Hinge", source="", example={})(function)
    request = read_request(declared, {"inputs": inputs})
    return answer_of(request, run_request(request, shipped_rules(), **options))


@pytest.fixture
def sheet():
    return Sheet(Run(shipped_rules()))


def test_inputs_are_frozen(sheet):
    pin = sheet.fill(Pin, diameter=5)
    with pytest.raises(FrozenInstanceError):
        pin.diameter = 6
    with pytest.raises(FrozenInstanceError):
        del pin.diameter


@pytest.mark.parametrize("package", ["elements", "assemblies", "machines"])
def test_no_calculation_reaches_into_the_run(package):
    for path in (ROOT / "service" / "mechcheck" / package).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            assert not (isinstance(node, ast.Attribute) and node.attr in ("run", "__dict__", "_checks")), path
            assert not (isinstance(node, ast.Name) and node.id in ("id", "setattr", "exec", "eval")), path


@pytest.mark.parametrize("tracing", [False, True])
def test_a_limit_names_its_origin(tracing):
    def hinge(sheet: Sheet, given: Hinge) -> None:
        limit = given.steel.allowable_shear
        sheet.check("table", 1, MPA, at_most=sheet.let("limit", "τ", limit, MPA))
        sheet.check("proportion", 1, MPA, at_most=proportion(limit, 2))
        sheet.check("method", 1, MPA, at_most=limit * 2)
        sheet.check("request", 1, MM, at_most=given.leaf_diameter)

    checks = answer(hinge, {"leaf_diameter": 9}, tracing=tracing)["checks"]
    assert [check["rule"] for check in checks.values()] == [KEYS, KEYS, "method", "request"]


def test_an_array_keeps_its_origin_only_until_it_is_calculated_with():
    limits = with_origin(np.array([1.0, 2.0]), KEYS)
    assert [origin_of(each) for each in (limits, limits * 1, np.sqrt(limits))] == [KEYS, "method", "method"]


def test_an_assumed_value_is_echoed_as_a_default_and_an_unused_one_is_not():
    def hinge(sheet: Sheet, given: Hinge) -> None:
        sheet.part("far_pin").assume(diameter=given.leaf_diameter / 3)
        sheet.assume(steel=None)
        assert given.far_pin is None

    assert answer(hinge, {"leaf_diameter": 9})["inputs"] == {
        "leaf_diameter": {"value": 9, "unit": "mm"},
        "far_pin.diameter": {"value": 3, "unit": "mm", "default": True},
    }


def test_a_refusal_goes_to_what_is_blamed_and_not_to_a_namesake():
    def hinge(sheet: Sheet, given: Hinge) -> None:
        sheet.blame({"pin.diameter": "leaf_diameter"})
        sheet.part("pin").fill(Pin, given.steel, diameter=given.leaf_diameter)

    def unblamed(sheet: Sheet, given: Hinge) -> None:
        part = sheet.part("pin")
        part.refuse(part.fill(Pin, given.steel, diameter=5).allowable_shear > 0, "allowable_shear", "Too soft.")

    for function, field in ((hinge, "leaf_diameter"), (unblamed, "steel.allowable_shear")):
        with pytest.raises(InvalidRequest) as refusal:
            answer(function, {"leaf_diameter": 60, "far_pin": {"diameter": 1e-3}})
        assert [error.field for error in refusal.value.errors] == [f"inputs.{field}"]


def test_checks_made_apart_stay_out_of_the_verdict(sheet):
    valve = sheet.part("valve").apart()
    valve.check("wall", 9, at_most=8)
    sheet.part("valve_motor").check("power", 1, at_most=2)
    assert (valve.passes(), sheet.passes()) == (False, True)
    assert [name for name, _, fails in valve.failures() if fails] == ["wall"]
    assert list(sheet.run.checks) == ["valve_motor.power"]


def test_a_pass_can_be_withheld_but_not_a_failure(sheet):
    for name, value in (("yoke", 1), ("wheel", 9), ("other_yoke", 1)):
        sheet.check(name, value, at_most=8)
    for name in ("yoke", "wheel"):
        sheet.withhold_pass(name, "the collar")
    assert list(sheet.run.checks) == ["wheel", "other_yoke"]
    assert [caution.subject for caution in sheet.run.cautions] == ["yoke"]


def test_rows_split_only_where_those_that_are_not_refused_disagree():
    sheet, sizes = Sheet(Run(shipped_rules(), on_arrays=True)), np.array([1.0, np.nan, 2, 3])
    sheet.refuse(np.isnan(sizes), "size", "No size.")
    assert sheet.decide(sizes > 0) is True
    with pytest.raises(RowsDiffer) as split:
        sheet.decide(sizes > 1)
    assert split.value.groups.tolist() == [0, REFUSED, 1, 1]


def test_a_calculations_kind_is_what_it_declares():
    def hinge(sheet: Sheet, given: Hinge) -> None: ...

    declared = calculation("hinge", "Hinge", source="", example={}, kind="machine")(hinge)
    assert declared.kind == "machine"


def test_a_named_section_names_its_results_and_is_refused_by_its_index():
    inputs = example("spur-reducer-mended")["inputs"]
    sections = [{"position": 20, "notch": "keyway"}, {"name": "seat", "position": 111, "notch": "spline"}]
    inputs["input_shaft"] |= {"tensile_strength": 900, "sections": sections}
    checks = mechcheck.calculate("spur-reducer", inputs).checks
    assert {"input_shaft.sections.0.fatigue", "input_shaft.sections.seat.fatigue"} <= checks.keys()
    sections[1]["notch"] = "plain"
    assert refused("spur-reducer", inputs) == ["inputs.input_shaft.sections.1.notch"]
