"""Processes that share one database and one data folder."""

import re
from concurrent.futures import ThreadPoolExecutor

from tests.notation import GENERAL_DATA, SOURCE
from tests.site.processes import Visitor, eventually

RECORDS = 300
PADDING = "x" * 1000  # Makes a file large enough to be left to a worker.


def test_processes_that_start_together_migrate_once(new_site, vendor):
    site = new_site(vendor)

    processes = [site.start("reindex") for _ in range(3)]

    assert [process.popen.wait() for process in processes] == [0, 0, 0], processes[0].log
    site.run("migrate", "--check")


def test_two_web_processes_and_two_workers(new_site):
    site = new_site("postgresql", VEDETTE_LOG_LEVEL="info")
    workers = [site.start("db_worker", "--interval", "0.1") for _ in range(2)]
    servers = [site.start("serve", "--port", "0", "--no-worker") for _ in range(2)]
    one, other = (server.listening().url for server in servers)
    user = Visitor()
    user.set_up(servers[0].setup_link())

    def import_through(upload_to, commit_at, name):
        text = "\n\n".join(
            f"001 {name}{n}\n{GENERAL_DATA}\n250 ##$a{name} {n}\n300 0#$a{PADDING}\n{SOURCE}"
            for n in range(RECORDS)
        )
        page = user.submit(f"{upload_to}/import", {"file": text}, profile_name="unimarc-a")
        batch = page.url.replace(upload_to, commit_at)
        seen = eventually(lambda: re.search(r'value="commit"', user.get(batch).text)).string
        user.submit(
            f"{batch}/act", action="commit", seen=re.search(r'"seen" value="(\d+)', seen)[1]
        )
        eventually(lambda: not user.get(f"{batch}/progress").json()["active"])

    with ThreadPoolExecutor() as pool:
        list(pool.map(import_through, (one, other), (other, one), ("Alpha", "Beta")))

    for url in (one, other):
        exported = user.get(f"{url}/export", params={"format": "text"}).text
        assert len(re.findall("^001 ", exported, re.MULTILINE)) == 2 * RECORDS
    assert [process.stop() for process in (*servers, *workers)] == [0, 0, 0, 0]
    logs = "".join(process.log for process in (*servers, *workers))
    assert logs.count("run_batch state=RUNNING") == 4
    assert "ERROR" not in logs


def test_reindex_applies_a_changed_profile(new_site):
    site = new_site()
    site.run("migrate")
    site.sample("fill()")
    assert "Records: 5. With errors: 1." in site.run("reindex").stderr

    profile = site.home / "profiles" / "ours.yaml"
    profile.write_text(profile.read_text().replace("label: Shelf", "label: Shelf, required: yes"))

    assert "Records: 5. With errors: 4." in site.run("reindex").stderr
