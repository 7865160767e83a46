"""A PostgreSQL database that lasts for one test or benchmark."""

import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg


@contextmanager
def temporary_database(server: str) -> Iterator[str]:
    """The URL of a new, empty database on the server that this URL names."""
    name, parts = f"vedette_temporary_{secrets.token_hex(6)}", urlsplit(server)
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE template0")
        try:
            yield f"{parts.scheme}://{parts.netloc}/{name}?{parts.query}"
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")
