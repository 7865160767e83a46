"""A small site with some of everything, and ways to read it. They run in the site's process."""

# ruff: noqa: T201

import json
from collections import deque

from django.apps import apps
from django.conf import settings
from django.contrib.auth.models import User
from django.core.files.base import ContentFile

from authorities import exporting, search, workflow
from authorities.importing import files, steps
from authorities.models import Authority, Batch, Library, Revision
from authorities.roles import APPROVE
from editor.backups.tables import is_kept
from editor.models import ApiToken
from tests import authority_file as file
from tests.notation import GENERAL_DATA, LABEL, SOURCE, lines, valid_record

PROFILE = "extends: unimarc-a\nfields: {950: {label: Shelf, subfields: {a: {label: Mark}}}}\n"
TERMS = {
    "T1": ["250 ##$aÉducation", "450 ##$aEnseignement", "750 ##$8frerus$aОбразование"],
    "T2": ["250 ##$aÉcoles", "550 ##$3T1$5g$aÉducation", "950 ##$aB 12"],
    "T3": ["250 ##$aCollèges"],
    "T/4 é": ["250 ##$aTab\tand \\N, 100% 'quoted' 𠮷"],
    "T5": ["250 ##$aLycées"],
}


def fill():
    (settings.VEDETTE_HOME / "profiles").mkdir()
    (settings.VEDETTE_HOME / "profiles" / "ours.yaml").write_text(PROFILE)
    Library(pk=1, agency="Médiathèque", identifier_prefix="MED", default_profile="ours").save()
    cataloguer = file.make_user("cataloguer", "cataloguer")
    reviewer = file.make_user("reviewer", "reviewer")
    token = ApiToken.objects.create(name="Harvester", user=file.make_user("reader", "reader"))

    batch = _upload(TERMS, reviewer)
    steps.commit(batch, reviewer, str(batch.run))
    _upload({"T6": ["250 ##$aUniversités"]}, cataloguer)

    file.approved("T1", reviewer, replace={"250 ##$aÉducation": "250 ##$aÉducation publique"})
    workflow.approve(workflow.merge(file.get("T2"), file.get("T3"), cataloguer), reviewer)
    workflow.approve(workflow.delete(file.get("T5"), cataloguer, "Not needed"), reviewer)
    file.draft("T1", cataloguer, add=["300 0#$aA null \x00, a line\nand a separator \u2028"])
    returned = file.submitted("T2", cataloguer, add=["450 ##$aEcoles"])
    workflow.send_back(returned, reviewer, "Source ?\r\nSee \\. and\tthis")
    workflow.submit(workflow.create(cataloguer, valid_record("", "250 ##$aCrèches")), cataloguer)
    print(token.secret)


def _upload(terms, user):
    records = [
        "\n".join([f"LDR {LABEL.replace(' ', '#')}", f"001 {name}", GENERAL_DATA, *fields, SOURCE])
        for name, fields in terms.items()
    ]
    return steps.upload(ContentFile("\n\n".join(records).encode(), "terms.txt"), user, "ours")


def print_rows():
    """Every stored value, as the ORM reads it."""
    for model in filter(is_kept, apps.get_models(include_auto_created=True)):
        for row in model._default_manager.order_by("pk").values():
            print(model._meta.label, json.dumps(row, default=repr, sort_keys=True))


def print_facts(secret):
    """What the site holds, in terms that outlive its schema."""
    for model in apps.get_models():
        deque(model._default_manager.all(), maxlen=0)
    library, authorities = Library.load(), Authority.objects.order_by("pk")
    exported = exporting.export(exporting.keys_of(authorities), "text")
    facts = {
        "library": [library.agency, library.identifier_prefix, library.profile.fields["950"].label],
        "users": [
            [user.username, user.groups.get().name, user.check_password(file.PASSWORD)]
            for user in User.objects.order_by("pk")
        ],
        "may approve": [user.username for user in User.objects.all() if user.has_perm(APPROVE)],
        "token": ApiToken.holder(secret).username,
        "export": b"".join(exported).decode().split("\n"),
        "revisions": list(map(_described, Revision.objects.order_by("pk"))),
        "links": {a.identifier: [b.identifier for b in a.linked_from()] for a in authorities},
        "found": {query: _found(query) for query in ("publique", "enseign", "образование")},
        "batches": [[b.name, b.step, files.is_available(b)] for b in Batch.objects.order_by("pk")],
    }
    print(json.dumps(facts, indent=1, ensure_ascii=False))


def _described(revision):
    return [
        *(revision.authority.identifier, revision.state, revision.kind, revision.means),
        *(revision.author_name, revision.changed_at.isoformat(), revision.comment),
        [remark.text for remark in revision.remarks.all()],
        lines(revision.record),
    ]


def _found(query):
    return [hit.authority.identifier for hit in search.hits(search.rank(search.Criteria(query)))]


def carry_on():
    """New rows in the main tables, which would collide if a sequence had been left behind."""
    user = file.make_user("newcomer", "reviewer")
    new = workflow.create(user, valid_record("", "250 ##$aGarderies", "550 ##$3T1$5g$aÉducation"))
    print(workflow.approve(workflow.submit(new, user), user).authority.identifier)
    waiting = Batch.objects.waiting().get()
    steps.commit(waiting, user, str(waiting.run))
    print(*_found("universites"))
