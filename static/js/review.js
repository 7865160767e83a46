/** The review pages by keyboard: a letter presses or focuses the control with that `data-key`. */

document.addEventListener("keydown", (event) => {
  const { target } = event;
  if (target instanceof HTMLTextAreaElement && event.key === "Enter") {
    const button = target.form?.querySelector("button");
    if (button && (event.ctrlKey || event.metaKey)) target.form?.requestSubmit(button);
    return;
  }
  const isTyping =
    target instanceof Element && target.matches("input:not([type=checkbox]), textarea, select");
  // A key that is held down must not approve the next submission too.
  if (isTyping || event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
  const control = document.querySelector(`[data-key="${CSS.escape(event.key.toLowerCase())}"]`);
  if (!(control instanceof HTMLElement)) return;
  event.preventDefault();
  const box = control.querySelector("textarea");
  if (box) box.focus();
  else control.click();
});

document.querySelector("[data-tick-all]")?.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement)) return;
  for (const box of target.form?.querySelectorAll("input") ?? []) box.checked = target.checked;
});
