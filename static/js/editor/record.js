/** The record as the editor holds it: immutable fields, with ids that outlive every edit. */

/**
 * @typedef {[string, string] | [string, string, [string, string][]] | string} Row
 *   A field as the server writes it, or an unread line.
 * @typedef {[string, Row[]]} Document
 *
 * @typedef {object} Subfield
 * @property {number} id
 * @property {string} code
 * @property {string} value
 * @property {boolean} [untouched] It was added empty, and nobody has typed in it.
 *
 * @typedef {object} Field The label is the first one.
 * @property {number} id
 * @property {"label" | "control" | "data" | "unread"} kind
 * @property {string} tag
 * @property {string} value
 * @property {string[]} indicators
 * @property {Subfield[]} subfields
 * @property {boolean} [untouched]
 *
 * @typedef {object} Place
 * @property {number} field An id, as is `subfield`.
 * @property {number} [subfield]
 * @property {number} [indicator] 1 or 2.
 * @property {string} [position] Unfolds a coded value, at this position or else at its first.
 * @property {number} [caret]
 */

let lastId = 0;

/**
 * @param {string} code
 * @param {string} value
 * @returns {Subfield}
 */
export function newSubfield(code, value) {
  return { id: ++lastId, code, value };
}

/**
 * @param {Row} row
 * @returns {Field}
 */
export function fromRow(row) {
  const empty = { id: ++lastId, tag: "", value: "", indicators: [], subfields: [] };
  if (typeof row === "string") return { ...empty, kind: "unread", value: row };
  if (row.length === 2) return { ...empty, kind: "control", tag: row[0], value: row[1] };
  const subfields = row[2].map(([code, value]) => newSubfield(code, value));
  return { ...empty, kind: "data", tag: row[0], indicators: [...row[1]], subfields };
}

/**
 * @param {Field} field
 * @returns {Row}
 */
export function toRow({ kind, tag, value, indicators, subfields }) {
  if (kind === "unread") return value;
  if (kind !== "data") return [tag, value];
  return [tag, indicators.join(""), subfields.map(({ code, value }) => [code, value])];
}

/**
 * @param {Document} document
 * @returns {Field[]}
 */
export function fromDocument([label, rows]) {
  return [{ ...fromRow(["LDR", label]), kind: "label" }, ...rows.map(fromRow)];
}

/**
 * @param {Field[]} fields
 * @returns {Document}
 */
export function toDocument([label, ...fields]) {
  return [label.value, fields.map(toRow)];
}

/**
 * The field with its empty values marked as still to be filled in, or with no such marks.
 * @param {Field} field
 * @returns {Field}
 */
export function markUntouched(field, untouched = true) {
  if (!untouched && !field.untouched && !field.subfields.some((s) => s.untouched)) return field;
  const subfields = field.subfields.map((s) => ({ ...s, untouched: untouched && !s.value }));
  return { ...field, subfields, untouched: untouched && field.kind === "control" && !field.value };
}

/**
 * A version from the server, with the ids of what it keeps, so that focus and findings stay put.
 * @param {Field[]} old
 * @param {Document} document
 */
export function reconcile(old, document) {
  return inherit(
    old,
    fromDocument(document),
    (field) => field.kind + JSON.stringify(toRow(field)),
    (field) => field.kind + field.tag,
    successor,
  );
}

/**
 * @param {Field} old
 * @param {Field} field What takes its place.
 * @returns {Field}
 */
export function successor(old, field) {
  const subfields = inherit(
    old.subfields,
    field.subfields,
    ({ code, value }) => JSON.stringify([code, value]),
    ({ code }) => code,
    ({ id }, subfield) => ({ ...subfield, id }),
  );
  return { ...field, id: old.id, subfields };
}

/**
 * Keeps each old item that is unchanged, and pairs the rest in order with those of their name.
 * @template T
 * @param {T[]} old
 * @param {T[]} items
 * @param {(item: T) => string} content
 * @param {(item: T) => string} name
 * @param {(old: T, item: T) => T} succeed
 */
function inherit(old, items, content, name, succeed) {
  const byContent = grouped(old, content);
  const same = items.map((item) => byContent.get(content(item))?.shift());
  const kept = new Set(same);
  const unclaimed = old.filter((item) => !kept.has(item));
  const byName = grouped(unclaimed, name);
  return items.map((item, index) => {
    if (same[index]) return same[index];
    const predecessor = byName.get(name(item))?.shift();
    return predecessor ? succeed(predecessor, item) : item;
  });
}

/**
 * @template T, Key
 * @param {T[]} items
 * @param {(item: T) => Key} keyOf
 */
export function grouped(items, keyOf) {
  /** @type {Map<Key, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
