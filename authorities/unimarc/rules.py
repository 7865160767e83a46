"""The names of the validator's rules, which are Avram's where one fits, and their severities."""

from enum import StrEnum


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"


class Rule(StrEnum):
    INVALID_TAG = "invalidTag"
    UNDEFINED_FIELD = "undefinedField"
    NONREPEATABLE_FIELD = "nonrepeatableField"
    MISSING_FIELD = "missingField"
    MISSING_SOURCE = "missingSource"
    EMPTY_FIELD = "emptyField"
    SUBFIELDS_EXPECTED = "subfieldsExpected"
    VALUE_EXPECTED = "valueExpected"
    INVALID_INDICATOR = "invalidIndicator"
    BLANK_INDICATOR = "blankIndicator"

    INVALID_SUBFIELD_CODE = "invalidSubfieldCode"
    UNDEFINED_SUBFIELD = "undefinedSubfield"
    NONREPEATABLE_SUBFIELD = "nonrepeatableSubfield"
    MISSING_SUBFIELD = "missingSubfield"
    EMPTY_SUBFIELD = "emptySubfield"
    CONTROL_CHARACTER = "controlCharacter"
    STRAY_SPACE = "straySpace"
    INVALID_EMBEDDED_FIELD = "invalidEmbeddedField"
    MIXED_TECHNIQUES = "mixedTechniques"
    UNSUPPRESSED_REFERENCE = "unsuppressedReference"

    INVALID_LENGTH = "invalidLength"
    INVALID_GENERAL_DATA = "invalidGeneralData"
    SHORT_VALUE = "shortValue"
    UNDEFINED_CODE = "undefinedCode"
    INVALID_DATE = "invalidDate"
    INVALID_LANGUAGE = "invalidLanguage"
    INVALID_POSITION = "invalidPosition"
    WRONG_CHARACTER_SET = "wrongCharacterSet"

    INVALID_LABEL = "invalidLabel"
    INVALID_RECORD_STATUS = "invalidRecordStatus"
    INVALID_RECORD_TYPE = "invalidRecordType"
    ENTITY_TYPE_MISMATCH = "entityTypeMismatch"
    HEADING_STATUS_MISMATCH = "headingStatusMismatch"
    UNEXPECTED_FIELD = "unexpectedField"

    MISSING_HEADING = "missingHeading"
    MISSING_HEADING_TEXT = "missingHeadingText"
    MIXED_HEADINGS = "mixedHeadings"
    REPEATED_HEADING = "repeatedHeading"
    PARALLEL_FAMILY_MISMATCH = "parallelFamilyMismatch"
    VARIANT_EQUALS_HEADING = "variantEqualsHeading"
