// The items as a flat list of lines, leaving out those inside a collapsed item.
import { lineage } from "../../data/rows.js";

/** @import {Store} from "../../data/store.js" */

/** @typedef {{id: string, depth: number, place: number, siblings: number, open?: boolean}} Line `open` only where there are sub-items */
/** @typedef {{id: string, parent: string | null, after?: string}} NewItem one that is being named, and does not exist yet */

const ALL_OPEN_UP_TO = 200; // items; a larger tree starts with only its top level open

export class Outline {
  #store;
  /** @type {Line[] | undefined} */
  #lines;
  /** @type {Map<string, boolean>} */
  #chosen = new Map();
  /** @type {boolean | undefined} */
  #isSmall;
  /** @type {NewItem | undefined} */
  #newItem;

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    store.on("change", ({ everything, rearranged }) => {
      if (everything || rearranged.has("item")) this.#lines = undefined;
    });
  }

  get lines() {
    if (this.#store.complete) this.#isSmall ??= this.#count(null) <= ALL_OPEN_UP_TO;
    this.#lines ??= this.#list(null, 0, []);
    return this.#lines;
  }

  /** @param {string | undefined} id */
  indexOf(id) {
    return this.lines.findIndex((line) => line.id === id);
  }

  /**
   * @param {string} id
   * @param {boolean} open
   */
  setOpen(id, open) {
    this.#chosen.set(id, open);
    this.#lines = undefined;
  }

  /** @param {string | null} id an item to open, with all that it is inside */
  openDownTo(id) {
    for (const item of lineage(this.#store.tree, id)) this.setOpen(item.id, true);
  }

  /** @param {NewItem | undefined} newItem */
  makeRoomFor(newItem) {
    this.#newItem = newItem;
    this.#lines = undefined;
    if (newItem) this.openDownTo(newItem.parent);
  }

  /**
   * @param {string | null} parentId
   * @returns {number}
   */
  #count(parentId) {
    return this.#store.tree.children("item", parentId).reduce((sum, { id }) => sum + 1 + this.#count(id), 0);
  }

  /**
   * @param {string | null} parentId
   * @param {number} depth
   * @param {Line[]} lines
   */
  #list(parentId, depth, lines) {
    const { tree } = this.#store;
    const ids = tree.children("item", parentId).map(({ id }) => id);
    const added = this.#newItem;
    if (added?.parent === parentId) ids.splice(ids.indexOf(added.after ?? "") + 1 || ids.length, 0, added.id);
    for (const [index, id] of ids.entries()) {
      const divided = tree.children("item", id).length > 0 || added?.parent === id;
      const open = divided ? (this.#chosen.get(id) ?? (Boolean(this.#isSmall) || depth === 0)) : undefined;
      lines.push({ id, depth, place: index + 1, siblings: ids.length, open });
      if (open) this.#list(id, depth + 1, lines);
    }
    return lines;
  }
}
