"""A file's records, parsed and validated, in portions that one transaction can take."""

import os
from collections.abc import Generator, Iterator
from typing import NamedTuple

from .. import bulk
from ..models import Batch
from ..profiles import get_profile
from ..unimarc.formats.reading import RecordFile
from ..unimarc.formats.source import MEGABYTE
from ..unimarc.lifecycle import Origin
from . import files, second_core
from .candidates import Candidate, Rejection, examine

MOST_CHARACTERS = MEGABYTE
"""A chunk of very long records ends early, so that it does not hold the door for long."""

WORTH_A_PROCESS = 5000
"""A file with more records than this repays the second that another process takes to start."""


class Chunk(NamedTuple):
    candidates: list[Candidate]
    rejections: list[Rejection]
    position: int
    """Of its last record."""
    fraction: float


def chunks(batch: Batch, file: RecordFile, after: int = 0) -> Generator[Chunk, None, None]:
    """Close it if you stop early."""
    if (os.cpu_count() or 1) > 1 and file.has_more_than(after + WORTH_A_PROCESS):
        return second_core.elsewhere(_reopened, batch, file.encoding, file.origin, after)
    return _examined(batch, file, after)


def _reopened(batch: Batch, encoding: str, origin: Origin, after: int) -> Iterator[Chunk]:
    batch.encoding = encoding
    with files.opened(batch, origin) as file:
        yield from _examined(batch, file, after)


def _examined(batch: Batch, file: RecordFile, after: int) -> Generator[Chunk, None, None]:
    profile, from_sheet = get_profile(batch.profile_name), not file.format.lossless
    candidates: list[Candidate] = []
    rejections: list[Rejection] = []
    size = 0
    for entry in file.entries(after):
        examined = examine(entry, profile, from_sheet=from_sheet)
        if isinstance(examined, Rejection):
            rejections.append(examined)
        else:
            candidates.append(examined)
            size += len(examined.document)
        if len(candidates) + len(rejections) == bulk.CHUNK or size > MOST_CHARACTERS:
            yield Chunk(candidates, rejections, entry.position, file.source.fraction_read)
            candidates, rejections, size = [], [], 0
    if candidates or rejections:
        yield Chunk(candidates, rejections, entry.position, file.source.fraction_read)
