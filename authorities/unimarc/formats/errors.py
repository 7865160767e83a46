"""What can go wrong with a file, or with one record of it."""

from ..errors import VedetteError


class UnreadableFile(VedetteError):
    """The file is refused whole."""


class UnclearEncoding(UnreadableFile):
    """The bytes do not settle the encoding, so the user has to."""

    def __init__(self, message: str, readings: dict[str, str]) -> None:
        super().__init__(message)
        self.readings = readings
        """A few of the file's words, as each possible encoding reads them."""


class DamagedRecord(VedetteError):
    """One record cannot be read. The others in its file can."""


class UnwritableRecord(VedetteError):
    """The format cannot carry this record whole."""
