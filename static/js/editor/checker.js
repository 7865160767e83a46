/** Has the server check each version of the record. Only the newest version's answer counts. */

import { reconcile } from "./record.js";
import { post, RETRY_DELAY, Refusal, showRefusal, Trouble } from "./server.js";
import * as store from "./store.js";

/**
 * @import { Document, Field, Place, Row } from "./record.js"
 *
 * @typedef {{description: string, label: string, start: number, end: number, rows: Row[]}} Fix
 *
 * @typedef {object} Finding
 * @property {string} rule
 * @property {"error" | "warning" | "pending"} severity
 * @property {string} location
 * @property {string} message
 * @property {?number} row -1 is the label; null where a field is missing.
 * @property {?number} line In the text view, from 0.
 * @property {?number} [subfield]
 * @property {?number} [indicator]
 * @property {string} [position]
 * @property {boolean} [inherited]
 * @property {?Fix} [fix]
 * @property {string} [url] Of the other record that it concerns.
 * @property {Place} [place] Worked out here, from the indexes above.
 *
 * @typedef {object} Check The answer of checking.py.
 * @property {Document} document
 * @property {string} text
 * @property {string} heading
 * @property {string} family
 * @property {string} entityType
 * @property {Finding[]} findings
 * @property {string} summary
 * @property {string} verdict
 * @property {[number, string][]} links
 * @property {{text: string, url: string}[]} others
 * @property {string} preview
 */

const [SHORTEST_PAUSE, LONGEST_PAUSE] = [30, 400];

/** @type {((check: ?Check) => void)[]} */
const listeners = [];
/** @type {((check: ?Check) => void)[]} */
let waiting = [];
/** @type {?Check} */
let last = null;
let asked = "";
let isAnswered = false;
let pause = SHORTEST_PAUSE;
let timer = 0;
let request = new AbortController();

/** The newest answer, which may be a keystroke behind. */
export const latest = () => last;

/** @param {(check: ?Check) => void} listener Given null when the record could not be checked. */
export function subscribe(listener) {
  listeners.push(listener);
}

/**
 * The answer for the record as it is now; null if there is none to be had.
 * @returns {Promise<?Check>}
 */
export function settled() {
  if (isAnswered) return Promise.resolve(last);
  if (timer) ask();
  return new Promise((resolve) => waiting.push(resolve));
}

/** @param {Field[]} fields */
function untouched(fields) {
  if (store.current().text !== null) return [];
  return fields.flatMap((field, index) =>
    field.untouched
      ? [[index - 1, null]]
      : field.subfields.flatMap((subfield, n) => (subfield.untouched ? [[index - 1, n]] : [])),
  );
}

export function schedule() {
  const { fields, text } = store.current();
  // Findings hang on ids, so swapping two equal fields needs an answer too.
  const ids = text === null && fields.map((field) => [field.id, field.subfields.map((s) => s.id)]);
  const question = store.content() + JSON.stringify([untouched(fields), ids]);
  if (question === asked) return;
  asked = question;
  isAnswered = false;
  request.abort();
  clearTimeout(timer);
  timer = setTimeout(ask, pause);
}

export async function ask() {
  clearTimeout(timer);
  timer = 0;
  request.abort();
  request = new AbortController();
  const { signal } = request;
  const body = {
    content: JSON.parse(store.content()),
    untouched: untouched(store.current().fields),
  };
  const start = performance.now();
  try {
    const check = await post("check", body, { signal });
    // A record that is slow to check is checked in the pauses of typing, not at each key.
    pause = Math.min(Math.max(performance.now() - start - 50, SHORTEST_PAUSE), LONGEST_PAUSE);
    publish(placed(check));
  } catch (error) {
    if (signal.aborted) return;
    if (error instanceof Refusal) showRefusal(error.message);
    else if (error instanceof Trouble) timer = setTimeout(ask, RETRY_DELAY);
    else throw error;
    publish(null);
  }
}

/** @param {Check} check */
function placed(check) {
  if (store.current().text !== null) {
    store.replace({ fields: reconcile(store.current().fields, check.document) });
  }
  for (const finding of check.findings) {
    if (finding.row === null) continue;
    const field = store.current().fields[finding.row + 1];
    const subfield = field.subfields[finding.subfield ?? -1]?.id;
    finding.place = { field: field.id, subfield, indicator: finding.indicator ?? undefined };
  }
  return check;
}

/** @param {?Check} check */
function publish(check) {
  last = check;
  isAnswered = Boolean(check) || !timer;
  for (const listener of [...listeners, ...waiting]) listener(check);
  waiting = [];
}

store.subscribe(schedule);
