"""Company rule packs. Reading one needs the catalogue, which knows the units and the names of checks."""

from mechcheck.packs.opening import active_rules, open_pack

__all__ = ["active_rules", "open_pack"]
