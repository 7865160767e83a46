/** The profile, as stencils.py sends it, and what it says of a given field. */

import { findAll, noticeFor, opening, say, showTrouble } from "./page.js";

/**
 * @import { Field, Row } from "./record.js"
 *
 * @typedef {[string, string][]} Choices Codes with their meanings.
 * @typedef {{control: string, coding?: string}} Holder Names a control, and any coding.
 * @typedef {Holder & {
 *   code: string, label: string, help: string, kind: string, repeatable: boolean,
 *   required: boolean, choices: Choices
 * }} SubfieldDefinition
 * @typedef {{
 *   tag: string, label: string, help: string, example: string, repeatable: boolean,
 *   required: boolean, unchecked: boolean, role: string, family: string, blank: Row, value: Holder,
 *   indicators: (Holder & {label: string, choices: Choices, isAsked: boolean})[],
 *   subfields: SubfieldDefinition[], url: string
 * }} FieldDefinition
 * @typedef {{
 *   key: string, label: string, kind: string, start: number, length: number, list: string,
 *   choices: Choices, filler: string, usual: string
 * }} Position
 * @typedef {{
 *   form: string, lengths: number[], shortLengths: number[], initial: string, positions: Position[]
 * }} Coding
 *
 * @typedef {object} Part A field's own subfields, or those of a field embedded in it.
 * @property {FieldDefinition | undefined} definition
 * @property {number} start
 * @property {number} end
 */

/**
 * @type {{
 *   label: Holder, fields: FieldDefinition[], identifierTag: string, localSubfields: string[],
 *   unknown: {value: string, indicator: string, subfield: string}, relationshipCode: string,
 *   relations: Choices, lists: Record<string, Choices>, codings: Record<string, Coding>,
 *   controls: string
 * }}
 */
export const format = await load();

async function load() {
  for (;;) {
    const response = await fetch(opening.urls.format, { redirect: "manual" }).catch(() => null);
    const loaded = await response?.json().catch(() => null);
    showTrouble(loaded ? "" : response ? noticeFor(response) : "unreachable");
    if (loaded) return loaded;
    await new Promise((resume) => setTimeout(resume, 2000));
  }
}

const definitions = new Map(format.fields.map((definition) => [definition.tag, definition]));
const controls = new Map(stencil(format.controls).map((one) => [one.dataset.name, one]));

/** @param {string} html One of the forms in forms.py. */
export function stencil(html) {
  const template = document.createElement("template");
  template.innerHTML = html;
  // With a name, a browser would fill in a control from its memory of another.
  for (const named of findAll("[name]", template.content)) named.removeAttribute("name");
  return /** @type {HTMLElement[]} */ ([...document.adoptNode(template.content).children]);
}

/** @param {string} name */
export function newControl(name) {
  return /** @type {HTMLElement} */ (controls.get(name)?.cloneNode(true));
}

/** @param {string} tag */
export const definitionOf = (tag) => definitions.get(tag);

/** @param {Pick<Field, "kind" | "tag">} field */
export function nameOf({ kind, tag }) {
  if (kind === "label") return say("label");
  if (kind === "unread") return say("unreadLine");
  return definitionOf(tag)?.label ?? say(tag.includes("9") ? "localField" : "unknownField");
}

/**
 * The part that a subfield belongs to. One that opens an embedded field belongs to that field.
 * @param {Field} field
 * @param {number} index
 * @returns {Part}
 */
export function partAt({ tag, subfields }, index) {
  const definition = definitionOf(tag);
  const opener = definition?.subfields.find(({ kind }) => kind === "embedded")?.code;
  if (!opener) return { definition, start: 0, end: subfields.length };
  const opened = subfields.findLastIndex(({ code }, n) => n <= index && code === opener);
  const next = subfields.findIndex(({ code }, n) => n > index && code === opener);
  return {
    definition: opened < 0 ? definition : definitionOf(subfields[opened].value.slice(0, 3)),
    start: opened + 1,
    end: next < 0 ? subfields.length : next,
  };
}

/**
 * @param {Field} field
 * @param {number} index
 */
export function subfieldAt(field, index) {
  const part = partAt(field, index);
  const definition = index < part.start ? definitionOf(field.tag) : part.definition;
  return definition?.subfields.find(({ code }) => code === field.subfields[index]?.code);
}

/** @param {SubfieldDefinition | undefined} subfield */
export const spellsHeading = (subfield) =>
  ["heading", "subdivision"].includes(subfield?.kind ?? "");

/** @param {Position} position */
export const choicesOf = ({ list, choices }) => (list ? format.lists[list] : choices);
