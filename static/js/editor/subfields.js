/** Adds a subfield or changes its code, from those that the field may still take. */

import { withSubfieldsAt, withValue } from "./edits.js";
import { unescaped } from "./escapes.js";
import * as form from "./form.js";
import { definitionOf, format, partAt, subfieldAt } from "./format.js";
import { matching } from "./matching.js";
import { hint, say } from "./page.js";
import * as picker from "./picker.js";
import { newSubfield } from "./record.js";
import * as store from "./store.js";

/**
 * @import { SubfieldDefinition } from "./format.js"
 * @import { Field } from "./record.js"
 * @typedef {Pick<SubfieldDefinition, "code" | "label"> & Partial<SubfieldDefinition>} Offer
 */

const ANY_CODE = "abcdefghijklmnopqrstuvwxyz0123456789";

/**
 * @param {Field} field
 * @param {number} index Of the subfield that has the focus, or -1.
 * @returns {Offer[]}
 */
function offered(field, index) {
  const { definition, start, end } = partAt(field, index);
  if (!definition || definition.unchecked)
    return [...ANY_CODE].map((code) => ({ code, label: "" }));
  const filled = field.subfields.slice(start, end).filter(({ value }) => value);
  const own = definition.subfields;
  const host = start > 0 ? (definitionOf(field.tag)?.subfields ?? []) : [];
  const local = format.localSubfields.filter((code) => !own.some((s) => s.code === code));
  return [
    ...own.filter((s) => s.repeatable || !filled.some(({ code }) => code === s.code)),
    ...host.filter((s) => s.kind === "embedded" && !own.some(({ code }) => code === s.code)),
    ...local.map((code) => ({ code, label: say("localSubfield") })),
  ];
}

/**
 * Control subfields go before the data, in order of code. The others follow the focus.
 * @param {Field} field
 * @param {number} index
 * @param {Offer} offer
 */
function insertionPoint(field, index, { code, kind }) {
  const { start, end } = partAt(field, index);
  const isControl = (/** @type {number} */ n) => subfieldAt(field, n)?.kind === "control";
  if (kind === "control") {
    let point = start;
    while (point < end && isControl(point) && field.subfields[point].code <= code) point++;
    return point;
  }
  return kind === "embedded" || index < start || isControl(index) ? end : index + 1;
}

/**
 * @param {Field} field
 * @param {string} value Of the subfield that holds the relationship.
 */
export function withRelationship(field, value) {
  const code = format.relationshipCode;
  const point = insertionPoint(field, -1, { code, label: "", kind: "control" });
  return withSubfieldsAt(field, point, newSubfield(code, value));
}

/**
 * Embedded fields take the place of the empty subfields that a field started with.
 * @param {Field} field
 */
function withoutOwnBlanks(field) {
  const { end } = partAt(field, -1);
  return { ...field, subfields: field.subfields.filter((s, n) => n >= end || !s.untouched) };
}

/**
 * @param {HTMLElement} anchor
 * @param {Offer} offer
 * @param {number} [dollar] Where in the anchor's text a $ was typed to ask for this.
 */
function add(anchor, offer, dollar) {
  const at = form.locate(anchor);
  if (!at) return;
  let { field } = at;
  let carried = "";
  if (dollar !== undefined && anchor instanceof HTMLTextAreaElement) {
    const [before, after] = [anchor.value.slice(0, dollar), anchor.value.slice(dollar + 1)];
    const splits = !offer.coding && offer.kind !== "control" && at.index >= 0;
    carried = splits ? unescaped(after) : "";
    const kept = unescaped(splits ? before : before + after);
    field = withValue(field, at.place, kept);
    if (!kept) {
      const emptied = { ...field.subfields[at.index], untouched: true };
      field = { ...field, subfields: field.subfields.with(at.index, emptied) };
    }
  }
  const { start, end } = partAt(field, at.index);
  const isVacant = (/** @type {{code: string, value: string}} */ s) =>
    s.code === offer.code && !s.value;
  let subfield = field.subfields.slice(start, end).find(isVacant);
  if (!subfield) {
    const initial = offer.coding ? format.codings[offer.coding].initial : "";
    subfield = { ...newSubfield(offer.code, initial), untouched: !initial };
    field = withSubfieldsAt(field, insertionPoint(field, at.index, offer), subfield);
    if (offer.kind === "embedded") field = withoutOwnBlanks(field);
  }
  const focus = { field: field.id, subfield: subfield.id, position: "", caret: 0 };
  store.changeField(carried ? withValue(field, focus, carried) : field, { focus });
}

/**
 * @param {HTMLElement} anchor A control of the field.
 * @param {number} [dollar]
 */
export function openMenu(anchor, dollar) {
  const at = form.locate(anchor);
  if (at?.field.kind !== "data") return;
  const pick = (/** @type {Offer} */ offer) => add(anchor, offer, dollar);
  showMenu(anchor, offered(at.field, at.index), pick, dollar === undefined);
}

/** @param {HTMLElement} anchor A control of the subfield, which keeps its text and its place. */
export function openCodeMenu(anchor) {
  const at = form.locate(anchor);
  if (!at || at.index < 0) return;
  const pick = (/** @type {Offer} */ { code }) => {
    const { field, index, place } = form.locate(anchor) ?? at;
    const subfields = field.subfields.with(index, { ...field.subfields[index], code });
    store.changeField({ ...field, subfields }, { focus: place });
  };
  showMenu(anchor, offered(at.field, at.index), pick, true);
}

/**
 * @param {HTMLElement} anchor
 * @param {Offer[]} offers
 * @param {(offer: Offer) => void} pick
 * @param {boolean} preselect
 */
function showMenu(anchor, offers, pick, preselect) {
  const options = offers.map((offer) => ({
    code: `$${offer.code}`,
    key: offer.code,
    label: offer.label,
    pick: () => pick(offer),
  }));
  picker.open(anchor, options, { isMenu: true, preselect });
  if (!options.length) hint(say("noSubfields"));
}

/**
 * Suggests values where the profile has a list that is not the only one allowed.
 * @param {HTMLTextAreaElement} box
 */
function offerValues(box) {
  const at = form.locate(box);
  const choices = (at && subfieldAt(at.field, at.index)?.choices) ?? [];
  if (!at || !choices.length) return;
  const options = choices.map(([code, label]) => ({
    code,
    label,
    pick: () => store.changeField(withValue(at.field, at.place, code)),
  }));
  picker.open(box, matching(options, box.value));
}

// The $ is typed like any character, and stays as text unless a code on offer follows it.
form.container.addEventListener("input", (event) => {
  const box = event.target;
  if (!(box instanceof HTMLTextAreaElement && event instanceof InputEvent)) return;
  if (event.inputType === "insertText" && event.data === "$") openMenu(box, box.selectionEnd - 1);
  else {
    if (picker.isMenuOpen()) picker.close();
    offerValues(box);
  }
});
