/** Turns keys into commands. Whatever may be typing a character is left alone. */

import * as adding from "./adding.js";
import { fold, offerCodes, passingOn, RAW, unfold } from "./coded.js";
import { commands } from "./commands.js";
import { valueAt } from "./edits.js";
import * as form from "./form.js";
import { definitionOf } from "./format.js";
import { offerRelations } from "./linking.js";
import { around, findAll, isTextBox } from "./page.js";
import * as picker from "./picker.js";
import * as store from "./store.js";

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.platform);

/** No chord is Alt with a letter, which types a character on a Mac. Ctrl is ⌘ there. */
const CHORDS = {
  addField: ["Enter"],
  addSubfield: ["Ctrl+D"],
  moveFieldUp: ["Alt+↑"],
  moveFieldDown: ["Alt+↓"],
  moveEarlier: ["Alt+Shift+↑"],
  moveLater: ["Alt+Shift+↓"],
  duplicateField: ["Ctrl+Shift+D"],
  removeField: ["Ctrl+Shift+Backspace"],
  removeSubfield: ["Alt+Shift+Backspace"],
  editTag: ["F2"],
  changeCode: ["Shift+F2"],
  nonSorting: ["Ctrl+B"],
  nextFinding: ["F8"],
  previousFinding: ["Shift+F8"],
  fix: ["Ctrl+."],
  fixAll: ["Ctrl+Shift+F"],
  undo: ["Ctrl+Z"],
  redo: ["Ctrl+Shift+Z", "Ctrl+Y"],
  switchView: ["Ctrl+E"],
  save: ["Ctrl+S"],
  submit: ["Ctrl+Enter"],
  approve: ["Ctrl+Shift+Enter"],
  listKeys: ["?", "F1"],
};
const NAMES = new Map(
  Object.entries(CHORDS).flatMap(([name, chords]) => chords.map((chord) => [chord, name])),
);
const NEVER_REPEATED = ["removeField", "removeSubfield", "submit", "approve", "save", "switchView"];

/**
 * Windows reports AltGr as Ctrl with Alt.
 * @param {KeyboardEvent} event
 */
const hasAltGr = (event) => event.getModifierState("AltGraph") || (event.ctrlKey && event.altKey);

/** @param {KeyboardEvent} event */
function characterOf(event) {
  const isCommand = (event.ctrlKey || event.metaKey) && !hasAltGr(event);
  return [...event.key].length === 1 && !isCommand ? event.key : "";
}

/** @param {KeyboardEvent} event */
function chordOf(event) {
  if (hasAltGr(event) || (IS_APPLE ? event.ctrlKey : event.metaKey)) return "";
  // On a Cyrillic or Greek keyboard, a chord goes by where the key is.
  const isForeign = /^(?![a-z])\p{L}$/iu.test(event.key) && /^(Key|Period)/.test(event.code);
  const key = isForeign ? event.code.replace("Key", "").replace("Period", ".") : event.key;
  const name =
    { ArrowUp: "↑", ArrowDown: "↓" }[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  const hasShift = event.shiftKey && key !== "."; // Some layouts need Shift for a full stop.
  const hasCtrl = event.ctrlKey || event.metaKey;
  return [hasCtrl && "Ctrl", event.altKey && "Alt", hasShift && "Shift", name]
    .filter(Boolean)
    .join("+");
}

/**
 * A character where it cannot be text.
 * @param {HTMLElement} target
 * @param {string} character
 */
function actionForCharacter(target, character) {
  const control = around(target, ".control:has([data-widget=coded])");
  const isText = isTextBox(target) && !target.matches(".control input[data-widget]");
  if (character === "?" && (!isText || (target === adding.box && !adding.box.value))) {
    return commands.listKeys;
  }
  if (character === "$" && around(target, ".control") && (!isText || control)) {
    return commands.addSubfield;
  }
  if (!control || isText) return undefined;
  return character === RAW ? () => unfold(control, RAW) : passingOn(control, target, character);
}

/**
 * A key without modifiers, in the form.
 * @param {HTMLElement} target
 * @param {KeyboardEvent} event
 */
function actionInForm(target, { key, repeat }) {
  const [at, control] = [form.locate(target), around(target, ".control")];
  const { widget } = target.dataset;
  if (target === adding.box) {
    if (key === "Escape" || key === "ArrowUp") return () => form.focus();
    return key === "ArrowDown" || key === "Enter" ? commands.addField : undefined;
  }
  if (!at) return undefined;
  if (key === "ArrowDown" && target instanceof HTMLInputElement) {
    if (widget === "relation") return () => offerRelations(target);
    if (control && around(target, "[data-position]")) return () => offerCodes(control, target, "");
  }
  if (control?.querySelector(".parts") && widget !== "coded") {
    return key === "Escape" || key === "Enter" ? () => fold(control) : undefined;
  }
  if (key === "Escape" && control && widget === "coded") return () => fold(control);
  if (key === "Enter" && !control && isTextBox(target)) return () => form.focus(at.place);
  if (key === "Enter" && !target.matches("button, a")) return commands.addField;
  if (key === "Backspace" && !repeat && at.index >= 0 && !valueAt(at.field, at.place)) {
    return yieldsToBackspace(at.field) ? commands.removeSubfield : undefined;
  }
  const step = { ArrowUp: -1, ArrowDown: 1 }[key];
  if (!step || !leavesControl(target, step)) return undefined;
  const { fields } = store.current();
  const index = Math.max(fields.indexOf(at.field) + step, 0);
  return () => form.focus({ field: fields[index]?.id });
}

/**
 * One Backspace too many must not take a whole field, and go on to eat the next one's text.
 * @param {import("./record.js").Field} field
 */
function yieldsToBackspace({ tag, subfields }) {
  if (subfields.length > 1) return true;
  return Boolean(subfields[0].untouched) && definitionOf(tag)?.role !== "authorized";
}

/**
 * Whether an arrow key has nothing to do inside the control.
 * @param {HTMLElement} target
 * @param {number} step
 */
function leavesControl(target, step) {
  if (!(target instanceof HTMLTextAreaElement)) return !(target instanceof HTMLSelectElement);
  const isOneLine =
    target.clientHeight < 2 * Number.parseFloat(getComputedStyle(target).lineHeight);
  return isOneLine || target.selectionEnd === (step < 0 ? 0 : target.value.length);
}

/**
 * @param {KeyboardEvent} event
 * @param {HTMLElement} target
 */
function actionFor(event, target) {
  const character = characterOf(event);
  if (character) return actionForCharacter(target, character);
  const chord = chordOf(event);
  if (/^(Enter|Escape|Backspace|↑|↓)$/.test(chord)) return actionInForm(target, event);
  if (chord === "Shift+Enter" && around(target, "#rows textarea")) return commands.addField;
  const name = NAMES.get(chord) ?? "";
  const isOtherBox = isTextBox(target) && !around(target, "#sheet");
  if (isOtherBox && (name === "undo" || name === "redo")) return undefined;
  return event.repeat && NEVER_REPEATED.includes(name) ? () => {} : commands[name];
}

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  // Safari ends a composition before it reports the key that ended it, with this code.
  const isComposing = event.isComposing || event.keyCode === 229 || key === "Dead";
  if (isComposing || !key || !(target instanceof HTMLElement) || around(target, "dialog")) return;
  if (picker.takesKey(event, characterOf(event))) return event.preventDefault();
  const action = actionFor(event, target);
  if (!action) return;
  event.preventDefault();
  action();
});

const unfolded = form.container.getElementsByClassName("parts");

// A coded value folds when the keyboard leaves it. Under the mouse, that would move the page.
document.addEventListener("keyup", () => {
  if (picker.isMenuOpen() || !around(document.activeElement, "#sheet")) return;
  for (const { parentElement: control } of [...unfolded]) {
    if (control && !control.contains(document.activeElement)) fold(control);
  }
});

for (const term of findAll("#keys [data-keys]")) {
  const names = /** @type {(keyof typeof CHORDS)[]} */ (term.dataset.keys?.split(" "));
  for (const chord of names.flatMap((name) => CHORDS[name])) {
    const text = IS_APPLE ? chord.replace("Ctrl", "⌘").replace("Alt", "⌥") : chord;
    term.append(Object.assign(document.createElement("kbd"), { textContent: text }));
  }
}
