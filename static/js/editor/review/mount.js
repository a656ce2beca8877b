// The bar under the grid: the four stages, an open rating round, and the way to the findings.
import { element, find } from "../../dom.js";
import { placeKey } from "../panels/places.js";
import { setText } from "../widgets.js";
import { counted } from "../wording.js";
import { Checks } from "./checks.js";
import { openRoundsLink } from "./open_rounds.js";
import { FindingsPanel } from "./panel.js";

/** @import {Workspace} from "../workspace.js" */
/** @import {Outcome} from "./checks.js" */

/** @param {Workspace} workspace */
export async function mountReview(workspace) {
  const bar = find("#review-bar");
  await loadStyles(bar.dataset.styles);
  const checks = new Checks(workspace.session);
  const stages = element("ol", { class: "review-stages", "aria-label": "Progress" });
  const toggle = element("button", {
    class: "quiet compact",
    title: `Review findings (${placeKey(5)})`,
    "aria-controls": "findings",
    onclick: () => (panel.node.hidden ? panel.open() : panel.close()),
  });
  /** @type {Outcome | undefined} */
  let drawn;
  const draw = () => {
    const { outcome, isBehind } = checks;
    const open = outcome?.checks.reduce((sum, check) => sum + check.open, 0);
    setText(toggle, open === undefined ? "Findings" : open ? counted(open, "finding") : "No findings");
    toggle.ariaExpanded = String(!panel.node.hidden);
    bar.classList.toggle("behind", isBehind);
    if (outcome && outcome !== drawn) stages.replaceChildren(...outcome.progress.map(stageMark));
    drawn = outcome;
  };
  const panel = new FindingsPanel(workspace, checks, draw);
  checks.on("change", draw);
  bar.before(panel.node);
  bar.append(stages, openRoundsLink(workspace.session), toggle);
  draw();
  return panel;
}

/** @param {Outcome["progress"][number]} stage */
function stageMark({ title, done, total }) {
  const figures = total ? `${done.toLocaleString("en")}/${total.toLocaleString("en")}` : "–";
  return element(
    "li",
    {
      title: total
        ? `${title}: ${done.toLocaleString("en")} of ${counted(total, "row")}`
        : `${title}: no rows yet`,
    },
    element("span", {}, title),
    element("progress", { value: done, max: total || 1, "aria-hidden": "true" }),
    element("span", {}, figures),
  );
}

/** @param {string | undefined} href */
function loadStyles(href) {
  return new Promise((done) => {
    document.head.append(element("link", { rel: "stylesheet", href, onload: done, onerror: done }));
  });
}
