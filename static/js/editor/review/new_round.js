// Opens a blind rating round on the rows selected in the grid.
import { api } from "../../api.js";
import { element } from "../../dom.js";
import { ask, labelled } from "../grid/ask.js";
import { counted } from "../wording.js";

/** @import {Grid} from "../grid/grid.js" */

const MAX_ROWS = 200;

/** @param {Grid} grid */
export function askForRound(grid) {
  const { store, selection, layout } = grid;
  const { top = 0, bottom = -1 } = selection.range ?? {};
  const lines = layout.lines.slice(top, bottom + 1).filter((line) => line.failure_mode);
  const rows = [...new Set(lines.map(({ rowId }) => rowId))];
  if (!rows.length) return grid.say("Select rows that have a failure mode first.");
  if (rows.length > MAX_ROWS) return grid.say(`A round takes ${MAX_ROWS} rows at most. Select fewer.`);

  const title = element("input", { maxlength: 200 });
  const boxes = /** @type {const} */ (["severity", "occurrence", "detection"])
    .filter((factor) => store.scaleSet[factor])
    .map((value) => element("input", { type: "checkbox", value, checked: true }));
  const answer = async () => {
    const factors = boxes.filter(({ checked }) => checked).map(({ value }) => value);
    try {
      const body = { worksheet: store.header.id, rows, factors, title: title.value };
      location.assign(`/rating-rounds/${(await api("POST", "rating-rounds/", body)).id}/`);
    } catch (error) {
      const why =
        error instanceof TypeError ? "The server cannot be reached." : /** @type {Error} */ (error).message;
      grid.say(`The round was not opened. ${why}`);
    }
  };
  ask(
    grid,
    { title: `Rate ${counted(rows.length, "row")} blind`, confirm: "Open the round", answer },
    element("p", { class: "muted" }, "Every member is asked to vote in private. You reveal the votes."),
    labelled("Title (optional)", title),
    element(
      "fieldset",
      { class: "row", "aria-label": "Ask for" },
      boxes.map((box) => element("label", {}, box, ` ${box.value[0].toUpperCase()}${box.value.slice(1)}`)),
    ),
  );
}
