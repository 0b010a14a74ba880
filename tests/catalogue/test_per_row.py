"""Rows written as text are the rows written as data."""

import json

import pytest

from mechcheck.catalogue.per_row import InSomeRows, PerRow, as_text, spread


@pytest.mark.parametrize(
    ("data", "rows"),
    [
        ({"a": "\0"}, [{"a": "\0"}, {"a": "\0"}]),
        ({"a": PerRow([1, 2.5]), "b": [0, PerRow(["x,y", ""])]}, [{"a": 1, "b": [0, "x,y"]}, {"a": 2.5, "b": [0, ""]}]),
        ({"a": InSomeRows(PerRow([False, True]), PerRow([1, 2]))}, [{}, {"a": 2}]),
    ],
)
def test_each_row_is_json(data, rows):
    assert [json.loads(text) for text in spread(as_text(data), 2)] == rows
