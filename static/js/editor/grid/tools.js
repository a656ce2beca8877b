// The grid's part of the toolbar: add, undo, redo, columns and shortcuts.
import { element } from "../../dom.js";
import { describe } from "../chords.js";
import { openMenu } from "../menu.js";
import { icon, iconButton, oncePerFrame } from "../widgets.js";
import { fullTitle, LAYOUT_TITLES } from "./columns.js";
import { COMMANDS, run } from "./commands.js";
import { askForColumn, askToRemoveColumn } from "./custom_columns.js";
import { entriesFor } from "./menus.js";

/** @import {Column, LayoutName} from "./columns.js" */
/** @import {Grid} from "./grid.js" */

const ADDABLE = ["addItem", "addFunction", "addMode", "addEffect", "addCause", "addAction"];

/**
 * @param {Grid} grid
 * @param {HTMLElement} toolbar
 */
export function mountTools(grid, toolbar) {
  const { session, store } = grid;
  /** @param {string} name of a command */
  const give = (name) => {
    grid.focus();
    grid.turns.take(() => run(grid, COMMANDS[name]));
  };
  /** @param {string} name of a command, and of its icon */
  const button = (name) => {
    const { title, keys = [] } = COMMANDS[name];
    const node = iconButton(name, title, () => give(name));
    node.title = `${title} (${describe(keys[0])})`;
    return node;
  };
  const add = element("button", { class: "quiet compact", "aria-haspopup": "menu" }, icon("plus"), "Add");
  add.addEventListener("click", () => {
    const { left, bottom } = add.getBoundingClientRect();
    openMenu([entriesFor(grid, ADDABLE)], { clientX: left, clientY: bottom + 4 }, grid.input);
  });
  const [undo, redo, replace] = ["undo", "redo", "replace"].map(button);
  grid.workspace.on("undo", () => give("undo"));
  grid.workspace.on("redo", () => give("redo"));
  toolbar.append(add, undo, redo, replace, columnsMenu(grid), button("shortcuts"));

  const update = () => {
    for (const node of [add, undo, redo, replace]) node.hidden = !session.canEdit;
    undo.disabled = !session.history.canUndo;
    redo.disabled = !session.history.canRedo;
  };
  const updateSoon = oncePerFrame(update);
  session.on("status", updateSoon);
  store.on("change", updateSoon);
  update();
}

/** @param {Grid} grid */
function columnsMenu(grid) {
  const { view, session } = grid;
  const list = element("div", { class: "menu-list grid-columns" });
  const summary = element("summary", {}, "Columns");
  const menu = element("details", { class: "menu" }, summary, list);

  /** @type {(text: string, action: () => void, label?: string) => HTMLElement} */
  const command = (text, action, label) => {
    const click = () => {
      menu.open = false;
      action();
    };
    return element("button", { "aria-label": label, onclick: click }, text);
  };
  /** @param {Column} column */
  const tick = (column) => {
    const box = element("input", { type: "checkbox", checked: view.indexOf(column.key) >= 0 });
    box.addEventListener("change", () => {
      view.show(column.key, box.checked);
      box.checked = view.indexOf(column.key) >= 0;
    });
    const own = column.key.startsWith("custom.") && session.canEdit;
    return element(
      "div",
      { class: own ? "custom" : null },
      element("label", {}, box, element("span", {}, fullTitle(column))),
      own && [
        command("Rename", () => askForColumn(grid, column), `Rename ${column.title}`),
        command("Remove", () => askToRemoveColumn(grid, column), `Remove ${column.title}`),
      ],
    );
  };
  const ticks = element("div", { class: "ticks" });
  const drawTicks = () => ticks.replaceChildren(...view.all.map(tick));
  const layouts = () =>
    Object.entries(LAYOUT_TITLES).map(([layout, title]) => {
      const change = () => {
        view.change({ layout: /** @type {LayoutName} */ (layout) });
        drawTicks();
      };
      return element(
        "label",
        {},
        element("input", {
          type: "radio",
          name: "layout",
          checked: layout === view.settings.layout,
          onchange: change,
        }),
        title,
      );
    });
  summary.addEventListener("click", () => {
    drawTicks();
    list.replaceChildren(
      element("div", { class: "layouts", role: "radiogroup", "aria-label": "Layout" }, layouts()),
      ticks,
      element(
        "div",
        { class: "ends" },
        session.canEdit && command("Add a column…", () => askForColumn(grid)),
        command("Reset columns", () => view.change({ shown: {}, widths: {} })),
      ),
    );
  });
  return menu;
}
