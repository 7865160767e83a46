/** The one list of choices, shown beside whichever control asked for it. */

import { around, find, isTextBox, piece } from "./page.js";

/**
 * @typedef {object} Option
 * @property {string} [code]
 * @property {string} label
 * @property {string} [note]
 * @property {string} [key] In a menu, the character that picks it.
 * @property {() => void} pick
 *
 * @typedef {object} Manner
 * @property {boolean} [preselect] Enter takes the first option.
 * @property {boolean} [isMenu] A key either picks an option or closes the list.
 */

const MODIFIERS = ["Shift", "Control", "Alt", "AltGraph", "Meta", "CapsLock"];

const list = find("#picker");
/** @type {?(Manner & {anchor: HTMLElement, holder: HTMLElement, options: Option[]})} */
let shown = null;
let active = -1;

export const isMenuOpen = () => Boolean(shown?.isMenu);

/**
 * @param {HTMLElement} anchor
 * @param {Option[]} options
 * @param {Manner} [manner]
 */
export function open(anchor, options, manner = {}) {
  close();
  if (!options.length) return;
  // Only a text box can keep the focus and still name the active option to a screen reader.
  const holder = isTextBox(anchor) ? anchor : list;
  shown = { ...manner, anchor, holder, options };
  list.replaceChildren(...options.map(render));
  list.hidden = false;
  list.scrollTop = 0;
  anchor.setAttribute("aria-controls", list.id);
  if (anchor.role === "combobox") anchor.ariaExpanded = "true";
  holder.focus({ preventScroll: true });
  position();
  activate(manner.preselect ? 0 : -1);
}

export function close() {
  if (!shown) return;
  const { anchor, holder } = shown;
  shown = null;
  if (document.activeElement === list) anchor.focus({ preventScroll: true });
  list.hidden = true;
  holder.removeAttribute("aria-activedescendant");
  anchor.removeAttribute("aria-controls");
  if (anchor.role === "combobox") anchor.ariaExpanded = "false";
}

/**
 * @param {Option} option
 * @param {number} index
 */
function render({ code = "", label, note = "" }, index) {
  const element = piece("option");
  element.id = `option-${index}`;
  element.dataset.index = String(index);
  for (const [n, text] of [code, label, note].entries()) element.children[n].textContent = text;
  return element;
}

function position() {
  if (!shown) return;
  const box = shown.anchor.getBoundingClientRect();
  const [above, below] = [box.top, innerHeight - box.bottom];
  const goesUp = below < 220 && above > below;
  list.style.maxHeight = `${Math.min(340, (goesUp ? above : below) - 12)}px`;
  list.style.top = `${goesUp ? box.top - list.offsetHeight - 3 : box.bottom + 3}px`;
  list.style.left = `${Math.max(4, Math.min(box.left, innerWidth - list.offsetWidth - 20))}px`;
}

/** @param {number} index */
function activate(index) {
  list.children[active]?.setAttribute("aria-selected", "false");
  active = index;
  if (index < 0) return;
  list.children[index].ariaSelected = "true";
  shown?.holder.setAttribute("aria-activedescendant", list.children[index].id);
  list.children[index].scrollIntoView({ block: "nearest" });
}

/** @param {Option} option */
function choose(option) {
  close();
  option.pick();
}

/**
 * Whether the open list has used the key.
 * @param {KeyboardEvent} event
 * @param {string} character What the key types, if anything.
 */
export function takesKey({ key, ctrlKey, metaKey, altKey }, character) {
  if (!shown || MODIFIERS.includes(key)) return false;
  const { options, isMenu } = shown;
  const isPlain = !(ctrlKey || metaKey || altKey);
  if (isPlain && (key === "ArrowDown" || key === "ArrowUp")) {
    const count = options.length;
    activate(key === "ArrowDown" ? (active + 1) % count : (Math.max(active, 0) || count) - 1);
    return true;
  }
  const keyed = character ? options.find((option) => option.key === character) : undefined;
  const option = isPlain && key === "Enter" ? options[active] : keyed;
  if (option) choose(option);
  else if (isMenu || key === "Escape" || key === "Enter" || (!isPlain && !character)) close();
  return Boolean(option) || key === "Escape";
}

list.addEventListener("mousedown", (event) => event.preventDefault());
list.addEventListener("click", ({ target }) => {
  const option = shown?.options[Number(around(target, "[data-index]")?.dataset.index)];
  if (option) choose(option);
});
document.addEventListener("focusout", ({ target }) => {
  if (target === shown?.holder) close();
});
addEventListener("scroll", position);
addEventListener("resize", position);
