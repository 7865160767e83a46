"""The heading key: the one normalisation behind search, browse, duplicates and link matching."""

import re
import unicodedata
from functools import lru_cache

MAX_KEY_LENGTH = 500
"""In characters, so that a key of four-byte characters still fits a PostgreSQL index entry."""

# Unicode has U+0098 and U+009C; some files keep the bytes of the ISO character sets.
NON_SORTING_BEGIN = "\x98\x88"
NON_SORTING_END = "\x9c\x89"
_NON_SORTING_TEXT = re.compile(f"[{NON_SORTING_BEGIN}][^{NON_SORTING_END}]*[{NON_SORTING_END}]")

SIGNIFICANT_SIGNS = "+#%$&"
"""The ASCII signs that tell terms apart, as in C, C++ and C#."""

# Only marks that a reader may leave out. The vowel signs of Devanagari or Thai and the voicing
# marks of kana are combining characters too, but they spell the word.
_ACCENTS = (
    range(0x0300, 0x0370),  # Latin, Greek and Cyrillic
    range(0x0483, 0x048A),  # Church Slavonic
    range(0x0591, 0x05C8),  # Hebrew points
    range(0x0610, 0x061B),  # Arabic
    range(0x064B, 0x0660),
    range(0x0670, 0x0671),
    range(0x06D6, 0x06EE),
    range(0x0730, 0x074B),  # Syriac
    range(0x1AB0, 0x1B00),
    range(0x1DC0, 0x1E00),
    range(0xFE00, 0xFE30),  # variation selectors and the ligature halves of romanisations
)
_IDEOGRAPHS = (range(0x3400, 0xA000), range(0x20000, 0x32400))

# What Unicode does not decompose.
_LETTERS = {
    "æ": "ae", "œ": "oe", "ø": "o", "ł": "l", "đ": "d", "ð": "d", "þ": "th", "ħ": "h", "ı": "i",
    "ŧ": "t", "ґ": "г", "ʼ": " ", "&": " & ",
    **dict.fromkeys("ʹʺʻʽʾʿـ", ""),
}  # fmt: skip


class _Folding(dict[int, str]):
    """A table for `str.translate` that works out each character when it first meets it."""

    def __missing__(self, code: int) -> str:
        decomposed = unicodedata.normalize("NFKD", chr(code))
        lower = unicodedata.normalize("NFKD", decomposed.casefold())
        self[code] = folded = "".join(map(_fold, lower))
        return folded


def is_ideograph(character: str) -> bool:
    return any(ord(character) in block for block in _IDEOGRAPHS)


def _fold(character: str) -> str:
    code, category = ord(character), unicodedata.category(character)
    if character in _LETTERS:
        return _LETTERS[character]
    if character.isspace():
        return " "
    if category in {"Cc", "Cf", "Cs"}:
        return ""
    if category == "Mn" and any(code in block for block in _ACCENTS):
        return ""
    if is_ideograph(character):
        return f" {character} "  # Written without spaces, so each one counts as a word.
    if category == "Nd":
        return str(unicodedata.digit(character))
    if character.isascii():
        return character if character.isalpha() or character in SIGNIFICANT_SIGNS else " "
    return " " if category[0] == "P" or category == "Sk" else character


_FOLDING = _Folding()
_ASCII_FOLDING = bytes(ord(_FOLDING[code][:1] or " ") for code in range(128)).ljust(256)


@lru_cache(maxsize=256)  # Checking, indexing and sorting a record ask for the same few keys.
def heading_key(text: str) -> str:
    """Lower-case words with one space between them, free of accents and plain punctuation."""
    if text.isascii() and text.isprintable() and "&" not in text:
        folded = text.encode().translate(_ASCII_FOLDING).decode()  # The same, ten times quicker.
    else:
        folded = text.translate(_FOLDING)
    key = " ".join(folded.split())
    if not key:  # A name such as "!!!" is all punctuation.
        key = "".join(c for c in text if c.isprintable() and not c.isspace())
    return unicodedata.normalize("NFC", key)[:MAX_KEY_LENGTH]


def key_words(text: str) -> list[str]:
    """The words of the heading key. A name that is all punctuation has a key, but no words."""
    return heading_key(f"x {text}").split()[1:]


def sort_key(text: str) -> str:
    """The heading key without the text that lies between non-sorting marks."""
    return heading_key(_NON_SORTING_TEXT.sub("", text)) or heading_key(text)
