"""The sentences that the page's scripts put together themselves."""

from django.utils.translation import gettext as _


def words() -> dict[str, str]:
    return {
        "error": _("Error"),
        "warning": _("Warning"),
        "pending": _("To fill in"),
        "inherited": _("The approved version has this error too, so it blocks nothing."),
        "notChecked": _("Not checked"),
        "noHeading": _("(no heading)"),
        "unsaved": _("Saving…"),
        "notSaved": _("Not saved"),
        "unchanged": _("No changes"),
        "lookFirst": _("The record has changed meanwhile. Look at it, then try again."),
        "label": _("Record label"),
        "labelHelp": _("The status and type of the record. Its lengths are worked out on export."),
        "localField": _("Local field"),
        "unknownField": _("Undefined field"),
        "unknownHelp": _("The profile does not define this field. It is kept as it is."),
        "unreadLine": _("Unread line"),
        "localSubfield": _("Local use"),
        "indicator": _("%(tag)s indicator %(number)s"),
        "givenOnSaving": _("Given on saving"),
        "choose": _("Choose…"),
        "repeatable": _("Repeatable"),
        "notRepeatable": _("Not repeatable"),
        "required": _("Required"),
        "goToIt": _("not repeatable: go to it"),
        "suggestions": _("Records are suggested. Press the down arrow to pick one."),
        "foundAs": _("found as %(form)s"),
        "changeCode": _("Change the subfield's code"),
        "moveEarlier": _("Move earlier"),
        "moveLater": _("Move later"),
        "nonSorting": _("Mark as not sorted"),
        "removeSubfield": _("Remove the subfield"),
        "removed": _("Removed %(name)s. Undo brings it back."),
        "fixed": _("Done: %(fix)s"),
        "noFix": _("There is no fix to apply here."),
        "noSubfields": _("This field takes no more subfields."),
        "noField": _("No field that can be added has this tag or name."),
    }
