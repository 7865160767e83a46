"""The ZeeRex record in which the SRU server describes itself."""

from urllib.parse import urlsplit

from django.http import HttpRequest

from .. import repository
from ..markup import Element, Vocabulary
from .indexes import CONTEXT_SETS, DEFAULT_SET, INDEXES, RELATIONS, Index
from .parameters import DEFAULT_RECORDS, MOST_RECORDS, SCHEMAS, VERSION

zeerex = Vocabulary("http://explain.z3950.org/dtd/2.0/")


def description(request: HttpRequest) -> Element:
    site = urlsplit(repository.site(request))
    return zeerex(
        "explain",
        zeerex(
            "serverInfo",
            zeerex("host", site.hostname or ""),
            zeerex("port", site.port or (443 if request.is_secure() else 80)),
            zeerex("database", request.path.lstrip("/")),
            protocol="SRU",
            version=VERSION,
            transport=site.scheme,
            method="GET POST",
        ),
        zeerex("databaseInfo", zeerex("title", repository.title(), primary="true")),
        zeerex(
            "indexInfo",
            *(zeerex("set", name=name, identifier=uri) for name, uri in CONTEXT_SETS.items()),
            *map(_index, INDEXES),
        ),
        zeerex(
            "schemaInfo",
            *(
                zeerex(
                    "schema",
                    zeerex("title", each.title),
                    name=each.name,
                    identifier=each.identifier,
                )
                for each in SCHEMAS
            ),
        ),
        zeerex(
            "configInfo",
            zeerex("default", DEFAULT_RECORDS, type="numberOfRecords"),
            zeerex("default", DEFAULT_SET, type="contextSet"),
            zeerex("default", SCHEMAS[0].name, type="retrieveSchema"),
            zeerex("setting", MOST_RECORDS, type="maximumRecords"),
            zeerex("supports", "*", type="maskingCharacter"),
            *(zeerex("supports", relation, type="relation") for relation in RELATIONS),
        ),
    )


def _index(index: Index) -> Element:
    names = (name.split(".") for name in index.names)
    return zeerex(
        "index",
        zeerex("title", str(index.title)),
        *(zeerex("map", zeerex("name", name, set=context_set)) for context_set, name in names),
        search="true",
        scan="false",
        sort="false",
    )
