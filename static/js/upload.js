/** Refuses a file that is over the limit before any of it is sent. */

const input = document.querySelector("input[data-limit]");
if (input instanceof HTMLInputElement) {
  input.addEventListener("change", () => {
    const isTooLarge = (input.files?.[0]?.size ?? 0) > Number(input.dataset.limit);
    input.setCustomValidity(isTooLarge ? (input.dataset.tooLarge ?? "") : "");
    input.reportValidity();
  });
}
