// Sends the user's steps in order, each exactly once, for as long as that takes.
import { api, Refusal } from "../../api.js";
import { Emitter } from "../emitter.js";
import { newId, valuesIn } from "./model.js";

/** @import {Problem} from "../../api.js" */
/** @import {Entry, Operation, Update} from "./model.js" */
/** @import {Shelf} from "./shelf.js" */

/**
 * One thing that the user did: one batch, one change, one undo.
 * @typedef {object} Step
 * @property {string} id
 * @property {number} at
 * @property {Operation[]} operations
 * @property {boolean} [tried] the server may have it
 * @property {number | null} [seq] its change once saved; null if it changed nothing
 * @property {Problem} [problem] why the server refused it; it is then a draft until its author decides
 */

const RETRY_MS = [500, 1000, 2000, 4000];
const TIMEOUT_MS = 60_000;

/** @extends {Emitter<{change: void, saved: Update | {seq: number}}>} */
export class Outbox extends Emitter {
  /** Not yet in the store's confirmed state. @type {Step[]} */
  steps = [];
  /** @type {Step[]} */
  drafts = [];
  /** Why sending has stalled. @type {"" | "offline" | "signed-out"} */
  trouble = "";
  #url;
  #shelf;
  #sending = false;
  #held = false;
  #wake = () => {};
  #lastAt = 0;

  /**
   * @param {string} worksheetId
   * @param {Shelf} shelf
   */
  constructor(worksheetId, shelf) {
    super();
    this.#url = `worksheets/${worksheetId}/batch/`;
    this.#shelf = shelf;
    for (const step of shelf.all()) (step.problem ? this.drafts : this.steps).push({ ...step, tried: true });
    this.#lastAt = this.steps.at(-1)?.at ?? 0;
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

  /** @param {Operation[]} operations */
  add(operations) {
    this.#lastAt = Math.max(Date.now(), this.#lastAt + 1);
    /** @type {Step} */
    const step = {
      id: newId(),
      at: this.#lastAt,
      operations: operations.map((operation) => ({ ...operation, op_id: newId() })),
    };
    this.steps.push(step);
    this.#shelf.put(step);
    this.emit("change", undefined);
    this.send();
    return step;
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
        this.trouble = signedOut ? "signed-out" : "offline";
        return false;
      }
      this.trouble = "";
      step.problem = problem;
      this.steps = this.steps.filter((other) => other !== step);
      this.drafts.push(step);
      this.#shelf.put(step);
      return true;
    }
  }
}
