"""An import whose process is killed in the middle of a transaction."""

import signal

from tests.batches import terms
from tests.unimarc.formats.files import written

KILLED_IMPORT = """
import os, signal
from django.core.management import call_command
from authorities.importing import chunks, notes

def store(batch, found):  # The records of this transaction are written, but not committed.
    if batch.position:
        os.kill(os.getpid(), signal.SIGKILL)

notes.store, chunks.WORTH_A_PROCESS = store, 0
call_command("import_records", "records.xml")
"""

AFTER_A_RESTART = """
import time
from django.contrib.auth.models import User
from django.core.management import call_command
from authorities.importing import steps
from authorities.models import AccessPoint, Authority, Batch, Revision

def show():
    counts = [model.objects.count() for model in (Authority, Revision, AccessPoint)]
    print(Batch.objects.last().status, *counts)

deadline = time.monotonic() + 60  # PostgreSQL takes a moment to notice that its client is gone.
while Batch.objects.last().is_active and time.monotonic() < deadline:
    pass
show()
steps.QUICK_BYTES = steps.QUICK_RECORDS = 0
steps.%s(Batch.objects.last(), User.objects.get_or_create(is_superuser=True)[0])
call_command("db_worker", "--batch", "--no-startup-delay", verbosity=0)
show()
"""


def test_a_killed_import_can_be_undone_or_finished(new_site, vendor, tmp_path):
    site, file = new_site(vendor), written("marcxml", terms(700))
    (tmp_path / "records.xml").write_bytes(file)
    for step, outcome in ("undo", "Undone 0 0 0"), ("resume", "Done 700 700 700"):
        site.run("shell", "--no-imports", "--command", KILLED_IMPORT, status=-signal.SIGKILL)
        shown = site.python(AFTER_A_RESTART % step).splitlines()
        assert shown == ["Interrupted 500 500 500", outcome]
    assert site.run("export_records", "--format", "marcxml").stdout == file.decode()
