"""What is missing from the French, or wrong with it."""

from collections.abc import Iterator, Sequence

from babel.messages import Catalog

from mechcheck.notes.translations import Key, translations_in
from tools.translations.catalogues import entries_for, placeholders
from tools.translations.labels import PACKAGE, Label
from tools.translations.python_source import untranslatable_lines


def missing(labels: Sequence[Label], french: Catalog) -> dict[Key, list[Label]]:
    """The entries that have no French, each with the labels that need it."""
    translated = translations_in(french)
    return {key: readers for key, readers in entries_for(labels, translated).items() if key not in translated}


def unused(labels: Sequence[Label], french: Catalog) -> list[Key]:
    """The entries that no label reads, and those that an update has marked obsolete."""
    translated = translations_in(french)
    needed = entries_for(labels, translated)
    obsolete = [(entry.context, str(entry.id)) for entry in french.obsolete.values()]
    return [key for key in (*translated, *obsolete) if key not in needed]


def with_other_placeholders(french: Catalog) -> list[Key]:
    """The entries whose French has not the `{values}` of their English."""
    return [key for key, text in translations_in(french).items() if placeholders(text) != placeholders(key[1])]


def untranslatable() -> Iterator[str]:
    """The places where a message, or one of its values, cannot be translated."""
    for path in sorted(PACKAGE.rglob("*.py")):
        yield from (
            f"{path.relative_to(PACKAGE).as_posix()}:{line}" for line in untranslatable_lines(path.read_text("utf-8"))
        )


def report(labels: Sequence[Label], french: Catalog, gaps: Sequence[Key]) -> list[str]:
    """A line for each gap, and for each fault of the catalogue or of the source."""
    found = {"missing": gaps, "unused": unused(labels, french), "other {values}": with_other_placeholders(french)}
    lines = [f"{fault}: {_named(key)}" for fault, keys in found.items() for key in keys]
    return lines + [f"f-string, or prose without phrase(): {place}" for place in untranslatable()]


def _named(key: Key) -> str:
    context, english = key
    return f"[{context}] {english!r}" if context else repr(english)
