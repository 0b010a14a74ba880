"""Read the gettext catalogues of `locale/`. docs/notes.md explains their contexts.

A `.po` file is read as it is, on first use, so there is no compiled file that could be out of date.
"""

import re
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import read_po

LOCALE = Path(__file__).parents[1] / "locale"

# The contexts (msgctxt). Descriptions, messages and the note's own words have none.
CALCULATION = "calculation"  # a title, source or method
NAME = "name"  # of a result, step, check or part
AFFIX = "affix"  # how a name is made from another
WORD = "word"  # a choice, or a result that is a word
PAGE = "page"  # the web page's own words

AFFIXES = ("{name}_a", "{name}_b", "{name}_{number}", "pinion_{name}", "wheel_{name}", "worm_{name}")

Key = tuple[str | None, str]  # msgctxt and msgid

_AFFIX_PATTERNS = {affix: re.compile(affix.format(name="(?P<name>.+)", number=r"(?P<number>\d+)")) for affix in AFFIXES}
_SPACED_MARK = re.compile(r" (?=[:;?!»%])|(?<=«) ")


def exception_in(calculation_id: str) -> str:
    """The context of a name or word that has its own sense in one calculation."""
    return f"in {calculation_id}"


def affixes_of(name: str) -> Iterator[tuple[str, dict[str, str]]]:
    """Each affix that a name has, with its values: `wheel_teeth` has `wheel_{name}`, with the name `teeth`."""
    for affix, pattern in _AFFIX_PATTERNS.items():
        if found := pattern.fullmatch(name):
            yield affix, found.groupdict()


def read_catalogue(path: Path) -> Catalog:
    """A `.po` or `.pot` file."""
    with path.open("rb") as file:
        return read_po(file, abort_invalid=True)


def translations_in(catalogue: Catalog) -> dict[Key, str]:
    """The finished entries. One that is empty or marked fuzzy counts as missing, as it does for gettext."""
    finished = (entry for entry in catalogue if entry.id and entry.string and not entry.fuzzy)
    return {(entry.context, str(entry.id)): str(entry.string) for entry in finished}


def read_french() -> dict[Key, str]:
    """The French, set for print: translators type plain spaces and apostrophes."""
    typed = translations_in(read_catalogue(LOCALE / "fr.po"))
    return {key: _SPACED_MARK.sub("\u00a0", text).replace("'", "’") for key, text in typed.items()}
