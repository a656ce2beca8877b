import { element, embedded, find } from "../../dom.js";
import { describe } from "../chords.js";
import { mountClipboard } from "./clipboard/mount.js";
import { Grid } from "./grid.js";
import { mountHeader } from "./header.js";
import { mountKeyboard } from "./keyboard.js";
import { mountPointer } from "./pointer.js";
import { mountTools } from "./tools.js";

/** @import {Workspace} from "../workspace.js" */

const HELP =
  "Type to replace the cell, or press Enter to edit it. Press Escape and then Tab to leave the grid, or F1 for all shortcuts.";

/** @param {Workspace} workspace */
export function mountGrid(workspace) {
  const grid = new Grid(workspace, embedded("view"));
  const help = element("p", { id: "grid-help", hidden: true }, HELP);
  find("#grid").append(grid.scroller, grid.box.chooser.node, firstSteps(grid), help);
  mountHeader(grid);
  mountKeyboard(grid);
  mountPointer(grid);
  mountClipboard(grid);
  mountTools(grid, find("#grid-tools"));
  grid.editor.resume();
  grid.draw();
  grid.focus();
  mountSuggestions(grid);
  return grid;
}

/** Fetched once the first screen is drawn. Typing works without them. @param {Grid} grid */
async function mountSuggestions(grid) {
  const module = await import("./suggestions.js").catch(() => undefined);
  if (module) new module.Suggestions(grid);
}

/** What an empty worksheet says. @param {Grid} grid */
function firstSteps({ store, session }) {
  /** @param {string} chord */
  const key = (chord) => element("kbd", {}, describe(chord));
  const forEditors = [
    element("h2", {}, "Start typing"),
    element(
      "p",
      {},
      "Name the first item, then ",
      key("Tab"),
      " along the row, through its function to the failure and its cause. ",
      key("Ctrl+Enter"),
      " adds another of whatever you are in.",
    ),
    element(
      "p",
      {},
      "Have rows in a spreadsheet? Copy them with their headings and press ",
      key("Ctrl+V"),
      ". For every shortcut, press ",
      key("F1"),
    ),
  ];
  const forReaders = [
    element("h2", {}, "Nothing here yet"),
    element("p", {}, "Rows appear here as the team's editors type them."),
  ];
  const node = element("div", { class: "empty grid-empty" });
  const update = () => {
    node.hidden = store.tree.children("item", null).length > 0;
    if (!node.hidden) node.replaceChildren(...(session.canEdit ? forEditors : forReaders));
  };
  store.on("change", update);
  session.on("status", update);
  update();
  return node;
}
