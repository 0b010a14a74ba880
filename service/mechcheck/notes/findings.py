"""What a note opens with: the verdict, the checks, what was not checked, the warnings and the audit."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

from mechcheck.catalogue import ranked_checks
from mechcheck.notes.language import Language, scope_of
from mechcheck.notes.model import Bar, Block, Column, Heading, Inline, Line, Paragraph, Span, Style, Table, Verdict
from mechcheck.notes.wording import prose, rounded, short_description
from mechcheck.sheet.printing import SIGNS, figure
from mechcheck.sheet.records import Caution, Run
from mechcheck.studies.audit import compared_values

Answer = Mapping[str, Any]
_DIGITS = 4


def verdict(run: Run, answer: Answer, language: Language) -> Verdict:
    """The verdict, and all that qualifies it."""
    say, checks = language.say, answer["checks"]
    failing = sum(check["status"] == "fail" for check in checks.values())
    left_out = sum(warning["code"] == "not_checked" for warning in answer["warnings"])
    counts = [say("Checks passed: {passed} of {count}.", passed=len(checks) - failing, count=len(checks))]
    counts = counts if checks else [say("No check was made.")]
    counts += [say("Not checked: {count}.", count=left_out)] if left_out else []
    counts += [say("Overridden results: {count}.", count=len(run.pinned))] if run.pinned else []
    lines = [" ".join(counts)]
    if answer["governing"]:
        lines.append(say("Governing check: {name}.", name=language.label(answer["governing"], run)))
    if "audit" in answer:
        wrong = sum(finding["status"] == "wrong" for finding in answer["audit"].values())
        lines.append(say("Audit: {wrong} wrong, of {count} claimed values.", wrong=wrong, count=len(answer["audit"])))
        if missed := answer["missed_failures"]:
            lines.append(say("Failures that the claimed values hide: {count}.", count=len(missed)))
    words: dict[str, tuple[str, Style]] = {
        "pass": (say("PASS"), "pass"),
        "fail": (say("FAIL"), "fail"),
        "unchecked": (say("UNCHECKED"), "warn"),
    }
    return Verdict(*words[answer["verdict"]], lines)


def checks(run: Run, answer: Answer, language: Language) -> Iterator[Block]:
    """Every check, worst first."""
    if not answer["checks"]:
        return
    say = language.say
    columns = (
        Column(say("Check"), 35),
        Column(say("Value"), 12, "right"),
        Column(say("Limit"), 14),
        Column(say("Set by"), 9),
        Column(say("Utilisation"), 11.5),
        Column("", 5, "right"),
        Column("", 13.5, "right"),
    )
    yield Heading(1, say("Checks"))
    names = ranked_checks(answer["checks"])
    rows = [[language.label(name, run), *_check(answer["checks"][name], run, language)] for name in names]
    yield Table(columns, rows)


def cautions(run: Run, language: Language) -> Iterator[Block]:
    """What was not checked, then the warnings."""
    say = language.say
    skipped = {each.subject: each for each in run.cautions if each.code == "not_checked"}
    if skipped:
        yield Heading(1, say("Not checked"))
        rows: list[list[Line]] = [
            [language.label(name, run), _needs(each, run, language)] for name, each in skipped.items()
        ]
        yield Table((Column(say("Check")), Column(say("What it needs"))), rows)
    warnings = dict.fromkeys(
        (each.subject, say(each.message, **each.values)) for each in run.cautions if each.code != "not_checked"
    )
    if unconfirmed := [table_reference(run, each) for each in sorted(run.tables) if run.tables[each] == "unconfirmed"]:
        message = say(
            "Confirm these tables, which were not compared with a published source: {tables}.",
            tables=", ".join(unconfirmed),
        )
        warnings["", message] = None
    if warnings:
        yield Heading(1, say("Warnings"))
    for subject, message in warnings:
        place: list[Inline] = [Span(f"{language.label(subject, run)}. ", "strong")] if subject else []
        yield Paragraph(place + prose(message))


def audit(run: Run, answer: Answer, language: Language) -> Iterator[Block]:
    """The claims in the order of the calculation, and the failures that they hide."""
    if "audit" not in answer:
        return
    say = language.say
    yield Heading(1, say("Audit of the claimed values"))
    yield Paragraph(
        say("An error starts at a wrong claim. An inherited one follows correctly from the claims before it.")
    )
    yield Paragraph(say("An error may also start in an earlier step that has no claim, or grow out of rounding."))
    for name in answer["missed_failures"]:
        message = say("This check fails, but passes with the claimed values: {name}.", name=language.label(name, run))
        yield Paragraph(Span(message, "fail"))
    for name in answer["false_failures"]:
        message = say("This check passes, but fails with the claimed values: {name}.", name=language.label(name, run))
        yield Paragraph(Span(message, "warn"))
    columns = (
        Column(say("Result"), 38),
        Column(say("Claimed"), 16, "right"),
        Column(say("From the claims before"), 18, "right"),
        Column(say("Right value"), 16, "right"),
        Column(say("Finding"), 12, "right"),
    )
    yield Table(columns, [row for name, each in answer["audit"].items() for row in _claim(name, each, run, language)])


def audit_status(finding: Mapping[str, Any], language: Language) -> Span:
    """The word for a finding, in its colour."""
    say = language.say
    spans = {"agrees": Span(say("agrees"), "pass"), "inherited": Span(say("inherited"), "warn")}
    return spans.get(finding["status"], Span(say("wrong"), "fail"))


def table_reference(run: Run, table_id: str) -> str:
    """A table's number in the note's list."""
    return f"T{sorted(run.tables).index(table_id) + 1}" if table_id in run.tables else table_id


def _check(check: Mapping[str, Any], run: Run, language: Language) -> list[Line]:
    say, value, limit = language.say, check["value"], check["limit"]
    fails = check["status"] == "fail"
    status = Span(say("fails"), "fail") if fails else Span(say("passes"), "pass")
    # A value that fails must not be rounded onto its limit.
    digits = (
        next((n for n in range(_DIGITS, 13) if figure(value, n) != figure(limit, n)), _DIGITS) if fails else _DIGITS
    )
    origins = {"request": say("request"), "method": say("method")}
    cells: list[Line] = [
        rounded(language, value, check["unit"], digits=digits),
        f"{SIGNS[check['relation']]}\u00a0{rounded(language, limit, check['unit'], digits=digits)}",
        Span(origins.get(check["rule"]) or table_reference(run, check["rule"]), "muted"),
    ]
    if "utilisation" not in check:
        return [*cells, "", "", status]
    ratio = check["utilisation"]
    shown = language.digits(f"{max(ratio, 1.01) if fails and ratio > 1 else ratio:.2f}") if ratio < 100 else "> 99"
    return [*cells, Bar(ratio, status.style), shown, status]


def _needs(caution: Caution, run: Run, language: Language) -> Line:
    """An input is named by its description, with its key beside it."""
    needs = caution.values["needs"]
    nearest = sorted(
        run.visits, key=lambda visit: -len(visit.part) if caution.subject.startswith(visit.part) else math.inf
    )
    for visit in nearest:
        if field := getattr(visit.inputs, "fields", {}).get(needs):
            return [f"{short_description(language, field.description)} ", Span(needs, "code")]
    said = language.message(needs)
    return prose(said if "_" in said.partition(" ")[0] else said[:1].upper() + said[1:])


def _claim(name: str, finding: Mapping[str, Any], run: Run, language: Language) -> Iterator[list[Line]]:
    label, scope = language.label(name, run), scope_of(run, name.rpartition(".")[0])
    status: list[Inline] = [audit_status(finding, language)]
    if not finding.get("carried", True):
        status.append(Span(f" {language.say('(impossible, so not carried on)')}", "muted"))
    for entry, values in compared_values(finding):
        place = label if entry is None else language.say("{name}, entry {number}", name=label, number=entry)
        yield [
            place,
            *("" if each is None else rounded(language, each, finding["unit"], scope) for each in values),
            status,
        ]
