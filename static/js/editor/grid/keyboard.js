// What each key does: moving about, ending an edit, or one of the commands.
import { chordOf } from "../chords.js";
import { COMMANDS, run } from "./commands.js";

/** @import {Grid} from "./grid.js" */
/** @import {Position} from "./selection.js" */

/** @type {Record<string, [down: number, right: number]>} */
const ARROWS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
const IME_KEY_CODE = 229; // Safari sends the Enter that ends a composition after it has ended

/** The column in which a run of Tabs began. As in a spreadsheet, Enter goes back to it. */
let tabbedFrom = "";

/** @param {Grid} grid */
export function mountKeyboard(grid) {
  const { editor } = grid;
  let tabLeaves = false;
  editor.input.addEventListener("keydown", (event) => {
    if (event.isComposing || event.keyCode === IME_KEY_CODE || event.key === "Shift") return;
    const chord = chordOf(event);
    const leaves = tabLeaves && event.key === "Tab";
    tabLeaves = chord === "Escape" && !editor.target;
    if (!leaves && (editor.target ? whileEditing(grid, chord) : whileMoving(grid, chord)))
      event.preventDefault();
  });
  editor.input.addEventListener("blur", forgetTabs);
  grid.table.node.addEventListener("mousedown", forgetTabs);
}

function forgetTabs() {
  tabbedFrom = "";
}

/** @param {string} chord */
const commandFor = (chord) => Object.values(COMMANDS).find(({ keys }) => keys?.includes(chord));

/**
 * @param {Grid} grid
 * @param {string} chord
 * @returns {boolean} whether the key is dealt with
 */
function whileEditing(grid, chord) {
  const { editor } = grid;
  const { target, input, chooser } = editor;
  if (!target) return false;
  const [down] = ARROWS[chord] ?? [];
  const isRating = target.column.kind === "rating";
  if (chord === "Escape") editor.cancel();
  else if (chord === "F2") target.typedOver = !target.typedOver;
  else if (chord === "Alt+Enter" || chord === "Shift+Enter") {
    // This, unlike setting the value, can be undone within the text.
    if (target.column.kind === "text") document.execCommand("insertText", false, "\n");
  } else if (down && chooser.options.length && !(isRating && target.typedOver)) editor.choose(down);
  else if (chord === "Enter") editor.commit() && moveToNextLine(grid);
  else if (chord === "Tab" || chord === "Shift+Tab") editor.commit() && move(grid, chord);
  else if (chord in ARROWS && target.typedOver && !input.value.includes("\n"))
    editor.commit() && move(grid, chord);
  else {
    const command = commandFor(chord);
    if (!command?.endsEditing) return false;
    forgetTabs();
    run(grid, command);
  }
  return true;
}

/**
 * @param {Grid} grid
 * @param {string} chord
 */
function whileMoving(grid, chord) {
  const command = commandFor(chord);
  if (command && command !== COMMANDS.edit) forgetTabs();
  if (command && !command.native) run(grid, command);
  else if (chord === "Escape") grid.moveTo(grid.selection.position, { reveal: false });
  else return move(grid, chord);
  return true;
}

/**
 * @param {Grid} grid
 * @param {string} chord
 */
function move(grid, chord) {
  const { selection } = grid;
  const isTab = chord === "Tab" || chord === "Shift+Tab";
  const extend = !isTab && chord.includes("Shift+") && chord !== "Shift+Enter";
  const from = extend ? selection.corner : selection.position;
  if (!from) return false;
  const key = chord === "Shift+Enter" ? "ArrowUp" : chord.replace("Shift+", "");
  const to = isTab ? selection.following(from, chord === "Tab" ? 1 : -1) : destination(grid, from, key);
  if (to && isTab && to.line === from.line) tabbedFrom ||= grid.view.columns[from.column].key;
  else if (to) forgetTabs();
  if (to?.line === Infinity)
    grid.whenComplete(() => grid.moveTo({ ...to, line: grid.layout.lastFilled }, { extend }));
  else grid.moveTo(to, { extend });
  return Boolean(to);
}

/** @param {Grid} grid */
function moveToNextLine(grid) {
  const { selection, view } = grid;
  const [from, column] = [selection.position, view.indexOf(tabbedFrom)];
  forgetTabs();
  if (!from) return;
  const below = selection.beside(from, 1, 0);
  grid.moveTo(column < 0 || below === from ? below : (selection.firstFrom({ ...below, column }) ?? below));
}

/**
 * @param {Grid} grid
 * @param {Position} from
 * @param {string} key
 * @returns {Position | undefined}
 */
function destination({ selection, viewport }, from, key) {
  if (key in ARROWS) return selection.beside(from, ...ARROWS[key]);
  if (key === "PageUp" || key === "PageDown")
    return { ...from, line: viewport.linePagesFrom(from.line, key === "PageUp" ? -1 : 1) };
  const change = {
    Home: { column: 0 },
    End: { column: Infinity },
    "Ctrl+ArrowLeft": { column: 0 },
    "Ctrl+ArrowRight": { column: Infinity },
    "Ctrl+ArrowUp": { line: 0 },
    "Ctrl+ArrowDown": { line: Infinity },
    "Ctrl+Home": { line: 0, column: 0 },
    "Ctrl+End": { line: Infinity, column: Infinity },
  }[key];
  return change && { ...from, ...change };
}
