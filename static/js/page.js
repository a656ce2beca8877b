// Small behaviours that any page may ask for with a data attribute.
import { find } from "./dom.js";

const IME_KEY_CODE = 229;

/** @param {Node | null} [except] */
function closeMenus(except) {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!except || !menu.contains(except)) menu.removeAttribute("open");
  }
}

/** @param {HTMLElement} button */
async function copyField(button) {
  const field = /** @type {HTMLInputElement} */ (find(button.dataset.copy ?? ""));
  field.select();
  // The clipboard API is missing on plain HTTP, which is how many teams run on their own network.
  if (navigator.clipboard) await navigator.clipboard.writeText(field.value);
  else document.execCommand("copy");
  button.textContent = "Copied";
}

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element)) return;
  closeMenus(target);
  const control = target.closest("[data-copy], [data-opens], [data-closes]");
  if (!(control instanceof HTMLElement)) return;
  if (control.dataset.copy) copyField(control);
  else if (control.dataset.opens) /** @type {HTMLDialogElement} */ (find(control.dataset.opens)).showModal();
  else control.closest("dialog")?.close();
});

// Keys that an input method uses, such as the Enter that confirms a word, reach none of our handlers.
// Safari sends that Enter after the composition has ended, with only this code to tell it by.
addEventListener(
  "keydown",
  (event) => (event.isComposing || event.keyCode === IME_KEY_CODE) && event.stopImmediatePropagation(),
  { capture: true },
);

document.addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  document.activeElement?.closest("details.menu[open]")?.querySelector("summary")?.focus();
  closeMenus();
});

document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.addEventListener("change", ({ target }) => {
  if (target instanceof Element)
    /** @type {HTMLFormElement | null} */ (target.closest("form[data-submit-on-change]"))?.requestSubmit();
});

// On a phone, the current tab may lie beyond the edge of its bar.
for (const tab of document.querySelectorAll('.tabs > [aria-current="page"]')) {
  const { left, width } = tab.getBoundingClientRect();
  tab.parentElement?.scrollBy(left + (width - innerWidth) / 2, 0);
}

/** @type {HTMLDialogElement | null} */ (document.querySelector("dialog[data-open-at-once]"))?.showModal();
/** @type {HTMLFormElement | null} */ (document.querySelector("form[data-submit-at-once]"))?.requestSubmit();
