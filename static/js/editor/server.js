/** Requests to the server, and what the page says when they fail. */

import { find, noticeFor, opening, showTrouble } from "./page.js";

const PATIENCE = 20_000;
export const RETRY_DELAY = 2000;

/** The server understood, and said no. Asking again would not help. */
export class Refusal extends Error {}

/** The request did not get through, or its answer did not come back. */
export class Trouble extends Error {
  /** @param {boolean} mayHaveLanded */
  constructor(mayHaveLanded) {
    super();
    this.mayHaveLanded = mayHaveLanded;
  }
}

/** The requests that met a server error. Another kind that succeeds does not mend them. */
const failing = new Set();

/** Sent with every request. The first save of a new record fills in its authority. */
export const desk = { ...opening.standing.desk };

/** Read each time, because signing in again changes it. */
export const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";

/**
 * @param {"check" | "suggest" | "save"} name
 * @param {object} body
 * @param {{signal?: AbortSignal, outlivesPage?: boolean}} [options]
 * @returns {Promise<any>}
 */
export async function post(name, body, { signal, outlivesPage } = {}) {
  const json = new Blob([JSON.stringify({ ...desk, ...body })], { type: "application/json" });
  const timeout = AbortSignal.timeout(PATIENCE);
  const { response, text } = await fetch(opening.urls[name], {
    method: "POST",
    body: json,
    headers: { "X-CSRFToken": csrfToken() },
    redirect: "manual", // The only redirect is to the sign-in page.
    keepalive: outlivesPage && json.size < 60_000, // Browsers allow no more.
    signal: signal ? AbortSignal.any([signal, timeout]) : timeout,
  })
    .then(async (response) => ({ response, text: await response.text() }))
    .catch(() => {
      signal?.throwIfAborted();
      throw trouble(name, "unreachable", true);
    });
  signal?.throwIfAborted();
  const isJson = response.headers.get("Content-Type") === "application/json";
  if (response.status === 403 || (!isJson && response.status !== 413)) {
    const notice = noticeFor(response);
    throw trouble(name, notice, notice === "unreachable");
  }
  forgetFailure(name);
  if (response.ok) return JSON.parse(text);
  const isOurs = isJson || response.headers.get("Content-Type")?.startsWith("text/plain");
  throw new Refusal(isJson ? JSON.parse(text).refusal : isOurs ? text : response.statusText);
}

/**
 * @param {string} name
 * @param {string} notice
 * @param {boolean} mayHaveLanded
 */
function trouble(name, notice, mayHaveLanded) {
  if (notice === "server-error" && name !== "suggest") failing.add(name);
  showTrouble(notice);
  return new Trouble(mayHaveLanded);
}

/** @param {string} name */
function forgetFailure(name) {
  failing.delete(name);
  showTrouble(failing.size ? "server-error" : "");
}

/**
 * For a failed request that there is no longer any need to repeat.
 * @param {string} name
 */
export function withdraw(name) {
  if (failing.has(name)) forgetFailure(name);
}

/** @param {string} message Empty to take the last one away. */
export function showRefusal(message) {
  const notice = find("#refusal");
  notice.textContent = message;
  notice.hidden = !message;
}
