"""The catalogues match the source, and every label has its French."""

import re
import shutil
import subprocess

import pytest

from mechcheck.catalogue import calculations
from mechcheck.notes.language import language
from mechcheck.notes.translations import read_catalogue, translations_in
from tests.support import skip_outside_ci
from tools.translations.catalogues import FRENCH, TEMPLATE, entries_for
from tools.translations.faults import missing, untranslatable, unused, with_other_placeholders
from tools.translations.labels import all_labels


@pytest.fixture(scope="module")
def labels():
    return all_labels()


@pytest.fixture(scope="module")
def french():
    return read_catalogue(FRENCH)


def test_every_label_has_its_french(labels, french):
    assert list(missing(labels, french)) == [], "Run `make translations`, then fill these in fr.po."


def test_no_french_is_unused(labels, french):
    assert unused(labels, french) == [], "Delete these with `python -m tools.translations --prune`."


def test_the_french_has_the_values_of_the_english(french):
    assert with_other_placeholders(french) == []


def test_every_message_can_be_translated():
    assert list(untranslatable()) == [], "See docs/notes.md, Write a message."


def test_the_template_is_up_to_date(labels, french):
    written = {(entry.context, entry.id) for entry in read_catalogue(TEMPLATE) if entry.id}
    assert written == entries_for(labels, translations_in(french)).keys(), "Run `make translations`."


def test_gettext_accepts_the_catalogues(tmp_path):
    if not shutil.which("msgfmt"):
        skip_outside_ci("this needs gettext on PATH (apt-get install gettext)")
    subprocess.run(["msgfmt", "--check", "-o", tmp_path / "fr.mo", FRENCH], check=True)
    subprocess.run(["msgcmp", FRENCH, TEMPLATE], check=True)


def outline(method):
    """What a translation keeps of each paragraph: its count of sentences, its keys and its numbers."""
    return [
        (
            len(re.findall(r"\.(?: |$)", paragraph)),
            set(re.findall(r"\w+_\w+", paragraph)),
            set(re.findall(r"\d+", paragraph)),
        )
        for paragraph in method.split("\n\n")
    ]


@pytest.mark.parametrize("calculation", calculations().values(), ids=calculations())
def test_a_french_method_keeps_up_with_its_docstring(calculation):
    french = language("fr").about(calculation, "method")
    assert outline(french) == outline(calculation.method), "Translate the method again, sentence for sentence."
