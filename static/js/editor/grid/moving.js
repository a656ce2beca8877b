// Moving objects to another parent, found by typing part of its name.

import { element } from "../../dom.js";
import { PARENTS } from "../data/model.js";
import { counted } from "../wording.js";
import { ask, labelled } from "./ask.js";
import { Plan } from "./plan.js";
import { refuseSigned, selectedObjects } from "./restructure.js";
import { SLOTS } from "./slots.js";
import { Objection } from "./values.js";

/** @import {Part, PartType} from "../data/model.js" */
/** @import {Tree} from "../data/tree.js" */
/** @import {Grid} from "./grid.js" */

const MAX_PARENTS_LISTED = 100;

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
    ...(type === "item" ? [{ id: "", label: "(top level)" }] : []),
    ...candidates(tree, SLOTS[parent].type, new Set(records.map(({ id }) => id))),
  ].filter(({ id }) => records.some((record) => (record[field] ?? "") !== id));
  if (!parents.length) throw new Objection(`There is no other ${SLOTS[parent].noun} to move it to.`);

  const list = element("select", { size: 10, required: true, "aria-label": "New parent" });
  const search = element("input", { type: "search", autocomplete: "off" });
  const narrow = () => {
    const words = search.value.toLowerCase().split(/\s+/);
    const matching = parents.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)));
    list.replaceChildren(
      ...matching
        .slice(0, MAX_PARENTS_LISTED)
        .map(({ id, label }) => element("option", { value: id || "top", title: label }, label)),
    );
    list.selectedIndex = 0;
  };
  search.addEventListener("input", narrow);
  search.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!step) return;
    event.preventDefault();
    list.selectedIndex = Math.max(0, Math.min(list.selectedIndex + step, list.length - 1));
  });
  narrow();

  const answer = () => {
    const parentId = list.value === "top" ? null : list.value;
    const plan = new Plan(grid.store.tree);
    for (const record of records)
      plan.update(type, record.id, { [field]: parentId }, { [field]: record[field] });
    grid.submit(plan);
    grid.goTo(records[0].id);
    if (type === "cause") grid.say("A moved cause leads to all the effects of its new failure mode.");
  };
  const form = ask(
    grid,
    { title: `Move ${counted(records.length, noun)}`, confirm: "Move", wide: true, answer },
    labelled(`Find the ${SLOTS[parent].noun} to move to`, search),
    list,
  );
  list.addEventListener("dblclick", () => form.requestSubmit());
}
