"""The four roles, as Django groups. Each may do all that the one before it may."""

from typing import Any

from django.apps import apps as installed_apps
from django.apps.registry import Apps
from django.contrib.auth.management import create_permissions
from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

READ = "authorities.view_authority"
EDIT = "authorities.edit_authority"
APPROVE = "authorities.approve_authority"


class Role(TextChoices):
    READER = "reader", _("Reader")
    CATALOGUER = "cataloguer", _("Cataloguer")
    REVIEWER = "reviewer", _("Reviewer")
    ADMINISTRATOR = "administrator", _("Administrator")


def _managing(app: str, model: str) -> list[str]:
    return [f"{app}.{action}_{model}" for action in ("view", "add", "change", "delete")]


_GRANTS = {
    Role.READER: [READ],
    Role.CATALOGUER: [EDIT],
    Role.REVIEWER: [APPROVE, "authorities.view_revision"],
    Role.ADMINISTRATOR: [
        "authorities.change_library",
        *_managing("auth", "user"),
        *_managing("editor", "apitoken"),
    ],
}


def create_roles(using: str, apps: Apps = installed_apps, **kwargs: Any) -> None:
    """Give each role's group its permissions. Runs after every `migrate`."""
    try:
        group_model = apps.get_model("auth", "Group")
    except LookupError:
        return
    for config in installed_apps.get_app_configs():
        create_permissions(config, verbosity=0, using=using, apps=apps)
    permissions = apps.get_model("auth", "Permission").objects.using(using)
    ids = {
        f"{app}.{codename}": pk
        for pk, app, codename in permissions.values_list(
            "pk", "content_type__app_label", "codename"
        )
    }
    granted = []
    for role, names in _GRANTS.items():
        granted += [ids[name] for name in names if name in ids]
        group, _created = group_model.objects.using(using).get_or_create(name=role.value)
        group.permissions.add(*granted)
