import atexit
import os
import shutil
import tempfile

_data = os.environ["RCWEB_DATA"] = tempfile.mkdtemp(prefix="rcweb-tests-")
atexit.register(shutil.rmtree, _data, ignore_errors=True)

from rcweb.settings import *  # noqa: E402, F403
from rcweb.settings import DATABASES  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A file, as in production: a live server's threads cannot share a database in memory.
    DATABASES["default"]["TEST"] = {"NAME": os.path.join(_data, "test.sqlite3")}
