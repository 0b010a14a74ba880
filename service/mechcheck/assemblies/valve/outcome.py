"""What the steps of a valve hand on."""

from dataclasses import dataclass

from mechcheck.sheet import Num


@dataclass(frozen=True)
class StemDrive:
    """What it takes to work a valve. `torque` is at the handwheel, before any gearing."""

    torque: Num
    lead: Num
    closing_load: Num
    combined_stress: Num
    lacks_collar: bool = False  # then the torque is too low


@dataclass(frozen=True)
class RatedValve:
    """What an actuator or a comparison needs of a valve. A figure is None if the valve's inputs do not give it."""

    nominal_diameter: Num
    torque: Num
    lead: Num
    closing_load: Num
    combined_stress: Num
    lacks_collar: bool
    lift: Num | None
    face_to_face: Num | None
    height: Num | None
    turns: Num | None
    gland_load: Num
    joint_load: Num | None
    loss_coefficient: Num
    pressure_loss: Num | None
