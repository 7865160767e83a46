"""axe-core's check of the page that is open."""

from pathlib import Path

SCRIPT = Path(__file__).resolve().parents[2] / "node_modules/axe-core/axe.min.js"


def assert_accessible(page):
    page.evaluate(SCRIPT.read_text())  # The site's policy would refuse it as a script element.
    violations = page.evaluate("axe.run({preload: false, resultTypes: ['violations']})")[
        "violations"
    ]
    serious = {
        violation["id"]: [node["html"][:200] for node in violation["nodes"][:3]]
        for violation in violations
        if violation["impact"] in ("serious", "critical")
    }
    assert not serious, f"{page.url}: {serious}"
