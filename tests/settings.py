"""The site's settings, with a data folder that lasts for one test run."""

import atexit
import os
import shutil
import tempfile

os.environ["VEDETTE_HOME"] = tempfile.mkdtemp(prefix="vedette-test-")
atexit.register(shutil.rmtree, os.environ["VEDETTE_HOME"], ignore_errors=True)
for name in ("VEDETTE_LANGUAGE", "VEDETTE_PUBLIC", "VEDETTE_URL"):
    os.environ.pop(name, None)

from editor.settings import *  # noqa: E402, F403
from editor.settings import DATABASES, VEDETTE_HOME  # noqa: E402

PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # Otherwise each test client lists every static file.

_database = DATABASES["default"]
_database["CONN_MAX_AGE"] = 0
if _database["ENGINE"].endswith("sqlite3"):
    # A real file, because threads and other processes must share it as they do in use.
    _database["TEST"] = {"NAME": str(VEDETTE_HOME / "test.sqlite3")}
    _database["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
else:
    _database["TEST"] = {"NAME": f"vedette_test_{os.getpid()}"}
