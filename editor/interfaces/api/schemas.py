"""What the JSON API takes and gives. The docstrings go into its OpenAPI description."""

from datetime import datetime
from typing import Annotated, Any, Literal, Self

from django.urls import reverse
from django.utils.translation import gettext as _
from ninja import Field, Schema
from pydantic import AfterValidator, BaseModel, StringConstraints

from authorities.models import Authority
from authorities.unimarc import validation
from authorities.unimarc.profile import Profile

from .. import repository


def _known_type(key: str) -> str:
    if key and key not in (known := repository.entity_types()):
        message = _("“%(type)s” is not a type of entity. Use one of: %(types)s.")
        raise ValueError(message % {"type": key, "types": ", ".join(known)})
    return key


Text = Annotated[str, StringConstraints(max_length=1000, pattern=r"^[^\x00]*$")]
EntityType = Annotated[str, AfterValidator(_known_type)]


class Suggesting(Schema):
    q: Text = Field("", description="Words of any form, or their beginnings; or an identifier.")
    type: EntityType = Field("", description="An entity type, such as `person` or `topic`.")
    limit: int = Field(10, ge=1, le=100)


class Searching(Suggesting):
    limit: int = Field(50, ge=1, le=500)
    cursor: str = Field("", description="Taken from `next`.")


class DataField(BaseModel):
    ind1: str
    ind2: str
    subfields: list[dict[str, str]]


class MarcRecord(BaseModel):
    """A UNIMARC authority record as MARC-in-JSON. Each field is an object with one key, its tag."""

    leader: str
    fields: list[dict[str, str | DataField]]


RECORD_BODY = {
    "requestBody": {
        "required": True,
        "content": {"application/json": {"schema": {"$ref": "#/components/schemas/MarcRecord"}}},
    }
}
"""Declared by hand because the body is read by the formats' own, stricter parser."""


class Summary(BaseModel):
    id: str
    heading: str
    type: str
    changed: datetime | None
    url: str = Field(description="Of the whole record in this API.")

    @classmethod
    def of(cls, authority: Authority, site: str, **more: Any) -> Self:
        return cls(
            id=authority.identifier,
            heading=authority.heading,
            type=authority.entity_type,
            changed=authority.changed_at,
            url=record_url(authority, site),
            **more,
        )


def record_url(authority: Authority, site: str) -> str:
    return site + reverse("api:record", args=[authority.identifier])


class Page(BaseModel):
    results: list[Summary]
    next: str | None = Field(description="The address of the next page.")


class Suggestion(Summary):
    form: str | None = Field(description="The variant or other-language form that matched.")
    exact: bool


class Suggestions(BaseModel):
    results: list[Suggestion]


class Finding(BaseModel):
    severity: validation.Severity
    rule: str
    location: str = Field(description="`250`, `250$a`, `743/2` for an indicator, `LDR` or `2XX`.")
    field: int | None = Field(description="The index in `fields`, from 0.")
    message: str


def findings(found: list[validation.Finding], profile: Profile) -> list[Finding]:
    return [
        Finding(
            severity=each.severity,
            rule=each.rule,
            location=each.location,
            field=each.place.field,
            message=validation.describe(each, profile),
        )
        for each in found
    ]


class Validation(BaseModel):
    valid: bool = Field(description="No finding is an error.")
    findings: list[Finding]


class Submission(BaseModel):
    id: str
    state: Literal["submitted", "unchanged"]
    review: str | None = Field(description="The page on which the change is reviewed.")
    findings: list[Finding]


class Problem(BaseModel):
    detail: str
    findings: list[Finding] = Field([], description="The errors that block a submission.")
