"""The quality report and its batch fixes."""

from django.urls import path

from ..views import quality

urlpatterns = [
    path("quality", quality.overview, name="quality"),
    path("quality/report", quality.download, name="quality-report"),
    path("quality/fix", quality.fix, name="fix"),
    path("quality/rules/<slug:rule>", quality.breaches, name="breaches"),
]
