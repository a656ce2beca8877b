// The grid's part of the toolbar: add, undo, redo, columns and shortcuts.
import { element } from "../../dom.js";
import { describe } from "../chords.js";
import { fullTitle, LAYOUT_TITLES } from "./columns.js";
import { COMMANDS, run } from "./commands.js";
import { askForColumn, askToRemoveColumn } from "./custom_columns.js";
import { entriesFor, openMenu } from "./menus.js";
import { whyNoEditing } from "./values.js";

/** @import {Column, LayoutName} from "./columns.js" */
/** @import {Grid} from "./grid.js" */

const ADDABLE = ["addItem", "addFunction", "addMode", "addEffect", "addCause", "addAction"];

/**
 * @param {Grid} grid
 * @param {HTMLElement} toolbar
 */
export function mountTools(grid, toolbar) {
  const { session, store } = grid;
  /** @param {string} name */
  const button = (name) => {
    const { title, keys = [] } = COMMANDS[name];
    const click = () => {
      grid.focus();
      run(grid, COMMANDS[name]);
    };
    return element("button", {
      class: `quiet compact grid-icon ${name}`,
      "aria-label": title,
      title: `${title} (${describe(keys[0])})`,
      onclick: click,
    });
  };
  const add = element("button", { class: "quiet compact", "aria-haspopup": "menu" }, "+ Add");
  add.addEventListener("click", () => {
    const { left, bottom } = add.getBoundingClientRect();
    openMenu(grid, [entriesFor(grid, ADDABLE)], { clientX: left, clientY: bottom + 4 });
  });
  const editing = [add, button("undo"), button("redo")];
  const readOnly = element("span", { class: "badge" }, "Read-only");
  toolbar.append(...editing, readOnly, columnsMenu(grid), button("shortcuts"));

  const update = () => {
    for (const node of editing) node.hidden = !session.canEdit;
    readOnly.hidden = session.canEdit;
    readOnly.title = whyNoEditing(session);
  };
  session.on("status", update);
  store.on("change", ({ header }) => header && update());
  update();
}

/** @param {Grid} grid */
function columnsMenu(grid) {
  const { view, session } = grid;
  const list = element("div", { class: "menu-list from-left grid-columns" });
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
