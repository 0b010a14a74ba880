"""A diagram of straight lines that differs from row to row, against numpy on each row and areas worked by hand."""

import numpy as np
import pytest

from mechcheck.elements.rolling.diagram import Diagram

ROWS = 5


@pytest.mark.parametrize("corners", [2, 3, 720])
@pytest.mark.parametrize("widths", [(ROWS, ROWS, ROWS), (ROWS, 1, 1), (1, ROWS, 1), (1, 1, ROWS), (1, ROWS, ROWS)])
def test_each_row_reads_its_own_diagram(corners, widths):
    rng = np.random.default_rng(corners)
    positions = np.sort(rng.uniform(10, 90, (corners, widths[0])), axis=0)
    values = rng.uniform(0, 1000, (corners, widths[1]))
    at = np.concatenate([rng.uniform(0, 100, (50, widths[2])), positions[:, :1].repeat(widths[2], axis=1)])
    rows = zip(*(np.broadcast_to(each.T, (ROWS, len(each))) for each in (at, positions, values)), strict=True)
    expected = np.transpose([np.interp(*row, left=0, right=0) for row in rows])
    assert Diagram(positions, values).read(at) == pytest.approx(expected)


def test_the_area_ends_where_each_row_ends():
    triangles = Diagram(np.array([[10.0], [20], [40]]), np.array([[0.0, 0, 0, 0], [6, 6, 6, 12], [0, 0, 0, 0]]))
    assert triangles.area_up_to(np.array([5, 15, 30, 99])) == pytest.approx([0, 5 * 3 / 2, 30 + 10 * 4.5, 30 * 12 / 2])


def test_a_refused_row_spoils_no_other():
    diagram = Diagram(np.array([[0, np.nan], [1, np.nan], [2, np.nan]]), np.array([[0.0], [4], [0]]))
    assert diagram.read(np.array([[0.5, np.nan], [1.75, 1]]))[:, 0].tolist() == [2, 1]
