"""The labels and help texts of a compiled profile, which are translated when they are shown."""

from collections.abc import Iterator

from authorities.unimarc.coding import Coding
from authorities.unimarc.profile import FieldDefinition, Profile, SubfieldDefinition

Texts = Iterator[tuple[str, str]]
"""Each text, with a word for the translator on where it stands."""


def texts(profile: Profile) -> Texts:
    yield from ((text, "format") for text in (profile.title, profile.description))
    yield from ((title, "block") for title in profile.blocks.values())
    yield from ((kind.label, "entity type") for kind in profile.entity_types.values())
    yield from ((kind.label, "record type") for kind in profile.record_types.values())
    for relation in profile.relations.values():
        yield from ((text, "relation") for text in (relation.label, relation.phrase))
    for name, codes in profile.code_lists.items():
        yield from ((label, f"list of {name}") for label in codes.values())
    yield from _of_coding(profile.label, "LDR")
    for subfield in profile.shared_subfields.values():
        yield from _of_subfield(subfield, "")
    for field in profile.fields.values():
        yield from _of_field(field)


def _of_field(field: FieldDefinition) -> Texts:
    yield from ((text, field.tag) for text in (field.label, field.help))
    yield from _of_coding(field.coding, field.tag)
    for number, indicator in enumerate(field.indicators, 1):
        for text in (indicator.label, *indicator.choices.values()):
            yield text, f"{field.tag} indicator {number}"
    for subfield in field.subfields.values():
        yield from _of_subfield(subfield, field.tag)


def _of_subfield(subfield: SubfieldDefinition, tag: str) -> Texts:
    place = f"{tag}${subfield.code}"
    for text in (subfield.label, subfield.help, *subfield.choices.values()):
        yield text, place
    yield from _of_coding(subfield.coding, place)


def _of_coding(coding: Coding | None, place: str) -> Texts:
    for position in coding.positions if coding else ():
        for text in (position.label, *position.choices.values()):
            yield text, f"{place}/{position.start}"
