// Everything that can be done from the keyboard, the context menu or the toolbar.

import { IS_MAC } from "../chords.js";
import { upperMode } from "../data/effects.js";
import { NOT_LOADED } from "../loading.js";
import { copySelection, pasteFromMenu } from "./clipboard/mount.js";
import { duplicate } from "./duplicating.js";
import { clear, fillDown } from "./fill.js";
import { openCellMenu } from "./menus.js";
import { askForParent } from "./moving.js";
import { askWhichEffects } from "./narrowing.js";
import { selectColumn } from "./pointer.js";
import { askToReplace } from "./replace_dialog.js";
import { add, remove, reorder } from "./restructure.js";
import { showShortcuts } from "./shortcuts.js";
import { reverse } from "./undoing.js";
import { Objection, whyNoEditing } from "./values.js";

/** @import {Grid} from "./grid.js" */
/** @import {Slot} from "./slots.js" */

/**
 * @typedef {object} Command
 * @property {string} title `%` stands for what the cursor's column holds
 * @property {string} group in the list of shortcuts; empty to leave it out
 * @property {string[]} [keys]
 * @property {(grid: Grid) => unknown} run
 * @property {boolean} [writes]
 * @property {boolean} [anywhere] it needs no cell, so it works where the cursor is lost
 * @property {boolean} [inRow] a row that is being added goes on afterwards
 * @property {boolean} [needsAll] waits for the rows beyond the first screen
 * @property {boolean} [endsEditing] its keys work in an open editor too
 * @property {boolean} [native] the browser acts on its keys, and tells us by an event
 */

const WIDTH_STEP = 16;
// Elsewhere, Ctrl+Backspace is a habit for deleting a word, and must not take a whole item.
const DELETE_CHORD = IS_MAC ? "Ctrl+Backspace" : "Ctrl+Delete";

/** @type {(title: string, key: string, slot?: Slot) => Command} */
const adding = (title, key, slot) => ({
  title,
  group: "Add",
  keys: [key],
  writes: true,
  endsEditing: true,
  run: (grid) => add(grid, slot),
});

/** @type {(title: string, keys: string[], run: Command["run"]) => Command} */
const arranging = (title, keys, run) => ({
  title,
  group: "Arrange",
  keys,
  writes: true,
  needsAll: true,
  run,
});

/** @type {(title: string, key: string, section: "fields" | "history" | "comments") => Command} */
const details = (title, key, section) => ({
  title,
  group: "Look",
  keys: [key],
  inRow: true,
  run: ({ workspace }) => workspace.emit("details", { section }),
});

/** @type {Record<string, Command>} */
export const COMMANDS = {
  edit: { title: "Edit the cell", group: "Edit", keys: ["Enter", "F2"], inRow: true, run: edit },
  clear: {
    title: "Clear",
    group: "Edit",
    keys: ["Delete", "Backspace"],
    writes: true,
    inRow: true,
    run: clear,
  },
  fillDown: { title: "Fill down", group: "Edit", keys: ["Ctrl+D"], writes: true, inRow: true, run: fillDown },
  cut: {
    title: "Cut",
    group: "Edit",
    keys: ["Ctrl+X"],
    native: true,
    writes: true,
    run: () => copySelection("cut"),
  },
  copy: { title: "Copy", group: "Edit", keys: ["Ctrl+C"], native: true, run: () => copySelection("copy") },
  paste: {
    title: "Paste",
    group: "Edit",
    keys: ["Ctrl+V"],
    native: true,
    writes: true,
    inRow: true,
    run: pasteFromMenu,
  },
  undo: {
    title: "Undo",
    group: "Edit",
    keys: ["Ctrl+Z"],
    writes: true,
    anywhere: true,
    inRow: true,
    run: (grid) => reverse(grid, "undo"),
  },
  redo: {
    title: "Redo",
    group: "Edit",
    keys: ["Ctrl+Y", "Ctrl+Shift+Z"],
    writes: true,
    anywhere: true,
    inRow: true,
    run: (grid) => reverse(grid, "redo"),
  },

  addAnother: adding("Another %", "Ctrl+Enter"),
  addCause: adding("Cause", "Alt+Shift+C", "cause"),
  addEffect: adding("Effect", "Alt+Shift+E", "effect"),
  addMode: adding("Failure mode", "Alt+Shift+M", "failure_mode"),
  addFunction: adding("Function", "Alt+Shift+F", "function"),
  addItem: adding("Item", "Alt+Shift+N", "item"),
  addAction: adding("Action", "Alt+Shift+R", "action"),

  narrow: {
    ...arranging("Effects of this cause…", ["Alt+Shift+L"], askWhichEffects),
    endsEditing: true,
  },
  link: {
    ...arranging("Link to a lower failure mode…", ["Alt+Shift+J"], link),
    endsEditing: true,
  },
  duplicate: arranging("Duplicate %", ["Alt+Shift+D"], duplicate),
  moveUp: arranging("Move up", ["Alt+ArrowUp"], (grid) => reorder(grid, -1)),
  moveDown: arranging("Move down", ["Alt+ArrowDown"], (grid) => reorder(grid, 1)),
  moveTo: arranging("Move to…", ["Alt+Shift+V"], askForParent),
  remove: arranging("Delete %", [DELETE_CHORD], remove),
  rateBlind: {
    title: "Rate blind…",
    group: "Edit",
    keys: ["Alt+Shift+B"],
    writes: true,
    run: (grid) => withModule(grid, import("../review/new_round.js"), (module) => module.askForRound(grid)),
  },
  replace: {
    title: "Find and replace…",
    group: "Edit",
    keys: ["Ctrl+H", "Ctrl+Shift+H"],
    writes: true,
    anywhere: true,
    needsAll: true,
    endsEditing: true,
    run: askToReplace,
  },

  selectAll: {
    title: "Everything",
    group: "Select",
    keys: ["Ctrl+A"],
    needsAll: true,
    anywhere: true,
    run: (grid) => selectLines(grid, 0, grid.layout.lastFilled),
  },
  selectRow: { title: "The row", group: "Select", keys: ["Shift+Space"], run: selectRow },
  selectColumn: {
    title: "The column",
    group: "Select",
    keys: ["Ctrl+Space"],
    run: (grid) => selectColumn(grid, grid.selection.position?.column ?? 0, false),
  },

  save: {
    title: "Save",
    group: "",
    keys: ["Ctrl+S"],
    anywhere: true,
    inRow: true,
    endsEditing: true,
    run: (grid) =>
      grid.say("Each edit is saved as you leave its cell. The toolbar shows when the server has it."),
  },
  details: details("Details", "Alt+Enter", "fields"),
  comments: details("Comments", "Alt+M", "comments"),
  history: details("History", "Alt+H", "history"),
  copyLink: {
    title: "Copy link to row",
    group: "Look",
    keys: ["Alt+Shift+K"],
    run: ({ workspace }) => workspace.emit("copyLink", undefined),
  },
  search: {
    title: "Search",
    group: "Look",
    keys: ["Ctrl+F"],
    anywhere: true,
    run: ({ workspace }) => workspace.emit("search", undefined),
  },
  widen: {
    title: "Widen the column",
    group: "Look",
    keys: ["Alt+Shift+ArrowRight"],
    run: (grid) => resize(grid, WIDTH_STEP),
  },
  shrink: {
    title: "Narrow the column",
    group: "Look",
    keys: ["Alt+Shift+ArrowLeft"],
    run: (grid) => resize(grid, -WIDTH_STEP),
  },
  menu: { title: "The cell's menu", group: "Look", keys: ["Shift+F10"], run: (grid) => openCellMenu(grid) },
  shortcuts: {
    title: "Keyboard shortcuts",
    group: "Look",
    keys: ["F1", "Ctrl+/"],
    anywhere: true,
    inRow: true,
    run: showShortcuts,
  },
};

/**
 * @param {Grid} grid
 * @param {Command} command
 */
export function run(grid, command) {
  if (!grid.editor.commit()) return;
  grid.attempt(() => {
    if (command.writes && !grid.session.canEdit) throw new Objection(whyNoEditing(grid.session));
    if (grid.selection.lost && !command.anywhere)
      throw new Objection(`${grid.selection.lost} Pick a cell first.`);
    if (!command.inRow) {
      grid.endRow();
      grid.tabbedFrom = "";
    }
    if (command.needsAll) grid.whenComplete(() => command.run(grid));
    else return command.run(grid);
  });
}

/**
 * Keys wait while a dialog's code is fetched, so that none meant for the dialog lands in a cell.
 * @template Module
 * @param {Grid} grid
 * @param {Promise<Module>} importing
 * @param {(module: Module) => unknown} use
 */
function withModule(grid, importing, use) {
  const failed = () => {
    throw new Objection(NOT_LOADED);
  };
  return grid.turns.waitFor(importing.then(use, failed));
}

/** @param {Grid} grid */
function link(grid) {
  const id = grid.selection.cell?.line.cause;
  if (!id) throw new Objection("Only a cause can be linked, and this row has none yet.");
  return withModule(grid, import("../structure/link-dialog.js"), (module) =>
    module.askForLowerMode(grid.session, id),
  );
}

/** @param {Grid} grid */
function edit({ selection: { cell }, editor, store: { tree }, workspace }) {
  if (upperMode(tree, cell?.id)) workspace.emit("visit", { id: tree.get(cell?.id)?.cause });
  else if (cell?.column.kind === "outcome" && cell.id) location.assign(`/actions/${cell.id}/`);
  else editor.open();
}

/** @type {(grid: Grid, top: number, bottom: number, left?: number) => void} */
function selectLines(grid, top, bottom, left = 0) {
  grid.moveTo({ line: top, column: left }, { reveal: false });
  grid.moveTo({ line: bottom, column: Infinity }, { extend: true, reveal: false });
}

/** From the cursor's object to the right, which is the object with all below it. @param {Grid} grid */
function selectRow(grid) {
  const { range, cell } = grid.selection;
  if (range && cell)
    selectLines(
      grid,
      range.top,
      range.bottom,
      grid.view.columns.findIndex(({ slot }) => slot === cell.column.slot),
    );
}

/** @type {(grid: Grid, step: number) => void} */
function resize({ selection: { cell }, view }, step) {
  if (!cell) return;
  view.resize(cell.column.key, cell.column.width + step);
  view.save();
}
