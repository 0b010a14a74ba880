"""Where things stand along a shaft, and its section between them.

On arrays, the rows of one run have their supports, loads and shoulders in the same order, wherever each stands.
"""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from mechcheck.elements.shafts.inputs import Segment, ShaftInputs
from mechcheck.elements.shafts.supports import Supports
from mechcheck.sheet import Num, Sheet, plain
from mechcheck.sheet.series import Series, as_number

_DECIMALS = 9  # lengths of 0.1 and 0.2 must end where a load at 0.3 stands


@dataclass(frozen=True)
class Layout:
    """The stations, and the section of each interval between two. Without geometry there are no sections."""

    stations: Series
    station_of: dict[str, int]  # by the name of the input that gives the position
    supports: list[int]
    loads: list[int]
    diameters: Series | None = None
    bores: Series | None = None


def both_sides(by_interval: Series) -> Series:
    """Two entries a station: just left of it, then just right. An end station has its one interval twice."""
    counts = [2] * len(by_interval)
    counts[0] += 1
    counts[-1] += 1
    return by_interval.repeat(counts, axis=0)


def lay_out_shaft(sheet: Sheet, shaft: ShaftInputs, supports: Supports, cuts: Mapping[str, Num]) -> Layout:
    """Check the geometry, and cut the shaft at every support, load, coupling and shoulder.

    `cuts` are more stations, each under the name of the input that asks for it.
    """
    loads = {f"loads.{index}.position": load.position for index, load in enumerate(shaft.loads)}
    coupling = {} if shaft.coupling_position is None else {"coupling_position": shaft.coupling_position}
    named = {**cuts, **supports.positions, **coupling, **loads}
    shoulders = [] if shaft.segments is None else [0.0, *_ends(sheet, shaft, shaft.segments)]
    marks = sheet.series([*named.values(), *shoulders]).round(_DECIMALS)
    if shoulders:
        _require_on_shaft(sheet, list(named), marks)

    ranks = _ranks(sheet, marks)
    stations = marks[[ranks.index(station) for station in range(max(ranks) + 1)]]
    station_of = dict(zip(named, ranks, strict=False))
    places = ([station_of[name] for name in supports.positions], [station_of[name] for name in loads])
    if shaft.segments is None:
        return Layout(stations, station_of, *places, *_plain_sections(sheet, shaft, len(stations) - 1))
    ends = ranks[len(named) + 1 :]
    segments = [shaft.segments[bisect_left(ends, station)] for station in range(1, len(stations))]
    diameters, bores = (
        sheet.series([each.diameter for each in segments]),
        sheet.series([each.bore for each in segments]),
    )
    return Layout(stations, station_of, *places, diameters, bores)


def _ranks(sheet: Sheet, marks: Series) -> list[int]:
    """The station of each mark. Marks at one position share a station."""
    marks_before: list[int] = sheet.shared((marks[:, None] > marks).sum(axis=1)).tolist()
    return list(map(sorted(set(marks_before)).index, marks_before))


def _ends(sheet: Sheet, shaft: ShaftInputs, segments: Sequence[Segment]) -> list[Any]:
    """Where each segment ends."""
    for name in ("diameter", "bore", "bore_ratio"):
        sheet.refuse(name in shaft.given, name, "Each segment has its own diameter and bore.", "conflict")
    ends: list[Any] = []
    for index, segment in enumerate(segments):
        sheet.refuse(segment.bore >= segment.diameter, f"segments.{index}.bore", "Must be less than the diameter.")
        ends.append(plain(segment.length) + (ends[-1] if ends else 0))
    return ends


def _require_on_shaft(sheet: Sheet, names: list[str], marks: Series) -> None:
    end, message = as_number(marks[-1]), "Lies off the shaft, whose segments run from 0 to {end} mm."
    for name, mark in zip(names, map(as_number, marks), strict=False):
        sheet.refuse((mark < 0) | (mark > end), name, message, end=end)


def _plain_sections(sheet: Sheet, shaft: ShaftInputs, count: int) -> tuple[Series | None, Series | None]:
    if shaft.diameter is None:
        sheet.refuse("bore" in shaft.given, "bore", "Give a diameter with it, or give bore_ratio.", "conflict")
        return None, None
    sheet.unused(shaft, ["bore_ratio"], "with a diameter")
    sheet.refuse(shaft.bore >= shaft.diameter, "bore", "Must be less than the diameter.")
    return sheet.series([shaft.diameter] * count), sheet.series([shaft.bore] * count)
