/** The changes that can be made to a record's fields. Each gives a changed copy. */

/** @import { Field, Place, Subfield } from "./record.js" */

/**
 * @param {Field[]} fields
 * @param {Field} field Takes the place of the one with its id.
 */
export function withField(fields, field) {
  return fields.map((other) => (other.id === field.id ? field : other));
}

/**
 * After its namesakes, or else before the first higher tag.
 * @param {Field[]} fields
 * @param {Field} field
 */
export function withFieldAdded(fields, field) {
  const namesake = fields.findLastIndex(({ tag }, index) => index > 0 && tag === field.tag);
  const higher = fields.findIndex(({ tag }, index) => index > 0 && tag > field.tag);
  const index = namesake > 0 ? namesake + 1 : higher > 0 && field.tag ? higher : fields.length;
  return fields.toSpliced(index, 0, field);
}

/**
 * @param {Field} field
 * @param {Omit<Place, "field">} place
 * @param {string} value
 * @returns {Field}
 */
export function withValue(field, { subfield, indicator }, value) {
  if (indicator) return { ...field, indicators: field.indicators.with(indicator - 1, value) };
  if (!subfield) return { ...field, value, untouched: false };
  const subfields = field.subfields.map((other) =>
    other.id === subfield ? { ...other, value, untouched: false } : other,
  );
  return { ...field, subfields };
}

/**
 * @param {Field} field
 * @param {Omit<Place, "field">} place
 */
export function valueAt(field, { subfield, indicator }) {
  if (indicator) return field.indicators[indicator - 1];
  return field.subfields.find(({ id }) => id === subfield)?.value ?? field.value;
}

/**
 * @param {Field} field
 * @param {number} index
 * @param {Subfield[]} subfields
 * @returns {Field}
 */
export function withSubfieldsAt(field, index, ...subfields) {
  return { ...field, subfields: field.subfields.toSpliced(index, 0, ...subfields) };
}

/**
 * The items with one of them swapped for its neighbour; the same list if it is at that end.
 * @template T
 * @param {T[]} items
 * @param {number} index
 * @param {number} step
 * @param {number} [first] The lowest index that may move.
 */
export function moved(items, index, step, first = 0) {
  const other = index + step;
  if (Math.min(index, other) < first || other >= items.length) return items;
  return items.with(index, items[other]).with(other, items[index]);
}

/** @param {Field} field */
export function isEmpty(field) {
  return !field.value && field.subfields.every(({ value }) => !value);
}

/**
 * Where `after` first differs from `before`.
 * @param {Field[]} before
 * @param {Field[]} after
 * @returns {Place | undefined}
 */
export function firstChange(before, after) {
  const index = after.findIndex((field, n) => field !== before[n]);
  if (index < 0) return undefined;
  const old = before.find(({ id }) => id === after[index].id)?.subfields;
  const subfield = old && after[index].subfields.find((subfield) => !old.includes(subfield));
  return { field: after[index].id, subfield: subfield?.id };
}
