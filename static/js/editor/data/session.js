// One open worksheet: its store, and everything that connects the store to the server.
import { Emitter } from "../emitter.js";
import { Connection } from "./connection.js";
import { Follower } from "./follower.js";
import { PARENTS, valuesIn } from "./model.js";
import { parentIn, redirected } from "./operations.js";
import { Outbox } from "./outbox.js";
import { Presence } from "./presence.js";
import { Shelf } from "./shelf.js";
import { Store } from "./store.js";
import { UndoHistory } from "./undo.js";

/** @import {Problem} from "../../api.js" */
/** @import {Fields, Operation, State} from "./model.js" */
/** @import {Crumb} from "./outbox.js" */

/**
 * What the page is served with.
 * @typedef {object} Setup
 * @property {State} state
 * @property {{id: string, name: string, email: string}} user
 * @property {"viewer" | "editor" | "manager"} role
 * @property {{name: string, email: string}[]} members
 * @property {Record<string, Fields>} blanks a new object of each type
 * @property {Record<string, Record<string, [string, string][]>>} choices values and labels, by type and field
 * @property {{undo: boolean, redo: boolean}} reversible whether the log has such steps of this user's
 */

const LABEL_LENGTH = 200;

/**
 * `joined`: an object that this page made has given way to the one that a colleague made in the same cell.
 * @extends {Emitter<{
 *   status: void,
 *   news: any,
 *   submitting: Operation[],
 *   submitted: void,
 *   joined: {mine: string, theirs: string},
 * }>}
 */
export class Session extends Emitter {
  /** With the steps that earlier pages left unsaved. @param {Setup} setup */
  static async open(setup) {
    return new Session(setup, await new Shelf(setup.user.id, setup.state.worksheet.id).open());
  }

  /**
   * @param {Setup} setup
   * @param {Shelf} shelf
   */
  constructor(setup, shelf) {
    super();
    const id = setup.state.worksheet.id;
    this.setup = setup;
    this.role = setup.role;
    this.store = new Store(setup.state, setup.blanks);
    this.outbox = new Outbox(id, shelf, (mine, problem) => this.#join(mine, problem));
    this.follower = new Follower(this.store, this.outbox);
    this.connection = new Connection(id);
    this.presence = new Presence(this.connection);
    this.history = new UndoHistory(this);
  }

  start() {
    const { store, outbox, follower, connection } = this;
    const tell = () => this.emit("status", undefined);
    outbox.on("saved", (update) => follower.receive(update));
    outbox.on("change", () => {
      store.update([], outbox.operations);
      tell();
    });
    follower.on("status", tell);
    connection.on("poll", () => follower.fetch());
    connection.on("closed", tell);
    connection.on("open", () => {
      outbox.retryNow();
      tell();
    });
    connection.on("message", (news) => this.#hear(news));
    addEventListener("offline", () => follower.fetch());
    addEventListener("online", () => outbox.retryNow());

    store.update([], outbox.operations);
    outbox.send();
    connection.start();
    // Let the first screen be drawn before the rest is asked for.
    if (!store.complete) requestAnimationFrame(() => setTimeout(() => follower.fetch()));
  }

  get canEdit() {
    return this.role !== "viewer" && !this.store.header.archived && this.follower.trouble !== "no-access";
  }

  /** @returns {"saved" | "saving" | "offline" | "signed-out" | "no-access"} */
  get saveState() {
    return this.follower.trouble || this.outbox.trouble || (this.outbox.waiting ? "saving" : "saved");
  }

  /**
   * Show the operations at once, and save them as one step. A step sets each field once at most.
   * @param {Operation[]} operations
   * @param {unknown} [context] undo gives it back
   */
  submit(operations, context) {
    if (!operations.length) return undefined;
    this.emit("submitting", operations);
    const step = this.send(this.based(operations));
    this.history.record(step, context);
    this.emit("submitted", undefined);
    this.emit("status", undefined);
    return step;
  }

  /**
   * Each with what is shown now as its base, unless it has one.
   * @param {Operation[]} operations
   * @returns {Operation[]}
   */
  based(operations) {
    return operations.map((operation) => {
      const shown = operation.type === "worksheet" ? this.store.header : this.store.tree.get(operation.id);
      if (operation.op === "delete") return { base_seq: this.store.seq, ...operation };
      if (operation.op === "create" || !shown) return operation;
      return { base: valuesIn(shown, operation.fields ?? {}), ...operation };
    });
  }

  /** As `submit`, but outside the history of undo. @param {Operation[]} operations */
  send(operations) {
    const [first] = operations;
    /** @type {Crumb[]} */
    const where = [];
    let known = this.store.lastKnown(first.op === "create" ? parentIn(first) : first.id);
    for (; known; known = this.store.lastKnown(known.record[PARENTS[known.type].field])) {
      const { id, name, text, kind } = known.record;
      where.unshift({ id, type: known.type, label: (name ?? text ?? "").slice(0, LABEL_LENGTH), kind });
    }
    return this.outbox.add(operations, where);
  }

  /**
   * @param {string} mine
   * @param {Problem} problem
   */
  async #join(mine, { existing: theirs, seq }) {
    await this.follower.reach(seq);
    this.emit("joined", { mine, theirs });
    this.outbox.rewrite((operations) => redirected(operations, mine, theirs, this.setup.blanks));
  }

  /** @param {any} news */
  #hear(news) {
    if (news.role && news.role !== this.role) {
      this.role = news.role;
      this.emit("status", undefined);
    }
    if (news.kind === "update" || news.kind === "seq") this.follower.receive(news);
    else this.emit("news", news);
  }
}
