"""Fatigue at the sections of a shaft assembly. The first is rated in the part `sections.0`, unless it has a name."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from mechcheck.assemblies.shaft.inputs import Section
from mechcheck.assemblies.shaft.joints import gear_joint_length, hub_length
from mechcheck.assemblies.shaft.parts import Shaft
from mechcheck.elements.joints.parallel_key import Key
from mechcheck.elements.sections import section_modulus
from mechcheck.elements.shafts.endurance import Endurance
from mechcheck.elements.shafts.fatigue import FatigueInputs, FatigueService, rate_fatigue
from mechcheck.elements.shafts.layout import Layout, both_sides
from mechcheck.elements.shafts.shaft import LoadedShaft
from mechcheck.messages import phrase
from mechcheck.sheet import Num, Sheet, plain
from mechcheck.sheet.inputs import values_of, with_values
from mechcheck.sheet.maths import peak, solved
from mechcheck.sheet.series import entry
from mechcheck.sheet.units import MM, NM, N


class Notches(NamedTuple):
    """The sections as they are rated, and the service that they share."""

    sections: Sequence[Section]
    service: FatigueService


def section_positions(shaft: Shaft) -> dict[str, Num]:
    """Where the shaft needs a station, by the name of the input."""
    return {f"sections.{index}.position": section.position for index, section in enumerate(shaft.sections)}


def find_notches(sheet: Sheet, shaft: Shaft) -> Notches | None:
    """The described sections, each with as many keyways as the joint above it has keys."""
    if not shaft.sections:
        sheet.unused(shaft.steel, Endurance.fields, "without sections")
        if shaft.fatigue is not None:
            sheet.warn(
                True, "unused_input", "{name} is not used {reason}.", name="fatigue", reason=phrase("without sections")
            )
        sheet.skip("fatigue", "sections")
        return None
    service = sheet.fill(FatigueService, shaft.fatigue)
    sheet.part("fatigue").assume(**values_of(service))
    joints = [(gear.position, gear_joint_length(gear), gear.joint.key) for gear in shaft.gears]
    joints += [(hub.position, hub_length(hub), hub.key) for hub in shaft.hubs]
    sections = []
    for part, section in sheet.entries("sections", shaft.sections):
        for position, length, key in joints:
            if sheet.decide(abs(section.position - position) < length / 2):
                section = _under_joint(part, section, key)
        sections.append(section)
    return Notches(sections, service)


def rate_notches(sheet: Sheet, shaft: Shaft, notches: Notches, loaded: LoadedShaft) -> None:
    """In one load case. The shaft must have been cut at `section_positions`."""
    for (part, section), name in zip(
        sheet.entries("sections", notches.sections), section_positions(shaft), strict=True
    ):
        _rate_section(part, shaft, notches.service, section, loaded, loaded.layout.station_of[name])


def _under_joint(sheet: Sheet, section: Section, key: Key | None) -> Section:
    message = "This section lies under a key, a spline or a fit, so it is not plain."
    sheet.refuse(section.notch == "plain", "notch", message, "conflict")
    if key is None or section.notch != "keyway" or section.keyway_count >= key.count:
        return section
    sheet.refuse("keyway_count" in section.given, "keyway_count", "The joint at this section has two keys.", "conflict")
    sheet.assume(keyway_count=key.count)
    return with_values(section, keyway_count=key.count)


def _rate_section(
    sheet: Sheet, shaft: Shaft, service: FatigueService, section: Section, loaded: LoadedShaft, station: int
) -> None:
    moment, torque, pull = (solved("entry", entry(each, station), each, section.position) for each in loaded.forces)
    moment, torque = sheet.let("bending_moment", "M", moment, NM), sheet.let("torque", "T", torque, NM)
    pull = sheet.let("axial_force", "F", pull, N)
    if sheet.decide((moment == 0) & (torque == 0)):
        sheet.skip("fatigue", "a position where the shaft carries a moment or a torque")
        return
    diameter, bore = _weaker_side(loaded.layout, station)
    inputs = sheet.fill(
        FatigueInputs,
        shaft.steel,
        service,
        section,
        diameter=sheet.let("diameter", "d", diameter, MM),
        bore=sheet.aside("bore", "d_i", bore, MM),
        bending_moment=moment,
        torque=torque,
        axial_force=pull,
        yield_strength=loaded.yield_strength,
    )
    # The steel is read where the shaft is thickest, as for its stress: it is treated before it is turned.
    rate_fatigue(sheet, inputs, peak(loaded.layout.diameters))


def _weaker_side(layout: Layout, station: int) -> tuple[Num, Num]:
    """Diameter and bore. They differ between the two sides of a shoulder."""
    sides = slice(2 * station, 2 * station + 2)
    diameters, bores = (both_sides(plain(sizes))[sides] for sizes in (layout.diameters, layout.bores))
    weaker = np.argmin(plain(section_modulus(plain(diameters), plain(bores))), axis=0)
    return entry(diameters, weaker), entry(bores, weaker)
