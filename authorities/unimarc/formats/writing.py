"""Writes records in any format, lazily, keeping account of those that it could not carry."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..lifecycle import identifier
from ..profile import Profile
from ..record import Record
from .base import Format
from .errors import UnwritableRecord

CHUNK_SIZE = 128 * 1024


class Remark(NamedTuple):
    identifier: str
    message: str


class Export:
    """Iterate over it for the file's bytes. Its counts are final once they have all been taken."""

    def __init__(
        self, file_format: Format, records: Iterable[tuple[Record, Profile]], base_url: str = ""
    ) -> None:
        self.format = file_format
        self.written = 0
        self.left_out: list[Remark] = []
        self.adjusted: list[Remark] = []
        self._records = records
        self._writer = file_format.writer(base_url)

    def __iter__(self) -> Iterator[bytes]:
        writer = self._writer
        chunk = bytearray(writer.start())
        for position, (record, profile) in enumerate(self._records, 1):
            try:
                chunk += writer.write(record, profile)
            except UnwritableRecord as error:
                self.left_out.append(Remark(_name(record, profile, position), str(error)))
            else:
                self.written += 1
                for notice in writer.notices:
                    self.adjusted.append(Remark(_name(record, profile, position), notice))
            writer.notices.clear()
            if len(chunk) >= CHUNK_SIZE:
                yield bytes(chunk)
                chunk.clear()
        yield bytes(chunk)
        yield from writer.finish()


def _name(record: Record, profile: Profile, position: int) -> str:
    return identifier(record, profile) or f"#{position}"
