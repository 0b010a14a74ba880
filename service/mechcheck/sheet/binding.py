"""Make the `Inputs` objects that a calculation reads: from a request, or from other inputs."""

from collections.abc import Mapping, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np

from mechcheck.rulebook import Rulebook
from mechcheck.sheet.fields import Field, ListOf, Quantity, Rule
from mechcheck.sheet.groups import Group, group
from mechcheck.sheet.inputs import Inputs, InputsT, Path, made_of, with_values
from mechcheck.sheet.origins import REQUEST, with_origin
from mechcheck.sheet.records import Run
from mechcheck.sheet.terms import symbol


class _Defaults(NamedTuple):
    values: dict[str, Any]  # None where there is no default
    tables: list[tuple[str, str]]  # each input whose default stands in a table, with that table's id
    containers: list[str]  # the groups and the lists


def subscripted(label: str, index: str) -> str:
    """A symbol with one more index: d and 1 make d_1; d_a and 1 make d_a1."""
    if not index:
        return label
    return label + index if "_" in label else f"{label}_{index}"


def bind(run: Run, declared: Group, values: Mapping[str, Any], index: str = "", path: Path = ()) -> Any:
    """An instance with the request's values, the defaults, and None for the rest. A value may be an array."""
    defaults = _use_defaults(run, declared, values)
    held = defaults.values.copy()
    for name, value in values.items():
        held[name] = with_origin(value, REQUEST)
    for name in declared.fields if run.tracing else defaults.containers:
        if held[name] is not None:
            held[name] = _bound(run, declared.fields[name], held[name], index, (*path, name))
    held["given"], held["_path"] = frozenset(values), path
    return made_of(declared.inputs, held)


def combine(
    run: Run, inputs: type[InputsT], sources: tuple[Inputs, ...], computed: Mapping[str, Any]
) -> tuple[InputsT, list[str]]:
    """The instance that `Sheet.fill` returns, and the inputs of it that may be missing or out of range."""
    target: type = inputs
    source_types: tuple[type, ...] = tuple(map(type, sources))
    to_verify = _to_verify(target, source_types, tuple(computed))
    values: dict[str, Any] = {}
    given = set(computed)
    for source, source_type in zip(sources, source_types, strict=True):
        held = vars(source)
        for name in _names_in_both(target, source_type):
            if (value := held[name]) is not None:
                values[name] = value
        given |= source.given
    for name, value in computed.items():
        if value is None:
            values.pop(name, None)
        else:
            is_python_number = type(value) in (int, float) and isinstance(inputs.fields[name], Quantity)
            values[name] = np.float64(value) if is_python_number else value

    declared = _whole_group(target)
    defaults = _use_defaults(run, declared, values)
    held = defaults.values | values
    for name in declared.fields if run.tracing else defaults.containers:
        if name not in values and held[name] is not None:
            held[name] = _bound(run, declared.fields[name], held[name], "", (name,))
    held["given"], held["_sources"] = frozenset(values).intersection(given), sources
    return made_of(inputs, held), to_verify


def with_assumed(declared: Field, value: Any, path: Path, assumed: Mapping[str, Any]) -> Any:
    """A copy of some inputs in which the group at this path has the assumed values."""
    if isinstance(declared, ListOf):
        at = int(path[0])
        return (*value[:at], with_assumed(declared.item, value[at], path[1:], assumed), *value[at + 1 :])
    if not isinstance(declared, Group) or (path and path[0] not in declared.fields):
        return value  # the part of an element whose inputs a machine computes
    if value is None:
        value = made_of(declared.inputs, dict.fromkeys(declared.inputs.fields))
    if path:
        assumed = {path[0]: with_assumed(declared.fields[path[0]], getattr(value, path[0]), path[1:], assumed)}
    return with_values(value, **assumed)


def _bound(run: Run, field: Field, value: Any, index: str, path: Path) -> Any:
    if isinstance(field, Group):
        return bind(run, field, value, index, path)
    if isinstance(field, ListOf):
        entries = enumerate(value)
        return tuple([_bound(run, field.item, entry, str(at + 1), (*path, str(at))) for at, entry in entries])
    if run.tracing and isinstance(field, Quantity):
        return symbol(subscripted(field.symbol, index), value, field.unit)
    return value


def _use_defaults(run: Run, declared: Group, values: Mapping[str, Any]) -> _Defaults:
    """The defaults of a group. The tables of those that `values` does not replace are listed as used."""
    defaults = _defaults(declared, run.rules)
    for name, table_id in defaults.tables:
        if name not in values:
            run.use_table(table_id)
    return defaults


@lru_cache(maxsize=4096)
def _defaults(declared: Group, rules: Rulebook) -> _Defaults:
    fields = declared.fields.items()
    values = dict.fromkeys(declared.inputs.fields) | {name: field.default_value(rules) for name, field in fields}
    tables = [(name, field.default.credited(rules)) for name, field in fields if isinstance(field.default, Rule)]
    values |= {name: with_origin(values[name], table_id) for name, table_id in tables}
    return _Defaults(values, tables, [name for name, field in fields if isinstance(field, Group | ListOf)])


@cache
def _whole_group(inputs: type[Inputs]) -> Group:
    whole: Group = group(inputs, "")
    return whole


@cache
def _names_in_both(first: type[Inputs], second: type[Inputs]) -> list[str]:
    return [name for name in first.fields if name in second.fields]


@lru_cache(maxsize=4096)
def _to_verify(inputs: type[Inputs], sources: Sequence[type[Inputs]], computed: Sequence[str]) -> list[str]:
    """The required inputs, and the numbers that have not yet been held to this very declaration."""

    if unknown := set(computed) - inputs.fields.keys():
        raise TypeError(f"{inputs.__name__} has no input {sorted(unknown)}")

    def is_new(name: str, field: Field) -> bool:
        return name in computed or any(source.fields.get(name, field) is not field for source in sources)

    fields = inputs.fields.items()
    return [name for name, field in fields if field.required or (isinstance(field, Quantity) and is_new(name, field))]
