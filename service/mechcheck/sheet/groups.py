"""An object of inputs: a calculation's, a part's, or one entry of a list."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import marshmallow

from mechcheck.rulebook import Rulebook
from mechcheck.rulebook.names import suggestion
from mechcheck.sheet.errors import InvalidRequest, Problem, invalid, printable
from mechcheck.sheet.fields import Field, ListOf
from mechcheck.sheet.inputs import Inputs

_MOST_UNKNOWN_KEYS_NAMED = 20


@dataclass(frozen=True, eq=False, kw_only=True)
class Group(Field):
    """An object of inputs: a whole calculation's, a part's, or one entry of a list."""

    inputs: type[Inputs]
    fields: Mapping[str, Field]

    def parse(self, raw: Any) -> dict[str, Any]:
        """The given values in their normal form, without defaults. A null is absent."""
        if not isinstance(raw, Mapping):
            raise invalid("wrong_type", "Must be an object of names and values.")
        if self._required <= raw.keys() <= self.fields.keys():
            # marshmallow gathers the faults of a request. One that has none is read in a third of the time without it.
            try:
                return {name: field.parse(raw[name]) for name, field in self.fields.items() if name in raw}
            except InvalidRequest:
                pass
        present = {name: value for name, value in raw.items() if value is not None and name in self.fields}
        problems = unknown_keys(raw, self.fields)
        try:
            values: dict[str, Any] = _schema(self, frozenset(present)).load(present)
        except marshmallow.ValidationError as error:
            found: Mapping[str, Any] = error.messages_dict
            problems += [problem.under(name) for name in self.fields for problem in found.get(name, ())]
        if problems:
            raise InvalidRequest(problems)
        return values

    @cached_property
    def _required(self) -> frozenset[str]:
        return frozenset(name for name, field in self.fields.items() if field.required)

    def schema(self) -> dict[str, Any]:
        schema: dict[str, Any] = {"description": f"{self.description}.", "type": "object"}
        schema["properties"] = {name: field.schema() for name, field in self.fields.items()}
        if required := [name for name, field in self.fields.items() if field.required]:
            schema["required"] = required
        return schema | {"additionalProperties": False}

    def details(self, rules: Rulebook) -> dict[str, Any]:
        return {"type": "group", "inputs": {name: field.describe(rules) for name, field in self.fields.items()}}

    def walk(self, prefix: str = "") -> Iterator[tuple[str, Field]]:
        """Every field below this group, by dotted name. Lists are not entered."""
        for name, field in self.fields.items():
            yield prefix + name, field
            if isinstance(field, Group):
                yield from field.walk(f"{prefix}{name}.")

    def field_at(self, path: str) -> Field | None:
        """The field with this dotted name. A list's entry is named by its index: `loads.0.position`."""
        field: Field | None = self
        for name in path.split("."):
            if isinstance(field, ListOf) and name.isdecimal():
                field = field.item
            else:
                field = field.fields.get(name) if isinstance(field, Group) else None
        return field


def group(
    inputs: type[Inputs],
    description: str,
    *,
    optional: bool = False,
    defaulted: bool = False,
    only: Sequence[str] | None = None,
    without: Sequence[str] = (),
    relaxed: Sequence[str] = (),
) -> Any:
    """Declare an object of inputs.

    An absent group is None if `optional`, and holds its defaults if `defaulted`. `only` and `without` leave out
    what a machine computes; `relaxed` makes required inputs optional, where a machine can do without them.
    """
    if unknown := {*(only or ()), *without, *relaxed} - inputs.fields.keys():
        raise TypeError(f"{inputs.__name__} has no input {sorted(unknown)}")
    fields = {
        name: replace(field, optional=True) if name in relaxed else field
        for name, field in inputs.fields.items()
        if name not in without and (only is None or name in only)
    }
    default: dict[str, Any] | None = {} if defaulted else None
    return Group(description=description, default=default, optional=optional, inputs=inputs, fields=fields)


def unknown_keys(raw: Mapping[Any, Any], known: Mapping[str, Any] | Sequence[str]) -> list[Problem]:
    """A problem for each key that is not known, with the nearest one that is."""
    unknown = [key for key in raw if key not in known][:_MOST_UNKNOWN_KEYS_NAMED]
    return [
        Problem(printable(key, 100), "unknown_key", f"Unknown name.{suggestion(str(key), known)}") for key in unknown
    ]


class _Loaded(marshmallow.fields.Field[Any]):
    """Lets marshmallow load one of our fields, with `Problem`s as its messages."""

    def __init__(self, field: Field) -> None:
        super().__init__(required=field.required)
        self.field = field

    def make_error(self, key: str, **kwargs: Any) -> marshmallow.ValidationError:
        return marshmallow.ValidationError([Problem("", "required", f"Required: {self.field.description}.")])

    def _deserialize(self, value: Any, attr: str | None, data: Mapping[str, Any] | None, **kwargs: Any) -> Any:
        try:
            return self.field.parse(value)
        except InvalidRequest as refusal:
            raise marshmallow.ValidationError(refusal.errors) from None


@lru_cache(maxsize=1024)
def _schema(declared: Group, present: frozenset[str]) -> marshmallow.Schema:
    # marshmallow pays for every field of a schema, and most of ours are absent from any one request.
    wanted = {name: _Loaded(field) for name, field in declared.fields.items() if field.required or name in present}
    return marshmallow.Schema.from_dict(dict(wanted))()
