// A form with data-report asks for a report, shows its progress, and downloads it.
import { api, Refusal } from "../api.js";
import { element, find } from "../dom.js";

/** @typedef {{id: string, status: string, progress: number, step: string, error: string | null, result: {report: string, filename: string}}} Job */

const FIRST_POLL_MS = 150;
const SLOWEST_POLL_MS = 1000;

/**
 * Shows only the options that change the chosen format.
 * @param {HTMLFormElement} form
 */
function showOptions(form) {
  const chosen = form.querySelector("select[name=format] option:checked");
  if (!chosen) return;
  const wanted = chosen.getAttribute("data-options")?.split(" ") ?? [];
  for (const field of form.querySelectorAll("[data-option]")) {
    const unwanted = !wanted.includes(field.getAttribute("data-option") ?? "");
    field.toggleAttribute("hidden", unwanted);
    find("select, input", field).toggleAttribute("disabled", unwanted);
  }
}

/**
 * @param {Job} first
 * @param {(job: Job) => void} onProgress
 * @returns {Promise<Job>}
 */
async function finished(first, onProgress) {
  let job = first;
  for (let wait = FIRST_POLL_MS; job.status === "queued" || job.status === "running"; wait *= 1.2) {
    onProgress(job);
    await new Promise((resolve) => setTimeout(resolve, Math.min(wait, SLOWEST_POLL_MS)));
    try {
      job = await api("GET", `jobs/${job.id}/`);
    } catch (error) {
      // The job outlives a restart of the server or a gap in the network, so keep asking.
      if (error instanceof Refusal && error.problem.status < 429) throw error;
    }
  }
  return job;
}

async function refreshList() {
  const list = document.querySelector("#past-reports");
  if (!list) return;
  const response = await fetch(location.pathname);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  list.replaceWith(page.querySelector("#past-reports") ?? list);
}

/**
 * @param {HTMLFormElement} form
 * @param {Promise<Job>} starting
 * @param {boolean} download whether to save the file unasked when it is ready
 */
async function follow(form, starting, download) {
  const bar = /** @type {HTMLProgressElement} */ (find("progress", form));
  const status = find("[role=status]", form);
  form.ariaBusy = "true";
  bar.hidden = false;
  bar.removeAttribute("value");
  status.className = "muted";
  status.textContent = "Waiting for a worker";
  try {
    const job = await finished(await starting, ({ progress, step }) => {
      if (progress) bar.value = progress;
      if (step) status.textContent = step;
    });
    if (job.status === "failed") {
      status.className = "problem";
      status.textContent = job.error;
    } else {
      const href = `/api/v1/reports/${job.result.report}/file/`;
      const link = element("a", { href, download: true }, job.result.filename);
      status.replaceChildren("Ready: ", link);
      if (download) link.click();
      refreshList();
    }
  } catch (error) {
    status.className = "problem";
    status.textContent =
      error instanceof Refusal ? error.message : "The server could not be reached. Try again.";
  } finally {
    bar.hidden = true;
    form.ariaBusy = null;
  }
}

for (const form of document.querySelectorAll("form[data-report]")) {
  if (!(form instanceof HTMLFormElement)) continue;
  showOptions(form);
  form.addEventListener("change", () => showOptions(form));
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (form.ariaBusy) return;
    const other = form.dataset.with && /** @type {HTMLFormElement} */ (find(form.dataset.with));
    if (other && !other.reportValidity()) return;
    const fields = [...new FormData(form, event.submitter), ...(other ? new FormData(other) : [])];
    follow(form, api("POST", form.dataset.report ?? "", Object.fromEntries(fields)), true);
  });
  const underWay = find("[data-progress]", form).dataset.job;
  if (underWay) follow(form, api("GET", `jobs/${underWay}/`), false);
}
