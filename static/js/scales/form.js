// Hides the detection scale while the set has none, and offers to fit the levels when the points change.
import { find } from "../dom.js";

const points = /** @type {HTMLSelectElement} */ (find("#id_points"));
const lines = /** @type {HTMLInputElement} */ (find("#id_lines"));
const hasDetection = /** @type {HTMLInputElement} */ (find("#id_has_detection"));

function showChosen() {
  find("#refit").hidden = !lines.value || lines.value === points.value;
  find("#detection").hidden = !hasDetection.checked;
}

find("#scale-set").addEventListener("change", showChosen);
showChosen();
/** @type {HTMLElement | null} */ (document.querySelector("[aria-invalid=true]"))?.focus();
