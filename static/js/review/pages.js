// Small comforts on the Review tab's pages.

document.querySelector("#all-rows")?.addEventListener("change", ({ target }) => {
  /** @type {HTMLInputElement} */ for (const box of document.getElementsByName("rows"))
    box.checked = /** @type {HTMLInputElement} */ (target).checked;
});

for (const waiver of document.querySelectorAll("details.waive")) {
  const reason = /** @type {HTMLElement} */ (waiver.querySelector("[name=reason]"));
  waiver.addEventListener("toggle", () => reason.focus());
}
