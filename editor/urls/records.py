"""Finding and reading records. An identifier may hold slashes, so it always ends the path."""

from django.urls import path

from ..views import home, records, search

urlpatterns = [
    path("", home.home, name="home"),
    path("search", search.search, name="search"),
    path("records/<identifier:identifier>", records.record, name="record"),
]
