"""A class that hands in homework over real HTTP."""

import http.client
import json
import subprocess
import sys
from urllib.parse import urlencode

from tests.running import ROOT, manage

_CSRF = "x" * 32


def seeded(environment, size):
    line = [sys.executable, "-m", "tests.operations.seed", str(size)]
    return json.loads(subprocess.run(line, env=environment, cwd=ROOT, stdout=subprocess.PIPE, check=True).stdout)


def submit(connection, lesson, student, **headers):
    """Whether the site acknowledged it."""
    form = {f"answer_{name}": text for name, text in student["answers"].items()}
    body = urlencode(form | {"issue": 1, "attempt": 1, "csrfmiddlewaretoken": _CSRF})
    headers["Cookie"] = f"sessionid={student['session']}; csrftoken={_CSRF}"
    headers["Content-Type"] = "application/x-www-form-urlencoded"
    try:
        connection.request("POST", lesson["address"] + "submit/", body, headers)
        response = connection.getresponse()
        return (response.status, response.getheader("Location")) == (302, lesson["address"])
    except (OSError, http.client.HTTPException):
        return False
    finally:
        connection.close()


def to(site):
    return http.client.HTTPConnection("127.0.0.1", site.port, timeout=120)


def stored(environment, *labels):
    return json.loads(manage(environment, "dumpdata", *labels).stdout)


def attempted_works(environment):
    return sorted(row["fields"]["work"] for row in stored(environment, "classroom.Attempt"))
