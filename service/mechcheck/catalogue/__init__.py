"""Every calculation by id, and the one function that runs a request."""

from mechcheck.catalogue.answers import answer_of
from mechcheck.catalogue.descriptions import describe, describe_result, summarise
from mechcheck.catalogue.entries import with_entries
from mechcheck.catalogue.index import AnyCalculation, UnknownCalculation, calculations, find
from mechcheck.catalogue.request import Request, read_request
from mechcheck.catalogue.running import run_request
from mechcheck.catalogue.verdicts import ranked_checks

__all__ = [
    "AnyCalculation",
    "Request",
    "UnknownCalculation",
    "answer_of",
    "calculations",
    "describe",
    "describe_result",
    "find",
    "ranked_checks",
    "read_request",
    "run_request",
    "summarise",
    "with_entries",
]
