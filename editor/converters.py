"""A record's identifier as the end of a path, whatever characters it holds."""

import re

_DOT_SEGMENT = r"~*\.{1,2}(?=/|\Z)"


class IdentifierConverter:
    """Browsers resolve `.` and `..` in a path before sending it, so those get a `~` in front."""

    regex = r"[^\x00]+"

    def to_python(self, value: str) -> str:
        return re.sub(rf"(\A|/)~({_DOT_SEGMENT})", r"\1\2", value)

    def to_url(self, value: str) -> str:
        return re.sub(rf"(\A|/)({_DOT_SEGMENT})", r"\1~\2", value)
