// Between a worksheet's objects and its rows, without going through all of them.

/** @import {Part} from "./model.js" */
/** @import {Row, Tree} from "./tree.js" */

const ROW_TYPES = ["item", "function", "failure_mode", "cause"];

/**
 * The rows that show an object, in worksheet order.
 * @param {Tree} tree
 * @param {string} [id]
 * @returns {Generator<Row>}
 */
export function* rowsAt(tree, id = "") {
  const type = tree.typeOf(id);
  if (!type) return;
  if (!ROW_TYPES.includes(type)) {
    // A link shows as an effect of the mode that it points at.
    yield* rowsAt(tree, type === "failure_link" ? tree.get(id)?.failure_mode : tree.parent(id)?.id);
    return;
  }
  const below =
    type === "item"
      ? [...tree.children("function", id), ...tree.children("item", id)]
      : tree.children(type === "function" ? "failure_mode" : "cause", id);
  for (const inner of below) yield* rowsAt(tree, inner.id);
  if (below.length) return;
  yield {
    id,
    item: /** @type {Part} */ (tree.closest(id, "item")),
    function: tree.closest(id, "function"),
    failure_mode: tree.closest(id, "failure_mode"),
    cause: tree.closest(id, "cause"),
  };
}

/**
 * @param {Tree} tree
 * @param {string | undefined} id
 * @returns {Row | undefined}
 */
export function firstRowAt(tree, id) {
  return rowsAt(tree, id).next().value;
}

/**
 * The object and those it is inside, from the top level down.
 * @param {Tree} tree
 * @param {string | null | undefined} id
 */
export function lineage(tree, id) {
  const records = [];
  for (let record = tree.get(id); record; record = tree.parent(record.id)) records.unshift(record);
  return records;
}

/**
 * Every object that a row shows, from its item to its actions.
 * @param {Tree} tree
 * @param {Row} row
 * @returns {Part[]}
 */
export function objectsOf(tree, { item, function: fn, failure_mode: mode, cause }) {
  const objects = fn ? [item, fn] : [item];
  if (mode) objects.push(mode, ...tree.children("effect", mode.id));
  if (cause) objects.push(cause, ...tree.children("control", cause.id), ...tree.children("action", cause.id));
  return objects;
}

/**
 * The item that was screened out as tolerable, if the object is at or inside one.
 * @param {Tree} tree
 * @param {string | undefined} id
 */
export function tolerableAround(tree, id) {
  return lineage(tree, id).findLast(({ screening }) => screening === "tolerable");
}
