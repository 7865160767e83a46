"""Which subfields spell a heading, and how they are punctuated when it is shown."""

from functools import lru_cache

from .profile import EMBEDDED, Profile, Punctuation
from .record import DataField

_SEPARATORS = {Punctuation.STOP: ". ", Punctuation.COMMA: ", ", Punctuation.SPACE: " "}
_PUNCTUATION = ".,:;"


class _Marks(dict[str, Punctuation | None]):
    """By subfield code, the punctuation before it, or None if it is no part of the heading."""

    def __missing__(self, code: str) -> Punctuation | None:
        # Newer editions add subfields; capitals and digits are local.
        return Punctuation.STOP if code.islower() else None


@lru_cache(maxsize=2048)
def _marks(tag: str, profile: Profile) -> _Marks:
    own = profile.fields[tag].subfields if tag in profile.fields else {}
    subfields = {**profile.shared_subfields, **own}
    return _Marks({c: s.punctuation if s.in_heading else None for c, s in subfields.items()})


def heading_parts(field: DataField, profile: Profile) -> list[tuple[int, Punctuation]]:
    """The index of each subfield that spells the heading, with the punctuation before it."""
    marks, found = _marks(field.tag, profile), []
    for index, (code, value) in enumerate(field.subfields):
        if code == EMBEDDED and profile.subfield(field.tag, EMBEDDED):
            marks = _marks(value[:3], profile)
        elif mark := marks[code]:
            found.append((index, mark))
    return found


def display_text(field: DataField, profile: Profile) -> str:
    """`Hugo, Victor (1802-1885) -- Criticism`. Punctuation in the data is not doubled."""
    text, bracketed = "", False
    for index, punctuation in heading_parts(field, profile):
        value = field.subfields[index].value.strip()
        if not value:
            continue
        if not text:
            text = value
        elif punctuation is Punctuation.DASH:
            text, bracketed = f"{text} -- {value}", False
        elif punctuation is Punctuation.BRACKETS and _lacks_brackets(text, value):
            opening = f"{text[:-1]} ; " if bracketed else f"{text.rstrip(', ')} ("
            text, bracketed = f"{opening}{value.strip(',; ')})", True
        else:
            text, bracketed = text + _separator(text, value, punctuation) + value, False
    return text


def _lacks_brackets(text: str, value: str) -> bool:
    return value[0] not in "(<[" and text.count("(") <= text.count(")")


def _separator(text: str, value: str, punctuation: Punctuation) -> str:
    if value[0] in ".,":
        return ""
    ends_with_initial = punctuation is Punctuation.COMMA and text[-1] == "."
    if value[0] in ":;(" or (text[-1] in _PUNCTUATION and not ends_with_initial):
        return " "
    return _SEPARATORS.get(punctuation, " ")
