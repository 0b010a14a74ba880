"""Calculate machine parts and whole machines, and check them against standards and admissible limits."""

from mechcheck.catalogue import UnknownCalculation
from mechcheck.library import Answer, calculate
from mechcheck.rulebook import RuleError, RulesMismatch
from mechcheck.sheet import InvalidRequest
from mechcheck.version import VERSION

__version__ = VERSION
__all__ = ["Answer", "InvalidRequest", "RuleError", "RulesMismatch", "UnknownCalculation", "__version__", "calculate"]
