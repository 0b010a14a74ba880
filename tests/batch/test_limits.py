"""Past a limit, the answer is a clear refusal, in little memory."""

import io
import tracemalloc
import zipfile
from types import SimpleNamespace

import orjson
import pytest

from mechcheck.studies.batch import rows, running
from tests.support.part_lists import answered, send, workbook

TABLE = [["torque", "shaft_diameter", "length"], *[[150, 35, 60]] * 4]
CSV = "\n".join(",".join(map(str, row)) for row in TABLE)
JSON = orjson.dumps({"rows": [{"inputs": dict(zip(TABLE[0], row, strict=True))} for row in TABLE[1:]]})
BODIES = {"csv": (CSV, "text/csv"), "xlsx": (workbook(TABLE), "text/csv"), "json": (JSON, "application/json")}


def status_of(http, kind):
    return send(http, BODIES[kind][0], content_type=BODIES[kind][1]).status_code


@pytest.mark.parametrize(
    ("name", "kind", "enough"),
    [
        *(("ROWS", kind, 4) for kind in BODIES),
        *(("FILE_BYTES", kind, len(body)) for kind, (body, _) in BODIES.items()),
        ("COLUMNS", "csv", 3),
        ("COLUMNS", "xlsx", 3),
    ],
)
def test_a_limit_is_exact(http, monkeypatch, name, kind, enough):
    monkeypatch.setenv(f"MECHCHECK_MAX_{name}", str(enough))
    assert status_of(http, kind) == 200
    monkeypatch.setenv(f"MECHCHECK_MAX_{name}", str(enough - 1))
    assert status_of(http, kind) == 413


@pytest.mark.parametrize("kind", BODIES)
def test_too_many_values(http, monkeypatch, kind):
    monkeypatch.setattr(rows, "MOST_VALUES", 10)
    assert status_of(http, kind) == 413


def test_a_body_of_unknown_length_is_refused_not_cut(http, monkeypatch):
    monkeypatch.setenv("MECHCHECK_MAX_FILE_BYTES", str(len(CSV) - 12))
    chunked = {"headers": {"Transfer-Encoding": "chunked"}, "environ_overrides": {"wsgi.input_terminated": True}}
    assert send(http, CSV, **chunked).status_code == 413


def test_a_batch_may_be_larger_than_a_single_call(http):
    assert send(http, JSON + b" " * 2_000_000, content_type="application/json").json["summary"]["pass"] == 4


def padded_workbook():
    file = io.BytesIO(workbook(TABLE))
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as package:
        package.writestr("padding.xml", b" " * 20_000_000)
    return file.getvalue()


@pytest.mark.parametrize(
    ("make", "status"),
    [
        (lambda: workbook(TABLE, lambda _, sheet: sheet.write("XFD1048576", 1)), 413),
        (lambda: workbook(TABLE, lambda _, sheet: sheet.write("SA1048576", 1)), 200),
        (lambda: workbook(TABLE, lambda _, sheet: sheet.merge.append([0, 0, 1_000_000, 400])), 413),
        (padded_workbook, 413),
    ],
    ids=["far column", "far row", "vast merge", "vast unpacked"],
)
def test_a_small_workbook_takes_little_memory(http, monkeypatch, make, status):
    monkeypatch.setenv("MECHCHECK_MAX_UNPACKED_BYTES", "10000000")
    content = make()
    tracemalloc.start()
    try:
        response = send(http, content, buffered=True)
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert (response.status_code, peak < 10_000_000) == (status, True)


def test_rows_after_the_time_limit_each_get_an_error(http, monkeypatch):
    answers, sent = running.Batch.answers, []

    def counted(batch, **options):
        for each in answers(batch, **options):
            sent.append(each)
            yield each

    # The time runs out after three rows, however often the clock is read.
    monkeypatch.setattr(running.Batch, "answers", counted)
    monkeypatch.setattr(running, "time", SimpleNamespace(monotonic=lambda: 0 if len(sent) < 3 else float("inf")))
    monkeypatch.setattr(running, "_MOST_ROWS_IN_A_CHUNK", 3)
    answer = answered(http, CSV + "\n150,35,60")
    assert [row.get("verdict") or row["row"] for row in answer["rows"]] == ["pass", "pass", "pass", 5, 6]
    assert "ran out of time" in answer["rows"][-1]["error"]["detail"]


def test_a_workbook_is_not_read_past_the_time_limit(http, monkeypatch):
    monkeypatch.setenv("MECHCHECK_MAX_SECONDS", "1e-9")
    assert status_of(http, "xlsx") == 413


def test_a_form_upload_is_explained(http):
    response = send(http, CSV, content_type="application/x-www-form-urlencoded")
    assert (response.status_code, "text/csv" in response.json["detail"]) == (415, True)
