"""The preview of an upload: a rehearsal whose findings are kept for the reviewer."""

from contextlib import closing

from django.db import transaction

from ..models import Batch
from ..unimarc.formats.errors import UnclearEncoding
from . import notes
from .ledger import Ledger
from .loading import rehearse
from .tally import Tally


def preview(batch: Batch) -> None:
    """Run it inside `batch.running()`. It always starts from the top."""
    with transaction.atomic():
        batch.advance(0, tally={})
        batch.notes.all().delete()
    try:
        with closing(Ledger()) as ledger:
            for fraction, tally, found in rehearse(batch, ledger):
                with transaction.atomic():
                    batch.advance(fraction, tally=tally.to_json())
                    notes.store(batch, found)
    except UnclearEncoding as error:
        batch.advance(0, tally=Tally(readings=error.readings).to_json())
        raise
