// Pastes values onto objects that are there: a row for each cause, effect or whatever the columns hold,
// however many lines each takes on the screen. Where rows and objects cannot be matched, nothing is pasted.
import { upperMode } from "../../data/effects.js";
import { counted } from "../../wording.js";
import { readPath } from "../adding/notation.js";
import { fullTitle, isNaming, takesInput } from "../columns.js";
import { writeAll } from "../fill.js";
import { above, isWithin, nearest, SLOTS } from "../slots.js";
import { NO_VALUE, Objection, textOf } from "../values.js";
import { selectedRows } from "./copy.js";

/** @import {Column} from "../columns.js" */
/** @import {Cell} from "../layout.js" */
/** @import {GridLogic} from "../logic.js" */
/** @import {Slot} from "../slots.js" */
/** @import {Entry, Sheet} from "./formats.js" */
/** @typedef {{top: number, bottom: number}} Span */
/** @typedef {[Cell & {nth?: number}, string]} Write */

/** @param {string} reason */
const refusal = (reason) => new Objection(`Nothing was pasted: ${reason}`);
/** @param {Entry | undefined} entry */
const textIn = (entry) => entry?.text.trim() ?? "";
/** @param {Entry | undefined} entry */
const isFresh = (entry) => Boolean(textIn(entry)) && !entry?.continued;

/**
 * The kind of object that a pasted row stands for. None where the columns are of several levels.
 * @param {Column[]} columns
 * @returns {Slot | undefined}
 */
function unitOf(columns) {
  if (columns.every(({ slot }) => slot === columns[0].slot)) return columns[0].slot;
  return columns.every(({ slot }) => isWithin(slot, "cause")) ? "cause" : undefined;
}

/**
 * The lines of each object that rows can land on: those selected, or else all from the cursor down.
 * @param {GridLogic} grid
 * @param {Column[]} columns
 * @param {number} most
 */
function targetsOf({ selection, layout }, columns, most) {
  const { top = 0, bottom = 0 } = selection.range ?? {};
  const isSelected = selection.cells[0].length > 1 || (selection.isRange && bottom > top && !unitOf(columns));
  const [unit, last] = [unitOf(columns), Math.min(isSelected ? bottom : Infinity, layout.lastFilled)];
  /** @type {Span[]} */
  const spans = [];
  for (let line = top; line <= last && (isSelected || spans.length < most); ) {
    const ends = (unit ? [unit] : columns.map(({ slot }) => slot)).map(
      (slot) => layout.span(line, slot, line, last).bottom,
    );
    spans.push({ top: line, bottom: Math.min(...ends) });
    line = Math.min(...ends) + 1;
  }
  return { spans, isSelected };
}

/**
 * The sheet's rows, gathered by the object that they are about. A merged cell says which those are, and so
 * does a row with only a further control or action.
 * @param {Column[]} columns
 * @param {Sheet} sheet
 */
function grouped(columns, sheet) {
  const unit = unitOf(columns);
  const own = columns.flatMap(({ slot }, index) => (!unit || slot === unit ? index : []));
  /** @type {Sheet[]} */
  const groups = [];
  for (const entries of sheet) {
    const merged =
      own.some((index) => entries[index]?.continued) || entries.every(({ continued }) => continued);
    const onlyParts = own.length > 0 && entries.some(isFresh);
    const continues = groups.length && !own.some((index) => isFresh(entries[index])) && (merged || onlyParts);
    if (continues) groups[groups.length - 1].push(entries);
    else groups.push([entries]);
  }
  return groups;
}

/** Whether there are enough objects from the cursor down. @type {(grid: GridLogic, columns: Column[], sheet: Sheet) => boolean} */
export function fitsCells(grid, columns, sheet) {
  const { length } = grouped(columns, sheet);
  return targetsOf(grid, columns, length).spans.length >= length;
}

/** Whether the sheet has the shape of a copy of the selection. @type {(grid: GridLogic, columns: Column[], sheet: Sheet) => boolean} */
export function fitsSelection(grid, columns, sheet) {
  const { range, isRange } = grid.selection;
  if (!range || !isRange || range.bottom > grid.layout.lastFilled) return false;
  return columns.length === range.right - range.left + 1 && sheet.length === selectedRows(grid).length;
}

/**
 * @param {GridLogic} grid
 * @param {Column[]} columns
 * @param {Sheet} sheet
 */
export function pasteOverCells(grid, columns, sheet) {
  const { selection, session, store } = grid;
  const isBack = !unitOf(columns) && fitsSelection(grid, columns, sheet);
  const matches = isBack ? [] : matched(grid, columns, sheet);
  const writes = isBack
    ? differingFromCopy(grid, columns, sheet)
    : matches.flatMap(({ span, rows }) => writesFor(grid, columns, span, rows));

  /** The ranked view may show one object twice. @type {Map<string, Write>} */
  const byObject = new Map();
  const skipped = new Set();
  for (const [cell, text] of writes) {
    const { column, id, path, nth = 0 } = cell;
    const key = `${column.key} ${id ?? nearest(path, column.slot)} ${nth}`;
    const earlier = byObject.get(key)?.[1];
    if (!takesInput(column) || upperMode(store.tree, id)) {
      if (text && text !== textOf(session, cell))
        skipped.add(id && takesInput(column) ? "an inherited effect" : fullTitle(column));
    } else if (earlier && text && earlier !== text) {
      const both = `“${earlier.slice(0, 40)}” and “${text.slice(0, 40)}”`;
      throw refusal(
        `${both} would go into one merged cell under ${fullTitle(column)}. To add rows, paste into an empty cell.`,
      );
    }
    byObject.set(key, [cell, earlier || text]);
  }
  const { top = 0, left = 0 } = selection.range ?? {};
  const bottom = matches.at(-1)?.span.top;
  writeAll(grid, [...byObject.values()], "Paste", {
    note: skipped.size ? `Left out, as it takes no typing: ${[...skipped].join(", ")}.` : "",
    done() {
      if (bottom === undefined) return;
      grid.moveTo({ line: top, column: left });
      grid.moveTo({ line: bottom, column: left + columns.length - 1 }, { extend: true, reveal: false });
    },
  });
}

/**
 * Each object's lines, with the pasted rows that are meant for it.
 * @param {GridLogic} grid
 * @param {Column[]} columns
 * @param {Sheet} sheet
 * @returns {{span: Span, rows: Sheet}[]}
 */
function matched(grid, columns, sheet) {
  const unit = unitOf(columns);
  const groups = grouped(columns, sheet);
  const { spans, isSelected } = targetsOf(grid, columns, groups.length);
  const noun = unit ? SLOTS[unit].noun : "row";
  const byObject = spans.length === groups.length && groups.map((rows, nth) => ({ span: spans[nth], rows }));
  const byLine =
    unit && groups.length === sheet.length ? lineByLine(columns, unit, spans, sheet, isSelected) : undefined;
  if (byLine && !byObject) return byLine.matches;
  if (!byObject) {
    const room = `${counted(spans.length, noun)} ${isSelected ? "in the selection" : "from the cursor down"}`;
    throw refusal(`it has ${counted(groups.length, "row")}, for ${room}.`);
  }
  if (isSelected) return byObject;
  const advice = "Select the cells that it should fill, and paste again.";
  if (byLine?.hasGaps)
    throw refusal(`its blank rows may be gaps beside a tall ${noun}, or blanks for the next one. ${advice}`);
  const hasObject = spans.map(({ top }) => Boolean(unit && grid.layout.lines[top][unit]));
  const lacks = hasObject.findIndex((has, nth) => !has && groups[nth][0].some(isFresh));
  if (
    (unit === "cause" || unit === "effect") &&
    lacks >= 0 &&
    hasObject.includes(true) &&
    !columns.some(isNaming)
  )
    throw refusal(`row ${lacks + 1} would land where there is no ${noun} yet. ${advice}`);
  return byObject;
}

/**
 * A row for each line of the screen, as a spreadsheet with no merged cells gives it. None unless the further
 * rows of each tall cell are blank or say the same.
 * @param {Column[]} columns
 * @param {Slot} unit
 * @param {Span[]} spans
 * @param {Sheet} sheet
 * @param {boolean} isSelected
 */
function lineByLine(columns, unit, spans, sheet, isSelected) {
  const start = spans[0]?.top ?? 0;
  const lines = (spans.at(-1)?.bottom ?? -1) - start + 1;
  if (isSelected ? sheet.length !== lines : sheet.length > lines) return undefined;
  const matches = spans
    .filter(({ top }) => top - start < sheet.length)
    .map((span) => ({ span, rows: sheet.slice(span.top - start, span.bottom - start + 1) }));
  const further = matches.flatMap(({ rows: [first, ...rest] }) =>
    rest.flatMap((entries) =>
      columns.flatMap(({ slot }, index) =>
        slot === unit ? { text: textIn(entries[index]), first: textIn(first[index]) } : [],
      ),
    ),
  );
  if (further.some(({ text, first }) => text && text !== first)) return undefined;
  return { matches, hasGaps: further.length > 0 && further.every(({ text }) => !text) };
}

/**
 * @param {GridLogic} grid
 * @param {Column[]} columns
 * @param {Span} span
 * @param {Sheet} rows
 * @returns {Write[]}
 */
function writesFor({ layout }, columns, span, rows) {
  const unit = unitOf(columns);
  return columns.flatMap((column, index) => {
    const { slot } = column;
    if (!unit || slot === unit)
      return [[layout.cell(span.top, column), plain(column, textIn(rows[0][index]))]];
    // A cause's further rows are its further controls and actions.
    const own = rows.filter(
      (entries, nth) => !nth || columns.some((other, at) => other.slot === slot && isFresh(entries[at])),
    );
    const cells = [...layout.spans(slot, span.top, span.bottom)].map(({ top }) => layout.cell(top, column));
    return own.map((entries, nth) => {
      const added = { ...cells[0], id: undefined, path: above(cells[0].line, slot), another: slot, nth };
      return /** @type {Write} */ ([cells[nth] ?? added, textIn(entries[index])]);
    });
  });
}

/** Without the notation of a copy. @type {(column: Column, text: string) => string} */
function plain(column, text) {
  if (column.key === "item") return readPath(text).at(-1) ?? "";
  return text === NO_VALUE && isNaming(column) ? "" : text;
}

/**
 * Cells that went out to a spreadsheet and came back: only what differs from a copy of the selection is written.
 * @param {GridLogic} grid
 * @param {Column[]} columns
 * @param {Sheet} sheet
 * @returns {Write[]}
 */
function differingFromCopy(grid, columns, sheet) {
  return selectedRows(grid).flatMap(({ line, entries }, row) =>
    columns.flatMap((column, index) => {
      const [was, text] = [entries[index], textIn(sheet[row][index])];
      const cell = grid.layout.cell(line, column);
      if (text === was.text || (was.continued && !text)) return [];
      if (was.continued)
        throw refusal(
          `row ${row + 1} has “${text.slice(0, 40)}” where the cell under ${fullTitle(column)} is merged. To add rows, paste into an empty cell.`,
        );
      if (column.slot === "effect" && was.text !== textOf(grid.session, cell))
        throw refusal("several effects share a cell. Paste effects on their own.");
      return [/** @type {Write} */ ([cell, plain(column, text)])];
    }),
  );
}
