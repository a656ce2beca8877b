// Deleting, from the grid, the structure tree or the details.
import { rowsAt } from "./data/rows.js";
import { countHidden, withConsent } from "./hidden_rows.js";
import { counted, labelOf, typeTitle } from "./wording.js";

/** @import {Operation, Part, PartType} from "./data/model.js" */
/** @import {Tree} from "./data/tree.js" */
/** @import {Workspace} from "./workspace.js" */

const HOLDERS = ["item", "function", "failure_mode"];

/**
 * Why the objects must stay as they are, if a signed-off action is among or below them.
 * @param {Tree} tree
 * @param {string[]} ids
 */
export function whySigned(tree, ids) {
  const action = actionWithin(tree, ids, "closed");
  return action ? `The action “${labelOf(action)}” is signed off. A manager must reopen it first.` : "";
}

/** @type {(tree: Tree, ids: string[]) => string} */
function whyAwaited(tree, ids) {
  const action = actionWithin(tree, ids, "done");
  return action ? `The action “${labelOf(action)}” awaits sign-off. Reopen it first, with a reason.` : "";
}

/** @type {(tree: Tree, ids: string[], status: string) => Part | undefined} */
function actionWithin(tree, ids, status) {
  for (const id of ids)
    for (const { type, record } of tree.subtree(id))
      if (type === "action" && record.status === status) return record;
  return undefined;
}

/**
 * Delete, say what went, and offer to take it back.
 * @param {Workspace} workspace
 * @param {string[]} ids of one type
 * @param {() => void} [done]
 */
export function deleteObjects(workspace, ids, done) {
  const { session, store } = workspace;
  const type = store.tree.typeOf(ids[0]);
  if (!type) return;
  const obstacle = store.complete
    ? whySigned(store.tree, ids) || whyAwaited(store.tree, ids)
    : "The worksheet is still loading. Try again in a moment.";
  if (obstacle) return workspace.emit("message", obstacle);

  /** @type {(id: string) => Operation} */
  const deletion = (id) => ({ op: "delete", type: /** @type {PartType} */ (store.tree.typeOf(id)), id });
  /** @param {string} id */
  const shownPartOf = (id) => {
    if (!countHidden(workspace, [{ id }])) return [id];
    const rows = HOLDERS.includes(type) ? [...rowsAt(store.tree, id)] : [];
    return rows.map((row) => row.id).filter((rowId) => workspace.shows(rowId));
  };
  withConsent(workspace, ids.map(deletion), {
    verb: "Delete",
    shownOnly: () => ids.flatMap(shownPartOf).map(deletion),
    submit(operations) {
      const what = describe(workspace, operations);
      session.submit(operations);
      workspace.emit("report", `Deleted ${what}.`);
      done?.();
    },
  });
}

/**
 * @param {Workspace} workspace
 * @param {Operation[]} deletions
 */
function describe({ session, store: { tree } }, deletions) {
  const [{ type, id }, many] = [deletions[0], deletions.length > 1];
  const noun = deletions.every((other) => other.type === type)
    ? typeTitle(session, type).toLowerCase()
    : "row";
  const what = many ? counted(deletions.length, noun) : `${noun} “${labelOf(tree.get(id), 40)}”`;
  const rows = deletions
    .filter((deletion) => HOLDERS.includes(deletion.type))
    .flatMap((holder) => [...rowsAt(tree, holder.id)].filter((row) => row.id !== holder.id)).length;
  return rows ? `${what} and ${many ? "their" : "its"} ${counted(rows, "row")}` : what;
}
