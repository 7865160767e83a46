/** Saves the draft as it changes, one request at a time, and submits or approves it. */

import * as backup from "./backup.js";
import { format } from "./format.js";
import { around, find, opening, say } from "./page.js";
import { fromDocument, reconcile } from "./record.js";
import { desk, post, RETRY_DELAY, Refusal, showRefusal, Trouble, withdraw } from "./server.js";
import {
  address,
  focusWork,
  showClashes,
  showCombined,
  showProgress,
  showStanding,
} from "./standing.js";
import * as store from "./store.js";

/**
 * @typedef {object} Answer The answer of saving.py.
 * @property {import("./page.js").Standing} standing
 * @property {boolean} isStored False where it would have overwritten another tab's save.
 * @property {unknown} sent The record that was sent, as the server read it.
 * @property {unknown} record The record as stored, which is also `document` and `text`.
 * @property {import("./record.js").Document} document
 * @property {string} text
 * @property {string} combined HTML, as is `clashes`.
 * @property {string} clashes
 * @property {string} [next] Where to go, after a step.
 */

const [PAUSE, LONGEST_WAIT] = [800, 5000];

/** @type {HTMLInputElement} */
const comment = document.querySelector("#comment") ?? document.createElement("input");

/** The version that the page's content was made from. */
let ancestor = opening.ancestor;
/** The content that the server last took. */
let saved = /** @type {?string} */ (store.content());
/** Content that was sent and not answered. It is sent again first, or it would clash with itself. */
let unconfirmed = /** @type {?string} */ (null);
/** @type {Record<string, string>} */
let choices = {};
let queue = Promise.resolve(false);
let timer = 0;
let deadline = Number.POSITIVE_INFINITY;
let [hasFailed, isSafe, isLeaving] = [false, true, false];

const isUnsaved = () => unconfirmed !== null || store.content() !== saved;

function note() {
  const isKept = !isLeaving && (isUnsaved() || comment.value !== comment.defaultValue);
  const content = isUnsaved() ? store.content() : null;
  const kept = { token: desk.token, ancestor, unconfirmed, content, comment: comment.value };
  isSafe = backup.keep(address(), isKept ? kept : null);
  showProgress(!isUnsaved() ? "saved" : hasFailed ? "notSaved" : "unsaved");
}

/** @param {object} [step] */
async function send(step = {}) {
  const sent = unconfirmed ?? store.content();
  const isRepeat = unconfirmed !== null;
  unconfirmed = sent;
  note();
  try {
    const body = { content: JSON.parse(sent), ancestor, choices, ...step };
    /** @type {Answer} */
    const answer = await post("save", body, { outlivesPage: document.hidden });
    unconfirmed = null;
    accept(answer, sent);
    return answer;
  } catch (error) {
    if (!(error instanceof Trouble && (error.mayHaveLanded || isRepeat))) unconfirmed = null;
    throw error;
  }
}

/**
 * @param {Answer} answer
 * @param {string} sent
 */
function accept(answer, sent) {
  Object.assign(desk, answer.standing.desk);
  showStanding(answer.standing);
  showClashes(answer.clashes);
  if (!answer.clashes) choices = {};
  hasFailed = !answer.isStored;
  if (!answer.isStored) return;
  const { fields, text } = store.current();
  const isNumbered = identifier(fields) !== identifier(fromDocument(answer.document));
  // Where typing has gone on, it stands, and the next save combines it with what was stored.
  if (store.content() !== sent || !(answer.combined || (isNumbered && text === null))) {
    [ancestor, saved] = [answer.sent, answer.combined ? null : sent];
    return;
  }
  const isText = !find("#text-view").hidden;
  store.replace({ fields: reconcile(fields, answer.document), text: isText ? answer.text : null });
  [ancestor, saved] = [answer.record, store.content()];
  if (!answer.combined) return;
  store.forgetHistory();
  showCombined(answer.combined);
}

/** @param {import("./record.js").Field[]} fields */
const identifier = (fields) => fields.find(({ tag }) => tag === format.identifierTag)?.value;

/**
 * Runs after the requests before it. Gives false if it failed.
 * @param {() => Promise<boolean>} task
 */
function enqueue(task) {
  clearTimeout(timer);
  deadline = Number.POSITIVE_INFINITY;
  queue = queue.then(async () => {
    try {
      return !isLeaving && (await task());
    } catch (error) {
      hasFailed = true;
      clearTimeout(timer);
      if (error instanceof Refusal) showRefusal(error.message);
      else if (error instanceof Trouble) timer = setTimeout(save, RETRY_DELAY);
      else reportError(error);
      return false;
    } finally {
      note();
    }
  });
  return queue;
}

/** Whether all is saved, with nothing new for the cataloguer to look at. */
async function catchUp() {
  let isPlain = true;
  while (isUnsaved()) {
    const answer = await send();
    isPlain &&= !answer.combined && !answer.clashes;
    if (!answer.isStored) break;
    if (!unconfirmed && store.content() !== saved && !answer.combined && isTyping()) break;
  }
  return isPlain;
}

/** Typing that went on during a save has set its own time for the next. */
const isTyping = () => deadline !== Number.POSITIVE_INFINITY;

const save = () => enqueue(catchUp);

/** Asks the server even if nothing was typed, which brings in what others have changed. */
export function saveNow() {
  return enqueue(() => {
    saved = null;
    return catchUp();
  });
}

/**
 * Whether the step was taken, and the page is being left.
 * @param {"submit" | "approve"} step
 */
export function take(step) {
  showRefusal("");
  return enqueue(async () => {
    const isReady = (await catchUp()) && !isUnsaved();
    const next = isReady && (await send({ step, comment: comment.value })).next;
    if (!next) {
      showRefusal(say("lookFirst"));
      return false;
    }
    comment.defaultValue = comment.value;
    isLeaving = !isUnsaved();
    location.assign(next);
    return true;
  });
}

/** Stops saving, because the draft is about to be discarded. */
export async function abandon() {
  isLeaving = true;
  await enqueue(async () => true);
}

/** Brings back what an earlier page could not save, and catches up with approved changes. */
export function start() {
  showStanding(opening.standing);
  const kept = backup.takeOver(address());
  if (kept) comment.value = kept.comment;
  if (kept?.content && kept.content !== saved) {
    desk.token = kept.token;
    ({ ancestor, unconfirmed } = kept);
    const content = JSON.parse(kept.content);
    const { fields } = store.current();
    store.replace(
      typeof content === "string" ? { text: content } : { fields: reconcile(fields, content) },
    );
    find("#restored").hidden = false;
    saveNow();
  } else if (opening.isBehind) saveNow();
  note();
}

let noted = store.content();
store.subscribe(() => {
  if (store.content() === noted) return;
  noted = store.content();
  showRefusal("");
  if (!isUnsaved()) withdraw("save");
  note();
  clearTimeout(timer);
  deadline = Math.min(deadline, performance.now() + LONGEST_WAIT);
  timer = setTimeout(save, Math.min(PAUSE, deadline - performance.now()));
});

comment.addEventListener("input", note);

find("#clashes").addEventListener("click", ({ target }) => {
  const key = around(target, "[data-clash]")?.dataset.clash;
  const side = around(target, "[data-side]")?.dataset.side;
  if (!key || !side) return;
  choices[key] = side;
  showRefusal("");
  saveNow().then(focusWork);
});

document.addEventListener("visibilitychange", () => {
  // A page that is closing would never learn a new record's address, so that waits in the backup.
  if (document.hidden && address()) save();
});
addEventListener("beforeunload", (event) => {
  if (!isSafe) event.preventDefault();
});
addEventListener("pageshow", ({ persisted }) => {
  if (persisted && isLeaving) location.reload();
});
