"""Loading by marshmallow: what a request becomes, and how it is refused."""

import marshmallow
import numpy as np
import pytest

from mechcheck.catalogue import calculations, find, read_request
from mechcheck.catalogue.bodies import read_body
from mechcheck.catalogue.request import request_schema
from mechcheck.messages import Message
from mechcheck.rulebook import shipped_rules
from mechcheck.sheet import Inputs, InvalidRequest, choice, entry_name, flag, group, list_of, quantity
from mechcheck.sheet.fields import Quantity
from mechcheck.sheet.units import COUNT, MM


class Hole(Inputs):
    name = entry_name()
    diameter = quantity(MM, "d", "Diameter", at_most=50)


class Plate(Inputs):
    thickness = quantity(MM, "t", "Thickness", at_most=100)
    layers = quantity(COUNT, "n", "Layers", 1, at_most=5)
    finish = choice(("hot-rolled", "ground"), "Finish", "ground")
    painted = flag("Painted")
    holes = list_of(group(Hole, "Holes"), most=3, optional=True)


PLATE = group(Plate, "A plate")


def refusal(read, *arguments, **options):
    with pytest.raises(InvalidRequest) as refused:
        read(*arguments, **options)
    assert all(isinstance(each.message, Message) for each in refused.value.errors)
    return [(each.field, each.code, each.message) for each in refused.value.errors]


def test_values_load_in_normal_form_and_declared_order_without_defaults_or_nulls():
    loaded = PLATE.parse({"holes": [{"diameter": "1 in"}], "painted": None, "finish": "Hot Rolled", "thickness": 8})
    assert list(loaded.items()) == [("thickness", 8), ("finish", "hot-rolled"), ("holes", ({"diameter": 25.4},))]


def test_every_fault_is_named_with_unknown_keys_first_then_in_declared_order():
    holes = [{"diameter": 60, "_schema": 1}, None, {"diameter": None}]
    assert refusal(PLATE.parse, {"holes": holes, "painted": 1, "finish": "grund", "layers": 1.5, "thicknes": None}) == [
        ("thicknes", "unknown_key", "Unknown name. Did you mean 'thickness'?"),
        ("thickness", "required", "Required: Thickness."),
        ("layers", "out_of_range", "Must be a whole number, above 0 and at most 5, not 1.5."),
        ("finish", "unknown_choice", "Must be one of: hot-rolled, ground. Did you mean 'ground'?"),
        ("painted", "wrong_type", "Must be true or false."),
        ("holes.0._schema", "unknown_key", "Unknown name."),
        ("holes.0.diameter", "out_of_range", "Must be above 0 and at most 50 mm, not 60."),
        ("holes.1", "wrong_type", "Must be an object of names and values."),
        ("holes.2.diameter", "required", "Required: Diameter."),
    ]


def test_a_list_that_is_too_long_is_refused_before_its_entries_are_read():
    assert refusal(PLATE.parse, {"thickness": 8, "holes": [None] * 4}) == [
        ("holes", "out_of_range", "Must have 1 to 3 entries, not 4.")
    ]


def test_a_body_names_unknown_keys_then_missing_keys_then_wrong_values():
    readers = dict.fromkeys(("from", "to"), Hole.fields["diameter"].parse)
    found = refusal(read_body, {"from": 0, "step": 1}, readers, required=("from", "to"))
    assert [each[:2] for each in found] == [("step", "unknown_key"), ("to", "required"), ("from", "out_of_range")]
    assert refusal(read_body, [], readers, required=("from", "to")) == [
        ("from", "wrong_type", "Must be an object with from and to.")
    ]


@pytest.mark.parametrize("name", ["a", "left_seat-2", "épaulement", "Шейка1", "x" * 40])
def test_an_entry_may_be_named_in_any_script(name):
    assert Hole.fields["name"].parse(name) == name


@pytest.mark.parametrize("name", ["", 2, "2nd", "_a", "a.b", "a b", "a→b", "²a", "x" * 41])
def test_a_name_that_could_be_taken_for_an_index_or_a_path_is_refused(name):
    rule = "Must start with a letter, and hold at most 40 letters, digits, _ and -."
    assert refusal(Hole.fields["name"].parse, name) == [("", "out_of_range", rule)]


def test_an_entry_name_is_described_as_optional_text():
    described = Hole.fields["name"].describe(shipped_rules())
    assert (described["type"], described["required"]) == ("text", False)


def test_a_valid_request_is_loaded_by_its_calculations_own_schema(monkeypatch):
    used, load = [], marshmallow.Schema.load
    monkeypatch.setattr(marshmallow.Schema, "load", lambda self, *a, **k: used.append(self) or load(self, *a, **k))
    calculation = find("parallel-key")
    read_request(calculation, {"inputs": calculation.example})
    assert used == [request_schema(calculation), request_schema(calculation).fields["inputs"].schema]


def test_columns_and_single_values_are_held_to_the_same_ranges():
    numbers = {f for each in calculations().values() for _, f in each.inputs.walk() if isinstance(f, Quantity)}
    for field in numbers:
        edges = np.array([field.low, field.high], float)
        tried = np.concatenate([edges, edges - 0.5, edges + 0.5, edges - 1, edges + 1])
        assert [loads(field, value) for value in tried.tolist()] == field.admits(tried).tolist(), field.description


def loads(field, value):
    try:
        field.parse(value)
    except InvalidRequest:
        return False
    return True
