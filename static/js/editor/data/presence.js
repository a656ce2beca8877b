// Who else has the worksheet open, and which cell each is in.
import { Emitter } from "../emitter.js";

/** @import {Connection} from "./connection.js" */
/** @typedef {{client: string, user: {id: string, name: string}, cell: string | null, heardAt: number}} Visitor */

const FORGET_MS = 75_000; // a hidden tab may speak only once a minute
const SEND_MS = 100;

/** @extends {Emitter<{change: void}>} */
export class Presence extends Emitter {
  /** One for each open tab. A cell is `OBJECT_ID:FIELD`. @type {Map<string, Visitor>} */
  visitors = new Map();
  /** @type {string | null} */
  #cell = null;
  #timer = 0;
  #connection;

  /** @param {Connection} connection */
  constructor(connection) {
    super();
    this.#connection = connection;
    connection.on("open", () => this.moveTo(this.#cell));
    connection.on("closed", () => this.#forget(() => true));
    connection.on("message", (news) => news.kind === "presence" && this.#hear(news.visitors));
    setInterval(() => this.#forget((visitor) => Date.now() - visitor.heardAt > FORGET_MS), FORGET_MS / 5);
  }

  /** @param {string | null} cell */
  moveTo(cell) {
    this.#cell = cell;
    this.#timer ||= setTimeout(() => {
      this.#timer = 0;
      this.#connection.send({ kind: "cell", cell: this.#cell });
    }, SEND_MS);
  }

  /** @param {(Omit<Visitor, "heardAt"> & {left: boolean})[]} moves */
  #hear(moves) {
    const differs = moves.some(({ client, cell, left }) => left || this.visitors.get(client)?.cell !== cell);
    for (const { client, user, cell, left } of moves) {
      if (left) this.visitors.delete(client);
      else this.visitors.set(client, { client, user, cell, heardAt: Date.now() });
    }
    if (differs) this.emit("change", undefined);
  }

  /** @param {(visitor: Visitor) => boolean} isGone */
  #forget(isGone) {
    const gone = [...this.visitors.values()].filter(isGone);
    for (const { client } of gone) this.visitors.delete(client);
    if (gone.length) this.emit("change", undefined);
  }
}
