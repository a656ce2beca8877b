// One open worksheet: its store, and everything that connects the store to the server.
import { Emitter } from "../emitter.js";
import { Connection } from "./connection.js";
import { Follower } from "./follower.js";
import { valuesIn } from "./model.js";
import { Outbox } from "./outbox.js";
import { Presence } from "./presence.js";
import { Shelf } from "./shelf.js";
import { Store } from "./store.js";
import { UndoHistory } from "./undo.js";

/** @import {Fields, Operation, State} from "./model.js" */

/**
 * What the page is served with.
 * @typedef {object} Setup
 * @property {State} state
 * @property {{id: string, name: string, email: string}} user
 * @property {"viewer" | "editor" | "manager"} role
 * @property {{name: string, email: string}[]} members
 * @property {Record<string, Fields>} blanks a new object of each type
 * @property {Record<string, Record<string, [string, string][]>>} choices values and labels, by type and field
 */

/** @extends {Emitter<{status: void, news: any, submitting: Operation[]}>} */
export class Session extends Emitter {
  /** @param {Setup} setup */
  constructor(setup) {
    super();
    const id = setup.state.worksheet.id;
    this.setup = setup;
    this.role = setup.role;
    this.store = new Store(setup.state, setup.blanks);
    this.outbox = new Outbox(id, new Shelf(setup.user.id, id));
    this.follower = new Follower(this.store, this.outbox);
    this.connection = new Connection(id);
    this.presence = new Presence(this.connection);
    this.history = new UndoHistory(id, this.outbox, this.follower);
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
   */
  submit(operations) {
    if (!operations.length) return;
    this.emit("submitting", operations);
    const based = operations.map((operation) => {
      const shown = operation.type === "worksheet" ? this.store.header : this.store.tree.get(operation.id);
      if (operation.op === "delete") return { base_seq: this.store.seq, ...operation };
      if (operation.op === "create" || !shown) return operation;
      return { base: valuesIn(shown, operation.fields ?? {}), ...operation };
    });
    this.history.record(this.outbox.add(based));
    this.emit("status", undefined);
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
