/** Gathers the ticked fields of each record into one value, since there may be thousands. */

const form = document.querySelector("form[data-merge]");

form?.addEventListener("submit", () => {
  for (const side of ["keep", "take"]) {
    const ticked = form.querySelectorAll(`[data-side="${side}"]:checked`);
    const indexes = Array.from(ticked, (box) => box.getAttribute("value"));
    form.querySelector(`[name="${side}"]`)?.setAttribute("value", indexes.join(" "));
  }
});
