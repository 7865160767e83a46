"""MarcEdit's mnemonic text, which is the manual's notation with other signs."""

import re

from ..record import Record
from ..translation import gettext as _
from .base import Notice, Piece
from .notation import CONTROL, Notation
from .text import TextReader, TextWriter

_FIRST_LINES = re.compile(r"^\s*=(?:LDR|\d{3})[ \t]", re.MULTILINE)
_MNEMONIC = re.compile(r"\{[A-Za-z]{2,8}\}")


class MrkNotation(Notation):
    blank = "\\"
    prefix = "="
    separator = "  "
    example = "=250  \\\\$aEducation"

    def is_coded(self, tag: str, code: str | None) -> bool:
        return code is None

    def line_end(self, body: str) -> str:
        return body  # MarcEdit has no name for a space.


class MrkReader(TextReader):
    notation = MrkNotation()

    @staticmethod
    def recognises(head: str) -> bool:
        return bool(_FIRST_LINES.search(head[:2000].replace("\r", "\n")))

    def parse(self, piece: Piece[list[str]]) -> Record:
        for mnemonic in _MNEMONIC.findall("".join(piece.content)):
            if mnemonic != CONTROL and self.notation.unescaped(mnemonic) == mnemonic:
                message = _(
                    "%(mnemonic)s was kept as text. If it stands for a character, "
                    "save the file from MarcEdit as UTF-8."
                ) % {"mnemonic": mnemonic}
                self.notices.append(Notice("unknownMnemonic", "", message))
                break
        return super().parse(piece)


class MrkWriter(TextWriter):
    notation = MrkNotation()
