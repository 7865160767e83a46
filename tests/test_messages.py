"""Every message is translated, soundly, and compiled. `make messages` shows what is left to do."""

import os
import re
import shutil

import polib
import pytest

from tools import messages

each_catalogue = pytest.mark.parametrize(
    "path", messages.CATALOGUES, ids=lambda path: path.parents[1].name
)


@each_catalogue
def test_every_message_is_translated(path):
    if not shutil.which("xgettext"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("GNU gettext is not installed")

    assert list(messages.faults(messages.update(path, messages.extract()))) == []


@each_catalogue
def test_the_compiled_catalogue_is_current(path):
    assert path.with_suffix(".mo").read_bytes() == polib.pofile(path).to_binary()


@pytest.mark.parametrize(
    ("entry", "fault"),
    [
        ({"msgstr": ""}, "Untranslated"),
        ({"msgstr": "Zone %(tag)s", "flags": ["fuzzy"]}, "Fuzzy"),
        ({"msgstr": "Zone"}, "Wrong placeholders"),
        ({"msgstr": "Zone %(zone)s"}, "Wrong placeholders"),
        ({"msgstr": "Zone %(tag)s à 100 %"}, "Wrong placeholders"),
        ({"msgid_plural": "%(n)d", "msgstr_plural": {0: "%(n)d", 1: "n"}}, "Wrong placeholders"),
    ],
)
def test_a_fault_is_found(entry, fault):
    catalogue = [polib.POEntry(msgid="Field %(tag)s", **entry)]

    assert list(messages.faults(catalogue)) == [f"{fault}: Field %(tag)s"]


def test_french_typography():
    """Curly apostrophes, guillemets, and no line break beside a high punctuation mark."""
    [french] = (path for path in messages.CATALOGUES if path.parents[1].name == "fr")
    texts = [t for e in polib.pofile(french) for t in (e.msgstr, *e.msgstr_plural.values())]

    assert [text for text in texts if re.search(r"\w'\w|[“”]| [:;?!»]|« ", text)] == []
