"""Decides what becomes of each record of a file. A preview and an import share every rule."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from django.db.models import F, Window
from django.db.models.functions import RowNumber
from django.utils.translation import gettext as _

from ..conflicts import MOST_DUPLICATES
from ..models import AccessPoint, Authority, Batch
from ..unimarc.lifecycle import with_identifier
from .candidates import Candidate, content, spelling
from .ledger import Ledger
from .tally import STORED, Outcome


class Namesake(NamedTuple):
    identifier: str
    heading: str


class Decision(NamedTuple):
    candidate: Candidate
    outcome: Outcome
    authority: Authority | None = None
    """The stored record that it matches."""
    reason: str = ""
    namesakes: Sequence[Namesake] = ()
    given_identifier: str = ""
    """For a record that came with none, once it is stored."""

    @property
    def identifier(self) -> str:
        if self.authority:
            return self.authority.identifier
        return self.given_identifier or self.candidate.identifier


class Matcher:
    """For one chunk of a file. `earlier` holds what precedes it and is not in the database."""

    def __init__(
        self,
        batch: Batch,
        candidates: Sequence[Candidate],
        earlier: dict[str, str] | Ledger,
        *,
        from_sheet: bool,
    ) -> None:
        self._batch, self._earlier, self._from_sheet = batch, earlier, from_sheet
        self._replaces = batch.on_match == Batch.OnMatch.REPLACE and not from_sheet
        stored = Authority.objects.with_records()
        identifiers = [c.identifier for c in candidates if c.identifier]
        fingerprints = [c.fingerprint for c in candidates if c.fingerprint]
        self._by_identifier = {
            a.identifier: a for a in stored.filter(identifier__among=identifiers)
        }
        # The "greater than" lets SQLite see that its partial index applies.
        unnumbered = stored.filter(fingerprint__among=fingerprints, fingerprint__gt="")
        self._by_fingerprint = {a.fingerprint: a for a in unnumbered} if fingerprints else {}
        self._namesakes = _namesakes([c for c in candidates if not self._match(c)])

    def decide(self, candidate: Candidate) -> Decision:
        """Call it for each candidate in turn."""
        key = f"record {candidate.identifier} {candidate.fingerprint}"
        authority, earlier = self._match(candidate), self._earlier.get(key)
        if earlier is not None:
            decision = self._repeated(candidate, authority, earlier)
        elif authority:
            decision = self._matched(candidate, authority)
        else:
            decision = self._unmatched(candidate)
        if decision.outcome in STORED:
            self._earlier[key] = candidate.checksum
        return decision

    def _match(self, candidate: Candidate) -> Authority | None:
        if candidate.identifier:
            return self._by_identifier.get(candidate.identifier)
        return self._by_fingerprint.get(candidate.fingerprint)

    def _repeated(
        self, candidate: Candidate, authority: Authority | None, earlier: str
    ) -> Decision:
        if earlier == candidate.checksum:
            return Decision(candidate, Outcome.UNCHANGED, authority)
        if candidate.identifier:
            reason = _("An earlier record of this import has the same identifier.")
        else:
            reason = _("An earlier row of this import has the same heading.")
        outcome = Outcome.REPLACED if self._replaces else Outcome.SKIPPED
        return Decision(candidate, outcome, authority, reason)

    def _matched(self, candidate: Candidate, authority: Authority) -> Decision:
        if authority.current is None:
            reason = _("Its identifier belongs to a new record that is still being catalogued.")
            return Decision(candidate, Outcome.REJECTED, reason=reason)
        record = candidate.record
        if not candidate.identifier:
            record = with_identifier(record, authority.profile, authority.identifier)
        if content(record) == content(authority.record):
            return Decision(candidate, Outcome.UNCHANGED, authority)
        if self._from_sheet:
            reason = _("This record exists already, and a sheet never replaces one.")
        elif not candidate.identifier:
            reason = _("It was imported before, and has been edited since.")
        elif authority.profile_name != self._batch.profile_name:
            reason = _("A record of another profile has this identifier.")
        elif self._replaces:
            return Decision(candidate, Outcome.REPLACED, authority)
        else:
            reason = _("A different record has this identifier already.")
        return Decision(candidate, Outcome.SKIPPED, authority, reason)

    def _unmatched(self, candidate: Candidate) -> Decision:
        digest = candidate.digest
        keys = [] if digest.deleted else candidate.heading_keys
        keys = [_heading_key(digest.entity_type, digest.system, key) for key in dict.fromkeys(keys)]
        namesakes = [each for key in keys for each in self._namesakes.get(key, ())]
        if self._from_sheet and not candidate.identifier:
            same = [n for n in namesakes if spelling(n.heading) == spelling(digest.heading)]
            if same:
                reason = _("This heading exists already, and a sheet never replaces a record.")
                return Decision(candidate, Outcome.SKIPPED, None, reason, same)
        own = f"{candidate.identifier or f'#{candidate.position}'}\t{digest.heading}\n"
        for key in keys:
            earlier = self._earlier.get(key) or ""  # A line for each record that has the heading.
            namesakes += [Namesake(*line.split("\t")) for line in earlier.split("\n")[:-1]]
            if earlier.count("\n") < MOST_DUPLICATES:
                self._earlier[key] = earlier + own
        return Decision(candidate, Outcome.CREATED, namesakes=list(dict.fromkeys(namesakes)))


def _heading_key(entity_type: str, system: str, key: str) -> str:
    return f"heading {entity_type}\n{system}\n{key}"


def _namesakes(candidates: Sequence[Candidate]) -> dict[str, list[Namesake]]:
    """The stored records that have the heading of any of these."""
    kind = [F("key"), F("authority__entity_type"), F("authority__system")]
    headings = (
        AccessPoint.objects.authorized()
        .in_use()
        .with_key({key for each in candidates for key in each.heading_keys}, "among")
        .annotate(place=Window(RowNumber(), partition_by=kind, order_by="authority"))
        .filter(place__lte=MOST_DUPLICATES)
        .values_list(
            "authority__entity_type", "authority__system", "key", "authority__identifier", "text"
        )
    )
    found = defaultdict(list)
    for entity_type, system, key, identifier, text in headings:
        found[_heading_key(entity_type, system, key)].append(Namesake(identifier, text))
    return found
