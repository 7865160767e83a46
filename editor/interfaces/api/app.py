"""The JSON API as a whole: its description, its errors and its routes."""

from http import HTTPStatus
from typing import Any, cast

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import redirect
from django.urls import URLPattern, path
from ninja import NinjaAPI
from ninja.errors import ValidationError

from authorities import workflow
from authorities.unimarc.errors import VedetteError

from ..gate import Refusal, as_json, interface
from .operations import router
from .submitting import Rejected


class Api(NinjaAPI):
    def get_openapi_schema(self, **options: Any) -> Any:
        """Ninja knows nothing of the gate, which checks the tokens."""
        schema = super().get_openapi_schema(**options)
        schema["components"]["securitySchemes"] = {"token": {"type": "http", "scheme": "bearer"}}
        schema["security"] = [{"token": []}]
        return schema

    def get_openapi_operation_id(self, operation: Any) -> str:
        return str(operation.view_func.__name__)


api = Api(
    title="Vedette",
    version="1",
    description="UNIMARC authority records. On a public site, only submitting needs a token.",
    urls_namespace="api",
    docs_url=None,  # Its page loads scripts from the internet.
)
api.add_router("", router)


@api.exception_handler(ValidationError)
def _bad_parameter(request: HttpRequest, error: ValidationError) -> HttpResponse:
    faults = (f"{e['loc'][-1]}: {e.get('ctx', {}).get('error', e['msg'])}" for e in error.errors)
    raise Refusal(HTTPStatus.BAD_REQUEST, " ".join(faults))


@api.exception_handler(VedetteError)
def _refused(request: HttpRequest, error: VedetteError) -> HttpResponse:
    if isinstance(error, Refusal):
        raise error
    is_content = isinstance(error, workflow.Refused)
    status = HTTPStatus.UNPROCESSABLE_ENTITY if is_content else HTTPStatus.BAD_REQUEST
    raise Refusal(status, str(error))


def _worded(refusal: Refusal) -> HttpResponse:
    if isinstance(refusal, Rejected):
        findings = [finding.model_dump() for finding in refusal.findings]
        return JsonResponse({"detail": str(refusal), "findings": findings})
    return as_json(refusal)


def _root(request: HttpRequest) -> HttpResponse:
    return redirect("api:openapi-json")


def routes() -> list[URLPattern]:
    """Ninja's routes, each behind the gate."""
    gate = interface(_worded, ("GET", "POST", "PUT"))
    # Ninja makes a route for each operation, though the first on a path serves them all.
    unique = {pattern.name: pattern for pattern in cast(list[URLPattern], api.urls[0])}
    return [
        path(
            str(pattern.pattern), gate(_root if name == "api-root" else pattern.callback), name=name
        )
        for name, pattern in unique.items()
    ]
