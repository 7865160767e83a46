/** Requests to the server, and what the page says when they fail. */

import { find, opening } from "./page.js";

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
      throw trouble("unreachable", true);
    });
  signal?.throwIfAborted();
  if (response.type === "opaqueredirect" || response.status === 403) {
    throw trouble("signed-out", false);
  }
  const isJson = response.headers.get("Content-Type") === "application/json";
  if (!isJson && response.status !== 413) throw trouble("unreachable", response.status !== 500);
  showTrouble("");
  if (response.ok) return JSON.parse(text);
  const isOurs = isJson || response.headers.get("Content-Type")?.startsWith("text/plain");
  throw new Refusal(isJson ? JSON.parse(text).refusal : isOurs ? text : response.statusText);
}

/**
 * @param {string} notice
 * @param {boolean} mayHaveLanded
 */
function trouble(notice, mayHaveLanded) {
  showTrouble(notice);
  return new Trouble(mayHaveLanded);
}

/** @param {string} notice */
function showTrouble(notice) {
  for (const id of ["unreachable", "signed-out"]) find(`#${id}`).hidden = id !== notice;
}

/** @param {string} message Empty to take the last one away. */
export function showRefusal(message) {
  const notice = find("#refusal");
  notice.textContent = message;
  notice.hidden = !message;
}
