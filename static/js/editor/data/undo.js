// Undo and redo of this tab's own steps. The server does the reversing, so it never overwrites others.
import { api, Refusal } from "../../api.js";
import { newId } from "./model.js";

/** @import {Follower} from "./follower.js" */
/** @import {Operation} from "./model.js" */
/** @import {Outbox, Step} from "./outbox.js" */

/**
 * A step, or the reversal of one. `withdrawn` is a step undone before it was ever sent.
 * @typedef {{step?: Step, number?: number, seq?: number | null, withdrawn?: Operation[], op_id: string}} Mark
 */

const TIMEOUT_MS = 60_000;

export class UndoHistory {
  /** @type {Mark[]} */
  #done = [];
  /** @type {Mark[]} */
  #undone = [];
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #recorded = 0;
  #url;
  #outbox;
  #follower;

  /**
   * @param {string} worksheetId
   * @param {Outbox} outbox
   * @param {Follower} follower
   */
  constructor(worksheetId, outbox, follower) {
    this.#url = `worksheets/${worksheetId}/undo/`;
    this.#outbox = outbox;
    this.#follower = follower;
  }

  get canUndo() {
    return this.#done.length > 0;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  /** @param {Step} step */
  record(step) {
    this.#done.push({ step, number: ++this.#recorded, op_id: newId() });
    this.#undone.length = 0;
  }

  /** Resolves to the ids of the objects it changed, or rejects with an Error to show the user. */
  undo() {
    const latest = this.#recorded;
    return this.#inTurn(() => this.#reverse(this.#done, this.#undone, latest));
  }

  redo() {
    return this.#inTurn(() => this.#reverse(this.#undone, this.#done, Infinity));
  }

  /** @param {() => Promise<string[]>} work */
  #inTurn(work) {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => {});
    return result;
  }

  /**
   * @param {Mark[]} from
   * @param {Mark[]} to
   * @param {number} latest what was typed while this waited for its turn is not what was meant
   * @returns {Promise<string[]>}
   */
  async #reverse(from, to, latest) {
    const mark = from.findLast(({ number = 0 }) => number <= latest);
    if (!mark) return [];
    const drop = () => from.includes(mark) && from.splice(from.indexOf(mark), 1);
    const { step, withdrawn } = mark;
    if (withdrawn || (step && !step.tried)) {
      drop();
      if (step) this.#outbox.withdraw(step);
      to.push({
        op_id: newId(),
        ...(withdrawn ? { step: this.#outbox.add(withdrawn) } : { withdrawn: step?.operations }),
      });
      return (withdrawn ?? step?.operations ?? []).map(({ id }) => id);
    }
    await this.#allSent();
    const seq = step ? step.seq : mark.seq;
    if (!seq) {
      drop(); // it was refused, or changed nothing
      return this.#reverse(from, to, latest);
    }
    try {
      const signal = AbortSignal.timeout(TIMEOUT_MS);
      const answer = await this.#outbox.sendBetween(() =>
        api("POST", this.#url, { seq, op_id: mark.op_id }, { signal }),
      );
      drop();
      to.push({ seq: answer.undone_in, op_id: newId() });
      this.#follower.receive(answer.update ?? { seq: answer.seq });
      return answer.update?.changes?.[0].entries.map((/** @type {{id: string}} */ entry) => entry.id) ?? [];
    } catch (error) {
      if (!(error instanceof Refusal) || error.problem.status >= 500) throw needsServer();
      drop();
      throw error;
    }
  }

  async #allSent() {
    while (this.#outbox.waiting) {
      if (this.#outbox.trouble) throw needsServer();
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
  }
}

function needsServer() {
  return new Error("Undoing this needs the server, which cannot be reached just now.");
}
