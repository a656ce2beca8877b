// Undo and redo of the user's own steps. The server does the reversing, so it never overwrites others.
import { api, Refusal } from "../../api.js";
import { newId } from "./model.js";
import { entriesFor, parentIn } from "./operations.js";

/** @import {Entry, Operation} from "./model.js" */
/** @import {Step} from "./outbox.js" */
/** @import {Session} from "./session.js" */

/**
 * A step, or the reversal of one.
 * @typedef {object} Mark
 * @property {string} op_id
 * @property {string[]} objects those that it changed, and the parents of the effects among them
 * @property {any} [context] what its maker wants back when it is undone
 * @property {Step} [step]
 * @property {number} [number] counts the steps of this page
 * @property {number | null} [seq] of a change that is not one of this page's steps
 * @property {Operation[]} [withdrawn] a step that was undone without ever being saved
 */

/**
 * @typedef {object} Reversal
 * @property {Entry[]} entries what the user's step did, whichever way it has just gone
 * @property {boolean} refused the step had never been saved, because the server refused it
 * @property {any} [context]
 */

/** @typedef {"undo" | "redo"} Direction */
/** @typedef {(mark: Mark) => Promise<boolean>} Consent */

const TIMEOUT_MS = 60_000;
/** @type {Record<string, string>} */
const OPPOSITES = { create: "delete", delete: "create" };

/** @type {(operations: Operation[]) => string[]} */
const objectsIn = (operations) =>
  operations.flatMap((operation) => [
    operation.id,
    (operation.type === "effect" && parentIn(operation)) || "",
  ]);

export class UndoHistory {
  /** @type {Record<Direction, Mark[]>} */
  #marks = { undo: [], redo: [] };
  /** Whether the log may hold steps from before this page that are not among the marks yet. */
  #earlier;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  #recorded = 0;
  #session;
  #url;
  #firstSeq;

  /** @param {Session} session */
  constructor(session) {
    const { store, outbox, setup } = session;
    this.#session = session;
    this.#url = `worksheets/${store.header.id}/undo/`;
    this.#firstSeq = store.seq;
    this.#earlier = { ...setup.reversible };
    for (const step of [...outbox.drafts, ...outbox.steps].sort((a, b) => a.at - b.at))
      if (step.operations.length) this.record(step);
  }

  get canUndo() {
    return this.#marks.undo.length > 0 || this.#earlier.undo;
  }

  get canRedo() {
    return this.#marks.redo.length > 0 || this.#earlier.redo;
  }

  /**
   * @param {Step | {seq: number, objects: string[]}} made a step, or a change made by another route
   * @param {unknown} [context]
   */
  record(made, context) {
    const what = "operations" in made ? { step: made, objects: objectsIn(made.operations) } : made;
    this.#marks.undo.push({ ...what, context, number: ++this.#recorded, op_id: newId() });
    this.#marks.redo.length = 0;
    this.#earlier.redo = false;
  }

  /**
   * Resolves to nothing where there is no step or no consent, and rejects with an Error to show the user.
   * @param {Consent} [consent]
   */
  undo(consent) {
    const latest = this.#recorded;
    return this.#inTurn(() => this.#reverse("undo", latest, consent));
  }

  /** @param {Consent} [consent] */
  redo(consent) {
    return this.#inTurn(() => this.#reverse("redo", Infinity, consent));
  }

  /** @param {() => Promise<Reversal | undefined>} work */
  #inTurn(work) {
    const result = this.#queue.then(work).finally(() => this.#session.emit("status", undefined));
    this.#queue = result.catch(() => {});
    return result;
  }

  /**
   * @param {Direction} direction
   * @param {number} latest what was typed while this waited for its turn is not what was meant
   * @param {Consent} [consent]
   * @returns {Promise<Reversal | undefined>}
   */
  async #reverse(direction, latest, consent) {
    const { outbox } = this.#session;
    const mark = await this.#next(direction, latest);
    if (!mark || (consent && !(await consent(mark)))) return undefined;
    const { step, withdrawn, objects, context } = mark;
    if (!withdrawn && (!step || (step.tried && !step.problem))) await this.#allSent();

    const draft = step && outbox.draftOf(step);
    const unsaved = draft ?? (step && !step.tried ? step : undefined);
    /** @type {Partial<Mark>} */
    let opposite;
    let entries;
    if (withdrawn) {
      entries = entriesFor(this.#session.store, withdrawn);
      opposite = { step: this.#session.send(withdrawn) };
    } else if (unsaved) {
      outbox.withdraw(unsaved);
      entries = entriesFor(this.#session.store, unsaved.operations);
      opposite = { withdrawn: unsaved.operations };
    } else {
      const answer = await this.#ask(direction, mark);
      entries = direction === "undo" ? answer.entries.map(inverted) : answer.entries;
      opposite = { seq: answer.seq };
    }
    this.#drop(direction, mark);
    if (entries.length)
      this.#marks[direction === "undo" ? "redo" : "undo"].push({
        ...opposite,
        objects,
        context,
        op_id: newId(),
      });
    return { entries, refused: Boolean(draft), context };
  }

  /**
   * A refused step that its author has since decided about is no step any more.
   * @param {Direction} direction
   * @param {number} latest
   */
  async #next(direction, latest) {
    const { outbox } = this.#session;
    const find = () =>
      this.#marks[direction].findLast(({ step, number = 0 }) => number <= latest && !isDecided(step));
    /** @param {Step} [step] */
    const isDecided = (step) => Boolean(step?.problem && !outbox.draftOf(step));
    if (!find() && this.#earlier[direction]) await this.#readEarlier();
    const mark = find();
    if (!mark) this.#marks[direction] = this.#marks[direction].filter(({ step }) => !isDecided(step));
    return mark;
  }

  async #readEarlier() {
    /** @type {Record<Direction, {seq: number, objects: string[]}[]>} */
    const steps = await this.#request("GET").catch(() => {
      throw needsServer();
    });
    for (const direction of /** @type {const} */ (["undo", "redo"])) {
      const older = steps[direction].filter(({ seq }) => this.#earlier[direction] && seq <= this.#firstSeq);
      this.#marks[direction].unshift(...older.map((step) => ({ ...step, op_id: newId() })));
      this.#earlier[direction] = false;
    }
  }

  /**
   * @param {Direction} direction
   * @param {Mark} mark
   * @returns {Promise<{seq: number | null, entries: Entry[]}>}
   */
  async #ask(direction, mark) {
    const { outbox, follower } = this.#session;
    const seq = mark.step ? mark.step.seq : mark.seq;
    if (!seq) return { seq: null, entries: [] };
    try {
      const answer = await outbox.sendBetween(() => this.#request("POST", { seq, op_id: mark.op_id }));
      follower.receive(answer.update ?? { seq: answer.seq });
      await follower.reach(answer.seq);
      return { seq: answer.undone_in, entries: answer.update?.changes?.[0].entries ?? [] };
    } catch (error) {
      if (
        !(error instanceof Refusal) ||
        [401, 429].includes(error.problem.status) ||
        error.problem.status >= 500
      )
        throw needsServer();
      this.#drop(direction, mark);
      throw error;
    }
  }

  /** @type {(method: string, body?: object) => Promise<any>} */
  #request(method, body) {
    return api(method, this.#url, body, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  }

  /** @type {(direction: Direction, mark: Mark) => void} */
  #drop(direction, mark) {
    this.#marks[direction] = this.#marks[direction].filter((other) => other !== mark);
  }

  async #allSent() {
    const { outbox } = this.#session;
    await outbox.until("change", () => !outbox.waiting || Boolean(outbox.trouble));
    if (outbox.waiting) throw needsServer();
  }
}

/** @type {(entry: Entry) => Entry} */
const inverted = ({ op, before, after, ...rest }) => ({
  ...rest,
  op: OPPOSITES[op] ?? op,
  before: after,
  after: before,
});

function needsServer() {
  return new Error("Undoing this needs the server, which cannot be reached just now.");
}
