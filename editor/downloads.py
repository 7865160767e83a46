"""Sending a file that is made as it goes."""

from collections.abc import Iterator

from django.http import StreamingHttpResponse
from django.utils.http import content_disposition_header

from authorities.unimarc.formats.registry import FORMATS


def streamed(
    content: Iterator[bytes], name: str, media_type: str = FORMATS["csv"].media_type
) -> StreamingHttpResponse:
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return StreamingHttpResponse(content, content_type=media_type, headers=headers)
