// Adding, renaming and removing the worksheet's own columns. Everyone sees these.
import { element } from "../../dom.js";
import { newId } from "../data/model.js";
import { ask, labelled } from "./ask.js";
import { SLOTS } from "./slots.js";

/** @import {Column} from "./columns.js" */
/** @import {Grid} from "./grid.js" */
/** @typedef {{key: string, title: string, on: string}} CustomColumn */

const HOLDERS = /** @type {const} */ (["cause", "item", "function", "failure_mode", "effect", "action"]);

/** @type {(grid: Grid, change: (columns: CustomColumn[]) => CustomColumn[]) => void} */
function changeColumns({ session, store: { header } }, change) {
  session.submit([
    {
      op: "update",
      type: "worksheet",
      id: header.id,
      fields: { custom_columns: change(header.custom_columns) },
    },
  ]);
}

/**
 * @param {Grid} grid
 * @param {Column} [column] the one to rename; none adds one
 */
export function askForColumn(grid, column) {
  const name = element("input", {
    required: true,
    maxlength: 500,
    pattern: ".*\\S.*",
    value: column?.title,
    autocomplete: "off",
  });
  const holder = element(
    "select",
    {},
    HOLDERS.map((slot) => element("option", { value: slot }, SLOTS[slot].noun)),
  );
  const answer = () => {
    const title = name.value.trim();
    if (column) {
      changeColumns(grid, (columns) =>
        columns.map((custom) => (`custom.${custom.key}` === column.key ? { ...custom, title } : custom)),
      );
      return;
    }
    const key = newId().slice(-12);
    changeColumns(grid, (columns) => [...columns, { key, title, on: holder.value }]);
    grid.moveTo({ line: grid.selection.position?.line ?? 0, column: grid.view.indexOf(`custom.${key}`) });
  };
  const question = column
    ? { title: "Rename the column", confirm: "Rename" }
    : { title: "Add a column", confirm: "Add column" };
  ask(
    grid,
    { ...question, answer },
    labelled("Title", name),
    !column && labelled("One value for each", holder),
  );
  name.select();
}

/**
 * @param {Grid} grid
 * @param {Column} column
 */
export function askToRemoveColumn(grid, column) {
  const answer = () =>
    changeColumns(grid, (columns) => columns.filter(({ key }) => `custom.${key}` !== column.key));
  const warning =
    "This removes the column and its text for everyone. Undo brings both back. To put it out of your own sight, hide it instead.";
  ask(
    grid,
    { title: `Remove “${column.title}”?`, confirm: "Remove column", answer },
    element("p", {}, warning),
  );
}
