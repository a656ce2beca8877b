// Writing to every cell of a selection: clear, fill down, or paste one value.
import { upperMode } from "../data/effects.js";
import { entriesFor } from "../data/operations.js";
import { countHidden, touchesOf } from "../hidden_rows.js";
import { summarise } from "../summary.js";
import { enter, touchedBy } from "./adding/new_row.js";
import { takesInput } from "./columns.js";
import { targetAt } from "./editor.js";
import { NEXT_ROW } from "./layout.js";
import { Plan } from "./plan.js";
import { Objection, parse, textOf, whyReadOnly } from "./values.js";

/** @import {Operation} from "../data/model.js" */
/** @import {Cell} from "./layout.js" */
/** @import {GridLogic} from "./logic.js" */

/** @typedef {"Clear" | "Fill" | "Paste"} Verb */

const DONE = { Clear: "Cleared", Fill: "Filled", Paste: "Pasted" };

/**
 * All or nothing, as one step. Cells that take no typing are passed over, unless there are no others.
 * @param {GridLogic} grid
 * @param {[Cell & {nth?: number}, string][]} texts
 * @param {Verb} verb
 * @param {{note?: string, done?: () => void}} [more]
 */
export function writeAll(grid, texts, verb, { note = "", done } = {}) {
  const { session, store, workspace } = grid;
  const plan = new Plan(store.tree);
  const typed = texts.filter(([cell]) => takesInput(cell.column) && !upperMode(store.tree, cell.id));
  for (const [cell, text] of typed.length ? typed : texts) {
    if (typed.length && text === textOf(session, cell)) continue;
    const reason = whyReadOnly(session, cell);
    if (reason) throw new Objection(reason);
    plan.write(cell, parse(session, cell.column, text));
  }
  const { operations } = plan;
  /** @param {Operation} operation */
  const staysInSight = (operation) => !countHidden(workspace, touchesOf([operation]));
  grid.propose(plan, {
    verb,
    shownOnly: () => (operations.some(({ op }) => op === "create") ? [] : operations.filter(staysInSight)),
    report: (done) =>
      verb !== "Clear" || texts.length > 1 ? `${reportOn(grid, verb, done)} ${note}`.trim() : "",
    done,
  });
}

/** @type {(grid: GridLogic, verb: Verb, operations: Operation[]) => string} */
export const reportOn = ({ session, store }, verb, operations) =>
  `${DONE[verb]}: this ${summarise(session, entriesFor(store, operations))}.`;

/**
 * @param {GridLogic} grid
 * @param {string} text
 * @param {Verb} verb
 */
export function fill(grid, text, verb) {
  const { selection, session, workspace } = grid;
  const { cell, chosen } = selection;
  if (!cell || !chosen) return;
  const isNew = grid.newRow || cell.line.rowId === NEXT_ROW || cell.another;
  const shares = countHidden(workspace, cell.id ? [{ id: cell.id }] : []);
  if (selection.isRange || !isNew || shares || whyReadOnly(session, cell)) {
    grid.endRow();
    const cells = selection.isRange ? selection.cells.flat() : [text ? chosen : cell];
    return writeAll(
      grid,
      cells.map((each) => [each, text]),
      verb,
    );
  }
  // In a row that is being added, one value is as good as typed. It waits for Enter if it reaches hidden rows.
  const target = targetAt(grid, chosen, verb !== "Clear");
  if (text && countHidden(workspace, touchedBy(grid, target, text))) return grid.editor.type(text);
  let report = "";
  const stop = session.on("submitting", (operations) => {
    report = reportOn(grid, verb, operations);
  });
  try {
    enter(grid, target, text);
  } finally {
    stop();
  }
  if (report && verb === "Paste") workspace.emit("report", report);
}

/**
 * One cell that hidden rows share is only opened empty, with their count beside it, as when typing over it.
 * A question would catch the text that is typed next.
 * @param {GridLogic} grid
 */
export function clear(grid) {
  const { selection, workspace, editor } = grid;
  const id = !selection.isRange && selection.cell?.id;
  const touches = id ? [{ id, flows: selection.cell?.column.field === "severity" }] : [];
  if (countHidden(workspace, touches) && editor.begin(true)) editor.change("");
  else fill(grid, "", "Clear");
}

/** Each column's top cell into those below it; a single cell takes the one above. @param {GridLogic} grid */
export function fillDown(grid) {
  const { selection, layout, session } = grid;
  const { range, cells } = selection;
  if (!range) return;
  const fromAbove = cells.every((column) => column.length === 1);
  if (fromAbove && !range.top) throw new Objection("There is no cell above to fill from.");
  /** @type {[Cell, string][]} */
  const texts = cells.flatMap((column) => {
    const [source, ...targets] = fromAbove
      ? [layout.cell(range.top - 1, column[0].column), ...column]
      : column;
    return targets.map((cell) => /** @type {[Cell, string]} */ ([cell, textOf(session, source)]));
  });
  if (selection.isRange && layout.lines[range.top].rowId === NEXT_ROW)
    throw new Objection("Fill one cell of the blank line at a time.");
  if (selection.isRange) writeAll(grid, texts, "Fill");
  else fill(grid, texts[0][1], "Fill");
}
