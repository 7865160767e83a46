"""The demo records, which are the first that a new user sees."""

import pytest

from authorities.importing import steps
from authorities.models import AccessPoint, Authority, Link
from authorities.quality import report
from tests.authority_file import get, stored


@pytest.fixture
def demo(reviewer, django_capture_on_commit_callbacks):
    with django_capture_on_commit_callbacks(execute=True):
        steps.load_demo(reviewer)


def test_all_load_with_no_finding_and_no_file_wide_fault(demo):
    assert Authority.objects.in_use().count() == 60
    assert list(report.lines()) == []


def test_they_show_a_hierarchy_several_scripts_and_each_main_kind_of_heading(demo):
    assert get("DEMO004").heading == "Lighthouses"
    assert sum("$5g" in line for line in stored("DEMO004", "550")) == 2
    assert not Link.objects.filter(target=None).exists()
    forms = set(AccessPoint.objects.values_list("text", flat=True))
    assert forms >= {"Маяки", "Φάροι", "منارات", "灯台", "France. Civil code, 1804", "Szanty"}
    kinds = set(Authority.objects.values_list("entity_type", flat=True))
    assert kinds >= {"topic", "genre", "legal-text", "person", "corporate-body", "place"}
