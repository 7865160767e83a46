"""`make messages`: bring each catalogue up to date with the sources, and compile it.

It needs GNU gettext. Vedette itself does not, because the compiled catalogues are committed.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import polib

from authorities.unimarc import iso
from authorities.unimarc.profiles import load_profile, profile_names

from .profile_texts import texts

CHECKOUT = Path(__file__).resolve().parent.parent
CATALOGUES = sorted(CHECKOUT.glob("editor/locale/*/LC_MESSAGES/django.po"))

_PLACEHOLDER = re.compile(r"%\(\w+\)[-\d.]*[a-z]|%[sd%]|\{\w*\}|</?\w+[^<>]*>")


def extract() -> polib.POFile:
    """Every message, untranslated. The names of languages and countries come with `isocodes`."""
    messages = _from_code()
    seen = {entry.msgid for entry in messages if not entry.msgctxt}
    seen |= {"", *iso.languages().values(), *iso.countries().values()}
    for name in profile_names():
        for text, place in texts(load_profile(name)):
            if text not in seen:
                seen.add(text)
                messages.append(polib.POEntry(msgid=text, comment=f"{name}: {place}"))
    return messages


def _from_code() -> polib.POFile:
    with tempfile.TemporaryDirectory() as folder:
        for name in ("authorities", "editor", "templates"):
            ignore = shutil.ignore_patterns("__pycache__", "locale", "migrations", "*.txt")
            shutil.copytree(CHECKOUT / name, Path(folder, name), ignore=ignore)
        Path(folder, "locale").mkdir()
        command = [sys.executable, "-P", "-m", "django", "makemessages", "--verbosity=0"]
        command += ["--locale=en", "--keep-pot", "--add-location=file"]
        variables = {k: v for k, v in os.environ.items() if k != "DJANGO_SETTINGS_MODULE"}
        subprocess.run(command, cwd=folder, env=variables, check=True)  # noqa: S603
        return polib.pofile(Path(folder, "locale/django.pot"))


def update(path: Path, messages: polib.POFile) -> polib.POFile:
    """The catalogue with exactly these messages, and whatever translations it had for them."""
    old = polib.pofile(path)
    known = {(entry.msgctxt, entry.msgid, entry.msgid_plural): entry for entry in old}
    new = polib.POFile(wrapwidth=100)
    new.header, new.metadata = old.header, old.metadata
    for message in messages:
        kept = known.get((message.msgctxt, message.msgid, message.msgid_plural), message)
        kept.obsolete, kept.comment, kept.occurrences = False, message.comment, message.occurrences
        kept.flags = ["fuzzy"] * kept.fuzzy + message.flags
        new.append(kept)
    return new


def faults(catalogue: polib.POFile) -> Iterator[str]:
    for entry in catalogue:
        if not entry.translated():
            yield f"{'Fuzzy' if entry.fuzzy else 'Untranslated'}: {entry.msgid}"
        elif not _keeps_placeholders(entry):
            yield f"Wrong placeholders: {entry.msgid}"


def _keeps_placeholders(entry: polib.POEntry) -> bool:
    wanted = _placeholders(entry.msgid_plural or entry.msgid)
    singular, *plurals = entry.msgstr_plural.values() or [entry.msgstr]
    is_singular_right = _placeholders(singular) in (wanted, _placeholders(entry.msgid))
    return is_singular_right and all(_placeholders(plural) == wanted for plural in plurals)


def _placeholders(text: str) -> tuple[set[str], int]:
    """A stray per cent sign breaks formatting too."""
    return set(_PLACEHOLDER.findall(text)), _PLACEHOLDER.sub("", text).count("%")


def main() -> None:
    messages, problems = extract(), list[str]()
    for path in CATALOGUES:
        catalogue = update(path, messages)
        catalogue.save(str(path))
        catalogue.save_as_mofile(str(path.with_suffix(".mo")))
        problems += [f"{path.parents[1].name}: {fault}" for fault in faults(catalogue)]
    sys.exit("\n".join(problems) or 0)


if __name__ == "__main__":
    main()
