"""The first natural frequency of a beam in bending, in N, mm and tonnes."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from mechcheck.elements.shafts.beam import Beam, flexibility, running_sum
from mechcheck.sheet.series import Series, as_number

_FEWEST_LUMPS = 48


def first_frequency(beam: Beam, mass_per_length: Series, point_masses: Series) -> Any:
    """In rad/s; NaN if nothing can swing. Rows that have the same shaft and masses are solved once."""
    data = (beam.stations, beam.rigidities, beam.compliances, mass_per_length, point_masses)
    if beam.stations.ndim == 1:
        return _first_frequency(beam.supports, *data)
    rows = max(each.shape[1] for each in data)
    table = np.concatenate([np.broadcast_to(each, (len(each), rows)) for each in data])
    shafts, shaft_of_row = np.unique(table, axis=1, return_inverse=True)
    starts = np.cumsum([len(each) for each in data[:-1]])
    frequencies = np.array([_first_frequency(beam.supports, *np.split(shaft, starts)) for shaft in shafts.T])
    return as_number(frequencies[shaft_of_row.ravel()])


def _first_frequency(
    supports: Sequence[int],
    stations: Series,
    rigidities: Series,
    compliances: Series,
    mass_per_length: Series,
    point_masses: Series,
) -> np.float64:
    """The shaft's own mass is lumped at many nodes. The greatest eigenvalue of flexibility times mass is 1/ω²."""
    from scipy.linalg import lapack, lstsq

    lengths = stations[1:] - stations[:-1]
    if not all(0 < length < np.inf for length in lengths.tolist()):  # a row that is already refused
        return np.float64(np.nan)
    counts = np.ceil(_FEWEST_LUMPS * lengths / lengths.sum()).astype(int)
    cells = (lengths / counts).repeat(counts)
    nodes, node_of_station = stations[0] + running_sum(cells), running_sum(counts)
    halves = mass_per_length.repeat(counts) * cells / 2
    masses = np.zeros(len(nodes))
    masses[:-1] = halves
    masses[1:] += halves
    masses[node_of_station] += point_masses

    held = node_of_station[supports].tolist()
    matrix = flexibility(nodes, rigidities.repeat(counts), held, compliances)
    if (inner := held[1:-1]) and np.isfinite(matrix).all():
        at_inner = matrix[np.ix_(inner, inner)] + np.diag(compliances[1:-1])
        matrix = matrix - matrix[:, inner] @ lstsq(at_inner, matrix[inner], check_finite=False)[0]
    roots = np.sqrt(masses)
    dynamic = roots[:, None] * matrix * roots
    if not 0 < dynamic.trace() < np.inf:
        return np.float64(np.nan)
    greatest, *_, failed = lapack.dsyevr(dynamic, compute_v=0, range="I", il=len(nodes), iu=len(nodes))
    return np.float64(np.nan if failed else 1 / np.sqrt(greatest[0]))
