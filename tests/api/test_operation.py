"""The real service: its logs, its metrics, its lanes and its stop."""

import json
import socket
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest
import requests
from prometheus_client.parser import text_string_to_metric_families

from mechcheck.api.lanes import RUNNING, THREADS, in_turn
from mechcheck.api.logs import JsonFormatter
from mechcheck.api.routes import calculations
from tests.support.service import free_port, replica, serving

PATH = "/v1/calculations/parallel-key"
KEY = {"inputs": {"torque": 151.375, "shaft_diameter": 35, "length": 60}, "reference": "project-falcon"}


def begin_post(url, path, body):
    """A request that holds its thread until the rest of its body is sent."""
    connection = socket.create_connection(("127.0.0.1", int(url.rpartition(":")[2])), timeout=60)
    head = f"POST {path} HTTP/1.1\r\nHost: x\r\nContent-Type: application/json\r\nContent-Length: {len(body)}\r\n"
    connection.sendall(f"{head}\r\n".encode() + body[:1])
    return connection


def test_logs_are_json_without_designs_or_keys_and_metrics_add_up_across_workers(tmp_path):
    headers = {"X-API-Key": "key-of-the-test"}
    with (
        (tmp_path / "log").open("w") as log,
        serving(workers=3, env={"MECHCHECK_API_KEYS": "key-of-the-test"}, stderr=log) as url,
        ThreadPoolExecutor(8) as pool,
    ):
        answers = list(pool.map(lambda _: requests.post(url + PATH, json=KEY, headers=headers), range(60)))
        named = requests.post(f"{url}{PATH}/project-falcon?a=151.375", json=KEY, headers={"X-Request-ID": "erp-17"})
        forged = requests.get(f"{url}/healthz", headers={"X-Request-ID": 'a" "b'})
        scrapes = [requests.get(f"{url}/metrics", headers=headers).text for _ in range(6)]
    for scrape in scrapes:
        samples = [sample for family in text_string_to_metric_families(scrape) for sample in family.samples]
        assert [each.value for each in samples if each.labels.get("calculation") == "parallel-key"] == [60]
    text = (tmp_path / "log").read_text()
    entries = {entry.get("request_id"): entry for entry in map(json.loads, text.splitlines())}
    assert {entries[answer.headers["X-Request-ID"]]["status"] for answer in answers} == {200}
    assert (named.headers["X-Request-ID"], entries["erp-17"]["status"]) == ("erp-17", 401)
    assert forged.headers["X-Request-ID"].isalnum()
    assert not any(secret in text for secret in ("falcon", "151.375", "key-of-the-test"))


def test_a_bug_is_a_500_logged_by_its_place_not_its_message(http, monkeypatch, caplog):
    monkeypatch.setattr(calculations, "answer_body", lambda _, body, *__, **___: {}[body["reference"]])
    response = http.post(PATH, json=KEY)
    line = JsonFormatter().format(caplog.records[0])
    assert (response.status_code, json.loads(line)["request_id"]) == (500, response.headers["X-Request-ID"])
    assert json.loads(line)["exception"] == "KeyError"
    assert "falcon" not in line + response.text


def test_more_batches_than_threads_starve_neither_health_nor_single_calls(service):
    body = json.dumps({"rows": [KEY]}).encode()
    with ExitStack() as stack:
        held = [stack.enter_context(begin_post(service, f"{PATH}/batch", body)) for _ in range(RUNNING)]
        requests.get(f"{service}/healthz")
        queued = [stack.enter_context(begin_post(service, f"{PATH}/batch", body)) for _ in range(THREADS)]
        for batch in queued:
            batch.sendall(body[1:])
        assert requests.get(f"{service}/healthz", timeout=15).ok
        assert requests.post(service + PATH, json=KEY, timeout=15).json()["verdict"] == "pass"
        for batch in held:
            batch.sendall(body[1:])
        heads = [batch.recv(4096) for batch in held + queued]
    assert {head[9:12] for head in heads} == {b"200", b"503"}
    assert all(b"Retry-After" in head for head in heads if head[9:12] == b"503")
    assert requests.post(f"{service}{PATH}/batch", json={"rows": [KEY]}).ok


def test_a_request_in_flight_is_finished_before_the_stop():
    body = json.dumps(KEY).encode()
    with replica(free_port()) as (url, process), begin_post(url, PATH, body) as connection:
        requests.get(f"{url}/healthz")  # by now the first connection has been accepted
        process.terminate()
        with pytest.raises(subprocess.TimeoutExpired):
            process.wait(1.5)
        connection.sendall(body[1:])
        assert b'"verdict":"pass"' in connection.makefile("rb").read()
        assert process.wait(60) == 0


def test_a_single_call_is_answered_while_a_slow_one_has_the_turn(http):
    key = {"inputs": {"torque": 150, "shaft_diameter": 35, "length": 60}}
    with in_turn():
        assert http.post("/v1/calculations/parallel-key", json=key).status_code == 200
