"""What the calculations' samples show of their checks: which ones take a company's limit, and under which names."""

from collections.abc import Mapping
from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

from mechcheck.catalogue import AnyCalculation, find, read_request
from mechcheck.catalogue.entries import split_entries
from mechcheck.rulebook import Rulebook, shipped_rules
from mechcheck.sheet import InvalidRequest, Sheet
from mechcheck.sheet.binding import bind
from mechcheck.sheet.inputs import Path
from mechcheck.sheet.records import Limitable, Run

CheckName = tuple[str, str]  # a calculation's id, and the name of one of its checks


@cache
def in_first_entry(check: CheckName) -> tuple[CheckName, Path]:
    """The same check in the first entry of each list, and the entries that it was in."""
    name, entries = split_entries(find(check[0]).inputs, check[1])
    return (check[0], name), entries


@cache
def limitable_in_samples(calculation: AnyCalculation) -> list[list[Limitable]]:
    """The checks that take a limit, for each sample under the shipped rules."""
    return [limitable_in(calculation, inputs, shipped_rules()) for inputs in calculation.samples]


def limitable_in(calculation: AnyCalculation, inputs: Mapping[str, Any], rules: Rulebook) -> list[Limitable]:
    """The checks of one run that take a limit, with those that it makes on candidates."""
    found: list[Limitable] = []
    run = Run(rules, limitable=found)
    # A pack's tables may lack a sample's steel or bearing. The checks made until then still count.
    with np.errstate(all="ignore"), suppress(InvalidRequest):
        run.inputs = bind(run, calculation.inputs, read_request(calculation, {"inputs": inputs}).inputs)
        calculation(Sheet(run), run.inputs)
    return found


def names_of(limitable: Limitable) -> list[CheckName]:
    """The names under which a check takes a limit, as those of first entries. The first that has a limit applies."""
    return list(dict.fromkeys(in_first_entry(check)[0] for check in limitable.known_as))
