"""Times `import_records` and `export_records`, and pymarc on the same records."""

import filecmp
import json
import sys
import tempfile
from pathlib import Path

from . import generator
from .sites import MANAGE, Cost, Site, measure

PYMARC_PARSE = "import pymarc, sys; pymarc.map_xml(lambda record: None, sys.argv[1])"
PYMARC_CONVERT = """
import pymarc, sys
writer = pymarc.XMLWriter(open(sys.argv[2], "wb"))
for record in pymarc.MARCReader(open(sys.argv[1], "rb"), force_utf8=True):
    writer.write(record)
writer.close()
"""


def pymarc_parsing(size: int) -> Cost:
    return measure(["-c", PYMARC_PARSE, str(generator.file(size))])[0]


def pymarc_converting(size: int) -> Cost:
    source = generator.file(size, "iso2709")
    with tempfile.NamedTemporaryFile(dir=generator.WORK) as output:
        return measure(["-c", PYMARC_CONVERT, str(source), output.name])[0]


def importing(site: Site, size: int) -> Cost:
    cost, counts = measure([MANAGE, "import_records", str(generator.file(size)), "--json"], site)
    if json.loads(counts)["created"] != size:
        sys.exit(f"Not every record was imported: {counts}")
    return cost


def exporting(site: Site, size: int) -> Cost:
    output = Path(site["VEDETTE_HOME"], "export.xml")
    arguments = [MANAGE, "export_records", "--format", "marcxml", "--output", str(output)]
    cost, _printed = measure(arguments, site)
    if not filecmp.cmp(generator.file(size), output, shallow=False):
        sys.exit("The export differs from the file that was imported.")
    output.unlink()
    return cost
