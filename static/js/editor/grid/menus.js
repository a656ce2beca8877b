// The context menus of cells and column titles.
import { element } from "../../dom.js";
import { describe } from "../chords.js";
import { fullTitle } from "./columns.js";
import { COMMANDS, run } from "./commands.js";
import { askForColumn, askToRemoveColumn } from "./custom_columns.js";
import { SLOTS } from "./slots.js";

/** @import {Column} from "./columns.js" */
/** @import {Grid} from "./grid.js" */
/** @typedef {{title: string, key?: string, run: () => void}} Entry */
/** @typedef {{clientX: number, clientY: number}} Point */

const CELL_MENU = [
  ["cut", "copy", "paste", "fillDown", "clear"],
  ["addAnother", "duplicate", "moveUp", "moveDown", "moveTo", "narrow", "remove"],
  ["undo", "redo"],
  ["details", "comments", "history"],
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
    .filter((name) => name !== "narrow" || cell?.line.cause)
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
  const { left, top } = grid.editor.input.getBoundingClientRect();
  openMenu(
    grid,
    CELL_MENU.map((names) => entriesFor(grid, names)),
    point ?? { clientX: left + 12, clientY: top + 26 },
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
    grid,
    [[{ title: `Hide ${fullTitle(column)}`, run: () => grid.view.show(column.key, false) }], editing],
    point,
  );
}

/**
 * @param {Grid} grid
 * @param {Entry[][]} groups
 * @param {Point} point
 */
export function openMenu(grid, groups, { clientX, clientY }) {
  /** @param {Entry} entry */
  const button = ({ title, key, run }) => {
    const choose = () => {
      grid.focus();
      run();
    };
    return element(
      "button",
      { role: "menuitem", tabindex: -1, onclick: choose },
      title,
      key && element("span", { "aria-hidden": "true" }, describe(key)),
    );
  };
  const filled = groups.filter((group) => group.length);
  const menu = element(
    "div",
    { class: "menu-list grid-menu", role: "menu", "aria-label": "Commands" },
    filled.flatMap((group, index) => [index > 0 && element("hr"), ...group.map(button)]),
  );
  const buttons = [...menu.querySelectorAll("button")];
  menu.addEventListener("mousedown", (event) => event.preventDefault());
  menu.addEventListener("contextmenu", (event) => event.preventDefault());
  menu.addEventListener("mousemove", ({ target }) =>
    /** @type {HTMLElement} */ (target).closest("button")?.focus(),
  );
  menu.addEventListener(
    "focusout",
    ({ relatedTarget }) => menu.contains(/** @type {Node} */ (relatedTarget)) || menu.remove(),
  );
  menu.addEventListener("keydown", (event) => {
    const at = buttons.indexOf(/** @type {HTMLButtonElement} */ (document.activeElement));
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined) buttons.at(to % buttons.length)?.focus();
    else if (event.key === "Escape" || event.key === "Tab") grid.focus();
    else return;
    event.preventDefault();
  });
  grid.scroller.after(menu);
  menu.style.left = `${Math.max(4, Math.min(clientX, innerWidth - menu.offsetWidth - 4))}px`;
  menu.style.top = `${Math.max(4, Math.min(clientY, innerHeight - menu.offsetHeight - 4))}px`;
  buttons[0].focus();
}
