"""What apispec makes of the declared inputs."""

import re

import pytest
from apispec import APISpec

from mechcheck.api.request_schemas import RequestPlugin
from mechcheck.catalogue.bodies import body_schema
from mechcheck.sheet import Inputs, choice, entry_name, group, list_of, quantity
from mechcheck.sheet.units import MM


class Hole(Inputs):
    name = entry_name()
    diameter = quantity(MM, "d", "Diameter", at_most=50)
    grade = choice((6, 7), "Grade", 7)


@pytest.fixture(scope="module")
def holes():
    spec = APISpec("", "", "3.0.3", [RequestPlugin()])
    loader = list_of(group(Hole, "Holes"), most=3).loader()
    spec.components.schema("Body", schema=body_schema({"holes": loader}, required=["holes"]))
    return spec.to_dict()["components"]["schemas"]["Body"]["properties"]["holes"]


def test_a_list_of_groups_has_its_lengths_and_its_required_keys_and_no_others(holes):
    assert (holes["type"], holes["minItems"], holes["maxItems"]) == ("array", 1, 3)
    assert (holes["items"]["required"], holes["items"]["additionalProperties"]) == (["diameter"], False)


def test_a_quantity_is_a_number_in_its_range_or_text(holes):
    number = {"type": "number", "minimum": 0, "exclusiveMinimum": True, "maximum": 50, "exclusiveMaximum": False}
    assert holes["items"]["properties"]["diameter"] == {
        "description": "Diameter. A bare number is in mm.",
        "oneOf": [number, {"type": "string", "maxLength": 100}],
    }


def test_a_choice_lists_its_options(holes):
    assert holes["items"]["properties"]["grade"] == {"description": "Grade.", "type": "number", "enum": [6, 7]}


def test_an_entry_name_has_its_rule(holes):
    name = holes["items"]["properties"]["name"]
    assert (name["type"], name["maxLength"]) == ("string", 40)
    assert "Must start with a letter" in name["description"]
    tried = ["seat-2", "Шейка_1", "2nd", "a.b", "a b"]
    assert [each for each in tried if re.search(name["pattern"], each)] == ["seat-2", "Шейка_1"]
