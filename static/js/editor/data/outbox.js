// Sends the user's steps in order, each exactly once, for as long as that takes.
import { api, Refusal } from "../../api.js";
import { Emitter } from "../emitter.js";
import { newId, valuesIn } from "./model.js";
import { combined, parentIn } from "./operations.js";

/** @import {Problem} from "../../api.js" */
/** @import {Entry, Operation, PartType, Update} from "./model.js" */
/** @import {Shelf} from "./shelf.js" */

/** An object as its author saw it. @typedef {{id: string, type: PartType, label: string, kind?: string}} Crumb */

/**
 * One thing that the user did: one batch, one change, one undo.
 * @typedef {object} Step
 * @property {string} id
 * @property {number} at
 * @property {Operation[]} operations
 * @property {Crumb[]} [where] what it was made in, from the top level down
 * @property {string} [text] in place of operations: typed text that had nowhere to go
 * @property {string} [joined] the id of the draft that it has become part of
 * @property {boolean} [tried] the server may have it
 * @property {number | null} [seq] its change once saved; null if it changed nothing
 * @property {Problem} [problem] why the server refused it; it is then a draft until its author decides
 */

const RETRY_MS = [500, 1000, 2000, 4000];
const TIMEOUT_MS = 60_000;

const isOffline = () => globalThis.navigator?.onLine === false;

/** @extends {Emitter<{change: void, refused: void, saved: Update | {seq: number}}>} */
export class Outbox extends Emitter {
  /** Not yet in the store's confirmed state. @type {Step[]} */
  steps = [];
  /** @type {Step[]} */
  drafts = [];
  /** Why sending has stalled. @type {"" | "offline" | "signed-out"} */
  trouble = "";
  #url;
  #shelf;
  #join;
  #sending = false;
  #held = false;
  #wake = () => {};
  #lastAt = 0;

  /**
   * @param {string} worksheetId
   * @param {Shelf} shelf
   * @param {(mine: string, problem: Problem) => Promise<void>} [join] has the steps use the object that a
   *   colleague has made in the same empty cell
   */
  constructor(worksheetId, shelf, join) {
    super();
    this.#url = `worksheets/${worksheetId}/batch/`;
    this.#shelf = shelf;
    this.#join = join;
    for (const step of shelf.found) (step.problem ? this.drafts : this.steps).push({ ...step, tried: true });
    this.#lastAt = shelf.found.at(-1)?.at ?? 0;
    shelf.onRemoved((id) => {
      const draft = this.drafts.find((step) => step.id === id);
      if (draft) this.withdraw(draft);
    });
  }

  get operations() {
    return this.steps.flatMap((step) => step.operations);
  }

  /** How many steps the server has yet to acknowledge. */
  get waiting() {
    return this.steps.filter((step) => step.seq === undefined).length;
  }

  /**
   * @param {Operation[]} operations
   * @param {Crumb[]} [where]
   */
  add(operations, where) {
    /** @type {Step} */
    const step = {
      id: newId(),
      at: this.#now(),
      operations: operations.map((operation) => ({ ...operation, op_id: newId() })),
      where,
    };
    this.steps.push(step);
    this.#shelf.put(step);
    this.emit("change", undefined);
    this.send();
    return step;
  }

  /**
   * Keep text that had nowhere to go as a draft, or add it to the draft with this id.
   * @param {string} id
   * @param {string} text
   * @param {string} reason
   */
  keepText(id, text, reason) {
    const problem = { status: 0, code: "unsent", detail: reason, errors: [] };
    /** @type {Step} */
    const draft = this.drafts.find((step) => step.id === id) ?? { id, at: 0, operations: [], problem };
    if (!this.drafts.includes(draft)) this.drafts.push(draft);
    this.#shelf.put(Object.assign(draft, { at: this.#now(), text: (draft.text ?? "") + text }));
    this.emit("change", undefined);
  }

  /** The draft that the step is, or is part of. @param {Step} step */
  draftOf(step) {
    return this.drafts.find(({ id }) => id === (step.joined ?? step.id));
  }

  /** @param {(operations: Operation[]) => Operation[]} change for each step that is not saved yet */
  rewrite(change) {
    for (const step of this.steps.filter(({ seq }) => seq === undefined)) {
      step.operations = change(step.operations);
      if (step.operations.length) this.#shelf.put(step);
      else this.withdraw(Object.assign(step, { seq: null, tried: true }));
    }
    this.emit("change", undefined);
  }

  #now() {
    this.#lastAt = Math.max(Date.now(), this.#lastAt + 1);
    return this.#lastAt;
  }

  /**
   * Forget a draft, or a step that has not been tried.
   * @param {Step} step
   */
  withdraw(step) {
    this.steps = this.steps.filter((other) => other !== step);
    this.drafts = this.drafts.filter((other) => other !== step);
    this.#shelf.remove(step);
    this.emit("change", undefined);
  }

  /**
   * Let go of the steps that the confirmed state is about to hold. The caller shows the result.
   * @param {number} seq
   * @param {Map<string, number>} [seqByOperation] from changes that may have overtaken their answers
   */
  settle(seq, seqByOperation) {
    this.steps = this.steps.filter((step) => {
      const found = seqByOperation?.get(step.operations[0].op_id ?? "");
      if (found) step.seq = found;
      const settled = step.seq !== undefined && (step.seq ?? 0) <= seq;
      if (settled) this.#shelf.release(step);
      return !settled;
    });
  }

  async send() {
    if (this.#sending) return;
    this.#sending = true;
    for (let failures = 0, step = this.#next(); step; step = this.#next()) {
      failures = (await this.#try(step)) ? 0 : failures + 1;
      this.emit("change", undefined);
      if (failures) await this.#pause(RETRY_MS[Math.min(failures, RETRY_MS.length) - 1]);
    }
    this.#sending = false;
    this.trouble = "";
    this.emit("change", undefined);
  }

  /**
   * Make a change by another route, in its turn. Steps added meanwhile wait, and then build on it:
   * the user's own undo is no clash with what they typed after asking for it.
   * @template {{update?: Update}} Answer
   * @param {() => Promise<Answer>} request
   */
  async sendBetween(request) {
    this.#held = true;
    try {
      const answer = await request();
      const entries = new Map(answer.update?.changes?.[0].entries.map((entry) => [entry.id, entry]));
      for (const step of this.steps) if (!step.tried) this.#rebase(step, entries);
      return answer;
    } finally {
      this.#held = false;
      this.send();
    }
  }

  /**
   * @param {Step} step
   * @param {Map<string, Entry>} entries by object
   */
  #rebase(step, entries) {
    for (const operation of step.operations) {
      const [{ base }, entry] = [operation, entries.get(operation.id)];
      if (!base || entry?.op !== "update") continue;
      // An earlier step of ours may have set the field again, and then stays the base.
      if (
        JSON.stringify(valuesIn({ ...base, ...entry.before }, base)) === JSON.stringify(valuesIn(base, base))
      )
        operation.base = valuesIn({ ...base, ...entry.after }, base);
    }
    this.#shelf.put(step);
  }

  retryNow() {
    this.#wake();
  }

  #next() {
    return this.#held ? undefined : this.steps.find((step) => step.seq === undefined);
  }

  /** @param {number} milliseconds */
  #pause(milliseconds) {
    return new Promise((resolve) => {
      this.#wake = () => resolve(undefined);
      setTimeout(resolve, milliseconds);
    });
  }

  /**
   * @param {Step} step
   * @returns {Promise<boolean>} whether the server decided
   */
  async #try(step) {
    const mayStayUntried = !step.tried && isOffline();
    step.tried = true;
    try {
      const answer = await api(
        "POST",
        this.#url,
        { operations: step.operations },
        { signal: AbortSignal.timeout(TIMEOUT_MS) },
      );
      step.seq = answer.update?.seq ?? answer.repeated[step.operations[0].op_id ?? ""] ?? null;
      this.#shelf.release(step);
      this.trouble = "";
      this.emit("saved", answer.update ?? { seq: answer.seq });
      return true;
    } catch (error) {
      const problem = error instanceof Refusal ? error.problem : undefined;
      // A sign-in elsewhere renews the CSRF cookie, so that refusal passes as well.
      const signedOut = problem?.status === 401 || problem?.code === "permission_denied";
      if (!problem || signedOut || problem.status === 429 || problem.status >= 500) {
        // It never left this computer, so it can still be undone here.
        if (!problem && mayStayUntried && isOffline()) step.tried = false;
        this.trouble = signedOut ? "signed-out" : "offline";
        return false;
      }
      this.trouble = "";
      const refused = step.operations[problem.operation];
      if (problem.existing && refused && this.#join) await this.#join(refused.id, problem);
      else this.#refuse(step, problem);
      return true;
    }
  }

  /**
   * The cells of one row, or two edits of one cell, are refused one by one and decided about together.
   * @param {Step} step
   * @param {Problem} problem
   */
  #refuse(step, problem) {
    step.problem = problem;
    this.emit("refused", undefined);
    this.steps = this.steps.filter((other) => other !== step);
    const draft = this.drafts.findLast((earlier) => belongTogether(earlier, step));
    if (!draft) {
      this.drafts.push(step);
      this.#shelf.put(step);
      return;
    }
    step.joined = draft.id;
    this.#shelf.put(
      Object.assign(draft, { at: step.at, operations: combined(draft.operations, step.operations) }),
    );
    this.#shelf.remove(step);
  }
}

/** @type {(earlier: Step, later: Step) => boolean} */
function belongTogether(earlier, later) {
  const ids = new Set(earlier.operations.map(({ id }) => id));
  if (later.operations.some((operation) => ids.has(operation.id) || ids.has(parentIn(operation) ?? "")))
    return true;
  /** @param {Step} step */
  const lostUnder = ({ problem, where = [] }) =>
    problem?.code === "missing" && (where.find(({ type }) => type === "failure_mode") ?? where.at(-1))?.id;
  return Boolean(lostUnder(later)) && lostUnder(later) === lostUnder(earlier);
}
