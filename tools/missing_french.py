"""List the labels that have no French, and the French that is unused or wrong. It changes no file.

`python -m tools.missing_french [ID ...]` keeps to some calculations and the folders that they stand in. A path
such as `machines/valves/gate_valve.py`, `notes` or `rules` is taken too.
"""

import sys
from collections.abc import Sequence
from pathlib import PurePosixPath

from mechcheck.catalogue import calculations
from mechcheck.notes.translations import read_catalogue
from tools.translations.catalogues import FRENCH
from tools.translations.faults import missing, report
from tools.translations.labels import Label, all_labels, file_of


def is_asked(label: Label, asked: str) -> bool:
    """Whether a label belongs to a calculation, a file or a folder."""
    file = PurePosixPath(label.file)
    if asked not in calculations():
        return file.is_relative_to(asked)
    folder = PurePosixPath(file_of(calculations()[asked])).parent
    return label.calculation_id == asked if label.calculation_id else file.is_relative_to(folder)


def main(asked: Sequence[str]) -> int:
    labels, french = all_labels(), read_catalogue(FRENCH)
    gaps = [
        key
        for key, readers in missing(labels, french).items()
        if not asked or any(is_asked(label, each) for label in readers for each in asked)
    ]
    lines = report(labels, french, gaps)
    print("\n".join(lines) or "Every label has its French.")
    return int(bool(lines))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
