"""Assemble the OpenAPI 3.0.3 document with apispec. Later versions are of no use to SAP's tools."""

from collections.abc import Iterator, Sequence
from typing import Any

import marshmallow
from apispec import APISpec

from mechcheck.api.request_schemas import RequestPlugin
from mechcheck.api.routes.keys import KEY_HEADER, is_guarded
from mechcheck.api.schemas import COMPONENTS, Schema, responses
from mechcheck.catalogue import AnyCalculation
from mechcheck.discovery import modules_of
from mechcheck.version import VERSION

_DESCRIPTION = (
    "Calculates machine parts and whole machines, and checks them against standards and admissible limits. "
    'A bare number is in the default unit of its input; text carries its own, as in "1,5 kW". '
    "The status is 200 whether a design passes or fails."
)
_SECURITY_SCHEMES = {
    "bearer": {"type": "http", "scheme": "bearer"},
    "apiKey": {"type": "apiKey", "in": "header", "name": KEY_HEADER},
}


def openapi_document(calculations: Sequence[AnyCalculation], *, subset: bool = False, secured: bool = False) -> Schema:
    """The document for these calculations.

    A `subset` has only the operations on them. With `secured`, operations ask for an API key.
    """
    spec = APISpec("mechcheck", VERSION, "3.0.3", [RequestPlugin()], info={"description": _DESCRIPTION})
    for name, scheme in _SECURITY_SCHEMES.items():
        spec.components.security_scheme(name, scheme)
    for name, schema in (COMPONENTS | _from_routes("schemas", calculations)).items():
        if isinstance(schema, marshmallow.Schema):
            spec.components.schema(name, schema=schema)
        else:
            spec.components.schema(name, schema)
    ids = {each.id for each in calculations}
    for path, item in _from_routes("paths", calculations).items():
        if not subset or ids & _words_in(path, item):
            spec.path(path, operations=_secured(item) if secured and is_guarded(path) else item)
    document: Schema = {"openapi": None, "info": None} | spec.to_dict()  # these two keys stand first
    if subset:
        document["components"]["schemas"] = _used(document["components"]["schemas"], document["paths"])
    return document


def _from_routes(function: str, calculations: Sequence[AnyCalculation]) -> dict[str, Any]:
    """A route module gives its operations by `paths(calculations)`, and its components by `schemas(calculations)`."""
    found: dict[str, Any] = {}
    for module in modules_of("mechcheck.api.routes"):
        if hasattr(module, function):
            found |= getattr(module, function)(calculations)
    return found


def _words_in(path: str, item: Schema) -> set[str]:
    """The words that may stand in a path: its own, and the choices of its parameters."""
    parameters = [each for operation in item.values() for each in operation.get("parameters", ())]
    choices = [word for each in parameters if each["in"] == "path" for word in each["schema"].get("enum", ())]
    return {*path.split("/"), *choices}


def _secured(item: Schema) -> Schema:
    security: Schema = {"security": [{name: []} for name in _SECURITY_SCHEMES]}
    refusal = {"401": responses("", {}, 401)["401"]}
    return {method: each | security | {"responses": each["responses"] | refusal} for method, each in item.items()}


def _used(schemas: Schema, paths: Schema) -> Schema:
    """The components that the paths refer to, directly or through one another."""
    used: Schema = {}
    waiting = list(_references(paths))
    for name in waiting:
        if name not in used:
            used[name] = schemas[name]
            waiting += _references(schemas[name])
    return used


def _references(data: Any) -> Iterator[str]:
    if isinstance(data, dict) and "$ref" in data:
        yield data["$ref"].rpartition("/")[2]
    elif isinstance(data, dict | list):
        for entry in data.values() if isinstance(data, dict) else data:
            yield from _references(entry)
