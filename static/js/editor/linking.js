/** Suggests records while a link is typed, and asks in words how they are related. */

import * as form from "./form.js";
import { definitionOf, format, spellsHeading, subfieldAt } from "./format.js";
import { matching } from "./matching.js";
import { announce, around, say } from "./page.js";
import * as picker from "./picker.js";
import { fromRow, successor, toRow } from "./record.js";
import { post, Refusal, Trouble } from "./server.js";
import * as store from "./store.js";
import { withRelationship } from "./subfields.js";

/**
 * @typedef {object} Suggestion One of the answers of linking.py.
 * @property {string} heading
 * @property {string} form The variant that matched, if it was not the heading.
 * @property {string} about
 * @property {import("./record.js").Row} field
 */

const PAUSE = 120;

let timer = 0;

/** @param {HTMLTextAreaElement} box */
async function suggest(box) {
  const field = form.locate(box)?.field;
  if (!field) return;
  /** @type {{suggestions: Suggestion[]}} */
  const { suggestions } = await post("suggest", { content: ["", [toRow(field)]] }).catch(
    (error) => {
      if (error instanceof Trouble || error instanceof Refusal) return { suggestions: [] };
      throw error;
    },
  );
  const isCurrent = store.fieldById(field.id) === field && document.activeElement === box;
  if (!isCurrent || picker.isMenuOpen()) return;
  const options = suggestions.map(({ heading, form, about, field: row }) => ({
    label: heading,
    note: form ? `${say("foundAs", { form })} · ${about}` : about,
    pick: () => link(successor(field, fromRow(row))),
  }));
  picker.open(box, options);
  if (options.length) announce(say("suggestions"));
}

/** @param {import("./record.js").Field} field */
function link(field) {
  clearTimeout(timer);
  store.changeField(field, { focus: { field: field.id, subfield: field.subfields.at(-1)?.id } });
  const question = form.rowOf(field.id)?.querySelector("[data-widget=relation]");
  if (!(question instanceof HTMLInputElement)) return;
  question.focus();
  offerRelations(question);
}

/** @param {HTMLInputElement} box */
export function offerRelations(box) {
  const options = format.relations.map(([value, label]) => ({
    label,
    pick() {
      const field = form.locate(box)?.field;
      if (field) store.changeField(withRelationship(field, value), { focus: { field: field.id } });
    },
  }));
  picker.open(box, matching(options, box.value), { preselect: Boolean(box.value) });
}

/** @param {EventTarget | null} target */
const relationBox = (target) =>
  /** @type {?HTMLInputElement} */ (around(target, "[data-widget=relation]"));

form.container.addEventListener("input", ({ target }) => {
  const [at, question] = [form.locate(target), relationBox(target)];
  if (question) return offerRelations(question);
  if (!at || !(target instanceof HTMLTextAreaElement)) return;
  const isLink = ["related", "parallel"].includes(definitionOf(at.field.tag)?.role ?? "");
  clearTimeout(timer);
  if (isLink && spellsHeading(subfieldAt(at.field, at.index))) {
    timer = setTimeout(suggest, PAUSE, target);
  }
});

form.container.addEventListener("click", ({ target }) => {
  const question = relationBox(target);
  if (question) offerRelations(question);
});

// Until a relationship is picked, what was typed only narrows the list.
form.container.addEventListener("focusout", ({ target }) => {
  const question = relationBox(target);
  if (question) question.value = "";
});
