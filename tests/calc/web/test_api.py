import io
import json
import os
import subprocess
import sys

import pytest

from calc.resources import ROOT

REQUEST = {
    "calculator": "bending-design",
    "norm": "snip84",
    "inputs": {
        "M": "190 кН·м",
        "b": 300,
        "h": "50 см",
        "a": "60 мм",
        "concrete": "В15",
        "gamma_b": 0.9,
        "steel": "А-II",
    },
}


def post(client, body):
    raw = body if isinstance(body, bytes) else json.dumps(body)
    return client.post("/api/v1/calc", raw, content_type="application/json")


def with_inputs(**changes):
    return REQUEST | {"inputs": REQUEST["inputs"] | changes}


def test_a_reply(client):
    reply = post(client, REQUEST).json()
    assert reply["ok"] is True
    assert reply["values"]["As_req"] == pytest.approx(2234.3, abs=0.05)
    step = next(step for step in reply["steps"] if step["name"] == "alpha_m")
    assert (step["arithmetic"], step["printed"]) == ("190e6 / (7.65 * 300 * 440**2)", "0.4276")
    assert reply["warnings"] == []
    assert all(check["ok"] for check in reply["checks"])


def test_marks(client):
    marks = post(client, REQUEST | {"answers": {"h0": "44 см", "alpha_m": "0,385", "As_req": "21,3 см²"}}).json()[
        "marks"
    ]
    assert marks["h0"] == {"verdict": "right"}
    assert (marks["alpha_m"]["verdict"], marks["alpha_m"]["cause"]) == ("wrong", "gamma_b_omitted")
    assert (marks["As_req"]["verdict"], "cause" in marks["As_req"]) == ("carried", False)


@pytest.mark.parametrize(
    ("body", "field"),
    [
        (with_inputs(a="600"), "a"),
        (with_inputs(M=float("nan")), "M"),
        (with_inputs(M=True), "M"),
        (with_inputs(M={"x": 1}), "M"),
        (with_inputs(M="1 \ud800x"), "M"),
        (with_inputs(M=10**400), "M"),
        (with_inputs(units="feet"), "units"),
        (with_inputs(**{f"x{index}": 1 for index in range(600)}), "inputs"),
        (REQUEST | {"inputs": []}, "inputs"),
        (REQUEST | {"answers": "44"}, "answers"),
        (REQUEST | {"calculator": "bridge"}, "calculator"),
        (REQUEST | {"calculator": ["bending-design"]}, "calculator"),
        (REQUEST | {"norm": "eurocode"}, "norm"),
        ("text", "request"),
        ([REQUEST] * 201, "request"),
        (b"{", "request"),
        (b"\xff\xfe\xfd", "request"),
        (b"[" * 100_000, "request"),
        (b" " * 2_000_000, "request"),
    ],
    ids=lambda part: part if isinstance(part, str) else "",
)
def test_bad_requests_get_a_russian_message(client, body, field):
    response = post(client, body)
    assert response.status_code == 400
    assert set(response.json()["errors"][field]) & set("аеиоу")


def command(tmp_path, sent, *arguments):
    """With a database that cannot be opened: the command must need none."""
    environment = os.environ | {"RCWEB_DATA": "/dev/null/nowhere", "DJANGO_SETTINGS_MODULE": "rcweb.settings"}
    line = [sys.executable, ROOT / "manage.py", "calc", "-", *arguments]
    return subprocess.run(line, input=json.dumps(sent).encode(), capture_output=True, env=environment, cwd=tmp_path)


def test_the_command_answers_each_request_of_a_list_and_exits_1_on_a_refusal(tmp_path):
    done = command(tmp_path, [REQUEST, with_inputs(a="600")])
    first, second = json.load(io.BytesIO(done.stdout))
    assert (done.returncode, first["ok"], list(second["errors"])) == (1, True, ["a"])


def test_the_command_writes_the_note(tmp_path):
    assert command(tmp_path, REQUEST, "--pdf", "note.pdf").returncode == 0
    assert (tmp_path / "note.pdf").read_bytes().startswith(b"%PDF")
