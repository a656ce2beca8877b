// The worst risk at or below each item. After a change, only the items above it are worked out again.
import { lineage } from "../../data/rows.js";

/** @import {Risk} from "../../data/model.js" */
/** @import {Difference, Store} from "../../data/store.js" */

/** The highest of each, which need not come from one row. @typedef {{rpn: number, priority: string, top: boolean, inDoubt: boolean}} Worst */

const PRIORITIES = ["", "L", "M", "H"];

/**
 * An effect that no cause leads to counts for each row of its failure mode.
 * @param {Store} store
 * @param {Risk | undefined} risk
 */
export function hasTopSeverity(store, risk) {
  return Boolean(risk?.top_severity) || (risk?.severity_without_cause ?? 0) >= store.scaleSet.top_severity;
}

export class WorstRisks {
  #store;
  /** @type {Map<string, Worst>} */
  #byItem = new Map();
  /** The item that each object was last counted in, since it may have moved or gone. @type {Map<string, string>} */
  #countedIn = new Map();

  /** @param {Store} store */
  constructor(store) {
    this.#store = store;
    store.on("change", (difference) => this.#forget(difference));
  }

  /**
   * @param {string} itemId
   * @returns {Worst}
   */
  of(itemId) {
    const worst = this.#byItem.get(itemId) ?? this.#workOut(itemId);
    this.#byItem.set(itemId, worst);
    return worst;
  }

  /** @param {Difference} difference */
  #forget({ everything, ids }) {
    if (everything) this.#byItem.clear();
    if (!this.#byItem.size) return;
    const { tree } = this.#store;
    for (const id of ids) {
      for (const above of [...lineage(tree, id), ...lineage(tree, this.#countedIn.get(id))])
        this.#byItem.delete(above.id);
    }
  }

  /** @param {string} itemId */
  #workOut(itemId) {
    const store = this.#store;
    const worst = { rpn: 0, priority: "", top: false, inDoubt: false };
    /** @param {Worst} other */
    const include = ({ rpn, priority, top, inDoubt }) => {
      worst.rpn = Math.max(worst.rpn, rpn);
      if (PRIORITIES.indexOf(priority) > PRIORITIES.indexOf(worst.priority)) worst.priority = priority;
      worst.top ||= top;
      worst.inDoubt ||= inDoubt;
    };
    for (const fn of store.tree.children("function", itemId)) {
      this.#countedIn.set(fn.id, itemId);
      for (const mode of store.tree.children("failure_mode", fn.id)) {
        this.#countedIn.set(mode.id, itemId);
        const inDoubt = store.riskInDoubt(mode.id);
        const causes = store.tree.children("cause", mode.id);
        for (const { id } of causes.length ? causes : [mode]) {
          this.#countedIn.set(id, itemId);
          const risk = store.risk(id);
          const top = hasTopSeverity(store, risk);
          include({ rpn: risk?.rpn ?? 0, priority: risk?.action_priority ?? "", top, inDoubt });
        }
      }
    }
    for (const inner of store.tree.children("item", itemId)) {
      this.#countedIn.set(inner.id, itemId);
      include(this.of(inner.id));
    }
    return worst;
  }
}
