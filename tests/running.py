"""Real servers on loopback, for tests of operation and for benchmarks."""

import glob
import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
import urllib.error
import urllib.request
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MANAGE = [sys.executable, str(ROOT / "manage.py")]
_DIRECT = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def site_environment(data, **more):
    inherited = {
        key: text for key, text in os.environ.items() if not key.startswith(("RCWEB_", "DJANGO_", "DATABASE_"))
    }
    return inherited | {"RCWEB_DATA": str(data)} | more


def manage(environment, *arguments, check=True, **options):
    done = subprocess.run([*MANAGE, *map(str, arguments)], env=environment, capture_output=True, text=True, **options)
    assert not (check and done.returncode), done.stderr
    return done


def fetch(url, data=None, headers=None):
    """(status, headers, body), whatever the status."""
    try:
        response = _DIRECT.open(urllib.request.Request(url, data, headers or {}), timeout=300)
    except urllib.error.HTTPError as refusal:
        response = refusal
    with response:
        return response.status, response.headers, response.read()


def wait_for(url, process):
    for _ in range(1200):
        assert process.poll() is None, f"{process.args} ended before it served"
        with suppress(OSError):
            if fetch(url)[0] == 200:
                return
        time.sleep(0.1)
    raise TimeoutError(url)


@dataclass
class Site:
    process: subprocess.Popen
    port: int

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    def kill(self):
        """Every process at once, with no chance to finish anything."""
        with suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGKILL)
        self.process.wait()
        # A dying worker still holds the port for a moment.
        with suppress(OSError):
            for _ in range(100):
                socket.create_connection(("127.0.0.1", self.port)).close()
                time.sleep(0.1)

    def memory(self):
        """MB of resident memory by process id, for the workers and for the renderers."""
        workers, renderers = {}, {}
        for folder in Path("/proc").glob("[0-9]*"):
            with suppress(OSError):
                pid = int(folder.name)
                if pid != self.process.pid and os.getpgid(pid) == self.process.pid:
                    kind = renderers if b"renderer" in (folder / "cmdline").read_bytes() else workers
                    kind[pid] = int((folder / "statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20
        return workers, renderers


@contextmanager
def serving(environment, *options, command=MANAGE, cwd=None):
    """What `make run` starts."""
    port = free_port()
    line = [*command, "serve", "--port", str(port), *options]
    # Its own group, to be killed whole, but not its own session, which would give it its own share of the CPU.
    site = Site(subprocess.Popen(line, env=environment, cwd=cwd, stdout=subprocess.DEVNULL, process_group=0), port)
    try:
        wait_for(f"{site.url}/health", site.process)
        yield site
    finally:
        site.kill()


@contextmanager
def postgresql():
    """A throwaway cluster. Yields its DATABASE_URL."""
    installed = sorted(glob.glob("/usr/lib/postgresql/*/bin/pg_ctl")) or [shutil.which("pg_ctl")]
    assert installed[-1], "install PostgreSQL: apt-get install postgresql"
    # It refuses to run as root.
    user, port = "postgres" if os.geteuid() == 0 else None, free_port()
    with tempfile.TemporaryDirectory(prefix="rcweb-postgresql-", dir="/tmp") as folder:
        if user:
            shutil.chown(folder, user)

        def control(*arguments):
            line = [installed[-1], "--silent", "--pgdata", f"{folder}/data", *arguments]
            subprocess.run(line, check=True, user=user, cwd=folder, stdout=subprocess.DEVNULL)

        control("initdb", "-o", "--auth=trust --username=rcweb --encoding=UTF8 --locale=C.UTF-8 --no-sync")
        control("start", "--log", f"{folder}/log", "-o", f"-h 127.0.0.1 -p {port} -k {folder} -F")
        try:
            yield f"postgres://rcweb@127.0.0.1:{port}/postgres"
        finally:
            control("stop", "--mode", "immediate")
