"""A sweep as the page plots it."""

import orjson

from mechcheck.api.page_data.forms import Json
from mechcheck.api.page_data.lines import line_as_json
from mechcheck.messages import Message
from mechcheck.notes.language import Language
from mechcheck.notes.wording import prose
from mechcheck.settings import TooLarge
from mechcheck.studies.sweep.grid import Sweep

MOST_POINTS = 2000


def shown_sweep(grid: Sweep, language: Language) -> Json:
    """Run a grid that is small enough to plot. Returns the columns, and the warnings worded."""
    if grid.count > MOST_POINTS:
        raise TooLarge(Message("A plot may have {most} points at most.", most=MOST_POINTS))
    columns = orjson.loads(b"".join(grid.run().json()))["columns"]
    return {"columns": columns, "warnings": [_warning(each, grid, language) for each in grid.warnings()]}


def _warning(warning: Json, grid: Sweep, language: Language) -> Json:
    label = language.label(warning["subject"], inputs=grid.points.request.inputs)
    said = " ".join(map(language.message, _messages(warning, grid)))
    return warning | {"label": label, "message": line_as_json(prose(said))}


def _messages(warning: Json, grid: Sweep) -> list[str]:
    """What a warning says, without what the page shows beside it: its subject, or which points are impossible."""
    message: Message = warning["message"]
    if warning["code"] == "impossible_points" and (refusal := grid.first_refusal()):
        return [error.message for error in refusal.errors]
    return [message.values["message"] if warning["subject"] else message]
