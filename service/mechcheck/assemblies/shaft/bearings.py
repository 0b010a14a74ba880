"""The two bearings of a machine's shaft."""

from mechcheck.elements.bearings.bearing import CATALOGUE, TAPERED, SizedBearing, identify
from mechcheck.elements.bearings.life import Clearance, Conditions
from mechcheck.elements.bearings.rolling_bearing import BearingInputs, rolling_bearing
from mechcheck.elements.bearings.selection import Search, SelectionInputs, select_bearing
from mechcheck.elements.bearings.tapered_pair import Induced, TaperedPairInputs, tapered_bearing_pair
from mechcheck.elements.shafts.statics import Statics
from mechcheck.sheet import Inputs, Num, Sheet, group

_SLOPE_CLASSES = {TAPERED: "roller", "cylindrical-roller": "roller", "spherical-roller": "self-aligning"}


class SeatedBearing(SizedBearing, Search):
    """With no designation and no rating, a deep-groove bearing is chosen for its seat."""

    @property
    def is_to_choose(self) -> bool:
        return self.designation is None and self.dynamic_rating is None


class RunningConditions(Conditions, Clearance, Induced):
    pass


class ShaftBearings(Inputs):
    bearing_a: SeatedBearing | None = group(
        SeatedBearing, "Bearing a; with no designation or rating, one is chosen", optional=True, without=("bore",)
    )
    bearing_b: SeatedBearing | None = group(
        SeatedBearing, "Bearing b; with no designation or rating, one is chosen", optional=True, without=("bore",)
    )
    bearings: RunningConditions = group(RunningConditions, "How both bearings run", defaulted=True)


def bearing_type(sheet: Sheet, line: ShaftBearings) -> str:
    """The class of the bearing that admits the least slope."""
    classes = {_SLOPE_CLASSES.get(kind or "", "ball") for kind in _types(sheet, line)}
    return next(each for each in ("roller", "ball", "self-aligning") if each in classes)


def takes_thrust(sheet: Sheet, line: ShaftBearings, locating_support: str, thrust: Num) -> str:
    """The support that locates the shaft. Tapered bearings stand face to face: it is the one the thrust points to."""
    if TAPERED not in _types(sheet, line):
        return locating_support
    sheet.unused(line, ["locating_support"], "with tapered bearings")
    return _pointed_to(thrust)


def rate_bearings(
    sheet: Sheet, line: ShaftBearings, statics: Statics, seats: tuple[Num, Num], locating: str, speed: Num, life: Num
) -> dict[str, Num]:
    """Rate or choose each bearing that is described. Returns the axial load on each support."""
    given = {"a": line.bearing_a, "b": line.bearing_b}
    for (name, bearing), seat in zip(given.items(), seats, strict=True):
        if bearing is not None and not bearing.is_to_choose:
            _require_seat(sheet.part(f"bearing_{name}"), bearing, seat)
    types = _types(sheet, line)
    for name, kind in zip(given, types, strict=True):
        message = "The thrust that angular bearings induce is not calculated here: rate it with rolling-bearing."
        sheet.refuse(kind == "angular-ball", f"bearing_{name}.type", message)
    if TAPERED in types:
        sheet.part("bearings").unused(line.bearings, Clearance.fields, "with tapered bearings")
        return _rate_tapered(sheet, line, statics, seats, speed, life)
    sheet.part("bearings").unused(line.bearings, Induced.fields, "without tapered bearings")
    radial = (statics.radial_load_a, statics.radial_load_b)
    axial = {name: abs(statics.axial_load) if name == locating else 0 for name in given}
    for (name, bearing), seat, load in zip(given.items(), seats, radial, strict=True):
        part = sheet.part(f"bearing_{name}")
        service = {"radial_load": load, "axial_load": axial[name], "speed": speed, "required_life": life}
        if bearing is None:
            sheet.skip(f"bearing_{name}", "a description")
        elif bearing.is_to_choose:
            part.unused(bearing, [each for each in SizedBearing.fields if each != "type"], "to choose a bearing")
            part.refuse(bearing.type not in (None, "deep-groove-ball"), "type", "Only deep-groove bearings are chosen.")
            select_bearing(part, part.fill(SelectionInputs, bearing, line.bearings, bore=seat, **service))
        else:
            rolling_bearing(part, part.fill(BearingInputs, bearing, line.bearings, **service))
    return axial


def _pointed_to(thrust: Num) -> str:
    return "b" if thrust > 0 else "a"


def _types(sheet: Sheet, line: ShaftBearings) -> list[str | None]:
    def type_of(bearing: SeatedBearing) -> str | None:
        listed = sheet.index(CATALOGUE).find(bearing.designation) if bearing.designation else None
        return bearing.type or (listed["type"] if listed else None)

    return [type_of(bearing) if bearing else None for bearing in (line.bearing_a, line.bearing_b)]


def _require_seat(sheet: Sheet, bearing: SeatedBearing, seat: Num) -> None:
    sheet.unused(bearing, Search.fields, "for a given bearing")
    if (bore := identify(sheet.scratch(), bearing).bore) is not None:
        message = "This bearing's bore is {bore} mm, but the shaft is {seat} mm there."
        sheet.refuse(bore != seat, "designation", message, bore=bore, seat=seat)


def _rate_tapered(
    sheet: Sheet, line: ShaftBearings, statics: Statics, seats: tuple[Num, Num], speed: Num, life: Num
) -> dict[str, Num]:
    pair = {}
    for name, bearing, seat in zip(("bearing_a", "bearing_b"), (line.bearing_a, line.bearing_b), seats, strict=True):
        if bearing is None or bearing.is_to_choose:
            sheet.reject(
                name, "Tapered bearings are rated as a pair: give the designation or ratings of both.", "required"
            )
        if bearing.designation is None and bearing.type in (None, TAPERED):
            sheet.need(bearing.thrust_factor, f"{name}.thrust_factor", "for this type")
        pair[name] = sheet.fill(SizedBearing, bearing, bore=seat)
    part = sheet.part("bearings")
    inputs = part.fill(
        TaperedPairInputs,
        line.bearings,
        radial_load_a=statics.radial_load_a,
        radial_load_b=statics.radial_load_b,
        axial_load=abs(statics.axial_load),
        thrust_bearing=_pointed_to(statics.axial_load),
        speed=speed,
        required_life=life,
        **pair,
    )
    return tapered_bearing_pair(part, inputs)
