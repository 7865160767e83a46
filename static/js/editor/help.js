/** Help for the field that has the focus, from the profile. */

import * as checker from "./checker.js";
import * as form from "./form.js";
import { definitionOf, nameOf, partAt, subfieldAt } from "./format.js";
import { find, piece, say, setText } from "./page.js";
import * as text from "./text.js";

/** @import { SubfieldDefinition } from "./format.js" */

const panel = find("#help");
let shown = "";

/** @param {{repeatable: boolean, required: boolean}} definition */
const rules = ({ repeatable, required }) =>
  [required && say("required"), say(repeatable ? "repeatable" : "notRepeatable")]
    .filter(Boolean)
    .join(" · ");

/**
 * @param {SubfieldDefinition} subfield
 * @param {boolean} isCurrent
 */
function describe(subfield, isCurrent) {
  const item = piece("subfield-help");
  item.ariaCurrent = String(isCurrent);
  setText(find(".tag", item), `$${subfield.code}`);
  setText(find("[data-slot=label]", item), subfield.label);
  setText(find(".quiet", item), isCurrent ? `(${rules(subfield)}) ${subfield.help}` : "");
  return item;
}

/**
 * @param {import("./record.js").Field} field
 * @param {number} index Of the subfield, or -1.
 */
function show(field, index) {
  const part = partAt(field, index);
  const definition = index >= part.start ? part.definition : definitionOf(field.tag);
  const subfield = subfieldAt(field, index);
  const subject = JSON.stringify([field.tag, definition?.tag, subfield?.code]);
  if (subject === shown) return;
  shown = subject;
  panel.scrollTop = 0;
  panel.hidden = field.kind === "unread";
  const slot = (/** @type {string} */ name) => find(`[data-slot=${name}]`, panel);
  setText(find(".tag", panel), definition?.tag ?? field.tag);
  setText(slot("label"), definition?.label ?? nameOf(field));
  if (definition) slot("label").setAttribute("href", definition.url);
  else slot("label").removeAttribute("href");
  setText(slot("rules"), definition ? rules(definition) : "");
  setText(
    slot("help"),
    definition?.help ?? say(field.kind === "label" ? "labelHelp" : "unknownHelp"),
  );
  setText(slot("example"), definition?.example ?? "");
  const others = definition?.subfields.filter((other) => other !== subfield) ?? [];
  slot("subfields").replaceChildren(
    ...(subfield ? [describe(subfield, true)] : []),
    ...others.map((other) => describe(other, false)),
  );
}

function update() {
  const at = form.locate(document.activeElement);
  if (at) show(at.field, at.index);
  else if (document.activeElement === text.box) show(text.fieldAtCaret(), -1);
}

checker.subscribe(update);
for (const type of ["focusin", "input", "selectionchange"]) document.addEventListener(type, update);
