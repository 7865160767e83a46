/** Adds a field, picked by its tag, by its name or by the relationship that it is to record. */

import * as checker from "./checker.js";
import { withFieldAdded } from "./edits.js";
import * as form from "./form.js";
import { definitionOf, format, nameOf } from "./format.js";
import { matching } from "./matching.js";
import { find, hint, say } from "./page.js";
import * as picker from "./picker.js";
import { fromRow, markUntouched } from "./record.js";
import * as store from "./store.js";
import { withRelationship } from "./subfields.js";

/** @import { Field, Row } from "./record.js" */

/** @type {HTMLInputElement} */
export const box = find("#add-field");

export function start() {
  box.focus();
  offer();
}

/** @param {Field} field */
function add(field) {
  box.value = "";
  const fields = withFieldAdded(store.current().fields, markUntouched(field));
  store.change({ fields }, { focus: { field: field.id, position: "" } });
}

/** @param {string} typed */
function options(typed) {
  const { fields } = store.current();
  const present = new Set(fields.map(({ tag }) => tag));
  const heading = fields.map(({ tag }) => definitionOf(tag)).find((d) => d?.role === "authorized");
  const family = checker.latest()?.family || heading?.family;
  const addable = format.fields.filter(({ tag, repeatable }) => repeatable || !present.has(tag));
  const plain = addable.map((definition) => ({
    code: definition.tag,
    label: definition.label,
    isLikely: definition.family === family && !["", "authorized"].includes(definition.role),
    pick: () => add(fromRow(definition.blank)),
  }));
  const link = addable.find((d) => d.family === family && d.role === "related");
  const canRelate = link?.subfields.some(({ code }) => code === format.relationshipCode);
  const links = (link && canRelate && /^\D/.test(typed) ? format.relations : []).map(
    ([value, label]) => ({
      code: link?.tag,
      label,
      note: link?.label,
      pick: () => link && add(withRelationship(fromRow(link.blank), value)),
    }),
  );
  return [...matching([...plain, ...links], typed), ...unlisted(typed.trim())];
}

/**
 * A tag that the list lacks: one that the profile does not define, or one that may not repeat.
 * @param {string} tag
 * @returns {picker.Option[]}
 */
function unlisted(tag) {
  const definition = definitionOf(tag);
  const field = store.current().fields.find((other) => other.tag === tag);
  if (definition) {
    if (definition.repeatable || !field) return [];
    const pick = () => {
      box.value = "";
      form.focus({ field: field.id });
    };
    return [{ code: tag, label: definition.label, note: say("goToIt"), pick }];
  }
  if (!/^\d\w\w$/.test(tag)) return [];
  /** @type {Row} */
  const row = tag.startsWith("00") ? [tag, ""] : [tag, "  ", [["a", ""]]];
  return [{ code: tag, label: nameOf({ kind: "data", tag }), pick: () => add(fromRow(row)) }];
}

function offer() {
  const found = options(box.value);
  picker.open(box, found, { preselect: Boolean(box.value.trim()) });
  if (!found.length) hint(say("noField"));
}

box.addEventListener("input", offer);
box.addEventListener("click", offer);
