"""A small authority file with work under way, and the address of every page that shows it."""

from django.urls import reverse

from authorities import workflow
from authorities.importing import steps
from tests.authority_file import add, approved, draft, get, submitted


def furnish(cataloguer, reviewer, identifier="tea", text="Tea"):
    """`text` goes wherever a user's text can. Returns the addresses."""
    add(identifier, f"250 ##$a{text}", f"450 ##$a{text} too", f"856 4#$u{text}", f"300 0#$a{text} ")
    add("twin", f"250 ##$a{text}", f"750 ##$8{text}$a{text}", f"550 ##$3{text}$a{text}")
    first = add("green", f"250 ##$aGreen {text}").current
    link = approved("green", reviewer, add=[f"550 ##$3{identifier}$5g$a{text}"])
    returned = submitted("twin", cataloguer, add=[f"450 ##$aAnother {text}"])
    workflow.send_back(returned, reviewer, text)
    edit = draft(identifier, cataloguer, replace={f"250 ##$a{text}": f"250 ##$a{text}$xTrade"})
    waiting = workflow.submit(edit, cataloguer, text)
    batch = steps.propose_fix(["missingSource"], reviewer)

    of_record = ["record", "history", "delete", "reinstate", "merge", "branch", "edit", "copy"]
    return [
        *map(reverse, ["home", "search", "browse", "hierarchy", "queue", "changes", "quality"]),
        *map(reverse, ["imports", "export", "password", "reference"]),
        *(reverse(name, args=[identifier]) for name in of_record),
        *(revision.get_absolute_url() for revision in (link, returned, waiting)),
        reverse("record", args=["twin"]),
        reverse("search", query={"q": text}),
        reverse("search", query={"q": text, "state": "submitted"}),
        reverse("merge", args=["twin"], query={"with": identifier}),
        reverse("history", args=["green"], query={"before": first.pk, "after": link.pk}),
        reverse("restore", args=[first.pk]),
        reverse("amend", args=[waiting.pk]),
        reverse("several", query={"seen": waiting.mark}),
        reverse("breaches", args=["duplicateHeading"]),
        reverse("breaches", args=["invalidLength"]),
        reverse("fix", query={"rule": "straySpace"}),
        batch.get_absolute_url(),
        reverse("admin:authorities_authority_changelist"),
        reverse("admin:authorities_authority_change", args=[get(identifier).pk]),
        reverse("admin:authorities_revision_changelist"),
        reverse("admin:authorities_revision_change", args=[waiting.pk]),
    ]
