/** The form view: a row for each field, what is typed in them, and where the focus is. */

import { fold, offerCodes, readCoded, unfold } from "./coded.js";
import { withValue } from "./edits.js";
import { unescaped, unescapedCode } from "./escapes.js";
import { around, arrange, find, isTextBox } from "./page.js";
import { Row } from "./row.js";
import * as store from "./store.js";

/** @import { Field, Place } from "./record.js" */

export const container = find("#rows");

/** @type {Map<number, Row>} */
let rows = new Map();
/** @type {unknown} */
let typedIn = null;
/** @type {Place | undefined} */
let lastPlace;

/** @param {number | undefined} id */
export const rowOf = (id) => rows.get(id ?? 0)?.element;

/**
 * @param {EventTarget | null} target
 * @returns {Place | undefined}
 */
export function placeOf(target) {
  const row = around(target, "[data-field]");
  if (!row) return undefined;
  const { subfield, indicator } = around(target, ".control")?.dataset ?? {};
  return {
    field: Number(row.dataset.field),
    subfield: Number(subfield) || undefined,
    indicator: Number(indicator) || undefined,
  };
}

/**
 * The field that an element is in, and the index of its subfield, or -1.
 * @param {EventTarget | null} target
 * @returns {{field: Field, index: number, place: Place} | undefined}
 */
export function locate(target) {
  const place = placeOf(target);
  const field = store.fieldById(place?.field);
  if (!place || !field) return undefined;
  return { field, place, index: field.subfields.findIndex(({ id }) => id === place.subfield) };
}

/**
 * The control at exactly this place, if there is one.
 * @param {Place} place
 * @returns {HTMLElement | null | undefined}
 */
export function controlAt({ field, subfield, indicator }) {
  const row = rowOf(field);
  if (subfield) return row?.querySelector(`[data-subfield="${subfield}"]`);
  if (indicator) return row?.querySelector(`[data-indicator="${indicator}"]`);
  return row?.dataset.kind === "data" ? null : row?.querySelector(".control");
}

/**
 * Where a place names only a field, its first text takes the focus.
 * @param {Place | undefined} [place] By default, where the focus last was.
 */
export function focus(place = lastPlace) {
  const row = rowOf(place?.field);
  if (!place || !row) return find("#add-field").focus();
  /** @type {HTMLElement | null} */
  const control =
    controlAt(place) ??
    row.querySelector("[data-kind=heading], [data-kind=long-text]") ??
    row.querySelector(".control:not([data-kind=control]):has(> label > :is(textarea, button))") ??
    row.querySelector(".control");
  const widget = control ? find("[data-widget]", control) : find("input.tag", row);
  if (control && place.position !== undefined && widget.dataset.widget === "coded") {
    return unfold(control, place.position);
  }
  const hadFocus = widget === document.activeElement;
  widget.focus();
  const caret = place.caret ?? (hadFocus || !isTextBox(widget) ? null : widget.value.length);
  if (caret !== null && isTextBox(widget)) widget.setSelectionRange(caret, caret);
}

/** @param {Place} [place] */
export function render(place) {
  const focused = around(document.activeElement, "#rows *");
  const old = rows;
  rows = new Map();
  for (const field of store.current().fields) {
    const row = old.get(field.id) ?? new Row();
    row.show(field, typedIn);
    rows.set(field.id, row);
  }
  arrange(
    container,
    Array.from(rows.values(), ({ element }) => element),
  );
  if (find("#form-view").hidden) return;
  if (place) focus(place);
  else if (focused && !focused.isConnected) focus();
  else if (focused !== document.activeElement) focused?.focus();
}

/**
 * @param {Field} field
 * @param {Place} place
 * @param {HTMLInputElement | HTMLSelectElement} input
 * @returns {Field}
 */
function edited(field, place, input) {
  const control = around(input, ".control");
  if (!control) return { ...field, tag: input.value };
  if (around(input, ".parts")) return withValue(field, place, readCoded(control, input));
  if (input instanceof HTMLSelectElement) return withValue(field, place, input.value);
  if (place.indicator) return withValue(field, place, [...unescapedCode(input.value)][0] ?? " ");
  return withValue(field, place, unescaped(input.value));
}

container.addEventListener("input", (event) => {
  const input = /** @type {HTMLInputElement} */ (event.target);
  const at = locate(input);
  if (!at || input.dataset.widget === "relation") return;
  typedIn = input;
  store.changeField(edited(at.field, at.place, input), { typedIn });
  typedIn = null;
  const control = around(input, ".control");
  if (
    control &&
    input instanceof HTMLInputElement &&
    around(input, ".parts") &&
    event instanceof InputEvent
  ) {
    offerCodes(control, input);
  }
});

container.addEventListener("click", ({ target }) => {
  const [widget, control] = [around(target, "[data-widget]"), around(target, ".control")];
  if (!widget || !control) return;
  if (widget.dataset.widget === "coded") (widget.ariaExpanded === "true" ? fold : unfold)(control);
  else if (widget instanceof HTMLInputElement && around(widget, ".parts")) {
    if (widget.dataset.widget === "search") widget.select();
    offerCodes(control, widget, "");
  }
});

container.addEventListener("focusin", ({ target }) => {
  lastPlace = placeOf(target);
});

store.subscribe(render);
