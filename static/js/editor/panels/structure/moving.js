// Moving an item, by a key or by dragging it.
import { lineage } from "../../data/rows.js";

/** @import {Tree} from "../../data/tree.js" */
/** @import {Store} from "../../data/store.js" */

/** @typedef {{parent: string | null, after?: string, before?: string}} Place with no sibling named, the last */

/**
 * Where a step in each direction leads. Undefined where there is no way.
 * @param {Tree} tree
 * @param {string} id
 * @returns {Record<"up" | "down" | "in" | "out", Place | undefined>}
 */
export function stepsFrom(tree, id) {
  const above = tree.parent(id);
  const parent = above?.id ?? null;
  const siblings = tree.children("item", parent);
  const index = siblings.findIndex((sibling) => sibling.id === id);
  const [previous, next] = [siblings[index - 1], siblings[index + 1]];
  return {
    up: previous && { parent, before: previous.id },
    down: next && { parent, after: next.id },
    in: previous && { parent: previous.id },
    out: above && { parent: above.parent, after: above.id },
  };
}

/**
 * @param {HTMLElement} list
 * @param {Store} store
 * @param {(id: string, place: Place) => void} move
 */
export function allowDragging(list, store, move) {
  let dragged = "";
  /** @type {HTMLElement | undefined} */
  let marked;
  const unmark = () => marked?.removeAttribute("data-drop");

  /**
   * Marks the line under the pointer: its edges mean beside it, and its middle inside it.
   * @param {DragEvent} event
   * @returns {Place | undefined}
   */
  const aim = (event) => {
    unmark();
    marked = lineAt(event);
    const item = store.tree.get(marked?.dataset.id);
    if (!dragged || !marked || !item || lineage(store.tree, item.id).some(({ id }) => id === dragged)) return;
    const { top, height } = marked.getBoundingClientRect();
    const depth = (event.clientY - top) / height;
    const side =
      depth < 0.28 ? "before" : depth > 0.72 && marked.ariaExpanded !== "true" ? "after" : "inside";
    marked.dataset.drop = side;
    event.preventDefault();
    return side === "inside" ? { parent: item.id } : { parent: item.parent, [side]: item.id };
  };

  list.ondragstart = (event) => {
    dragged = lineAt(event)?.dataset.id ?? "";
    event.dataTransfer?.setData("application/x-fmea-item", dragged);
  };
  list.ondragenter = list.ondragover = (event) => void aim(event);
  list.ondragleave = unmark;
  list.ondrop = (event) => {
    const place = aim(event);
    if (place && store.tree.get(dragged)) move(dragged, place);
    unmark();
    dragged = "";
  };
  list.ondragend = () => {
    unmark();
    dragged = "";
  };
}

/** @param {Event} event */
export function lineAt({ target }) {
  const line = target instanceof Element ? target.closest("[role=treeitem]") : null;
  return line instanceof HTMLElement ? line : undefined;
}
