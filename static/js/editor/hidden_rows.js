// A row shares its item, function, failure mode and effects with others, which a filter may hide.
// Whatever reaches those says how many before it acts.
import { parentIn } from "./data/operations.js";
import { rowsAt } from "./data/rows.js";
import { counted } from "./wording.js";

/** @import {Operation} from "./data/model.js" */
/** @import {Tree} from "./data/tree.js" */
/** @import {Choice, Workspace} from "./workspace.js" */

/** An object that is changed. Where its severity may be, that flows on down the failure net. @typedef {{id: string, flows?: boolean}} Touch */

/**
 * @typedef {object} Deed
 * @property {string} verb for the button: "Clear", "Paste"
 * @property {(operations: Operation[]) => void} submit
 * @property {() => Operation[]} [shownOnly] the same deed, kept to the rows that are shown
 */

/** @type {(count: number) => string} */
export const hiddenRowsText = (count) => `${counted(count, "row")} that the filter hides`;

/**
 * @param {Workspace} workspace
 * @param {Iterable<Touch>} touches
 */
export function countHidden(workspace, touches) {
  if (!workspace.shown.rowIds) return 0;
  const hidden = new Set();
  for (const touch of touches)
    for (const id of rowsReached(workspace.store.tree, touch)) if (!workspace.shows(id)) hidden.add(id);
  return hidden.size;
}

/**
 * @param {Tree} tree
 * @param {Touch} touch
 */
function rowsReached(tree, { id, flows }) {
  const isEffect = tree.typeOf(id) === "effect";
  const reached = new Set();
  for (const row of rowsAt(tree, id))
    if (!isEffect || (row.cause?.effects?.includes(id) ?? true)) reached.add(row.id);
  // A Set visits what is added to it on the way.
  for (const rowId of flows ? reached : [])
    for (const link of tree.children("failure_link", rowId))
      for (const row of rowsAt(tree, link.id)) reached.add(row.id);
  return reached;
}

/**
 * @param {Operation[]} operations
 * @returns {Generator<Touch>}
 */
export function* touchesOf(operations) {
  for (const operation of operations) {
    const { op, type, id, fields = {} } = operation;
    const { after, before, ...changed } = fields;
    const parent = parentIn(operation);
    if (type === "effect" && parent && (op === "update" || fields.text || fields.severity))
      yield { id: parent, flows: true };
    const flows = op === "delete" || Boolean(parent) || "severity" in fields || "effects" in fields;
    if (op === "delete" || (op === "update" && Object.keys(changed).length)) yield { id, flows };
    else if (op === "update" && (after || before)) yield* [{ id }, { id: after ?? before }];
  }
}

/**
 * Carry out the deed at once or, if it reaches hidden rows, once the user has agreed.
 * @param {Workspace} workspace
 * @param {Operation[]} planned
 * @param {Deed} deed
 */
export function withConsent(workspace, planned, { verb, submit, shownOnly }) {
  const { session } = workspace;
  const count = countHidden(workspace, touchesOf(planned));
  if (!count) return submit(planned);
  // What a colleague does while the question is open must be a conflict, so the bases are taken now.
  const [all, some] = [session.based(planned), session.based(shownOnly?.() ?? [])];
  /** @type {Choice[]} */
  const choices = [{ label: `${verb} in hidden rows too`, act: () => submit(all) }];
  if (some.length) choices.unshift({ label: `${verb} in shown rows only`, act: () => submit(some) });
  workspace.emit("question", {
    title: `This also reaches ${hiddenRowsText(count)}`,
    text: "Rows share their item, function, failure mode and effects. A change to one of those is a change to all its rows.",
    choices,
  });
}
