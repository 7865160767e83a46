"""Times the editor in Chromium, beside a bare request: `python -m benchmarks.editor`."""

import argparse
import re
import shutil
import statistics
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote

from playwright.sync_api import Page, sync_playwright

from .files import MANAGE, empty_site, measure

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
MILLISECONDS_BETWEEN_KEYS = 120

SIGN_IN = """
from django.contrib.auth.models import User
from django.test import Client
client = Client()
user = User.objects.create_superuser("timer")
client.force_login(user, "django.contrib.auth.backends.ModelBackend")
print(client.session.session_key)
"""

# Each time is taken in the page, once the frame that shows the change has been drawn.
CLOCKS = """
const drawn = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
const when = (isMet) => new Promise((done) => {
  const watch = new MutationObserver(() => {
    if (!isMet()) return;
    watch.disconnect();
    drawn().then(() => done(performance.now()));
  });
  watch.observe(document, { subtree: true, childList: true, attributes: true });
});
const matches = (selector) => () => document.querySelector(selector);
window.clocks = {
  ready: when(matches("#sheet[aria-busy=false]")),
  checked: when(matches("#summary:not([data-verdict=unknown])")),
  lags: [],
  expectFinding() {
    const list = document.activeElement.closest(".field").querySelector(".findings");
    const count = list.children.length;
    this.finding = when(() => list.children.length !== count).then((end) => end - this.key);
  },
};
addEventListener("keydown", ({ timeStamp }) => {
  clocks.key = timeStamp;
  drawn().then(() => clocks.lags.push(performance.now() - timeStamp));
}, true);
"""

BARE_REQUEST = """async () => {
  const start = performance.now();
  await (await fetch("/health")).text();
  return performance.now() - start;
}"""


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--file", type=Path, help="holds a large record to open, in any format")
    parser.add_argument("--record", default="LARGE", help="that record's identifier")
    parser.add_argument("--samples", type=int, default=60)
    parser.add_argument("--database", default="sqlite", help="or a PostgreSQL server's URL")
    options = parser.parse_args(arguments)
    with empty_site(options.database) as site:
        made = Path(site["VEDETTE_HOME"], "records.txt")
        made.write_text(f"{_record('TYPICAL', 40)}\n\n{_record('LARGE', 389)}\n")
        files = filter(None, [made, options.file])
        measure([MANAGE, "import_records", *map(str, files)], site)
        session = measure([MANAGE, "shell", "--no-imports", "--command", SIGN_IN], site)[1].strip()
        with _serving(site) as url, _browsing(url, session) as page:
            _time(page, options.record, options.samples)


def _time(page: Page, large: str, samples: int) -> None:
    print("| Milliseconds | Samples | Median | 95th percentile |\n| --- | --: | --: | --: |")
    _report("First opening after a start, 40 fields", [_open(page, "TYPICAL")[0]])
    _report("A bare request, for comparison", [page.evaluate(BARE_REQUEST) for _ in range(samples)])
    _report("Key to finding on screen, 40 fields", _findings(page, samples))
    ready, checked = zip(*(_open(page, large) for _ in range(max(samples // 6, 2))), strict=True)
    size = f"{page.locator('#rows > *').count() - 1} fields"
    _report(f"Ready to edit, {size}", ready)
    _report(f"First findings on screen, {size}", checked)
    _report(f"Key to finding on screen, {size}", _findings(page, max(samples // 6, 1) * 2))
    page.evaluate("clocks.lags.length = 0")
    page.keyboard.type(("steady typing " * samples)[:samples], delay=MILLISECONDS_BETWEEN_KEYS)
    _report(f"Key to letter on screen, {size}", page.evaluate("clocks.lags"))


def _open(page: Page, identifier: str) -> list[float]:
    page.goto(f"/edit/{quote(identifier)}")
    return list(page.evaluate("Promise.all([clocks.ready, clocks.checked])"))


def _findings(page: Page, samples: int) -> list[float]:
    """A space after the heading brings a finding, and taking it away removes that finding."""
    times = []
    for number in range(samples):
        page.evaluate("clocks.expectFinding()")
        page.keyboard.press("Backspace" if number % 2 else "Space")
        times.append(page.evaluate("clocks.finding"))
    return times


def _record(identifier: str, size: int) -> str:
    start = [
        "LDR 00000nx##j2200000###45##",
        f"001 {identifier}",
        "100 ##$a20260105aengy50######ba0",
        f"250 ##$7ba0yba0y$8engeng$aHeading of {size} fields",
    ]
    kinds = (
        "450 ##$7ba0yba0y$8engeng$aVariant {n}$xHistory",
        "550 ##$3R{n}$5h$7ba0yba0y$8engeng$aNarrower term {n}",
        "810 ##$aSource {n}, consulted for this heading$bWhat it says there",
    )
    others = [kinds[n % len(kinds)].format(n=n) for n in range(size - len(start))]
    return "\n".join([*start, *sorted([*others, "801 #0$aGB$bVedette$c20260105"])])


@contextmanager
def _serving(site: dict[str, str]) -> Iterator[str]:
    command = [sys.executable, MANAGE, "serve", "--port", "0"]
    with subprocess.Popen(command, env=site, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://\S+", server.stdout.readline() if server.stdout else "")
            yield address[0] if address else sys.exit("The server did not start.")
        finally:
            server.terminate()


@contextmanager
def _browsing(url: str, session: str) -> Iterator[Page]:
    with sync_playwright() as playwright:
        path = shutil.which("chromium") or shutil.which("google-chrome")
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        context = browser.new_context(base_url=url, viewport={"width": 1280, "height": 800})
        context.add_cookies([{"name": "sessionid", "value": session, "url": url}])
        context.add_init_script(CLOCKS)
        yield context.new_page()


def _report(work: str, times: Sequence[float]) -> None:
    slow = sorted(times)[round(0.95 * (len(times) - 1))]
    print(f"| {work} | {len(times)} | {statistics.median(times):.0f} | {slow:.0f} |", flush=True)


if __name__ == "__main__":
    main()
