/** Reads and writes the positions of a coded value, and puts the value into words. */

import { escaped, escapedCode } from "./escapes.js";
import { choicesOf, definitionOf, format } from "./format.js";

/** @import { Choices, Coding, Position } from "./format.js" */

/**
 * Whether the value's length lets its positions be told apart.
 * @param {Coding} coding
 * @param {string} value
 */
export function isReadable({ lengths, shortLengths }, value) {
  return !value || lengths.includes(value.length) || shortLengths.includes(value.length);
}

/**
 * @param {Position} position
 * @param {string} value
 */
export function read({ start, length }, value) {
  return value
    .slice(start, start + length)
    .replaceAll("#", " ")
    .padEnd(length);
}

/**
 * The value with `part` at this position. It grows only as far as it must.
 * @param {Coding} coding
 * @param {Position} position
 * @param {string} value
 * @param {string} part May run on into the positions that follow.
 */
export function write(coding, position, value, part) {
  const { start } = position;
  let before = value.slice(0, start);
  for (const skipped of coding.positions.filter(
    (p) => p.start >= value.length && p.start < start,
  )) {
    before = before.padEnd(skipped.start) + skipped.filler;
  }
  if (part.length < position.length && start + position.length >= value.length) {
    return part ? before.padEnd(start) + part : before; // It is still being typed.
  }
  const filled = part.padEnd(position.length);
  const written = before.padEnd(start) + filled + value.slice(start + filled.length);
  const lengths = [...coding.shortLengths, ...coding.lengths].sort((a, b) => a - b);
  const needed = coding.lengths.length > 1 ? written.trimEnd().length : written.length;
  const length = lengths.find((allowed) => allowed >= needed) ?? needed;
  return written.padEnd(length).slice(0, length);
}

/**
 * @param {Position} position
 * @param {string} part
 */
export function meaning(position, part) {
  return choicesOf(position).find(([code]) => code === part)?.[1];
}

/**
 * One line of words; the value itself if it is malformed.
 * @param {Coding} coding
 * @param {string} value
 */
export function summary(coding, value, isEmbedding = false) {
  if (!isReadable(coding, value)) return escapedCode(value);
  const embedded = isEmbedding && definitionOf(value.slice(0, 3));
  if (embedded) return `${value.replaceAll(" ", "#")} ${embedded.label}`;
  const words = coding.positions
    .filter(({ start }) => start < value.length)
    .map((position) => inWords(position, read(position, value)));
  return [...new Set(words.filter(Boolean))].join(" · ") || value.replaceAll(" ", "#");
}

/**
 * @param {Position} position
 * @param {string} part
 */
function inWords(position, part) {
  if (part === position.filler || part === position.usual) return "";
  if (position.kind === "date") return part.replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3").trim();
  return meaning(position, part) ?? escaped(part.replace(/^\|+$/, "").trim());
}

/**
 * The coding of a subfield that opens an embedded field, with the tags to choose from and the
 * indicators that the chosen tag allows.
 * @param {Coding} coding
 * @param {string} value
 * @returns {Coding}
 */
export function withEmbeddedChoices(coding, value) {
  const [tag, indicators] = coding.positions;
  if (!indicators) return coding;
  const [first = [], second = []] = (definitionOf(read(tag, value))?.indicators ?? []).map(
    ({ choices }) => (choices.length ? choices : [[" ", ""]]),
  );
  /** @type {Choices} */
  const pairs = first.flatMap(([one, oneLabel]) =>
    second.map(
      ([two, twoLabel]) =>
        /** @type {[string, string]} */ ([
          one + two,
          [oneLabel, twoLabel].filter(Boolean).join(" · "),
        ]),
    ),
  );
  /** @type {Choices} */
  const tags = format.fields.map((field) => [field.tag, field.label]);
  const positions = [
    { ...tag, choices: tags },
    { ...indicators, choices: pairs.filter(([, label]) => label) },
  ];
  return { ...coding, positions };
}
