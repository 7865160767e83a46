"""The record label: rebuilding one that lost its spaces, and filling in a format's own part."""

import re

from ..translation import gettext as _

LENGTH = 24
DEFAULT_LABEL = "00000nx   2200000   45  "

_COLLAPSED = re.compile(
    r"\s*(?:\d{5})?(?P<codes>.{0,7}?)22(?P<address>\d{5})?(?P<level>.{0,8}?)(?P<ending>45.{0,2}?)\s*"
)


def rebuilt(label: str) -> str:
    """A label of 24 characters, with each code back in its place where that can be told."""
    if not label.strip():
        return DEFAULT_LABEL
    if len(label) > 4 * LENGTH or not (match := _COLLAPSED.fullmatch(label)):
        return label[:LENGTH].ljust(LENGTH)
    codes, entity = match["codes"][:-1].strip(), match["codes"][-1:]
    if codes in {"x", "y", "z"}:  # A type of record, after a blank status.
        codes = f" {codes}"
    level = match["level"] if match["address"] else match["level"].strip()
    return f"00000{codes:4.4}{entity:1}2200000{level:3.3}{match['ending']:4}"


def with_structure(label: str, ending: str) -> str:
    """The record's own positions, 5-9 and 17-19, among those that describe the file."""
    return f"00000{label[5:10]}2200000{label[17:20]}{ending}"


def for_writing(label: str, notices: list[str]) -> str:
    """The label at the length that ISO 2709 and the XML schemas demand."""
    if len(label) == LENGTH:
        return label
    notices.append(_("The label did not have 24 characters, and was rebuilt."))
    return rebuilt(label)
