"""Make part lists, and send them."""

import io
from datetime import datetime

import xlsxwriter

from mechcheck.exchange.formats import FORMATS

XLSX = FORMATS["xlsx"].media_type


def send(http, content, query="", calculation_id="parallel-key", **options):
    content = content.encode() if isinstance(content, str) else content
    options.setdefault("content_type", XLSX if content.startswith(b"PK") else "text/csv")
    return http.post(f"/v1/calculations/{calculation_id}/batch?{query}", data=content, **options)


def answered(http, content, query="", calculation_id="parallel-key"):
    response = send(http, content, query, calculation_id)
    assert response.status_code == 200, response.text
    return response.json


def read_as(answer, name):
    """The value of an input in each row, or the code of the row's error."""
    rows = answer["rows"]
    return [row["error"]["errors"][0]["code"] if "error" in row else row["inputs"][name]["value"] for row in rows]


def workbook(rows, finish=None):
    """A cell that is a pair has a number format. `finish` is given the workbook and the sheet."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "strings_to_urls": False}) as book:
        book.set_properties({"created": datetime(2026, 1, 1)})  # so that its bytes are the same in every run
        sheet = book.add_worksheet("Parts")
        for number, row in enumerate(rows):
            for place, cell in enumerate(row):
                value, code = cell if isinstance(cell, tuple) else (cell, None)
                sheet.write(number, place, value, code and book.add_format({"num_format": code}))
        if finish:
            finish(book, sheet)
    return file.getvalue()
