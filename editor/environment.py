"""What the settings take from the environment and from the data folder."""

import os
import secrets
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any
from urllib.parse import SplitResult, urlsplit
from zoneinfo import ZoneInfo

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

_ROOT = Path(__file__).resolve().parent.parent
CHECKOUT = _ROOT if (_ROOT / "manage.py").is_file() and (_ROOT / "templates").is_dir() else None
"""The working copy that Vedette runs from, or None where it is installed as a package."""


def flag(name: str) -> bool:
    yes, no = ("1", "true", "yes", "on"), ("0", "false", "no", "off")
    return choice(name, (*no, *yes)) in yes


def choice(name: str, choices: Sequence[str]) -> str:
    """The first is the default."""
    value = os.environ.get(name, "").strip().lower() or choices[0]
    if value not in choices:
        raise ImproperlyConfigured(f"{name} must be one of: {', '.join(choices)}.")
    return value


def time_zone() -> str:
    name = os.environ.get("VEDETTE_TIME_ZONE") or "UTC"
    try:
        return ZoneInfo(name).key
    except (KeyError, OSError, ValueError) as error:
        message = f"VEDETTE_TIME_ZONE must name a zone such as Europe/Paris, not {name}."
        raise ImproperlyConfigured(message) from error


def names(name: str) -> list[str]:
    return os.environ.get(name, "").replace(",", " ").split()


def data_folder() -> Path:
    if chosen := os.environ.get("VEDETTE_HOME"):
        folder = Path(chosen).expanduser().resolve()
    elif CHECKOUT:
        folder = CHECKOUT / "data"
    else:
        folder = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "vedette"
    # Commands that store nothing still work where the folder cannot be made.
    with suppress(OSError):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def secret_key(folder: Path) -> str:
    """The key in the data folder, made on first use and readable by its owner alone."""
    path = folder / "secret-key"
    try:
        if not path.exists():
            # Linking a finished file into place lets processes that start together agree.
            with tempfile.NamedTemporaryFile("w", dir=folder) as new, suppress(FileExistsError):
                new.write(secrets.token_urlsafe(50))
                new.flush()
                os.link(new.name, path)
        return path.read_text().strip()
    except OSError as error:
        message = f"Cannot keep the secret key in {folder}: {error.strerror}. Set VEDETTE_HOME."
        raise ImproperlyConfigured(message) from error


def database(folder: Path) -> dict[str, Any]:
    config: dict[str, Any] = {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": str(folder / "vedette.sqlite3"),
    }
    if url := os.environ.get("DATABASE_URL"):
        try:
            config = dict(dj_database_url.parse(url))
        except ValueError as error:
            message = "DATABASE_URL must look like postgres://user:password@host/database"
            raise ImproperlyConfigured(message) from error
    if config.get("ENGINE") == "django.db.backends.sqlite3":
        config["OPTIONS"] = {
            # A writer waits its turn at BEGIN. One that had begun by reading would fail at once.
            "transaction_mode": "IMMEDIATE",
            "timeout": 60,
            "init_command": (
                "PRAGMA journal_mode=WAL; PRAGMA cache_size=-16000;"
                "PRAGMA journal_size_limit=64000000"  # A large import leaves a far larger one.
            ),
        }
    elif config.get("ENGINE") != "django.db.backends.postgresql":
        raise ImproperlyConfigured("DATABASE_URL must name a PostgreSQL or an SQLite database.")
    return config | {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}


def public_address() -> SplitResult | None:
    """Where users reach the site, if a proxy stands in front of it."""
    if not (url := os.environ.get("VEDETTE_URL")):
        return None
    with suppress(ValueError):
        address = urlsplit(url.strip().rstrip("/").lower())
        if address.scheme in {"http", "https"} and address.hostname and not any(address[2:]):
            return address
    raise ImproperlyConfigured("VEDETTE_URL must look like https://authorities.example.org")
