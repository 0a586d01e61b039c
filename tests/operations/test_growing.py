"""PostgreSQL, and two app servers behind the documented nginx file."""

import http.client
import ssl
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress

import pytest

from tests.operations.classwork import attempted_works, seeded, stored, submit, to
from tests.running import ROOT, free_port, manage, postgresql, serving, site_environment


@pytest.fixture
def database_url():
    with postgresql() as url:
        yield url


def test_data_are_carried_to_postgresql_and_back(tmp_path, database_url):
    small, again = site_environment(tmp_path / "small"), site_environment(tmp_path / "again")
    large = small | {"DATABASE_URL": database_url}
    lesson = seeded(small, 3)
    manage(small, "demo")
    manage(small, "backup", tmp_path / "one.sqlite3")
    manage(large, "restore", tmp_path / "one.sqlite3")
    assert stored(large) == stored(small)

    # New rows need the sequences to have moved past the restored ones.
    with serving(large, "--workers", "1") as site:
        assert submit(to(site), lesson, lesson["students"][0])
        manage(large, "backup", tmp_path / "two.sqlite3")
    manage(again, "restore", tmp_path / "two.sqlite3")
    assert stored(again) == stored(large) != stored(small)


@contextmanager
def nginx(folder, sites):
    """Yields a function that connects to it over HTTPS."""
    port, certificate, key = free_port(), folder / "fullchain.pem", folder / "privkey.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=rcweb -addext subjectAltName=IP:127.0.0.1"
    subprocess.run([*request.split(), "-keyout", key, "-out", certificate], check=True, capture_output=True)
    documented = (ROOT / "docs/deploy/nginx.conf").read_text()
    for old, new in {
        ":8001": f":{sites[0].port}",
        ":8002": f":{sites[1].port}",
        "listen 443": f"listen 127.0.0.1:{port}",
        "/etc/ssl/rcweb": str(folder),
    }.items():
        documented = documented.replace(old, new)
    scratch = "".join(
        f"{kind}_temp_path {folder}/{kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    )
    log = f"log_format upstreams $upstream_addr; access_log {folder}/upstreams upstreams;"
    main = f"daemon off; master_process off; pid {folder}/pid; events {{}} http {{ {scratch} {log} {documented} }}"
    (folder / "nginx.conf").write_text(main)
    trusting = ssl.create_default_context(cafile=certificate)

    def connect():
        return http.client.HTTPSConnection("127.0.0.1", port, context=trusting, timeout=120)

    process = subprocess.Popen(["/usr/sbin/nginx", "-e", folder / "errors", "-c", folder / "nginx.conf"])
    try:
        for _ in range(300):
            with suppress(ConnectionError):
                connect().connect()
                break
            time.sleep(0.1)
        yield connect
    finally:
        process.terminate()
        process.wait()


def test_two_servers_that_share_only_a_database_serve_one_class(tmp_path, database_url):
    shared = {"DATABASE_URL": database_url, "RCWEB_SECRET_KEY": "k" * 50, "RCWEB_HTTPS": "1"}
    one, two = (site_environment(tmp_path / name, **shared) for name in ("one", "two"))
    lesson = seeded(one, 60)
    early, late = lesson["students"][:50], lesson["students"][50:]
    with (
        serving(one, "--workers", "1") as first,
        serving(two, "--workers", "1") as second,
        nginx(tmp_path, [first, second]) as connect,
        ThreadPoolExecutor(100) as pool,
    ):

        def hand_in(student):
            connection = connect()
            return submit(connection, lesson, student, Origin=f"https://127.0.0.1:{connection.port}")

        # Each clicks twice, and nginx sends the two requests to different servers.
        assert all(pool.map(hand_in, [student for student in early for _ in range(2)]))
        assert len(set((tmp_path / "upstreams").read_text().split())) == 2

        first.kill()
        assert all(map(hand_in, late))
        connection = connect()
        connection.request("GET", "/calc/bending-limit/note.pdf")
        response = connection.getresponse()
        assert response.read().startswith(b"%PDF")
        assert response.getheader("Strict-Transport-Security")
    assert attempted_works(two) == sorted(student["work"] for student in lesson["students"])
    assert not (tmp_path / "one").exists()
