"""The tables in force."""

from collections.abc import Sequence

from flask import Blueprint, Response
from werkzeug.exceptions import NotFound

from mechcheck.api import schemas as s
from mechcheck.api.exchange import json_response, rules_in_force
from mechcheck.catalogue import AnyCalculation
from mechcheck.messages import Message
from mechcheck.rulebook.names import suggestion
from mechcheck.rulebook.table import STATUSES
from mechcheck.sheet.errors import printable

blueprint = Blueprint("rules", __name__, url_prefix="/v1/rules")


@blueprint.get("")
def tables() -> Response:
    rules = rules_in_force()
    return json_response({"digest": rules.digest, "tables": [table.summary() for table in rules.listed]})


@blueprint.get("/<path:table_id>")
def table(table_id: str) -> Response:
    known = rules_in_force().tables
    if table_id not in known:
        raise NotFound(
            Message("There is no table '{name}'.{hint}", name=printable(table_id), hint=suggestion(table_id, known))
        )
    return json_response(known[table_id].describe())


def paths(calculations: Sequence[AnyCalculation]) -> s.Schema:
    summary = dict.fromkeys(("id", "title", "source", "edition", "range", "read"), s.STRING)
    summary["status"] = s.words(*STATUSES)
    origin = {"pack": s.STRING, "amended_by": s.STRING}
    listed = s.record({"digest": s.STRING, "tables": s.array(s.record(summary, **origin))})
    whole = s.record(summary | {"columns": s.by_name(s.STRING), "rows": s.array(s.OBJECT)}, **origin)
    return {
        "/v1/rules": {
            "get": {
                "operationId": "list_rules",
                "summary": "List the tables in force",
                "tags": ["rules"],
                "responses": s.responses("Every table, and their digest", s.content(listed)),
            }
        },
        "/v1/rules/{table}": {
            "get": {
                "operationId": "get_rule_table",
                "summary": "One table, with its rows",
                "tags": ["rules"],
                "parameters": [s.parameter("table", "Its id", s.STRING | {"example": "nf/parallel-keys"}, "path")],
                "responses": s.responses("The table", s.content(whole), 404),
            }
        },
    }
