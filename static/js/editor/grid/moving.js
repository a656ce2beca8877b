// Moving objects to another parent, found by typing part of its name.

import { PARENTS } from "../data/model.js";
import { searchList } from "../search-list.js";
import { counted } from "../wording.js";
import { ask, labelled } from "./ask.js";
import { Plan } from "./plan.js";
import { MOVED_CAUSE, refuseSigned, selectedObjects } from "./restructure.js";
import { SLOTS } from "./slots.js";
import { Objection } from "./values.js";

/** @import {Part, PartType} from "../data/model.js" */
/** @import {Tree} from "../data/tree.js" */
/** @import {Grid} from "./grid.js" */

/**
 * Every object of a type, each with the names that lead to it.
 * @param {Tree} tree
 * @param {PartType} type
 * @param {Set<string>} excluded objects to leave out, with all below them
 */
function candidates(tree, type, excluded) {
  /** @type {{id: string, label: string}[]} */
  const found = [];
  /** @type {Partial<Record<PartType, PartType[]>>} */
  const below = { item: ["function", "item"], function: ["failure_mode"], failure_mode: ["cause"] };
  /** @type {(at: PartType, record: Part, before: string) => void} */
  const visit = (at, record, before) => {
    if (excluded.has(record.id)) return;
    const label = before + ((record.name ?? record.text).slice(0, 80) || "(unnamed)");
    if (at === type) found.push({ id: record.id, label });
    if (at === type && type !== "item") return;
    for (const inner of type === "item" ? [type] : (below[at] ?? [])) {
      for (const child of tree.children(inner, record.id)) visit(inner, child, `${label} › `);
    }
  };
  for (const item of tree.children("item", null)) visit("item", item, "");
  return found;
}

/** @param {Grid} grid */
export function askForParent(grid) {
  const { tree } = grid.store;
  const { type, noun, records, parent = "item" } = selectedObjects(grid);
  refuseSigned(tree, records);
  const { field } = PARENTS[type];
  const parents = [
    ...(type === "item" ? [{ id: "top", label: "(top level)" }] : []),
    ...candidates(tree, SLOTS[parent].type, new Set(records.map(({ id }) => id))),
  ].filter(({ id }) => records.some((record) => (record[field] ?? "top") !== id));
  if (!parents.length) throw new Objection(`There is no other ${SLOTS[parent].noun} to move it to.`);

  const { search, list } = searchList("New parent", parents);
  const answer = () => {
    const parentId = list.value === "top" ? null : list.value;
    const plan = new Plan(grid.store.tree);
    for (const record of records)
      plan.update(type, record.id, { [field]: parentId }, { [field]: record[field] });
    grid.propose(plan, {
      verb: "Move",
      report: () => (type === "cause" ? MOVED_CAUSE : ""),
      done() {
        grid.workspace.emit("include", records[0].id);
        grid.goTo(records[0].id);
      },
    });
  };
  ask(
    grid,
    { title: `Move ${counted(records.length, noun)}`, confirm: "Move", wide: true, answer },
    labelled(`Find the ${SLOTS[parent].noun} to move to`, search),
    list,
  );
}
