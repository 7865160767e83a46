"""Other people's files, which live beside the project and never in it."""

from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


def shared(name):
    """The path of a file in ../shared. Skips the test in a clone that has no such folder."""
    if not SHARED.is_dir():
        pytest.skip("needs the real files in ../shared")
    return SHARED / name
