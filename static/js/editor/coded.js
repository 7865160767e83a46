/** A coded value on the page: a summary that unfolds into named parts and the raw value. */

import { isReadable, meaning, read, summary, withEmbeddedChoices, write } from "./coding.js";
import { escapedCode, unescapedCode } from "./escapes.js";
import { choicesOf, format, stencil } from "./format.js";
import { matching } from "./matching.js";
import { around, find, findAll, isTextBox, piece, say, setText } from "./page.js";
import * as picker from "./picker.js";

/** @import { Coding, Position } from "./format.js" */

export const RAW = "=";

/** @type {WeakMap<HTMLElement, {coding: Coding, value: string, name: string, isMalformed: boolean}>} */
const shown = new WeakMap();
/** The value before typing began in a part, so that what ran on from it can be taken back. */
let typing = { before: "", after: /** @type {?string} */ (null) };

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
      if (input !== typedIn && input.dataset.widget === "characters") {
        input.maxLength = room(coding, position, value);
      }
      setText(find(".meaning", label), meaning(position, part) ?? "");
    }
  }
  /** @type {HTMLInputElement} */
  const raw = find(".raw input", parts);
  if (raw !== typedIn) raw.value = escapedCode(value);
  raw.size = Math.max(raw.value.length, coding.lengths.at(-1) ?? 0) + 2;
  raw.tabIndex = isMalformed ? 0 : -1;
}

/**
 * How much may be typed at a position: it runs on, unless that would overwrite a choice.
 * @param {Coding} coding
 * @param {Position} position
 * @param {string} value
 */
function room({ lengths, initial }, { start, length }, value) {
  const isFree = value === initial || !value.slice(start + length).trim();
  return isFree ? Math.max(...lengths) - start : length;
}

/**
 * A value that is not among the choices gets an option of its own, so that it survives.
 * @param {HTMLSelectElement} select
 * @param {string} value
 */
export function showChoice(select, value) {
  if (![...select.options].some((option) => option.value === value)) {
    select.add(new Option(value.trim() ? escapedCode(value) : say("choose"), value), 0);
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
  if (!state || !position) return unescapedCode(input.value);
  const { coding, value } = state;
  const before = typing.after === value ? typing.before : value;
  const isSearch = input.dataset.widget === "search";
  const part = isSearch ? codeFor(coding, position, before, input.value) : input.value;
  const after = write(coding, position, before, part.replaceAll("#", " "));
  typing = { before, after };
  return after;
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
 * else a right code that runs on into the next positions, as in "frefre" or "ba0yba0y".
 * @param {Coding} coding
 * @param {Position} position
 * @param {string} value
 * @param {string} typed
 */
function codeFor(coding, position, value, typed) {
  if (typed.length <= position.length) return typed;
  const next = coding.positions[coding.positions.indexOf(position) + 1];
  const hasRoom =
    next?.kind === position.kind
      ? typed.length <= position.length + next.length
      : /[\d#|]/.test(typed[position.length]) && typed.length <= room(coding, position, value);
  const runsOn = hasRoom && meaning(position, typed.slice(0, position.length));
  return (
    codesMatching(position, typed)[0]?.code ?? (runsOn ? typed : typed.slice(0, position.length))
  );
}

/**
 * In a list of codes, one that only the next list has goes there, so that "$5g0" can be typed.
 * @param {HTMLElement} control
 * @param {HTMLElement} target
 * @param {string} character
 */
export function passingOn(control, target, character) {
  const inputs = findAll(".parts [data-widget]", control);
  const next = inputs[inputs.indexOf(target) + 1];
  if (!(target instanceof HTMLSelectElement && next instanceof HTMLSelectElement)) return undefined;
  const isHere = [...target.options].some(({ value }) => value.includes(character));
  if (isHere || ![...next.options].some(({ value }) => value === character)) return undefined;
  return () => {
    next.focus();
    next.value = character;
    next.dispatchEvent(new Event("input", { bubbles: true }));
  };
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

// A name that was typed gives way to its code, and what ran on goes to its own part.
document.addEventListener("focusout", ({ target }) => {
  typing.after = null;
  const control = around(target, ".parts input[data-widget]") && around(target, ".control");
  if (control) showParts(control);
});
