"""The site's app, and the admin site that takes the place of Django's."""

from django.apps import AppConfig
from django.contrib.admin import apps as admin_apps


class EditorConfig(AppConfig):
    name = "editor"
    verbose_name = "Vedette"
    default = True


class AdminConfig(admin_apps.AdminConfig):
    default = False
    default_site = "editor.admin_site.AdminSite"
