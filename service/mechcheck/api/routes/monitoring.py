"""Give each request an id, a line in the log and a place in the Prometheus metrics."""

import os
import random
import re
import time
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any

from flask import Blueprint, Response, request
from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest, multiprocess

from mechcheck.api import schemas as s
from mechcheck.api.exchange import REQUEST_ID
from mechcheck.api.logs import log_request
from mechcheck.catalogue import AnyCalculation, calculations

_STARTED = "mechcheck.started"
_ACCEPTABLE_ID = re.compile(r"[A-Za-z0-9._:-]{1,100}")
_METHODS = {"GET", "HEAD", "POST", "OPTIONS"}

blueprint = Blueprint("monitoring", __name__)
_registry = CollectorRegistry()
_requests = Counter(
    "mechcheck_requests", "Requests answered", ["method", "route", "calculation", "status"], registry=_registry
)
_seconds = Histogram(
    "mechcheck_request_seconds",
    "Time to the last byte of an answer",
    ["route"],
    buckets=(0.002, 0.01, 0.05, 0.25, 1, 5, 30, 120),
    registry=_registry,
)


@blueprint.app_url_value_preprocessor
def _begin(endpoint: str | None, values: dict[str, Any] | None) -> None:
    """Runs before any `before_request`, so that a request with no valid key is timed too."""
    environ = request.environ
    offered = environ.get("HTTP_X_REQUEST_ID", "")
    environ[REQUEST_ID] = offered if _ACCEPTABLE_ID.fullmatch(offered) else random.randbytes(16).hex()
    environ[_STARTED] = time.perf_counter()


@blueprint.after_app_request
def _end(response: Response) -> Response:
    environ, rule, method, arguments = request.environ, request.url_rule, request.method, request.view_args or {}
    named = arguments.get("calculation_id") or arguments.get("machine_id")
    # Record only names that the service knows. A raw path may hold private text, and each would add a new series.
    facts = {
        "request_id": environ[REQUEST_ID],
        "method": method if method in _METHODS else "other",
        "route": rule.rule if rule else "none",
        "calculation": named if named in calculations() else "",
        "status": response.status_code,
    }
    response.headers.add("X-Request-ID", facts["request_id"])
    if response.is_streamed and not response.direct_passthrough:
        response.response = _recording(response.iter_encoded(), facts, environ[_STARTED])
    else:
        _record(facts, environ[_STARTED])
    return response


def _recording(pieces: Iterable[bytes], facts: dict[str, Any], started: float) -> Iterator[bytes]:
    try:
        yield from pieces
    finally:
        _record(facts, started)


def _record(facts: dict[str, Any], started: float) -> None:
    seconds = time.perf_counter() - started
    count, histogram = _series(facts["method"], facts["route"], facts["calculation"], facts["status"])
    count.inc()
    histogram.observe(seconds)
    log_request(facts | {"milliseconds": round(1000 * seconds, 2)})


@cache
def _series(method: str, route: str, calculation: str, status: int) -> tuple[Counter, Histogram]:
    return _requests.labels(method, route, calculation, status), _seconds.labels(route)


@blueprint.get("/metrics")
def metrics() -> Response:
    registry = _registry
    if "PROMETHEUS_MULTIPROC_DIR" in os.environ:
        registry = CollectorRegistry()
        multiprocess.MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    return Response(generate_latest(registry), content_type="text/plain; version=0.0.4; charset=utf-8")


def paths(calculations: Sequence[AnyCalculation]) -> s.Schema:
    operation = {"operationId": "metrics", "summary": "Prometheus metrics of this replica", "tags": ["service"]}
    return {
        "/metrics": {"get": operation | {"responses": s.responses("The metrics", {"text/plain": {"schema": s.STRING}})}}
    }
