"""The site's app, and the admin site that takes the place of Django's."""

from django.apps import AppConfig
from django.contrib.admin import apps as admin_apps
from django.contrib.auth.signals import user_logged_in


class EditorConfig(AppConfig):
    name = "editor"
    verbose_name = "Vedette"
    default = True

    def ready(self) -> None:
        from . import language

        language.add_iso_names()
        user_logged_in.connect(language.recall)


class AdminConfig(admin_apps.AdminConfig):
    default = False
    default_site = "editor.admin_site.AdminSite"
