"""Bending of a stepped beam on any number of supports, without shear deformation, in N and mm.

Forces, moments and deflections are complex numbers here: the real part is along y and the imaginary part along z, so
both planes are solved at once. The moment is straight between two stations, so its integrals are closed forms: they
are exact, and need no numerical quadrature.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from mechcheck.sheet.series import Series, as_number

_CUBICS = np.vander(np.linspace(0, 1, 201), 4, increasing=True)  # at the points of an interval where it is sampled
_INTERVALS_AT_ONCE = 256  # their samples then stay in the processor's cache
_WORST_CONDITION = 1e12


class ElasticLine(NamedTuple):
    """Deflections and slopes at the stations, and the four coefficients of the cubic in each interval."""

    deflections: Series
    slopes: Series
    cubics: Series

    def greatest_deflection(self) -> Any:
        """Between the stations too."""
        by_plane = self.cubics.reshape(4, -1).view(float)
        greatest = []
        for start in range(0, by_plane.shape[1], 2 * _INTERVALS_AT_ONCE):
            squares = np.square(_CUBICS @ by_plane[:, start : start + 2 * _INTERVALS_AT_ONCE])
            greatest.append((squares[:, ::2] + squares[:, 1::2]).max(axis=0))
        return as_number(np.sqrt(np.concatenate(greatest).reshape(self.cubics.shape[1:]).max(axis=0)))


@dataclass(frozen=True)
class Beam:
    """`rigidities` is EI in each interval between stations. `supports` are indices of stations, in order."""

    stations: Series
    rigidities: Series
    supports: Sequence[int]
    compliances: Series  # of each support: 1 over its stiffness, or 0 if it is rigid
    offsets: Series  # where each support stands when unloaded

    def bend(self, moments: Series, reactions: Series) -> ElasticLine:
        """`moments` has two entries a station: just left of it, then just right."""
        lengths = self.stations[1:] - self.stations[:-1]
        start, end = moments[1:-1:2] / self.rigidities, moments[2::2] / self.rigidities
        slopes = running_sum(lengths * (start + end) / 2)
        deflections = running_sum(lengths * (slopes[:-1] + lengths * (2 * start + end) / 6))

        # The line that was integrated from the left end is moved onto the two outer supports.
        first, last = self.supports[0], self.supports[-1]
        seats, run = self.offsets - reactions * self.compliances, self.stations - self.stations[first]
        tilt = ((deflections[last] - seats[-1]) - (deflections[first] - seats[0])) / run[last]
        slopes, deflections = slopes - tilt, deflections - deflections[first] + seats[0] - tilt * run
        cubics = np.empty((4, *deflections[1:].shape), complex)
        cubics[0], cubics[1] = deflections[:-1], slopes[:-1] * lengths
        cubics[2], cubics[3] = start / 2 * lengths**2, (end - start) / 6 * lengths**2
        return ElasticLine(deflections, slopes, cubics)

    def inner_reactions(self, without_them: ElasticLine) -> Series:
        """The forces of the supports between the outer two, from the line of the beam on the outer two alone."""
        from scipy.linalg import solve

        inner = list(self.supports[1:-1])
        gaps = (self.offsets[1:-1] - without_them.deflections[inner]).T
        between = flexibility(self.stations.T, self.rigidities.T, self.supports, self.compliances.T)
        matrix = between[..., inner, :][..., inner] + self.compliances.T[..., 1:-1, None] * np.eye(len(inner))

        # A row that cannot be solved gives NaN, which refuses that row alone.
        is_solvable = np.linalg.cond(np.nan_to_num(matrix, posinf=0, neginf=0)) < _WORST_CONDITION
        is_solvable &= np.isfinite(matrix).all(axis=(-2, -1))
        matrix = np.where(is_solvable[..., None, None], matrix, np.eye(len(inner)))
        matrix, gaps = np.broadcast_arrays(matrix, gaps[..., None])
        forces = solve(matrix, gaps[..., :1], check_finite=False, assume_a="gen")[..., 0]
        return np.where(is_solvable[..., None], forces, np.nan).T


def flexibility(nodes: Series, rigidities: Series, supports: Sequence[int], compliances: Series) -> Series:
    """The deflection at each node under a unit force at each node, with the beam on its two outer supports.

    Here the nodes run along the last axis, and any rows along the first, as linear algebra wants them.
    """
    along, loaded = nodes[..., None, :], nodes[..., :, None]
    first, last = nodes[..., supports[0], None, None], nodes[..., supports[-1], None, None]
    on_last = (loaded - first) / (last - first)
    on_first = 1 - on_last
    moments = (
        np.maximum(along - loaded, 0) - on_first * np.maximum(along - first, 0) - on_last * np.maximum(along - last, 0)
    )

    # The product of two straight moments over EI, integrated over each interval.
    left, right = moments[..., :-1], moments[..., 1:]
    weights = ((nodes[..., 1:] - nodes[..., :-1]) / (6 * rigidities))[..., None, :]
    both = (left + right) * weights
    works = np.zeros((*both.shape[:-1], moments.shape[-1]))
    works[..., :-1] = both + left * weights
    works[..., 1:] += both + right * weights
    matrix: Series = works @ moments.mT
    if compliances.any():
        matrix = matrix + compliances[..., :1, None] * on_first * on_first.mT
        matrix = matrix + compliances[..., -1:, None] * on_last * on_last.mT
    return matrix


def running_sum(steps: Series) -> Series:
    """The sums of the first 0, 1, 2 … entries."""
    sums = np.zeros((len(steps) + 1, *steps.shape[1:]), steps.dtype)
    steps.cumsum(axis=0, out=sums[1:])
    return sums
