"""Vary the inputs of any calculation."""

import copy
from collections.abc import Mapping

from mechcheck.sheet.fields import ListOf, Quantity
from mechcheck.sheet.groups import Group


def leaves(field, value, path=()):
    """The path and field of every input that these values hold or could hold."""
    if isinstance(field, Group):
        for name, child in field.fields.items():
            yield (*path, name), child
            if value.get(name) is not None or child.default == {}:
                yield from leaves(child, value.get(name) or {}, (*path, name))
    elif isinstance(field, ListOf):
        for index, entry in enumerate(value[:3]):
            yield (*path, index), field.item
            yield from leaves(field.item, entry, (*path, index))


def numbers_of(request):
    """The field and the value of each number that a request gives, by dotted path."""
    return {
        ".".join(map(str, path)): (field, value)
        for path, field in leaves(request.calculation.inputs, request.inputs)
        if isinstance(field, Quantity) and (value := value_at(request.inputs, path)) is not None
    }


def value_at(inputs, path):
    for key in path:
        inputs = inputs.get(key) if isinstance(inputs, Mapping) else inputs and inputs[key]
    return inputs


def with_value(inputs, path, value):
    """A copy with one value replaced."""
    if not path:
        return value
    changed = list(inputs) if isinstance(inputs, list | tuple) else copy.copy(inputs or {})
    changed[path[0]] = with_value(value_at(inputs, path[:1]), path[1:], value)
    return changed
