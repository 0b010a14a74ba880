"""Steels, by their EN, NF and GOST names."""

import re
from dataclasses import dataclass
from typing import Any

from mechcheck.messages import phrase
from mechcheck.rulebook.names import fold, suggestion
from mechcheck.sheet import Num, Rule, Sheet
from mechcheck.sheet.lookups import Row

STEELS = "materials/steels"
ELASTIC_MODULUS = Rule("materials/steel-properties", "elastic_modulus")
POISSON_RATIO = Rule("materials/steel-properties", "poisson_ratio")
DENSITY = Rule("materials/steel-properties", "density")
GRAVITY = 9.81

_WORD_FOR_STEEL = re.compile(f"^(?:{fold('сталь')}|STEEL|ACIER|GOST)")


@dataclass(frozen=True)
class Steel:
    """A grade, in the band of one diameter."""

    sheet: Sheet
    name: str
    steel_type: str
    row: Row
    field: str

    def strength(self, column: str) -> Any:
        """The `yield_strength` or `tensile_strength`. The material is refused if the table lacks it."""
        message = "The table has no {column} for {name}: give it."
        self.sheet.refuse(self.row.lacks(column), self.field, message, "outside_table", column=column, name=self.name)
        return self.row[column]


def find_steel(sheet: Sheet, name: str, diameter: Num, field: str = "material") -> Steel:
    """The steel with this name, number or alias, and a warning of what its strengths assume."""
    table = sheet.index(STEELS)
    grade = _WORD_FOR_STEEL.sub("", fold(name))
    found = table.find(name) or table.find(grade) or table.find(f"GOST{grade}")
    if found is None:
        hint = suggestion(name, [known for row in table.rows for known in table.names_of(row)])
        sheet.reject(
            field, "No steel '{name}' is in {table}.{hint}", "unknown_choice", name=name, table=STEELS, hint=hint
        )
    facts = {"given": name, "name": found["name"], "condition": phrase(found["condition"])}
    is_alias = fold(name) not in (fold(found["name"]), found["number"])
    sheet.warn(is_alias, "nearest_grade", "{given} is read as {name}, its nearest grade in the table.", **facts)
    sheet.warn(True, "steel_condition", "The strengths of {name} hold for this condition: {condition}.", **facts)
    row = sheet.look_up(STEELS, diameter, field=field, name=found["name"])
    return Steel(sheet, found["name"], found["steel_type"], row, field)
