"""Finding and reading records. An identifier may hold slashes, so it always ends the path."""

from django.urls import path

from ..views import browse, home, records, search

urlpatterns = [
    path("", home.home, name="home"),
    path("search", search.search, name="search"),
    path("browse", browse.browse, name="browse"),
    path("hierarchy", browse.top_terms, name="hierarchy"),
    path("hierarchy/<identifier:identifier>", browse.branch, name="branch"),
    path("records/<identifier:identifier>", records.record, name="record"),
]
