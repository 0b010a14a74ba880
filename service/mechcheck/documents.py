"""Read JSON and TOML as people's tools save them."""

import json
import tomllib
from itertools import chain
from typing import Any

from mechcheck.messages import Message, message_of
from mechcheck.settings import TooLarge
from mechcheck.sheet.errors import printable

MOST_LEVELS = 32
_TOO_DEEP = Message("JSON may be nested {most} levels deep at most.", most=MOST_LEVELS)
_CONTAINERS = frozenset((dict, list))


class UnreadableDocument(ValueError):
    """The bytes are not a document of the format that they should have."""


def read_json(content: bytes) -> Any:
    """JSON in UTF-8, with or without a byte order mark, or in UTF-16. A repeated key is refused."""
    try:
        document = _DECODER.decode(_text_of(content))
    except RecursionError:
        raise TooLarge(_TOO_DEEP) from None
    except ValueError as error:
        raise UnreadableDocument(Message("Not valid JSON: {reason}.", reason=reason_of(error))) from None
    if content.count(b"{") + content.count(b"[") > MOST_LEVELS:
        _require_shallow(document)
    return document


def read_toml(content: bytes) -> Any:
    """TOML in the same encodings."""
    try:
        return tomllib.loads(_text_of(content))
    except (ValueError, RecursionError) as error:
        raise UnreadableDocument(Message("Not valid TOML: {reason}.", reason=reason_of(error))) from None


def reason_of(error: Exception) -> str:
    """One of our own messages, or else the parser's own words, which have no translation."""
    said = message_of(error)
    return said if isinstance(said, Message) else printable(error, 200)


def _require_shallow(document: Any) -> None:
    level = [document] if type(document) in _CONTAINERS else []
    for _ in range(MOST_LEVELS):
        members = chain.from_iterable(each.values() if type(each) is dict else each for each in level)
        level = [each for each in members if type(each) in _CONTAINERS]
    if level:
        raise TooLarge(_TOO_DEEP)


def _text_of(content: bytes) -> str:
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError as error:
        reason = Message("byte {place} is not {encoding}; save it as UTF-8", place=error.start, encoding=error.encoding)
        raise ValueError(reason) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        seen: set[str] = set()
        for key, _ in pairs:
            if key in seen:
                raise ValueError(Message("the key '{key}' stands twice in one object", key=printable(key, 160)))
            seen.add(key)
    return members


def _refuse_constant(name: str) -> None:
    raise ValueError(Message("{name} is not a JSON number", name=name))


_DECODER = json.JSONDecoder(object_pairs_hook=_without_repeats, parse_constant=_refuse_constant)
