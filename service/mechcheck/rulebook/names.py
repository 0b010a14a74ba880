"""Match the names of materials and parts however they are typed."""

import difflib
from collections.abc import Iterable

from mechcheck.messages import Message

_LATIN_TWINS = str.maketrans("АВЕКМНОРСТХ", "ABEKMHOPCTX")


def fold(name: str) -> str:
    """Drop case, spaces and hyphens, and read Cyrillic letters as their Latin twins."""
    compact = "".join(name.upper().replace("-", " ").split())
    return compact.replace("ГОСТ", "GOST").translate(_LATIN_TWINS)


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that a mistyped one most likely means."""
    by_lower_case = {candidate.lower(): candidate for candidate in known}
    matches = difflib.get_close_matches(name[:100].lower(), by_lower_case, n=1, cutoff=0.6)
    return by_lower_case[matches[0]] if matches else None


def suggestion(name: str, known: Iterable[str]) -> str:
    """The end of an error message: the nearest known name, if there is one."""
    match = nearest(name, known)
    return Message(" Did you mean '{name}'?", name=match) if match else ""
