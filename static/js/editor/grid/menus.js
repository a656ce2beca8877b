// The context menus of cells and column titles.
import { openMenu } from "../menu.js";
import { fullTitle } from "./columns.js";
import { COMMANDS, run } from "./commands.js";
import { askForColumn, askToRemoveColumn } from "./custom_columns.js";
import { SLOTS } from "./slots.js";

/** @import {Column} from "./columns.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Entry, Point} from "../menu.js" */

const CELL_MENU = [
  ["cut", "copy", "paste", "fillDown", "clear", "replace"],
  ["addAnother", "duplicate", "moveUp", "moveDown", "moveTo", "narrow", "link", "remove"],
  ["details", "comments", "rateBlind", "history", "copyLink"],
];

/**
 * The commands that this user can use on the cursor's cell.
 * @param {Grid} grid
 * @param {string[]} names
 * @returns {Entry[]}
 */
export function entriesFor(grid, names) {
  const { cell } = grid.selection;
  return names
    .filter((name) => !["narrow", "link"].includes(name) || cell?.line.cause)
    .map((name) => COMMANDS[name])
    .filter(({ writes }) => !writes || grid.session.canEdit)
    .map((command) => ({
      title: command.title.replace("%", SLOTS[cell?.column.slot ?? "item"].noun),
      key: command.keys?.[0],
      run: () => run(grid, command),
    }));
}

/**
 * @param {Grid} grid
 * @param {Point} [point] by default, at the cursor
 */
export function openCellMenu(grid, point) {
  if (!point) grid.redraw({ reveal: true });
  grid.draw();
  const { left, top } = grid.input.getBoundingClientRect();
  openMenu(
    CELL_MENU.map((names) => entriesFor(grid, names)),
    point ?? { clientX: left + 12, clientY: top + 26 },
    grid.input,
  );
}

/**
 * @param {Grid} grid
 * @param {Column} column
 * @param {Point} point
 */
export function openColumnMenu(grid, column, point) {
  const custom = column.key.startsWith("custom.") && [
    { title: "Rename column…", run: () => askForColumn(grid, column) },
    { title: "Remove column…", run: () => askToRemoveColumn(grid, column) },
  ];
  const editing = grid.session.canEdit
    ? [{ title: "Add a column…", run: () => askForColumn(grid) }, ...(custom || [])]
    : [];
  openMenu(
    [[{ title: `Hide ${fullTitle(column)}`, run: () => grid.view.show(column.key, false) }], editing],
    point,
    grid.input,
  );
}
