"""Let a run on arrays branch as a single run does, by splitting its rows where they disagree."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

REFUSED = -1


class RowsDiffer(Exception):
    """The rows must be run again, group by group. `groups` has a number for each row, or `REFUSED`."""

    def __init__(self, groups: NDArray[np.intp]) -> None:
        super().__init__("The rows of this run take different branches.")
        self.groups = groups


class NoRowLeft(Exception):
    """Every row is refused, so the run ends here."""


def shared_by_rows(value: NDArray[Any], refused: Any) -> Any:
    """The number or series that every row has, leaving out the refused rows."""
    if np.all(refused):
        raise NoRowLeft
    if value.shape[-1] == 1:
        return value[..., 0][()]
    is_live = ~np.broadcast_to(refused, value.shape[-1])
    live = np.asarray(value if is_live.all() else value[..., is_live])
    if (live == live[..., :1]).all():
        return live[..., 0][()]
    groups = np.full(len(is_live), REFUSED)
    groups[is_live] = np.unique(live, axis=-1 if live.ndim > 1 else None, return_inverse=True)[1].ravel()
    if not groups[is_live].any():  # every row has NaN, which equals nothing
        return live[..., 0][()]
    raise RowsDiffer(groups)
