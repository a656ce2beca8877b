// Decides what pasted cells mean: one value for the selection, new rows, or values for the cells below.

import { fullTitle, takesInput } from "../columns.js";
import { fill, writeAll } from "../fill.js";
import { NEXT_ROW } from "../layout.js";
import { isBelowCause, nameField, nearest } from "../slots.js";
import { NO_VALUE, Objection, parse, textOf, whyNoEditing } from "../values.js";
import { buildRows } from "./build.js";
import { PATH_SEPARATOR, selectedSheet } from "./copy.js";
import { columnsUnder } from "./headings.js";

/** @import {Column} from "../columns.js" */
/** @import {Grid} from "../grid.js" */
/** @import {Cell} from "../layout.js" */
/** @import {Sheet} from "./formats.js" */

const MAX_ROWS = 10_000;

/**
 * @param {Grid} grid
 * @param {Sheet} sheet
 */
export function paste(grid, sheet) {
  const { selection, view, layout, session } = grid;
  const { range } = selection;
  if (!session.canEdit) throw new Objection(whyNoEditing(session));
  if (!range) throw new Objection("No row is shown to paste into. Clear the filter first.");
  if (sheet.length > MAX_ROWS + 1)
    throw new Objection(
      `Up to ${MAX_ROWS.toLocaleString("en")} rows can be pasted at once. Import the file instead.`,
    );
  if (sheet.every((entries, row) => entries.length === 1 && (!row || entries[0].continued)))
    return fill(grid, sheet[0][0].text);

  const headed = sheet.length > 1 && columnsUnder(grid, sheet[0]);
  const first = layout.cell(range.top, view.columns[range.left]);
  if (headed)
    return buildRows(
      grid,
      first,
      headed,
      sheet.slice(1),
      sheet[0].map(({ text }) => text),
    );

  const width = sheet.reduce(
    (most, entries) => Math.max(most, entries.findLastIndex(({ text }) => text.trim()) + 1),
    1,
  );
  const columns = view.columns.slice(
    range.left,
    range.left + sheet.reduce((most, { length }) => Math.max(most, length), 1),
  );
  if (width > columns.length)
    throw new Objection(
      `Nothing was pasted: it is ${width} columns wide, and there is room for ${columns.length}.`,
    );
  check(grid, columns, sheet);
  const sameShape =
    sheet.length === range.bottom - range.top + 1 && columns.length === range.right - range.left + 1;
  if (sameShape && first.id && range.bottom <= layout.lastFilled)
    return pasteBack(grid, range.top, columns, sheet);

  const naming = columns.filter(({ slot, field }) => field === nameField(slot));
  const levels = new Set(naming.map(({ slot }) => (isBelowCause(slot) ? "cause" : slot)));
  const fits = range.top + sheet.length <= layout.lastFilled + 1;
  const startsBlank = naming[0] && !textOf(session, layout.cell(range.top, naming[0]));
  const manyRows =
    sheet.length > 1 ||
    sheet[0].some(({ text }, index) => columns[index]?.field === "severity" && text.includes("\n"));
  const builds =
    first.line.rowId === NEXT_ROW ||
    levels.size > 1 ||
    (manyRows && levels.size > 0 && (startsBlank || !fits));
  if (builds) return buildRows(grid, first, columns, sheet);
  if (!fits)
    throw new Objection(`Nothing was pasted: its ${sheet.length} rows run past the end of the worksheet.`);
  overwrite(grid, range.top, columns, sheet);
  grid.moveTo({ line: range.top, column: range.left });
  grid.moveTo(
    { line: range.top + sheet.length - 1, column: range.left + columns.length - 1 },
    { extend: true, reveal: false },
  );
}

/**
 * With no titles to go by, a value that does not suit its column most likely means that they are out of step.
 * @param {Grid} grid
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

/**
 * Over a selection of the same shape, only what differs from a copy of that selection is written.
 * @param {Grid} grid
 * @param {number} top
 * @param {Column[]} columns
 * @param {Sheet} sheet
 */
function pasteBack(grid, top, columns, sheet) {
  const copied = selectedSheet(grid);
  const merged = sheet.map((entries, row) =>
    columns.map((column, index) => {
      const [was, text] = [copied[row]?.[index], entries[index]?.text.trim() ?? ""];
      const cell = grid.layout.cell(top + row, column);
      const shown = textOf(grid.session, cell);
      if (was && (text === was.text || (was.continued && !text))) return { text, same: true };
      if (column.key === "item") return { text: text.split(PATH_SEPARATOR).at(-1) ?? "" };
      if (column.slot === "effect" && was && was.text !== shown)
        throw new Objection("Nothing was pasted: several effects share a cell. Paste effects on their own.");
      return { text };
    }),
  );
  overwrite(grid, top, columns, merged);
}

/**
 * Line by line, as a spreadsheet would.
 * @param {Grid} grid
 * @param {number} top
 * @param {Column[]} columns
 * @param {{text: string, same?: boolean}[][]} sheet
 */
function overwrite(grid, top, columns, sheet) {
  /** @type {Map<string, [Cell, string]>} */
  const texts = new Map();
  const skipped = new Set();
  for (const [row, entries] of sheet.entries()) {
    for (const [index, column] of columns.entries()) {
      if (entries[index]?.same) continue;
      const cell = grid.layout.cell(top + row, column);
      const text = entries[index]?.text.trim() ?? "";
      const key = `${column.key} ${nearest(cell.line, column.slot)}`;
      const earlier = texts.get(key)?.[1];
      if (!takesInput(column) && text) skipped.add(fullTitle(column));
      else if (earlier && text && earlier !== text) {
        throw new Objection(
          `Nothing was pasted: “${earlier.slice(0, 40)}” and “${text.slice(0, 40)}” would go into one merged cell under ${fullTitle(column)}. To add rows, paste into an empty cell.`,
        );
      }
      texts.set(key, [cell, earlier || text]);
    }
  }
  writeAll(grid, [...texts.values()]);
  if (skipped.size) grid.say(`Pasted, except under ${[...skipped].join(", ")}, which cannot be typed into.`);
}
