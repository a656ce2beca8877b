// The selection as a sheet that means the same when it is pasted back.
import { effectsOf } from "../../data/effects.js";
import { lineage } from "../../data/rows.js";
import { NO_VALUE, textOf } from "../values.js";

/** @import {Column} from "../columns.js" */
/** @import {Grid} from "../grid.js" */
/** @import {Cell} from "../layout.js" */
/** @import {Sheet} from "./formats.js" */

export const PATH_SEPARATOR = " > ";

/**
 * @param {Grid} grid
 * @returns {Sheet}
 */
export function selectedSheet(grid) {
  const { range } = grid.selection;
  if (!range) return [];
  const columns = grid.view.columns.slice(range.left, range.right + 1);
  const slots = new Set(columns.map(({ slot }) => slot));
  /** @type {Sheet} */
  const sheet = Array.from({ length: range.bottom - range.top + 1 }, () => []);
  for (const column of columns) {
    for (let top = range.top; top <= range.bottom; ) {
      const stacked = column.slot === "effect" && slots.has("cause") && stackedEffects(grid, column, top);
      const { bottom } = grid.layout.span(top, stacked ? stacked.over : column.slot, top, range.bottom);
      const text = stacked ? stacked.text : copiedText(grid, grid.layout.cell(top, column), slots.size > 1);
      const numeric = (column.kind === "rating" || column.kind === "risk") && /^\d+$/.test(text);
      for (let line = top; line <= bottom; line++)
        sheet[line - range.top].push({ text, numeric, continued: line > top });
      top = bottom + 1;
    }
  }
  return sheet.filter((entries) => entries.some(({ continued }) => !continued));
}

/**
 * @param {Grid} grid
 * @param {Cell} cell
 * @param {boolean} inRows it is copied with other levels, so it must tell them apart from the rows above
 */
function copiedText({ store, session }, cell, inRows) {
  const { key } = cell.column;
  const text = textOf(session, cell);
  if (!inRows || !cell.id) return text;
  if (key === "item")
    return lineage(store.tree, cell.id)
      .map(({ name }) => name)
      .join(PATH_SEPARATOR);
  return text || (key === "function" || key === "failure_mode" ? NO_VALUE : "");
}

/**
 * In a spreadsheet, an effect beside a cause says that this cause leads to that effect only. So several
 * effects go into one cell, a line each, beside all the causes that lead to them.
 * @param {Grid} grid
 * @param {Column} column
 * @param {number} index
 * @returns {{text: string, over: "cause" | "failure_mode"} | undefined}
 */
function stackedEffects({ store: { tree }, layout, session }, column, index) {
  const cell = layout.cell(index, column);
  const modeId = cell.line.failure_mode;
  if (!modeId) return undefined;
  const narrowed = tree.children("cause", modeId).some(({ effects }) => effects);
  if (!narrowed && effectsOf(tree, modeId).length < 2) return undefined;
  const texts = effectsOf(tree, modeId, tree.get(cell.line.cause)).map(
    ({ id }) => textOf(session, { ...cell, id }).replaceAll("\n", " ") || NO_VALUE,
  );
  return { text: texts.join("\n") || NO_VALUE, over: narrowed ? "cause" : "failure_mode" };
}
