"""What every route does: read the query and the body, and write JSON."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import orjson
from flask import Response, current_app, request
from werkzeug.exceptions import RequestEntityTooLarge, UnsupportedMediaType

from mechcheck.documents import read_json
from mechcheck.messages import Message
from mechcheck.rulebook import Rulebook
from mechcheck.settings import TooLarge
from mechcheck.sheet import InvalidRequest
from mechcheck.sheet.errors import invalid
from mechcheck.sheet.loaders import unknown_keys

RULES = "mechcheck.rules"
REQUEST_ID = "mechcheck.request_id"
JSON = "application/json"


def rules_in_force() -> Rulebook:
    """The rules that this application was built with."""
    rules: Rulebook = current_app.extensions[RULES]
    return rules


def json_body() -> Any:
    """The request's body as data."""
    if not request.is_json:
        raise UnsupportedMediaType(Message("Send the body as JSON, with the header 'Content-Type: {type}'.", type=JSON))
    return read_json(body_within(current_app.config["MAX_CONTENT_LENGTH"], _body_too_large))


def _body_too_large(limit: int) -> Message:
    return Message("The body may be {limit} bytes at most.", limit=limit)


def body_within(limit: int, too_large: Callable[[int], Message]) -> bytes:
    """The request's body, if it has no more bytes than the limit. `too_large` words the refusal."""
    # Werkzeug silently cuts a body of unknown length at the maximum. One more byte shows whether it was too long.
    request.max_content_length = limit + 1
    with suppress(RequestEntityTooLarge):
        if len(content := request.get_data(cache=False)) <= limit:
            return content
    raise TooLarge(too_large(limit))


def json_response(data: Any, status: int = 200, content_type: str = JSON) -> Response:
    """Data as a response."""
    return Response(orjson.dumps(data, option=orjson.OPT_SERIALIZE_NUMPY), status, content_type=content_type)


def query(*known: str) -> dict[str, str]:
    """The query's parameters. An unknown or repeated one is refused."""
    if not request.query_string:
        return {}
    if problems := unknown_keys(request.args, known):
        raise InvalidRequest(problems)
    for name, values in request.args.lists():
        if len(values) > 1:
            raise invalid("conflict", Message("Give this parameter once."), name)
    return request.args.to_dict()


def option(parameters: dict[str, str], name: str, *options: str) -> str:
    """A parameter that is one of a few words, in any case. The first is the default."""
    chosen = parameters.get(name, options[0]).lower()
    if chosen not in options:
        raise invalid("unknown_choice", Message("Must be one of: {options}.", options=", ".join(options)), name)
    return chosen
