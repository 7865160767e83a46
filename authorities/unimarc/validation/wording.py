"""The title of each rule, and its sentences from the most helpful to the one that needs least.

A sentence is always shown beside its location, so it does not repeat it.
"""

from ..rules import Rule
from ..translation import gettext_noop as _

TITLES: dict[str, str] = {
    Rule.INVALID_TAG: _("Impossible tag"),
    Rule.UNDEFINED_FIELD: _("Unknown field"),
    Rule.NONREPEATABLE_FIELD: _("Field repeated"),
    Rule.MISSING_FIELD: _("Field missing"),
    Rule.MISSING_SOURCE: _("Originating source missing"),
    Rule.EMPTY_FIELD: _("Empty field"),
    Rule.SUBFIELDS_EXPECTED: _("Field without subfields"),
    Rule.VALUE_EXPECTED: _("Control field with subfields"),
    Rule.INVALID_INDICATOR: _("Wrong indicator"),
    Rule.BLANK_INDICATOR: _("Indicator not set"),
    Rule.INVALID_SUBFIELD_CODE: _("Impossible subfield code"),
    Rule.UNDEFINED_SUBFIELD: _("Unknown subfield"),
    Rule.NONREPEATABLE_SUBFIELD: _("Subfield repeated"),
    Rule.MISSING_SUBFIELD: _("Subfield missing"),
    Rule.EMPTY_SUBFIELD: _("Empty subfield"),
    Rule.CONTROL_CHARACTER: _("Control character"),
    Rule.STRAY_SPACE: _("Stray space in a heading"),
    Rule.INVALID_EMBEDDED_FIELD: _("Wrong embedded field"),
    Rule.MIXED_TECHNIQUES: _("Embedded and plain subfields mixed"),
    Rule.UNSUPPRESSED_REFERENCE: _("$3 without $2 and a suppressed reference"),
    Rule.INVALID_LENGTH: _("Coded data of the wrong length"),
    Rule.INVALID_GENERAL_DATA: _("General processing data of the wrong length"),
    Rule.SHORT_VALUE: _("Coded data in a short form"),
    Rule.UNDEFINED_CODE: _("Unknown code"),
    Rule.INVALID_DATE: _("Impossible date"),
    Rule.INVALID_LANGUAGE: _("Wrong language code"),
    Rule.INVALID_POSITION: _("Malformed coded data"),
    Rule.WRONG_CHARACTER_SET: _("Wrong character set declared"),
    Rule.INVALID_LABEL: _("Malformed label"),
    Rule.INVALID_RECORD_STATUS: _("Record status not set"),
    Rule.INVALID_RECORD_TYPE: _("Type of record not set"),
    Rule.ENTITY_TYPE_MISMATCH: _("Type of entity at odds with the heading"),
    Rule.HEADING_STATUS_MISMATCH: _("Heading status at odds with the type of record"),
    Rule.UNEXPECTED_FIELD: _("Field out of place in this type of record"),
    Rule.MISSING_HEADING: _("No heading"),
    Rule.MISSING_HEADING_TEXT: _("Heading without text"),
    Rule.MIXED_HEADINGS: _("Headings of two kinds"),
    Rule.REPEATED_HEADING: _("Heading repeated in one script"),
    Rule.PARALLEL_FAMILY_MISMATCH: _("Other-language form of another kind"),
    Rule.VARIANT_EQUALS_HEADING: _("Variant same as the heading"),
}

SENTENCES: dict[str, list[str]] = {
    Rule.INVALID_TAG: [_("“%(tag)s” cannot be a tag. Use three digits, or remove the field.")],
    Rule.UNDEFINED_FIELD: [
        _("The format has no such field. Check the tag; tags with a 9 are free for local use.")
    ],
    Rule.NONREPEATABLE_FIELD: [
        _("This field should occur only once. Combine the two, or remove one.")
    ],
    Rule.MISSING_FIELD: [_("The field “%(field)s” is missing. Add one.")],
    Rule.MISSING_SOURCE: [_("The field “%(field)s” is missing. Add one that names your library.")],
    Rule.EMPTY_FIELD: [_("This field is empty. Fill it in, or remove it.")],
    Rule.SUBFIELDS_EXPECTED: [
        _("This field needs indicators and subfields, but has a bare value. Enter it again.")
    ],
    Rule.VALUE_EXPECTED: [
        _("This field takes a bare value, with no indicators or subfields. Enter it again.")
    ],
    Rule.INVALID_INDICATOR: [
        _("Indicator %(indicator)s cannot be “%(value)s”. Use %(choices)s."),
        _("Indicator %(indicator)s cannot be “%(value)s”. Use a digit or a blank."),
    ],
    Rule.BLANK_INDICATOR: [
        _("Indicator %(indicator)s is blank. Choose from %(choices)s."),
        _("Indicator %(indicator)s is blank. Choose a value."),
    ],
    Rule.INVALID_SUBFIELD_CODE: [
        _("“%(code)s” cannot be a subfield code. Use one Latin letter or a digit.")
    ],
    Rule.UNDEFINED_SUBFIELD: [
        _("The field takes no such subfield. Change the code, or remove the subfield.")
    ],
    Rule.NONREPEATABLE_SUBFIELD: [
        _("This subfield should occur only once. Combine the two, or remove one.")
    ],
    Rule.MISSING_SUBFIELD: [_("The subfield “%(name)s” is missing. Add it.")],
    Rule.EMPTY_SUBFIELD: [_("This subfield is empty. Fill it in, or remove it.")],
    Rule.CONTROL_CHARACTER: [
        _("The text holds the invisible control character %(character)s. Remove it.")
    ],
    Rule.STRAY_SPACE: [
        _("The text has a space at one end, or two in a row. Remove what is not needed.")
    ],
    Rule.INVALID_EMBEDDED_FIELD: [
        _("“%(value)s” is not a known tag followed by two indicators. Write it as in “200#1”.")
    ],
    Rule.MIXED_TECHNIQUES: [
        _("This subfield does not go with embedded fields. Move its text into one of them.")
    ],
    Rule.UNSUPPRESSED_REFERENCE: [
        _("This subfield goes with a $2 and with 0 in position 1 of $5. Add them, or remove it.")
    ],
    Rule.INVALID_LENGTH: [
        _(
            "The length must be %(least)s to %(expected)s, but “%(value)s” has %(length)s. Correct"
            " it."
        ),
        _("The length must be %(expected)s, but “%(value)s” has %(length)s. Correct it."),
    ],
    Rule.INVALID_GENERAL_DATA: [
        _("The value has %(length)s characters instead of %(expected)s. Lay it out again.")
    ],
    Rule.SHORT_VALUE: [
        _("“%(value)s” has only %(length)s of the %(expected)s characters. Complete it.")
    ],
    Rule.UNDEFINED_CODE: [
        _("%(name)s: “%(value)s” is not in the list. Use “%(suggestion)s”."),
        _("%(name)s: “%(value)s” is not in the list. Choose from %(choices)s."),
        _("%(name)s: “%(value)s” is not in the list. Choose one that is."),
    ],
    Rule.INVALID_DATE: [_("%(name)s: “%(value)s” is not a date. Write a real day as YYYYMMDD.")],
    Rule.INVALID_LANGUAGE: [
        _("“%(value)s” is not a language code that the format uses. Use “%(suggestion)s”."),
        _("“%(value)s” is not a language code. Use three letters from ISO 639-2, such as “eng”."),
    ],
    Rule.INVALID_POSITION: [
        _("%(name)s: “%(value)s” should be “%(suggestion)s”."),
        _("%(name)s: “%(value)s” is not a number. Use digits only."),
    ],
    Rule.WRONG_CHARACTER_SET: [
        _("The record is in Unicode, but declares another character set. Declare 50 alone.")
    ],
    Rule.INVALID_LABEL: [
        _("The label has %(length)s characters instead of %(expected)s. Rebuild it."),
        _("Position %(span)s of the label is “%(value)s”. It should be “%(suggestion)s”."),
        _("Position %(span)s of the label (%(name)s) is “%(value)s”. Choose from %(choices)s."),
        _("Position %(span)s of the label (%(name)s) cannot be “%(value)s”. Correct it."),
    ],
    Rule.INVALID_RECORD_STATUS: [
        _("The record status in the label is “%(value)s”. Choose from %(choices)s.")
    ],
    Rule.INVALID_RECORD_TYPE: [
        _("The type of record in the label is “%(value)s”. Choose from %(choices)s.")
    ],
    Rule.ENTITY_TYPE_MISMATCH: [
        _(
            "The type of entity is coded “%(value)s”, which does not match the heading. Use "
            "“%(suggestion)s” (%(name)s)."
        )
    ],
    Rule.HEADING_STATUS_MISMATCH: [
        _(
            "The status of the heading, “%(value)s”, does not suit this type of record "
            "(%(name)s). Choose from: %(choices)s."
        )
    ],
    Rule.UNEXPECTED_FIELD: [
        _(
            "This field does not belong in this type of record (%(name)s). Remove it, or change "
            "the type."
        )
    ],
    Rule.MISSING_HEADING: [_("The record has no heading. Add a 2XX field.")],
    Rule.MISSING_HEADING_TEXT: [_("This field has no heading text. Add it, or remove the field.")],
    Rule.MIXED_HEADINGS: [
        _(
            "A record has one kind of heading, but this has %(other)s and %(tag)s. Remove "
            "one, or make it a variant."
        )
    ],
    Rule.REPEATED_HEADING: [
        _(
            "Field %(tag)s is repeated only for another script. Give each its own $7, or make"
            " this one a variant."
        )
    ],
    Rule.PARALLEL_FAMILY_MISMATCH: [
        _("This field is of another kind than the heading in %(other)s. Check its tag.")
    ],
    Rule.VARIANT_EQUALS_HEADING: [
        _(
            "This variant is the heading again, apart from any case, accents or punctuation. "
            "Change it, or remove it."
        )
    ],
}
