"""The web page, and the routes that are its own. They may change with it, so OpenAPI leaves them out."""

from pathlib import Path

from flask import Blueprint, Response, request, send_from_directory

from mechcheck.api.exchange import json_body, json_response, option, query, rules_in_force
from mechcheck.api.page_data.answers import shown_answer
from mechcheck.api.page_data.forms import catalogue_entry, form_of
from mechcheck.api.page_data.sweeps import shown_sweep
from mechcheck.api.problems import PROBLEM
from mechcheck.catalogue import calculations, find, read_request
from mechcheck.notes.html import style
from mechcheck.notes.language import LANGUAGES, Language, language
from mechcheck.refusals import REFUSALS, problem_of
from mechcheck.studies.sweep.grid import read_sweep

FILES = Path(__file__).parents[1] / "page"
# The tables among the steps set the widths of their columns in `style` attributes.
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; style-src-attr 'unsafe-inline'; img-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
# Python takes media types from the system, and Windows may call a script plain text, which a browser will not run.
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}

blueprint = Blueprint("page", __name__)


@blueprint.get("/")
def index() -> Response:
    return send_from_directory(FILES, "index.html")


@blueprint.get("/page/note.css")
def style_of_steps() -> Response:
    return Response(style(), mimetype="text/css")


@blueprint.get(f"/page/words/<any({','.join(LANGUAGES)}):code>.json")
def words(code: str) -> Response:
    return json_response(language(code).page_words())


@blueprint.get("/page/<path:name>")
def file(name: str) -> Response:
    return send_from_directory(FILES, name, mimetype=_MEDIA_TYPES.get(Path(name).suffix))


@blueprint.get("/v1/page")
def catalogue() -> Response:
    spoken = _language()
    return json_response({"calculations": [catalogue_entry(each, spoken) for each in calculations().values()]})


@blueprint.get("/v1/calculations/<calculation_id>/page")
def form(calculation_id: str) -> Response:
    return json_response(form_of(find(calculation_id), rules_in_force(), _language()))


@blueprint.post("/v1/calculations/<calculation_id>/page")
def answer(calculation_id: str) -> Response:
    calculation, spoken = find(calculation_id), _language()
    return json_response(shown_answer(read_request(calculation, json_body()), rules_in_force(), spoken))


@blueprint.post("/v1/calculations/<calculation_id>/page/sweep")
def plotted_sweep(calculation_id: str) -> Response:
    find(calculation_id)
    spoken = _language()
    return json_response(shown_sweep(read_sweep(calculation_id, json_body(), rules_in_force()), spoken))


@blueprint.after_request
def _guard(response: Response) -> Response:
    response.headers.update({"Content-Security-Policy": POLICY, "X-Content-Type-Options": "nosniff"})
    return response


def _language() -> Language:
    return language(option(query("lang"), "lang", *LANGUAGES))


def _refused(error: Exception) -> Response:
    """The usual problem, in the page's language."""
    code, body = request.args.get("lang", "").lower(), problem_of(error)
    spoken = language(code if code in LANGUAGES else LANGUAGES[0])
    if "errors" in body:
        body["errors"] = [each | {"message": spoken.message(each["message"])} for each in body["errors"]]
    else:
        body["detail"] = spoken.message(body["detail"])
    return json_response(body, body["status"], PROBLEM)


for _refusal in REFUSALS:
    blueprint.register_error_handler(_refusal, _refused)
