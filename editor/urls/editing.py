"""The editor."""

from django.urls import path

from ..editing import views

urlpatterns = [
    path("edit/<identifier:identifier>", views.edit, name="edit"),
    path("copy/<identifier:identifier>", views.copy, name="copy"),
    path("new/<str:entity_type>", views.new, name="new"),
    path("revisions/<int:pk>/amend", views.amend, name="amend"),
    path("editor/format/<str:name>", views.profile_format, name="editor-format"),
    path("editor/check", views.check, name="editor-check"),
    path("editor/suggest", views.suggest, name="editor-suggest"),
    path("editor/save", views.save, name="editor-save"),
]
