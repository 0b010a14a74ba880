"""The joints of a machine's shaft: under its gear and at its coupling. They take the application factor."""

from mechcheck.assemblies.shaft.mounted_gear import MountedGear
from mechcheck.assemblies.shaft.seats import Seat
from mechcheck.elements.joints.parallel_key import PARALLEL_KEYS, Key, KeyInputs, KeySection, rate_key
from mechcheck.elements.joints.press_fit import Hub, PressFitInputs, rate_press_fit
from mechcheck.elements.joints.spline import Spline, SplineInputs, rate_spline
from mechcheck.sheet import Inputs, Num, Sheet, flag, group, plain
from mechcheck.sheet.origins import proportion
from mechcheck.sheet.units import MM

RIMS = "practice/gear-rims"


class Joints(Inputs):
    coupling_key: Key | None = group(Key, "The key at the coupling", optional=True)
    coupling_spline: Spline | None = group(
        Spline, "The spline at the coupling; its segment has the minor diameter", optional=True
    )
    gear_key: Key | None = group(Key, "The key under the gear", optional=True)
    gear_fit: Hub | None = group(
        Hub,
        "The gear's interference fit; by default as long as the face and out to the root circle",
        optional=True,
        relaxed=("length", "hub_diameter"),
    )
    integral_gear: bool = flag("The teeth are cut in the shaft, so the gear has no joint")

    @property
    def coupling_length(self) -> Num:
        joint = self.coupling_key or self.coupling_spline
        return 0 if joint is None else joint.length

    def gear_length(self, face_width: Num) -> Num:
        """That of the longer of the key and the fit."""
        key = 0 if self.gear_key is None else self.gear_key.length
        fit = 0 if self.gear_fit is None else self.gear_fit.length or face_width
        return max(key, fit, key=plain)


def rate_coupling_joint(sheet: Sheet, joints: Joints, seat: Seat, torque: Num, shocks: Num) -> None:
    """A key or a spline."""
    key, spline = joints.coupling_key, joints.coupling_spline
    if spline is not None:
        sheet.refuse(key is not None, "coupling_spline", "The coupling has a key or a spline, not both.", "conflict")
        part = sheet.part("coupling_spline")
        seat.require_room(part, spline.length)
        size = rate_spline(
            part, part.fill(SplineInputs, spline, torque=torque, bore=seat.bore, application_factor=shocks)
        )
        message = "The shaft is {seat} mm at the coupling: give it the spline's minor diameter, {minor} mm."
        differs = abs(seat.diameter - size.minor_diameter) > 1e-6
        sheet.refuse(differs, "segments", message, seat=seat.diameter, minor=size.minor_diameter)
    elif key is not None:
        _rate_key(sheet, "coupling_key", key, seat, torque, shocks)
    else:
        sheet.skip("coupling_key", "a description")


def rate_gear_joint(
    sheet: Sheet, joints: Joints, gear: MountedGear, seat: Seat, shocks: Num, *, modulus: Num, strength: Num | None
) -> None:
    """A gear with both a key and a fit must hold by each alone. `modulus` and `strength` are the shaft's."""
    has_joint = joints.gear_key is not None or joints.gear_fit is not None
    sizes = {"seat": seat.diameter, "root": gear.root_diameter}
    if joints.integral_gear:
        sheet.refuse(has_joint, "integral_gear", "A gear that is cut in the shaft has no key or fit.", "conflict")
        message = "The shaft is {seat} mm under teeth whose root circle is {root} mm: give it no more than that."
        sheet.refuse(seat.diameter > gear.root_diameter, "segments", message, "impossible", **sizes)
        if seat.bore:
            _check_rim(sheet, gear, (gear.root_diameter - seat.bore) / 2)
        return
    message = "The gear's seat of {seat} mm does not fit inside its root circle of {root} mm."
    sheet.refuse(seat.diameter >= gear.root_diameter, "segments", message, "impossible", **sizes)
    sheet.skip("gear_joint", "gear_key, gear_fit or integral_gear", when=not has_joint)
    rim = (gear.root_diameter - seat.diameter) / 2
    if joints.gear_key is not None:
        part = sheet.part("gear_key")
        rim = rim - _hub_depth(part, _rate_key(sheet, "gear_key", joints.gear_key, seat, gear.torque, shocks), seat)
        message = "The key is longer than the face of {width} mm: the hub must be as long as the key."
        part.warn(joints.gear_key.length > gear.face_width, "long_hub", message, width=gear.face_width)
    if joints.gear_fit is not None:
        _rate_fit(sheet.part("gear_fit"), joints.gear_fit, gear, seat, shocks, modulus, strength)
    if has_joint:
        _check_rim(sheet, gear, rim)


def _check_rim(sheet: Sheet, gear: MountedGear, rim: Num) -> None:
    """The ratings take a gear as solid, which needs some metal between its bore or keyway and its roots."""
    message = "The gear's bore or keyway cuts through its root circle of {root} mm."
    sheet.refuse(rim <= 0, "segments", message, root=gear.root_diameter)
    rim = sheet.let("gear_rim_thickness", "s_R", rim, MM)
    least = sheet.aside("least_gear_rim", "s_Rmin", proportion(sheet.constant(RIMS, "least_rim"), gear.module), MM)
    sheet.check("gear_rim", rim, MM, at_least=least)


def _hub_depth(sheet: Sheet, section: KeySection, seat: Seat) -> Num:
    """Of the keyway in the hub: the standard's, or else what stands out of the shaft."""
    size = sheet.look_up(PARALLEL_KEYS, seat.diameter)
    is_listed = not (size.lacks("hub_depth") or sheet.is_pinned("height") or sheet.is_pinned("shaft_depth"))
    return sheet.aside("hub_depth", "t_2", size.hub_depth if is_listed else section.height - section.shaft_depth, MM)


def _rate_key(sheet: Sheet, name: str, key: Key, seat: Seat, torque: Num, shocks: Num) -> KeySection:
    """In the part `name` of the shaft's sheet."""
    part = sheet.part(name)
    seat.require_room(part, key.length)
    inputs = part.fill(KeyInputs, key, torque=torque, shaft_diameter=seat.diameter, application_factor=shocks)
    section = rate_key(part, inputs)
    depth, wall = section.shaft_depth, (seat.diameter - seat.bore) / 2
    message = "A keyway {depth} mm deep breaks through a wall of {wall} mm."
    sheet.refuse(depth >= wall, "segments", message, depth=depth, wall=wall)
    message = "A keyway {depth} mm deep takes most of a wall of {wall} mm, which the shaft's stress does not count."
    sheet.warn((seat.bore > 0) & (2 * depth > wall), "thin_wall", message, depth=depth, wall=wall)
    return section


def _rate_fit(
    sheet: Sheet, hub: Hub, gear: MountedGear, seat: Seat, shocks: Num, modulus: Num, strength: Num | None
) -> None:
    strength = sheet.need(
        hub.shaft_yield_strength or strength, "shaft_yield_strength", "if the shaft's steel is not given"
    )
    defaults = {"length": gear.face_width, "hub_diameter": gear.root_diameter, "shaft_yield_strength": strength}
    joint = sheet.fill(
        PressFitInputs,
        hub,
        diameter=seat.diameter,
        shaft_bore=seat.bore,
        shaft_modulus=modulus,
        torque=gear.torque,
        axial_force=gear.axial_force,
        application_factor=shocks,
        **{name: value for name, value in defaults.items() if name not in hub.given},
    )
    message = "Must be at most the gear's root circle, {root} mm."
    sheet.refuse(joint.hub_diameter > gear.root_diameter, "hub_diameter", message, root=gear.root_diameter)
    message = "The fit is longer than the face of {width} mm: the hub must keep its diameter over that length."
    sheet.warn(joint.length > gear.face_width, "long_hub", message, width=gear.face_width)
    seat.require_room(sheet, joint.length)
    rate_press_fit(sheet, joint)
