// The dialog of find and replace, with a preview of each cell that would change.
import { element } from "../../dom.js";
import { countHidden, hiddenRowsText, touchesOf } from "../hidden_rows.js";
import { setText } from "../widgets.js";
import { counted } from "../wording.js";
import { ask, labelled } from "./ask.js";
import { fullTitle } from "./columns.js";
import { patternOf, planReplacing, replacementsFor, searchedColumns } from "./replacing.js";

/** @import {Grid} from "./grid.js" */
/** @import {Query, Replacement} from "./replacing.js" */

const MAX_LISTED = 100;
const MAX_TEXT = 500;
const CONTEXT = 60; // characters shown beside a match

/** @param {Grid} grid */
export function askToReplace(grid) {
  const { workspace, store } = grid;
  const [find, put] = [0, 1].map(() => element("input", { maxlength: MAX_TEXT, autocomplete: "off" }));
  const [matchCase, wholeWords] = [0, 1].map(() => element("input", { type: "checkbox" }));
  const columns = searchedColumns(grid).map((column) => new Option(fullTitle(column), column.key));
  const within = element("select", {}, new Option("Every text", ""), columns);
  const tally = element("p", { role: "status" });
  const rows = element("tbody");
  const titles = ["Replace", "Column", "Text"].map((title) => element("th", { scope: "col" }, title));
  const preview = element(
    "div",
    { class: "replace-preview", tabindex: 0, role: "group", "aria-label": "Preview" },
    element("table", {}, element("thead", {}, element("tr", {}, titles)), rows),
  );
  /** @type {Replacement[]} */
  let found = [];
  /** @type {Set<string>} */
  const unticked = new Set();
  /** @param {Replacement} replacement */
  const keyOf = ({ record, column }) => `${record.id} ${column.key}`;
  const plan = () =>
    planReplacing(
      grid,
      found.filter((each) => !unticked.has(keyOf(each))),
    );
  const ticked = () => found.filter((each) => !each.obstacle && !unticked.has(keyOf(each))).length;

  const count = () => {
    const hidden = countHidden(workspace, touchesOf(plan().operations));
    const left = found.filter(({ obstacle }) => obstacle).length;
    const sentences = [
      find.value && `${counted(ticked(), "cell")} will change.`,
      workspace.shown.rowIds && "Only the rows shown are searched.",
      hidden && `This also changes ${hiddenRowsText(hidden)}.`,
      left && `${counted(left, "cell")} cannot be changed.`,
      found.length > MAX_LISTED && `The first ${MAX_LISTED} are listed.`,
    ];
    setText(tally, sentences.filter(Boolean).join(" "));
    Object.assign(form.querySelector(".primary") ?? {}, { disabled: !ticked() });
  };
  const search = () => {
    /** @type {Query} */
    const query = {
      find: find.value,
      put: put.value,
      key: within.value,
      matchCase: matchCase.checked,
      wholeWords: wholeWords.checked,
    };
    found = replacementsFor(grid, query);
    rows.replaceChildren(
      ...found.slice(0, MAX_LISTED).map((each) => {
        const checked = !unticked.has(keyOf(each));
        const tick = element("input", {
          type: "checkbox",
          checked,
          "aria-label": `Replace in ${each.was.slice(0, 80)}`,
        });
        tick.onchange = () => {
          unticked[tick.checked ? "delete" : "add"](keyOf(each));
          count();
        };
        const cells = [each.obstacle || tick, fullTitle(each.column), marked(each.was, query)];
        return element(
          "tr",
          {},
          cells.map((content) => element("td", {}, content)),
        );
      }),
    );
    preview.hidden = !found.length;
    count();
  };
  const answer = () => {
    const cells = counted(ticked(), "cell");
    grid.submit(plan());
    workspace.emit("report", `Replaced “${find.value}” with “${put.value}” in ${cells}.`);
  };
  const form = ask(
    grid,
    { title: "Find and replace", confirm: "Replace", wide: true, answer, closed: store.on("change", search) },
    element(
      "div",
      { class: "replace-fields" },
      labelled("Find", find),
      labelled("Replace with", put),
      labelled("In", within),
    ),
    element(
      "div",
      { class: "row" },
      element("label", {}, matchCase, " Match case"),
      element("label", {}, wholeWords, " Whole words"),
    ),
    tally,
    preview,
  );
  for (const control of [find, put, within, matchCase, wholeWords]) control.addEventListener("input", search);
  search();
}

/** The text, with each match struck out and its replacement beside it. @type {(text: string, query: Query) => (Node | string)[]} */
function marked(text, query) {
  const matches = [...text.matchAll(patternOf(query))];
  /** @param {string} part */
  const brief = (part) =>
    part.length > 2 * CONTEXT ? `${part.slice(0, CONTEXT)} … ${part.slice(-CONTEXT)}` : part;
  return text.split(patternOf(query)).flatMap((part, index) => {
    const match = matches[index]?.[0];
    return match ? [brief(part), element("del", {}, match), element("ins", {}, query.put)] : [brief(part)];
  });
}
