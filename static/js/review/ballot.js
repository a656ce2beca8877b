// Saves each vote as it is chosen, so that it counts even if the reveal comes before "Next".
import { api, Refusal } from "../api.js";
import { find } from "../dom.js";

const RETRY_MS = 2000;
const TIMEOUT_MS = 15_000;

const form = /** @type {HTMLFormElement} */ (find("form.ballot"));
const state = find("#ballot-state");
/** @type {Record<string, number | null>} */
let unsaved = {};
let saving = false;
/** A vote came too late. The form then takes it to the server, whose next page says that it did not count. */
let tooLate = false;
/** The button that was pressed while a vote was on its way. @type {HTMLElement | null} */
let pressed = null;

/**
 * @param {string} text
 * @param {boolean} [isProblem]
 */
function say(text, isProblem = false) {
  state.textContent = text;
  state.classList.toggle("problem", isProblem);
}

/**
 * The form's buttons send only what differs from this, so they cannot undo a later vote in another tab.
 * @param {Record<string, number | null>} votes
 */
function markSaved(votes) {
  for (const [factor, rating] of Object.entries(votes)) {
    const value = String(rating ?? "");
    /** @type {HTMLInputElement} */ (find(`[name=${factor}_shown]`)).value = value;
    /** @type {NodeListOf<HTMLInputElement>} */
    const radios = form.querySelectorAll(`[name=${factor}]`);
    const chosen = [...radios].find((radio) => radio.checked);
    for (const radio of radios) radio.defaultChecked = radio.value === value;
    // A default can move the tick, and a newer choice may be waiting to be saved.
    if (chosen) chosen.checked = true;
  }
}

/** One request at a time, so that an earlier choice cannot overtake a later one. */
async function save() {
  saving = true;
  while (Object.keys(unsaved).length) {
    const sent = unsaved;
    unsaved = {};
    try {
      const votes = [{ row: new FormData(form).get("row"), ...sent }];
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      await api("POST", `rating-rounds/${form.dataset.round}/ballot/`, { votes }, { signal });
      markSaved(sent);
      say("Saved. Only you can see these votes.");
    } catch (error) {
      if (error instanceof Refusal && error.problem.status < 429) {
        say(`Not saved. ${error.message}`, true);
        tooLate = error.problem.status === 409;
      } else {
        say("Not saved yet: no connection. Trying again…", true);
        unsaved = { ...sent, ...unsaved };
        await new Promise((resume) => setTimeout(resume, RETRY_MS));
      }
    }
  }
  saving = false;
  if (pressed || tooLate) form.requestSubmit(pressed);
}

form.addEventListener("change", ({ target }) => {
  const { name, value } = /** @type {HTMLInputElement} */ (target);
  unsaved[name] = value ? Number(value) : null;
  say("Saving…");
  if (!saving) save();
});

form.addEventListener("submit", (event) => {
  pressed = saving ? event.submitter : null;
  if (saving) event.preventDefault();
});

// On a phone the criteria are a larger target than the number beside them.
form.addEventListener("click", ({ target }) => {
  const criteria = /** @type {HTMLElement} */ (target).closest("[data-chooses]");
  document.getElementById(criteria?.getAttribute("data-chooses") ?? "")?.click();
});

// The poll would replace the page before a vote's fate is known.
document.addEventListener("htmx:beforeOnLoad", (event) => (saving || tooLate) && event.preventDefault());

addEventListener("beforeunload", (event) => saving && event.preventDefault());
form.querySelector("[aria-current=step]")?.scrollIntoView({ inline: "center", block: "nearest" });
