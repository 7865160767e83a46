/** Unfolds the hierarchy, fetching each branch when it is first opened. */

/** @param {HTMLElement} button */
async function toggle(button) {
  const opening = button.getAttribute("aria-expanded") !== "true";
  button.setAttribute("aria-expanded", String(opening));
  const item = button.parentElement;
  const address = button.dataset.branch;
  if (item && address) {
    delete button.dataset.branch;
    const response = await fetch(address).catch(() => null);
    if (!response?.ok || response.redirected) {
      // The branch's own page says what is wrong, or asks the user to sign in.
      location.assign(address.slice(0, address.lastIndexOf("?")));
      return;
    }
    item.insertAdjacentHTML("beforeend", await response.text());
  }
  const isOpen = button.getAttribute("aria-expanded") === "true";
  item?.querySelector(":scope > ul")?.toggleAttribute("hidden", !isOpen);
}

document.addEventListener("click", ({ target }) => {
  if (target instanceof HTMLElement && target.matches(".unfold")) toggle(target);
});
