"""Rate the pair of a gear unit by the method that the request chooses.

An answer echoes the inputs as they stand after the run. So the options of the method that is run are completed here
with their defaults, and those of the other methods are warned of and cleared.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any

from mechcheck.assemblies.shaft.shaft_line import ShaftLine
from mechcheck.assemblies.stage.pinion_place import POSITIONS, pinion_offset, pinion_position
from mechcheck.elements.gears.forces import ForcesInputs
from mechcheck.elements.gears.geometry import GeometryInputs
from mechcheck.elements.gears.inputs import Rating
from mechcheck.elements.gears.load import MeshLoad
from mechcheck.elements.gears.rating_agma import AgmaInputs, AgmaOptions, rate_agma
from mechcheck.elements.gears.rating_henriot import HenriotInputs, HenriotOptions, rate_henriot
from mechcheck.elements.gears.rating_iso import IsoInputs, IsoOptions, rate_iso
from mechcheck.elements.gears.rating_nf import NfInputs, NfOptions, rate_nf
from mechcheck.sheet import Inputs, Num, Sheet, choice, group, quantity
from mechcheck.sheet.units import MM, MPA

_CLASSIC: Mapping[str, Any] = {"nf": (rate_nf, NfInputs), "henriot": (rate_henriot, HenriotInputs)}
_STANDARD: Mapping[str, Any] = {"iso": (rate_iso, IsoInputs, IsoOptions), "agma": (rate_agma, AgmaInputs, AgmaOptions)}
_STEEL = [name for name in Rating.fields if name != "life"]
_READ_BY = {
    "nf": [*_STEEL, *NfOptions.fields],
    "henriot": [*_STEEL, *HenriotOptions.fields],
    "iso": ["iso", "accuracy_grade"],
    "agma": ["agma"],
}
_OPTIONS = list(dict.fromkeys(name for names in _READ_BY.values() for name in names))
_SAME_MATERIALS = ("through-hardened", "case-hardened")  # treatments that name a material of both standards
_TREATMENTS = {"pinion_material": "treatment", "wheel_material": "wheel_treatment"}
_BENDING_LIMITS = {
    "nf": "The nf rating reads bending_endurance_limit as ISO's σ_Flim, which is not Henriot's limit: check its value.",
    "henriot": "Henriot's rating reads bending_endurance_limit as a limit on the nominal stress, which is not ISO's "
    "σ_Flim: check its value.",
}


def method_choice(default: str) -> Any:
    """Declare a machine's `rating_method`."""
    return choice(tuple(_READ_BY), "How the teeth are rated; iso and agma have their own group in gears", default)


def _on_demand(options: type[Inputs], name: str) -> Any:
    """An option whose default is read from the rules only if its method is run."""
    return replace(options.fields[name], default=None, optional=True)


class UnitGears(GeometryInputs, Rating, NfOptions, HenriotOptions):
    bending_endurance_limit: Num = quantity(
        MPA,
        "σ_Flim",
        "Endurance limit of the tooth root: ISO's for nf, but for henriot his own, on the nominal stress",
        at_most=2000,
    )
    accuracy_grade: int = choice(tuple(range(1, 12)), "ISO accuracy grade; 5 to 8 for nf and henriot", 7)
    pinion_position: str = choice(
        POSITIONS,
        "Place of the pinion between its bearings; by default from its shaft, or else symmetric",
        optional=True,
    )
    elasticity_factor: Num = _on_demand(NfOptions, "elasticity_factor")
    dynamic_line_load: Num = _on_demand(NfOptions, "dynamic_line_load")
    elastic_modulus: Num = _on_demand(HenriotOptions, "elastic_modulus")
    allowable_line_load: Num = _on_demand(HenriotOptions, "allowable_line_load")
    iso: IsoOptions | None = group(
        IsoOptions,
        "For the iso rating; by default the oil is that of lubrication, and the pinion's offset that of its shaft",
        optional=True,
        relaxed=("pinion_material",),
    )
    agma: AgmaOptions | None = group(
        AgmaOptions,
        "For the agma rating; by default the pinion's offset is that of its shaft",
        optional=True,
        relaxed=("pinion_material",),
    )


@dataclass(frozen=True)
class PairAtWork:
    """What the machine knows, and a rating need not ask."""

    pair: ForcesInputs
    load: MeshLoad
    life: Num
    shocks: Num
    pinion_shaft: ShaftLine | None
    viscosity: Num | None
    wheel_inner_diameter: Num | None


def rate_pair(
    sheet: Sheet, gears: UnitGears, work: PairAtWork, method: str, own_method: str, also_read: Collection[str] = ()
) -> None:
    """Rate the pair in the part `rating`. `also_read` are the options that the machine has used itself."""
    read = {*_READ_BY[method], *also_read}
    if method in _CLASSIC:
        sheet.part("gears").warn(method != own_method, "bending_limit", _BENDING_LIMITS[method])
        _rate_classic(sheet, gears, work, method)
    else:
        read |= _rate_standard(sheet, gears, work, method)
    unread = [name for name in _OPTIONS if name not in read]
    sheet.part("gears").unused(gears, unread, "by this rating_method")
    vars(gears).update(dict.fromkeys(unread))


def _rate_classic(sheet: Sheet, gears: UnitGears, work: PairAtWork, method: str) -> None:
    rate, declared = _CLASSIC[method]
    for name in ("contact_endurance_limit", "bending_endurance_limit"):
        sheet.need(getattr(gears, name), f"gears.{name}", "for this rating_method")
    message = "This rating_method holds for grades 5 to 8."
    sheet.refuse(not 5 <= gears.accuracy_grade <= 8, "gears.accuracy_grade", message, "out_of_range")
    found = pinion_position(sheet, work.pinion_shaft)
    gears.pinion_position = gears.pinion_position or found
    is_worse = POSITIONS.index(found) > POSITIONS.index(gears.pinion_position)
    message = "The pinion is rated as {given}, but its shaft makes it {found}, which loads the teeth more."
    sheet.part("gears").warn(is_worse, "pinion_position", message, given=gears.pinion_position, found=found)
    part = sheet.part("rating")
    inputs = part.fill(declared, gears, work.pair, life=work.life, application_factor=work.shocks)
    vars(gears).update({name: getattr(inputs, name) for name in _READ_BY[method]})
    rate(part, inputs, work.load)


def _rate_standard(sheet: Sheet, gears: UnitGears, work: PairAtWork, method: str) -> set[str]:
    """Returns the other options of `gears` that it has read."""
    rate, declared, options_class = _STANDARD[method]
    asked: Inputs | None = getattr(gears, method)
    given = asked.given if asked else frozenset()
    known = _materials_by_treatment(gears) | pinion_offset(work.pinion_shaft, work.pair.face_width or 0)
    known |= {"viscosity": work.viscosity, "wheel_inner_diameter": work.wheel_inner_diameter}
    known = {name: value for name, value in known.items() if name in options_class.fields.keys() - given}
    if "shaft_diameter" in known:
        known["shaft_diameter"] = sheet.part("rating").aside("bending_diameter", "d_sh", known["shaft_diameter"], MM)
    options = sheet.part(f"gears.{method}").fill(options_class, asked, **known)
    if gears.wheel_treatment is not None:
        sheet.need(options.wheel_material, f"gears.{method}.wheel_material", "for this wheel_treatment")
    options.given = given
    setattr(gears, method, options)

    part = sheet.part("rating")
    service = {"life": work.life, "application_factor": work.shocks}
    service |= {"accuracy_grade": gears.accuracy_grade} if method == "iso" else {}
    # Both standards have options of the same names, so the name alone does not lead back to the right group.
    causes = {f"rating.{name}": f"gears.{method}.{name}" for name in options_class.fields}
    if work.wheel_inner_diameter is not None and "wheel_inner_diameter" in known:
        causes["rating.wheel_inner_diameter"] = "housing.rim_inner_diameter"
    sheet.blame(causes)
    rate(part, part.fill(declared, work.pair, options, **service), work.load)
    return {_TREATMENTS[name] for name in _TREATMENTS.keys() & known.keys()}


def _materials_by_treatment(gears: UnitGears) -> dict[str, Any]:
    """The material of each gear whose treatment is given, and leaves no doubt of it."""
    treated = {material: getattr(gears, name) for material, name in _TREATMENTS.items() if name in gears.given}
    return {material: treatment for material, treatment in treated.items() if treatment in _SAME_MATERIALS}
