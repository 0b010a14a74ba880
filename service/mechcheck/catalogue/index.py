"""Find the calculations."""

from collections.abc import Mapping
from functools import cache
from typing import Any, TypeAlias

from mechcheck.discovery import modules_of
from mechcheck.messages import Message
from mechcheck.rulebook.names import suggestion
from mechcheck.sheet import Calculation
from mechcheck.sheet.errors import printable

AnyCalculation: TypeAlias = Calculation[..., Any]


class UnknownCalculation(LookupError):
    """No calculation has this id."""


@cache
def calculations() -> Mapping[str, AnyCalculation]:
    """The elements, then the machines, each in the order of their ids."""
    modules = [*modules_of("mechcheck.elements"), *modules_of("mechcheck.machines")]
    found = {value for module in modules for value in vars(module).values() if isinstance(value, Calculation)}
    return {each.id: each for each in sorted(found, key=lambda each: (each.kind, each.id))}


def find(calculation_id: str) -> AnyCalculation:
    """The calculation with this id."""
    known = calculations()
    if calculation_id not in known:
        hint = suggestion(calculation_id, known)
        message = Message("There is no calculation '{name}'.{hint}", name=printable(calculation_id), hint=hint)
        raise UnknownCalculation(message)
    return known[calculation_id]
