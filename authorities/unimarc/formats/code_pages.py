"""Tells the one-byte encodings apart, by how much like real words each makes a file's bytes."""

import re
import unicodedata
from collections.abc import Collection

from . import iso5426
from .source import KEEP_BYTES

_WESTERN = (
    "àâçéèêëîïôùûüÿœæ", "äöüßé", "áéíóúñü", "àáâãçéêíóôõú", "àèéìòù", "æøåé", "åäöéšž",
    "àçèéíïòóúü", "áðéíóúýþæö", "õäöüšž",
)  # fmt: skip
_CENTRAL = (
    "áčďéěíňóřšťúůýž", "áäčďéíľňóôšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "äöüßé",
)  # fmt: skip
_CYRILLIC = ("".join(map(chr, range(0x430, 0x460))) + "ґ",)
_ROMANISED = ("āēīōūḍḥṣṭẓṛṃṇṅśñğşıçöüėįųļķģņĭ",)
ALPHABETS = {
    iso5426.NAME: (*_WESTERN, *_CENTRAL, *_ROMANISED),
    "cp1252": _WESTERN,
    "cp1250": _CENTRAL,
    "cp1251": _CYRILLIC,
}
"""The letters beyond ASCII of each language that the encoding is used for."""

BY_LANGUAGE = {
    **dict.fromkeys(["fre", "ita", "por", "spa", "cat", "dan", "nor", "swe", "dut"], "cp1252"),
    **dict.fromkeys(["cze", "slo", "pol", "hun", "slv", "hrv", "bos", "rum"], "cp1250"),
}
"""What a library that catalogues in the language would use."""

_PUNCTUATION = re.compile("[\xa0«»“”„‘’–—…\x98\x9cʻʼʹʺ]|^[¡¿§©№£€°]|[°®™€]$")
_VOWELS = frozenset("aeiouy")
_CONVINCING = 0.8
_MARGIN = 0.1


def reading(word: bytes, encoding: str) -> str:
    return word.decode(encoding, KEEP_BYTES)


def likely_encodings(words: Collection[bytes]) -> list[str]:
    """The encodings that these words could well be in, less any that reads like an earlier one."""
    readings = {name: [reading(word, name) for word in words] for name in ALPHABETS}
    letters = {name: list(map(_special_letters, texts)) for name, texts in readings.items()}
    fits = {name: _fits(letters[name], alphabets) for name, alphabets in ALPHABETS.items()}
    # A word that reads the same in a rival encoding is as real there, whatever its language.
    for number, (one, other) in enumerate(zip(readings["cp1252"], readings["cp1250"], strict=True)):
        if one == other:
            best = max(fits["cp1252"][number], fits["cp1250"][number])
            fits["cp1252"][number] = fits["cp1250"][number] = best

    def beats(one: str, other: str) -> bool:
        differing = [n for n, text in enumerate(readings[one]) if text != readings[other][n]]
        lead = sum(fits[one][n] - fits[other][n] for n in differing)
        return lead > max(_MARGIN * len(differing), 0.9)

    likely: list[str] = []
    for name in ALPHABETS:
        convincing = sum(map(bool, fits[name])) >= _CONVINCING * len(words)
        beaten = any(beats(other, name) for other in ALPHABETS)
        if convincing and not beaten and all(readings[name] != readings[n] for n in likely):
            likely.append(name)
    return likely


def _fits(words: list[frozenset[str] | None], alphabets: tuple[str, ...]) -> list[float]:
    """For each word: 1 if it is in the file's main language, less if in another, 0 if in none."""
    languages = [frozenset(alphabet) for alphabet in alphabets]
    main = max(languages, key=lambda each: sum(w is not None and w <= each for w in words))
    return [
        0 if word is None else 1 if word <= main else 0.6 * any(word <= each for each in languages)
        for word in words
    ]


def _special_letters(word: str) -> frozenset[str] | None:
    """The word's letters beyond ASCII, or None if no language would write such a word."""
    parts = _PUNCTUATION.sub(" ", word).split()
    special = [part for part in parts if not part.isascii()]
    if not all(map(_is_word, special)):
        return None
    return frozenset(letter for part in special for letter in part.lower() if letter > "\x7f")


def _is_word(word: str) -> bool:
    if not word.isalpha() or not (word.islower() or word.isupper() or _is_capitalised(word)):
        return False
    cyrillic = sum("\u0400" <= letter <= "\u04ff" for letter in word)
    if cyrillic:
        return cyrillic == len(word)
    plain = unicodedata.normalize("NFD", word.lower())
    has_vowel = not _VOWELS.isdisjoint(plain) or not {"ø", "æ", "œ", "r", "l"}.isdisjoint(plain)
    return has_vowel and (len(word) < 5 or any(letter < "\x7f" for letter in word))


def _is_capitalised(word: str) -> bool:
    """As in Dvořák or McKenzie: a capital inside a word is an ASCII one."""
    inner = all(letter.islower() or letter.isascii() for letter in word[1:])
    return inner and word[1:2].islower()
