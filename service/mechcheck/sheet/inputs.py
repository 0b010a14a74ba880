"""A calculation's inputs: declared as a class, whose instances are frozen."""

from collections.abc import Iterator
from dataclasses import FrozenInstanceError
from typing import Any, ClassVar, NoReturn, TypeVar

from mechcheck.sheet.fields import Field

Path = tuple[str, ...]  # the names that lead to an input; an entry of a list is named by its index


class Inputs:
    """Subclass this, with a field for each input. An instance holds the values, None where absent."""

    fields: ClassVar[dict[str, Field]] = {}
    given: frozenset[str] = frozenset()  # the names that did not come from a default
    _path: Path | None = None  # where a group of the request stands in it
    _sources: tuple["Inputs", ...] = ()  # what `Sheet.fill` took the values from

    def __init_subclass__(cls) -> None:
        # In the order of the bases, as a form should show them; where two declare a name, Python's own choice holds.
        names = [*(name for base in cls.__bases__ for name in getattr(base, "fields", ())), *vars(cls)]
        cls.fields = {name: field for name in names if isinstance(field := getattr(cls, name, None), Field)}

    def __setattr__(self, name: str, value: Any) -> NoReturn:
        raise FrozenInstanceError(f"Inputs are frozen: `with_values` makes a copy with another {name}.")

    def __delattr__(self, name: str) -> NoReturn:
        raise FrozenInstanceError(f"Inputs are frozen, so {name} cannot be deleted.")


InputsT = TypeVar("InputsT", bound=Inputs)


def made_of(inputs: type[InputsT], attributes: dict[str, Any]) -> InputsT:
    """An instance that takes this dictionary as its own."""
    instance = inputs()
    object.__setattr__(instance, "__dict__", attributes)
    return instance


def with_values(inputs: InputsT, /, **values: Any) -> InputsT:
    """A copy with other values. What counts as given stays the same."""
    return made_of(type(inputs), vars(inputs) | values)


def values_of(inputs: Inputs) -> dict[str, Any]:
    """Every input by its name."""
    return {name: getattr(inputs, name) for name in inputs.fields}


def paths_in_request(inputs: Inputs, name: str) -> Iterator[Path]:
    """Where the request could have given this input, following `Sheet.fill` back. The likeliest comes first."""
    if name in inputs.fields and inputs._path is not None:
        yield (*inputs._path, name)
    for source in reversed(inputs._sources):
        yield from paths_in_request(source, name)
