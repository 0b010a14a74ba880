"""Extraction from the source, and the update of a catalogue."""

from io import StringIO

import pytest
from babel.messages import Catalog
from babel.messages.pofile import read_po

from mechcheck.notes.translations import translations_in
from tools.missing_french import is_asked
from tools.translations.catalogues import as_po, entries_for, template_of, update
from tools.translations.faults import missing, unused, with_other_placeholders
from tools.translations.labels import Label
from tools.translations.python_source import keys_in, untranslatable_lines


def catalogue_of(entries):
    catalogue = Catalog(locale="fr")
    for (context, english), french in entries.items():
        catalogue.add(english, french, context=context)
    return catalogue


def updated(catalogue, labels):
    """The catalogue after an update, as it is read back from its file."""
    update(catalogue, template_of(entries_for(labels, translations_in(catalogue)), Catalog()))
    return read_po(StringIO(as_po(catalogue)))


@pytest.mark.parametrize(
    ("source", "texts"),
    [
        ('invalid("code", "Too long.")', {"Too long."}),
        ('TooLarge(Message("At most {most}.", most=phrase("a few")))', {"At most {most}.", "a few"}),
        ('def f():\n message = "Low." if low else "High."\n sheet.refuse(x, "bore", message)', {"Low.", "High."}),
        ('_FAULT = "Too deep."\ndef f():\n raise TooLarge(_FAULT)', {"Too deep."}),
        ('sheet.check("life", x, needs="a load")\nsheet.check("life", x, needs="required_life")', {"a load"}),
        ('from mechcheck.sheet import Sheet\nREASONS = ["for this type"]', {"for this type"}),
        ('log("Nobody reads this.")\nMessage("{bounds} {unit}", bounds=a, unit=b)', set()),
    ],
)
def test_text_is_found_by_its_use_and_not_by_its_folder(source, texts):
    assert set(keys_in(source)) == {(None, text) for text in texts}


@pytest.mark.parametrize(
    ("source", "lines"),
    [
        ('def f():\n message = f"Not {x}."\n invalid("code", message, f"loads.{index}")', [2]),
        ('Message("Over {limit} s.", limit=f"{limit:g}")', [1]),
        ('sheet.reject("pump", "Required {reason}.", reason="for the thrust")', [1]),
        ('sheet.reject("pump", "{name} {reason}.", name=f"loads.{index}", reason=phrase("for the thrust"))', []),
    ],
)
def test_what_cannot_be_translated_is_reported(source, lines):
    assert untranslatable_lines(source) == lines


def test_what_is_missing_unused_or_short_of_a_value():
    french = catalogue_of(
        {("name", "torque"): "Couple", ("name", "width"): "Largeur", (None, "Mind the {gap}."): "Attention."}
    )
    labels = [Label("name", name, "shaft.py") for name in ("wheel_torque", "pinion_gizmo", "gizmo_b")]
    labels.append(Label(None, "Mind the {gap}.", "shaft.py"))
    assert list(missing(labels, french)) == [("name", "gizmo")]
    assert unused(labels, french) == [("name", "width")]
    assert with_other_placeholders(french) == [(None, "Mind the {gap}.")]


def test_fuzzy_french_counts_as_missing():
    french = catalogue_of({(None, "Bore"): "Alésage"})
    french["Bore"].flags.add("fuzzy")
    assert list(missing([Label(None, "Bore", "shaft.py")], french)) == [(None, "Bore")]


def test_an_exception_serves_only_its_own_calculation():
    french = catalogue_of({("in spline", "pressure"): "Matage"})
    in_spline, in_pump = (Label("name", "pressure", "any.py", each, (each,)) for each in ("spline", "pump"))
    assert list(missing([in_spline], french)) == []
    assert list(missing([in_spline, in_pump], french)) == [("name", "pressure")]
    assert unused([in_pump], french) == [("in spline", "pressure")]


def test_an_update_keeps_unused_french_until_it_is_needed_again():
    entries = {("name", "width"): "Largeur", ("word", "width"): "largeur", (None, "width"): "la largeur"}
    emptied = updated(catalogue_of(entries), [])
    assert translations_in(emptied) == {}
    assert set(unused([], emptied)) == entries.keys()
    assert translations_in(updated(emptied, [Label(*key, "shaft.py") for key in entries])) == entries


def test_an_entry_has_its_file_and_its_format():
    entry = updated(catalogue_of({}), [Label(None, "Above 5 % of {limit}.", "shaft.py")])["Above 5 % of {limit}."]
    assert entry.locations == [("service/mechcheck/shaft.py", None)]
    assert "python-brace-format" in entry.flags


def test_a_calculation_is_asked_for_with_its_folder():
    assert is_asked(Label(None, "Text", "elements/joints/tolerances.py"), "parallel-key")
    assert not is_asked(Label(None, "Text", "elements/gears/mesh.py"), "parallel-key")
    assert is_asked(Label(None, "Text", "notes/content.py"), "notes")
