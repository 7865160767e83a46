/** What the page says around the record: its heading and state, and other people's changes. */

import * as checker from "./checker.js";
import * as form from "./form.js";
import { around, find, findAll, opening, piece, say, setHtml, setText } from "./page.js";
import * as text from "./text.js";

/** @import { Standing } from "./page.js" */

let standing = opening.standing;
let othersShown = "[]";

export const address = () => standing.address;
export const discardAddress = () => standing.discard;

/** @param {Standing} next */
export function showStanding(next) {
  if (next.address !== standing.address) history.replaceState(null, "", next.address);
  standing = next;
  const state = find("#state");
  state.className = `state state-${next.state}`;
  setText(state, next.stateName);
  find("#discard").hidden = !next.discard;
  for (const notice of findAll("#in-queue")) notice.hidden = next.state !== "submitted";
}

/** @param {"saved" | "unsaved" | "notSaved"} progress */
export function showProgress(progress) {
  const saved = find("#saved");
  saved.dataset.progress = progress;
  setText(saved, progress === "saved" ? standing.saved || say("unchanged") : say(progress));
}

/** @param {string} html */
export function showCombined(html) {
  setHtml(find("#combined > div"), html);
  find("#combined").hidden = false;
  find("#combined").scrollIntoView({ block: "nearest" });
}

/** @param {string} html */
export function showClashes(html) {
  const clashes = find("#clashes");
  const isNew = html && clashes.hidden;
  setHtml(clashes, html);
  clashes.hidden = !html;
  if (isNew) clashes.scrollIntoView({ block: "nearest" });
}

/** The next clash if one is open, and otherwise the record, unless typing has gone on there. */
export function focusWork() {
  const [clash] = findAll("#clashes [data-side]");
  if (clash) clash.focus();
  else if (around(document.activeElement, "#sheet")) return;
  else if (text.isShown()) text.box.focus();
  else form.focus();
}

find("#combined .btn-close").addEventListener("click", () => {
  find("#combined").hidden = true;
  focusWork();
});

checker.subscribe((check) => {
  if (!check) return;
  setText(find("#heading"), check.heading || say("noHeading"));
  setText(find("#entity-type"), check.entityType);
  setHtml(find("#preview"), check.preview);
  if (check.heading) document.title = document.title.replace(/.*(?= · )/, () => check.heading);
  if (othersShown === JSON.stringify(check.others)) return;
  othersShown = JSON.stringify(check.others);
  const notices = check.others.map((other) => {
    const notice = piece("other");
    Object.assign(find("a", notice), { textContent: other.text, href: other.url });
    return notice;
  });
  find("#others").replaceChildren(...notices);
});

// The bar stays in sight, so whatever takes the focus must be scrolled clear of it.
new ResizeObserver(([{ target }]) => {
  document.documentElement.style.setProperty("--bar-height", `${target.clientHeight}px`);
}).observe(find(".editor-bar"));
