// Copy, cut and paste, given the clipboard's two forms. mount.js gets those from the browser.
import { selectedRows } from "./copy.js";
import { cut, holdsCut, moveCut } from "./cut.js";
import { columnKeysIn, readHtml, readText, writeHtml, writeText } from "./formats.js";
import { paste, soleText } from "./paste.js";

/** @import {GridLogic} from "../logic.js" */
/** @typedef {{text: string, html: string}} Contents */

/** @type {(grid: GridLogic) => Contents} */
export function copySelected(grid) {
  const sheet = selectedRows(grid).map(({ entries }) => entries);
  const { left = 0, right = -1 } = grid.selection.range ?? {};
  const keys = grid.view.columns.slice(left, right + 1).map(({ key }) => key);
  grid.cut = undefined;
  grid.redraw();
  return { text: writeText(sheet), html: writeHtml(sheet, keys) };
}

/** @type {(grid: GridLogic) => Contents} */
export function cutSelected(grid) {
  const contents = copySelected(grid);
  grid.attempt(() => cut(grid, contents.text));
  return contents;
}

/** @param {Contents} contents */
const sheetIn = ({ text, html }) => readHtml(html) ?? (text ? readText(text) : undefined);

/** @type {(grid: GridLogic, contents: Contents) => void} */
export function pasteContents(grid, contents) {
  const [sheet, keys] = [sheetIn(contents), columnKeysIn(contents.html)];
  grid.attempt(() => {
    if (holdsCut(grid, contents.text)) grid.whenComplete(() => moveCut(grid));
    else if (!sheet?.some((entries) => entries.length)) return;
    else if (sheet.length > 1) grid.whenComplete(() => paste(grid, sheet, keys));
    else paste(grid, sheet, keys);
  });
}

/**
 * The text of a spreadsheet's single cell, without the quotation marks that the clipboard puts round it.
 * @param {Contents} contents
 */
export function cellTextIn(contents) {
  const sheet = sheetIn(contents);
  return sheet?.[0]?.length ? soleText(sheet) : undefined;
}
