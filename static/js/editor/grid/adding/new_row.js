// Saving what was typed in a cell. While the user is adding a row, that goes only into the row's own
// objects, or into new ones: what stands beside them on the screen belongs to other rows.
import { textLimit } from "../../data/model.js";
import { touchesOf } from "../../hidden_rows.js";
import { Plan } from "../plan.js";
import { above, isWithin, nearest, SLOTS } from "../slots.js";
import { parse } from "../values.js";
import { Outline } from "./outline.js";
import { homeBeside, Planting } from "./planting.js";
import { TableRow } from "./table_row.js";

/** @import {Fields, Part} from "../../data/model.js" */
/** @import {Touch} from "../../hidden_rows.js" */
/** @import {Column} from "../columns.js" */
/** @import {Target} from "../editor.js" */
/** @import {GridLogic} from "../logic.js" */
/** @import {Path, Slot} from "../slots.js" */
/** @import {Source} from "./outline.js" */
/** @import {Planted} from "./planting.js" */

/**
 * A row that was begun on the blank line. It is read as a pasted row would be, afresh at each cell.
 * @typedef {object} Typed
 * @property {Path} above
 * @property {string | null} home
 * @property {Map<string, {column: Column, text: string}>} cells
 * @property {Map<string, Planted>} planted
 */

/**
 * It is replaced, never changed, so that undo can go back to an earlier one.
 * @typedef {{path: Path, typed?: Typed, added?: Slot}} NewRow `added` is what a command began it with
 */

/**
 * @param {GridLogic} grid
 * @param {NewRow} [previous] the row that the user has just ended, which stays "above" whatever others add
 * @returns {NewRow}
 */
export function rowOnBlankLine({ layout, store }, previous) {
  const before = previous?.typed;
  const sameMode = before?.above.failure_mode === previous?.path.failure_mode;
  const path = before
    ? { ...(sameMode && { effect: before.above.effect, cause: before.above.cause }), ...previous.path }
    : layout.filledAt(layout.lines.at(-1));
  const home = before ? before.home : homeBeside(store.tree, path.item);
  return { path: above(path, "cause"), typed: { above: path, home, cells: new Map(), planted: new Map() } };
}

/**
 * Sent even if someone has deleted the object meanwhile: the refusal then keeps it as a draft.
 * @param {GridLogic} grid
 * @param {Target} target
 * @param {string} text
 */
export function enter(grid, target, text) {
  const { column, typedOver } = target;
  const values = parse(grid.session, column, text);
  const { newRow } = grid;
  const typed = typedWith(grid, target, text);
  if (typed) replant(grid, typed, { target, values });
  else if (newRow?.added === "effect" && column.key === "failure_mode" && typedOver && target.original)
    moveToNewMode(grid, newRow, values);
  else write(grid, target, values);
}

/**
 * The row that is being typed, with this text in it. None where the edit is a plain one of the cell's object.
 * @param {GridLogic} grid
 * @param {Target} target
 * @param {string} text
 * @returns {Typed | undefined}
 */
function typedWith({ newRow }, { column, id, typedOver }, text) {
  if (!newRow?.typed || (id && !typedOver && !madeBy(newRow.typed).has(id))) return undefined;
  const cells = new Map(newRow.typed.cells).set(column.key, { column, text: text.trim() });
  if (!text.trim()) cells.delete(column.key);
  return { ...newRow.typed, cells };
}

/**
 * The objects that saving the text would change, if the row ended with it.
 * @param {GridLogic} grid
 * @param {Target} target
 * @param {string} text
 * @returns {Iterable<Touch>}
 */
export function touchedBy(grid, target, text) {
  const { id, column, path } = target;
  const typed = text.length <= textLimit(column.field) && typedWith(grid, target, text);
  if (typed) return touchesOf(readAndPlant(grid, typed, false, "").planting.plan.operations);
  const shared = id ?? (column.slot === "effect" ? path.failure_mode : undefined);
  return shared ? [{ id: shared, flows: column.field === "severity" }] : [];
}

/**
 * @param {GridLogic} grid
 * @param {Target} target
 * @param {Fields} values
 */
function write(grid, target, values) {
  const { column } = target;
  const plan = new Plan(grid.store.tree);
  const id = plan.write(target, values, target.base);
  grid.submit(plan);
  if (!id || target.id || !grid.store.tree.get(id)) return;
  const path = pathTo(grid, id, column.slot);
  if (grid.newRow) grid.newRow = { ...grid.newRow, path: { ...grid.newRow.path, ...path } };
  grid.goToSpot({ key: column.key, path });
}

/**
 * Where the effect comes first, another failure mode after an added effect is a new one, not a new name.
 * @param {GridLogic} grid
 * @param {NewRow} newRow
 * @param {Fields} values
 */
function moveToNewMode(grid, { path }, values) {
  const plan = new Plan(grid.store.tree);
  const mode = plan.create("failure_mode", path.function ?? "", { ...values, after: path.failure_mode });
  plan.move("effect", path.effect ?? "", mode);
  if (path.cause) plan.move("cause", path.cause, mode);
  grid.submit(plan);
  grid.newRow = { path: { ...path, failure_mode: mode } };
  goAlongRow(grid, "failure_mode");
}

/**
 * The object and those above it.
 * @param {GridLogic} grid
 * @param {string} id
 * @param {Slot} slot
 * @returns {Path}
 */
export function pathTo(grid, id, slot) {
  const [{ parent }, parentId] = [SLOTS[slot], grid.store.tree.parent(id)?.id];
  return { ...(parent && parentId && pathTo(grid, parentId, parent)), [slot]: id };
}

/** @param {Typed} typed */
const madeBy = ({ planted }) =>
  new Set([...planted.values()].flatMap(({ id, original }) => (original ? [] : id)));

/** @type {(newRow: NewRow | undefined, key: string) => string | undefined} */
export const repeatedIn = (newRow, key) =>
  newRow?.typed && !madeBy(newRow.typed).size ? newRow.typed.cells.get(key)?.text : undefined;

/**
 * @param {GridLogic} grid
 * @param {Typed} typed
 * @param {{target: Target, values: Fields}} [edit] none when the row is ended
 */
function replant(grid, typed, edit) {
  const target = edit?.target;
  const isEmpty = target && !target.id && !target.blank && !target.another;
  const seenEmpty = isEmpty ? nearest(target.path, target.column.slot) : "";
  const { outline, planting } = readAndPlant(grid, typed, Boolean(edit), seenEmpty);
  const { plan, planted } = planting;
  // The cursor's own cell is based on what it showed, which a colleague may have changed since the row said it.
  const shown = [...planted.values()].find(({ id, original }) => !original && id === target?.id);
  if (shown && edit) plan.update(shown.type, shown.id, edit.values, edit.target.base);
  grid.submit(plan);

  /** @type {Path} */
  const path = {};
  const aim = target?.column.defaults?.aim;
  for (const { slot, id, values } of outline.lastRow)
    if (!path[slot] || (aim && values.aim === aim)) path[slot] = id;
  grid.newRow = { path, typed: { ...typed, planted } };
  if (target) goAlongRow(grid, target.column.key);
}

/**
 * @param {GridLogic} grid
 * @param {Typed} typed
 * @param {boolean} goesOn more cells may follow
 * @param {string} seenEmpty
 */
function readAndPlant(grid, typed, goesOn, seenEmpty) {
  const { session, view } = grid;
  const cells = [...typed.cells.values()];
  const columns = cells.map(({ column }) => column);
  const effectFirst = view.all.some(({ startsMode }) => startsMode);
  const modeToCome =
    goesOn && columns.every(({ startsMode, slot }) => startsMode || !isWithin(slot, "failure_mode"));
  const outline = new Outline(without(grid, typed), { above: typed.above, home: typed.home, effectFirst });
  outline.add(new TableRow(session, cells, columns), modeToCome);
  return { outline, planting: new Planting(session, {}, typed.planted, seenEmpty).plant(outline.root) };
}

/**
 * The worksheet as it would be without the row.
 * @param {GridLogic} grid
 * @param {Typed} typed
 * @returns {Source}
 */
function without({ store }, typed) {
  const made = madeBy(typed);
  /** @param {Part} record */
  const original = (record) => /** @type {Part} */ (typed.planted.get(record.id)?.original ?? record);
  return {
    get(id) {
      const record = store.lastKnown(id)?.record;
      return record && original(record);
    },
    children: (type, id) =>
      store.tree
        .children(type, id)
        .filter((record) => !made.has(record.id))
        .map(original),
  };
}

/**
 * Put the cursor in the new row's cell of this column. Until the row has made anything, that is on the blank line.
 * @param {GridLogic} grid
 * @param {string} key
 */
export function goAlongRow(grid, key) {
  const { newRow, store, selection } = grid;
  if (!newRow) return;
  const gone = Object.values(newRow.path).find((id) => id && !store.tree.get(id));
  const isBlank = newRow.typed && !madeBy(newRow.typed).size;
  if (!gone && grid.goToSpot({ key, path: isBlank ? undefined : newRow.path })) {
    if (isBlank) grid.redraw({ changed: true });
    return;
  }
  grid.newRow = undefined;
  selection.lose(gone ?? nearest(newRow.path, "cause"));
  grid.redraw();
}

/**
 * End a row that was begun on the blank line, and begin the next one there.
 * @param {GridLogic} grid
 * @param {string} key of the column to go to
 */
export function startNextRow(grid, key) {
  if (grid.newRow?.typed?.cells.size) replant(grid, grid.newRow.typed);
  const previous = grid.newRow;
  grid.endRow();
  grid.newRow = rowOnBlankLine(grid, previous);
  goAlongRow(grid, key);
}
