// Moving about, typing and pasting, as in a spreadsheet.
import { readText } from "../editor/grid/clipboard/formats.js";
import { fitToText } from "../editor/widgets.js";
import { asCell, cellAt, cellsIn, neighbour } from "./cells.js";

/** @import {Cell} from "./cells.js" */
/** @import {Sheet} from "./sheet.js" */

/** @type {Record<string, [number, number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };

/**
 * @param {Sheet} sheet
 * @param {{undo: () => void, complain: (text: string) => void}} commands
 */
export function mountKeyboard(sheet, { undo, complain }) {
  const { root } = sheet;
  root.addEventListener("input", ({ target }) => {
    const cell = asCell(target);
    if (!cell) return;
    sheet.begin(cell);
    if (cell instanceof HTMLSelectElement) sheet.commit();
    else if (cell instanceof HTMLTextAreaElement) fitToText(cell);
  });
  root.addEventListener("focusout", () => sheet.commit());
  addEventListener("pagehide", () => sheet.commit());
  root.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.matches("td.typed")) cellsIn(target)[0].focus();
  });

  root.addEventListener("keydown", (event) => {
    const cell = asCell(event.target);
    if (!cell) return;
    // Tab leads into a cell's message, unless the typing is its answer.
    const intoMessage = event.key === "Tab" && cell.ariaInvalid && !sheet.typing;
    const next = !intoMessage && destination(cell, event);
    if (next) {
      sheet.commit();
      next.focus();
      if ("select" in next) next.select();
    } else if (event.key === "Escape") sheet.cancel();
    else if (event.key === "F2" && "setSelectionRange" in cell) cell.selectionStart = cell.value.length;
    else if (event.key === "z" && (event.ctrlKey || event.metaKey) && !sheet.typing) undo();
    else return;
    event.preventDefault();
  });

  root.addEventListener("paste", (event) => {
    const cell = asCell(document.activeElement);
    const block = readText(event.clipboardData?.getData("text/plain") ?? "");
    if (!cell || (block.flat().length === 1 && !(cell instanceof HTMLSelectElement))) return;
    // Lines pasted into the middle of a text are part of that text.
    if (!isAllSelected(cell) && block.every((entries) => entries.length === 1)) return;
    event.preventDefault();
    const placed = block.flatMap((entries, down) =>
      entries.map(({ text }, across) => ({ target: cellAt(cell, down, across), text })),
    );
    sheet.fill(placed.flatMap(({ target, text }) => (target ? [[target, text]] : [])));
    const lost = placed.filter(({ target, text }) => !target && text.trim()).length;
    if (lost) complain(`Not pasted: ${lost} of the values fell on shaded cells, or beyond this page.`);
  });
}

/** @param {Cell} cell */
function isAllSelected(cell) {
  return (
    cell instanceof HTMLSelectElement ||
    (cell.selectionStart === 0 && cell.selectionEnd === cell.value.length)
  );
}

/**
 * Where the key leads, if it leaves the text. At an edge of the table that is the cell itself.
 * @param {Cell} cell
 * @param {KeyboardEvent} event
 */
function destination(cell, { key, shiftKey, altKey, ctrlKey, metaKey }) {
  if (altKey || ctrlKey || metaKey) return undefined;
  if (key === "Tab") {
    // Within a row Tab passes over links.
    const row = cellsIn(cell.closest("tr") ?? cell);
    return row[row.indexOf(cell) + (shiftKey ? -1 : 1)];
  }
  if (shiftKey) return undefined;
  if (key === "Enter") return neighbour(cell, 1, 0) ?? cell;
  if (!(key in ARROWS)) return undefined;
  const [down, across] = ARROWS[key];
  const atEdge =
    "selectionStart" in cell &&
    (down + across > 0 ? cell.selectionStart === cell.value.length : !cell.selectionEnd);
  return isAllSelected(cell) || (down && atEdge) ? (neighbour(cell, down, across) ?? cell) : undefined;
}
