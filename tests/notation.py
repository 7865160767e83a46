"""Records for tests, written as in the manual, with no help from the product's own readers."""

from authorities.unimarc.record import ControlField, DataField, Record, Subfield

LABEL = "00000nx  j2200000   45  "
GENERAL_DATA = "100 ##$a20260105aengy50      ba0"
SOURCE = "801 #0$aGB$bVedette$c20260105"


def field(line):
    """`250 ##$aEducation` or `001 X1`. A `#` is a blank in the indicators only."""
    tag, rest = line[:3], line[4:]
    if rest[2:3] != "$":
        return ControlField(tag, rest)
    subfields = tuple(Subfield(part[:1], part[1:]) for part in rest[3:].split("$"))
    return DataField(tag, rest[:2].replace("#", " "), subfields)


def record(*lines, label=LABEL):
    """A record of exactly these fields, in this order."""
    return Record(label, tuple(map(field, lines)))


def valid_record(identifier, *lines, label=LABEL):
    """These fields with the mandatory 001, 100 and 801, in tag order."""
    lines = [f"001 {identifier}", GENERAL_DATA, *lines, SOURCE]
    return record(*sorted(lines, key=lambda line: line[:3]), label=label)


def lines(record, block=""):
    """The record's fields in the same notation: all, or those whose tag starts with `block`."""
    return [
        f"{field.tag} {field.value}"
        if isinstance(field, ControlField)
        else f"{field.tag} {field.indicators.replace(' ', '#')}"
        + "".join(f"${code}{value}" for code, value in field.subfields)
        for field in record.fields
        if field.tag.startswith(block)
    ]
