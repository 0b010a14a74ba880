"""What a stage of any kind hands to the shaft of one of its gears."""

from dataclasses import dataclass

from mechcheck.assemblies.shaft.parts import Teeth, ToothLoad
from mechcheck.sheet import Num


@dataclass(frozen=True)
class GearAtWork:
    """`weight` is None where the stage does not calculate it."""

    teeth: Teeth
    load: ToothLoad
    speed: Num
    weight: Num | None = None
