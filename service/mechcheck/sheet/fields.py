"""The kinds of input. One declaration drives validation, OpenAPI, the web form and the reference page."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from mechcheck.rulebook import Rulebook
from mechcheck.rulebook.names import suggestion
from mechcheck.sheet.errors import InvalidRequest, Problem, invalid, printable
from mechcheck.sheet.quantities import LONGEST_QUANTITY, read_quantity
from mechcheck.sheet.units import COUNT, Unit


@dataclass(frozen=True)
class Rule:
    """A default that stands in a table of constants."""

    table_id: str
    name: str

    def value(self, rules: Rulebook) -> Any:
        return rules.tables[self.table_id].sections[(self.name,)].rows[0]["value"]

    def credited(self, rules: Rulebook) -> str:
        """The id of the table, or of the pack's table if a pack sets the constant."""
        return rules.tables[self.table_id].sections[(self.name,)].table_id


@dataclass(frozen=True, eq=False, kw_only=True)
class Field:
    """One declared input. It is required unless it has a default or is optional."""

    description: str
    default: Any = None
    optional: bool = False

    @property
    def required(self) -> bool:
        return self.default is None and not self.optional

    def parse(self, raw: Any) -> Any:
        """The value in its normal form, or an InvalidRequest."""
        raise NotImplementedError

    def schema(self) -> dict[str, Any]:
        """What is accepted, as an OpenAPI 3.0 schema."""
        raise NotImplementedError

    def details(self, rules: Rulebook) -> dict[str, Any]:
        """The `type` of the field, and what goes with that type."""
        raise NotImplementedError

    def default_value(self, rules: Rulebook) -> Any:
        return self.default.value(rules) if isinstance(self.default, Rule) else self.default

    def as_json(self, value: Any) -> Any:
        return value

    def describe(self, rules: Rulebook) -> dict[str, Any]:
        """The field as the catalogue shows it."""
        described = {"description": self.description, "required": self.required} | self.details(rules)
        if self.default is not None:
            described["default"] = self.as_json(self.default_value(rules))
        if isinstance(self.default, Rule):
            described["default_rule"] = self.default.credited(rules)
        return described


@dataclass(frozen=True, eq=False, kw_only=True)
class Quantity(Field):
    """A number with a kind and a range."""

    unit: Unit
    symbol: str
    low: float
    high: float
    low_is_open: bool
    high_is_open: bool

    @cached_property
    def range(self) -> str:
        low, high = "above" if self.low_is_open else "at least", "below" if self.high_is_open else "at most"
        return f"{low} {self.low:g} and {high} {self.high:g} {self.unit.symbol}".rstrip()

    def admits(self, value: Any) -> Any:
        """Whether a number, or each number of an array, is in range."""
        above_low = value > self.low if self.low_is_open else value >= self.low
        in_range = above_low & (value < self.high if self.high_is_open else value <= self.high)
        return in_range & (value % 1 == 0) if self.unit is COUNT else in_range

    def parse(self, raw: Any) -> Any:
        value = read_quantity(raw, self.unit)
        if not self.admits(value):
            whole = "a whole number, " if self.unit is COUNT else ""
            raise invalid("out_of_range", f"Must be {whole}{self.range}, not {value:g}.")
        return np.float64(value)

    def as_json(self, value: Any) -> Any:
        return int(value) if self.unit is COUNT else float(value)

    def schema(self) -> dict[str, Any]:
        number = {"type": "integer" if self.unit is COUNT else "number", "minimum": self.low, "maximum": self.high}
        number |= {"exclusiveMinimum": self.low_is_open, "exclusiveMaximum": self.high_is_open}
        unit = f" A bare number is in {self.unit.symbol}." if self.unit.symbol else ""
        with_unit = {"type": "string", "maxLength": LONGEST_QUANTITY}
        return {"description": f"{self.description}.{unit}", "oneOf": [number, with_unit]}

    def details(self, rules: Rulebook) -> dict[str, Any]:
        return {
            "type": "integer" if self.unit is COUNT else "number",
            "kind": self.unit.kind,
            "unit": self.unit.symbol,
            "symbol": self.symbol,
            "range": {
                "above" if self.low_is_open else "at_least": self.low,
                "below" if self.high_is_open else "at_most": self.high,
            },
        }


@dataclass(frozen=True, eq=False, kw_only=True)
class Choice(Field):
    """One of a few words or numbers, in any case."""

    options: Sequence[str | int | float]

    def parse(self, raw: Any) -> Any:
        if type(raw) is str and raw in self.options:
            return raw
        if isinstance(raw, str | int | float) and not isinstance(raw, bool):
            for option in self.options:
                if raw == option or _spelling(raw) == _spelling(option):
                    return option
        listed = [str(option) for option in self.options]
        hint = suggestion(raw, listed) if isinstance(raw, str) else ""
        raise invalid("unknown_choice", f"Must be one of: {', '.join(listed)}.{hint}")

    def schema(self) -> dict[str, Any]:
        kind = "string" if isinstance(self.options[0], str) else "number"
        return {"description": f"{self.description}.", "type": kind, "enum": list(self.options)}

    def details(self, rules: Rulebook) -> dict[str, Any]:
        return {"type": "choice", "choices": list(self.options)}


@dataclass(frozen=True, eq=False, kw_only=True)
class Flag(Field):
    """Yes or no."""

    def parse(self, raw: Any) -> Any:
        if not isinstance(raw, bool):
            raise invalid("wrong_type", "Must be true or false.")
        return raw

    def schema(self) -> dict[str, Any]:
        return {"description": f"{self.description}.", "type": "boolean"}

    def details(self, rules: Rulebook) -> dict[str, Any]:
        return {"type": "boolean"}


@dataclass(frozen=True, eq=False, kw_only=True)
class Text(Field):
    """A designation or a name, which the calculation looks up."""

    longest: int = 60

    def parse(self, raw: Any) -> Any:
        if type(raw) is int and 0 <= raw < 10**self.longest:
            raw = str(raw)  # a bearing such as 6205
        if not isinstance(raw, str):
            raise invalid("wrong_type", "Must be text.")
        name = " ".join(raw.split())
        if not name or len(name) > self.longest or not name.isprintable():
            raise invalid("out_of_range", f"Must be 1 to {self.longest} printable characters, not '{printable(raw)}'.")
        return name

    def schema(self) -> dict[str, Any]:
        return {"description": f"{self.description}.", "type": "string", "minLength": 1, "maxLength": self.longest}

    def details(self, rules: Rulebook) -> dict[str, Any]:
        return {"type": "text"}


@dataclass(frozen=True, eq=False, kw_only=True)
class EntryName(Text):
    """The user's name for an entry of a list, which stands in the names of its results in place of its index."""

    longest: int = 40

    def parse(self, raw: Any) -> Any:
        name = super().parse(raw)
        if not (name[0].isalpha() and all(letter.isalnum() or letter in "_-" for letter in name)):
            raise invalid("out_of_range", "Must start with a letter, and hold only letters, digits, _ and -.")
        return name


@dataclass(frozen=True, eq=False, kw_only=True)
class ListOf(Field):
    """A list of numbers, words or groups."""

    item: Field
    fewest: int
    most: int

    def parse(self, raw: Any) -> Any:
        if not isinstance(raw, list | tuple):
            raise invalid("wrong_type", "Must be a list.")
        if not self.fewest <= len(raw) <= self.most:
            raise invalid("out_of_range", f"Must have {self.fewest} to {self.most} entries, not {len(raw)}.")
        values: list[Any] = []
        problems: list[Problem] = []
        for index, entry in enumerate(raw):
            try:
                values.append(self.item.parse(entry))
            except InvalidRequest as refusal:
                problems += refusal.under(str(index)).errors
        if problems:
            raise InvalidRequest(problems)
        return tuple(values)

    def as_json(self, value: Any) -> Any:
        return [self.item.as_json(entry) for entry in value]

    def schema(self) -> dict[str, Any]:
        lengths = {"minItems": self.fewest, "maxItems": self.most}
        return {"description": f"{self.description}.", "type": "array", "items": self.item.schema()} | lengths

    def details(self, rules: Rulebook) -> dict[str, Any]:
        return {"type": "list", "item": self.item.describe(rules), "fewest": self.fewest, "most": self.most}


def _spelling(option: object) -> str:
    return str(option).strip().casefold().replace("_", "-").replace(" ", "-").replace(",", ".")


def quantity(
    unit: Unit,
    symbol: str,
    description: str,
    default: float | Rule | None = None,
    *,
    optional: bool = False,
    signed: bool = False,
    above: float = 0,
    at_least: float | None = None,
    below: float | None = None,
    at_most: float | None = None,
) -> Any:
    """Declare a number. Unless the range says otherwise it is positive, and at most the unit's `largest`."""
    if signed:
        at_least = -unit.largest
    return Quantity(
        description=description,
        default=default if default is None or isinstance(default, Rule) else np.float64(default),
        optional=optional,
        unit=unit,
        symbol=symbol,
        low=above if at_least is None else at_least,
        high=next(bound for bound in (below, at_most, unit.largest) if bound is not None),
        low_is_open=at_least is None,
        high_is_open=below is not None,
    )


def choice(
    options: Sequence[str | int | float],
    description: str,
    default: str | float | None = None,
    *,
    optional: bool = False,
) -> Any:
    """Declare a choice. A calculation may branch on it freely."""
    return Choice(description=description, default=default, optional=optional, options=options)


def flag(description: str, default: bool = False) -> Any:
    """Declare a yes or no."""
    return Flag(description=description, default=default)


def text(description: str, default: str | None = None, *, optional: bool = False) -> Any:
    """Declare a designation or a name."""
    return Text(description=description, default=default, optional=optional)


def entry_name() -> Any:
    """Declare the optional `name` of a list's entry, which `Sheet.entries` reads."""
    return EntryName(description="Name for its results, in place of its index", optional=True)


def list_of(item: Any, *, fewest: int = 1, most: int, optional: bool = False) -> Any:
    """Declare a list. It takes its description from the item."""
    return ListOf(description=item.description, optional=optional, item=item, fewest=fewest, most=most)
