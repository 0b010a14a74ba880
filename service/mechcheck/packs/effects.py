"""Where a pack's limits apply, and notices of those that cannot take effect."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import numpy as np

from mechcheck.catalogue import calculations, find
from mechcheck.messages import Message
from mechcheck.packs.samples import CheckName, in_first_entry, limitable_in, limitable_in_samples, names_of
from mechcheck.rulebook import Rulebook
from mechcheck.sheet import InvalidRequest
from mechcheck.sheet.checks import is_looser, read_limits
from mechcheck.sheet.origins import METHOD, origin_of
from mechcheck.sheet.records import Limitable
from mechcheck.sheet.wording import readable


def reach(check: CheckName, rules: Rulebook) -> list[str]:
    """The calculations in which a limit applies: its own and those that run it, unless other limits come first."""
    applying = (calculation_id for calculation_id, each in _named_by(check) if _applies(check, each, rules))
    return list(dict.fromkeys(applying))


def notices(check: CheckName, rules: Rulebook) -> list[str]:
    """Why a limit has no effect, everywhere or on some designs. These are no mistakes, so the pack still opens."""
    if applies_in := reach(check, rules):
        return [*_looser_than_method(check, applies_in, rules), *_in_several_units(check, rules)]
    others = {name for _, each in _named_by(check) for _, name in _limits_ahead(check, each, rules)[:1]}
    message = Message(
        "It never applies: each check that it names has a limit that comes first ({others}).",
        others=", ".join(sorted(others)),
    )
    return [message]


def _named_by(check: CheckName) -> Iterator[tuple[str, Limitable]]:
    """Each check of any sample that this limit names, with the id of the sample's calculation."""
    wanted, _ = in_first_entry(check)
    for calculation in calculations().values():
        for sample in limitable_in_samples(calculation):
            yield from ((calculation.id, each) for each in sample if wanted in names_of(each))


def _applies(check: CheckName, limitable: Limitable, rules: Rulebook) -> bool:
    return in_first_entry(check)[0] in names_of(limitable) and not _limits_ahead(check, limitable, rules)


def _limits_ahead(check: CheckName, limitable: Limitable, rules: Rulebook) -> list[CheckName]:
    """The pack's limits that come before this one. One on a single entry of a list leaves it the other entries."""
    (wanted, entries), names = in_first_entry(check), names_of(limitable)
    limits = {in_first_entry(other): other for other in rules.limits}
    return [limits[name, entries] for name in names[: names.index(wanted)] if (name, entries) in limits]


def _in_several_units(check: CheckName, rules: Rulebook) -> Iterator[str]:
    units = {each.unit.symbol for _, each in _named_by(check) if _applies(check, each, rules)}
    if len(units) > 1:
        yield Message(
            "The unit of this check depends on the design ({units}), so one limit cannot suit them all. "
            "Set it on the element that makes the check.",
            units=", ".join(sorted(unit or "no unit" for unit in units)),
        )


def _looser_than_method(check: CheckName, calculation_ids: list[str], rules: Rulebook) -> Iterator[str]:
    # The method's limits may depend on the pack's tables and constants, so the samples run again with those.
    tables = Rulebook(rules.tables)
    made = [
        each
        for calculation in map(find, calculation_ids)
        for inputs in calculation.samples
        for each in limitable_in(calculation, inputs, tables)
        if _applies(check, each, rules)
    ]
    stricter: dict[float, list[float | None]] = {}  # for each end of the limit, the method's where it is stricter
    for each in made:
        with suppress(InvalidRequest):  # the check has another unit in this sample
            limits = read_limits(rules.limits[check].value, len(each.bounds), each.unit, each.signed)
            for (relation, own), limit in zip(each.bounds, limits, strict=True):
                stricter.setdefault(limit, []).append(_stricter_own_limit(relation, limit, own))
    for limit, found in stricter.items():
        if examples := [own for own in found if own is not None]:
            yield _looser(limit, examples[0], always=len(examples) == len(found))


def _stricter_own_limit(relation: str, limit: float, own: Any) -> float | None:
    if own is None or origin_of(own) != METHOD:
        return None
    values = np.ravel(own)
    return next(map(float, values[is_looser(relation, limit, values)]), None)


def _looser(limit: float, own: float, *, always: bool) -> Message:
    figures = {"limit": readable(limit), "own": readable(own)}
    if always:
        return Message(
            "{limit} is looser than the method's own limit in every example, such as {own}. "
            "That limit must still be met, so yours has no effect on such designs.",
            **figures,
        )
    return Message(
        "{limit} is looser than the method's own limit in some examples, such as {own}. "
        "That limit must still be met, so yours has no effect on such designs.",
        **figures,
    )
