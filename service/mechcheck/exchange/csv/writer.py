"""Write a batch as CSV, piece by piece."""

import codecs
import csv
import io
from collections.abc import Iterator
from itertools import chain, islice
from typing import Any

from mechcheck.exchange.cells import FORMULA_STARTS
from mechcheck.exchange.columns.answer_table import Table
from mechcheck.studies.batch.running import ROWS_IN_A_PIECE, Batch


def write_csv(batch: Batch) -> Iterator[bytes]:
    """With the delimiter and the decimal mark of the file that came in, so that it opens where that one did."""
    table = Table(batch)
    return _pieces(chain([table.headers], table), batch.source.delimiter, batch.source.decimal)


def _pieces(rows: Iterator[list[Any]], delimiter: str, decimal: str) -> Iterator[bytes]:
    yield codecs.BOM_UTF8  # without it, Excel reads a legacy code page
    while piece := list(islice(rows, ROWS_IN_A_PIECE)):
        text = io.StringIO()
        csv.writer(text, delimiter=delimiter).writerows([_written(cell, decimal) for cell in row] for row in piece)
        yield text.getvalue().encode()


def _written(cell: Any, decimal: str) -> Any:
    if isinstance(cell, float):
        return f"{cell:.15g}".replace(".", decimal)  # as many digits as a spreadsheet keeps
    if isinstance(cell, str):
        return f"'{cell}" if cell.startswith(FORMULA_STARTS) or cell.lstrip().startswith(FORMULA_STARTS) else cell
    return str(cell).lower() if isinstance(cell, bool) else cell
