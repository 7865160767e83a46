"""The file behind a batch: one that was uploaded, or one that a command was given."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from django.conf import settings
from django.utils.translation import gettext as _

from ..models import Batch, Library
from ..profiles import get_profile
from ..unimarc.formats.errors import UnreadableFile
from ..unimarc.formats.reading import RecordFile
from ..unimarc.formats.source import printable
from ..unimarc.lifecycle import Origin
from ..unimarc.profiles import DEFAULT_PROFILE


def path_of(batch: Batch) -> Path:
    return Path(settings.MEDIA_ROOT, batch.path)  # An absolute path stays as it is.


def signature_of(path: Path) -> str:
    status = path.stat()
    return f"{status.st_size}-{status.st_mtime_ns}"


def batch_for(path: Path, **values: Any) -> Batch:
    """An unsaved batch that reads a file where it lies."""
    values = {"profile_name": DEFAULT_PROFILE, "state": Batch.State.QUEUED} | values
    return Batch(path=str(path), signature=signature_of(path), **values)


def is_available(batch: Batch) -> bool:
    """Whether the file is still there, and still the one that the batch began with."""
    path = path_of(batch)
    return path.is_file() and batch.signature in ("", signature_of(path))


def remove_upload(batch: Batch) -> None:
    if batch.path and not Path(batch.path).is_absolute():
        path_of(batch).unlink(missing_ok=True)


@contextmanager
def opened(batch: Batch, origin: Origin | None = None) -> Iterator[RecordFile]:
    if not is_available(batch):
        raise UnreadableFile(_("The file has been changed or removed since the import began."))
    with path_of(batch).open("rb") as stream:
        yield RecordFile(
            stream,
            get_profile(batch.profile_name),
            format_name=batch.format_name,
            encoding=batch.encoding,
            origin=origin or (Library.objects.first() or Library()).origin,
        )


@contextmanager
def rereadable(name: str) -> Iterator[Path]:
    """The file with this name, or a copy of it if it is, say, a pipe. "-" is the standard input."""
    path = Path("/dev/stdin" if name == "-" else name)
    with tempfile.TemporaryDirectory() as folder:
        try:
            with path.open("rb") as stream:
                if name == "-" or not _can_be_named(path.resolve()):
                    path = Path(folder, "records")
                    with path.open("wb") as copy:
                        shutil.copyfileobj(stream, copy)
        except OSError as error:
            message = _("The file cannot be opened: %(cause)s.")
            raise UnreadableFile(message % {"cause": error.strerror}) from error
        yield path.resolve()


def _can_be_named(path: Path) -> bool:
    """Whether a batch can find it again. A database holds no path that is not valid Unicode."""
    return path.is_file() and printable(str(path)) == str(path)
