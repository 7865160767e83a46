"""Rebuilding what is derived."""

from authorities import workflow
from authorities.models import Revision
from tests.authority_file import add, draft


def test_reindexing_refreshes_open_revisions_too(cataloguer):
    add("A", "250 ##$aTea")
    draft("A", cataloguer, add=["450 ##$aChai", "750 ##$8fr$aThé"])
    Revision.objects.open().update(heading="", entity_type="", words="", has_errors=False)
    assert workflow.reindex() == 1
    summary = Revision.objects.open().values_list("heading", "entity_type", "words", "has_errors")
    assert summary.get() == ("Tea", "topic", " tea chai the", True)
