// Decides which rows the grid shows. After a change it judges only the rows that the change touches.

import { firstRowAt, rowsAt } from "../../data/rows.js";
import { Emitter } from "../../emitter.js";
import { accepted, addressWith, CRITERIA, criteriaInAddress } from "./criteria.js";
import { orderOf, rankOf } from "./ranking.js";

/** @import {Operation} from "../../data/model.js" */
/** @import {Difference} from "../../data/store.js" */
/** @import {Row} from "../../data/tree.js" */
/** @import {Workspace} from "../../workspace.js" */
/** @import {Criteria, Test} from "./criteria.js" */

// A verdict is one of these two, or above zero for a row to show. In the ranked view, higher is worse.
const NO_MATCH = 0;
const UNRANKED = -1;

/** @extends {Emitter<{criteria: void, change: void}>} */
export class RowFilter extends Emitter {
  /** @type {Criteria} */
  criteria = {};
  /** Of the last listing. `strays` are shown but do not match; `unranked` match but have no RPN. */
  tally = { total: 0, shown: 0, strays: 0, unranked: 0, outOfOrder: false };
  #workspace;
  /** @type {Test[]} */
  #tests = [];
  /** @type {Map<string, number>} */
  #verdicts = new Map();
  /** Rows that the user has worked on. They stay until the filter is applied again. @type {Set<string>} */
  #kept = new Set();
  /** In the order shown. @type {Set<string>} */
  #shown = new Set();
  /** @type {WeakSet<Operation>} */
  #seen = new WeakSet();

  /** @param {Workspace} workspace */
  constructor(workspace) {
    super();
    this.#workspace = workspace;
    workspace.store.on("change", (difference) => this.#follow(difference));
    workspace.on("comments", () => "comments" in this.criteria && this.#judgeAfresh());
    workspace.on("layout", () => this.ranked && this.#use(this.criteria));
    workspace.on("include", (id) => this.#include(id));
    workspace.on("visit", ({ id, field }) => this.reveal(id, field));
    addEventListener("popstate", () => this.#use(criteriaInAddress()));
    this.criteria = criteriaInAddress();
    if (this.isOn) this.apply();
  }

  get isOn() {
    return Object.keys(this.criteria).length > 0;
  }

  get ranked() {
    return "ranked" in this.criteria;
  }

  /** The name of the ranked view's order. */
  get order() {
    return orderOf(this.#workspace, this.criteria.ranked);
  }

  /**
   * @param {Record<string, string | undefined>} changes undefined removes a criterion
   * @param {{typing?: boolean}} [options] keeps each keystroke out of the browser's history
   */
  change(changes, { typing = false } = {}) {
    const criteria = accepted({ ...this.criteria, ...changes });
    if (JSON.stringify(criteria) === JSON.stringify(this.criteria)) return;
    const refines = typing && Object.keys(criteria).join() === Object.keys(this.criteria).join();
    history[refines ? "replaceState" : "pushState"](null, "", addressWith(criteria));
    this.#use(criteria);
  }

  clear() {
    this.change(Object.fromEntries(Object.keys(this.criteria).map((name) => [name, undefined])));
  }

  /** Filter and rank from scratch, letting go of the rows that were kept in place. */
  apply() {
    const workspace = this.#workspace;
    this.#tests = Object.entries(this.criteria).map(([name, value]) =>
      CRITERIA[name].test(value, workspace, this.criteria),
    );
    this.#verdicts.clear();
    this.#kept.clear();
    this.#shown.clear();
    this.#seen = new WeakSet(workspace.session.outbox.operations);
    if (this.isOn && workspace.store.complete) this.#list({ afresh: true });
    // Part of the worksheet would pass for the whole answer, so show none of it yet.
    else workspace.show({ rowIds: this.isOn ? [] : null, ranked: this.ranked, chosen: true });
    this.emit("change", undefined);
  }

  /**
   * Go to an object in the grid. If the filter hides it, its row is shown nevertheless.
   * @param {string} id
   * @param {string} [field]
   */
  reveal(id, field) {
    if (!this.#workspace.store.tree.get(id)) return;
    this.#include(id);
    this.#workspace.emit("reveal", { id, field });
  }

  /** @param {string} id */
  #include(id) {
    const row = firstRowAt(this.#workspace.store.tree, id);
    if (!row || this.shows(id) || !this.#workspace.store.complete) return;
    this.#kept.add(row.id);
    this.#list();
  }

  /** @param {string} id of any object */
  shows(id) {
    if (!this.isOn) return true;
    for (const row of rowsAt(this.#workspace.store.tree, id)) if (this.#shown.has(row.id)) return true;
    return false;
  }

  /** @param {Criteria} criteria */
  #use(criteria) {
    this.criteria = criteria;
    this.apply();
    this.emit("criteria", undefined);
  }

  /** @param {Difference} difference */
  #follow({ everything, structure, ids }) {
    const { store } = this.#workspace;
    if (!this.isOn || !store.complete) return;
    if (everything && !this.#verdicts.size) return this.apply();
    this.#keepOwnRows();
    // What a deleted object was part of is no longer known.
    if (everything || (structure && [...ids].some((id) => !store.tree.get(id)))) return this.#judgeAfresh();
    let differs = structure;
    for (const id of ids) {
      for (const row of rowsAt(store.tree, id)) {
        if (store.riskInDoubt(row.id)) continue;
        const verdict = this.#judge(row);
        differs ||= verdict !== this.#verdicts.get(row.id);
        this.#verdicts.set(row.id, verdict);
      }
    }
    if (differs) this.#list();
  }

  #judgeAfresh() {
    if (!this.#workspace.store.complete) return;
    this.#verdicts.clear();
    this.#list();
  }

  #keepOwnRows() {
    const { session, store } = this.#workspace;
    for (const operation of session.outbox.operations) {
      if (this.#seen.has(operation)) continue;
      this.#seen.add(operation);
      for (const { id } of rowsAt(store.tree, operation.id)) {
        if (this.#shown.has(id) || (operation.op === "create" && id === operation.id)) this.#kept.add(id);
      }
    }
  }

  /** @param {Row} row */
  #judge(row) {
    const risk = this.#workspace.store.risk(row.id);
    if (!this.#tests.every((test) => test(row, risk))) return NO_MATCH;
    if (!this.ranked) return 1;
    return rankOf(this.#workspace.store, this.order, row) || UNRANKED;
  }

  /** @param {string} id */
  #verdict(id) {
    return this.#verdicts.get(id) ?? NO_MATCH;
  }

  #list({ afresh = false } = {}) {
    const { store, cursor } = this.#workspace;
    const underCursor =
      !afresh && cursor && this.#shown.has(cursor.rowId) && firstRowAt(store.tree, cursor.rowId);
    if (underCursor) this.#kept.add(underCursor.id);

    const rows = store.tree.rows();
    const tally = { total: rows.length, shown: 0, strays: 0, unranked: 0, outOfOrder: false };
    let ids = [];
    for (const row of rows) {
      if (!this.#verdicts.has(row.id)) this.#verdicts.set(row.id, this.#judge(row));
      const verdict = this.#verdict(row.id);
      if (verdict > 0 || this.#kept.has(row.id)) ids.push(row.id);
      if (verdict <= 0 && this.#kept.has(row.id)) tally.strays++;
      else if (verdict === UNRANKED) tally.unranked++;
    }
    if (this.ranked) {
      const ranking = ids.sort((a, b) => this.#verdict(b) - this.#verdict(a));
      ids = afresh ? ranking : this.#inPlace(ranking);
      tally.outOfOrder = ids.some((id, index) => id !== ranking[index]);
    }
    this.tally = { ...tally, shown: ids.length };

    const before = [...this.#shown];
    this.#shown = new Set(ids);
    if (afresh || ids.length !== before.length || ids.some((id, index) => id !== before[index]))
      this.#workspace.show({ rowIds: ids, ranked: this.ranked, chosen: afresh });
    this.emit("change", undefined);
  }

  /**
   * Rows already shown hold their order. The user's new rows go under the cursor, and others' by rank.
   * @param {string[]} ranking
   */
  #inPlace(ranking) {
    const wanted = new Set(ranking);
    const arrivals = ranking.filter((id) => !this.#shown.has(id));
    const own = arrivals.filter((id) => this.#kept.has(id));
    const others = arrivals.filter((id) => !this.#kept.has(id)).reverse();
    const ids = [];
    for (const id of this.#shown) {
      while (
        others.length &&
        this.#verdict(id) > 0 &&
        this.#verdict(others[others.length - 1]) > this.#verdict(id)
      )
        ids.push(...others.splice(-1));
      if (wanted.has(id)) ids.push(id);
      if (id === this.#workspace.cursor?.rowId) ids.push(...own.splice(0));
    }
    return [...ids, ...others.reverse(), ...own];
  }
}
