"""Approved records on their way out, in the order in which they were created."""

import os
import secrets
import shutil
from array import array
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import timedelta
from pathlib import Path

from django.contrib.auth.models import User
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from . import bulk
from .links.qualifying import qualified
from .models import Authority, Download
from .profiles import get_profile
from .unimarc.errors import VedetteError
from .unimarc.formats.registry import FORMATS
from .unimarc.formats.writing import Export
from .unimarc.profile import Profile
from .unimarc.record import Record

DOWNLOAD_LIFETIME = timedelta(days=2)


class UnwritableFile(VedetteError):
    """The export could not be saved, and nothing was left under its name."""


def keys_of(authorities: QuerySet[Authority]) -> "array[int]":
    """A search is run once, and a million of its results take eight megabytes."""
    approved = authorities.filter(current__isnull=False).order_by("pk")
    return array("q", approved.values_list("pk", flat=True).iterator(chunk_size=10_000))


def export(
    keys: Sequence[int],
    format_name: str,
    base_url: str = "",
    report: Callable[[float], None] = lambda fraction: None,
) -> Export:
    """`report` is told now and then how much of the work is done."""
    file_format, records = FORMATS[format_name], _records(keys, report)
    if file_format.writer.needs_resolved_links:
        records = qualified(records)
    return Export(file_format, records, base_url)


def _records(
    keys: Sequence[int], report: Callable[[float], None]
) -> Iterator[tuple[Record, Profile]]:
    rows = Authority.objects.order_by("pk").values_list("current__record", "profile_name")
    profiles: dict[str, Profile] = {}
    for start in range(0, len(keys), bulk.CHUNK):
        report(start / len(keys))
        for record, name in rows.filter(pk__in=list(keys[start : start + bulk.CHUNK])):
            yield record, profiles.get(name) or profiles.setdefault(name, get_profile(name))


def save(chunks: Iterable[bytes], path: Path) -> None:
    """The file appears under its name only when it is whole."""
    try:
        if path.exists() and not path.is_file():  # A pipe or a device must not be replaced.
            with path.open("wb") as stream:
                stream.writelines(chunks)
        else:
            _replace(chunks, path.resolve())
    except OSError as error:
        message = _("%(path)s cannot be written: %(cause)s.")
        raise UnwritableFile(message % {"path": path, "cause": error.strerror}) from error


def _replace(chunks: Iterable[bytes], path: Path) -> None:
    partial = path.with_name(f".vedette-{secrets.token_hex(6)}.part")
    try:
        with partial.open("xb") as file:
            if path.exists():
                shutil.copymode(path, partial)
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def order_download(keys: "array[int]", format_name: str, base_url: str, user: User) -> Download:
    """A queued job, for `tasks.prepare_download`."""
    for old in Download.objects.filter(created_at__lt=timezone.now() - DOWNLOAD_LIFETIME):
        shutil.rmtree(old.folder, ignore_errors=True)
        old.delete()
    download = Download.objects.create(owner=user, format_name=format_name, base_url=base_url)
    download.folder.mkdir(parents=True)
    (download.folder / "keys").write_bytes(keys.tobytes())
    download.queue()
    return download


def prepare(download: Download) -> None:
    """Run it inside `download.running()`."""

    def report(fraction: float) -> None:
        if fraction - download.progress >= 0.01:
            download.advance(fraction)

    keys = array("q", (download.folder / "keys").read_bytes())
    result = export(keys, download.format_name, download.base_url, report)
    save(result, download.path)
    download.advance(1, written=result.written, left_out=result.left_out, adjusted=result.adjusted)
