"""Fatigue at the sections of a machine's shaft that the designer describes."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mechcheck.elements.joints.parallel_key import Key
from mechcheck.elements.sections import section_modulus
from mechcheck.elements.shafts.endurance import Endurance, Notch
from mechcheck.elements.shafts.fatigue import FatigueInputs, FatigueService, rate_fatigue
from mechcheck.elements.shafts.layout import both_sides
from mechcheck.elements.shafts.shaft import LoadedShaft
from mechcheck.sheet import Inputs, Num, Sheet, group, list_of, plain, quantity
from mechcheck.sheet.maths import solved
from mechcheck.sheet.units import MM, NM, N


class SectionPlace(Inputs):
    position: Num = quantity(MM, "x", "Position; for a keyway, that of its gear or coupling", at_least=0)


class Section(SectionPlace, Notch):
    pass


class ShaftSections(Endurance):
    sections: Sequence[Section] | None = list_of(
        group(Section, "Sections to check in fatigue"), fewest=0, most=20, optional=True
    )
    fatigue: FatigueService | None = group(FatigueService, "Load cycle and least safeties in fatigue", optional=True)


@dataclass(frozen=True)
class HubSpan:
    """Where a key, a spline or a fit notches the shaft. With no joint the length is 0."""

    position: Num
    length: Num
    key: Key | None


def section_positions(line: ShaftSections) -> dict[str, Num]:
    """Where the shaft needs a station, by the name of the input."""
    return {f"sections.{index}.position": section.position for index, section in enumerate(line.sections or ())}


def rate_sections(sheet: Sheet, line: ShaftSections, shaft: LoadedShaft, hubs: Sequence[HubSpan]) -> None:
    """Each section in its part, `sections.0` on. The shaft must have been cut at `section_positions`."""
    if not line.sections:
        sheet.unused(line, [*Endurance.fields, "fatigue"], "without sections")
        sheet.skip("fatigue", "sections")
        return
    # Kept in the inputs, so that the answer echoes the defaults that were used.
    line.fatigue = sheet.fill(FatigueService, line.fatigue)
    for index, section in enumerate(line.sections):
        part = sheet.part(f"sections.{index}")
        for hub in hubs:
            if abs(section.position - hub.position) < hub.length / 2:
                _match_joint(part, section, hub.key)
        _rate_section(part, line, section, shaft)


def _match_joint(sheet: Sheet, section: Section, key: Key | None) -> None:
    """A section under a hub has the notch of its joint."""
    message = "This section lies under a key, a spline or a fit, so it is not plain."
    sheet.refuse(section.notch == "plain", "notch", message, "conflict")
    if key is not None and section.notch == "keyway":
        too_few = "keyway_count" in section.given and section.keyway_count < key.count
        sheet.refuse(too_few, "keyway_count", "The joint at this section has two keys.", "conflict")
        section.keyway_count = max(section.keyway_count, key.count)


def _rate_section(sheet: Sheet, line: ShaftSections, section: Section, shaft: LoadedShaft) -> None:
    station = shaft.layout.index(section.position)
    moment, torque, pull = (solved("entry", plain(each)[station], each, section.position) for each in shaft.forces)
    moment, torque = sheet.let("bending_moment", "M", moment, NM), sheet.let("torque", "T", torque, NM)
    pull = sheet.let("axial_force", "F", pull, N)
    if moment == 0 and torque == 0:
        sheet.skip("fatigue", "a position where the shaft carries a moment or a torque")
        return
    diameter, bore = _weaker_side(shaft, station)
    inputs = sheet.fill(
        FatigueInputs,
        line,
        line.fatigue,
        section,
        diameter=sheet.let("diameter", "d", diameter, MM),
        bore=sheet.aside("bore", "d_i", bore, MM),
        bending_moment=moment,
        torque=torque,
        axial_force=pull,
        yield_strength=shaft.yield_strength,
    )
    # The steel is read where the shaft is thickest, as for its stress: it is treated before it is turned.
    rate_fatigue(sheet, inputs, plain(shaft.layout.diameters).max())


def _weaker_side(shaft: LoadedShaft, station: int) -> tuple[Num, Num]:
    """Diameter and bore. They differ between the two sides of a shoulder."""
    sides = slice(2 * station, 2 * station + 2)
    diameters, bores = (both_sides(plain(sizes))[sides] for sizes in (shaft.layout.diameters, shaft.layout.bores))
    weaker = np.argmin(section_modulus(plain(diameters), plain(bores)))
    return diameters[weaker], bores[weaker]
