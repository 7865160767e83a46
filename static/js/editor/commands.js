/** Everything that a key or a button can ask for, by name. */

import * as adding from "./adding.js";
import * as checker from "./checker.js";
import { moved, withValue } from "./edits.js";
import { NOT_SORTED, unescaped } from "./escapes.js";
import * as form from "./form.js";
import { nameOf } from "./format.js";
import { fixAll, fixHere, goToFinding, jumpTo } from "./mending.js";
import { around, find, hint, say } from "./page.js";
import * as picker from "./picker.js";
import { fromRow, markUntouched, toRow } from "./record.js";
import * as saver from "./saver.js";
import { csrfToken } from "./server.js";
import { discardAddress, focusWork } from "./standing.js";
import * as store from "./store.js";
import { openCodeMenu, openMenu } from "./subfields.js";
import * as text from "./text.js";

/** @import { Field, Place } from "./record.js" */

/**
 * A command on the field that has the focus. The label takes none of these.
 * @param {(at: {field: Field, index: number, place: Place}, fields: Field[]) => void} command
 */
const onField = (command) => () => {
  const at = form.locate(document.activeElement);
  if (at && at.field.kind !== "label") command(at, store.current().fields);
};

/** @param {number} step */
const moveField = (step) =>
  onField(({ field }, fields) => {
    const next = moved(fields, fields.indexOf(field), step, 1);
    if (next !== fields) store.change({ fields: next });
    form.rowOf(field.id)?.scrollIntoView({ block: "nearest" });
  });

/** @param {number} step */
const moveSubfield = (step) =>
  onField(({ field, index }) => {
    const subfields = moved(field.subfields, index, step);
    if (subfields !== field.subfields) store.changeField({ ...field, subfields });
  });

const duplicateField = onField(({ field }, fields) => {
  const copy = markUntouched(fromRow(toRow(field)));
  const next = fields.toSpliced(fields.indexOf(field) + 1, 0, copy);
  store.change({ fields: next }, { focus: { field: copy.id } });
});

const removeField = onField(({ field }, fields) => {
  const index = fields.indexOf(field);
  const neighbour = fields[index + 1] ?? fields[index - 1];
  store.change({ fields: fields.toSpliced(index, 1) }, { focus: { field: neighbour.id } });
  hint(say("removed", { name: `${field.tag} ${nameOf(field)}` }));
});

const removeSubfield = onField(({ field, index }) => {
  if (index < 0) return;
  if (field.subfields.length === 1) return removeField();
  const subfields = field.subfields.toSpliced(index, 1);
  const focus = { field: field.id, subfield: subfields[Math.max(index - 1, 0)].id };
  store.changeField({ ...field, subfields }, { focus });
  hint(say("removed", { name: `$${field.subfields[index].code}` }));
});

function nonSorting() {
  const box = document.activeElement;
  if (!(box instanceof HTMLTextAreaElement) || box.readOnly) return;
  const [at, end] = [form.locate(box), box.selectionEnd];
  const start = at && box.selectionStart === end ? 0 : box.selectionStart;
  const marked = NOT_SORTED.begin + box.value.slice(start, end) + NOT_SORTED.end;
  box.setRangeText(marked, start, end, "end");
  if (start === end) box.selectionEnd = start + NOT_SORTED.begin.length;
  if (at) store.changeField(withValue(at.field, at.place, unescaped(box.value)));
  else store.change({ text: box.value });
}

const subfieldActions = onField(() => {
  const options = ["changeCode", "moveEarlier", "moveLater", "nonSorting", "removeSubfield"]
    .filter((name) => name !== "nonSorting" || focused() instanceof HTMLTextAreaElement)
    .map((name) => ({ label: say(name), pick: commands[name] }));
  picker.open(focused(), options, { isMenu: true });
});

const focused = () => /** @type {HTMLElement} */ (document.activeElement);

/** @param {"submit" | "approve"} step */
async function take(step) {
  store.replace({ fields: store.current().fields.map((field) => markUntouched(field, false)) });
  if (await saver.take(step)) return;
  if (!find("#clashes").hidden) return focusWork();
  const findings = (await checker.settled())?.findings ?? [];
  const error = findings.find(({ severity, inherited }) => severity === "error" && !inherited);
  if (error) jumpTo(error);
}

/** @param {string} id */
const showDialog = (id) => /** @type {HTMLDialogElement} */ (find(id)).showModal();

/** @type {Record<string, () => unknown>} */
export const commands = {
  addField: adding.start,
  addSubfield: () => openMenu(focused()),
  changeCode: () => openCodeMenu(focused()),
  moveFieldUp: moveField(-1),
  moveFieldDown: moveField(1),
  moveEarlier: moveSubfield(-1),
  moveLater: moveSubfield(1),
  duplicateField,
  removeField,
  removeSubfield,
  subfieldActions,
  nonSorting,
  editTag: onField(({ field }) => {
    const tag = form.rowOf(field.id)?.querySelector("input");
    tag?.focus();
    tag?.select();
  }),
  nextFinding: () => goToFinding(1),
  previousFinding: () => goToFinding(-1),
  fix: fixHere,
  fixAll,
  undo: store.undo,
  redo: store.redo,
  showForm: text.switchToForm,
  showText: text.switchToText,
  switchView: () => (text.isShown() ? text.switchToForm() : text.switchToText()),
  save: saver.saveNow,
  submit: () => take("submit"),
  approve: () => document.querySelector("[data-command=approve]") && take("approve"),
  listKeys: () => showDialog("#keys"),
  askToDiscard: () => showDialog("#discard-dialog"),
};

// A button acts on the control that has the focus, so pressing it must not take the focus away.
document.addEventListener("mousedown", (event) => {
  if (around(event.target, "#rows [data-command], .editor-bar .btn[data-command], .fix")) {
    event.preventDefault();
  }
});

document.addEventListener("click", ({ target }) => {
  const name = around(target, "[data-command]")?.dataset.command;
  if (!name) return;
  const [wanted, now] = [form.placeOf(target), form.placeOf(document.activeElement)];
  const isThere =
    wanted?.field === now?.field && (!wanted?.subfield || wanted.subfield === now?.subfield);
  if (wanted && !isThere) {
    const last = store.fieldById(wanted.field)?.subfields.at(-1)?.id;
    form.focus({ ...wanted, subfield: wanted.subfield ?? last });
  }
  commands[name]();
});

find("#discard-dialog [name=discard]").addEventListener("click", async (event) => {
  event.preventDefault();
  await saver.abandon();
  /** @type {HTMLFormElement} */
  const request = find("#discard-dialog form");
  if (!discardAddress()) return location.reload();
  request.action = discardAddress();
  request.csrfmiddlewaretoken.value = csrfToken();
  request.submit();
});
