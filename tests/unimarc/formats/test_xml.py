"""MARCXML and MarcXchange."""

import pytest
from lxml import etree

from authorities.unimarc.formats import source
from authorities.unimarc.formats.errors import UnreadableFile
from authorities.unimarc.formats.xml_writer import MarcxchangeWriter, MarcxmlWriter
from tests.notation import field, lines, record, valid_record
from tests.shared import shared

from .files import REAL_FILES, THREE, content, export_of, identifiers, opened, read, written

SCHEMAS = {"marcxml": "MARC21slim.xsd", "marcxchange": "marcxchange-2-0.xsd"}


def assert_valid(name, data):
    schema = etree.XMLSchema(file=str(shared(f"schemas/{SCHEMAS[name]}")))
    schema.assertValid(etree.fromstring(data))


def element(identifier, subfield="Law", prefix=""):
    return (
        "<@record><@leader>     nx  j22        45  </@leader>"
        f'<@controlfield tag="001">{identifier}</@controlfield>'
        f'<@datafield tag="250" ind1=" " ind2=" "><@subfield code="a">{subfield}</@subfield>'
        "</@datafield></@record>\n"
    ).replace("@", prefix)


def collection(middle):
    return f"<collection>\n{element('A')}{middle}{element('C')}</collection>"


@pytest.mark.parametrize("file", REAL_FILES)
def test_marcxchange_of_real_files_passes_its_schema(file):
    assert_valid("marcxchange", written("marcxchange", read(shared(f"data/{file}").read_bytes())))


@pytest.mark.parametrize("file", ["idref_430.xml", "idref_collapsed_label.xml", "bnf_191.xml"])
def test_marcxml_of_real_files_passes_its_schema(file):
    assert_valid("marcxml", written("marcxml", read(shared(f"data/{file}").read_bytes())))


@pytest.mark.parametrize("name", SCHEMAS)
def test_late_control_field_is_written_first_and_reported(name):
    """Koha 18683."""
    export = export_of(name, [record("001 A", "200 #1$aHugo", "005 20260105120000.0")])
    data = b"".join(export)
    assert lines(read(data)[0]) == ["001 A", "005 20260105120000.0", "200 #1$aHugo"]
    assert [remark.identifier for remark in export.adjusted] == ["A"]
    assert_valid(name, data)


def test_marcxml_keeps_a_blank_type_of_record_although_its_schema_forbids_it():
    blank = valid_record("A", "200 ||$aHugo", label="00166    a2200085   4500")
    assert content(read(written("marcxml", [blank]))) == content([blank])


@pytest.mark.parametrize("odd", ["000 1", "FMT AU", "250 é#$aLaw", "250 ##$яLaw", "2 0 ##$aLaw"])
def test_marcxchange_leaves_out_what_its_schema_forbids(odd):
    export = export_of("marcxchange", [THREE[0].with_field_added(field(odd)), THREE[1]])
    assert identifiers(b"".join(export)) == ["A2"]
    assert [remark.identifier for remark in export.left_out] == ["A1"]


@pytest.mark.parametrize("writer", [MarcxmlWriter, MarcxchangeWriter])
def test_one_record_both_ways(writer):
    xml = writer.standalone(THREE[0])
    assert etree.fromstring(xml).tag == f"{{{writer.namespace}}}record"
    assert content(read(xml)) == content([THREE[0]])


@pytest.mark.parametrize(
    "document",
    [
        element("A") + element("C"),
        f"<x xmlns:m='urn:any'>{element('A', prefix='m:')}{element('C', prefix='m:')}</x>",
        collection(f"<!-- {element('B')} -->"),
        collection('<record><header status="deleted"/></record>'),
        "<OAI-PMH>"
        + "".join(f"<record><header/><metadata>{element(n)}</metadata></record>" for n in "AC")
        + "</OAI-PMH>",
        f'<!DOCTYPE collection SYSTEM "missing.dtd">{collection("")}',
    ],
)
@pytest.mark.parametrize("block_size", [source.BLOCK_SIZE, 7])
def test_envelopes(document, block_size, monkeypatch):
    monkeypatch.setattr(source, "BLOCK_SIZE", block_size)
    assert identifiers(document) == ["A", "C"]


def test_cdata_and_comments_inside_a_value():
    [parsed] = read(element("A", "a<!-- </record> -->b<![CDATA[</record>&]]>"))
    assert parsed.first("250", "a") == "ab</record>&"


def test_embedded_data_becomes_dollar_one():
    inner = '<datafield tag="200" ind2="1"><subfield code="a">Hugo</subfield></datafield>'
    outer = f'<datafield tag="240"><embeddeddata>{inner}</embeddeddata></datafield>'
    assert lines(read(f"<record>{outer}</record>")[0]) == ["240 ##$1200 1$aHugo"]


@pytest.mark.parametrize(
    ("damaged", "cause"),
    [
        (element("B", "AT&T"), "not well-formed at line 3"),
        (element("B", "one\x0btwo"), "not well-formed"),
        (element("B", "&undeclared;"), "not well-formed"),
        (element("B", "<!-- never closed"), "not well-formed"),
        (element("B", "very <i>nice</i>"), "holds markup"),
        (element("B").replace("</record>", ""), "closing tag is missing"),
        (element("B").replace("<record>", "<recrd>"), "opening tag is missing"),
        (element("B").replace(' tag="250"', ""), "no “tag” attribute"),
        (element("B").replace(' code="a"', ""), "no “code” attribute"),
        (element("B").replace('ind1=" "', 'ind1="12"'), "two indicators"),
        (element("B").replace("</subfield>", "</subfield>lost"), "outside its subfields"),
        pytest.param(element("B", "x" * 2 * source.MAX_RECORD_SIZE), "limit of 10 MB", id="large"),
    ],
)
def test_damaged_record_costs_only_itself(damaged, cause):
    assert identifiers(collection(damaged)) == ["A", None, "C"]
    entry = list(opened(collection(damaged)))[1]
    assert (entry.position, entry.line) == (2, 3)
    assert cause in entry.problem


@pytest.mark.parametrize("cut", [len("</collection>"), 60])
def test_truncation_is_reported_even_between_records(cut):
    *whole, last = opened(collection("")[:-cut])
    assert all(entry.record for entry in whole)
    assert "truncated" in last.problem


def test_bare_ampersand_gets_advice():
    data = written("marcxml", THREE).replace(b"Chansons", b"Words & music")
    assert "has to be written “&amp;”" in list(opened(data))[1].problem


def test_entities_are_never_expanded(tmp_path):
    secret = tmp_path / "secret.txt"
    secret.write_text("secret")
    doctype = f'<!DOCTYPE collection [<!ENTITY e SYSTEM "{secret.as_uri()}">]>'
    with pytest.raises(UnreadableFile, match="entities"):
        opened(doctype + collection(element("B", "&e;")))
    disguised = f"<!-- <a> -->{doctype}{collection(element('B', '&e;'))}"
    assert identifiers(disguised) == ["A", None, "C"]
