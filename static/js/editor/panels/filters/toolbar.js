// The search box, the ranked switch, the count, and the bar that shows the filters in use.
import { element, find } from "../../../dom.js";
import { button, focusGrid, icon, setText } from "../../widgets.js";
import { counted } from "../../wording.js";
import { CRITERIA } from "./criteria.js";
import { mountFilterMenu } from "./menu.js";
import { ORDERS } from "./ranking.js";

/** @import {Workspace} from "../../workspace.js" */
/** @import {RowFilter} from "./row-filter.js" */

const TYPING_MS = 150;
const RECOUNT_MS = 300;

/**
 * @param {Workspace} workspace
 * @param {RowFilter} filter
 */
export function mountFilterToolbar(workspace, filter) {
  mountSearch(workspace, filter);
  mountFilterMenu(workspace, filter);
  mountChips(workspace, filter);
  mountOrder(workspace, filter);
  mountCount(workspace, filter);
  find("#ranked-toggle").onclick = () =>
    filter.change(filter.ranked ? { ranked: undefined } : { ranked: "1", unrated: undefined });
  find("#filter-clear").onclick = () => showAll(filter);
  find("#filter-again").onclick = () => {
    filter.apply();
    focusGrid();
  };
}

/** @param {RowFilter} filter */
function showAll(filter) {
  filter.clear();
  focusGrid();
}

/**
 * @param {Workspace} workspace
 * @param {RowFilter} filter
 */
function mountSearch(workspace, filter) {
  const box = /** @type {HTMLInputElement} */ (find("#row-search"));
  let timer = 0;
  const search = () => {
    clearTimeout(timer);
    filter.change({ q: box.value }, { typing: true });
  };
  box.value = filter.criteria.q ?? "";
  filter.on("criteria", () => {
    if (box.value.trim() !== (filter.criteria.q ?? "").trim()) box.value = filter.criteria.q ?? "";
  });
  box.oninput = () => {
    clearTimeout(timer);
    timer = setTimeout(search, TYPING_MS);
  };
  box.onblur = search;
  box.onkeydown = (event) => {
    if (!["Enter", "ArrowDown", "Escape"].includes(event.key)) return;
    event.preventDefault();
    if (event.key === "Escape") box.value = "";
    search();
    focusGrid();
  };
  workspace.on("search", () => {
    box.focus();
    box.select();
  });
}

/**
 * @param {Workspace} workspace
 * @param {RowFilter} filter
 */
function mountChips(workspace, filter) {
  /** @param {[string, string]} criterion */
  const chip = ([name, value]) => {
    const title = CRITERIA[name].title(value, workspace);
    const onclick = () => {
      filter.change({ [name]: undefined });
      (find("#filter-chips").querySelector("button") ?? { focus: focusGrid }).focus();
    };
    const attributes = { class: "chip", "aria-label": `Remove filter: ${title}`, onclick };
    return element("button", attributes, element("span", {}, title), icon("close"));
  };
  const draw = () => {
    find("#filter-bar").hidden = !filter.isOn;
    find("#filter-chips").replaceChildren(...Object.entries(filter.criteria).map(chip));
    find("#ranked-toggle").setAttribute("aria-pressed", String(filter.ranked));
  };
  filter.on("criteria", draw);
  workspace.store.on(
    "change",
    ({ everything, ids }) => (everything || ids.has(filter.criteria.in)) && draw(),
  );
  draw();
}

/**
 * @param {Workspace} workspace
 * @param {RowFilter} filter
 */
function mountOrder({ store }, filter) {
  const list = /** @type {HTMLSelectElement} */ (find("#ranked-order select"));
  const draw = () => {
    find("#ranked-order").hidden = !filter.ranked;
    const titles = Object.entries(ORDERS).map(([name, { title }]) => [title(store), name]);
    list.replaceChildren(
      ...titles.filter(([title]) => title).map(([title, name]) => new Option(title, name)),
    );
    list.value = filter.order;
  };
  list.onchange = () => filter.change({ ranked: list.value });
  filter.on("criteria", draw);
  store.on("change", ({ everything }) => everything && draw());
  draw();
}

/**
 * @param {Workspace} workspace
 * @param {RowFilter} filter
 */
function mountCount({ store }, filter) {
  const reason = element("p");
  const wayOut = button("Show all rows", () => showAll(filter));
  const nothing = find("#grid").appendChild(element("div", { class: "empty nothing-shown" }, reason, wayOut));
  const draw = () => {
    const { total, shown, strays, unranked, outOfOrder } = filter.tally;
    const filtered = filter.isOn && store.complete;
    const count = filtered ? `${shown.toLocaleString("en")} of ${counted(total, "row")}` : "Loading…";
    setText(
      find("#row-count"),
      store.complete && !filter.isOn ? counted(store.tree.rows().length, "row") : count,
    );
    const notes = [
      unranked && `${counted(unranked, "unrated row")} left out`,
      strays && `${counted(strays, "row")} kept in view that ${strays === 1 ? "does" : "do"} not match`,
      outOfOrder && "the ranking has changed",
    ];
    setText(find("#filter-note"), filtered ? notes.filter(Boolean).join(" · ") : "");
    find("#filter-again").hidden = !filtered || !(strays || outOfOrder);
    setText(find("#filter-again"), filter.ranked ? "Rank again" : "Filter again");
    nothing.hidden = !filter.isOn || (store.complete && shown > 0);
    const none = unranked ? "Rows are ranked once they have all their ratings." : "No rows match.";
    setText(reason, store.complete ? none : "Loading the whole worksheet…");
  };
  let timer = 0;
  store.on("change", ({ structure, everything }) => {
    if (everything) draw();
    else if (structure && !filter.isOn) {
      clearTimeout(timer);
      timer = setTimeout(draw, RECOUNT_MS);
    }
  });
  filter.on("change", draw);
  draw();
}
