// Turns an outline into operations. A row that is being typed is planted again at each of its cells,
// and then only what differs from the last time is changed.
import { childTypes, fieldValue } from "../../data/model.js";
import { lineage } from "../../data/rows.js";
import { Plan } from "../plan.js";
import { SLOTS } from "../slots.js";

/** @import {Fields, PartType} from "../../data/model.js" */
/** @import {Session} from "../../data/session.js" */
/** @import {Tree} from "../../data/tree.js" */
/** @import {Path} from "../slots.js" */
/** @import {Branch} from "./outline.js" */

/**
 * An object that the rows made or, if it has an `original`, added to.
 * @typedef {{type: PartType, id: string, parentId: string | null, values: Fields, original?: Fields}} Planted
 */

export class Planting {
  /** @type {Map<string, Planted>} */
  planted = new Map();
  /** @type {Map<string, number>} */
  #counts = new Map();
  #session;
  #anchors;
  #earlier;
  #seenEmpty;

  /**
   * @param {Session} session
   * @param {Path} above new objects go after these, or else last
   * @param {Map<string, Planted>} [earlier]
   * @param {string} [seenEmpty] the object under which the user is typing into an empty cell
   */
  constructor(session, above, earlier = new Map(), seenEmpty = "") {
    const { tree } = session.store;
    this.#session = session;
    this.#anchors = new Set([...Object.values(above), ...lineage(tree, above.item).map(({ id }) => id)]);
    this.#earlier = earlier;
    this.#seenEmpty = seenEmpty;
    this.plan = new Plan(tree);
  }

  /** Gives each branch its id. @param {Branch} root */
  plant(root) {
    this.#plantChildren(root);
    const left = [...this.#earlier].filter(([key]) => !this.planted.has(key)).map(([, was]) => was);
    const own = new Set([...this.#earlier.values()].map(({ id }) => id));
    for (const was of left) {
      const below = childTypes(was.type).flatMap((type) => this.#session.store.tree.children(type, was.id));
      // What a colleague has added to it meanwhile keeps it.
      if (was.original || below.some(({ id }) => !own.has(id))) this.#change(was, { ...was, values: {} });
      else this.plan.delete(was.type, was.id);
    }
    return this;
  }

  /** @param {Branch} parent */
  #plantChildren(parent) {
    /** The object of each slot that the next new one follows. @type {Path} */
    const after = {};
    for (const { slot, id } of parent.children) if (id && this.#anchors.has(id)) after[slot] = id;
    for (const branch of parent.children) {
      const { slot, record } = branch;
      if (record) this.#addTo(branch, record);
      else branch.id = this.#make(branch, parent.id ?? null, after[slot]);
      if (!record && after[slot]) after[slot] = branch.id;
      this.#plantChildren(branch);
    }
  }

  /** @type {(branch: Branch, original: Fields) => void} */
  #addTo({ slot, values }, original) {
    if (!Object.keys(values).length) return;
    const planted = { type: SLOTS[slot].type, id: original.id, parentId: null, values, original };
    this.#change(this.#earlier.get(original.id) ?? { ...planted, values: {} }, planted);
    this.planted.set(original.id, planted);
  }

  /** @type {(branch: Branch, parentId: string | null, after: string | undefined) => string} */
  #make({ slot, values }, parentId, after) {
    const { type, defaults } = SLOTS[slot];
    const nth = this.#counts.get(slot) ?? 0;
    this.#counts.set(slot, nth + 1);
    const key = `${slot} ${nth}`;
    const [was, placement] = [this.#earlier.get(key), after ? { after } : {}];
    const first = Boolean(this.#seenEmpty) && parentId === this.#seenEmpty && slot !== "item" && !nth;
    const id = was?.id ?? this.plan.create(type, parentId, { ...defaults, ...values, ...placement }, first);
    const planted = { type, id, parentId, values };
    if (was) this.#change(was, planted);
    if (was && was.parentId !== parentId) this.plan.move(type, id, parentId, placement);
    this.planted.set(key, planted);
    return id;
  }

  /** @type {(was: Planted, now: Planted) => void} */
  #change(was, { type, id, values, original = this.#session.setup.blanks[type] }) {
    for (const name of Object.keys({ ...was.values, ...values })) {
      const [before, after] = [was.values, values].map((held) =>
        name in held ? held[name] : fieldValue(original, name),
      );
      if (before !== after) this.plan.update(type, id, { [name]: after }, { [name]: before });
    }
  }
}

/**
 * The item that new items go into. They go beside the last one, at the outermost level that is more than a
 * single wrapper: a new step is no part of the last step, nor one of its work elements.
 * @param {Tree} tree
 * @param {string | undefined} itemId of the row above
 * @returns {string | null}
 */
export function homeBeside(tree, itemId) {
  const items = lineage(tree, itemId);
  const sibling =
    items.findLast(({ level }) => level === "step") ??
    items.find(
      ({ id, parent, level }) =>
        !["process", "system"].includes(level) &&
        (tree.children("item", parent).length > 1 || tree.children("function", id).length),
    ) ??
    items.findLast(({ level }) => level !== "work_element");
  return sibling?.parent ?? null;
}
