// Hands the textarea's keys to the grid. keys.js says what each does.
import { chordOf, typesText } from "../chords.js";
import { isOurs, press, SEPARATORS } from "./keys.js";

/** @import {Grid} from "./grid.js" */

/** @param {Grid} grid */
export function mountKeyboard(grid) {
  const { editor, input, turns } = grid;
  let tabLeaves = false;
  /** @param {string} chord */
  const isLineBreak = (chord) => Boolean(editor.target) && (chord === "Alt+Enter" || chord === "Shift+Enter");
  /** @param {string} chord */
  const act = (chord) => {
    if (!isLineBreak(chord)) return press(grid, chord);
    // This, unlike setting the value, can be undone within the text.
    if (editor.target?.column.kind === "text") document.execCommand("insertText", false, "\n");
    return true;
  };
  /** The browser's own editing is over by the time a key has its turn. @param {string} chord */
  const actLate = (chord) => act(chord) || (chord === "Backspace" && document.execCommand("delete"));

  input.addEventListener("keydown", (event) => {
    if (event.key === "Shift") return;
    const chord = chordOf(event);
    const leaves = tabLeaves && event.key === "Tab";
    tabLeaves = chord === "Escape" && !editor.target && !grid.cut?.ids.length && !grid.selection.isRange;
    if (leaves) return;
    if (turns.isWaiting && isOurs(chord)) turns.take(() => actLate(chord), SEPARATORS[chord]);
    else if (turns.isWaiting || !act(chord)) return;
    event.preventDefault();
  });
  const forgetTabs = () => {
    grid.tabbedFrom = "";
  };
  input.addEventListener("blur", () => {
    tabLeaves = false;
    forgetTabs();
  });
  grid.table.node.addEventListener("mousedown", () => {
    tabLeaves = false;
    turns.take(forgetTabs);
  });
  grid.workspace.on("stranded", (reason) => grid.catchTyping(reason));
  catchStrandedTyping(grid);
}

/** A panel's field goes when its object is deleted, and leaves the keyboard with nothing. @param {Grid} grid */
function catchStrandedTyping(grid) {
  let wasInField = false;
  addEventListener("focusin", ({ target }) => {
    wasInField = target instanceof Element && target.matches("input, textarea, select");
  });
  addEventListener("mousedown", () => {
    wasInField = false;
  });
  addEventListener(
    "keydown",
    (event) => {
      if (wasInField && event.target === document.body && typesText(event))
        grid.catchTyping("The field that you were typing in is gone.");
    },
    { capture: true },
  );
}
