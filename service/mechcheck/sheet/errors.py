"""Why a request is refused."""

from collections.abc import Iterable
from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Problem:
    """One thing wrong with one field."""

    field: str
    code: str
    message: str

    def under(self, parent: str) -> "Problem":
        """The same problem, seen from the object that holds its field."""
        return replace(self, field=f"{parent}.{self.field}" if self.field else parent)


class InvalidRequest(ValueError):
    """The request cannot be calculated. `errors` names each field at fault."""

    def __init__(self, errors: Iterable[Problem]) -> None:
        self.errors = list(errors)
        super().__init__("; ".join(f"{error.field}: {error.message}" for error in self.errors))

    def under(self, parent: str) -> "InvalidRequest":
        """The same refusal, seen from the object that holds its fields."""
        return InvalidRequest(error.under(parent) for error in self.errors)


class Refusal(InvalidRequest):
    """A calculation's refusal of one of its own inputs, which the catalogue traces back to the request.

    `part` is the path of the part that refused, `field` the path from there, and `name` the full name that a result
    of that field would have.
    """

    def __init__(self, code: str, message: str, part: tuple[str, ...], field: tuple[str, ...], name: str) -> None:
        super().__init__([Problem(".".join(("inputs", *part, *field)), code, message)])
        self.code, self.message, self.part, self.field, self.name = code, message, part, field, name


def invalid(code: str, message: str, field: str = "") -> InvalidRequest:
    """A refusal with a single cause."""
    return InvalidRequest([Problem(field, code, message)])


def printable(text: object, longest: int = 60) -> str:
    """A user's text cut to a length that fits in a message, with no control character or lone surrogate."""
    whole = str(text)
    shown = "".join(letter if letter.isprintable() else ascii(letter)[1:-1] for letter in whole[:longest])
    return shown + "…" * (len(whole) > longest)
