"""Make the template from the labels, and bring a translation in line with it."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from io import BytesIO

from babel.messages import Catalog
from babel.messages.pofile import write_po

from mechcheck.notes.translations import LOCALE, NAME, WORD, Key, affixes_of, exception_in
from tools.translations.labels import Label

TEMPLATE, FRENCH = LOCALE / "mechcheck.pot", LOCALE / "fr.po"

_PLACEHOLDER = re.compile(r"\{\w+(?::[^{}]*)?\}")
_WIDTH = 120


def placeholders(text: str) -> set[str]:
    """The `{values}` of a template, each with its format."""
    return set(_PLACEHOLDER.findall(text))


def entries_for(labels: Sequence[Label], translated: Collection[Key]) -> dict[Key, list[Label]]:
    """The entries that the labels need, each with the labels that read it.

    A name needs only its bare form: `teeth` serves `wheel_teeth`. An entry for the whole name, or for its sense in
    one calculation, is the translator's choice, and is kept as long as a label can read it.
    """
    entries: dict[Key, list[Label]] = defaultdict(list)
    for label in labels:
        candidates = _candidates(label)
        for key in [key for key in candidates if key in translated] or candidates[-1:]:
            entries[key].append(label)
    # The source does not tell in which calculation a name stands. If every run reads an exception, that is enough.
    excepted = {english for context, english in entries if context and context.startswith(exception_in(""))}
    return {
        key: readers
        for key, readers in entries.items()
        if key in translated
        or key[0] not in (NAME, WORD)
        or key[1] not in excepted
        or any(each.scope for each in readers)
    }


def template_of(entries: dict[Key, list[Label]], earlier: Catalog) -> Catalog:
    """The `.pot` file, with the header of the earlier one, so that it changes only if its entries do."""
    template = Catalog(header_comment=earlier.header_comment, fuzzy=False)
    template.mime_headers = earlier.mime_headers
    for (context, english), labels in entries.items():
        in_source = [label.file for label in labels if not label.calculation_id]
        files = dict.fromkeys(in_source or [labels[0].file])
        entry = template.add(english, context=context, locations=[(_reference(file), 0) for file in files])
        # Babel takes the "% o" of "5 % of" for a placeholder of the old style.
        entry.flags = {"python-brace-format"} if placeholders(english) else set()
    return template


def update(catalogue: Catalog, template: Catalog) -> None:
    """Give a translation the template's entries. Those that it loses are kept as obsolete, and return if needed."""
    for entry in catalogue.obsolete.values():
        if catalogue.get(entry.id, entry.context) is None:
            catalogue[entry.id] = entry
    catalogue.obsolete.clear()
    catalogue.update(template, no_fuzzy_matching=True)
    catalogue.obsolete = {key: entry for key, entry in catalogue.obsolete.items() if entry.string}
    for entry in (*catalogue, *catalogue.obsolete.values()):
        entry.flags.discard("python-format")


def as_po(catalogue: Catalog, *, with_header: bool = True) -> str:
    """The text of a catalogue. Its references have no line numbers, which every edit would change."""
    written = BytesIO()
    write_po(written, catalogue, width=_WIDTH, omit_header=not with_header, include_lineno=False)
    return written.getvalue().decode().rstrip("\n") + "\n"


def _candidates(label: Label) -> list[Key]:
    """Each entry that would translate a label. The last is the most general."""
    if label.context not in (NAME, WORD):
        return [(label.context, label.english)]
    forms = _forms(label.english) if label.context == NAME else [label.english]
    return [(context, form) for form in forms for context in (*map(exception_in, label.scope), label.context)]


def _forms(name: str) -> Iterator[str]:
    """The name, then what is left of it without each affix."""
    yield name
    for _, values in affixes_of(name):
        yield from _forms(values["name"])


def _reference(file: str) -> str:
    return "rules" if file == "rules" else f"service/mechcheck/{file}"
