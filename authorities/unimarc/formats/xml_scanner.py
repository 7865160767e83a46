"""Finds the MARC records in XML of any envelope, even where it is not well-formed."""

import re
from collections.abc import Iterable, Iterator

from ..translation import gettext as _
from .base import Piece
from .source import MAX_RECORD_SIZE, cut_short, too_large

_NAME = r"[A-Za-z_][\w.-]{0,60}"
_COMMONEST = r"(?!subfield )(?!/subfield>)(?!datafield )(?!/datafield>)"  # Only to save time.
_MARK = re.compile(
    rf"<{_COMMONEST}(?:(!--|!\[CDATA\[)|(/?)(?:[\w.-]{{1,61}}+:)?record(?:\s[^<>]*+)?/?>)"
)
_CLOSERS = {"!--": "-->", "![CDATA[": "]]>"}
_MARC_CONTENT = re.compile(rf"<(?:{_NAME}:)?(?:leader|controlfield|datafield)[\s>/]")
_COMMENT = re.compile(r"<!--(?:[^-]++|-(?!->))*+(?:-->)?")
_PREFIX = re.compile(rf"xmlns:({_NAME})\s*=", re.ASCII)
_ROOT = re.compile(r"<([A-Za-z_][\w.:-]*)")
_MAX_PREFIXES = 100
_LONGEST_MARK = 4096


class Scanner:
    """A parser gives up at the first fault, so each record is cut out and parsed by itself.

    SRU and OAI-PMH call their own elements `record` too: only the innermost ones are MARC.
    """

    def __init__(self, texts: Iterable[str]) -> None:
        self.prefixes: frozenset[str] = frozenset()
        """Those that the envelope declares, which a record may use."""
        self._texts = iter(texts)
        self._text = ""
        self._start = 0
        self._line = 1
        self._root: str | None = None
        """The element around the records; empty if they stand alone."""
        self._inside = False
        self._skipping = False
        """Whether this is the rest of a record that was reported as too large."""

    def __iter__(self) -> Iterator[Piece[str]]:
        unclosed = _("Its closing tag is missing.")
        for mark in self._marks():
            if mark is None:
                yield from self._overflow()
            elif not mark[2]:
                yield from self._unfinished(mark.start(), unclosed)
                self._inside, self._skipping = not mark[0].endswith("/>"), False
                self._root = self._root or ""
            elif self._inside:
                piece = self._cut(mark.end())
                self._inside = False
                if len(piece.content) > MAX_RECORD_SIZE:
                    yield Piece("", piece.line, too_large())
                elif _MARC_CONTENT.search(piece.content):
                    yield piece
            else:
                yield from self._unfinished(mark.end(), "")
        yield from self._end()

    def _marks(self) -> Iterator[re.Match[str] | None]:
        """Each record tag outside comments and CDATA, or None when too much text has piled up."""
        at, more = 0, True
        while more:
            block = next(self._texts, None)
            more = block is not None
            at = max(at - self._start, 0)
            self._text, self._start = self._text[self._start :] + (block or ""), 0
            unclosed = set()
            while mark := _MARK.search(self._text, at):
                at = mark.end()
                if not mark[1]:
                    yield mark
                elif mark[1] not in unclosed:
                    if (end := self._text.find(_CLOSERS[mark[1]], at)) >= 0:
                        at = end
                    elif more and len(self._text) - self._start <= MAX_RECORD_SIZE:
                        at = mark.start()
                        break
                    else:
                        unclosed.add(mark[1])
            else:
                at = max(at, len(self._text) - _LONGEST_MARK)
                if len(self._text) - self._start > MAX_RECORD_SIZE + _LONGEST_MARK:
                    yield None

    def _cut(self, end: int) -> Piece[str]:
        piece = Piece(self._text[self._start : end], self._line)
        self._line += piece.content.count("\n")
        self._start = end
        return piece

    def _unfinished(self, end: int, damage: str) -> Iterator[Piece[str]]:
        """Pass over what lies outside whole records, and report it if it holds any field."""
        text, line, _damage = self._cut(end)
        if not text or text.isspace():
            return
        markup = _COMMENT.sub("", text)
        if len(self.prefixes) < _MAX_PREFIXES:
            self.prefixes |= set(_PREFIX.findall(markup)[:_MAX_PREFIXES]) - {"xml", "xmlns"}
        if self._root is None and (root := _ROOT.search(markup)):
            self._root = "" if _MARC_CONTENT.search(markup) else root[1]
        if _MARC_CONTENT.search(markup) and not self._skipping:
            line += text.count("\n", 0, text.find("<"))
            yield Piece(text, line, damage if self._inside else _("Its opening tag is missing."))

    def _overflow(self) -> Iterator[Piece[str]]:
        line = self._cut(len(self._text) - _LONGEST_MARK).line
        if not self._skipping:
            yield Piece("", line, too_large())
        self._inside, self._skipping = False, True

    def _end(self) -> Iterator[Piece[str]]:
        text, line, _damage = self._cut(len(self._text))
        if self._inside or (_MARC_CONTENT.search(_COMMENT.sub("", text)) and not self._skipping):
            yield Piece(text, line, cut_short())
        elif self._root and not re.search(rf"</{re.escape(self._root)}\s*>", text):
            message = _("The file ends before its closing tag: it seems to be truncated.")
            yield Piece("", self._line, message)
