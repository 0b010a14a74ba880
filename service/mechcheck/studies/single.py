"""Answer one request. The service, the command line and `mechcheck.calculate` all come through here."""

from typing import Any

from mechcheck.catalogue import Request, answer_of, find, read_request, run_request
from mechcheck.messages import Message
from mechcheck.rulebook import Rulebook, RulesMismatch
from mechcheck.sheet.records import Run
from mechcheck.studies.audit import audit


def answer_body(calculation_id: str, body: Any, rules: Rulebook, *, tracing: bool = False) -> dict[str, Any]:
    """The answer to a JSON body."""
    request = read_request(find(calculation_id), body)
    return work_out(request, rules, tracing=tracing)[1]


def work_out(request: Request, rules: Rulebook, *, tracing: bool = False) -> tuple[Run, dict[str, Any]]:
    """The run of a request and its answer, with the audit of its claims."""
    require_rules(request.rules_digest, rules)
    run = run_request(request, rules, tracing=tracing)
    answer = answer_of(request, run)
    if request.claims:
        answer |= audit(request, run)
    return run, answer


def require_rules(pinned_digest: str | None, rules: Rulebook) -> None:
    """Stop if a request asks for other rules."""
    if pinned_digest is not None and pinned_digest != rules.digest:
        template = "The request pins other rules than those in force, whose digest is {digest}."
        raise RulesMismatch(Message(template, digest=rules.digest))
