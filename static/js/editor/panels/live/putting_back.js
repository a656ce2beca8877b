// A step that was refused because a colleague had deleted what it was made in.
import { api } from "../../../api.js";
import { parentIn } from "../../data/operations.js";

/** @import {Operation} from "../../data/model.js" */
/** @import {Step} from "../../data/outbox.js" */
/** @import {Session} from "../../data/session.js" */
/** @import {Store} from "../../data/store.js" */

/**
 * The step with a new control in the place of one whose cell was cleared, and without deletions that
 * someone else has done already.
 * @param {Store} store
 * @param {Step} step
 * @param {Operation[]} operations
 * @returns {Operation[]}
 */
export function withoutWhatWasCleared(store, { where = [] }, operations) {
  const { tree } = store;
  const made = new Set(operations.filter(({ op }) => op === "create").map(({ id }) => id));
  return operations.flatMap((operation) => {
    const { op, type, id, fields } = operation;
    if (op === "create" || type === "worksheet" || !store.complete || tree.get(id) || made.has(id))
      return [operation];
    if (op === "delete") return [];
    const index = where.findIndex((crumb) => crumb.id === id);
    const record = store.lastKnown(id)?.record;
    const [cause, kind] = [record?.cause ?? where[index - 1]?.id, record?.kind ?? where[index]?.kind];
    if (type !== "control" || !tree.get(cause) || !fields?.text) return [operation];
    // It keeps its id, and so its history and comments.
    return [{ op: "create", type, id, fields: { cause, kind, ...fields } }];
  });
}

/**
 * What must come back before the operations can be saved. A failure mode comes whole, or its causes would
 * have no severity.
 * @param {Store} store
 * @param {Step} step
 * @param {Operation[]} operations
 */
export function missingFor({ tree, complete }, { where = [] }, operations) {
  const made = new Set(operations.filter(({ op }) => op === "create").map(({ id }) => id));
  const needed = operations.flatMap((operation) =>
    operation.type === "worksheet" ? [] : [operation.id, parentIn(operation) ?? ""],
  );
  const missing = needed.filter((id) => complete && id && !made.has(id) && !tree.get(id));
  const holders = where.filter(
    ({ id, type }) => ["failure_mode", "cause"].includes(type) && !tree.get(id) && !made.has(id),
  );
  return missing.length ? [...new Set([...holders.map(({ id }) => id), ...missing])] : [];
}

/**
 * Restore the objects, as a step that can be undone.
 * @param {Session} session
 * @param {string[]} objects
 */
export async function putBack({ store, follower, history }, objects) {
  const answer = await api("POST", `worksheets/${store.header.id}/restore/`, { objects });
  follower.receive(answer.update ?? { seq: answer.seq });
  await follower.reach(answer.seq);
  if (answer.restored_in) history.record({ seq: answer.restored_in, objects });
}
