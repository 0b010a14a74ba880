"""A pilger pass along its stroke, and a crank through its turn."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from mechcheck.elements.rolling.pass_inputs import PassInputs
from mechcheck.notes.model import Picture
from mechcheck.notes.pictures.chart import LEFT, RIGHT, Curve, along, close_axis, plot
from mechcheck.notes.pictures.drawing import BLUE, CENTRE_LINE, INK, MUTED, OCHRE, PALE_OCHRE, STEEL, Drawing, Scale
from mechcheck.notes.pictures.part import Part
from mechcheck.sheet import plain
from mechcheck.sheet.series import Series

_PASS_HEIGHT = 130
_MOST_NUMBERED_SECTIONS = 20


class _Tube(NamedTuple):
    """The tube at the groove's entry, at the end of sinking, at each section and at the end of sizing."""

    positions: Series
    diameters: Series
    walls: Series


def groove_and_forces(part: Part) -> Iterator[Picture]:
    """The tube on its mandrel, above plots of the groove's sizes and the roll force."""
    if (mill := part.inputs("pilger-pass")) is None:
        return
    language, say, drawing = part.language, part.language.say, Drawing()
    tube = _tube(part, mill)
    x = along(tube.positions)
    drawing.key(LEFT, [(say("Tube in the groove"), OCHRE, "none"), (say("Mandrel"), MUTED, "none")])
    top = drawing.height + 4
    y = Scale(-tube.diameters.max(), tube.diameters.max(), top + _PASS_HEIGHT, top)
    _draw_pass(drawing, x, y, part, tube)
    _label_pass(drawing, x, y, part, tube)
    drawing.height = top + _PASS_HEIGHT + 4

    sizes = [part.curve(name) for name in ("groove_widths", "groove_diameters", "mandrel_diameters")]
    plot(drawing, x, sizes, language)
    plot(drawing, x, [part.curve("roll_forces")], language)
    close_axis(drawing, x, say("Position along the stroke (mm)"), language)
    yield part.picture(say("Groove and mandrel, with diameters enlarged, and the roll force along the stroke"), drawing)


def _tube(part: Part, mill: PassInputs) -> _Tube:
    sections, diameters, walls = part["section_positions"], part["outer_diameters"], part["walls"]
    return _Tube(
        np.array([0, plain(mill.sinking_length), *sections, sections[-1] + (plain(mill.sizing_length) or 0)]),
        np.array([plain(mill.billet_diameter), part["sunk_diameter"], *diameters, diameters[-1]]),
        np.array([plain(mill.billet_wall), part["sunk_wall"], *walls, walls[-1]]),
    )


def _draw_pass(drawing: Drawing, x: Scale, y: Scale, part: Part, tube: _Tube) -> None:
    mandrel = np.array([part["mandrel_shank_diameter"], part["mandrel_diameters"][-1]])
    ends = x([0, part["section_positions"][-1]])
    drawing.area([*ends, *ends[::-1]], y([*mandrel, *-mandrel[::-1]]), STEEL, MUTED)
    bores = tube.diameters - 2 * tube.walls
    outline = np.array([*tube.diameters, *bores[::-1]])
    for side in (1, -1):
        drawing.area(x([*tube.positions, *tube.positions[::-1]]), y(side * outline), PALE_OCHRE, OCHRE)


def _label_pass(drawing: Drawing, x: Scale, y: Scale, part: Part, tube: _Tube) -> None:
    sections, billet, finished = part["section_positions"], tube.diameters[0], tube.diameters[-1]
    for number, (place, diameter) in enumerate(zip(sections, part["outer_diameters"], strict=True), 1):
        drawing.line((x(place),) * 2, y([diameter, -diameter]), BLUE, 0.5, "2 2")
        if len(sections) <= _MOST_NUMBERED_SECTIONS:
            drawing.text(x(place), y(diameter) - 4, str(number), colour=BLUE)
    drawing.line((LEFT - 6, RIGHT + 6), (y(0),) * 2, INK, 0.6, CENTRE_LINE)
    drawing.text(LEFT - 6, y(billet) + 8, f"Ø {part.language.number(billet, 4)}", "end")
    if tube.positions[-1] > sections[-1]:  # with no sizing length, the last section's number stands here
        drawing.text(RIGHT, y(finished) - 5, f"Ø {part.language.number(finished, 4)}", "end")


def crank_cycle(part: Part) -> Iterator[Picture]:
    """The slider's motion and the crank's torque, against the crank's angle."""
    if part.inputs("slider-crank") is None:
        return
    drawing, x = Drawing(), along([0, 360])
    for name in ("displacements", "velocities", "accelerations", "torques"):
        label, angles, values, _ = part.curve(name)
        # The turn ends where it began.
        plot(drawing, x, [Curve(label, np.append(angles, 360), np.append(values, values[0]))], part.language)
    close_axis(drawing, x, part.language.say("Angle of the crank (°)"), part.language)
    yield part.picture(part.language.say("The slider's motion and the crank's torque through one turn"), drawing)
