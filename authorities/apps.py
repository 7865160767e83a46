"""The app's set-up: translation for the format package, and the rows that every site has."""

from django.apps import AppConfig
from django.db.backends.signals import connection_created
from django.db.models.signals import post_migrate
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from .tuning import tune
from .turns import announce_writes
from .unimarc.translation import use_translator


class AuthoritiesConfig(AppConfig):
    name = "authorities"
    verbose_name = _("Authority file")

    def ready(self) -> None:
        from .roles import create_roles

        use_translator(gettext)
        connection_created.connect(tune)
        connection_created.connect(announce_writes)
        post_migrate.connect(create_roles, sender=self)
