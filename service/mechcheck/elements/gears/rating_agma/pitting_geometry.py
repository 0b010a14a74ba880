"""The geometry factor for pitting, I (AGMA 908-B89)."""

from typing import NamedTuple

from mechcheck.elements.gears.mesh import Mesh
from mechcheck.elements.gears.rating_agma.inputs import AgmaInputs
from mechcheck.sheet import Num, Sheet
from mechcheck.sheet.maths import PI, cos, floor, minimum, sin, sqrt, where
from mechcheck.sheet.series import anywhere
from mechcheck.sheet.units import MM


class Contact(NamedTuple):
    """Where the flanks are rated, and how the load is shared there."""

    radius: Num  # of curvature, of the pinion
    load_sharing: Num
    overlap_factor: Num


def find_contact(sheet: Sheet, mesh: Mesh) -> Contact:
    """At the lowest point of single contact, or at mid-depth once the overlap ratio exceeds 1."""
    pinion, overlap, line = mesh.pinion, mesh.overlap, mesh.line_of_action
    radius = sheet.aside("lowest_curvature", "ρ_B", pinion.tip_tangent - mesh.base_pitch, MM)
    sharing = factor = 1.0
    if anywhere(overlap > 0):
        middle = mesh.centre_distance / 2 + (pinion.tip_diameter - mesh.wheel.tip_diameter) / 4
        message = "With these shifts the middle of the pinion's flank lies inside its base circle."
        sheet.refuse((overlap > 0) & (middle <= pinion.base_diameter / 2), "pinion_shift", message)
        mean = sheet.aside("mean_curvature", "ρ_m", sqrt(middle**2 - pinion.base_diameter**2 / 4), MM)
        if anywhere(overlap <= 1):
            gain = sheet.aside("curvature_ratio", "r_ρ", mean * (line - mean) / (radius * (line - radius)))
            partial = sqrt(1 - overlap * (1 - gain * _normal_pitches(mesh)))
            factor = where((overlap > 0) & (overlap <= 1), partial, 1)
        if anywhere(overlap > 1):
            radius, sharing = where(overlap > 1, mean, radius), where(overlap > 1, _load_sharing(sheet, mesh), 1)
    radius = sheet.aside("rated_curvature", "ρ_1", radius, MM)
    return Contact(
        radius, sheet.let("load_sharing_ratio", "m_N", sharing), sheet.aside("overlap_factor", "C_ψ", factor)
    )


def _normal_pitches(mesh: Mesh) -> Num:
    """The length of action, in normal base pitches."""
    pair = mesh.pair
    return mesh.transverse_contact_ratio * mesh.base_pitch / (PI * pair.normal_module * cos(pair.pressure_angle))


def _load_sharing(sheet: Sheet, mesh: Mesh) -> Num:
    """The face width over the least total length of the lines of contact."""
    transverse, overlap = mesh.transverse_contact_ratio, mesh.overlap
    across = sheet.aside("transverse_fraction", "n_r", transverse - floor(transverse))
    along = sheet.aside("overlap_fraction", "n_a", overlap - floor(overlap))
    return cos(mesh.base_helix_angle) / (transverse - minimum(along * across, (1 - along) * (1 - across)) / overlap)


def pitting_geometry_factor(sheet: Sheet, gears: AgmaInputs, mesh: Mesh, contact: Contact, diameter: Num) -> Num:
    """`diameter` is the pinion's working one."""
    angle, line, u, overlap = mesh.working_angle, mesh.line_of_action, mesh.ratio, mesh.overlap
    if gears.pitting_method == "shigley":
        message = "Shigley's formula does not cover an overlap ratio between 0 and 1: this pair's is {ratio}."
        sheet.refuse((overlap > 0) & (overlap <= 1), "pitting_method", message, ratio=overlap)
        sharing = sheet.aside("mean_load_sharing", "k_N", where(overlap > 1, 1 / (0.95 * _normal_pitches(mesh)), 1))
        factor = cos(angle) * sin(angle) * u / (2 * (u + 1) * sharing)
    else:
        curvature = contact.radius * (line - contact.radius)
        factor = cos(angle) * contact.overlap_factor**2 * curvature / (line * diameter * contact.load_sharing)
    return sheet.let("pitting_geometry_factor", "I", factor)
