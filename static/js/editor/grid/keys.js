// What each key does: moving about, ending an edit, or one of the commands.
import { goAlongRow, startNextRow } from "./adding/new_row.js";
import { takesInput } from "./columns.js";
import { COMMANDS, run } from "./commands.js";
import { above, pathOf } from "./slots.js";
import { textOf } from "./values.js";

/** @import {Grid} from "./grid.js" */
/** @import {Position} from "./selection.js" */

/** @type {Record<string, [down: number, right: number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
/** @type {Record<string, Partial<Position>>} */
const JUMPS = {
  Home: { column: 0 },
  End: { column: Infinity },
  "Ctrl+ArrowLeft": { column: 0 },
  "Ctrl+ArrowRight": { column: Infinity },
  "Ctrl+ArrowUp": { line: 0 },
  "Ctrl+ArrowDown": { line: Infinity },
  "Ctrl+Home": { line: 0, column: 0 },
  "Ctrl+End": { line: Infinity, column: Infinity },
};
/** @type {Record<string, number>} */
const PAGES = { PageUp: -1, PageDown: 1 };
/** What keys stand for in text that could not be entered. @type {Record<string, string>} */
export const SEPARATORS = { Tab: "\t", Enter: "\n" };

/** @param {string} chord */
const commandFor = (chord) => Object.values(COMMANDS).find(({ keys }) => keys?.includes(chord));

/** Whether the grid acts on the key itself, in one state or another. @param {string} chord */
export function isOurs(chord) {
  const [key, command] = [chord.replace("Shift+", ""), commandFor(chord)];
  if (command) return !command.native;
  return ["Tab", "Enter", "Escape"].includes(key) || key in ARROWS || key in JUMPS || key in PAGES;
}

/**
 * @param {Grid} grid
 * @param {string} chord
 * @returns {boolean} whether the key is dealt with
 */
export function press(grid, chord) {
  if (grid.editor.target) return whileEditing(grid, chord);
  if (grid.selection.lost && chord in SEPARATORS) {
    grid.editor.refuse(SEPARATORS[chord]);
    return true;
  }
  const command = commandFor(chord);
  if (chord === "Enter" && (grid.editor.hasRefused || skipsRestOfRow(grid))) moveToNextLine(grid);
  else if (command && !command.native) run(grid, command);
  else if (chord === "Escape") giveUp(grid);
  else return move(grid, chord);
  return true;
}

/** After a Tab into an empty cell, Enter ends the row, as in a spreadsheet. @param {Grid} grid */
function skipsRestOfRow({ tabbedFrom, selection: { cell }, session }) {
  return tabbedFrom && cell && !textOf(session, cell);
}

/** @param {Grid} grid */
function giveUp(grid) {
  grid.cut = undefined;
  if (grid.selection.isRange) grid.moveTo(grid.selection.position, { reveal: false });
  grid.redraw();
}

/**
 * @param {Grid} grid
 * @param {string} chord
 */
function whileEditing(grid, chord) {
  const { editor } = grid;
  const { target, text, options } = editor;
  if (!target) return false;
  const [down] = ARROWS[chord] ?? [];
  const isRating = target.column.kind === "rating";
  const leaves = chord in ARROWS && target.typedOver && !text.includes("\n");
  if (chord === "Escape") editor.cancel();
  else if (chord === "F2") target.typedOver = !target.typedOver;
  else if (down && options.length && !(isRating && target.typedOver)) editor.choose(down);
  else if (chord === "Enter") editor.commit() && moveToNextLine(grid);
  // An arrow that leaves a cell which has gone must not pick its neighbour unseen.
  else if (chord === "Tab" || chord === "Shift+Tab" || leaves)
    editor.commit() && (grid.selection.lost || move(grid, chord));
  else {
    const command = commandFor(chord);
    if (!command?.endsEditing) return false;
    run(grid, command);
  }
  return true;
}

/**
 * @param {Grid} grid
 * @param {string} chord
 * @returns {boolean}
 */
function move(grid, chord) {
  const { selection, layout, store } = grid;
  const isTab = chord === "Tab" || chord === "Shift+Tab";
  const extend = !isTab && chord.includes("Shift+") && chord !== "Shift+Enter";
  const key = chord === "Shift+Enter" ? "ArrowUp" : chord.replace("Shift+", "");
  const from = extend ? selection.corner : selection.position;
  if (!from || !isOurs(chord) || commandFor(chord)) return false;
  const step = isTab ? (chord === "Tab" ? 1 : -1) : Math.sign(ARROWS[key]?.[1] ?? 0);
  if (selection.lost && (step || JUMPS[key]?.line === undefined) && !(key in PAGES) && !ARROWS[key]?.[0])
    return true;

  const last = layout.lines.length - 1;
  const goesPastLast =
    key === "ArrowDown" ? selection.span(from).bottom >= last : chord === "Tab" && from.line >= last;
  if (!store.complete && (goesPastLast || key === "PageDown" || JUMPS[key]?.line === Infinity)) {
    grid.whenComplete(() => move(grid, chord));
    return true;
  }
  if (step && !extend) return moveSideways(grid, from, step > 0 ? 1 : -1, isTab);
  grid.tabbedFrom = "";
  if (key === "ArrowDown" && !extend && grid.newRow?.typed)
    startNextRow(grid, grid.view.columns[from.column].key);
  // A lost cursor is drawn on the cell that followed its own.
  else if (key === "ArrowDown" && selection.lost) grid.moveTo(from);
  else grid.moveTo(destination(grid, from, key), { extend });
  return true;
}

/**
 * @param {Grid} grid
 * @param {Position} from
 * @param {1 | -1} step
 * @param {boolean} isTab it passes over the columns that take no typing, and goes on in the next line
 */
function moveSideways(grid, from, step, isTab) {
  const { selection, layout, view, newRow, session } = grid;
  const { columns } = view;
  const ahead = step > 0 ? columns.slice(from.column + 1) : columns.slice(0, from.column).reverse();
  const next = isTab ? ahead.find(takesInput) : ahead[0];
  grid.tabbedFrom = isTab && next ? grid.tabbedFrom || columns[from.column].key : "";
  if (newRow && next) goAlongRow(grid, next.key);
  else if (newRow?.typed?.cells.size && isTab && step > 0)
    startNextRow(grid, columns.find(takesInput)?.key ?? "");
  else if (next || isTab) {
    const to = isTab ? selection.following(from, step) : selection.beside(from, 0, step);
    if (!to) return false;
    const isStretched = isTab && step > 0 && next && session.canEdit && selection.isOnlyStretched(from, to);
    grid.moveTo(to, { sideways: Boolean(next) });
    if (isStretched && !selection.lost)
      grid.goToSpot({
        key: next.key,
        path: above(pathOf(selection.cell?.line ?? layout.lines[to.line]), next.slot),
      });
  }
  return true;
}

/** @type {(grid: Grid) => void} */
function moveToNextLine(grid) {
  const { selection, view, layout, store } = grid;
  const [from, column] = [selection.position, view.indexOf(grid.tabbedFrom)];
  if (!from || selection.lost) return;
  if (!store.complete && selection.span(from).bottom >= layout.lines.length - 1)
    return grid.whenComplete(() => moveToNextLine(grid));
  grid.tabbedFrom = "";
  if (grid.newRow?.typed) return startNextRow(grid, view.columns[column < 0 ? from.column : column].key);
  const below = selection.beside(from, 1, 0);
  grid.moveTo(column < 0 || below === from ? below : (selection.firstFrom({ ...below, column }) ?? below));
}

/**
 * @param {Grid} grid
 * @param {Position} from
 * @param {string} key
 * @returns {Position | undefined}
 */
function destination({ selection, viewport, layout }, from, key) {
  if (key in ARROWS) return selection.beside(from, ...ARROWS[key]);
  if (key in PAGES) return { ...from, line: viewport.linePagesFrom(from.line, PAGES[key]) };
  const to = JUMPS[key] && { ...from, ...JUMPS[key] };
  return to?.line === Infinity ? { ...to, line: layout.lastFilled } : to;
}
