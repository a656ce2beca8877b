// What an operation will most likely do, to show until the server has said what it did.
import { PARENTS } from "./model.js";

/** @import {Fields, Operation, Part, PartType} from "./model.js" */
/** @import {Tree} from "./tree.js" */

/**
 * Each object that the operation changes, with its new record, or none where it is deleted.
 * @param {Tree} tree
 * @param {Operation} operation
 * @param {Record<string, Fields>} blanks a new object of each type
 * @returns {{type: PartType, id: string, record?: Part}[]}
 */
export function preview(tree, operation, blanks) {
  const { op, id } = operation;
  const type = /** @type {PartType} */ (operation.type);
  const old = tree.get(id);
  if (op === "delete")
    return [...tree.subtree(id)].map((inner) => ({ type: inner.type, id: inner.record.id }));
  if ((op === "create") === Boolean(old)) return [];

  const { after, before, custom, ...fields } = operation.fields ?? {};
  const start = old ?? blanks[type];
  const record = /** @type {Part} */ ({ ...start, ...fields, id, custom: { ...start.custom, ...custom } });
  const parentId = record[PARENTS[type].field];
  if (parentId === null ? type !== "item" : !tree.get(parentId)) return [];
  const moved = old && old[PARENTS[type].field] !== parentId;
  if (moved && type === "item" && [...tree.subtree(id)].some((inner) => inner.record.id === parentId))
    return [];
  if (moved && type === "cause" && !("effects" in fields)) record.effects = null;
  if (!old || moved || after !== undefined || before !== undefined) {
    const siblings = tree.children(type, parentId).filter((sibling) => sibling.id !== id);
    const anchor = after || before ? siblings.findIndex((sibling) => sibling.id === (after || before)) : -1;
    const index = after === null ? 0 : anchor < 0 ? siblings.length : anchor + (after ? 1 : 0);
    record.position = between(siblings[index - 1]?.position ?? "", siblings[index]?.position);
  }
  return [{ type, id, record }];
}

/**
 * Any string that sorts between the two. The server gives the object its real position.
 * @param {string} low
 * @param {string | undefined} high
 */
function between(low, high) {
  if (high === undefined) return String.fromCharCode((low.charCodeAt(0) || 96) + 1);
  if (!high.startsWith(low) || high === low) return `${low}\u4000`;
  const rest = high.slice(low.length);
  return `${low}${rest.slice(0, -1)}${String.fromCharCode(rest.charCodeAt(rest.length - 1) - 1)}\u4000`;
}
