"""Each way of refusing a request, as an RFC 9457 problem."""

from http import HTTPStatus
from typing import Any

from mechcheck.catalogue import UnknownCalculation
from mechcheck.documents import UnreadableDocument
from mechcheck.messages import message_of
from mechcheck.rulebook import RulesMismatch
from mechcheck.settings import TooLarge
from mechcheck.sheet import InvalidRequest

REFUSALS: dict[type[Exception], int] = {
    UnreadableDocument: 400,
    UnknownCalculation: 404,
    RulesMismatch: 409,
    TooLarge: 413,
    InvalidRequest: 422,
}


def problem(status: int, detail: str) -> dict[str, Any]:
    """A problem with no field at fault."""
    return {"type": "about:blank", "title": HTTPStatus(status).phrase, "status": status, "detail": detail}


def problem_of(error: Exception) -> dict[str, Any]:
    """The problem of one of the `REFUSALS`."""
    status = next(status for kind, status in REFUSALS.items() if isinstance(error, kind))
    body = problem(status, message_of(error))
    if isinstance(error, InvalidRequest):
        body["errors"] = [vars(each) for each in error.errors]
    return body
