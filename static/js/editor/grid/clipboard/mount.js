// The browser's own clipboard events are used, because they work on plain HTTP too.
import { describe } from "../../chords.js";
import { cellTextIn, copySelected, cutSelected, pasteContents } from "./transfer.js";

/** @import {Grid} from "../grid.js" */

/** @param {Grid} grid */
export function mountClipboard(grid) {
  const { editor, input, turns } = grid;
  // Safari offers to copy from an empty field only if these are cancelled.
  for (const name of ["beforecopy", "beforecut"])
    input.addEventListener(name, (event) => editor.target || event.preventDefault());

  /** @type {(event: ClipboardEvent, take: typeof copySelected) => void} */
  const give = (event, take) => {
    if (editor.target) return;
    event.preventDefault();
    // The clipboard can be written only now, and the cursor may be about to move.
    if (turns.isWaiting)
      return grid.say("Nothing was copied, as the page was waiting for the server. Try again.");
    if (!grid.selection.range) return grid.say("Nothing was copied. Pick a cell first.");
    const { text, html } = take(grid);
    event.clipboardData?.setData("text/plain", text);
    event.clipboardData?.setData("text/html", html);
  };
  input.addEventListener("copy", (event) => give(event, copySelected));
  input.addEventListener("cut", (event) => give(event, cutSelected));
  input.addEventListener("paste", (event) => {
    const [text, html] = ["text/plain", "text/html"].map((type) => event.clipboardData?.getData(type) ?? "");
    const cellText = editor.target ? cellTextIn({ text, html }) : undefined;
    if (editor.target && cellText === undefined) return;
    event.preventDefault();
    // This, unlike setting the value, can be undone within the text.
    if (editor.target) document.execCommand("insertText", false, cellText);
    else
      turns.take(() =>
        editor.target ? editor.type(cellTextIn({ text, html }) ?? text) : pasteContents(grid, { text, html }),
      );
  });
}

/** @param {"copy" | "cut"} how */
export function copySelection(how) {
  document.execCommand(how);
}

/** @param {Grid} grid */
export async function pasteFromMenu(grid) {
  const read = async () => {
    const [item] = await navigator.clipboard.read();
    const [text, html] = await Promise.all(
      ["text/plain", "text/html"].map(async (type) =>
        item.types.includes(type) ? (await item.getType(type)).text() : "",
      ),
    );
    return { text, html };
  };
  const refused = () => grid.say(`This browser pastes only from the keyboard: press ${describe("Ctrl+V")}.`);
  await grid.turns.waitFor(read().then((contents) => pasteContents(grid, contents), refused));
}
