/** Keeps in the browser whatever the server has not yet confirmed. */

import { find } from "./page.js";
import { desk } from "./server.js";

/**
 * @typedef {object} Backup
 * @property {string} token
 * @property {unknown} ancestor
 * @property {?string} unconfirmed
 * @property {?string} content Null where only the comment is unsaved.
 * @property {string} comment
 */

// Each tab has its own entry, so that two tabs on one record cannot overwrite each other's.
const tab = `${Date.now()}-${Math.random()}`;
let key = "";

/** @param {string} address Of the editor for this work; empty for an unsaved new record. */
const prefix = (address) =>
  `vedette ${desk.user} ${address || location.pathname + location.search} `;

/**
 * Whether the work is now safe from the page being closed.
 * @param {string} address
 * @param {?Backup} backup Null where nothing is unsaved.
 */
export function keep(address, backup) {
  let isSafe = true;
  try {
    const previous = key;
    key = prefix(address) + tab;
    if (backup) localStorage.setItem(key, JSON.stringify(backup));
    if (!backup || previous !== key) localStorage.removeItem(previous);
  } catch {
    isSafe = !backup; // Storage is full, or switched off.
  }
  find("#no-backup").hidden = isSafe;
  return isSafe;
}

/**
 * The newest backup that an earlier page left, which `keep` then replaces with this page's.
 * @param {string} address
 * @returns {?Backup}
 */
export function takeOver(address) {
  try {
    const keys = Object.keys(localStorage).filter((name) => name.startsWith(prefix(address)));
    key = keys.sort().at(-1) ?? "";
    return JSON.parse(localStorage.getItem(key) ?? "null");
  } catch {
    return null;
  }
}
