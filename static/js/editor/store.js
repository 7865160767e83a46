/** The one copy of what is being edited, with its history for undo and redo. */

import { firstChange, withField } from "./edits.js";
import { opening } from "./page.js";
import { fromDocument, markUntouched, toDocument } from "./record.js";

/**
 * @import { Field, Place } from "./record.js"
 *
 * @typedef {object} State
 * @property {Field[]} fields
 * @property {?string} text What was typed in the text view. While it is set it is the record,
 *   and `fields` is only the server's last reading of it.
 */

const MOST_STEPS = 500;
const TYPING_PAUSE = 1000;

const opened = fromDocument(opening.document);
/** @type {State} */
let state = {
  fields: opening.standing.address ? opened : opened.map((field) => markUntouched(field)),
  text: null,
};
/** @type {State[]} */
let past = [];
/** @type {State[]} */
let future = [];
let lastStep = { source: /** @type {unknown} */ (null), time: 0 };
/** @type {((focus?: Place) => void)[]} */
const listeners = [];
/** @type {WeakMap<State, string>} */
const contents = new WeakMap();

export const current = () => state;

/** @param {number | undefined} id */
export const fieldById = (id) => state.fields.find((field) => field.id === id);

/** What the server is sent, as JSON: the text if there is any, and otherwise the document. */
export function content() {
  const json = contents.get(state) ?? JSON.stringify(state.text ?? toDocument(state.fields));
  contents.set(state, json);
  return json;
}

/** @param {(focus?: Place) => void} listener */
export function subscribe(listener) {
  listeners.push(listener);
}

/**
 * A step that can be undone. Steady typing in one box is a single step, and so is a series.
 * @param {Partial<State>} changes
 * @param {{focus?: Place, typedIn?: unknown, series?: unknown}} [how]
 */
export function change(changes, { focus, typedIn, series } = {}) {
  const [source, time] = [series ?? typedIn, performance.now()];
  const goesOn =
    source && source === lastStep.source && (series || time - lastStep.time < TYPING_PAUSE);
  if (!goesOn) past = [...past.slice(-MOST_STEPS), state];
  future = [];
  lastStep = { source, time };
  replace({ text: null, ...changes }, focus);
}

/**
 * @param {Field} field
 * @param {{focus?: Place, typedIn?: unknown}} [how]
 */
export function changeField(field, how) {
  change({ fields: withField(state.fields, field) }, how);
}

/**
 * A change that is not a step of the cataloguer's.
 * @param {Partial<State>} changes
 * @param {Place} [focus]
 */
export function replace(changes, focus) {
  state = { ...state, ...changes };
  for (const listener of listeners) listener(focus);
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

/**
 * @param {State[]} from
 * @param {State[]} to
 */
function travel(from, to) {
  const next = from.pop();
  if (!next) return;
  to.push(state);
  lastStep.source = null;
  replace(next, firstChange(state.fields, next.fields));
}

/** Once others' changes have come in, going back to an earlier state would take them out. */
export function forgetHistory() {
  past = [];
  future = [];
  lastStep.source = null;
}
