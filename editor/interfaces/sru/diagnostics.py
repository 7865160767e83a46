"""SRU's errors, from the list at https://www.loc.gov/standards/sru/diagnostics/."""

from enum import IntEnum

from authorities.unimarc.errors import VedetteError

from ..markup import Element, Vocabulary

SCHEMA = "info:srw/schema/1/diagnostics-v1.1"

_diag = Vocabulary("http://www.loc.gov/zing/srw/diagnostic/", "diag")


class Code(IntEnum):
    AUTHENTICATION = 3
    OPERATION = 4
    VERSION = 5
    PARAMETER_VALUE = 6
    MISSING_PARAMETER = 7
    PARAMETER = 8
    SYNTAX = 10
    QUERY_LENGTH = 12
    INDEX = 16
    RELATION = 19
    RELATION_MODIFIER = 20
    TERM_LENGTH = 23
    EMPTY_TERM = 27
    MASKING = 28
    MASKED_WORD_LENGTH = 29
    ANCHORING = 31
    TERM_FORMAT = 36
    BOOLEAN_COUNT = 38
    PROXIMITY = 39
    BOOLEAN_MODIFIER = 46
    MASKING_POSITION = 49
    START_RECORD = 61
    SCHEMA = 66
    RECORD_IN_SCHEMA = 67
    PACKING = 71
    XPATH = 72
    SORT = 80
    STYLESHEET = 110


class Diagnostic(VedetteError):
    """The list says what `details` holds for each code: mostly the offending name."""

    def __init__(self, code: Code, message: str, details: object = "") -> None:
        super().__init__(message)
        self.code = code
        self.details = str(details)

    def element(self) -> Element:
        return _diag(
            "diagnostic",
            _diag("uri", f"info:srw/diagnostic/1/{self.code}"),
            *([_diag("details", self.details)] if self.details else []),
            _diag("message", str(self)),
        )
