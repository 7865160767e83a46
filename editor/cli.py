"""The `vedette` command."""

import gc
import os
import signal
import sys
from importlib import import_module

from django.core.exceptions import ImproperlyConfigured
from django.core.management import execute_from_command_line
from django.db import DatabaseError, IntegrityError

from . import __version__

LONG_WORK = {"db_worker", "import_records", "reindex"}


def main() -> None:
    gc.set_threshold(50_000)  # A record is many tuples, none in a cycle: 700 is far too eager.
    settings = os.environ.setdefault("DJANGO_SETTINGS_MODULE", "editor.settings")
    if sys.argv[1:] in (["--version"], ["version"]):  # Django would give its own.
        sys.stdout.write(f"Vedette {__version__}\n")
        return
    if LONG_WORK.intersection(sys.argv[1:2]) and hasattr(os, "nice"):
        os.nice(10)  # Where cores are few, cataloguers come first.
    try:
        import_module(settings)  # Django would hide a wrong variable behind "Unknown command".
        execute_from_command_line(sys.argv)
    except ImproperlyConfigured as error:
        _refuse(str(error))
    except DatabaseError as error:  # From one of Django's own commands.
        if isinstance(error, IntegrityError) or "--traceback" in sys.argv:
            raise
        _refuse(f"The database cannot be used: {error}\nIf it is new, run `migrate` first.")
    except KeyboardInterrupt:
        sys.exit(128 + signal.SIGINT)
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # Python flushes at exit.
        sys.exit(1)


def _refuse(message: str) -> None:
    sys.stderr.write(f"{message}\n")
    sys.exit(2)


if __name__ == "__main__":
    main()
