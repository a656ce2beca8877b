// The worksheet as shown: what the server has confirmed, with this browser's unsaved operations on top.
import { Emitter } from "../emitter.js";
import { PARENTS } from "./model.js";
import { preview } from "./preview.js";
import { Tree } from "./tree.js";

/** @import {Change, Fields, Operation, Part, PartType, Risk, State, Update} from "./model.js" */

/**
 * @typedef {object} Difference
 * @property {boolean} everything the whole state was loaded afresh
 * @property {boolean} structure something was added, removed or moved
 * @property {Set<PartType>} rearranged the types of what was
 * @property {boolean} header
 * @property {Set<string>} ids the objects that differ, and the rows whose risk may
 */

const BEARS_ON_RISK = ["severity", "occurrence", "detection", "effects", "failure_mode", "cause"];

/** @extends {Emitter<{change: Difference}>} */
export class Store extends Emitter {
  /** @type {Operation[]} */
  #unsaved = [];
  /** The confirmed records behind those that unsaved operations have replaced. @type {Map<string, {type: PartType, record?: Part}>} */
  #confirmed = new Map();
  /** What was shown before the work in hand. @type {Map<string, {type: PartType, record?: Part}>} */
  #shown = new Map();
  /** @type {Set<string>} */
  #modesInDoubt = new Set();
  /** What has gone from the tree, so that a message can still name it. @type {Map<string, {type: PartType, record: Part}>} */
  #gone = new Map();
  #blanks;
  #state;

  /**
   * @param {State} state
   * @param {Record<string, Fields>} blanks
   */
  constructor(state, blanks) {
    super();
    this.#blanks = blanks;
    this.#state = state;
    this.tree = new Tree(state.objects);
    this.header = state.worksheet;
  }

  get seq() {
    return this.#state.seq;
  }

  /** False while only the first screen has been loaded. */
  get complete() {
    return this.#state.complete;
  }

  get scaleSet() {
    return this.#state.scale_set;
  }

  /**
   * The object, or what it was when this page last had it.
   * @param {string | null | undefined} id
   */
  lastKnown(id) {
    const [type, record] = [this.tree.typeOf(id), this.tree.get(id)];
    return type && record ? { type, record } : this.#gone.get(id ?? "");
  }

  /**
   * What the server last said of a row. A new row has none yet.
   * @param {string} rowId a cause, or a failure mode that has none
   * @returns {Risk | undefined}
   */
  risk(rowId) {
    const values = this.#state.risks[rowId];
    if (!values) return undefined;
    /** @type {any} */
    const risk = {};
    for (const [index, name] of this.#state.risk_fields.entries()) risk[name] = values[index];
    return risk;
  }

  /**
   * True while an unsaved edit may have changed the row's risk, which must then not be shown as current.
   * @param {string} rowId
   */
  riskInDoubt(rowId) {
    return (
      this.#modesInDoubt.size > 0 &&
      this.#modesInDoubt.has(this.tree.closest(rowId, "failure_mode")?.id ?? "")
    );
  }

  /**
   * The row's risk, unless it is in doubt.
   * @param {string} rowId
   */
  settledRisk(rowId) {
    return this.riskInDoubt(rowId) ? undefined : this.risk(rowId);
  }

  /**
   * @param {State} state
   * @param {Update[]} since updates that arrived while the state was on its way
   * @param {Operation[]} unsaved
   */
  load(state, since, unsaved) {
    this.#state = state;
    this.tree = new Tree(state.objects);
    this.#confirmed.clear();
    this.#rework(since, unsaved, true);
  }

  /**
   * Apply those of the updates' changes that come next, and show `unsaved` on top.
   * @param {Update[]} updates
   * @param {Operation[]} unsaved
   */
  update(updates, unsaved) {
    this.#rework(updates, unsaved, false);
  }

  /**
   * @param {Update[]} updates
   * @param {Operation[]} unsaved
   * @param {boolean} everything
   */
  #rework(updates, unsaved, everything) {
    const header = this.header;
    const ids = new Set(this.#modesInDoubt);
    const onlyAdds =
      !everything &&
      !updates.length &&
      this.#unsaved.every((operation, index) => operation === unsaved[index]);
    if (!onlyAdds) {
      for (const [id, { type, record }] of this.#confirmed) this.#set(type, id, record);
      this.#confirmed.clear();
      this.#modesInDoubt.clear();
      for (const update of updates) this.#confirm(update, ids);
      this.header = this.#state.worksheet;
    }
    for (const operation of unsaved.slice(onlyAdds ? this.#unsaved.length : 0)) this.#show(operation);
    this.#unsaved = unsaved;

    /** @type {Set<PartType>} */
    const rearranged = new Set();
    for (const [id, { type, record: old }] of this.#shown) {
      const [now, parent] = [this.tree.get(id), PARENTS[type].field];
      if (now !== old) ids.add(id);
      if (old?.position !== now?.position || old?.[parent] !== now?.[parent]) rearranged.add(type);
    }
    this.#shown.clear();
    for (const id of this.#modesInDoubt) ids.add(id);
    if (everything || ids.size || header !== this.header) {
      const structure = everything || rearranged.size > 0;
      this.emit("change", { everything, structure, rearranged, header: header !== this.header, ids });
    }
  }

  /**
   * @param {Update} update
   * @param {Set<string>} ids
   */
  #confirm({ changes = [], risks = {} }, ids) {
    const seq = this.seq;
    for (const change of changes) if (change.seq === this.seq + 1) this.#replay(change);
    if (this.seq === seq) return;
    Object.assign(this.#state.risks, risks);
    for (const id in risks) ids.add(id);
  }

  /** @param {Change} change */
  #replay({ seq, entries }) {
    for (const { op, type, id, after } of entries) {
      const old = this.tree.get(id);
      if (op === "note") continue;
      if (type === "worksheet") this.#state.worksheet = { ...this.#state.worksheet, ...after };
      else if (op === "delete") this.#set(type, id, undefined);
      // An update to something beyond the first screen comes with the rest of the state.
      else if (old || op === "create")
        this.#set(type, id, /** @type {Part} */ ({ ...old, ...after, version: seq }));
    }
    this.#state.seq = seq;
  }

  /** @param {Operation} operation */
  #show(operation) {
    if (operation.type === "worksheet") {
      this.header = { ...this.header, ...operation.fields };
      return;
    }
    const rated = ["effect", "cause", "action", "failure_link"].includes(operation.type);
    const doubtful =
      rated && (operation.op !== "update" || BEARS_ON_RISK.some((name) => name in (operation.fields ?? {})));
    if (doubtful) this.#doubt(operation.id);
    for (const { type, id, record } of preview(this.tree, operation, this.#blanks)) {
      if (!this.#confirmed.has(id)) this.#confirmed.set(id, { type, record: this.tree.get(id) });
      this.#set(type, id, record);
    }
    if (doubtful) this.#doubt(operation.id);
  }

  /** @param {string} id */
  #doubt(id) {
    const mode = this.tree.closest(id, "failure_mode");
    // Severity flows down the failure net. A Set visits what is added to it on the way.
    const reached = new Set(mode ? [mode.id] : []);
    for (const modeId of reached) {
      this.#modesInDoubt.add(modeId);
      for (const cause of this.tree.children("cause", modeId)) {
        for (const link of this.tree.children("failure_link", cause.id)) reached.add(link.failure_mode);
      }
    }
  }

  /**
   * @param {PartType} type
   * @param {string} id
   * @param {Part | undefined} record
   */
  #set(type, id, record) {
    const old = this.tree.get(id);
    if (!this.#shown.has(id)) this.#shown.set(id, { type, record: old });
    if (record) this.#gone.delete(id);
    else if (old) this.#gone.set(id, { type, record: old });
    this.tree.set(type, id, record);
  }
}
