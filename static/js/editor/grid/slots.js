// A slot is the place of one kind of object on a line of the form. Controls have two.

/** @import {Fields, PartType} from "../data/model.js" */
/** @import {Tree} from "../data/tree.js" */

/** @typedef {"item" | "function" | "failure_mode" | "effect" | "cause" | "prevention" | "detection" | "action"} Slot */
/** @typedef {Partial<Record<Slot, string>>} Path the id in each slot that is filled */

/** @type {Record<Slot, {type: PartType, noun: string, parent?: Slot, defaults?: Fields}>} */
export const SLOTS = {
  item: { type: "item", noun: "item" },
  function: { type: "function", noun: "function", parent: "item" },
  failure_mode: { type: "failure_mode", noun: "failure mode", parent: "function" },
  effect: { type: "effect", noun: "effect", parent: "failure_mode" },
  cause: { type: "cause", noun: "cause", parent: "failure_mode" },
  prevention: { type: "control", noun: "control", parent: "cause", defaults: { kind: "prevention" } },
  detection: { type: "control", noun: "control", parent: "cause", defaults: { kind: "detection" } },
  action: { type: "action", noun: "action", parent: "cause" },
};

/**
 * The object in the slot or, where there is none yet, the nearest one above it.
 * @param {Path} path
 * @param {Slot | undefined} slot
 * @returns {string}
 */
export function nearest(path, slot) {
  return slot ? (path[slot] ?? nearest(path, SLOTS[slot].parent)) : "";
}

/**
 * The part of the path that lies above the slot.
 * @param {Path} path
 * @param {Slot} slot
 * @returns {Path}
 */
export function above(path, slot) {
  const { parent } = SLOTS[slot];
  return parent ? { ...above(path, parent), [parent]: path[parent] } : {};
}

/**
 * @param {Tree} tree
 * @param {string} id
 * @returns {Slot | undefined}
 */
export function slotOf(tree, id) {
  const type = tree.typeOf(id);
  if (type === "control") return tree.get(id)?.kind === "prevention" ? "prevention" : "detection";
  if (type === "failure_link") return "effect";
  return type && type in SLOTS ? /** @type {Slot} */ (type) : undefined;
}

/** @param {Slot} slot */
export const isBelowCause = (slot) => SLOTS[slot].parent === "cause";

/** Whether the slot is the other one, or lies below it. @type {(slot: Slot | undefined, outer: Slot) => boolean} */
export const isWithin = (slot, outer) =>
  Boolean(slot && (slot === outer || isWithin(SLOTS[slot].parent, outer)));

/** Only the slots of a line. @type {(line: Path) => Path} */
export const pathOf = (line) => Object.fromEntries(Object.entries(line).filter(([name]) => name in SLOTS));

/** The field that names an object. @param {Slot} slot */
export const nameField = (slot) => (slot === "item" ? "name" : "text");
