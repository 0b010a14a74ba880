"""The OpenAPI document, and a browser for it that needs no internet."""

from functools import lru_cache

import orjson
from flask import Blueprint, Response, send_from_directory
from swagger_ui_bundle import swagger_ui_path

from mechcheck.api.exchange import JSON, query
from mechcheck.api.openapi import openapi_document
from mechcheck.api.routes.keys import keys_are_set
from mechcheck.catalogue import AnyCalculation, UnknownCalculation, calculations, find
from mechcheck.messages import message_of
from mechcheck.sheet.errors import invalid

blueprint = Blueprint("docs", __name__)

_BROWSER = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>mechcheck API</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="browser"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({url: "/openapi.json", dom_id: "#browser", filter: true, validatorUrl: null});</script>
</html>
"""


@blueprint.get("/openapi.json")
def document() -> Response:
    only = query("only").get("only")
    return Response(_written(None if only is None else _named(only), keys_are_set()), content_type=JSON)


@lru_cache(maxsize=8)
def _written(only: tuple[AnyCalculation, ...] | None, secured: bool) -> bytes:
    """Cached, because apispec walks thousands of fields for the whole document."""
    chosen = list(only or calculations().values())
    return orjson.dumps(openapi_document(chosen, subset=only is not None, secured=secured))


def _named(ids: str) -> tuple[AnyCalculation, ...]:
    try:
        return tuple(dict.fromkeys(find(each.strip()) for each in ids.split(",")))
    except UnknownCalculation as unknown:
        raise invalid("unknown_choice", message_of(unknown), "only") from None


@blueprint.get("/docs")
def browser() -> Response:
    return Response(_BROWSER, mimetype="text/html")


@blueprint.get('/docs/<any("swagger-ui.css", "swagger-ui-bundle.js"):name>')
def browser_file(name: str) -> Response:
    return send_from_directory(swagger_ui_path, name)
