"""Times the editor in Chromium, beside a bare request."""

import shutil
import statistics
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from urllib.parse import quote

from playwright.sync_api import Page, sync_playwright

from .sites import MANAGE, empty_site, measure, serving, sign_in
from .tables import Table, percentile_95

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
MILLISECONDS_BETWEEN_KEYS = 120
SAMPLES = 60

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


def run(database: str, table: Table, real: tuple[str, str] | None = None) -> None:
    """`real` names a file and a large record in it, to open in the place of a made-up one."""
    with empty_site(database) as site:
        made = Path(site["VEDETTE_HOME"], "records.txt")
        made.write_text(f"{_record('TYPICAL', 40)}\n\n{_record('LARGE', 389)}\n")
        measure([MANAGE, "import_records", str(made), *(real or ())[:1]], site)
        [session] = sign_in(site, 1).values()
        with serving(site) as url, _browsing(url, session) as page:
            for work, times in _times(page, real[1] if real else "LARGE"):
                table.put(work, "Median", statistics.median(times))
                table.put(work, "95th percentile", percentile_95(times))


def _times(page: Page, large: str) -> Iterator[tuple[str, Sequence[float]]]:
    yield "First opening after a start, 40 fields", [_open(page, "TYPICAL")[0]]
    yield "Peer: a bare request", [page.evaluate(BARE_REQUEST) for _ in range(SAMPLES)]
    yield "Key to finding on screen, 40 fields", _findings(page, SAMPLES)
    ready, checked = zip(*(_open(page, large) for _ in range(SAMPLES // 6)), strict=True)
    size = f"{page.locator('#rows > *').count() - 1} fields"
    yield f"Ready to edit, {size}", ready
    yield f"First findings on screen, {size}", checked
    yield f"Key to finding on screen, {size}", _findings(page, SAMPLES // 3)
    page.evaluate("clocks.lags.length = 0")
    page.keyboard.type(("steady typing " * SAMPLES)[:SAMPLES], delay=MILLISECONDS_BETWEEN_KEYS)
    yield f"Key to letter on screen, {size}", page.evaluate("clocks.lags")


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
def _browsing(url: str, session: str) -> Iterator[Page]:
    with sync_playwright() as playwright:
        path = shutil.which("chromium") or shutil.which("google-chrome")
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        context = browser.new_context(base_url=url, viewport={"width": 1280, "height": 800})
        context.add_cookies([{"name": "sessionid", "value": session, "url": url}])
        context.add_init_script(CLOCKS)
        yield context.new_page()
