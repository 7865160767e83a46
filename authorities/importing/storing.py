"""Approves those records of a chunk that are new, or that replace something."""

from .. import workflow
from ..models import Authority, Batch, Library, Revision
from ..profiles import get_profile
from ..unimarc.lifecycle import with_identifier
from ..unimarc.record import Record
from .matching import Decision
from .numbering import Numbering
from .tally import Outcome


def store(
    batch: Batch, decisions: list[Decision], numbering: Numbering, library: Library
) -> list[Decision]:
    """Call it inside the door. The decisions come back with any identifier that was given."""
    decisions = decisions.copy()
    unnumbered = [
        index
        for index, decision in enumerate(decisions)
        if not decision.candidate.identifier and decision.outcome is Outcome.CREATED
    ]
    for index, identifier in zip(unnumbered, numbering.take(library, len(unnumbered)), strict=True):
        decisions[index] = decisions[index]._replace(given_identifier=identifier)
    _create(batch, [each for each in decisions if each.outcome is Outcome.CREATED])
    _replace(batch, [each for each in decisions if each.outcome is Outcome.REPLACED])
    return decisions


def _create(batch: Batch, decisions: list[Decision]) -> None:
    profile, arrivals = get_profile(batch.profile_name), []
    for decision in decisions:
        candidate, given = decision.candidate, decision.given_identifier
        if given:
            document = with_identifier(candidate.record, profile, given).to_json()
            arrival = workflow.Arrival(given, candidate.fingerprint, document, candidate.digest)
        else:
            arrival = workflow.Arrival(
                candidate.identifier, "", candidate.document, candidate.digest
            )
        arrivals.append(arrival)
    authority = Authority(profile_name=profile.name)
    workflow.admit(arrivals, batch.revision(authority, Record("", ()), Revision.Means.IMPORT))


def _replace(batch: Batch, decisions: list[Decision]) -> None:
    identifiers = [decision.identifier for decision in decisions]
    if not identifiers:
        return
    authorities = {a.identifier: a for a in Authority.objects.filter(identifier__among=identifiers)}
    changes: dict[str, workflow.Change] = {}
    for identifier, (candidate, *_rest) in zip(identifiers, decisions, strict=True):
        if identifier in changes:  # The file has it twice, and each version gets its revision.
            workflow.publish(list(changes.values()))
            changes.clear()
        revision = batch.revision(authorities[identifier], candidate.record, Revision.Means.IMPORT)
        changes[identifier] = workflow.Change(revision, candidate.digest)
    workflow.publish(list(changes.values()))
