"""The rows of a batch, wherever they come from."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from mechcheck.catalogue.answers import Json
from mechcheck.documents import read_json
from mechcheck.messages import Message
from mechcheck.settings import TooLarge, settings
from mechcheck.sheet import InvalidRequest
from mechcheck.sheet.errors import invalid
from mechcheck.sheet.loaders import unknown_keys

# A file within the limits on bytes, rows and columns could still fill the memory with tiny values.
MOST_VALUES = 8_000_000
_VALUES_IN_A_CONTAINER = 3  # what an object or a list weighs in memory


class Row(NamedTuple):
    """One request. A row of a file also has its cells, and a refusal if some could not be read."""

    number: int
    body: Any
    cells: Sequence[Any] = ()
    others: Json | None = None
    refusal: InvalidRequest | None = None


@dataclass
class Source:
    """Rows that can be gone through once. A file also gives its headers, its delimiter and its decimal mark."""

    count: int
    rows: Iterable[Row]
    headers: Sequence[str] | None = None
    warnings: list[Json] = field(default_factory=list)
    delimiter: str = ","
    decimal: str = "."
    entries: Iterable[str] = ()  # of a file: the entries of lists that its rows describe, to be gone through once


def read_json_rows(content: bytes) -> Source:
    """The rows of `{"rows": [body, …]}`."""
    require_few_values(content.count(b",") + _VALUES_IN_A_CONTAINER * (content.count(b"{") + content.count(b"[")))
    document = read_json(content)
    if not isinstance(document, dict) or not isinstance(document.get("rows"), list):
        message = Message("A batch must be an object such as {example}.", example='{"rows": [{"inputs": {…}}, …]}')
        raise invalid("wrong_type", message, "rows")
    if problems := unknown_keys(document, ["rows"]):
        raise InvalidRequest(problems)
    bodies = document["rows"]
    require_few_rows(len(bodies))
    return Source(len(bodies), (Row(number, body) for number, body in enumerate(bodies, 1)))


def require_few_rows(count: int) -> None:
    """Stop past the limit on rows."""
    if count > (most := settings().max_rows):
        raise TooLarge(Message("A batch may have at most {most} rows. Send it in parts.", most=most))


def require_few_columns(count: int) -> None:
    """Stop past the limit on columns."""
    if count > (most := settings().max_columns):
        message = Message(
            "A batch may have at most {most} columns, and this one reaches {count}.", most=most, count=count
        )
        raise TooLarge(message)


def require_few_values(count: int) -> None:
    """Stop past the limit on cells, or on values of JSON."""
    if count > MOST_VALUES:
        raise TooLarge(Message("A batch may hold at most {most} cells or values. Send it in parts.", most=MOST_VALUES))
