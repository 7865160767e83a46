/** Shows each finding under its field and in the list, and tells screen readers of new ones. */

import * as checker from "./checker.js";
import * as form from "./form.js";
import { announce, around, arrange, find, findAll, piece, say, setText } from "./page.js";
import { grouped } from "./record.js";
import * as store from "./store.js";
import * as text from "./text.js";

/** @import { Check, Finding } from "./checker.js" */

const MOST_ANNOUNCED = 3;
const SEVERITIES = ["error", "warning", "pending"];

/** @type {WeakMap<Element, Finding>} */
const itemFindings = new WeakMap();
/** @type {Set<HTMLElement>} */
let markedRows = new Set();
/** @type {?Set<string>} */
let announced = null;

/**
 * The same for one finding in two answers.
 * @param {Finding} finding
 */
export const identity = ({ rule, place, location, position, url }) =>
  JSON.stringify([rule, place, location, position, url]);

/** @param {Finding} finding */
const look = (finding) =>
  identity(finding) +
  finding.severity +
  finding.message +
  finding.inherited +
  finding.fix?.description;

/** @param {EventTarget | null} target */
export function findingOf(target) {
  const item = around(target, ".findings > li");
  return item ? itemFindings.get(item) : undefined;
}

/**
 * @param {Finding} finding
 * @param {boolean} isInline Among the controls, it stays out of the way of the Tab key.
 */
function newItem({ severity, location, message, inherited, url, fix }, isInline) {
  const item = piece("finding");
  item.className = `finding-${severity}`;
  setText(find("[data-slot=severity]", item), say(severity));
  setText(find(".tag", item), location);
  setText(find("[data-slot=message]", item), message);
  setText(find("[data-slot=inherited]", item), inherited && !isInline ? say("inherited") : "");
  if (url) find("a", item).setAttribute("href", url);
  else find("a", item).remove();
  if (fix && severity !== "pending") setText(find(".fix", item), fix.description);
  else find(".fix", item).remove();
  if (isInline) for (const stop of findAll("a, button", item)) stop.tabIndex = -1;
  return item;
}

/**
 * @param {HTMLElement} list
 * @param {Finding[]} findings
 * @param {boolean} isInline
 */
function showList(list, findings, isInline) {
  const old = grouped(findAll(":scope > li", list), (item) => item.dataset.look);
  const items = findings.map((finding) => {
    const item = old.get(look(finding))?.shift() ?? newItem(finding, isInline);
    item.dataset.look ??= look(finding);
    const [location, line] = [find(".tag", item), finding.line === null ? "" : finding.line + 1];
    if (location.dataset.line !== String(line)) location.dataset.line = String(line);
    itemFindings.set(item, finding);
    return item;
  });
  arrange(list, items);
}

/**
 * @param {HTMLElement} row
 * @param {Finding[]} findings
 */
function markRow(row, findings) {
  const list = find(".findings", row);
  list.id ||= `findings-${row.dataset.field}`;
  showList(list, findings, true);
  for (const control of findAll(".control", row)) {
    const own = findings.filter(({ place }) => place && form.controlAt(place) === control);
    const isWrong = own.some(({ severity }) => severity === "error");
    control.classList.toggle("has-error", isWrong);
    control.classList.toggle("has-warning", !isWrong && own.length > 0);
    for (const widget of findAll("[data-widget], .raw input", control)) {
      widget.ariaInvalid = isWrong && !(widget instanceof HTMLButtonElement) ? "true" : null;
      if (findings.length) widget.setAttribute("aria-describedby", list.id);
      else widget.removeAttribute("aria-describedby");
    }
  }
}

/** @param {Finding[]} findings */
function markRows(findings) {
  const byRow = grouped(findings, ({ place }) => form.rowOf(place?.field));
  const rows = new Set([...byRow.keys()].filter((row) => row !== undefined));
  for (const row of new Set([...markedRows, ...rows])) markRow(row, byRow.get(row) ?? []);
  markedRows = rows;
}

/** @param {Check} check */
function showLinks({ links }) {
  const addresses = new Map(links);
  for (const [index, { id }] of store.current().fields.entries()) {
    const link = form.rowOf(id)?.querySelector("a.link");
    const address = addresses.get(index - 1);
    if (!link || link.getAttribute("href") === (address ?? null)) continue;
    link.toggleAttribute("hidden", !address);
    if (address) link.setAttribute("href", address);
    else link.removeAttribute("href");
  }
}

function showAtCaret() {
  if (!text.isShown()) return;
  const line = text.caretLine();
  const findings = checker.latest()?.findings.filter((finding) => finding.line === line);
  showList(find("#line-findings"), findings ?? [], true);
}

/**
 * @param {Finding[]} findings
 * @param {string} summary
 */
function announceNew(findings, summary) {
  const known = announced;
  announced = new Set([summary, ...findings.map(look)]);
  if (!known) return;
  const news = findings.filter((finding) => !known.has(look(finding))).slice(0, MOST_ANNOUNCED);
  const sentences = news.map((one) => `${say(one.severity)} ${one.location}: ${one.message}`);
  if (news.length || !known.has(summary)) announce([...sentences, summary].join(" "));
}

checker.subscribe((check) => {
  const summary = find("#summary");
  setText(summary, check?.summary ?? say("notChecked"));
  summary.dataset.verdict = check?.verdict ?? "unknown";
  const findings = check?.findings ?? [];
  const due = findings.filter(({ severity }) => severity !== "pending");
  const errorsFirst = SEVERITIES.flatMap((wanted) =>
    findings.filter(({ severity }) => severity === wanted),
  );
  showList(find("#findings"), errorsFirst, false);
  find("#fix-all").hidden = due.filter(({ fix }) => fix).length < 2;
  markRows(due);
  showAtCaret();
  if (check) showLinks(check);
  announceNew(due, summary.textContent);
});

document.addEventListener("selectionchange", showAtCaret);
