"""The bytes and the text of a file, unpacked and within limits."""

import codecs
import gzip
import io
import re
import zlib
from collections.abc import Iterator
from typing import IO

from ..translation import gettext as _
from .errors import DamagedRecord, UnreadableFile

MEGABYTE = 1024 * 1024
MAX_RECORD_SIZE = 10 * MEGABYTE
MAX_UNPACKED_SIZE = 16 * 1024 * MEGABYTE
MAX_PACKING_RATIO = 400
"""Real records pack to a twentieth or so. Only a file built to exhaust a server nears this."""
BLOCK_SIZE = 256 * 1024

KEEP_BYTES = "vedette-keep-bytes"
"""Like `surrogateescape`, which fails on UTF-16: a bad byte waits to reject only its record."""
_KEPT_BYTE = re.compile("[\ud800-\udfff]")
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_LINE = re.compile(r"[^\r\n]+(?:\r?\r?\n|\r)?|\r?\r?\n|\r")


def _keep_bytes(error: UnicodeError) -> tuple[str, int]:
    if not isinstance(error, UnicodeDecodeError):
        raise error
    return "".join(chr(0xDC80 | b) for b in error.object[error.start : error.end]), error.end


codecs.register_error(KEEP_BYTES, _keep_bytes)


class Source:
    """A seekable file that may be gzipped. Each way of reading it starts from the beginning."""

    def __init__(self, stream: IO[bytes]) -> None:
        self.stream = stream
        self.encoding = "utf-8"
        self.size = stream.seek(0, io.SEEK_END)
        stream.seek(0)
        self.is_gzipped = stream.read(2) == b"\x1f\x8b"

    @property
    def fraction_read(self) -> float:
        return self.stream.tell() / self.size if self.size else 1

    def blocks(self) -> Iterator[bytes]:
        self.stream.seek(0)
        if not self.is_gzipped:
            yield from iter(lambda: self.stream.read(BLOCK_SIZE), b"")
            return
        unpacked = gzip.GzipFile(fileobj=self.stream, mode="rb")
        try:
            while block := unpacked.read(BLOCK_SIZE):
                check_unpacked_size(self.stream.tell(), unpacked.tell())
                yield block
        except (EOFError, gzip.BadGzipFile, zlib.error):
            raise UnreadableFile(_("The gzip file is damaged or truncated.")) from None

    def texts(self) -> Iterator[str]:
        """The file's text in blocks, without a byte-order mark."""
        decoder = codecs.getincrementaldecoder(self.encoding)(KEEP_BYTES)
        for number, block in enumerate(self.blocks()):
            text = decoder.decode(block)
            yield text if number else text.lstrip("\ufeff")
        yield decoder.decode(b"", final=True)

    def lines(self) -> Iterator[str]:
        """Lines with their endings. One that is over the record limit loses its middle."""
        rest = ""
        for text in self.texts():
            if rest.endswith(("\n", "\r")) or "\n" in text or "\r" in text:
                *lines, rest = _LINE.findall(rest + text)
                yield from lines
            elif len(rest) <= MAX_RECORD_SIZE:
                rest += text
        if rest:
            yield rest

    def check_decoded(self, text: str) -> None:
        if not text.isascii() and _KEPT_BYTE.search(text):
            raise self.undecodable()

    def undecodable(self) -> DamagedRecord:
        message = _("It holds bytes that are not valid %(encoding)s. Is that the right encoding?")
        return DamagedRecord(message % {"encoding": self.encoding.upper()})


def original_bytes(text: str) -> bytes:
    """Text from a `Source` as UTF-8, with any undecodable bytes as they were."""
    return text.encode(errors="surrogateescape")


def printable(text: str) -> str:
    """Text from a `Source`, fit to be quoted in a message."""
    return _UNPRINTABLE.sub("\ufffd", text)


def too_large() -> str:
    message = _("It is larger than the limit of %(limit)d MB for one record.")
    return message % {"limit": MAX_RECORD_SIZE // MEGABYTE}


def cut_short() -> str:
    return _("The file ends in the middle of this record: it seems to be truncated.")


def check_unpacked_size(packed: int, unpacked: int, limit: int = MAX_UNPACKED_SIZE) -> None:
    if unpacked > min(limit, max(packed * MAX_PACKING_RATIO, 16 * MEGABYTE)):
        message = _(
            "The file is too large once unpacked. The limit is %(limit)d MB, "
            "and %(ratio)d times its packed size."
        )
        raise UnreadableFile(message % {"limit": limit // MEGABYTE, "ratio": MAX_PACKING_RATIO})
