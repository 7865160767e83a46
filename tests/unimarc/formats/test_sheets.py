"""The sheet for people, as CSV and as a workbook."""

import csv
import io

import openpyxl
import pytest

from authorities.unimarc.formats.errors import UnreadableFile
from authorities.unimarc.heading import entity_type
from authorities.unimarc.profiles import load_profile
from authorities.unimarc.validation import Severity, validate
from tests.notation import lines, valid_record

from .files import THREE, content, export_of, identifiers, opened, read, written

LAW = valid_record(
    "026361000",
    "005 20260105120000.0",
    "152 ##$brameau",
    "250 ##$aCivil law$yQuébec",
    "300 1#$aA note.",
    "450 ##$aLaw, Civil",
    "450 ##$a\x98The \x9ccode\x0b",
    "550 ##$3X1$5g$aLaw",
    "550 ##$5h$aContracts",
    "550 ##$aEquity",
    "750 ##$8engfre$aDroit civil",
)
ROW = {
    "id": "026361000", "type": "topic", "status": "new", "heading": "Civil law -- Québec",
    "variants": "Law, Civil | The code", "broader": "Law", "narrower": "Contracts",
    "related": "Equity", "other_languages": "Droit civil", "notes": "A note.",
    "system": "rameau", "updated": "2026-01-05",
}  # fmt: skip


def rows(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def workbook(*sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for number, table in enumerate(sheets):
        sheet = book.create_sheet() if number else book.active
        for row in table:
            sheet.append(row)
    book.save(stream)
    return stream.getvalue()


def points(data):
    return [[line for line in lines(record) if line[0] in "23457"] for record in read(data)]


def test_csv_has_a_readable_row_for_each_record():
    data = written("csv", [LAW])
    assert data.startswith(b"\xef\xbb\xbfid,type,status,heading,")
    assert rows(data) == [ROW]


def test_workbook_has_the_same_cells_and_all_are_text():
    formula = valid_record("A", "250 ##$a=1+1")
    header, law, other = openpyxl.load_workbook(io.BytesIO(written("xlsx", [LAW, formula]))).active
    assert {name.value: cell.value for name, cell in zip(header, law, strict=True)} == ROW
    assert {(cell.data_type, cell.number_format) for cell in (*law, other[3])} == {("s", "@")}
    assert other[3].value == "=1+1"


@pytest.mark.parametrize("name", ["csv", "xlsx"])
def test_sheet_reads_back_as_a_valid_record_with_the_same_row(name):
    [record] = read(written(name, [LAW]))
    assert rows(written("csv", [record])) == [ROW | {"updated": ""}]
    findings = validate(record, load_profile("unimarc-a"))
    assert [finding for finding in findings if finding.severity is Severity.ERROR] == []


@pytest.mark.parametrize("text", ["=1+1", "+33", "-ism", "@home", "'=1"])
def test_formula_is_escaped_in_a_way_that_import_reverses(text):
    data = written("csv", [valid_record("A", f"250 ##$a{text}")])
    assert rows(data)[0]["heading"] == f"'{text}"
    assert read(data)[0].first("250", "a") == text


def test_cell_too_long_for_a_workbook_is_not_truncated():
    export = export_of("xlsx", [valid_record("LONG", "250 ##$aLaw", f"300 0#$a{'x' * 40000}"), LAW])
    assert identifiers(b"".join(export)) == ["026361000"]
    assert [remark.identifier for remark in export.left_out] == ["LONG"]


@pytest.mark.parametrize(
    "data",
    [
        'heading,broader\n"Théâtre, Modern -- Français",Arts\n',
        "heading;broader\r\nThéâtre, Modern -- Français;Arts".encode("cp1252"),
        "heading\tbroader\nThéâtre, Modern -- Français\tArts\n".encode("utf-16"),
        "sep=;\nheading;broader\nThéâtre, Modern--Français;Arts\n",
        "Our subjects;\n;\n BROADER ;Heading\n\n;\n Arts ; Théâtre, Modern -- Français \n;\n",
        'heading, broader\n"Théâtre, Modern -- Français", "Arts"\nheading, broader\n',
        workbook([["Heading", "Broader"], [], ["Théâtre, Modern -- Français", "Arts"]]),
        workbook(
            [["Read me"]],
            [[], [None, "heading", "broader"], [None, "Théâtre, Modern -- Français", "Arts"]],
        ),
    ],
    ids=range(8),
)
def test_every_way_of_saving_a_sheet_gives_the_same_record(data):
    assert points(data) == [["250 ##$aThéâtre, Modern$xFrançais", "550 ##$5g$aArts"]]


def test_list_of_one_column_keeps_its_commas_and_quotation_marks():
    data = 'heading\nLaw, Civil\n"Art, Modern"\n"New" music\n\'t Hooft\n'
    headings = [record.first("250", "a") for record in read(data)]
    assert headings == ["Law, Civil", "Art, Modern", '"New" music', "'t Hooft"]


def test_type_is_a_key_a_label_or_a_tag():
    data = "heading,type\nA,\nB,corporate-body\nC,Form or genre\nD,215\nE,PERSON\n"
    types = [entity_type(record, load_profile("unimarc-a")) for record in read(data)]
    assert types == ["topic", "corporate-body", "genre", "place", "person"]


@pytest.mark.parametrize("name", ["unimarc-a", "comarc-a"])
def test_every_entity_type_can_be_listed(name):
    profile = load_profile(name)
    data = "heading,type,notes\n" + "".join(f"A -- B,{key},N\n" for key in profile.entity_types)
    assert [entity_type(r, profile) for r in read(data, profile=name)] == list(profile.entity_types)


def test_unknown_columns_are_named():
    assert "Shelf, Colour" in opened("Shelf,heading,Colour\n1,Law,red\n").notices[0]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("B,,topic", "needs a heading"),
        ("B,Law,animal", "“animal” is not a type"),
        ("B,Law,topic,Civil", "column that has no name"),
    ],
)
def test_bad_row_costs_only_itself(row, cause):
    data = f"id,heading,type\nA,Art,\n{row}\nC,Music,\n"
    assert identifiers(data) == ["A", None, "C"]
    entry = list(opened(data))[1]
    assert entry.line == 3
    assert cause in entry.problem


def test_unclosed_quotation_mark_costs_only_its_row():
    data = 'id,heading\nA,Art\nB,"Law\nC,Music\nD,"Zoos, Urban"\n'
    assert identifiers(data) == ["A", None, "C", "D"]


def test_numbers_in_a_workbook_read_as_they_show():
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["id", "heading"])
    book.active.append([26361000, 1984.0])
    book.active["A2"].number_format = "000000000"
    book.save(stream)
    [record] = read(stream.getvalue())
    assert (record.control_value("001"), record.first("250", "a")) == ("026361000", "1984")


def test_workbook_without_a_heading_column_is_refused():
    with pytest.raises(UnreadableFile, match="column named “heading”"):
        opened(workbook([["term"], ["Law"]]))


def test_csv_fields_survives_a_spreadsheet():
    table = list(csv.reader(io.StringIO(written("csv-fields", THREE).decode("utf-8-sig"))))
    resaved = "\r\n".join(
        ";".join([row[5], *row[:2], row[2].lstrip("0"), *row[3:5]]) for row in table
    )
    assert content(read(resaved)) == content(THREE)
