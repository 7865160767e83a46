/** Makes subfields and fields of pasted text that is in the manual's notation. */

import { isEmpty, withField, withFieldAdded, withSubfieldsAt, withValue } from "./edits.js";
import { unescaped } from "./escapes.js";
import * as form from "./form.js";
import { definitionOf } from "./format.js";
import { find, opening } from "./page.js";
import { fromDocument } from "./record.js";
import { post, Refusal, Trouble } from "./server.js";
import * as store from "./store.js";

/** @import { Field } from "./record.js" */

const FIELD_LINE = /^\s*(LDR |\d\w\w\s+[^$\n\p{L}]{0,3}\$\w)/mu;
const CONTROL_LINE = /^\s*00\d \S/;

/**
 * The label and the fields that the server reads in the text; none if it cannot be asked.
 * @param {string} content
 */
async function read(content) {
  try {
    return fromDocument((await post("check", { content })).document);
  } catch (error) {
    if (error instanceof Trouble || error instanceof Refusal) return [];
    throw error;
  }
}

/** What a new record starts with. A field that is edited becomes another object. */
const suggested = new Set(opening.standing.address ? [] : store.current().fields);

/**
 * Whether a pasted field with the same tag takes its place.
 * @param {Field} field
 */
function givesWay(field) {
  return isEmpty(field) || (suggested.has(field) && definitionOf(field.tag)?.repeatable === false);
}

/** @param {string} text */
async function pasteFields(text) {
  const [label, ...pasted] = await read(text);
  let { fields } = store.current();
  if (label?.value) fields = withField(fields, { ...fields[0], value: label.value });
  const added = label ? pasted : fromDocument(["", text.split("\n").filter(Boolean)]).slice(1);
  for (const field of added) {
    const vacant = fields.findIndex((other) => other.tag === field.tag && givesWay(other));
    fields = vacant > 0 ? fields.with(vacant, field) : withFieldAdded(fields, field);
  }
  store.change({ fields }, { focus: { field: (added.at(-1) ?? fields[0]).id } });
}

/**
 * The text is in the box already, and stays there if it cannot be read or has been typed over.
 * @param {HTMLTextAreaElement} box
 * @param {number} start Of the first $.
 * @param {number} end
 */
async function splitSubfields(box, start, end) {
  const typed = box.value;
  const [, pasted] = await read(`${form.locate(box)?.field.tag} ##${typed.slice(start, end)}`);
  const at = form.locate(box);
  const last = pasted?.subfields.at(-1);
  if (!at || !last || box.value !== typed) return;
  const before = unescaped(typed.slice(0, start));
  const subfields = pasted.subfields.with(-1, {
    ...last,
    value: last.value + unescaped(typed.slice(end)),
  });
  let field = withSubfieldsAt(withValue(at.field, at.place, before), at.index + 1, ...subfields);
  if (!before) field = { ...field, subfields: field.subfields.toSpliced(at.index, 1) };
  store.changeField(field, { focus: { field: field.id, subfield: last.id } });
}

/**
 * "US$5" is not a subfield in a field that has no $5.
 * @param {string} text
 * @param {Field} field
 */
function hasSubfields(text, { tag }) {
  const codes = Array.from(text.matchAll(/\$(.?)/g), (match) => match[1]);
  if (!codes.length || text.includes("\n") || !codes.every((code) => /\w/.test(code))) return false;
  if (/^\$[a-z]/.test(text)) return true;
  return Boolean(definitionOf(tag)?.subfields.some(({ code }) => code === codes[0]));
}

find("#form-view").addEventListener("paste", (event) => {
  const box = event.target;
  const text = (event.clipboardData?.getData("text/plain") ?? "").replace(/\r\n?/g, "\n");
  const at = form.locate(box);
  if (FIELD_LINE.test(text) || (!at && CONTROL_LINE.test(text))) {
    event.preventDefault();
    pasteFields(text);
  } else if (at && box instanceof HTMLTextAreaElement && !box.readOnly) {
    // A spreadsheet's cell or a whole line comes with a line break, which is no part of its text.
    const line = text.replace(/^\n+|\n+$/g, "");
    const splits = at.index >= 0 && hasSubfields(line, at.field);
    if (!splits && line === text) return;
    event.preventDefault();
    const start = box.selectionStart;
    box.setRangeText(line, start, box.selectionEnd, "end");
    box.dispatchEvent(new Event("input", { bubbles: true }));
    if (splits) splitSubfields(box, start + line.indexOf("$"), box.selectionEnd);
  }
});
