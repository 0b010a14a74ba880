"""A pack's limits inside lists, and limits that cannot take effect."""

import copy

import orjson
import pytest
from click.testing import CliRunner

from mechcheck.catalogue import find
from mechcheck.cli import main
from mechcheck.studies.batch.rows import read_json_rows
from mechcheck.studies.batch.running import Batch
from mechcheck.studies.single import answer_body

GEOMETRY = "cylindrical-gear-geometry"
PAIR = {"normal_module": 4, "pinion_teeth": 20, "wheel_teeth": 45, "face_width": 30}


def with_sections(rules, *names):
    """The answer for a reducer whose input shaft has sections of these names."""
    inputs = copy.deepcopy(find("spur-reducer").example)
    shaft = inputs["input_shaft"]
    section = {"position": shaft["gear_position"], "notch": "keyway"}
    shaft |= {"tensile_strength": 900, "sections": [section | ({"name": name} if name else {}) for name in names]}
    return answer_body("spur-reducer", {"inputs": inputs}, rules)


def fatigue_limits(rules, *names):
    """The pack's limit on the fatigue check of each section, or None."""
    checks = with_sections(rules, *names)["checks"]
    found = [checks[f"input_shaft.sections.{name or index}.fatigue"] for index, name in enumerate(names)]
    return [check["limit"] if check["rule"] == "acme:limits" else None for check in found]


def ineffective(answer):
    return [warning for warning in answer["warnings"] if warning["code"] == "ineffective_limit"]


@pytest.fixture
def checked(pack, tmp_path):
    """The lines that `mechcheck rules check` prints of a pack's limits."""

    def lines(manifest):
        pack(manifest)
        done = CliRunner().invoke(main, ["rules", "check", str(tmp_path)])
        assert done.exit_code == 0
        return [line for line in done.stdout.splitlines() if line.startswith(("limit:", "notice:"))]

    return lines


def test_a_limit_by_index_holds_in_that_entry_alone(pack):
    rules = pack("[limits.spur-reducer]\ninput_shaft.sections.1.fatigue = 7")
    assert fatigue_limits(rules, None, None, None) == [None, 7, None]


def test_the_last_entry_of_a_list_within_a_part_takes_a_limit(checked):
    assert checked("[limits.tube-mill]\nreducer.output_shaft.sections.19.static = 7") == [
        "limit: reducer.output_shaft.sections.19.static = 7 in tube-mill"
    ]


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("input_shaft.sections.20.fatigue = 2", "The entries of input_shaft.sections are numbered from 0 to 19."),
        ("input_shaft.sections.7.fatige = 2", "Did you mean 'input_shaft.sections.7.fatigue'?"),
        ('input_shaft.sections.7.fatigue = "2 mm"', "'mm' is a unit of length"),
        ("input_shaft.loads.1.fatigue = 2", "There is no check"),
    ],
)
def test_a_mistake_inside_a_list(mistakes, line, said):
    (mistake,) = mistakes(f"[limits.spur-reducer]\n{line}")
    assert said in mistake


def test_a_limit_looser_than_the_methods_is_warned_of_on_floats_and_arrays(pack):
    # The least shift is 1 − z·sin²20°/2, less a small allowance: about 0.3 for 12 teeth and −0.75 for 30.
    rules = pack(f"[limits.{GEOMETRY}]\npinion_undercut = -0.3")
    bodies = [{"inputs": PAIR | {"pinion_teeth": teeth}} for teeth in (12, 30, 13, 31) * 3]
    singly = [answer_body(GEOMETRY, body, rules) for body in bodies]
    batch = Batch(find(GEOMETRY), read_json_rows(orjson.dumps({"rows": bodies})), rules)
    assert [ineffective(answer) for _, answer in batch] == [ineffective(answer) for answer in singly]
    assert [len(ineffective(answer)) for answer in singly] == [1, 0] * 6
    (warning,) = ineffective(singly[0])
    assert (warning["subject"], singly[0]["checks"]["pinion_undercut"]["status"]) == ("pinion_undercut", "fail")
    assert "of acme:limits is looser than the method's own limit 0.2" in warning["message"]


def test_no_warning_where_the_request_sets_the_limit(pack):
    rules = pack(f"[limits.{GEOMETRY}]\npinion_undercut = -5\n[limits.rolling-bearing]\nlife = 10")
    assert ineffective(answer_body(GEOMETRY, {"inputs": PAIR}, rules))
    assert not ineffective(answer_body(GEOMETRY, {"inputs": PAIR, "limits": {"pinion_undercut": 0}}, rules))
    bearing = {"designation": "6205", "radial_load": 1000, "speed": 1000, "required_life": 5000}
    assert not ineffective(answer_body("rolling-bearing", {"inputs": bearing}, rules))


def test_each_end_of_a_range_is_judged_alone(pack):
    # The method holds for a notch parameter from 1 to 8.
    rating = find("cylindrical-gear-rating-iso")
    rules = pack(f"[limits.{rating.id}]\npinion_notch = [1.2, 9]")
    (warning,) = ineffective(answer_body(rating.id, {"inputs": rating.example}, rules))
    assert "The limit 9 of acme:limits is looser than the method's own limit 8," in warning["message"]


def test_checking_notices_a_limit_looser_than_the_methods(checked):
    _, notice = checked(f"[limits.{GEOMETRY}]\npinion_undercut = -50")
    assert notice.startswith(f"notice: [limits.{GEOMETRY}] pinion_undercut: ")
    assert "is looser than the method's own limit in every example" in notice
    assert "in some examples" in checked(f"[limits.{GEOMETRY}]\npinion_undercut = -0.3")[1]
    assert len(checked(f"[limits.{GEOMETRY}]\npinion_undercut = 2")) == 1


def test_checking_notices_a_limit_that_others_always_come_before(checked):
    limits = "[limits.tapered-bearing-pair]\nlife = 1e4\nlife_a = 2e4"
    assert not any(line.startswith("notice:") for line in checked(limits))
    assert checked(f"{limits}\nlife_b = 3e4")[:2] == [
        "limit: life = 10000.0 in no calculation",
        "notice: [limits.tapered-bearing-pair] life: "
        "It never applies: each check that it names has a limit that comes first (life_a, life_b).",
    ]


def test_checking_notices_a_check_whose_unit_depends_on_the_design(checked):
    assert "depends on the design (N, kW)" in checked("[limits.spur-reducer]\nrating.pitting = 5")[-1]


def test_a_limit_by_index_holds_for_a_named_entry_too(pack):
    rules = pack("[limits.spur-reducer]\ninput_shaft.sections.1.fatigue = 7")
    assert fatigue_limits(rules, "keyway", "shoulder", None) == [None, 7, None]


def test_a_limit_by_name_follows_its_entry_and_comes_first(pack):
    lines = ["0.fatigue = 7", "shoulder.fatigue = 8", "value.fatigue = 9"]
    rules = pack("[limits.spur-reducer]" + "".join(f"\ninput_shaft.sections.{line}" for line in lines))
    assert fatigue_limits(rules, "shoulder", "value", "other") == [8, 9, None]
    assert fatigue_limits(rules, None, "Shoulder", "shoulder") == [7, None, 8]


@pytest.mark.parametrize(
    ("name", "hint"), [("Shoulder", " Did you mean 'Shoulder'?"), ("sholder", " Did you mean 'sholder'?"), (None, "")]
)
def test_a_limit_on_a_name_that_no_entry_has_says_so(pack, name, hint):
    rules = pack("[limits.spur-reducer]\ninput_shaft.sections.shoulder.fatigue = 99\ninput_shaft.sections.5.static = 9")
    assert [warning["message"] for warning in ineffective(with_sections(rules, name))] == [
        "input_shaft.sections: The limit on input_shaft.sections.shoulder.fatigue of acme:limits has no effect: "
        f"no entry of this list is named 'shoulder'.{hint}"
    ]
    assert not ineffective(with_sections(rules, name, "shoulder"))
