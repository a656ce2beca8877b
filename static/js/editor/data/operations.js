// Reading and rewriting a step's operations.
import { flattened, nested, PARENTS, valuesIn } from "./model.js";

/** @import {Entry, Fields, Operation} from "./model.js" */
/** @import {Store} from "./store.js" */

/**
 * The parent that the operation gives its object, if it gives one.
 * @param {Operation} operation
 * @returns {string | undefined}
 */
export function parentIn({ type, fields }) {
  return (type !== "worksheet" && fields?.[PARENTS[type].field]) || undefined;
}

/**
 * What the user entered, as opposed to where it goes.
 * @param {Operation} operation
 */
export function enteredIn({ op, type, fields }) {
  const placement = ["after", "before", type === "worksheet" ? "" : PARENTS[type].field];
  return Object.entries(flattened(fields)).filter(
    ([field, value]) =>
      !placement.includes(field) && (op === "update" || (field !== "kind" && value !== "" && value !== null)),
  );
}

/**
 * What the operations would do to the store as it is, in the form of the log.
 * @param {Store} store
 * @param {Operation[]} operations
 * @returns {Entry[]}
 */
export function entriesFor(store, operations) {
  return operations.map(({ op, type, id, fields = {} }) => {
    const record = (type === "worksheet" ? store.header : store.lastKnown(id)?.record) ?? {};
    const { after, before, ...values } = fields;
    const reordered = op === "update" && (after !== undefined || before !== undefined);
    return {
      op,
      type,
      id,
      label: "",
      before: op === "create" ? null : op === "delete" ? record : valuesIn(record, values),
      after: op === "delete" ? null : { ...values, ...(reordered && { position: "" }) },
    };
  });
}

/**
 * Both lists as one step, in which each field has its last value and its first base.
 * @param {Operation[]} earlier
 * @param {Operation[]} later
 */
export function combined(earlier, later) {
  const operations = [...earlier];
  const places = new Map(earlier.map(({ id }, index) => [id, index]));
  /** @type {(one: Fields | undefined, other: Fields | undefined) => Fields} */
  const overlaid = (one, other) => nested({ ...flattened(one), ...flattened(other) });
  for (const operation of later) {
    const index = places.get(operation.id) ?? -1;
    const first = operations[index];
    // A new parent or effect may be made between the two, so such an update keeps its turn.
    const refers = parentIn(operation) || operation.fields?.effects;
    if (!first || first.op === "delete" || operation.op !== "update" || refers)
      places.set(operation.id, operations.push(operation) - 1);
    else
      operations[index] = {
        ...first,
        fields: overlaid(first.fields, operation.fields),
        ...(first.op === "update" && { base: overlaid(operation.base, first.base) }),
      };
  }
  return operations;
}

/**
 * The operations with a colleague's new object in the place of the one that they were to make.
 * They are based on its being blank, so a field that both filled is a conflict like any other.
 * @param {Operation[]} operations
 * @param {string} mine
 * @param {string} theirs
 * @param {Record<string, Fields>} blanks
 * @returns {Operation[]}
 */
export function redirected(operations, mine, theirs, blanks) {
  return operations.flatMap((operation) => {
    if (operation.op !== "create" || operation.id !== mine)
      return [JSON.parse(JSON.stringify(operation).replaceAll(mine, theirs))];
    const { type, op_id } = operation;
    const fields = nested(Object.fromEntries(enteredIn(operation)));
    const base = valuesIn(blanks[type], fields);
    return Object.keys(fields).length ? [{ op: "update", type, id: theirs, fields, base, op_id }] : [];
  });
}
