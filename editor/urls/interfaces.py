"""The interfaces for other systems."""

from django.urls import include, path

from ..interfaces.api import app as api
from ..interfaces.oai import views as oai
from ..interfaces.reconciliation import views as reconciliation
from ..interfaces.sru import views as sru

urlpatterns = [
    path("api/v1/", include((api.routes(), "api"))),
    path("sru", sru.endpoint, name="sru"),
    path("oai", oai.endpoint, name="oai"),
    path("reconcile", reconciliation.service, name="reconcile"),
    path("reconcile/suggest/entity", reconciliation.suggest_entity, name="reconcile-entity"),
    path("reconcile/suggest/type", reconciliation.suggest_type, name="reconcile-type"),
    path("reconcile/preview", reconciliation.preview, name="reconcile-preview"),
]
