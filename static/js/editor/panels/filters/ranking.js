// The orders of the ranked view. `ranked=1` in the address is the layout's own, and `ranked=NAME` any other.

/** @import {Risk} from "../../data/model.js" */
/** @import {Store} from "../../data/store.js" */
/** @import {Row} from "../../data/tree.js" */
/** @import {Workspace} from "../../workspace.js" */

/**
 * @typedef {object} Order
 * @property {(store: Store) => string} title empty where the scales have no such figure
 * @property {(risk: Risk, row: Row, store: Store) => number | null} key higher comes first
 */

const DAY_MS = 86_400_000;
const LAST_DAY = 3_000_000; // after the year 9999

/** @type {Record<string, Order>} */
export const ORDERS = {
  priority: {
    title: ({ scaleSet }) => (scaleSet.has_action_priority ? "Action Priority" : ""),
    key: ({ action_priority: priority }) => priority && "LMH".indexOf(priority) + 1,
  },
  rpn: { title: ({ scaleSet }) => scaleSet.risk_title, key: ({ rpn }) => rpn },
  s: { title: () => "Severity", key: ({ severity }) => severity },
  o: { title: () => "Occurrence", key: ({ occurrence }) => occurrence },
  d: { title: ({ scaleSet }) => (scaleSet.detection ? "Detection" : ""), key: ({ detection }) => detection },
  revised_rpn: {
    title: ({ scaleSet }) => `Revised ${scaleSet.risk_title}`,
    key: (risk) => risk.revised_rpn ?? risk.rpn,
  },
  due: {
    title: () => "Due date",
    key(_, row, { tree }) {
      const days = tree
        .children("action", row.id)
        .filter(({ due, status }) => due && ["open", "in_progress"].includes(status))
        .map(({ due }) => LAST_DAY - Date.parse(due) / DAY_MS);
      return days.length ? Math.max(...days) : null;
    },
  },
};

/**
 * The name of the order that the parameter asks for.
 * @param {Workspace} workspace
 * @param {string | undefined} asked
 */
export function orderOf({ store, layout }, asked = "") {
  if (Object.hasOwn(ORDERS, asked) && ORDERS[asked].title(store)) return asked;
  return layout === "aiag_vda" && store.scaleSet.has_action_priority ? "priority" : "rpn";
}

/**
 * Higher is worse. Ties go to the higher RPN, S and O. Zero for a row with neither that figure nor an RPN.
 * @param {Store} store
 * @param {string} order
 * @param {Row} row
 */
export function rankOf(store, order, row) {
  const risk = store.risk(row.id);
  const key = (risk && ORDERS[order].key(risk, row, store)) ?? 0;
  if (!risk || !(key || risk.rpn)) return 0;
  return key * 1e8 + (risk.rpn ?? 0) * 10_000 + (risk.severity ?? 0) * 100 + (risk.occurrence ?? 0);
}
