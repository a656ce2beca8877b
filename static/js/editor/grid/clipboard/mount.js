// Copy, cut and paste. The browser's own events are used, because they work on plain HTTP too.
import { describe } from "../../chords.js";
import { fill } from "../fill.js";
import { selectedSheet } from "./copy.js";
import { readHtml, readText, writeHtml, writeText } from "./formats.js";
import { paste } from "./paste.js";

/** @import {Grid} from "../grid.js" */

/** @param {Grid} grid */
export function mountClipboard(grid) {
  const { editor } = grid;
  /** @type {(name: string, act: (data: DataTransfer) => void) => void} */
  const unlessEditing = (name, act) =>
    editor.input.addEventListener(name, (event) => {
      if (editor.target) return;
      event.preventDefault();
      const data = /** @type {ClipboardEvent} */ (event).clipboardData;
      if (data) grid.attempt(() => act(data));
    });
  /** @param {DataTransfer} data */
  const copy = (data) => {
    const sheet = selectedSheet(grid);
    data.setData("text/plain", writeText(sheet));
    data.setData("text/html", writeHtml(sheet));
  };
  // Safari offers to copy from an empty field only if these are cancelled.
  for (const name of ["beforecopy", "beforecut"]) unlessEditing(name, () => {});
  unlessEditing("copy", copy);
  unlessEditing("cut", (data) => {
    copy(data);
    fill(grid, "");
  });
  unlessEditing("paste", (data) => pasteEither(grid, data.getData("text/html"), data.getData("text/plain")));
}

/** @type {(grid: Grid, html: string, text: string) => void} */
function pasteEither(grid, html, text) {
  const sheet = readHtml(html) ?? (text ? readText(text) : undefined);
  if (!sheet?.some((entries) => entries.length)) return;
  if (sheet.length > 1) grid.whenComplete(() => paste(grid, sheet));
  else paste(grid, sheet);
}

/** @param {"copy" | "cut"} how */
export function copySelection(how) {
  document.execCommand(how);
}

/** @param {Grid} grid */
export async function pasteFromMenu(grid) {
  try {
    const [item] = await navigator.clipboard.read();
    const [html, text] = await Promise.all(
      ["text/html", "text/plain"].map(async (type) =>
        item.types.includes(type) ? (await item.getType(type)).text() : "",
      ),
    );
    grid.attempt(() => pasteEither(grid, html, text));
  } catch {
    grid.say(`This browser pastes only from the keyboard: press ${describe("Ctrl+V")}.`);
  }
}
