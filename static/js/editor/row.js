/** One field on the page: its controls, copied from the profile's stencils and kept up to date. */

import { showChoice, showCoded } from "./coded.js";
import { escaped, showText } from "./escapes.js";
import { definitionOf, format, nameOf, newControl, partAt, subfieldAt } from "./format.js";
import { arrange, find, isTextBox, piece, say, setText } from "./page.js";
import { desk } from "./server.js";

/**
 * @import { Field } from "./record.js"
 *
 * @typedef {object} Slot What one control is to show.
 * @property {string} control The name of its stencil.
 * @property {string} name For screen readers.
 * @property {string} value
 * @property {Record<string, string>} data Says which value of the field it holds.
 * @property {string} [code]
 * @property {string} [coding]
 * @property {boolean} [isEmbedding]
 * @property {boolean} [isFixed]
 */

const SIZES_ITSELF = CSS.supports("field-sizing", "content");
const LINE_LENGTH = 70;

export class Row {
  element = piece("row");
  /** @type {Map<string, HTMLElement>} */
  #controls = new Map();
  /** @type {Field | undefined} */
  #field;

  /**
   * @param {Field} field
   * @param {unknown} [typedIn]
   */
  show(field, typedIn) {
    if (field === this.#field) return;
    if (field.tag !== this.#field?.tag) this.#showTag(field);
    this.#field = field;
    const old = this.#controls;
    this.#controls = new Map();
    for (const slot of slotsOf(field)) {
      const key = JSON.stringify([slot.control, slot.coding, slot.code, slot.data]);
      const control = old.get(key) ?? build(slot);
      this.#controls.set(key, control);
      showValue(control, slot, typedIn);
    }
    arrange(find(".controls", this.element), [...this.#controls.values()]);
  }

  /** @param {Field} field */
  #showTag(field) {
    const { element } = this;
    /** @type {HTMLInputElement} */
    const tag = find("input.tag", element);
    showText(tag, field.tag);
    tag.readOnly = field.kind === "label" || field.kind === "unread";
    const name = find(".field-name", element);
    name.textContent = name.title = nameOf(field);
    element.ariaLabel = `${field.tag} ${nameOf(field)}`;
    const role = definitionOf(field.tag)?.role ?? "";
    Object.assign(element.dataset, { field: field.id, tag: field.tag, kind: field.kind, role });
  }
}

/**
 * @param {Field} field
 * @returns {Slot[]}
 */
function slotsOf(field) {
  const whole = { name: `${field.tag} ${nameOf(field)}`, value: field.value, data: {} };
  if (field.kind === "unread") return [{ ...whole, control: "unread" }];
  if (field.kind === "label") return [{ ...whole, ...format.label }];
  if (field.kind === "control") {
    const holder = definitionOf(field.tag)?.value ?? { control: format.unknown.value };
    const isFixed = field.tag === format.identifierTag && Boolean(field.value || !desk.authority);
    return [{ ...whole, ...holder, isFixed }];
  }
  const subfields = field.subfields.map((_, index) => subfieldSlot(field, index));
  return [...indicatorSlots(field), ...relationSlots(field), ...subfields];
}

/**
 * An undefined indicator is shown only where it has a value, or where the field is unknown.
 * @param {Field} field
 * @returns {Slot[]}
 */
function indicatorSlots({ tag, indicators }) {
  const definition = definitionOf(tag);
  return indicators.flatMap((value, index) => {
    const indicator = definition?.unchecked ? undefined : definition?.indicators[index];
    if (indicator && !indicator.isAsked && value === " ") return [];
    const name = say("indicator", { tag, number: index + 1 });
    return {
      control: indicator?.control ?? format.unknown.indicator,
      name: indicator?.choices.length ? `${name} ${indicator.label}` : name,
      value,
      data: { indicator: String(index + 1) },
    };
  });
}

/**
 * A link that does not yet say how it is related is asked, in words.
 * @param {Field} field
 * @returns {Slot[]}
 */
function relationSlots({ tag, subfields }) {
  const definition = definitionOf(tag);
  const isRelationship = (/** @type {{code: string}} */ { code }) =>
    code === format.relationshipCode;
  const isAsked = definition?.role === "related" && definition.subfields.some(isRelationship);
  if (!isAsked || subfields.some(isRelationship)) return [];
  return [{ control: "relation", name: "", value: "", data: {} }];
}

/**
 * @param {Field} field
 * @param {number} index
 * @returns {Slot}
 */
function subfieldSlot(field, index) {
  const { id, code, value } = field.subfields[index];
  const definition = subfieldAt(field, index);
  const isEmbedded = partAt(field, index).start > 0;
  return {
    control: definition?.control ?? format.unknown.subfield,
    coding: definition?.coding,
    name: `${field.tag} $${code} ${definition?.label ?? ""}`.trim(),
    code,
    value,
    isEmbedding: definition?.kind === "embedded",
    data: { subfield: String(id), kind: definition?.kind ?? "", embedded: String(isEmbedded) },
  };
}

/** @param {Slot} slot */
function build({ control: name, code, data }) {
  const control = name === "unread" || name === "relation" ? piece(name) : newControl(name);
  Object.assign(control.dataset, data);
  if (code !== undefined) setText(find(".code", control), `$${escaped(code)}`);
  return control;
}

/**
 * @param {HTMLElement} control
 * @param {Slot} slot
 * @param {unknown} typedIn
 */
function showValue(control, slot, typedIn) {
  const widget = find("[data-widget]", control);
  const { value } = slot;
  if (slot.control === "relation") return;
  control.classList.toggle("is-empty", !value);
  if (slot.control === "unread") return setText(widget, value);
  if (slot.coding) return showCoded(control, slot, typedIn);
  widget.ariaLabel = slot.name;
  if (slot.data.indicator || slot.data.kind === "control") widget.title = slot.name;
  if (widget instanceof HTMLSelectElement) return showChoice(widget, value);
  if (!isTextBox(widget)) return;
  showText(widget, slot.data.indicator ? value.replace(" ", "") : value);
  widget.readOnly = Boolean(slot.isFixed) && widget !== typedIn;
  if (widget.readOnly) widget.placeholder = say("givenOnSaving");
  if (!SIZES_ITSELF && widget instanceof HTMLTextAreaElement) {
    widget.cols = Math.min(Math.max(widget.value.length + 1, 10), LINE_LENGTH);
    widget.rows = Math.ceil((widget.value.length + 1) / LINE_LENGTH);
  }
}
