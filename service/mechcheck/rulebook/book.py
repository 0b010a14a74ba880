"""The set of tables and limits in force."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from importlib import resources
from typing import Any

from mechcheck.rulebook.files import read_tables
from mechcheck.rulebook.table import Table


class RulesMismatch(Exception):
    """The request pins other rules than those in force."""


@dataclass(frozen=True)
class CompanyLimit:
    """A limit that a company sets on one check. `value` is written as in a request's `limits`."""

    value: Any
    table_id: str


@dataclass(frozen=True, eq=False)
class Rulebook:
    """Tables by id, and company limits by calculation id and check name."""

    tables: Mapping[str, Table]
    limits: Mapping[tuple[str, str], CompanyLimit] = field(default_factory=dict)

    @property
    def listed(self) -> list[Table]:
        """Each table once: one that a pack replaces whole stands under the shipped id and under its own."""
        return list(dict.fromkeys(self.tables.values()))

    @cached_property
    def digest(self) -> str:
        """A hash of the content, whatever the files' layout or line endings."""
        tables = [self.tables[table_id].describe() for table_id in sorted(self.tables)]
        limits = [[*check, self.limits[check].value] for check in sorted(self.limits)]
        return hashlib.sha256(json.dumps([tables, limits], sort_keys=True).encode()).hexdigest()


@cache
def shipped_rules() -> Rulebook:
    """The tables that come with mechcheck."""
    return Rulebook({table.id: table for table in read_tables(resources.files("mechcheck_rules"))})
