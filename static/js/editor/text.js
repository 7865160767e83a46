/** The text view: the record in the manual's notation, with its findings marked by line. */

import * as checker from "./checker.js";
import * as form from "./form.js";
import { arrange, find, setText } from "./page.js";
import * as store from "./store.js";

/** @type {HTMLTextAreaElement} */
export const box = find("#text");
/** Lies behind the box with the same text, so that each line can be numbered and marked. */
const lines = find("#text-lines");
let shownContent = "";

export const isShown = () => !find("#text-view").hidden;

export const caretLine = () => box.value.slice(0, box.selectionStart).split("\n").length - 1;

/** @param {number} line */
export function goToLine(line) {
  const caret = box.value.split("\n", line + 1).join("\n").length;
  box.setSelectionRange(caret, caret);
  box.focus({ preventScroll: true });
  lines.children[line]?.scrollIntoView({ block: "nearest" });
}

/** @param {string} text */
function showText(text) {
  shownContent = store.content();
  box.readOnly = false;
  const line = box.value === text ? null : caretLine();
  if (line !== null) box.value = text;
  const elements = text.split("\n").map((content, index) => {
    const element = lines.children[index] ?? document.createElement("div");
    setText(element, content);
    return element;
  });
  arrange(lines, elements);
  if (line !== null && document.activeElement === box) goToLine(line);
}

/** @param {boolean} isText */
function turnTo(isText) {
  find("#text-view").hidden = !isText;
  find("#form-view").hidden = isText;
  find("[data-command=showText][aria-pressed]").ariaPressed = String(isText);
  find("[data-command=showForm]").ariaPressed = String(!isText);
  find(".editor").classList.toggle("is-text", isText);
}

/** Only the server writes and reads the notation, so either switch waits for its answer. */
export async function switchToText() {
  const field = form.placeOf(document.activeElement)?.field;
  const check = await checker.settled();
  if (!check || isShown()) return;
  turnTo(true);
  showText(check.text);
  markLines(check);
  const index = store.current().fields.findIndex(({ id }) => id === field);
  goToLine(Math.max(index, 0));
}

export async function switchToForm() {
  if (!isShown() || !(await checker.settled())) return;
  const field = fieldAtCaret();
  turnTo(false);
  store.replace({ text: null }, { field: field.id });
}

export function fieldAtCaret() {
  const { fields } = store.current();
  const above = box.value.split("\n", caretLine() + 1).filter((line) => line.trim());
  return fields[Math.min(Math.max(above.length, 1), fields.length) - 1];
}

/** @param {import("./checker.js").Check} check */
function markLines({ findings }) {
  const severities = new Map();
  for (const { line, severity } of findings) {
    if (severities.get(line) !== "error" && severity !== "pending") severities.set(line, severity);
  }
  for (const [line, element] of [...lines.children].entries()) {
    element.className = severities.get(line) ?? "";
  }
  box.ariaInvalid = String([...severities.values()].includes("error"));
}

box.addEventListener("input", () => store.change({ text: box.value }, { typedIn: box }));

store.subscribe(() => {
  const { text } = store.current();
  if (text !== null) {
    const isTurning = !isShown();
    turnTo(true);
    showText(text);
    if (isTurning) box.focus();
  } else box.readOnly = store.content() !== shownContent; // Until the server has written it out.
});

checker.subscribe((check) => {
  if (!check || !isShown()) return;
  showText(store.current().text ?? check.text);
  markLines(check);
});
