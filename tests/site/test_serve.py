"""`serve`, from an empty data folder to a clean stop."""

import os
import re
import signal
import socket
import stat
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import psycopg
import pytest

from tests.site.processes import PATIENCE, Visitor, eventually

HTTPS = {"VEDETTE_URL": "https://authorities.example.org"}


def test_a_new_site_is_set_up_once(new_site, vendor):
    site = new_site(vendor, VEDETTE_LOG_LEVEL="info")
    server, first, second = site.serve(), Visitor(), Visitor()
    link = server.setup_link()
    assert Visitor().get(link + "x").status_code == 404
    assert second.get(link).status_code == 200

    assert "Vedette is ready" in first.set_up(link).text
    assert second.set_up(link, "latecomer").status_code == 404

    assert server.stop() == 0
    assert "POST /setup/<token> 302" in server.log
    assert link.rpartition("/")[2] not in server.log
    assert "Traceback" not in server.log

    again = site.serve("--no-worker")
    assert first.get(f"{again.url}/password", allow_redirects=False).status_code == 200
    again.popen.terminate()
    assert "/setup/" not in again.popen.stdout.read()


def test_a_new_site_keeps_its_secrets(new_site):
    site = new_site()
    server = site.serve("--no-worker")

    assert stat.S_IMODE(site.home.stat().st_mode) == 0o700
    assert stat.S_IMODE((site.home / "secret-key").stat().st_mode) == 0o600
    missing = Visitor().get(f"{server.url}/no/such/page")
    assert missing.status_code == 404
    assert "URLconf" not in missing.text
    misnamed = Visitor().get(server.url, headers={"Host": "other.example.org"})
    assert (misnamed.status_code, "VEDETTE_HOSTS" in misnamed.text) == (400, True)


def test_stopping_finishes_the_request_in_hand(new_site):
    server = new_site().serve("--no-worker")
    address = urlsplit(server.url)
    connection = HTTPConnection(address.netloc)
    connection.putrequest("GET", "/sign-in")
    connection.putheader("Content-Length", "2")
    connection.endheaders(b"a")
    Visitor().get(f"{server.url}/health")  # By now the server has seen the first half.

    def is_closed():
        with socket.socket() as probe:
            return probe.connect_ex((address.hostname, address.port)) != 0

    server.popen.terminate()
    eventually(is_closed)
    connection.send(b"b")

    assert b"</html>" in connection.getresponse().read()
    assert server.stop() == 0


@pytest.mark.skipif(not Path("/proc/self/task").is_dir(), reason="needs Linux's /proc")
def test_the_worker_is_replaced_if_it_dies_and_ends_with_the_server(new_site):
    server = new_site().serve()

    def workers():
        lists = Path(f"/proc/{server.popen.pid}/task").glob("*/children")
        return {int(pid) for path in lists for pid in path.read_text().split()}

    [first] = eventually(workers)
    os.kill(first, signal.SIGKILL)
    [second] = eventually(lambda: workers() - {first})

    assert server.stop() == 0
    assert "starting another" in server.log
    assert not Path(f"/proc/{second}").exists()


def test_the_worker_does_not_outlive_a_killed_server(new_site):
    server = new_site().serve()
    eventually(lambda: Visitor().get(f"{server.url}/health").ok)

    server.popen.kill()

    assert server.popen.communicate(timeout=PATIENCE)  # The worker shares this pipe until it ends.


def test_health_follows_the_database(new_site):
    site = new_site("postgresql")
    health = site.serve("--no-worker").url + "/health"
    assert Visitor().get(health).json() == {"status": "ok"}

    with psycopg.connect(site.environment["DATABASE_URL"]) as connection:
        connection.execute("ALTER TABLE authorities_library RENAME TO gone")

    assert Visitor().get(health).status_code == 503


def test_the_deployment_check_is_clean_for_https(new_site):
    result = new_site(**HTTPS).run("check", "--deploy", "--fail-level", "WARNING")

    assert "no issues (0 silenced)" in result.stdout


def test_behind_a_proxy(new_site):
    server = new_site(**HTTPS, VEDETTE_LOG_LEVEL="info").serve("--no-worker")
    port = eventually(lambda: re.search(r"port (\d+)", server.log))[1]
    local = f"http://127.0.0.1:{port}"
    forwarded = {"Host": "authorities.example.org", "X-Forwarded-For": "192.0.2.7"}

    page = Visitor().get(f"{local}/sign-in", headers=forwarded, allow_redirects=False)

    assert server.setup_link().startswith("https://authorities.example.org/setup/")
    assert page.status_code == 200
    assert "Secure" in page.headers["Set-Cookie"]
    assert "Strict-Transport-Security" in page.headers
    assert "192.0.2.7 GET /sign-in 200" in server.log
    assert Visitor().get(f"{local}/health", headers={"Host": "balancer"}).status_code == 200
