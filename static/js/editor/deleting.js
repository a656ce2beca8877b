import { rowsAt } from "./data/rows.js";
import { toast } from "./toasts.js";
import { counted, labelOf, typeTitle } from "./wording.js";

/** @import {Session} from "./data/session.js" */

let withdrawOffer = () => {};

/** @param {Session} session */
export function watchDeletions(session) {
  session.store.on("change", () => withdrawOffer());
}

/**
 * Delete without asking, say what went, and offer to take it back.
 * @param {Session} session
 * @param {string} id
 */
export function deleteObject(session, id) {
  const { tree, complete } = session.store;
  const type = tree.typeOf(id);
  if (!type) return;
  if (!complete) return void toast("The worksheet is still loading. Try again in a moment.");
  const holdsRows = type === "item" || type === "function" || type === "failure_mode";
  const rows = holdsRows ? [...rowsAt(tree, id)].filter((row) => row.id !== id).length : 0;
  const what = `${typeTitle(session, type).toLowerCase()} “${labelOf(tree.get(id), 40)}”`;
  session.submit([{ op: "delete", type, id }]);
  const step = session.outbox.steps.at(-1);
  const dismiss = toast(`Deleted ${what}${rows ? ` and its ${counted(rows, "row")}` : ""}.`, {
    label: "Undo",
    act: () => session.history.undo().catch((error) => toast(error.message)),
  });
  // Undo takes back the latest step, so the offer ends with the next change or a refusal.
  withdrawOffer = () => {
    const latest = session.outbox.steps.at(-1);
    if (step?.problem || (latest && step && latest.at > step.at) || session.store.tree.get(id)) dismiss();
  };
}
