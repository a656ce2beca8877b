// Undo and redo from the grid: say what was taken back, and go to its place.
import { PARENTS } from "../data/model.js";
import { countHidden, hiddenRowsText } from "../hidden_rows.js";
import { differencesIn, summarise } from "../summary.js";
import { goAlongRow } from "./adding/new_row.js";
import { nearest } from "./slots.js";

/** @import {Direction, Mark, Reversal} from "../data/undo.js" */
/** @import {Context, GridLogic} from "./logic.js" */

/**
 * @param {GridLogic} grid
 * @param {Direction} direction
 */
export function reverse(grid, direction) {
  const work = async () => {
    let asked = false;
    grid.workspace.emit("reversing", undefined);
    const reversal = await grid.session.history[direction]((mark) => {
      asked = true;
      return consent(grid, direction, mark);
    }).catch((error) => {
      // The next keys were meant for the place of that step, however soon they come.
      grid.selection.suspend(`The ${direction} was not carried out.`);
      grid.say(error.message);
      grid.redraw();
      return null;
    });
    if (reversal === undefined && !asked) grid.say(`There is nothing to ${direction}.`);
    if (!reversal) return;
    grid.say(account(grid, direction, reversal));
    showPlace(grid, direction, reversal);
  };
  return grid.turns.waitFor(work());
}

/**
 * @param {GridLogic} grid
 * @param {Direction} direction
 * @param {Mark} mark
 * @returns {Promise<boolean>}
 */
async function consent({ workspace }, direction, { objects, context, step }) {
  const count = countHidden(
    workspace,
    objects.map((id) => ({ id })),
  );
  if (step?.problem || count <= (context?.hidden ?? 0)) return true;
  const verb = direction === "undo" ? "Undo" : "Redo";
  return new Promise((resolve) =>
    workspace.emit("question", {
      title: `This reaches ${hiddenRowsText(count)}`,
      text: `The step to ${direction} changed what is in those rows.`,
      choices: [{ label: verb, act: () => resolve(true) }],
      closed: () => resolve(false),
    }),
  );
}

/** @type {(grid: GridLogic, direction: Direction, reversal: Reversal) => string} */
function account({ session }, direction, { entries, refused }) {
  if (!entries.length) return `There was nothing to ${direction} in that step.`;
  const lead = refused ? "Withdrawn, as it was not saved" : direction === "undo" ? "Undone" : "Redone";
  return `${lead}: you ${summarise(session, entries)}.`;
}

/** @type {(grid: GridLogic, direction: Direction, reversal: Reversal) => void} */
function showPlace(grid, direction, { entries, context }) {
  const { store, workspace, selection, view } = grid;
  if (!entries.length) return;
  /** @type {Partial<Context>} */
  const { spot, newRow } = context ?? {};
  const slot = view.columns[view.indexOf(spot?.key ?? "")]?.slot;
  grid.newRow = undefined;
  if (direction === "undo" && spot && slot) {
    if (spot.path) workspace.emit("include", nearest(spot.path, slot));
    if (grid.goToSpot(spot)) {
      grid.newRow = newRow;
      if (newRow?.typed) goAlongRow(grid, spot.key);
      return;
    }
  }
  const changed = new Set(entries.map(({ id }) => id));
  const top = entries.find(({ id }) => store.tree.get(id) && !changed.has(store.tree.parent(id)?.id ?? ""));
  if (top) {
    workspace.emit("include", top.id);
    grid.goTo(top.id, differencesIn(grid.session, [top])[0]?.field);
    return;
  }
  // All of it is gone, so the cursor shows where it was, and takes no typing there.
  const [{ id, type, before, after }] = entries;
  const parentId = type !== "worksheet" && (after ?? before)?.[PARENTS[type].field];
  if (!parentId || selection.lost) return;
  workspace.emit("include", parentId);
  if (grid.goTo(parentId)) selection.lose(id);
}
