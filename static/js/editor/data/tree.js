// A worksheet's objects, by id and in sibling order. Records are replaced, never changed in place.
import { childTypes, PARENTS, REFERENCES, TYPES } from "./model.js";

/** @import {Part, PartType} from "./model.js" */
/** @typedef {{id: string, item: Part, function?: Part, failure_mode?: Part, cause?: Part}} Row */

/** @type {readonly Part[]} */
const NONE = Object.freeze([]);

/** @type {(a: Part, b: Part) => number} */
const inOrder = (a, b) => ((a.position === b.position ? a.id < b.id : a.position < b.position) ? -1 : 1);

/** An unsaved record has no `created_seq` yet. @type {(a: Part, b: Part) => number} */
const byAge = (a, b) => (a.created_seq ?? Infinity) - (b.created_seq ?? Infinity) || (a.id < b.id ? -1 : 1);

export class Tree {
  /** @type {Map<string, {type: PartType, record: Part}>} */
  #byId = new Map();
  /** @type {Map<string, Part[]>} */
  #byTarget = new Map();
  #byParent = /** @type {Record<PartType, Map<string | null, Part[]>>} */ (
    Object.fromEntries(TYPES.map((type) => [type, new Map()]))
  );

  /** @param {Record<PartType, Part[]>} objects */
  constructor(objects) {
    for (const type of TYPES) {
      for (const record of objects[type]) {
        this.#byId.set(record.id, { type, record });
        this.#siblings(type, record).push(record);
        this.#refer(type, record, true);
      }
      for (const siblings of this.#byParent[type].values()) siblings.sort(inOrder);
    }
  }

  /** How many objects there are. */
  get size() {
    return this.#byId.size;
  }

  /** @param {string | null | undefined} id */
  get(id) {
    return this.#byId.get(id ?? "")?.record;
  }

  /** @param {string | null | undefined} id */
  typeOf(id) {
    return this.#byId.get(id ?? "")?.type;
  }

  /**
   * The list is live: copy it before editing in a loop.
   * @param {PartType} type
   * @param {string | null} parentId null for top-level items
   * @returns {readonly Part[]}
   */
  children(type, parentId) {
    return this.#byParent[type].get(parentId) ?? NONE;
  }

  /** @param {string} id */
  parent(id) {
    const found = this.#byId.get(id);
    return found && this.get(found.record[PARENTS[found.type].field]);
  }

  /**
   * The object itself if it has this type, or else its nearest ancestor that has.
   * @param {string} id
   * @param {PartType} type
   */
  closest(id, type) {
    let record = this.get(id);
    while (record && this.typeOf(record.id) !== type) record = this.parent(record.id);
    return record;
  }

  /**
   * The object and everything below it, parents first.
   * @param {string} id
   * @returns {Generator<{type: PartType, record: Part}>}
   */
  *subtree(id) {
    const found = this.#byId.get(id);
    if (!found) return;
    yield found;
    for (const type of childTypes(found.type)) {
      for (const child of this.children(type, id)) yield* this.subtree(child.id);
    }
  }

  /**
   * The rows in worksheet order, as worksheets/rows.py has them.
   * @param {string | null} [parentId] only those of the items inside this one
   * @param {Row[]} [rows]
   */
  rows(parentId = null, rows = []) {
    for (const item of this.children("item", parentId)) {
      const functions = this.children("function", item.id);
      if (!functions.length && !this.children("item", item.id).length) rows.push({ id: item.id, item });
      for (const fn of functions) {
        const modes = this.children("failure_mode", fn.id);
        if (!modes.length) rows.push({ id: fn.id, item, function: fn });
        for (const mode of modes) {
          const causes = this.children("cause", mode.id);
          if (!causes.length) rows.push({ id: mode.id, item, function: fn, failure_mode: mode });
          for (const cause of causes)
            rows.push({ id: cause.id, item, function: fn, failure_mode: mode, cause });
        }
      }
      this.rows(item.id, rows);
    }
    return rows;
  }

  /**
   * @param {PartType} type
   * @param {string} id
   * @param {Part | undefined} record none removes it
   */
  set(type, id, record) {
    const old = this.get(id);
    if (old) {
      const siblings = this.#siblings(type, old);
      siblings.splice(siblings.lastIndexOf(old), 1);
      this.#byId.delete(id);
      this.#refer(type, old, false);
    }
    if (record) {
      const siblings = this.#siblings(type, record);
      siblings.splice(siblings.findLastIndex((sibling) => inOrder(sibling, record) < 0) + 1, 0, record);
      this.#byId.set(id, { type, record });
      this.#refer(type, record, true);
    }
  }

  /**
   * The failure links that point at a mode, or the connections that point at an item, oldest first.
   * @param {string} targetId
   * @returns {readonly Part[]}
   */
  referrers(targetId) {
    return this.#byTarget.get(targetId) ?? NONE;
  }

  /**
   * @param {PartType} type
   * @param {Part} record
   * @param {boolean} present
   */
  #refer(type, record, present) {
    const field = REFERENCES[type];
    if (!field) return;
    const others = this.referrers(record[field]).filter((other) => other.id !== record.id);
    this.#byTarget.set(record[field], present ? [...others, record].sort(byAge) : others);
  }

  /**
   * @param {PartType} type
   * @param {Part} record
   */
  #siblings(type, record) {
    const parentId = record[PARENTS[type].field];
    const siblings = this.#byParent[type].get(parentId) ?? [];
    if (!siblings.length) this.#byParent[type].set(parentId, siblings);
    return siblings;
  }
}
