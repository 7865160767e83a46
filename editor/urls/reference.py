"""The format reference."""

from django.urls import path

from ..views import reference

urlpatterns = [
    path("format", reference.contents, name="reference"),
    path("format/<str:tag>", reference.field, name="reference-field"),
]
