"""Gives each link its target's own identifier, for formats that turn a $3 into a URI."""

from collections.abc import Iterable, Iterator

from .. import bulk
from ..models import Authority
from ..unimarc.profile import REFERENCE, Profile, Role
from ..unimarc.record import DataField, Record, Subfield
from .resolving import resolve


def qualified(records: Iterable[tuple[Record, Profile]]) -> Iterator[tuple[Record, Profile]]:
    """Short forms and merges are followed, and a 5XX that leads to no record here is dropped."""
    for chunk in bulk.chunks(records):
        references = [_references(record, profile) for record, profile in chunk]
        identifiers = _identifiers({each for found in references for each in found.values()})
        for (record, profile), found in zip(chunk, references, strict=True):
            targets = {index: identifiers.get(reference) for index, reference in found.items()}
            yield _with_targets(record, targets), profile


def _references(record: Record, profile: Profile) -> dict[int, str]:
    """The $3 of each 5XX, by the field's index."""
    return {
        index: (field.first(REFERENCE) or "").replace("\x00", "").strip()
        for index, field in enumerate(record.fields)
        if isinstance(field, DataField)
        and (definition := profile.fields.get(field.tag))
        and definition.role is Role.RELATED
    }


def _identifiers(references: set[str]) -> dict[str, str]:
    pks = resolve(references)
    names: dict[int, str] = {}
    for chunk in bulk.chunks(set(pks.values())):
        names.update(Authority.objects.filter(pk__in=chunk).values_list("pk", "identifier"))
    return {reference: names[pk] for reference, pk in pks.items() if pk in names}


def _with_targets(record: Record, targets: dict[int, str | None]) -> Record:
    fields = []
    for index, field in enumerate(record.fields):
        if index not in targets:
            fields.append(field)
        elif isinstance(field, DataField) and (target := targets[index]):
            others = (subfield for subfield in field.subfields if subfield.code != REFERENCE)
            fields.append(field.with_subfields((Subfield(REFERENCE, target), *others)))
    return record.with_fields(fields)
