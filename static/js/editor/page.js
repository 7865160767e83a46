/** What the server put in the page, and the few DOM steps that every module needs. */

/**
 * @typedef {object} Standing Where the stored work stands: see `Desk.standing`.
 * @property {{user: number, authority: ?number, submission: ?number, token: string}} desk
 * @property {string} address Empty for a new record that has not been saved.
 * @property {string} state
 * @property {string} stateName
 * @property {string} saved
 * @property {string} discard
 */

/**
 * @type {{
 *   standing: Standing, document: import("./record.js").Document, ancestor: unknown,
 *   isBehind: boolean, words: Record<string, string>, urls: Record<string, string>
 * }}
 */
export const opening = JSON.parse(find("#opening").textContent ?? "");

/**
 * An element that the templates are known to hold.
 * @template {HTMLElement} [T=HTMLElement]
 * @param {string} selector
 * @param {ParentNode} [within]
 * @returns {T}
 */
export function find(selector, within = document) {
  const element = within.querySelector(selector);
  if (!element) throw new Error(`The page has no ${selector}`);
  return /** @type {T} */ (element);
}

/**
 * @param {string} selector
 * @param {ParentNode} [within]
 */
export function findAll(selector, within = document) {
  return /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);
}

/**
 * @param {EventTarget | null} target
 * @param {string} selector
 * @returns {HTMLElement | null}
 */
export function around(target, selector) {
  return target instanceof Element ? target.closest(selector) : null;
}

/** @param {string} name Of a template in pieces.html. */
export function piece(name) {
  const template = /** @type {HTMLTemplateElement} */ (document.getElementById(`${name}-piece`));
  return /** @type {HTMLElement} */ (document.importNode(template.content.children[0], true));
}

/**
 * Makes these the element's children, and leaves alone those that are in their place already.
 * @param {Element} parent
 * @param {Element[]} children
 */
export function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/**
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/** @type {WeakMap<Element, string>} */
const shownHtml = new WeakMap();

/**
 * @param {Element} element
 * @param {string} html Rendered by one of the server's templates, which escape a record's text.
 */
export function setHtml(element, html) {
  if (shownHtml.get(element) !== html) element.innerHTML = html;
  shownHtml.set(element, html);
}

/**
 * A translated sentence from wording.py.
 * @param {string} key
 * @param {Record<string, string | number>} [values]
 */
export function say(key, values = {}) {
  return opening.words[key].replace(/%\((\w+)\)s/g, (_, name) => String(values[name]));
}

/** @param {string} notice The id of one in bar.html, or empty for none. */
export function showTrouble(notice) {
  for (const one of findAll("[data-trouble]")) one.hidden = one.id !== notice;
}

/**
 * The notice for an answer that is not the one asked for. 502 to 504 are a proxy's.
 * @param {Response} response
 */
export function noticeFor({ type, status }) {
  if (type === "opaqueredirect" || status === 403) return "signed-out";
  return [502, 503, 504].includes(status) ? "unreachable" : "server-error";
}

/** @param {string} text For screen readers. */
export function announce(text) {
  find("#announcer").textContent = text;
}

let hintTimer = 0;

/** @param {string} text For everyone, for a moment, where nothing else shows what happened. */
export function hint(text) {
  announce(text);
  find("#hint").textContent = text;
  clearTimeout(hintTimer);
  hintTimer = setTimeout(() => find("#hint").replaceChildren(), 4000);
}

/**
 * @param {unknown} element
 * @returns {element is HTMLInputElement | HTMLTextAreaElement}
 */
export function isTextBox(element) {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}
