"""A stepped shaft on several supports, against beam elements: another method than the product's."""

import math
import random

import numpy as np
import pytest
import scipy.linalg

import mechcheck
from tests.support import DEPTH, refused, values, warning_codes

MODULUS, DENSITY, CELL = 210_000, 7850e-12, 10
THREE = {
    "supports": [{"position": 0}, {"position": 400}, {"position": 800}],
    "diameter": 40,
    "allowable_stress": 200,
    "loads": [{"position": 200, "force_y": -4000, "force_x": 900}],
}


def random_shaft(rng):
    segments = [{"length": CELL * rng.randint(8, 25), "diameter": rng.uniform(30, 60)} for _ in range(4)]
    places = range(0, sum(each["length"] for each in segments) + 1, 4 * CELL)
    supports = [
        {"position": x, "offset_y": rng.uniform(-0.05, 0.05), "stiffness": rng.choice([None, rng.uniform(1e4, 1e6)])}
        for x in sorted(rng.sample(places, rng.randint(2, 5)))
    ]
    loads = [
        {"position": rng.choice(places), "offset_y": rng.uniform(0, 90), "mass": rng.uniform(0, 20)}
        | {"force_x": rng.uniform(-900, 900), "force_y": rng.uniform(-5000, 5000)}
        for _ in range(3)
    ]
    return {"segments": segments, "supports": supports, "loads": loads, "allowable_stress": 200}


def by_beam_elements(shaft):
    """Reactions, deflections and slopes in the plane xy, and the first critical speed, from cubic elements."""
    diameters = [each["diameter"] for each in shaft["segments"] for _ in range(each["length"] // CELL)]
    size, h = 2 * len(diameters) + 2, CELL
    bending = np.array([[12, 6 * h, -12, 6 * h], [6 * h, 4 * h * h, -6 * h, 2 * h * h]])
    bending = np.vstack([bending, -bending[0], [6 * h, 2 * h * h, -6 * h, 4 * h * h]]) / h**3
    stiffness, masses, forces = np.zeros((size, size)), np.zeros(size), np.zeros(size)
    for cell, diameter in enumerate(diameters):
        stiffness[2 * cell : 2 * cell + 4, 2 * cell : 2 * cell + 4] += MODULUS * math.pi * diameter**4 / 64 * bending
        masses[[2 * cell, 2 * cell + 2]] += DENSITY * math.pi * diameter**2 / 4 * h / 2
    for load in shaft["loads"]:
        at = 2 * load["position"] // CELL
        forces[at] += load["force_y"]
        forces[at + 1] -= load["offset_y"] * load["force_x"]
        masses[at] += load["mass"] / 1000

    held = [2 * each["position"] // CELL for each in shaft["supports"]]
    mounted, pushed, shape, free = stiffness.copy(), forces.copy(), np.zeros(size), list(range(size))
    for at, support in zip(held, shaft["supports"], strict=True):
        if support["stiffness"] is None:
            shape[at] = support["offset_y"]
            free.remove(at)
        else:
            mounted[at, at] += support["stiffness"]
            pushed[at] += support["stiffness"] * support["offset_y"]
    inner = mounted[np.ix_(free, free)]
    shape[free] = np.linalg.solve(inner, (pushed - mounted @ shape)[free])
    slowest = scipy.linalg.eigvalsh(np.diag(masses[free]), inner)[-1]
    reactions = (stiffness @ shape - forces)[held]
    return reactions, abs(shape[held]), np.degrees(abs(shape[np.add(held, 1)])), 30 / math.pi / math.sqrt(slowest)


@pytest.mark.parametrize("seed", range(12 * DEPTH))
def test_reactions_deflections_and_whirl_agree_with_beam_elements(seed):
    shaft = random_shaft(random.Random(seed))
    reactions, deflections, slopes, critical_speed = by_beam_elements(shaft)
    got = values("shaft", shaft)
    assert got["reactions_y"] == pytest.approx(reactions, rel=1e-5, abs=1e-2)
    assert got["support_deflections"] == pytest.approx(deflections, rel=1e-5, abs=1e-8)
    assert got["support_slopes"] == pytest.approx(slopes, rel=1e-5, abs=1e-8)
    assert got["critical_speed"] == pytest.approx(critical_speed, rel=5e-3)  # the masses are lumped at other nodes


def test_the_locating_support_takes_the_thrust():
    supports = [{"position": 0}, {"position": 400, "locating": True}, {"position": 800}]
    assert values("shaft", THREE)["axial_force_diagram"] == [0, 900, 900, 0, 0, 0, 0, 0]
    assert values("shaft", THREE | {"supports": supports})["axial_force_diagram"] == [0, 0, 0, -900, -900, 0, 0, 0]


def test_a_support_takes_the_users_name():
    supports = [{"position": 0}, {"position": 400, "name": "middle"}, {"position": 800}]
    assert values("shaft", THREE | {"supports": supports})["supports.middle.radial_load"] == pytest.approx(
        4000 * 22 / 32
    )


def test_only_three_rigid_supports_warn_of_misalignment():
    supports = [{"position": 0}, {"position": 400, "stiffness": 5000}, {"position": 800}]
    assert "misalignment" in warning_codes(mechcheck.calculate("shaft", THREE))
    assert "misalignment" not in warning_codes(mechcheck.calculate("shaft", THREE | {"supports": supports}))


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"support_a": 0}, "supports"),
        ({"locating_support": "a"}, "supports"),
        ({"supports": None}, "support_a"),
        ({"supports": [{"position": 0}]}, "supports"),
        ({"supports": [{"position": 0}, {"position": 0}]}, "supports"),
        ({"supports": [{"position": 0}, {"position": 0.001}, {"position": 800}]}, "supports"),
        ({"supports": [{"position": x, "locating": True} for x in (0, 800)]}, "supports"),
        ({"supports": [{"position": x, "name": "end"} for x in (0, 800)]}, "supports.1.name"),
        ({"supports": [{"position": 0, "name": "a.b"}, {"position": 800}]}, "supports.0.name"),
        ({"diameter": None, "segments": [{"length": 700, "diameter": 40}]}, "supports.2.position"),
    ],
)
def test_bad_supports_are_refused(change, field):
    assert refused("shaft", THREE | change) == [f"inputs.{field}"]
