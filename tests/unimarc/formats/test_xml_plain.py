"""The short cut reads what lxml reads, or nothing."""

import random
import re

import pytest
from lxml import etree

from authorities.unimarc.formats.xml_plain import plain_record
from authorities.unimarc.formats.xml_reader import from_element
from tests.shared import shared

from .files import THREE, mutated, written

RECORD = re.compile(r"<(?:marc:)?record[ >].*?</(?:marc:)?record>", re.DOTALL)
SIGNS = [
    *"<>&\"'=/: \t\r\n\x0b\x7f\x85\xa0\ufffe\U0001f375a1",
    "]]>",
    "&amp;lt;",
    "&apos;",
    "&eacute;",
    "&amp",
    "&#9;",
    "marc:",
    "<!---->",
    ' ind1="1"',
]


def is_taken(xml):
    """Whether the short cut reads it. If it does, lxml has to agree."""
    if record := plain_record(xml, ["marc"]):
        notices = []
        [element] = etree.fromstring(f'<collection xmlns:marc="urn:marc">{xml}</collection>')
        assert (record, notices) == (from_element(element, notices), [])
    return bool(record)


@pytest.mark.parametrize("file", ["idref_430.xml", "bnf_191.xml"])
def test_real_records(file):
    records = RECORD.findall(shared(f"data/{file}").read_text())
    assert sum(map(is_taken, records)) > 0.9 * len(records)


def test_any_sign_in_any_place():
    xml = RECORD.findall(written("marcxchange", THREE).decode())[0]
    places = [(at, at + length) for at in range(len(xml)) for length in (0, 1)]
    taken = [is_taken(xml[:start] + sign + xml[end:]) for start, end in places for sign in SIGNS]
    assert 0 < sum(taken) < len(taken) / 2


def test_mutations():
    chance, xml = random.Random(1), RECORD.findall(written("marcxml", THREE).decode())[1].encode()
    texts = (mutated(xml, chance).decode(errors="surrogateescape") for _ in range(10_000))
    assert sum(map(is_taken, texts)) > 100
