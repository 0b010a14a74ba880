"""Load, validate and read the rule tables."""

from mechcheck.rulebook.book import CompanyLimit, Rulebook, RulesMismatch, shipped_rules
from mechcheck.rulebook.table import RuleError, Section, Table

__all__ = ["CompanyLimit", "RuleError", "Rulebook", "RulesMismatch", "Section", "Table", "shipped_rules"]
