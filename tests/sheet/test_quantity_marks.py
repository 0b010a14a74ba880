"""The rule for an ambiguous decimal mark, in each source that the table in docs/batch.md lists."""

import pytest

from mechcheck import InvalidRequest, RuleError
from mechcheck.catalogue import find
from mechcheck.exchange.part_list import Reading, read_part_list
from mechcheck.packs import open_pack
from mechcheck.sheet.quantities import read_quantity
from mechcheck.sheet.units import ONE

REFUSED = "ambiguous_number"


def in_request(text):
    try:
        return read_quantity(text, ONE)
    except InvalidRequest as refusal:
        return refusal.errors[0].code


def in_part_list(text, delimiter, mark=None):
    content = f'torque;shaft_diameter;length\n"{text}";35;60'.replace(";", delimiter).encode()
    (row,) = read_part_list(find("parallel-key"), content, Reading(decimal=mark)).rows
    return row.refusal.errors[0].code if row.refusal else row.body["inputs"]["torque"]


@pytest.fixture
def in_pack(tmp_path):
    def read(text, delimiter, mark=None):
        (tmp_path / "pack.toml").write_text('name = "acme"\nformat = 1\n' + (f'decimal = "{mark}"' if mark else ""))
        (tmp_path / "practice").mkdir(exist_ok=True)
        rows = f'mounting;pressure\nfixed;"{text}"'.replace(";", delimiter)
        (tmp_path / "practice/key-pressures.csv").write_text(rows, encoding="utf-8")
        try:
            return open_pack(tmp_path).tables["practice/key-pressures"].sections["fixed",].value("pressure")
        except RuleError as error:
            return REFUSED if "may be decimal or group thousands" in str(error) else str(error)

    return read


@pytest.mark.parametrize(
    ("text", "number"),
    [("1,5", 1.5), ("0,500", 0.5), ("0.500", 0.5), ("1234,500", 1234.5), ("1,500.5", 1500.5), ("1.500.000", 1.5e6)],
)
def test_a_number_with_one_reading_needs_no_mark(in_pack, text, number):
    in_files = [read(text, delimiter) for read in (in_part_list, in_pack) for delimiter in ";\t"]
    assert [in_request(text), *in_files] == [number] * 5


@pytest.mark.parametrize("delimiter", ",;")
@pytest.mark.parametrize(("mark", "numbers"), [(".", [1.5, 1500]), (",", [1500, 1.5])])
def test_a_stated_mark_decides(in_pack, delimiter, mark, numbers):
    for read in (in_part_list, in_pack):
        assert [read(text, delimiter, mark) for text in ("1.500", "1,500")] == numbers


def test_an_unknown_mark_is_not_guessed(in_pack):
    assert [in_request("1.500"), in_request("1,500")] == [1.5, REFUSED]
    for read in (in_part_list, in_pack):
        assert [read("1.500", ","), read("1,500", ",")] == [1.5, REFUSED]
        assert [read("1.500", ";"), read("1,500", ";")] == [REFUSED, REFUSED]


def test_only_a_part_list_doubts_a_number_with_an_exponent(in_pack):
    assert [in_request("1.500e2"), in_pack("1.500e2", ";")] == [150, 150]
    assert [in_part_list(text, ";") for text in ("1.500e2", "1,500e2", "−1.500")] == [REFUSED] * 3
