"""Data folders and backups that earlier versions wrote are still read whole."""

import json
import shutil

import pytest

from tests.site.storing import STORED

pytestmark = pytest.mark.parametrize("stored", sorted(STORED.iterdir()), ids=lambda path: path.name)


def assert_whole_and_usable(site, stored):
    secret = (stored / "token.txt").read_text().strip()
    *facts, new, imported = site.sample(f"print_facts({secret!r})", "carry_on()").split("\n")[:-1]
    assert json.loads("\n".join(facts)) == json.loads((stored / "facts.json").read_text())
    assert (new, imported) == ("MED000002", "T6")


def test_a_data_folder_is_migrated(new_site, stored):
    site = new_site()
    shutil.unpack_archive(stored / "home.zip", site.home)

    site.run("reindex")

    assert_whole_and_usable(site, stored)


@pytest.mark.parametrize("is_migrated", [False, True])
def test_a_backup_is_restored(new_site, stored, vendor, is_migrated):
    site = new_site(vendor)
    if is_migrated:  # Its schema must then go back to the backup's first.
        site.run("migrate")

    site.run("restore", stored / "backup.zip")

    assert_whole_and_usable(site, stored)
