"""The package, installed in a new environment. It uses the package index: `make test-wheel`."""

import re
import subprocess
import sys

import pytest

from editor import __version__
from tests.site.processes import CHECKOUT, Visitor

pytestmark = pytest.mark.wheel


def run(*command):
    subprocess.run(list(map(str, command)), check=True)


@pytest.fixture(params=["wheel", "git"])
def environment(request, tmp_path):
    if request.param == "wheel":
        run(sys.executable, "-m", "build", "--wheel", "--outdir", tmp_path / "dist", CHECKOUT)
        [package] = (tmp_path / "dist").iterdir()
    elif (CHECKOUT / ".git").exists():
        package = f"git+{CHECKOUT.as_uri()}"
    else:
        pytest.skip("needs a Git repository")
    folder = tmp_path / "environment"
    run(sys.executable, "-m", "venv", folder)
    run(folder / "bin/pip", "install", "-qq", "-c", CHECKOUT / "requirements.txt", package)
    return folder


def files_in(folder):
    return {path: path.stat().st_mtime_ns for path in folder.rglob("*") if path.is_file()}


def test_it_runs_whole_and_writes_nothing_in_the_package(environment, new_site):
    before = files_in(environment)
    site = new_site(PATH=str(environment / "bin"), PYTHONPATH="")  # No gettext, and no checkout.
    site.command = [environment / "bin/vedette"]
    server, user = site.serve(), Visitor()

    user.set_up(server.setup_link())
    user.submit(f"{server.url}/import/demo")
    user.headers["Accept-Language"] = "fr"
    paths = ("", "admin/", "format/250", "search?q=lighthouses", "new/topic")
    pages = [user.get(f"{server.url}/{path}") for path in paths]

    assert [page.status_code for page in pages] == [200] * len(paths)
    text = "".join(page.text for page in pages)
    assert all(words in text for words in ("Se déconnecter", "Subdivision de forme", "DEMO004"))
    assets = set(re.findall(r'"(/static/[^"]+)"', text))
    assets |= {f"/{path.relative_to(CHECKOUT)}" for path in CHECKOUT.glob("static/**/*.*")}
    assert [asset for asset in assets if not user.get(server.url + asset).ok] == []
    assert "<collection" in site.run("export_records", "--format", "marcxml").stdout
    site.run("export_schema", "--profile", "comarc-a")
    assert site.run("--version").stdout == f"Vedette {__version__}\n"
    site.run("backup", "backup.zip")
    assert (server.stop(), server.log) == (0, "")
    assert files_in(environment) == before
