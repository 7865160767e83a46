"""Every route of the site."""

from django.contrib import admin
from django.urls import include, path, register_converter

from ..converters import IdentifierConverter

register_converter(IdentifierConverter, "identifier")

urlpatterns = [
    path("", include("editor.urls.accounts")),
    path("", include("editor.urls.records")),
    path("", include("editor.urls.review")),
    path("", include("editor.urls.quality")),
    path("", include("editor.urls.editing")),
    path("", include("editor.urls.files")),
    path("", include("editor.urls.reference")),
    path("", include("editor.urls.interfaces")),
    path("admin/", admin.site.urls),
]
