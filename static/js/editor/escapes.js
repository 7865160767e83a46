/** Shows the characters that a text box would hide or drop, with the text view's own escapes. */

export const NOT_SORTED = { begin: "{nsb}", end: "{nse}" };

/** @type {Record<string, string>} */
const CHARACTERS = { nsb: "\x98", nse: "\x9c", lcub: "{", hash: "#" };
const NAMES = new Map(Object.entries(CHARACTERS).map(([name, character]) => [character, name]));
const ESCAPE = /\{(nsb|nse|lcub|hash|U\+(?!D[89A-F])[0-9A-F]{4})\}/g;
const HIDDEN = /[\p{Cc}\u2028\u2029\ufeff\ufffe\uffff]/u;
const TO_ESCAPE = new RegExp(`${HIDDEN.source}|(?=${ESCAPE.source})\\{`, "gu");

/** @param {string} value */
export function escaped(value) {
  return value.replace(TO_ESCAPE, (character) => {
    const number = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    return `{${NAMES.get(character) ?? `U+${number}`}}`;
  });
}

/** @param {string} text */
export function unescaped(text) {
  return text.replace(
    ESCAPE,
    (_, name) => CHARACTERS[name] ?? String.fromCharCode(Number.parseInt(name.slice(2), 16)),
  );
}

/**
 * Coded data as the manual prints it, so that its blanks can be seen and counted.
 * @param {string} value
 */
export const escapedCode = (value) => escaped(value).replaceAll("#", "{hash}").replaceAll(" ", "#");

/** @param {string} text */
export const unescapedCode = (text) => unescaped(text.replaceAll("#", " "));

/**
 * Puts a value in a text box, unless it is what the box says already.
 * @param {HTMLInputElement | HTMLTextAreaElement} box
 * @param {string} value
 */
export function showText(box, value) {
  if (unescaped(box.value) !== value) box.value = escaped(value);
  else if (HIDDEN.test(box.value)) {
    const caret = escaped(unescaped(box.value.slice(0, box.selectionEnd ?? 0))).length;
    box.value = escaped(value);
    box.setSelectionRange(caret, caret);
  }
}
