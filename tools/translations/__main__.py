"""Update the template and the French from the source. The exit status is 1 if anything is left to mend."""

import sys

import click

from mechcheck.notes.translations import read_catalogue, translations_in
from tools.translations.catalogues import FRENCH, TEMPLATE, as_po, entries_for, template_of, update
from tools.translations.faults import missing, report
from tools.translations.labels import all_labels


@click.command()
@click.option("--prune", is_flag=True, help="Delete the French that nothing uses, in place of marking it obsolete.")
def main(prune: bool) -> None:
    """Update mechcheck.pot and fr.po, and list what is missing, unused or wrong."""
    labels, french = all_labels(), read_catalogue(FRENCH)
    obsolete = [(entry.context, str(entry.id)) for entry in french.obsolete.values()]
    written = {*obsolete, *((entry.context, str(entry.id)) for entry in french if entry.string)}
    template = template_of(entries_for(labels, written), read_catalogue(TEMPLATE))
    update(french, template)
    if prune:
        french.obsolete.clear()
    TEMPLATE.write_text(as_po(template), "utf-8", newline="\n")
    FRENCH.write_text(as_po(french), "utf-8", newline="\n")
    lines = report(labels, french, list(missing(labels, french)))
    click.echo("\n".join(lines) or f"All {len(translations_in(french))} entries have their French.")
    sys.exit(bool(lines))


if __name__ == "__main__":
    main()
