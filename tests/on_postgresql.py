"""Runs pytest against a real PostgreSQL: python -m tests.on_postgresql tests/rcweb"""

import os
import subprocess
import sys

from tests.running import postgresql

if __name__ == "__main__":
    with postgresql() as url:
        status = subprocess.call(
            [sys.executable, "-m", "pytest", *sys.argv[1:]], env=os.environ | {"DATABASE_URL": url}
        )
    sys.exit(status)
