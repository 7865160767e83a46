"""Every change to the authority file is made by these functions, and leaves a revision."""

from .admitting import Arrival, admit, stamped_on_leaving
from .drafts import (
    Edit,
    Saved,
    amend,
    create,
    discard,
    open_revision,
    save_draft,
    submit,
    withdraw,
)
from .errors import Blocked, Clashing, Outdated, Refused
from .proposals import delete, merge, reinstate, restore
from .publishing import Change, door, erase, new_identifiers, publish, reindex
from .review import (
    Plan,
    approve,
    approve_all,
    is_self_contained,
    may_approve,
    plan,
    send_all_back,
    send_back,
    shown_mark,
    stamped,
)

__all__ = [
    "Arrival",
    "Blocked",
    "Change",
    "Clashing",
    "Edit",
    "Outdated",
    "Plan",
    "Refused",
    "Saved",
    "admit",
    "amend",
    "approve",
    "approve_all",
    "create",
    "delete",
    "discard",
    "door",
    "erase",
    "is_self_contained",
    "may_approve",
    "merge",
    "new_identifiers",
    "open_revision",
    "plan",
    "publish",
    "reindex",
    "reinstate",
    "restore",
    "save_draft",
    "send_all_back",
    "send_back",
    "shown_mark",
    "stamped",
    "stamped_on_leaving",
    "submit",
    "withdraw",
]
