// Shows only the ratings and scales that the set has. The rest keep their text, should the choice change back.
import { find } from "../dom.js";

const points = /** @type {HTMLSelectElement} */ (find("#id_points"));
const topSeverity = /** @type {HTMLInputElement} */ (find("#id_top_severity"));
const hasDetection = /** @type {HTMLInputElement} */ (find("#id_has_detection"));

function showChosen() {
  for (const line of document.querySelectorAll("[data-rating]")) {
    line.toggleAttribute("hidden", Number(line.getAttribute("data-rating")) > Number(points.value));
  }
  find("#detection").hidden = !hasDetection.checked;
  topSeverity.max = points.value;
}

points.addEventListener("change", () => {
  topSeverity.value = String(Math.min(Number(topSeverity.value), Number(points.value)));
});
find("#scale-set").addEventListener("change", showChosen);
showChosen();
/** @type {HTMLElement | null} */ (document.querySelector("[aria-invalid=true]"))?.focus();
