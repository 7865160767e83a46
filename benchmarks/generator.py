"""Made-up authority records: valid, linked to each other, and the same for the same seed."""

import hashlib
import random
from collections.abc import Iterator
from functools import cache
from itertools import accumulate
from pathlib import Path

from authorities.unimarc.formats.registry import FORMATS
from authorities.unimarc.formats.writing import Export
from authorities.unimarc.profiles import load_profile
from authorities.unimarc.record import ControlField, DataField, Field, Record, Subfield

WORK = Path(__file__).resolve().parent / "work"

COMMON_WORDS = (
    "history", "art", "law", "music", "society", "water", "education", "science", "church",
    "literature", "trade", "war", "theatre", "health", "language", "policy", "école", "société",
)  # fmt: skip
"""The most frequent words, in order. The rest are made of syllables."""
VOCABULARY = 60_000

_SYLLABLES = {
    "ba": "ba be bo ca ce chi da de do é fa fi ga go ha ja ka la le li lo ma me mi mo na ne ni "
    "ño ö pa pe qui ra re ri ro řa sa se si ta te ti to u va vi wa xe yo za an el in or us",
    "ca": "ба ва ве во го да де же за ка ки ко ла ли ма ми на но ов по ра ро са ски та ту ча ше",
    "ga": "α βι γε δη θε κα κο λο μα με νι ξε πα πο ρα σο τη το φι χρο ψυ ό ί ά",
    "fa": "ا ب ت ج ح د ر س ش ص ع ف ق ك ل م ن ه و ي",
    "ea": "文 学 史 国 山 水 中 大 人 民 法 教 育 经 济 东 南 西 北 海 天 地 书 画 乐",
}
_LANGUAGES = {"ba": "fre", "ca": "rus", "ga": "gre", "fa": "ara", "ea": "chi"}
_OTHER_SCRIPTS = ("ba", "ba", "ca", "ca", "ga", "fa", "ea")
_ZIPF = list(accumulate(1 / (rank + 2.7) for rank in range(VOCABULARY)))

# The last two digits of each record's tags, by its number. Each family has places of its own.
_CYCLE = ("50", "00", "00", "10", "50", "00", "15", "00", "50", "30") * 2
_PLACES = {family: [n for n, f in enumerate(_CYCLE) if f == family] for family in set(_CYCLE)}
_ENTITIES = {"00": "a", "10": "b", "15": "c", "30": "f", "50": "j"}
_INDICATORS = {"00": " 1", "10": "02"}
_NARROWER_TERMS = 6


def identifier(number: int) -> str:
    """Of the record with this number, from 0."""
    return f"G{number:08}"


@cache
def vocabulary(script: str = "ba") -> list[str]:
    """The words of a script, from the most frequent to the rarest."""
    chance, syllables = random.Random(script), _SYLLABLES[script].split()
    words = dict.fromkeys(COMMON_WORDS if script == "ba" else ())
    while len(words) < VOCABULARY:
        words["".join(chance.choices(syllables, k=chance.randint(2, 5)))] = None
    return list(words)


def records(count: int, seed: int = 1) -> Iterator[Record]:
    """Each is made when it is asked for. Every link has its reciprocal, and its target."""
    return (_record(number, count, seed) for number in range(count))


def file(count: int, format_name: str = "marcxml", seed: int = 1) -> Path:
    """A file of `records(count, seed)`, which is kept until this module changes."""
    file_format, profile = FORMATS[format_name], load_profile("unimarc-a")
    version = hashlib.sha256(Path(__file__).read_bytes()).hexdigest()[:8]
    path = WORK / f"{count}-{seed}-{version}-{format_name}.{file_format.extension}"
    if not path.exists():
        WORK.mkdir(exist_ok=True)
        partial = path.with_suffix(".part")
        with partial.open("wb") as stream:
            stream.writelines(Export(file_format, ((r, profile) for r in records(count, seed))))
        partial.replace(path)
    return path


def _record(number: int, count: int, seed: int) -> Record:
    chance, family = random.Random(f"{seed} record {number}"), _family(number)
    day = f"{chance.randint(1985, 2024)}{chance.randint(1, 12):02}{chance.randint(1, 28):02}"
    fields: list[Field] = [
        ControlField("001", identifier(number)),
        ControlField("005", f"{day}{chance.randint(8, 19):02}{chance.randint(0, 59):02}00.0"),
        _field("035", "  ", ("a", f"(OLD){chance.randrange(10**9):09}")),
        _field("100", "  ", ("a", f"{day}aengy50      ba0")),
        _field("152", "  ", ("b", "local") if family == "50" else ("a", "AFNOR")),
        _point("2", family, _heading(number, seed)),
    ]
    if chance.random() < 0.6:
        fields.append(_field("300", "0 ", ("a", _words(chance, chance.randint(4, 20)) + ".")))
    for _ in range(chance.choice((0, 1, 1, 2, 2, 3, 5))):
        fields.append(_point("4", family, _spelling(chance, family)))
    for relation, other in _links(number):
        if other < count:
            controls = [("3", identifier(other)), ("5", relation)]
            fields.append(_point("5", family, controls + _heading(other, seed)))
    for script in dict.fromkeys(chance.choices(_OTHER_SCRIPTS, k=chance.choice((0, 0, 1, 1, 2)))):
        controls = [("7", f"ba0y{script}{int(script == 'fa')}y"), ("8", f"eng{_LANGUAGES[script]}")]
        fields.append(_point("7", family, controls + _spelling(chance, family, script)))
    fields.append(_field("801", " 0", ("a", "GB"), ("b", "Vedette"), ("c", day)))
    for _ in range(chance.choice((0, 1, 1, 2))):
        fields.append(_field("810", "  ", ("a", f"{_words(chance, 4)}, {day[:4]}")))
    return Record(f"00000nx  {_ENTITIES[family]}2200000   45  ", tuple(fields))


def _family(number: int) -> str:
    return _CYCLE[number % len(_CYCLE)]


def _links(number: int) -> Iterator[tuple[str, int]]:
    """Subjects, places and bodies each make a tree. One person in five has a pseudonym."""
    family = _family(number)
    places = _PLACES[family]
    rank = number // len(_CYCLE) * len(places) + places.index(number % len(_CYCLE))

    def numbered(other: int) -> int:
        return other // len(places) * len(_CYCLE) + places[other % len(places)]

    if family in ("50", "15", "10"):
        up, down = ("xxxq", "xxxp") if family == "10" else ("g", "h")
        if rank:
            yield up, numbered((rank - 1) // _NARROWER_TERMS)
        for child in range(1, _NARROWER_TERMS + 1):
            yield down, numbered(rank * _NARROWER_TERMS + child)
    elif family == "00" and rank % 5 < 2:
        yield ("f", numbered(rank - 1)) if rank % 5 else ("e", numbered(rank + 1))


def _heading(number: int, seed: int) -> list[tuple[str, str]]:
    """It depends on the number alone, so that a link can quote a record that is yet to come."""
    return _spelling(random.Random(f"{seed} heading {number}"), _family(number))


def _spelling(chance: random.Random, family: str, script: str = "ba") -> list[tuple[str, str]]:
    rare = chance.choice(vocabulary(script))
    if family == "00":
        born = chance.randint(1500, 1930)
        dates = [("f", f"{born}-{born + chance.randint(25, 90)}")] * (chance.random() < 0.6)
        return [("a", rare.capitalize()), ("b", _words(chance, 1, script)), *dates]
    subfields = [("a", f"{_words(chance, chance.randint(1, 2), script)} {rare}")]
    if family == "10" and chance.random() < 0.3:
        subfields.append(("b", _words(chance, 2, script)))
    if family == "50":
        codes = chance.choice(("", "", "x", "y", "xy"))
        subfields += [(code, _words(chance, 1, script)) for code in codes]
    return subfields


def _words(chance: random.Random, count: int, script: str = "ba") -> str:
    return " ".join(chance.choices(vocabulary(script), cum_weights=_ZIPF, k=count)).capitalize()


def _point(block: str, family: str, subfields: list[tuple[str, str]]) -> DataField:
    return _field(block + family, _INDICATORS.get(family, "  "), *subfields)


def _field(tag: str, indicators: str, *subfields: tuple[str, str]) -> DataField:
    return DataField(tag, indicators, tuple(map(Subfield._make, subfields)))
