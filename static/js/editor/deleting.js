// Deleting, from the grid, the structure tree or the details.
import { rowsAt } from "./data/rows.js";
import { toast } from "./toasts.js";
import { counted, labelOf, typeTitle } from "./wording.js";

/** @import {Session} from "./data/session.js" */
/** @import {Tree} from "./data/tree.js" */

/** @type {(superseded: boolean) => void} */
let withdrawOffer = () => {};

/** @param {Session} session */
export function watchDeletions(session) {
  session.on("submitting", () => withdrawOffer(true));
  session.store.on("change", ({ structure }) => structure && withdrawOffer(false));
}

/**
 * Why the objects must stay as they are, if a signed-off action is among or below them.
 * @param {Tree} tree
 * @param {string[]} ids
 */
export function whySigned(tree, ids) {
  for (const id of ids) {
    for (const { type, record } of tree.subtree(id)) {
      if (type === "action" && record.status === "closed")
        return `The action “${labelOf(record)}” is signed off. A manager must reopen it first.`;
    }
  }
  return "";
}

/**
 * Delete without asking, say what went, and offer to take it back.
 * @param {Session} session
 * @param {string[]} ids of one type
 */
export function deleteObjects(session, ids) {
  const { store } = session;
  const type = store.tree.typeOf(ids[0]);
  if (!type) return;
  const obstacle = store.complete
    ? whySigned(store.tree, ids)
    : "The worksheet is still loading. Try again in a moment.";
  if (obstacle) return void toast(obstacle);

  const noun = typeTitle(session, type).toLowerCase();
  const many = ids.length > 1;
  const what = many ? counted(ids.length, noun) : `${noun} “${labelOf(store.tree.get(ids[0]), 40)}”`;
  const holders = ["item", "function", "failure_mode"].includes(type) ? ids : [];
  const rows = holders.flatMap((id) => [...rowsAt(store.tree, id)].filter((row) => row.id !== id)).length;
  session.submit(ids.map((id) => ({ op: "delete", type, id })));
  const below = rows ? ` and ${many ? "their" : "its"} ${counted(rows, "row")}` : "";
  const dismiss = toast(`Deleted ${what}${below}.`, {
    label: "Undo",
    act: () => session.history.undo().catch((error) => toast(error.message)),
  });
  // Undo takes back the latest step, so the offer ends with the next one, or when the objects are back.
  withdrawOffer = (superseded) => (superseded || store.tree.get(ids[0])) && dismiss();
}
