"""`backup` and `restore`, on both databases and between them."""

import json
import shutil
import stat
from zipfile import ZipFile

import pytest

from tests.site.processes import CHECKOUT, Site

LATER_SETTINGS = """
from editor.settings import *

MIGRATION_MODULES = {"authorities": "later_migrations"}
"""
LATER_MIGRATION = """
from django.db import migrations
from django.db.models.functions import Lower

def rename(apps, schema_editor):
    apps.get_model("authorities", "Library").objects.update(name=Lower("identifier_prefix"))

class Migration(migrations.Migration):
    dependencies = [%r]
    operations = [
        migrations.RenameField("Library", "agency", "name"),
        migrations.RunPython(rename, migrations.RunPython.noop),
    ]
"""
WRITING_MEANWHILE = """
from concurrent.futures import ThreadPoolExecutor
from itertools import count
from pathlib import Path
from editor.backups import back_up
from tests.authority_file import add

def write(fraction, numbers=count()):
    ThreadPoolExecutor().submit(add, f"N{next(numbers)}", "250 ##$aNew").result(timeout=30)

back_up(Path(%r), write)
"""


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    site = Site(tmp_path_factory.mktemp("source") / "home")
    site.run("migrate")
    site.rows = site.sample("fill()", "print_rows()").partition("\n")[2]
    site.backup = site.home.with_name("backup.zip")
    site.run("backup", site.backup)
    return site


def rewritten(backup, path, name, change):
    with ZipFile(backup) as old, ZipFile(path, "w") as new:
        for each in old.namelist():
            new.writestr(each, change(old.read(each)) if each == name else old.read(each))
    return path


def with_manifest(backup, path, **values):
    return rewritten(
        backup, path, "vedette-backup.json", lambda text: json.dumps(json.loads(text) | values)
    )


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.glob("[pu]*/*")}


def test_a_site_goes_from_sqlite_to_postgresql_and_back(source, new_site, tmp_path):
    postgresql, sqlite = new_site("postgresql"), new_site("sqlite")

    postgresql.run("restore", source.backup)
    postgresql.run("backup", tmp_path / "second.zip")
    result = sqlite.run("restore", tmp_path / "second.zip")

    assert "Records: 6." in result.stderr
    assert len(files_in(source.home)) == 2
    for site in (postgresql, sqlite):
        assert files_in(site.home) == files_in(source.home)
        assert site.sample("print_rows()", "carry_on()") == source.rows + "MED000002\nT6\n"


def test_only_its_owner_can_read_a_backup(source):
    assert stat.S_IMODE(source.backup.stat().st_mode) == 0o600


def test_a_backup_is_of_one_moment_and_holds_up_no_writer(source, new_site, vendor, tmp_path):
    site, copy = new_site(vendor), new_site(vendor)
    site.run("restore", source.backup)

    site.python(WRITING_MEANWHILE % str(tmp_path / "busy.zip"))

    assert "001 N5" in site.run("export_records", "--format", "text").stdout
    copy.run("restore", tmp_path / "busy.zip")
    assert copy.sample("print_rows()") == source.rows


def test_a_later_version_migrates_what_it_restores(source, new_site, vendor, tmp_path):
    manifest = json.loads(ZipFile(source.backup).read("vedette-backup.json"))
    last = max(tuple(each) for each in manifest["migrations"] if each[0] == "authorities")
    folder = shutil.copytree(CHECKOUT / "authorities/migrations", tmp_path / "later_migrations")
    (folder / "9999_later.py").write_text(LATER_MIGRATION % (last,))
    (tmp_path / "later.py").write_text(LATER_SETTINGS)
    later = {"DJANGO_SETTINGS_MODULE": "later", "PYTHONPATH": str(tmp_path)}
    site = new_site(vendor)
    site.run("migrate", **later)

    site.run("restore", source.backup, **later)

    site.run("backup", tmp_path / "later.zip", **later)
    with ZipFile(tmp_path / "later.zip") as archive:
        columns = json.loads(archive.read("vedette-backup.json"))["columns"]["authorities_library"]
        row = json.loads(archive.read("tables/authorities_library.jsonl"))
    assert row[columns.index("name")] == "med"
    assert "later version" in site.run("reindex", status=2).stderr
    assert "later version" in new_site().run("restore", tmp_path / "later.zip", status=2).stderr


def test_a_site_in_use_is_not_overwritten(source, new_site, vendor):
    site = new_site(vendor)
    site.run("migrate")
    rows = site.sample("file.make_user('only', 'reader')", "print_rows()")

    result = site.run("restore", source.backup, status=2)

    assert "already has users or records" in result.stderr
    assert site.sample("print_rows()") == rows


def test_a_restore_that_fails_late_changes_nothing(source, new_site, vendor, tmp_path):
    def orphaned(rows):
        identifier, _user, group = json.loads(rows.splitlines()[0])
        return b"\n".join([json.dumps([identifier, 99, group]).encode(), *rows.splitlines()[1:]])

    broken = rewritten(source.backup, tmp_path / "b.zip", "tables/auth_user_groups.jsonl", orphaned)
    site = new_site(vendor)
    site.run("migrate")
    rows = site.sample("print_rows()")

    result = site.run("restore", broken, status=2)

    assert "nothing was changed" in result.stderr
    assert site.sample("print_rows()") == rows
    assert not files_in(site.home)


def test_a_damaged_file_is_refused(source, new_site, tmp_path):
    whole, path, site = source.backup.read_bytes(), tmp_path / "damaged.zip", new_site()
    entry = ZipFile(source.backup).getinfo("tables/authorities_revision.jsonl")
    middle = entry.header_offset + entry.compress_size // 2

    for content in (whole[:-500], whole[:middle] + b"\0\0\0" + whole[middle + 3 :]):
        path.write_bytes(content)
        assert "is damaged" in site.run("restore", path, status=2).stderr
    assert not list(site.home.iterdir())


def test_missing_rows_are_noticed(source, new_site, tmp_path):
    short = rewritten(
        source.backup, tmp_path / "b.zip", "tables/authorities_link.jsonl", lambda _: ""
    )

    assert "is damaged" in new_site().run("restore", short, status=2).stderr


def test_files_stay_within_their_folders(source, new_site, tmp_path):
    stray = with_manifest(source.backup, tmp_path / "b.zip", files=["profiles/../secret-key"])
    with ZipFile(stray, "a") as archive:
        archive.writestr("profiles/../secret-key", "")

    assert "is damaged" in new_site().run("restore", stray, status=2).stderr


def test_a_later_format_is_refused(source, new_site, tmp_path):
    later = with_manifest(source.backup, tmp_path / "b.zip", format=2)

    assert "later version" in new_site().run("restore", later, status=2).stderr


def test_a_different_profile_of_the_same_name_is_kept(source, new_site):
    site = new_site()
    (site.home / "profiles").mkdir(parents=True)
    (site.home / "profiles" / "ours.yaml").write_text("extends: comarc-a")

    assert "ours.yaml differs" in site.run("restore", source.backup, status=2).stderr
    assert (site.home / "profiles" / "ours.yaml").read_text() == "extends: comarc-a"


def test_a_backup_never_replaces_a_file(source):
    before = source.backup.read_bytes()

    assert "already exists" in source.run("backup", source.backup, status=2).stderr
    assert source.backup.read_bytes() == before


def test_a_mistyped_data_folder_does_not_give_an_empty_backup(new_site, tmp_path):
    assert "no site here" in new_site().run("backup", tmp_path / "b.zip", status=2).stderr
    assert not (tmp_path / "b.zip").exists()


def test_a_full_disk_leaves_no_partial_file(source, tmp_path):
    printed = source.python(f"""
import resource
from django.core.management import CommandError, call_command
from django.db import connection

connection.cursor().execute("SELECT 1 FROM auth_user")
resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))
try:
    call_command("backup", {str(tmp_path / "b.zip")!r})
except CommandError as error:
    print(error)
""")

    assert "b.zip cannot be written: File too large." in printed
    assert not list(tmp_path.iterdir())
