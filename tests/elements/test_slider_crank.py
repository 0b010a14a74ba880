"""The slider-crank, against geometry, numerical derivatives and the balance of energy."""

import math
import random
from dataclasses import replace

import numpy as np
import pytest

import mechcheck
from mechcheck.catalogue import answer_of, find, read_request, run_request
from mechcheck.rulebook import shipped_rules
from mechcheck.studies.input_paths import with_input
from tests.support import DEPTH, refused, values, warning_codes

STEPS = 720
PLAIN = {"crank_radius": 100, "rod_length": 400, "speed": 60}


def random_crank(seed):
    rng = random.Random(seed)
    radius = rng.uniform(20, 300)
    return {
        "crank_radius": radius,
        "rod_length": radius * rng.uniform(2.5, 8),
        "offset": radius * rng.uniform(-0.9, 0.9),
        "direction": ("clockwise", "counterclockwise")[seed % 2],
        "speed": rng.uniform(20, 300),
        "positions": STEPS,
        "slider_mass": rng.uniform(5, 1000),
        "rod_mass": rng.uniform(1, 200),
        "rod_centre": rng.random(),
        "rod_inertia": rng.uniform(0, 20),
        "friction_force": rng.uniform(0, 500),
        "load_positions": [radius * share for share in (0.2, 0.7, 1.5, 2.6)],
        "forward_loads": [0, *(rng.uniform(0, 9000) for _ in range(3))],
        "return_loads": [0, *(rng.uniform(0, 9000) for _ in range(3))],
    }


every_crank = pytest.mark.parametrize("crank", [random_crank(seed) for seed in range(6 * DEPTH)], ids=lambda _: "")


def solve(crank):
    return {name: np.array(value) for name, value in values("slider-crank", crank).items()}


def rate(series, crank):
    """The derivative in time, by central differences of the fourth order round the cycle."""
    near, far = (np.roll(series, -shift) - np.roll(series, shift) for shift in (1, 2))
    return (8 * near - far) / 12 / (60 / crank["speed"] / STEPS)


def pins(crank):
    """Both pins as complex numbers in metres, from the triangle alone."""
    radius, length, offset = (crank[name] / 1000 for name in ("crank_radius", "rod_length", "offset"))
    folded = complex(math.sqrt((length - radius) ** 2 - offset**2), offset)
    sense = 1 if crank["direction"] == "counterclockwise" else -1
    crank_pin = -radius * folded / abs(folded) * np.exp(2j * sense * np.pi * np.arange(STEPS) / STEPS)
    return crank_pin, crank_pin.real + np.sqrt(length**2 - (offset - crank_pin.imag) ** 2) + 1j * offset


def assert_close(got, expected, share=1e-6):
    assert got == pytest.approx(expected, abs=share * np.abs(expected).max())


@every_crank
def test_motion_is_the_derivative_of_position(crank):
    got, (crank_pin, slider) = solve(crank), pins(crank)
    rod_angle = np.angle(slider - crank_pin)
    centre = crank_pin + crank["rod_centre"] * (slider - crank_pin)
    assert_close(got["displacements"], 1000 * (slider - slider[0]).real)
    assert_close(got["velocities"], rate(slider.real, crank))
    assert_close(got["accelerations"], rate(rate(slider.real, crank), crank))
    assert_close(got["rod_angular_velocities"], rate(rod_angle, crank))
    assert_close(got["rod_angular_accelerations"], rate(rate(rod_angle, crank), crank))
    assert_close(got["rod_centre_accelerations"], abs(rate(rate(centre, crank), crank)))


@every_crank
def test_the_torque_feeds_the_load_and_the_stored_energy(crank):
    got, (crank_pin, slider) = solve(crank), pins(crank)
    centre = crank_pin + crank["rod_centre"] * (slider - crank_pin)
    velocity, swing = rate(slider.real, crank), rate(np.angle(slider - crank_pin), crank)
    kinetic = crank["slider_mass"] * velocity**2 + crank["rod_inertia"] * swing**2
    kinetic = (kinetic + crank["rod_mass"] * abs(rate(centre, crank)) ** 2) / 2
    travelled = 1000 * (slider - slider[0]).real
    forward, back = (
        np.interp(travelled, crank["load_positions"], crank[f"{way}_loads"]) for way in ("forward", "return")
    )
    load = np.where(velocity > 0, forward, back) + crank["friction_force"]
    power = load * abs(velocity) + rate(kinetic + 9.81 * crank["rod_mass"] * centre.imag, crank)
    assert_close(got["torques"] * crank["speed"] * math.pi / 30, power, 1e-5)


@every_crank
def test_the_integral_of_torque_is_the_work_of_a_cycle(crank):
    got = solve(crank)
    assert 2 * math.pi * got["torques"].mean() == pytest.approx(got["cycle_work"], rel=2e-4)


@pytest.mark.parametrize("positions", [4, 7, 719])
def test_the_whole_cycle_does_not_depend_on_the_positions_listed(positions):
    many, few = solve(random_crank(0)), solve(random_crank(0) | {"positions": positions})
    assert len(few["torques"]) == positions
    assert {name: value for name, value in few.items() if not value.ndim} == {
        name: value for name, value in many.items() if not value.ndim
    }


def test_a_load_acts_at_both_dead_centres():
    diagram = {"load_positions": [0, 200], "forward_loads": [700, 700], "return_loads": [300, 300], "positions": 4}
    assert values("slider-crank", PLAIN | diagram)["loads"] == [700, 700, -300, -300]


def test_loads_beyond_the_stroke_do_no_work_and_are_warned_of():
    answer = mechcheck.calculate("slider-crank", PLAIN | {"load_positions": [100, 300], "forward_loads": [0, 2000]})
    assert answer.results["cycle_work"].value == pytest.approx(0.1 * 1000 / 2)
    assert "loads_beyond_stroke" in warning_codes(answer)


@pytest.mark.parametrize(
    ("diagram", "field"),
    [
        ({"forward_loads": [1, 2]}, "load_positions"),
        ({"load_positions": [50, 50], "forward_loads": [1, 2]}, "load_positions"),
        ({"load_positions": [0, 50], "return_loads": [1, 2, 3]}, "return_loads"),
    ],
)
def test_a_bad_diagram_is_refused(diagram, field):
    assert refused("slider-crank", PLAIN | diagram) == [f"inputs.{field}"]


@pytest.mark.parametrize("path", ["crank_radius", "speed", "slider_mass", "load_positions.1", "return_loads.2"])
def test_the_peaks_of_more_rows_than_are_turned_at_once_are_those_of_single_runs(path):
    request = read_request(find("slider-crank"), {"inputs": find("slider-crank").example})
    column = np.linspace(100, 120, 257)

    def results(value, *row):
        varied = replace(request, inputs=with_input(request.inputs, path, value))
        answer = answer_of(varied, run_request(varied, shipped_rules(), on_arrays=bool(row)), *row)
        return np.hstack([result["value"] for result in answer["results"].values()])

    for row in (255, 256):
        assert results(column, row) == pytest.approx(results(column[row]), rel=1e-9, abs=1e-9)
