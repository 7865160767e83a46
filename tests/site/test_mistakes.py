"""An operator's mistake gets a sentence and status 2. `Site.run` fails on any traceback."""

import socket
from urllib.parse import urlsplit

import pytest


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("DATABASE_URL", "vedette"),
        ("DATABASE_URL", "mysql:///vedette"),
        ("VEDETTE_URL", "authorities.example.org"),
        ("VEDETTE_URL", "https://example.org/authorities"),
        ("VEDETTE_TIME_ZONE", "Paris"),
        ("VEDETTE_PUBLIC", "oui"),
        ("VEDETTE_LOG_LEVEL", "loud"),
    ],
)
def test_a_wrong_variable_is_named(new_site, name, value):
    assert name in new_site().run("serve", status=2, **{name: value}).stderr


def test_a_data_folder_that_cannot_be_made(new_site):
    site = new_site()
    site.home.write_text("a file")

    assert str(site.home) in site.run("serve", status=2).stderr


def test_a_database_file_that_is_not_one(new_site):
    site = new_site()
    site.home.mkdir()
    (site.home / "vedette.sqlite3").write_text("not a database, but long enough to have a header")

    assert "The database cannot be used" in site.run("reindex", status=2).stderr


def test_a_database_that_does_not_exist(new_site):
    site = new_site("postgresql")
    url = site.environment["DATABASE_URL"]
    mistyped = url.replace(urlsplit(url).path, "/vedette_mistyped")

    assert "vedette_mistyped" in site.run("db_worker", status=2, DATABASE_URL=mistyped).stderr


def test_a_port_that_cannot_be_had(new_site):
    site = new_site()
    with socket.create_server(("127.0.0.1", 0)) as taken:
        for port in (taken.getsockname()[1], 70000):
            assert "Choose another" in site.run("serve", "--port", port, status=2).stderr


def test_a_backup_that_is_not_there(new_site):
    assert "nowhere.zip" in new_site().run("restore", "nowhere.zip", status=2).stderr


def test_one_of_djangos_commands_on_a_new_site(new_site):
    assert "`migrate`" in new_site().run("changepassword", "someone", status=2).stderr
