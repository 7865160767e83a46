/** Keeps a job's progress bar up to date, and reloads the page when the job has stopped. */

const INTERVAL = 700;

/**
 * @param {string} address
 * @returns {Promise<{active: boolean, percent: number, text: string} | null>}
 *   Null while the server cannot be reached, as during a restart.
 */
async function ask(address) {
  try {
    const response = await fetch(address, { cache: "no-store" });
    // The job is gone, or the session is: the page itself says which.
    const isOver = response.redirected || [403, 404].includes(response.status);
    return isOver ? { active: false, percent: 0, text: "" } : await response.json();
  } catch {
    return null;
  }
}

/** @param {HTMLElement} panel */
async function follow(panel) {
  const bar = panel.querySelector("progress");
  const status = panel.querySelector("[role=status]");
  const job = await ask(panel.dataset.progress ?? "");
  if (job && !job.active) {
    location.reload();
    return;
  }
  if (job && bar && status) {
    bar.value = job.percent;
    status.textContent = job.text;
  }
  setTimeout(follow, INTERVAL, panel);
}

const panel = document.querySelector("[data-progress]");
if (panel instanceof HTMLElement) {
  follow(panel);
}
