"""The answer to each keystroke: findings with their fixes, links, and the entry's preview."""

from collections import Counter
from collections.abc import Iterator, Set
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from authorities.conflicts import Conflict, FileRule, conflicts
from authorities.links.following import Followed, current_form, follow
from authorities.models import Library
from authorities.unimarc import heading
from authorities.unimarc.elements import LABEL
from authorities.unimarc.entry import authority_entry
from authorities.unimarc.fixes import Fix, fix_for
from authorities.unimarc.lifecycle import Origin
from authorities.unimarc.validation import (
    Finding,
    Place,
    Rule,
    Severity,
    blocking,
    describe,
    validate,
)

from .content import Content, why_unread
from .desk import Desk
from .linking import misquoted

MOST_FINDINGS = 300
"""How many of the validator's findings are shown, errors first. All are counted."""
PENDING = "pending"
"""In place of a severity, for something new that is still to be filled in."""


@dataclass
class Check:
    desk: Desk
    content: Content
    untouched: Set[tuple[int, int | None]] = frozenset()
    """The row and subfield of each control that was added empty and has not been typed in."""

    def as_json(self) -> dict[str, Any]:
        """static/js/editor/checker.js describes the document."""
        record, profile = self.content.record, self.desk.profile
        entry, preferred = authority_entry(record, profile), heading.preferred(self._points)
        entity = profile.entity_types.get(preferred.entity_type) if preferred else None
        ranked = sorted(self._findings, key=lambda finding: finding.severity is not Severity.ERROR)
        others = [*self._unread(), *map(self._conflict, self._conflicts), *self._stale()]
        counts = Counter([*map(self._severity, ranked), *(other["severity"] for other in others)])
        shown = [*map(self._finding, ranked[:MOST_FINDINGS]), *others]
        return {
            "document": self.content.document,
            "text": self.content.text,
            "heading": entry.heading,
            "family": profile.fields[preferred.field.tag].family if preferred else "",
            "entityType": _(entity.label) if entity else "",
            "findings": sorted(shown, key=lambda found: (found["line"] is None, found["line"])),
            "summary": _summary(counts, hidden=len(ranked[MOST_FINDINGS:])),
            "verdict": next((s for s in (Severity.ERROR, PENDING, *counts) if counts[s]), "valid"),
            "links": [
                (self._row(point.index), target.get_absolute_url()) for point, target in self._links
            ],
            "others": self.desk.others(),
            "preview": render_to_string("editing/preview.html", {"entry": entry}),
        }

    @cached_property
    def _points(self) -> list[heading.AccessPoint]:
        return heading.access_points(self.content.record, self.desk.profile)

    @cached_property
    def _findings(self) -> list[Finding]:
        findings = validate(self.content.record, self.desk.profile)
        if self.desk.approved:
            return findings
        # A new record's identifier is written by each save, whatever the field holds.
        tag = self.desk.profile.identifier_tag
        return [f for f in findings if f.place.tag != tag or f.rule is Rule.NONREPEATABLE_FIELD]

    @cached_property
    def _blocking(self) -> set[tuple[str, Place]]:
        errors = blocking(self.content.record, self.desk.approved, self.desk.profile)
        return {(error.rule, error.place) for error in errors}

    @cached_property
    def _origin(self) -> Origin:
        return Library.load().origin

    @cached_property
    def _untouched_rows(self) -> set[int]:
        return {row for row, _subfield in self.untouched}

    @property
    def _conflicts(self) -> list[Conflict]:
        found = conflicts(self.content.record, self.desk.profile, self.desk.authority, self._links)
        return found[:MOST_FINDINGS]

    def _row(self, field: int | None) -> int | None:
        return None if field is None else self.content.field_rows[field]

    def _severity(self, finding: Finding) -> str:
        place, row = finding.place, self._row(finding.place.field)
        is_of_whole_field = place.subfield is None and not place.indicator
        if (row, place.subfield) in self.untouched or (
            is_of_whole_field and row in self._untouched_rows
        ):
            return PENDING
        return finding.severity

    def _finding(self, finding: Finding) -> dict[str, Any]:
        place, row = finding.place, self._row(finding.place.field)
        severity, is_of_label = self._severity(finding), place.tag == LABEL and row is None
        return {
            "rule": finding.rule,
            "severity": severity,
            "location": finding.location,
            "message": describe(finding, self.desk.profile),
            "row": -1 if is_of_label else row,
            "line": self.content.line_of(row) if is_of_label or row is not None else None,
            "subfield": place.subfield,
            "indicator": place.indicator,
            "position": place.position,
            "inherited": severity == Severity.ERROR and (finding.rule, place) not in self._blocking,
            "fix": self._fix(
                fix_for(finding, self.content.record, self.desk.profile, self._origin)
            ),
        }

    def _fix(self, fix: Fix | None) -> dict[str, Any] | None:
        """The fix as the run of rows that it replaces, since a record may have hundreds."""
        if fix is None:
            return None
        old = self.content.rows
        new = Content.of(fix.record, self._unread_lines).rows
        start = _shared_start(old, new)
        kept = _shared_start(old[start:][::-1], new[start:][::-1])
        return {
            "description": fix.description,
            "label": fix.record.label,
            "start": start,
            "end": len(old) - kept,
            "rows": new[start : len(new) - kept],
        }

    @cached_property
    def _unread_lines(self) -> list[list[Any]]:
        return self.content.unread_lines

    def _unread(self) -> Iterator[dict[str, Any]]:
        for row, line in self._unread_lines[:MOST_FINDINGS]:
            message = _("This line cannot be read. %(advice)s") % {"advice": why_unread(line)}
            yield self._of_row(row, "unreadLine", Severity.ERROR, "", message)

    def _conflict(self, conflict: Conflict) -> dict[str, Any]:
        row, tag = self.content.field_rows[conflict.point.index], conflict.point.field.tag
        found = self._of_row(row, conflict.rule, Severity.WARNING, tag, conflict.message)
        return found | {"url": conflict.other.get_absolute_url()}

    def _stale(self) -> Iterator[dict[str, Any]]:
        """Approval goes by the $3, so text that was typed over a link must not pass unnoticed."""
        others = [link for link in self._links if link.target != self.desk.authority]
        for point, target in misquoted(others)[:MOST_FINDINGS]:
            message = _(
                "$3 links this to %(other)s, whose heading differs. Pick another record, or "
                "remove $3."
            ) % {"other": f"{target.heading} ({target.identifier})"}
            row, tag = self.content.field_rows[point.index], point.field.tag
            found = self._of_row(row, FileRule.STALE_LINK, Severity.WARNING, tag, message)
            field = current_form(point, target, self.desk.profile)
            mended = self.content.record.with_field_replaced(point.index, field)
            fix = Fix(_("Use the linked record's heading"), mended)
            offered = self._fix(fix if field != point.field else None)
            yield found | {"url": target.get_absolute_url(), "fix": offered}

    def _of_row(
        self, row: int, rule: str, severity: Severity, location: str, message: str
    ) -> dict[str, Any]:
        place = {"location": location, "row": row, "line": self.content.line_of(row)}
        return {"rule": rule, "severity": severity, "message": message, **place}

    @cached_property
    def _links(self) -> list[Followed]:
        return follow(self._points, with_records=False)


def _shared_start(one: tuple[object, ...], other: tuple[object, ...]) -> int:
    pairs = enumerate(zip(one, other, strict=False))
    return next((n for n, (a, b) in pairs if a is not b and a != b), min(len(one), len(other)))


def _summary(counts: Counter[str], hidden: int) -> str:
    errors, warnings, pending = counts[Severity.ERROR], counts[Severity.WARNING], counts[PENDING]
    phrases = (
        (errors, ngettext("%(count)d error", "%(count)d errors", errors)),
        (warnings, ngettext("%(count)d warning", "%(count)d warnings", warnings)),
        (pending, ngettext("%(count)d to fill in", "%(count)d to fill in", pending)),
        (hidden, ngettext("%(count)d not listed", "%(count)d not listed", hidden)),
    )
    summary = ", ".join(phrase % {"count": count} for count, phrase in phrases if count)
    return summary or _("No errors or warnings")
