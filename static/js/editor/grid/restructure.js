// Adding, reordering and deleting objects.
import { upperMode } from "../data/effects.js";
import { PARENTS } from "../data/model.js";
import { deleteObjects, whySigned } from "../deleting.js";
import { pathTo } from "./adding/new_row.js";
import { Plan } from "./plan.js";
import { SLOTS, slotOf } from "./slots.js";
import { INHERITED, Objection } from "./values.js";

/** @import {Part} from "../data/model.js" */
/** @import {Tree} from "../data/tree.js" */
/** @import {GridLogic} from "./logic.js" */
/** @import {Slot} from "./slots.js" */

export const MOVED_CAUSE = "A moved cause leads to all the effects of its new failure mode.";

/**
 * Another one after the cursor's, with the cursor in it.
 * @param {GridLogic} grid
 * @param {Slot} [wanted] by default, what the cursor's column holds
 */
export function add(grid, wanted) {
  const { cell } = grid.selection;
  const slot = wanted ?? cell?.column.slot ?? "item";
  const { tree } = grid.store;
  const path = grid.layout.filledAt(cell?.line);
  const { type, parent, defaults } = SLOTS[slot];
  const plan = new Plan(tree);
  const parentId = parent ? plan.supply(path, parent) : (tree.get(path.item)?.parent ?? null);
  // From a cell that spans several of them, the new one goes after them all.
  const at = grid.selection.position;
  const last = grid.layout.filledAt(
    at && cell && grid.layout.lines[grid.layout.span(at.line, cell.column.slot).bottom],
  );
  const sibling = [last[slot], path[slot]].find((id) => id && (tree.parent(id)?.id ?? null) === parentId);
  const placed = slot === "effect" && cell?.column.slot !== "effect" ? undefined : sibling;
  const id = plan.create(type, parentId, {
    ...defaults,
    ...(!wanted && cell?.column.defaults),
    ...(placed && { after: placed }),
  });
  grid.submit(plan);
  if (grid.goTo(id)) grid.newRow = { path: pathTo(grid, id, slot), added: slot };
}

/**
 * The objects in the selection's first column.
 * @param {GridLogic} grid
 */
export function selectedObjects({ selection, store }) {
  const [cells = []] = selection.cells;
  const own = cells.filter(({ id }) => !upperMode(store.tree, id));
  if (cells.length && !own.length) throw new Objection(INHERITED);
  const records = [...new Set(own.map(({ id }) => store.tree.get(id)))].filter(
    (record) => record !== undefined,
  );
  const slot = cells[0]?.column.slot ?? "item";
  if (!records.length) throw new Objection(`There is no ${SLOTS[slot].noun} here yet.`);
  const ids = new Set(records.map(({ id }) => id));
  /** @type {(id: string) => boolean} */
  const isInsideAnother = (id) => {
    const parent = store.tree.parent(id);
    return Boolean(parent && (ids.has(parent.id) || isInsideAnother(parent.id)));
  };
  return { slot, ...SLOTS[slot], records: records.filter(({ id }) => !isInsideAnother(id)) };
}

/**
 * @param {Tree} tree
 * @param {Part[]} records
 */
export function refuseSigned(tree, records) {
  const reason = whySigned(
    tree,
    records.map(({ id }) => id),
  );
  if (reason) throw new Objection(reason);
}

/** @param {GridLogic} grid */
export function remove(grid) {
  const { range } = grid.selection;
  const ids = selectedObjects(grid).records.map(({ id }) => id);
  deleteObjects(grid.workspace, ids, () => grid.moveTo(range && { line: range.top, column: range.left }));
}

/**
 * @param {GridLogic} grid
 * @param {1 | -1} step
 */
export function reorder(grid, step) {
  const { tree } = grid.store;
  if (grid.workspace.shown.ranked)
    throw new Objection("Ranked rows are in order of risk. Leave the ranked view to reorder.");
  const { type, slot, noun, records } = selectedObjects(grid);
  const parentId = records[0][PARENTS[type].field];
  const siblings = tree.children(type, parentId).filter(({ id }) => slotOf(tree, id) === slot);
  if (!records.every((record) => siblings.includes(record)))
    throw new Objection(`Select ${noun}s that have the same parent.`);
  const neighbour = siblings[siblings.indexOf(step > 0 ? records[records.length - 1] : records[0]) + step];
  if (!neighbour)
    throw new Objection(
      `This ${noun} is already ${step > 0 ? "last" : "first"}. “Move to” puts it under another parent.`,
    );
  if (type === "action") refuseSigned(tree, records);
  const plan = new Plan(tree);
  for (const { id } of step > 0 ? records.toReversed() : records)
    plan.update(type, id, { [step > 0 ? "after" : "before"]: neighbour.id });
  grid.propose(plan, { verb: "Reorder", done: () => grid.redraw({ reveal: true }) });
}
