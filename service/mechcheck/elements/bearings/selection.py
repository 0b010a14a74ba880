"""bearing-selection"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from mechcheck.elements.bearings.bearing import CATALOGUE, DEEP_GROOVE, TAPERED, Bearing, SizedBearing, identify
from mechcheck.elements.bearings.life import BearingService, LoadStep, rate_bearing
from mechcheck.elements.bearings.rolling_bearing import BearingLoads, load_steps
from mechcheck.rulebook.table import Cells
from mechcheck.sheet import Inputs, Num, Sheet, calculation, choice, list_of, plain, quantity, text
from mechcheck.sheet.units import COUNT, HOUR, MM

_RATINGS = {
    DEEP_GROOVE: ("dynamic_rating", "static_rating", "limiting_speed", "geometry_factor"),
    TAPERED: (
        "dynamic_rating",
        "static_rating",
        "limiting_speed",
        "thrust_factor",
        "limit_ratio",
        "static_thrust_factor",
    ),
}


class Search(Inputs):
    series: Sequence[str] | None = list_of(
        text("Series to choose from, such as 62; by default all"), most=20, optional=True
    )
    allowable_outside_diameter: Num | None = quantity(MM, "D_max", "Greatest outside diameter", optional=True)


class SelectionInputs(Search, BearingLoads, BearingService):
    bore: Num | None = quantity(MM, "d", "The bore; or give minimum_bore", optional=True)
    minimum_bore: Num | None = quantity(MM, "d_min", "Least bore", optional=True)
    type: str = choice(tuple(_RATINGS), "Type; the axial load of a tapered one must hold its induced load", DEEP_GROOVE)
    required_life: Num = quantity(HOUR, "L_req", "Required life")


@calculation(
    "bearing-selection",
    "Choice of a rolling bearing from the catalogue",
    source="ISO 281, ISO 76",
    example={"bore": 25, "radial_load": 790, "speed": 1500, "required_life": 20000},
    variants=[{"bore": None, "minimum_bore": 32, "type": TAPERED, "series": ["302", "303"], "axial_load": 600}],
    on_arrays=False,
)
def select_bearing(sheet: Sheet, wanted: SelectionInputs) -> SizedBearing:
    """The smallest bearing of the catalogue that passes every check of rolling-bearing.

    Candidates are tried by bore, then outside diameter, then width. If none passes, the one with the longest life
    is shown, with its failing checks.
    """
    steps = load_steps(sheet, wanted)
    rows = _candidates(sheet, wanted)
    passes, lives = _try_all(sheet, wanted, steps, rows)
    chosen = rows[int(np.argmax(passes if passes.any() else lives))]
    bearing = identify(
        sheet, sheet.fill(Bearing, designation=sheet.let("designation", "bearing", chosen["designation"]))
    )
    sheet.let("bore", "d", bearing.bore, MM)
    sheet.let("outside_diameter", "D", bearing.outside_diameter, MM)
    sheet.let("width", "B", bearing.width, MM)
    sheet.let("suitable_count", "n_ok", int(passes.sum()), COUNT)
    rate_bearing(sheet, bearing, wanted, steps, wanted.clearance)
    return bearing


def _candidates(sheet: Sheet, wanted: SelectionInputs) -> list[Cells]:
    if (wanted.bore is None) == (wanted.minimum_bore is None):
        sheet.reject("bore", "Give one of bore and minimum_bore.", "required")
    rows = [row for row in sheet.table(CATALOGUE).rows if row["type"] == wanted.type]
    if wanted.series is not None:
        known = dict.fromkeys(row["series"] for row in rows)
        unknown = not known.keys() >= set(wanted.series)
        sheet.refuse(
            unknown, "series", "The series of this type are {known}.", "unknown_choice", known=", ".join(known)
        )
        rows = [row for row in rows if row["series"] in wanted.series]
    bore, least, widest = plain(wanted.bore), plain(wanted.minimum_bore), plain(wanted.allowable_outside_diameter)
    rows = [
        row
        for row in rows
        if (row["bore"] >= least if bore is None else row["bore"] == bore)
        and (widest is None or row["outside_diameter"] <= widest)
    ]
    if not rows:
        message = "No bearing of this type, series and size is in {table}."
        sheet.reject("minimum_bore" if bore is None else "bore", message, "outside_table", table=CATALOGUE)
    return sorted(rows, key=lambda row: (row["bore"], row["outside_diameter"], row["width"]))


def _try_all(sheet: Sheet, wanted: SelectionInputs, steps: list[LoadStep], rows: list[Cells]) -> tuple[Any, Any]:
    """Whether each candidate passes, and its life: all of them in one run on arrays."""
    trial = sheet.scratch()
    columns = {name: np.array([row[name] for row in rows]) for name in _RATINGS[wanted.type]}
    candidates = trial.fill(Bearing, type=wanted.type, **columns)
    service = trial.fill(BearingService, **{name: plain(getattr(wanted, name)) for name in BearingService.fields})
    rated = rate_bearing(trial, candidates, service, [LoadStep(*map(plain, step)) for step in steps], wanted.clearance)
    usable = np.full(len(rows), True) & np.logical_not(trial.is_refused())
    passes = usable & trial.passes()
    return passes, np.where(usable, rated.life, 0)
