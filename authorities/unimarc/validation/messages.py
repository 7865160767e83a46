"""Puts findings into words, in the language of whoever is looking."""

import re
from collections.abc import Mapping

from ..elements import LABEL
from ..profile import FieldDefinition, Profile
from ..translation import gettext as _
from .findings import HEADING, Finding
from .wording import SENTENCES, TITLES

_PLACEHOLDER = re.compile(r"%\((\w+)\)s")
_LONGEST_QUOTATION = 40
_MOST_CHOICES = 16


def rule_title(rule: str) -> str:
    """A few words, for counts by rule. A rule that is not the validator's is its own title."""
    return _(TITLES.get(rule, rule))


def describe(finding: Finding, profile: Profile) -> str:
    """A sentence that says what is wrong and what to do, to be shown beside the location."""
    values = _values(finding, profile)
    sentence = _sentence(finding, values)
    tag = finding.parameters.get("tag", finding.place.tag)
    if finding.place.tag in (tag, HEADING):
        return sentence
    return _("In the embedded %(tag)s: %(sentence)s") % {"tag": tag, "sentence": sentence}


def _sentence(finding: Finding, values: dict[str, str]) -> str:
    for sentence in SENTENCES[finding.rule]:
        if all(name in values for name in _PLACEHOLDER.findall(sentence)):
            return _(sentence) % values
    return rule_title(finding.rule)


def _values(finding: Finding, profile: Profile) -> dict[str, str]:
    place = finding.place
    values = {"tag": place.tag, "code": place.code}
    if place.indicator:
        values["indicator"] = str(place.indicator)
    values |= finding.parameters
    if "name" in values:
        values["name"] = _(values["name"])
    if definition := profile.fields.get(values["tag"]):
        values["field"] = _(definition.label)
    choices = _choices(finding, values, definition, profile)
    if 0 < len(choices) <= _MOST_CHOICES:
        listed = (f"{code.replace(' ', '#')} ({_(label)})" for code, label in choices.items())
        values["choices"] = ", ".join(listed)
    for name in ("tag", "code", "value", "suggestion"):
        if name in values:
            values[name] = _visible(values[name], blanks=name in {"value", "suggestion"})
    return values


def _choices(
    finding: Finding, values: dict[str, str], field: FieldDefinition | None, profile: Profile
) -> Mapping[str, str]:
    if "choices" in values:
        return {}
    if field and "indicator" in values and "tag" in finding.parameters:
        return field.indicators[int(values["indicator"]) - 1].choices or {" ": _("blank")}
    subfield = profile.subfield(values["tag"], finding.place.code)
    if not finding.place.position:
        return subfield.choices if subfield else {}
    coding = profile.label if finding.place.tag == LABEL else subfield and subfield.coding
    position = coding.position(finding.place.position) if coding else None
    return position.choices if position else {}


def _visible(text: str, blanks: bool) -> str:
    """Short, on one line, and with a blank in coded data shown as the manual shows it."""
    shown = "".join(
        c if c.isprintable() else f"<U+{ord(c):04X}>" for c in text[:_LONGEST_QUOTATION]
    )
    if blanks:
        shown = shown.replace(" ", "#")
    return shown + "…" if len(text) > _LONGEST_QUOTATION else shown
