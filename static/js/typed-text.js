// Typed text and ticks outlast a side step on the same page, such as sending another of its forms,
// or a look at a page that one of its links or forms, marked data-side-step, leads to.
// They wait in the tab's own storage while the page is replaced. Passwords never do.
import { element } from "./dom.js";

/**
 * @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field
 * @typedef {object} Entry
 * @property {string} place the form and the field
 * @property {string} label
 * @property {"text" | "choice" | "file"} kind
 * @property {string} value
 * @property {string} original what the field held before the user changed it
 * @property {boolean} sent whether its own form was submitted
 */

const STORAGE_KEY = "typed-text";
const KEPT_MS = 30 * 60 * 1000;
// These hidden fields change from one rendering to the next. The others say what a form is about.
const PASSING =
  /^(csrfmiddlewaretoken|form_key|shown.*|seen|etag|seq|extent|confirmation|initial-.*|.*_shown)$/;
const NEVER_KEPT = "[type=hidden], [type=password], [autocomplete$=-password], [autocomplete=one-time-code]";

const page = document.querySelector("[name=form_key]")?.getAttribute("value")?.split(/[:?]/)[1];
/** A refusal, or a question on the way back to the page. */
const isAnswer = new URLSearchParams(location.search).has("form_answer");
/** @type {Map<Field, string>} A refused form comes back filled in, so its fields no longer know these. */
const originals = new Map();
/** @type {Entry[]} Those that wait for their page to come back. */
let waiting = [];
/** @type {SubmitEvent | undefined} */
let submission;

/** @param {Field} field @returns {field is HTMLInputElement} */
function isTick(field) {
  return field.type === "checkbox" || field.type === "radio";
}

/** @param {Field} field */
function currentValue(field) {
  return isTick(field) ? String(field.checked) : field.value;
}

/** @param {Field} field */
function renderedValue(field) {
  if (!(field instanceof HTMLSelectElement))
    return isTick(field) ? String(field.defaultChecked) : field.defaultValue;
  return ([...field.options].find((option) => option.defaultSelected) ?? field.options[0])?.value ?? "";
}

/** A form with autocomplete="off" looks after its own fields. */
function fieldsByPlace() {
  /** @type {Map<string, Field>} */
  const found = new Map();
  for (const form of document.querySelectorAll("form[method=post]:not([autocomplete=off])")) {
    const all = /** @type {Field[]} */ ([.../** @type {HTMLFormElement} */ (form).elements]);
    const subject = all.filter((field) => field.type === "hidden" && !PASSING.test(field.name));
    // A form with an id is still the same one when a refusal has given it another address.
    const formName = form.getAttribute("id") ?? form.getAttribute("action")?.split("?")[0];
    const name = [formName, ...subject.map((field) => field.value)];
    for (const field of all) {
      if (field.name && field.matches("input, textarea, select") && !field.matches(NEVER_KEPT))
        found.set(JSON.stringify([name, field.name, isTick(field) && field.value]), field);
    }
  }
  return found;
}

/** @param {Field} field @returns {Entry["kind"]} */
function kindOf(field) {
  if (field.type === "file") return "file";
  return isTick(field) || field instanceof HTMLSelectElement ? "choice" : "text";
}

function remember() {
  const submitted = submission?.defaultPrevented ? null : submission?.target;
  const entries = [...fieldsByPlace()].map(([place, field]) => ({
    place,
    label: field.labels?.[0]?.textContent?.trim() ?? field.getAttribute("aria-label") ?? "",
    kind: kindOf(field),
    value: currentValue(field),
    original: originals.get(field) ?? renderedValue(field),
    sent: field.form === submitted,
  }));
  const changed = [...waiting, ...entries.filter(({ value, original }) => value !== original)];
  const stored = { page, at: Date.now(), changed, sideSteps: sideSteps() };
  if (changed.length) sessionStorage.setItem(STORAGE_KEY, JSON.stringify(stored));
}

/** The paths of the pages on which this one's text goes on waiting. */
function sideSteps() {
  return [...document.querySelectorAll("[data-side-step]")].map(
    (way) => new URL(way.getAttribute("href") ?? way.getAttribute("action") ?? "", location.href).pathname,
  );
}

/** @param {Field} field @param {string} text */
function noteAt(field, text) {
  (field.closest("label") ?? field).after(element("p", { class: "field-error", role: "status" }, text));
}

/** @param {Field} field @param {Entry} entry */
function fillIn(field, { kind, value, original }) {
  const rendered = renderedValue(field);
  if (rendered === value) return void originals.set(field, original);
  if (kind === "file") noteAt(field, "Your files were not kept. Choose them again.");
  else if (isTick(field)) field.checked = value === "true";
  else if (field instanceof HTMLSelectElement && ![...field.options].some((each) => each.value === value))
    noteAt(field, "What you had chosen is no longer offered.");
  else {
    const theirs = field instanceof HTMLSelectElement ? field.selectedOptions[0]?.text : rendered;
    if (rendered !== original)
      noteAt(field, `This was changed to “${theirs}” meanwhile. Yours is not saved yet.`);
    field.value = value;
  }
  for (let fold = field.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null)
    fold.open = true;
}

/** Text whose form is gone stays in view, to be copied. @param {Entry[]} entries */
function showWithoutForm(entries) {
  const main = document.querySelector("main");
  const unseen = entries.filter(
    ({ kind, value }) => kind === "text" && value.trim() && !main?.textContent?.includes(value.trim()),
  );
  if (!unseen.length) return;
  const lines = unseen.map(({ label, value }) =>
    element("p", { class: "text" }, label && `${label}: `, value),
  );
  const opening = element(
    "p",
    {},
    "This was not saved, and its form is no longer on the page. You had written:",
  );
  main?.prepend(element("div", { class: "notice typed-text", role: "status" }, opening, lines));
}

function restore() {
  // Signing by single sign-on passes through a page of its own.
  if (document.querySelector("[data-carries-form]")) return;
  const stored = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? "null");
  if (stored?.sideSteps?.includes(location.pathname)) return;
  sessionStorage.removeItem(STORAGE_KEY);
  if (!stored || stored.page !== page || Date.now() - stored.at > KEPT_MS) return;
  const refused = Boolean(
    document.querySelector("[data-refusal], .problem[role=alert]:not([hidden]), .field-error[role=alert]"),
  );
  const fields = fieldsByPlace();
  /** @type {Entry[]} */
  const homeless = [];
  for (const entry of /** @type {Entry[]} */ (stored.changed)) {
    const field = fields.get(entry.place);
    if (entry.sent && !refused) continue;
    if (!field) homeless.push(entry);
    // The server has filled in a refused form itself, and said what is wrong with it.
    else if (entry.sent && isAnswer && renderedValue(field) !== entry.original)
      originals.set(field, entry.original);
    else fillIn(field, entry);
  }
  if (isAnswer) waiting = homeless.filter((entry) => !entry.sent);
  showWithoutForm(homeless.filter((entry) => !waiting.includes(entry)));
}

/** A browser may forbid storage, or have none left. The forms work without it. @param {() => void} step */
function ifStorageAllows(step) {
  try {
    step();
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
}

document.addEventListener("submit", (event) => {
  submission = event;
});
addEventListener("pageshow", () => {
  submission = undefined;
});
addEventListener("pagehide", () => ifStorageAllows(remember));
ifStorageAllows(restore);
