"""Short ways for a test to fill the authority file and to change it."""

from django.contrib.auth.models import Group, User

from authorities import workflow
from authorities.models import Authority, Revision
from authorities.profiles import get_profile
from authorities.unimarc import lifecycle
from tests.notation import field, lines, valid_record

PASSWORD = "correct horse battery"


def make_user(name, role):
    user = User.objects.create_user(name, password=PASSWORD)
    user.groups.add(Group.objects.get(name=role))
    return user


def pretend_large(monkeypatch):
    """Queries take the ways that they would if every word and type had many thousand records."""
    monkeypatch.setattr("authorities.models.authority.FEW", 0)
    monkeypatch.setattr("authorities.search.statistics.COMMON", 0)


def load(*records, profile="unimarc-a"):
    """Store records as approved, as an import does, and return their authorities."""
    identifiers = [lifecycle.identifier(record, get_profile(profile)) for record in records]
    revisions = [
        Revision(
            authority=Authority(identifier=identifier, profile_name=profile),
            record=record,
            means=Revision.Means.IMPORT,
        )
        for identifier, record in zip(identifiers, records, strict=True)
    ]
    with workflow.door():
        workflow.publish([workflow.Change.of(revision) for revision in revisions])
    return [revision.authority for revision in revisions]


def add(identifier, *fields):
    """Store one valid record with these fields."""
    return load(valid_record(identifier, *fields))[0]


def get(identifier):
    return Authority.objects.with_records().get(identifier=identifier)


def stored(identifier, block=""):
    """The approved version's fields in the manual's notation."""
    return lines(get(identifier).record, block)


def changed(record, *, add=(), remove=(), replace=None):
    """A copy of the record; each field is named by its line."""
    for old, new in (replace or {}).items():
        record = record.with_field_replaced(lines(record).index(old), field(new))
    for line in remove:
        record = record.with_field_replaced(lines(record).index(line))
    for line in add:
        record = record.with_field_added(field(line))
    return record


def draft(identifier, user, **changes):
    authority = get(identifier)
    edit = workflow.Edit(changed(authority.record, **changes), authority.record)
    return workflow.save_draft(authority, user, edit).revision


def submitted(identifier, user, **changes):
    return workflow.submit(draft(identifier, user, **changes), user)


def approved(identifier, reviewer, **changes):
    return workflow.approve(submitted(identifier, reviewer, **changes), reviewer)
