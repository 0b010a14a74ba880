"""Find every label that a note or the web page can show: by running the calculations, and in the source."""

import ast
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import mechcheck
from mechcheck.catalogue import AnyCalculation, calculations, read_request, run_request
from mechcheck.notes.language import scope_of
from mechcheck.rulebook import shipped_rules
from mechcheck.sheet.fields import Choice, Field, ListOf
from mechcheck.sheet.groups import Group
from mechcheck.sheet.records import Run

PACKAGE = Path(mechcheck.__file__).parent
CASES = Path(__file__).resolve().parents[1] / "tests" / "cases"

_WORD = re.compile(r"[a-z]{2}[a-z ,;'-]*")
_PROSE = re.compile(r"(?:^| )[A-Za-z][a-z_]+[,:]? [a-z{]|[a-z}] [a-z]{2,}|^[A-Z][a-z]+ .*\.$")
_NAMING_CALLS = ("let", "aside", "check", "require", "skip", "part")
_MESSAGE_PLACES = {"invalid": 1, "Problem": 2, "warn": 2, "refuse": 2, "reject": 1, "_caution": 3}
_FUNCTIONS = ("max", "min", "argmax", "argmin")


@dataclass(frozen=True)
class Label:
    """Something to translate. `section` is where the glossary holds it; `owner` is a calculation, or a source file."""

    section: str
    key: str
    owner: str
    scope: tuple[str, ...] = ()


def all_labels() -> list[Label]:
    """The labels of the calculations first, each in the order of its trace."""
    labels = [label for each in calculations().values() for label in _of_calculation(each)]
    labels += [label for path in sorted(PACKAGE.rglob("*.py")) for label in _of_source(path)]
    for table in shipped_rules().tables.values():
        conditions = [row["condition"] for row in table.rows if isinstance(row.get("condition"), str)]
        labels += [Label("texts", text, "rules") for text in (table.title, *conditions) if text]
    return list(dict.fromkeys(labels))


def _of_calculation(calculation: AnyCalculation) -> Iterator[Label]:
    yield from (Label("calculations", key, calculation.id) for key in ("title", "source", "method"))
    for name, field in calculation.inputs.fields.items():
        yield from _of_field(name, field, calculation.id)
    bodies = [{"inputs": inputs} for inputs in calculation.samples]
    if (file := CASES / f"{calculation.id}.json").exists():
        cases = [case for case in json.loads(file.read_text("utf-8"))["cases"] if "refused" not in case]
        bodies += [{key: case.get(key) for key in ("inputs", "overrides")} for case in cases]
    for body in bodies:
        yield from _of_run(run_request(read_request(calculation, body), shipped_rules(), tracing=True), calculation.id)


def _of_field(name: str, field: Field, owner: str) -> Iterator[Label]:
    yield Label("texts", field.description, owner)
    item = field.item if isinstance(field, ListOf) else field
    if isinstance(item, Choice):
        yield from (Label("words", str(each), owner, (owner,)) for each in item.options if _WORD.fullmatch(str(each)))
    if isinstance(item, Group):
        yield Label("names", name, owner, (owner,))
        for inner_name, inner in item.fields.items():
            yield from _of_field(inner_name, inner, owner)


def _of_run(run: Run, owner: str) -> Iterator[Label]:
    subjects = [caution.subject for caution in run.cautions if caution.subject]
    for dotted in (*(step.name for step in run.steps), *run.checks, *subjects):
        names = dotted.split(".")
        for depth, name in enumerate(names):
            yield Label("names", name, owner, tuple(scope_of(run, ".".join(names[:depth]))))
    for step in run.steps:
        if isinstance(step.value, str) and _WORD.fullmatch(step.value):
            yield Label("words", str(step.value), owner, tuple(scope_of(run, step.part)))
    yield from (Label("texts", run.rules.tables[table_id].title, owner) for table_id in run.tables)


def _of_source(path: Path) -> Iterator[Label]:
    owner = path.relative_to(PACKAGE).as_posix()
    tree = ast.parse(path.read_text("utf-8"))
    layer = owner.partition("/")[0]
    calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call) and node.args]
    texts = [text for call in calls if _called(call) == "say" for text in _strings(call.args[0])]
    if layer in ("elements", "machines"):
        texts += [text for text in _literals(tree) if _PROSE.search(text)]
        for call in calls:
            yield from (Label(section, key, owner) for section, key in _named_by(call))
    elif layer in ("sheet", "catalogue") or owner == "studies/audit.py":
        texts += _core_messages(tree, calls)
    yield from (Label("texts", text, owner) for text in texts)


def _named_by(call: ast.Call) -> Iterator[tuple[str, str]]:
    if _called(call) in _NAMING_CALLS and isinstance(call.func, ast.Attribute):
        yield from (("names", name) for dotted in _strings(call.args[0]) for name in dotted.split("."))
    elif _called(call) in ("where", "solved"):
        said = call.args[1:] if _called(call) == "where" else call.args[:1]
        words = [word for argument in said for word in _strings(argument)]
        yield from (("words", word) for word in words if _WORD.fullmatch(word) and word not in _FUNCTIONS)


def _literals(node: ast.AST) -> Iterator[str]:
    """Every string that a user may read. A message may be named first and raised later, so none is passed over."""
    is_docstring = isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)
    if is_docstring or isinstance(node, ast.Raise | ast.Assert | ast.JoinedStr):
        return
    if isinstance(node, ast.Call) and _called(node) in ("calculation", "solved"):
        return
    if isinstance(node, ast.Constant):
        yield from _strings(node)
    for child in ast.iter_child_nodes(node):
        yield from _literals(child)


def _core_messages(tree: ast.AST, calls: list[ast.Call]) -> Iterator[str]:
    """The refusals of requests and fields. An f-string counts as the template that it is."""
    messages = [
        call.args[place] for call in calls if (place := _MESSAGE_PLACES.get(_called(call), 99)) < len(call.args)
    ]
    messages += [
        node.value
        for node in ast.walk(tree)
        if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "message"
    ]
    for message in messages:
        template = _template(message) if isinstance(message, ast.JoinedStr) else "".join(_strings(message))
        if template[:1].isupper() or template.startswith(("'", "{name}")):
            yield template


def _template(node: ast.JoinedStr) -> str:
    numbers = iter(range(1, len(node.values) + 1))
    return "".join("".join(_strings(piece)) or f"{{v{next(numbers)}}}" for piece in node.values)


def _strings(node: ast.AST) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _strings(node.body) + _strings(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def _called(call: ast.Call) -> str:
    return getattr(call.func, "attr", None) or getattr(call.func, "id", "")
