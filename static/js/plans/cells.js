// The fields of a plan's page. Each has a data-key of "type:id:field", and the server's value in data-stored.
import { certainDate } from "../editor/grid/dates.js";
import { fitToText } from "../editor/widgets.js";

/** @typedef {HTMLTextAreaElement | HTMLInputElement | HTMLSelectElement} Cell */

/**
 * @param {EventTarget | null} target
 * @returns {Cell | undefined}
 */
export function asCell(target) {
  return target instanceof HTMLElement && target.dataset.key ? /** @type {Cell} */ (target) : undefined;
}

/** @param {ParentNode} within */
export function cellsIn(within) {
  return /** @type {Cell[]} */ ([...within.querySelectorAll("[data-key]")]);
}

/** @param {Cell} cell */
export const keyOf = (cell) => cell.dataset.key ?? "";

/** @param {Cell} cell */
export const storedValue = (cell) => JSON.parse(cell.dataset.stored ?? "null");

/**
 * What to send for a text. One that cannot be read goes as it is, so that the server says what is wrong.
 * @param {Cell} cell
 * @param {string} text
 */
export function valueFor(cell, text) {
  const trimmed = text.trim();
  if (cell instanceof HTMLSelectElement) {
    const wanted = trimmed.toLowerCase();
    const named = [...cell.options].find((option) =>
      [option.value, option.text].some((name) => name.toLowerCase() === wanted),
    );
    return named?.value ?? trimmed;
  }
  if (cell.dataset.kind === "date") return trimmed ? (certainDate(trimmed) ?? trimmed) : null;
  if (cell.dataset.kind === "integer") return /^\d+$/.test(trimmed) ? Number(trimmed) : trimmed;
  return trimmed;
}

/**
 * @param {Cell} cell
 * @param {unknown} value
 */
export function textFor(cell, value) {
  const options = cell instanceof HTMLSelectElement ? [...cell.options] : [];
  return options.find((option) => option.value === value)?.text ?? String(value ?? "");
}

/**
 * Note what the server now has, and leave what the cell shows to `display`.
 * @param {Cell} cell
 * @param {Cell} fresh
 */
export function serve(cell, fresh) {
  cell.dataset.stored = fresh.dataset.stored;
  if ("defaultValue" in cell && "defaultValue" in fresh && cell.defaultValue !== fresh.defaultValue) {
    const { value } = cell;
    cell.defaultValue = fresh.defaultValue;
    cell.value = value;
  }
}

/**
 * @param {Cell} cell
 * @param {{value: unknown}} [unsaved] shown in place of what the server has
 */
export function display(cell, unsaved) {
  const served = cell instanceof HTMLSelectElement ? storedValue(cell) : cell.defaultValue;
  const text = unsaved ? String(unsaved.value ?? "") : served;
  if (cell.value !== text) {
    const selected = cell === document.activeElement && !(cell instanceof HTMLSelectElement);
    cell.value = text;
    if (selected) cell.select();
  }
  if (cell instanceof HTMLTextAreaElement) fitToText(cell);
}

/**
 * The field so many rows down and columns across, if there is one just there.
 * @param {Cell} cell
 * @param {number} down
 * @param {number} across
 */
export function cellAt(cell, down, across) {
  const [table, row, place] = [cell.closest("table"), cell.closest("tr"), cell.closest("td")];
  if (!table || !row || !place) return undefined;
  const other = table.rows[row.rowIndex + down]?.cells[place.cellIndex + across];
  return other && cellsIn(other)[0];
}

/**
 * The nearest field in a direction.
 * @param {Cell} cell
 * @param {number} down
 * @param {number} across
 */
export function neighbour(cell, down, across) {
  const reach = (down ? cell.closest("table")?.rows.length : cell.closest("tr")?.cells.length) ?? 0;
  for (let steps = 1; steps < reach; steps++) {
    const found = cellAt(cell, down * steps, across * steps);
    if (found) return found;
  }
  return undefined;
}
