import { element } from "../../../dom.js";
import { lineage } from "../../data/rows.js";

/** @import {Session} from "../../data/session.js" */
/** @import {Widget} from "../../widgets.js" */

/**
 * Where an item was copied from, or the item that it was copied with.
 * @param {Session} session
 * @param {string} id
 * @returns {Widget}
 */
export function originWidget({ store }, id) {
  const link = element("a");
  const node = element("p", { class: "help" }, "Copied from ", link);
  const update = () => {
    const origin = lineage(store.tree, id).findLast((item) => item.copied_from)?.copied_from;
    node.hidden = !origin;
    if (!origin) return;
    link.href = `/worksheets/${origin.worksheet}/?row=${origin.item}`;
    link.textContent = `${origin.title} › ${origin.name}`;
  };
  return { node, update };
}
