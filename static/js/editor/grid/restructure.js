// Adding, duplicating, reordering, moving and deleting objects.
import { childTypes, PARENTS } from "../data/model.js";

import { Plan } from "./plan.js";
import { counted, SLOTS, slotOf } from "./slots.js";
import { Objection, SIGNED } from "./values.js";

/** @import {Fields, Part, PartType} from "../data/model.js" */
/** @import {Tree} from "../data/tree.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Slot} from "./slots.js" */

/** What a duplicate keeps. An action's progress and signatures belong to the original. @type {Partial<Record<PartType, string[]>>} */
const COPIED = {
  item: ["name", "level", "part_number", "description"],
  function: ["text", "requirement"],
  failure_mode: ["text", "category", "classification"],
  effect: ["text", "severity", "level"],
  cause: ["text", "mechanism", "occurrence", "detection", "effects", "remarks"],
  control: ["text", "kind", "error_proofing"],
  action:
    "text owner owner_text due due_text aim type target_severity target_occurrence target_detection".split(
      " ",
    ),
};

/**
 * Another one after the cursor's, with the cursor in it.
 * @param {Grid} grid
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
  grid.goTo(id);
}

/**
 * The objects in the selection's first column.
 * @param {Grid} grid
 */
export function selectedObjects({ selection, store }) {
  const [cells = []] = selection.cells;
  const records = [...new Set(cells.map(({ id }) => store.tree.get(id)))].filter(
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
  for (const { id } of records) {
    for (const { type, record } of tree.subtree(id)) {
      if (type !== "action" || record.status !== "closed") continue;
      throw new Objection(
        record.id === id
          ? SIGNED
          : `The action “${record.text.slice(0, 80)}” is signed off. A manager must reopen it first.`,
      );
    }
  }
}

/** @param {Grid} grid */
export function remove(grid) {
  const { tree } = grid.store;
  const { type, noun, records } = selectedObjects(grid);
  refuseSigned(tree, records);
  const below = records.reduce((sum, { id }) => sum + [...tree.subtree(id)].length - 1, 0);
  const plan = new Plan(tree);
  for (const { id } of records) plan.delete(type, id);
  const { range } = grid.selection;
  grid.submit(plan);
  grid.moveTo(range && { line: range.top, column: range.left });
  grid.say(
    `Deleted ${counted(records.length, noun)}${below ? ` and all below ${records.length > 1 ? "them" : "it"}` : ""}. Undo brings ${records.length > 1 ? "them" : "it"} back.`,
  );
}

/** @param {Grid} grid */
export function duplicate(grid) {
  const { tree } = grid.store;
  const { type, records } = selectedObjects(grid);
  const plan = new Plan(tree);
  const members = new Set(grid.session.setup.members.map(({ email }) => email));
  /** @type {Map<string, string>} */
  const copies = new Map();

  /** @type {(type: PartType, record: Part, parentId: string | null, placement?: Fields) => string} */
  const copy = (type, record, parentId, placement) => {
    const values = Object.fromEntries((COPIED[type] ?? []).map((name) => [name, record[name]]));
    if (values.effects)
      values.effects = values.effects.map((/** @type {string} */ id) => copies.get(id) ?? id);
    if (values.owner && !members.has(values.owner))
      Object.assign(values, { owner: null, owner_text: values.owner });
    const id = plan.create(type, parentId, { ...values, custom: record.custom, ...placement });
    copies.set(record.id, id);
    for (const inner of childTypes(type).filter((child) => COPIED[child])) {
      for (const child of tree.children(inner, record.id)) copy(inner, child, id);
    }
    return id;
  };

  const parentField = PARENTS[type].field;
  const lastUnder = new Map(records.map((record) => [record[parentField], record.id]));
  for (const record of records) {
    const parentId = record[parentField];
    lastUnder.set(parentId, copy(type, record, parentId, { after: lastUnder.get(parentId) }));
  }
  const field = grid.selection.cell?.column.field;
  grid.submit(plan);
  grid.goTo(copies.get(records[0].id) ?? "", field);
}

/**
 * @param {Grid} grid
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
  grid.submit(plan);
  grid.redraw({ reveal: true });
}
