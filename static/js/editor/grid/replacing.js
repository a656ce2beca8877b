// Find and replace: what would change, and the one step that changes it.
import { fieldValue, textLimit } from "../data/model.js";
import { Plan } from "./plan.js";
import { SLOTS } from "./slots.js";

/** @import {Part} from "../data/model.js" */
/** @import {Column} from "./columns.js" */
/** @import {GridLogic} from "./logic.js" */

/** @typedef {{find: string, put: string, key?: string, matchCase?: boolean, wholeWords?: boolean}} Query `key` is a column's; none means every text */
/** @typedef {{column: Column, record: Part, was: string, now: string, obstacle: string}} Replacement */

/** @param {GridLogic} grid */
export const searchedColumns = ({ view }) => view.all.filter(({ kind }) => kind === "text");

/** The user's text stands for itself, and is never a pattern. @param {Query} query */
export function patternOf({ find, matchCase, wholeWords }) {
  const text = find.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  const bounded = wholeWords ? String.raw`(?<![\p{L}\p{N}])${text}(?![\p{L}\p{N}])` : text;
  return new RegExp(bounded, matchCase ? "gu" : "giu");
}

/**
 * In the rows that are shown, in their order.
 * @param {GridLogic} grid
 * @param {Query} query
 * @returns {Replacement[]}
 */
export function replacementsFor(grid, query) {
  if (!query.find) return [];
  const { layout, store } = grid;
  const pattern = patternOf(query);
  const columns = searchedColumns(grid).filter(({ key }) => !query.key || key === query.key);
  /** @type {Map<string, Replacement>} */
  const found = new Map();
  for (const line of layout.lines) {
    for (const column of columns) {
      const record = store.tree.get(line[column.slot]);
      if (!record || column.holds?.(record) === false) continue;
      // An item that only holds others has no line of its own.
      for (let each = record; each; each = /** @type {Part} */ (store.tree.get(each.parent))) {
        const was = fieldValue(each, column.field) ?? "";
        const now = was.replace(pattern, () => query.put);
        if (now !== was)
          found.set(`${each.id} ${column.key}`, {
            column,
            record: each,
            was,
            now: now.trim(),
            obstacle: obstacleTo(each, column, now),
          });
      }
    }
  }
  return [...found.values()];
}

/** @type {(record: Part, column: Column, text: string) => string} */
function obstacleTo(record, { field }, text) {
  if (record.status === "closed") return "Signed off";
  return text.length > textLimit(field) ? "Too long" : "";
}

/**
 * Each is based on the text that the preview showed, so a colleague's edit since is a conflict.
 * @param {GridLogic} grid
 * @param {Replacement[]} replacements
 */
export function planReplacing({ store }, replacements) {
  const plan = new Plan(store.tree);
  for (const { column, record, was, now, obstacle } of replacements)
    if (!obstacle)
      plan.update(SLOTS[column.slot].type, record.id, { [column.field]: now }, { [column.field]: was });
  return plan;
}
