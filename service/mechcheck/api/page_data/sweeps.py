"""A sweep as the page plots it."""

import re

import orjson

from mechcheck.api.page_data.forms import Json
from mechcheck.api.page_data.lines import line_as_json
from mechcheck.messages import Message
from mechcheck.notes.language import Language
from mechcheck.notes.wording import prose
from mechcheck.settings import TooLarge
from mechcheck.studies.sweep.grid import Sweep

MOST_POINTS = 2000
_FIELD_AT_FAULT = re.compile(r"[:;] (?:inputs|overrides|limits)\S*: ")


def shown_sweep(grid: Sweep, language: Language) -> Json:
    """The columns, and the warnings worded."""
    if grid.count > MOST_POINTS:
        raise TooLarge(Message("A plot may have {most} points at most.", most=MOST_POINTS))
    swept = orjson.loads(b"".join(grid.json()))
    return {"columns": swept["columns"], "warnings": [_warning(each, language) for each in swept["warnings"]]}


def _warning(warning: Json, language: Language) -> Json:
    messages = [warning["message"].removeprefix(f"{warning['subject']}: ")]
    if warning["code"] == "impossible_points":
        # The reasons alone: the plot shows which points they are.
        messages = _FIELD_AT_FAULT.split(messages[0])[1:] or messages
    said = " ".join(map(language.message, messages))
    return warning | {"label": language.label(warning["subject"]), "message": line_as_json(prose(said))}
