/** Goes from finding to finding, and applies their fixes. */

import * as checker from "./checker.js";
import { findingOf, identity } from "./findings.js";
import * as form from "./form.js";
import { announce, around, find, hint, say } from "./page.js";
import { reconcile, toDocument } from "./record.js";
import * as store from "./store.js";
import * as text from "./text.js";

/** @import { Finding } from "./checker.js" */

/** The finding that was last jumped to, and what then had the focus. */
let visited = { identity: "", element: /** @type {?Element} */ (null), line: 0 };

/** @param {Finding} finding */
export function jumpTo(finding) {
  const { place, line, position, severity, location, message } = finding;
  if (!place || line === null) {
    const item = [...find("#findings").children].find((li) => findingOf(li) === finding);
    /** @type {HTMLElement | null | undefined} */ (item?.querySelector(".fix, .jump"))?.focus();
  } else if (text.isShown()) text.goToLine(line);
  else form.focus({ ...place, position: position || undefined });
  visited = {
    identity: identity(finding),
    element: document.activeElement,
    line: text.caretLine(),
  };
  announce(`${say(severity)} ${location}: ${message}`);
}

/** @param {Finding[]} findings */
function visitedIndex(findings) {
  if (visited.element !== document.activeElement || visited.line !== text.caretLine()) return -1;
  return findings.findIndex((finding) => identity(finding) === visited.identity);
}

/** The line that the focus is on, in either view. */
function currentLine() {
  if (text.isShown()) return text.caretLine();
  const field = form.placeOf(document.activeElement)?.field;
  return store.current().fields.findIndex(({ id }) => id === field);
}

/** @param {1 | -1} step */
export async function goToFinding(step) {
  const findings = (await checker.settled())?.findings ?? [];
  if (!findings.length) return announce(find("#summary").textContent);
  const [last, here] = [visitedIndex(findings), currentLine()];
  const ahead = findings.findIndex(({ line }) => line === null || line >= here);
  const next = last >= 0 ? last + step : step > 0 ? Math.max(ahead, 0) : Math.max(ahead, 0) - 1;
  jumpTo(findings[(next + findings.length) % findings.length]);
}

/** Applies the fix that is nearest the focus: in its control, its field, or for a missing field. */
export async function fixHere() {
  const findings = (await checker.settled())?.findings ?? [];
  const place = form.placeOf(document.activeElement);
  const inLine = findings.filter(({ line }) => line === currentLine());
  const candidates = [
    findings[visitedIndex(findings)],
    findingOf(document.activeElement),
    ...inLine.filter((one) => place?.subfield && one.place?.subfield === place.subfield),
    ...inLine,
    ...findings.filter(({ line }) => line === null),
  ];
  const finding = candidates.find((one) => one?.fix && one.severity !== "pending");
  if (finding) await applyFix(finding);
  else hint(say("noFix"));
}

/** Applies the fixes that are on offer now, and none that they bring to light, as one step. */
export async function fixAll() {
  const findings = (await checker.settled())?.findings ?? [];
  const offered = findings.filter(({ fix, severity }) => fix && severity !== "pending");
  for (const finding of offered) await applyFix(finding, offered);
}

/**
 * @param {Finding} shown Its fix may be a keystroke old, so the current one is looked up.
 * @param {unknown} [series]
 */
async function applyFix(shown, series) {
  const findings = (await checker.settled())?.findings ?? [];
  const fix = findings.find((finding) => identity(finding) === identity(shown))?.fix;
  if (!fix) return;
  const { fields } = store.current();
  const rows = toDocument(fields)[1].toSpliced(fix.start, fix.end - fix.start, ...fix.rows);
  const fixed = reconcile(fields, [fix.label, rows]);
  const isInList = around(document.activeElement, ".findings, .fix");
  store.change({ fields: fixed }, { series });
  if (isInList && text.isShown()) text.box.focus({ preventScroll: true });
  else if (isInList) form.focus(shown.place ?? { field: fixed[fix.start + 1]?.id });
  announce(say("fixed", { fix: fix.description }));
}

document.addEventListener("click", ({ target }) => {
  const finding = findingOf(target);
  if (finding && around(target, ".fix")) applyFix(finding);
  else if (finding && around(target, ".jump")) jumpTo(finding);
});
