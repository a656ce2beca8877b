// The list of keyboard shortcuts.
import { element } from "../../dom.js";
import { describe } from "../chords.js";
import { ask } from "./ask.js";
import { COMMANDS } from "./commands.js";

/** @import {Grid} from "./grid.js" */

/** Keys that are no command of the grid's. @type {[group: string, title: string, ...keys: string[]][]} */
const OTHER_KEYS = [
  ["Move", "Next and previous cell", "Tab", "Shift+Tab"],
  ["Move", "Start and end of the row", "Home", "End"],
  ["Move", "First and last row", "Ctrl+ArrowUp", "Ctrl+ArrowDown"],
  ["Move", "Leave the grid", "Esc, then Tab"],
  ["Move", "Tree, grid, details", "Alt+1", "Alt+2", "Alt+3"],
  ["Move", "Question about a conflict", "Alt+4"],
  ["Move", "Review findings", "Alt+5"],
  ["While typing", "Save and go to the next line", "Enter"],
  ["While typing", "Save and go right", "Tab"],
  ["While typing", "New line", "Alt+Enter", "Shift+Enter"],
  ["While typing", "Choose a suggestion", "Alt+ArrowDown"],
  ["While typing", "Cancel", "Escape"],
  ["Select", "A range", "Shift+arrows"],
  ["Structure tree", "Show only this item", "Enter"],
  ["Structure tree", "Rename", "F2"],
  ["Structure tree", "Add inside, or below", "Insert", "Shift+Enter"],
  ["Structure tree", "Move or indent", "Alt+arrows"],
];
const GROUPS = ["Add", "While typing", "Move", "Edit", "Arrange", "Select", "Look", "Structure tree"];

/** @param {Grid} grid */
export function showShortcuts(grid) {
  const commands = Object.values(COMMANDS).map(({ group, title, keys = [] }) => [
    group,
    title.replace("Another %", "Another in this column").replace(" %", ""),
    ...keys,
  ]);
  const sections = GROUPS.map((name) => {
    const entries = [...OTHER_KEYS, ...commands].filter(([group]) => group === name);
    const list = entries.map(([, title, ...keys]) =>
      element(
        "div",
        {},
        element("dt", {}, title),
        element(
          "dd",
          {},
          keys.map((key) => element("kbd", {}, describe(key))),
        ),
      ),
    );
    return element("section", {}, element("h3", {}, name), element("dl", {}, list));
  });
  ask(
    grid,
    { title: "Keyboard shortcuts", wide: true },
    element("div", { class: "shortcuts", tabindex: 0, role: "group", "aria-label": "Shortcuts" }, sections),
  );
}
