// The selection as a sheet that means the same when it is pasted back.
import { effectsOf } from "../../data/effects.js";
import { lineage } from "../../data/rows.js";
import { writePath, writeStack } from "../adding/notation.js";
import { NO_VALUE, textOf } from "../values.js";

/** @import {Column} from "../columns.js" */
/** @import {GridLogic} from "../logic.js" */
/** @import {Cell} from "../layout.js" */
/** @import {Entry, Sheet} from "./formats.js" */

/**
 * A row for each line on which a selected cell begins.
 * @param {GridLogic} grid
 * @returns {{line: number, entries: Entry[]}[]}
 */
export function selectedRows(grid) {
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
  return sheet
    .map((entries, row) => ({ line: range.top + row, entries }))
    .filter(({ entries }) => entries.some(({ continued }) => !continued));
}

/**
 * @param {GridLogic} grid
 * @param {Cell} cell
 * @param {boolean} inRows it is copied with other levels, so it must tell them apart from the rows above
 */
function copiedText({ store, session }, cell, inRows) {
  const { key } = cell.column;
  const text = textOf(session, cell);
  if (!inRows || !cell.id) return text;
  if (key === "item") return writePath(lineage(store.tree, cell.id).map(({ name }) => name));
  return text || (["function", "failure_mode", "cause"].includes(key) ? NO_VALUE : "");
}

/**
 * In a spreadsheet, an effect beside a cause says that this cause leads to that effect only. So several
 * effects go into one cell, beside all the causes that lead to them.
 * @param {GridLogic} grid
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
    ({ id }) => textOf(session, { ...cell, id }) || NO_VALUE,
  );
  return { text: writeStack(texts) || NO_VALUE, over: narrowed ? "cause" : "failure_mode" };
}
