"""Files for the tests of the formats."""

import io

from authorities.unimarc.formats.reading import RecordFile
from authorities.unimarc.formats.registry import FORMATS
from authorities.unimarc.formats.writing import Export
from authorities.unimarc.profiles import load_profile
from tests.notation import valid_record

LOSSLESS = ["marcxml", "marcxchange", "iso2709", "mrk", "text", "json", "csv-fields"]
REAL_FILES = {
    "idref_430.xml": 430,
    "idref_collapsed_label.xml": 1,
    "bnf_191.xml": 191,
    "bnf_sru_2.xml": 2,
    "koha_1000.mrc": 1000,
}
THREE = [
    valid_record("A1", "250 ##$aÉducation$yItalie"),
    valid_record("A2", "250 ##$aMélodies", "450 ##$aChansons"),
    valid_record("A3", "250 ##$aМорская пехота"),
]


def export_of(name, records, profile="unimarc-a"):
    return Export(FORMATS[name], ((record, load_profile(profile)) for record in records))


def written(name, records):
    export = export_of(name, records)
    data = b"".join(export)
    assert export.left_out == []
    return data


def opened(data, profile="unimarc-a", **options):
    data = data.encode() if isinstance(data, str) else data
    return RecordFile(io.BytesIO(data), load_profile(profile), **options)


def read(data, **options):
    entries = list(opened(data, **options))
    assert [entry.problem for entry in entries if entry.problem] == []
    return [entry.record for entry in entries]


def identifiers(data, **options):
    """The 001 of each record in the file, and None for each that was rejected."""
    return [e.record and e.record.control_value("001") for e in opened(data, **options)]


def content(records):
    """All but the label positions that describe the file."""
    return [(record.label[5:10], record.label[17:20], record.fields) for record in records]


def iso2709(*fields, label="nx  j22"):
    """One record of (tag, bytes), laid out with no help from the product."""
    directory = body = b""
    for tag, data in fields:
        directory += b"%s%04d%05d" % (tag.encode(), len(data) + 1, len(body))
        body += data + b"\x1e"
    base = 24 + len(directory) + 1
    head = b"%05d%s%05d   450 " % (base + len(body) + 1, label.encode(), base)
    return head + directory + b"\x1e" + body + b"\x1d"


def mutated(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 4)):
        at, length = chance.randrange(len(data) + 1), chance.choice([0, 1, 1, 5, 80, len(data)])
        sign = chance.choice(b'<>&"$\\{}[],\r\n\x00\x1d\x1e\x1f\xc3\xff9 ')
        copy = data[chance.randrange(len(data) + 1) :][:40]
        data[at : at + length] = chance.choice([b"", bytes([sign]), chance.randbytes(3), copy])
    return bytes(data)
