"""The spur reducers that are checked and designed: variations of examples/spur-reducer-mended.json."""

import json
import random

from benchmarks.pairs import Json
from mechcheck.sheet.calculation import changed
from tools.commits import ROOT

CALCULATION = "spur-reducer"
POINTS = 10_000
_RESULTS = [
    "rating.pinion_contact_safety",
    "input_shaft.maximum_stress",
    "input_shaft.bearing_a.life",
    "output_shaft.gear_fit.slip_safety",
]
_EXAMPLE = json.loads((ROOT / "examples" / "spur-reducer-mended.json").read_text("utf-8"))["inputs"]
_MODULES = [3.5, 4, 4.5, 5]

_random = random.Random(0)


def reducer() -> Json:
    """The inputs of one call. Some pass and some fail."""
    gears = {
        "normal_module": _random.choice(_MODULES),
        "wheel_teeth": _random.randint(43, 47),
        "face_width": round(_random.uniform(26, 38), 1),
    }
    shaft = {"gear_position": round(_random.uniform(106, 115), 1)}
    return changed(_EXAMPLE, {"power": round(_random.uniform(4, 8.5), 2), "gears": gears, "input_shaft": shaft})


def grid() -> Json:
    """A sweep of `POINTS` points over the same range: the load, the gears' sizes and the pinion's place."""
    vary = {
        "power": {"from": round(_random.uniform(4, 4.5), 2), "to": 8.5, "count": 10},
        "gears.normal_module": _MODULES,
        "gears.wheel_teeth": {"from": 43, "to": 47, "count": 5},
        "gears.face_width": {"from": 26, "to": 38, "count": 5},
        "input_shaft.gear_position": {"from": 106, "to": 115, "count": 10},
    }
    return {"inputs": _EXAMPLE, "vary": vary, "results": _RESULTS}


def duty() -> Json:
    """A reducer to design, of about 7 kW."""
    power = round(_random.uniform(6.5, 7.5), 2)
    return {"duty": {"power": power, "input_speed": 1500, "ratio": 3, "life": 20000, "application_factor": 1.5}}
