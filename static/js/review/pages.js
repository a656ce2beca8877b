// Small comforts on the Review tab's pages.

/** @type {NodeListOf<HTMLInputElement>} */
const rows = document.querySelectorAll("input[name=rows]");
/** @type {HTMLInputElement | null} */
const allRows = document.querySelector("#all-rows");
allRows?.addEventListener("change", () => {
  for (const box of rows) box.checked = allRows.checked;
});

for (const waiver of document.querySelectorAll("details.waive")) {
  const reason = /** @type {HTMLElement} */ (waiver.querySelector("[name=reason]"));
  waiver.addEventListener("toggle", () => reason.focus());
}
