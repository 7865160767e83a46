/** A coded value on the page: a summary that unfolds into named parts and the raw value. */

import { isReadable, meaning, read, summary, withEmbeddedChoices, write } from "./coding.js";
import { showText, unescaped } from "./escapes.js";
import { choicesOf, format, stencil } from "./format.js";
import { matching } from "./matching.js";
import { around, find, findAll, isTextBox, piece, say, setText } from "./page.js";
import * as picker from "./picker.js";

/** @import { Coding, Position } from "./format.js" */

export const RAW = "=";

/** @type {WeakMap<HTMLElement, {coding: Coding, value: string, name: string, isMalformed: boolean}>} */
const shown = new WeakMap();

/**
 * @param {HTMLElement} control
 * @param {{coding?: string, value: string, name: string, isEmbedding?: boolean}} slot
 * @param {unknown} [typedIn] The box that is being typed in, which keeps its own text.
 */
export function showCoded(control, { coding: key = "", value, name, isEmbedding }, typedIn) {
  const coding = isEmbedding
    ? withEmbeddedChoices(format.codings[key], value)
    : format.codings[key];
  // A value is too short while its last part is being typed, and the parts must stay.
  const isBeingTyped = typedIn instanceof HTMLElement && Boolean(positionOf(control, typedIn));
  const old = shown.get(control);
  const isMalformed =
    old?.value === value ? old.isMalformed : !isBeingTyped && !isReadable(coding, value);
  shown.set(control, { coding, value, name, isMalformed });
  const button = find("[data-widget=coded]", control);
  const words = summary(coding, value, isEmbedding) || say("choose");
  setText(button, words);
  button.ariaLabel = `${name}: ${words}`;
  button.title = `${name}: ${value}`;
  control.classList.toggle("is-malformed", isMalformed);

  showParts(control, typedIn);
}

/**
 * @param {HTMLElement} control
 * @param {unknown} [typedIn]
 */
function showParts(control, typedIn) {
  const [parts, state] = [control.querySelector(".parts"), shown.get(control)];
  if (!parts || !state) return;
  const { coding, value, isMalformed } = state;
  for (const position of coding.positions) {
    const label = find(`[data-position="${CSS.escape(position.key)}"]`, parts);
    /** @type {HTMLInputElement | HTMLSelectElement} */
    const input = find("[data-widget]", label);
    const part = isMalformed ? "" : read(position, value);
    input.disabled = isMalformed;
    if (input instanceof HTMLSelectElement) showChoice(input, part);
    else {
      if (input !== typedIn) input.value = part.trimEnd();
      setText(find(".meaning", label), meaning(position, part) ?? "");
    }
  }
  /** @type {HTMLInputElement} */
  const raw = find(".raw input", parts);
  showText(raw, value);
  raw.size = Math.max(raw.value.length, coding.lengths.at(-1) ?? 0) + 2;
  raw.tabIndex = isMalformed ? 0 : -1;
}

/**
 * A value that is not among the choices gets an option of its own, so that it survives.
 * @param {HTMLSelectElement} select
 * @param {string} value
 */
export function showChoice(select, value) {
  if (![...select.options].some((option) => option.value === value)) {
    select.add(new Option(value.replaceAll(" ", "#") || say("choose"), value), 0);
  }
  select.value = value;
}

/**
 * @param {HTMLElement} control
 * @param {string} [position] The key of the one to focus, or `RAW`.
 */
export function unfold(control, position = "") {
  const state = shown.get(control);
  if (!state) return;
  if (!control.querySelector(".parts")) {
    const parts = piece("parts");
    parts.ariaLabel = state.name;
    parts.prepend(...stencil(state.coding.form));
    control.append(parts);
    find("[data-widget=coded]", control).ariaExpanded = "true";
    showParts(control);
  }
  const inputs = findAll(".parts :is(input, select):enabled", control);
  const named = inputs.find((i) => around(i, "[data-position]")?.dataset.position === position);
  const input = position === RAW ? inputs[inputs.length - 1] : (named ?? inputs[0]);
  input.focus();
  if (isTextBox(input)) input.select();
}

/** @param {HTMLElement} control */
export function fold(control) {
  const button = find("[data-widget=coded]", control);
  if (control.contains(document.activeElement)) button.focus();
  control.querySelector(".parts")?.remove();
  button.ariaExpanded = "false";
}

/**
 * The whole value, now that one of its parts has been typed in.
 * @param {HTMLElement} control
 * @param {HTMLInputElement | HTMLSelectElement} input
 */
export function readCoded(control, input) {
  const [state, position] = [shown.get(control), positionOf(control, input)];
  if (!state || !position) return unescaped(input.value);
  const isSearch = input.dataset.widget === "search";
  const part = isSearch
    ? codeFor(state.coding, position, input.value)
    : input.value.replaceAll("#", " ");
  return write(state.coding, position, state.value, part);
}

/**
 * @param {HTMLElement} control
 * @param {HTMLElement} input
 */
function positionOf(control, input) {
  const key = around(input, "[data-position]")?.dataset.position;
  return shown.get(control)?.coding.positions.find((position) => position.key === key);
}

/**
 * @param {Position} position
 * @param {string} typed
 */
function codesMatching(position, typed) {
  const codes = choicesOf(position).map(([code, label]) => ({ code, label }));
  return matching(codes, typed);
}

/**
 * What is short enough to be a code is taken as one, right or wrong. Longer text is a name, or
 * else runs on into a next position of the same kind.
 * @param {Coding} coding
 * @param {Position} position
 * @param {string} typed
 */
function codeFor(coding, position, typed) {
  if (typed.length <= position.length) return typed;
  const next = coding.positions[coding.positions.indexOf(position) + 1];
  const hasRoom = next?.kind === position.kind && typed.length <= position.length + next.length;
  const runsOn = hasRoom && meaning(position, typed.slice(0, position.length));
  return (
    codesMatching(position, typed)[0]?.code ?? (runsOn ? typed : typed.slice(0, position.length))
  );
}

/**
 * Lists the codes that match what a position's box holds, if it has any.
 * @param {HTMLElement} control
 * @param {HTMLInputElement} input
 */
export function offerCodes(control, input, typed = input.value) {
  const position = positionOf(control, input);
  if (!position) return;
  const options = codesMatching(position, typed).map(({ code, label }) => ({
    code,
    label,
    pick() {
      input.value = code;
      input.dispatchEvent(new Event("input", { bubbles: true }));
    },
  }));
  picker.open(input, options, { preselect: Boolean(typed) });
}

// A name that was typed gives way to its code.
document.addEventListener("focusout", ({ target }) => {
  const control = around(target, "[data-widget=search]") && around(target, ".control");
  if (control) showParts(control);
});
