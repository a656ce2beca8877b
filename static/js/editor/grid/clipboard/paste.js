// Decides what pasted cells mean: one value for the selection, new rows, or values for objects that are there.
import { counted } from "../../wording.js";
import { fullTitle, isNaming, takesInput } from "../columns.js";
import { fill } from "../fill.js";
import { NEXT_ROW } from "../layout.js";
import { isBelowCause, SLOTS } from "../slots.js";
import { NO_VALUE, Objection, parse, textOf, whyNoEditing } from "../values.js";
import { buildRows } from "./build.js";
import { columnsUnder, knownColumns } from "./headings.js";
import { fitsCells, fitsSelection, pasteOverCells } from "./over_cells.js";

/** @import {Column} from "../columns.js" */
/** @import {GridLogic} from "../logic.js" */
/** @import {Sheet} from "./formats.js" */

const MAX_ROWS = 10_000;

/** The text of a sheet that is one cell, merged or not. @param {Sheet} sheet */
export const soleText = (sheet) =>
  sheet.every((entries, row) => entries.length === 1 && (!row || entries[0].continued))
    ? sheet[0][0].text
    : undefined;

/**
 * @param {GridLogic} grid
 * @param {Sheet} sheet
 * @param {string[]} [keys] of the columns that it was copied from, if that was in a grid of ours
 */
export function paste(grid, sheet, keys = []) {
  const { selection, view, layout, session } = grid;
  const { range, lost } = selection;
  if (!session.canEdit) throw new Objection(whyNoEditing(session));
  if (lost) throw new Objection(`Nothing was pasted. ${lost} Pick a cell first.`);
  if (!range) throw new Objection("No row is shown to paste into. Clear the filter first.");
  if (sheet.length > MAX_ROWS + 1)
    throw new Objection(
      `Up to ${MAX_ROWS.toLocaleString("en")} rows can be pasted at once. Import the file instead.`,
    );
  const text = soleText(sheet);
  if (text !== undefined) return fill(grid, text, "Paste");

  grid.endRow();
  const headed = sheet.length > 1 && columnsUnder(grid, sheet[0]);
  const first = layout.cell(range.top, view.columns[range.left]);
  const titles = sheet[0].map((entry) => entry.text);
  if (headed) return buildRows(grid, first, headed, sheet.slice(1), titles);
  const own = columnsOutOfStep(grid, range.left, keys);
  if (own) return buildRows(grid, first, own, sheet);

  const columns = columnsFor(grid, range.left, sheet);
  check(grid, columns, sheet);
  const add = () => buildRows(grid, first, columns, sheet);
  const overwrite = () => pasteOverCells(grid, columns, sheet);
  if (first.line.rowId === NEXT_ROW || first.another) return add();
  if (fitsSelection(grid, columns, sheet)) return overwrite();

  // Controls beside ratings, with no cause to name, are about the causes that are there.
  const rates = columns.some(({ slot }) => slot === "cause");
  const naming = columns.filter((column) => isNaming(column) && !(rates && isBelowCause(column.slot)));
  if (new Set(naming.map(({ slot }) => (isBelowCause(slot) ? "cause" : slot))).size > 1) return add();
  const stacked = sheet[0].some(
    (entry, index) => columns[index]?.field === "severity" && entry.text.includes("\n"),
  );
  if (!naming.length || (sheet.length < 2 && !stacked) || selection.cells[0].length > 1) return overwrite();
  if (stacked || !fitsCells(grid, columns, sheet)) return add();
  if (textOf(session, layout.cell(range.top, naming[0]))) return overwrite();
  if (!isBelowCause(naming[0].slot)) return add();
  const { noun } = SLOTS[naming[0].slot];
  grid.workspace.emit("question", {
    title: `Where do the ${counted(sheet.length, noun)} go?`,
    text: "They can all be this cause's, or go down the column as they would in a spreadsheet.",
    choices: [
      { label: "All to this cause", act: add },
      { label: "Down the column", act: overwrite },
    ],
  });
}

/**
 * The copied columns, where they name objects and would fall under columns of other kinds. Whole rows then
 * keep their meaning, whichever column or layout they are pasted in.
 * @type {(grid: GridLogic, left: number, keys: string[]) => (Column | undefined)[] | undefined}
 */
function columnsOutOfStep(grid, left, keys) {
  const known = knownColumns(grid);
  const copied = keys.map((key) => known.find((column) => column.key === key));
  const differs = copied.some((column, index) => column?.kind !== grid.view.columns[left + index]?.kind);
  return differs && copied.some((column) => column && isNaming(column)) ? copied : undefined;
}

/** @type {(grid: GridLogic, left: number, sheet: Sheet) => Column[]} */
function columnsFor({ view }, left, sheet) {
  const width = sheet.reduce(
    (most, entries) => Math.max(most, entries.findLastIndex(({ text }) => text.trim()) + 1),
    1,
  );
  const columns = view.columns.slice(
    left,
    left + sheet.reduce((most, { length }) => Math.max(most, length), 1),
  );
  if (width > columns.length)
    throw new Objection(
      `Nothing was pasted: it is ${width} columns wide, and there is room for ${columns.length}.`,
    );
  return columns;
}

/**
 * With no titles to go by, a value that does not suit its column most likely means that they are out of step.
 * @param {GridLogic} grid
 * @param {Column[]} columns
 * @param {Sheet} sheet
 */
function check({ session }, columns, sheet) {
  for (const [row, entries] of sheet.entries()) {
    for (const [index, column] of columns.entries()) {
      const text = entries[index]?.text ?? "";
      try {
        if (takesInput(column))
          for (const part of column.slot === "effect" && column.kind !== "text" ? text.split("\n") : [text])
            parse(session, column, part === NO_VALUE ? "" : part);
        else if (column.kind === "risk" && !/^(?:\d*|[HML])$/.test(text.trim()))
          throw new Objection(`${fullTitle(column)} is worked out, and takes no text.`);
      } catch (error) {
        if (!(error instanceof Objection)) throw error;
        const advice =
          columns.length > 1 ? " If your columns are in another order, copy their headings too." : "";
        throw new Objection(
          `Nothing was pasted: row ${row + 1} has “${text.slice(0, 40)}” under ${fullTitle(column)}. ${error.message}${advice}`,
        );
      }
    }
  }
}
