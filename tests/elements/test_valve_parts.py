"""The branches of the valves' elements that the reference cases do not reach."""

import math

import pytest
from scipy import special

import mechcheck
from tests.support import failing, not_checked, refused, values, warning_codes


@pytest.mark.parametrize(
    ("pressure", "temperature", "ends"),
    [(12, 100, "butt-welded"), (12, 70, "socket-welded"), (3, 20, "threaded"), (4, 20, "flanged"), (3, 50, "flanged")],
)
def test_the_ends_follow_the_service(pressure, temperature, ends):
    line = {"working_pressure": pressure, "temperature": temperature}
    assert values("valve-pressure-rating", line)["end_connection"] == ends


@pytest.mark.parametrize(
    ("pressure", "diameter", "ends"),
    [(3, 65, "threaded"), (3, 80, "flanged"), (12, 65, "socket-welded"), (12, 80, "butt-welded")],
)
def test_only_a_small_valve_has_threads_or_sockets(pressure, diameter, ends):
    line = {"working_pressure": pressure, "temperature": 40, "nominal_diameter": diameter}
    assert values("valve-pressure-rating", line)["end_connection"] == ends


@pytest.mark.parametrize(
    ("rated", "length", "flange"),
    [("16 bar", 400, 340), ("25 bar", 400, 360), ("40 bar", 550, 375), ("63 bar", 550, 415)],
)
def test_the_length_and_the_flange_follow_the_class(rated, length, flange):
    line = {"working_pressure": 1, "temperature": 20, "valve_type": "gate", "nominal_diameter": 200}
    results = values("valve-pressure-rating", line | {"nominal_pressure": rated})
    assert (results["face_to_face"], results["flange_diameter"]) == (length, flange)


def test_a_pressure_beyond_every_class_fails_with_no_sizes():
    line = {"working_pressure": 20, "temperature": 20, "valve_type": "globe", "nominal_diameter": 80}
    answer = mechcheck.calculate("valve-pressure-rating", line)
    assert (answer.verdict, answer.results["corrected_pressure"].value) == ("fail", 16)
    assert not {"face_to_face", "flange_diameter"} & answer.results.keys()
    assert "unlisted_size" in warning_codes(answer)


@pytest.mark.parametrize(("pressure", "decay"), [(2.5, 0.14), (4, 0.1), (6.4, 0.0715), (16, 0.043), (35, 0.026)])
def test_the_packing_s_decay_on_the_edges_of_its_bands(pressure, decay):
    gland = {"pressure": pressure, "stem_diameter": 32, "packing_width": 6, "packing_height": 30}
    assert values("gland-packing", gland)["compression_factor"] == pytest.approx(1.4 * math.exp(5 * decay))


@pytest.mark.parametrize(("minor_axis", "factor"), [(100, 0), (70, 0.283), (50, 0.870), (40, 1.575)])
def test_the_oval_factor_is_that_of_an_elliptical_ring(minor_axis, factor):
    body = {"pressure": 1, "bore": 100, "bore_minor_axis": minor_axis, "straight_height": 100}
    assert values("valve-body", body)["oval_factor"] == pytest.approx(factor, abs=1e-3)


@pytest.mark.parametrize("minor_axis", [99, 50, 10, 5])
def test_the_oval_factor_agrees_with_the_elliptic_integrals(minor_axis):
    # The mean of sin² along the arc is ((1 + m) E - (1 - m) K) / (3 m E), where m is the eccentricity squared.
    m = 1 - (minor_axis / 100) ** 2
    mean = ((1 + m) * special.ellipe(m) - (1 - m) * special.ellipk(m)) / (3 * m * special.ellipe(m))
    body = {"pressure": 1, "bore": 100, "bore_minor_axis": minor_axis, "straight_height": 100}
    assert values("valve-body", body)["oval_factor"] == pytest.approx(m / (1 - m) / 2 * mean, rel=1e-12)


@pytest.mark.parametrize(
    ("length", "regime", "stress"),
    [(100, "yasinsky", 500), (250, "yasinsky", 589 - 3.82 * 50), (500, "euler", math.pi**2 * 175000 / 100**2)],
)
def test_yasinsky_s_line_runs_from_the_yield_to_euler(length, regime, stress):
    stem = {"axial_load": 1000, "torque": 0, "core_diameter": 20, "length": length, "yield_strength": 500}
    results = values("valve-stem", stem | {"yasinsky_intercept": 589, "yasinsky_slope": 3.82})
    assert (results["buckling_regime"], results["critical_stress"]) == (regime, pytest.approx(stress))


MILD_STEM = {"axial_load": 80000, "torque": 0, "core_diameter": 25, "length": 410, "yield_strength": 280}
MILD_STEM |= {"yasinsky_intercept": 464, "yasinsky_slope": 3.62, "proportional_limit": 250}


def test_a_longer_stem_is_never_the_stronger():
    stresses = [values("valve-stem", MILD_STEM | {"length": at})["critical_stress"] for at in range(110, 900, 50)]
    assert stresses == sorted(stresses, reverse=True)
    assert [stresses[0], stresses[6], stresses[-1]] == pytest.approx(
        [280, 464 - 3.62 * 4 * 410 / 25, math.pi**2 * 175000 / (4 * 860 / 25) ** 2]
    )


@pytest.mark.parametrize("changes", [{"proportional_limit": None}, {"yasinsky_slope": 6}])
def test_constants_that_cannot_be_of_one_steel_are_refused(changes):
    assert refused("valve-stem", MILD_STEM | changes) == [f"inputs.{name}" for name in changes]


@pytest.mark.parametrize(
    ("changes", "stress"),
    [
        ({"torque": 330}, math.hypot(30000 / (math.pi * 12.5**2), 2 * 330e3 / (math.pi * 12.5**3 / 2))),
        ({"drive_torque": 400}, 2 * 400e3 / (math.pi * 12.5**3 / 2)),
        ({"square_side": 16}, 2 * 100e3 / (0.208 * 16**3)),
    ],
)
def test_a_stem_that_yields_fails_whatever_the_default_steel_admits(changes, stress):
    stem = {"axial_load": 30000, "torque": 100, "core_diameter": 25, "yield_strength": 205}
    answer = mechcheck.calculate("valve-stem", stem | changes)
    assert failing(answer) == {"yielding"}
    assert answer.checks["yielding"].value == pytest.approx(stress)
    assert "weaker_steel" in warning_codes(answer)


def test_a_neck_that_holds_only_while_new_is_warned_of():
    body = {"pressure": 6.4, "bore": 109, "stem_load": 160000, "wall_thickness": 11}
    answer = mechcheck.calculate("valve-body", body)
    stress = (6.4 * math.pi * 57.5**2 + 160000) / (math.pi * (65.5**2 - 57.5**2))
    assert answer.results["corroded_neck_stress"].value == pytest.approx(stress)
    assert (answer.verdict, "corroded_wall" in warning_codes(answer)) == ("pass", True)
    assert "corroded_wall" not in warning_codes(mechcheck.calculate("valve-body", body | {"corrosion_allowance": 0}))


def test_a_handwheel_that_may_be_of_any_size_proves_nothing():
    wheel = {"torque": 10000, "allowable_hand_force": 180}
    answer = mechcheck.calculate("handwheel", wheel)
    assert (answer.verdict, not_checked(answer)) == ("unchecked", {"hand_force", "size"})
    assert failing(mechcheck.calculate("handwheel", wheel, overrides={"diameter": 800})) == {"hand_force"}


def test_stacked_layers_of_one_width_are_one_rectangle():
    disc = {"valve_type": "globe", "sealing_force": 5000, "pressure_force": 3000, "seat_mean_diameter": 50}
    results = values("valve-disc", disc | {"layer_widths": [60] * 3, "layer_heights": [2, 7, 3]})
    assert (results["section_inertia"], results["extreme_fibre"]) == pytest.approx((60 * 12**3 / 12, 6))


def test_a_steep_thread_runs_back():
    screw = {"axial_load": 1000, "thread_diameter": 20, "starts": 4}
    answer = mechcheck.calculate("power-screw", screw)
    assert answer.checks["self_locking"].status == "fail"
    assert answer.results["release_torque"].value < 0


def test_half_a_collar_is_refused():
    screw = {"axial_load": 1000, "thread_diameter": 20, "collar_friction": 0.1}
    assert refused("power-screw", screw) == ["inputs.collar_outer_diameter"]
