"""ISO 5426, UNIMARC's extended Latin set, as a Python codec that decodes to composed Unicode."""

import codecs
import re
import unicodedata
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from _typeshed import ReadableBuffer

NAME = "iso5426"
_NONE = "\ufffe"  # What `charmap_decode` takes for an undefined byte.
_LEFT_HALF, _RIGHT_OF_TIE, _RIGHT_OF_TILDE = "\u0360", "\ufe21", "\ufe23"

_TABLE = (
    "".join(map(chr, range(0x80)))
    + "________\x98\x9c______"
    + "________________"
    + "_¡„£$¥†§′‘“«♭©℗®"
    + "ʻʼ‚___‡·″’”»♯ʹʺ¿"
    + "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307"
    + "\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c"
    + "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324"
    + f"\u0332\u0333\u0329\u032d_{_LEFT_HALF}{_RIGHT_OF_TIE}{_RIGHT_OF_TILDE}"
    + "_ÆĐ___Ĳ_ŁØŒ_Þ___"
    + "_æđð_ıĳ_łøœßþ___"
)
_TABLE = _TABLE[:0x80] + _TABLE[0x80:].replace("_", _NONE)

_ACCENT = "[\u0300-\u0360\ufe21\ufe23]"
_ACCENTED = re.compile(f"({_ACCENT}++)([^\x00-\x1f]?)")
_HALVES = re.compile(f"{_LEFT_HALF}({_ACCENT}{{0,3}}.{_ACCENT}{{0,3}})([\ufe21\ufe23])")
_MAX_PENDING = 64


def _decode(data: "ReadableBuffer", errors: str = "strict") -> tuple[str, int]:
    text, length = codecs.charmap_decode(data, errors, _TABLE)
    if text.isascii():
        return text, length
    # Here an accent comes before its letter, and in Unicode after it.
    text = _HALVES.sub(_joined, _ACCENTED.sub(r"\2\1", text))
    return unicodedata.normalize("NFC", text), length


def _joined(match: re.Match[str]) -> str:
    """Unicode has one mark for a tie or a tilde that spans two letters."""
    return ("\u0361" if match[2] == _RIGHT_OF_TIE else "\u0360") + match[1]


def _encode(text: str, errors: str = "strict") -> tuple[bytes, int]:
    raise UnicodeError("ISO 5426 is only ever read.")


class _Decoder(codecs.BufferedIncrementalDecoder):
    def _buffer_decode(self, data: "ReadableBuffer", errors: str, final: bool) -> tuple[str, int]:
        block = bytes(data)
        end = len(block)
        # Keep an accent with its letter, and the two halves of a tie with each other.
        while not final and end and len(block) - end < _MAX_PENDING:
            if not any(0xC0 <= byte <= 0xDF for byte in block[max(end - 2, 0) : end]):
                break
            end -= 1
        return _decode(block[:end], errors)


def _search(name: str) -> codecs.CodecInfo | None:
    if name.replace("_", "") != NAME:
        return None
    return codecs.CodecInfo(_encode, _decode, incrementaldecoder=_Decoder, name=NAME)


codecs.register(_search)
