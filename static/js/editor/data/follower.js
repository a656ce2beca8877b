// Keeps the store level with the server: applies updates in order, and fetches whatever it has missed.
import { api, Refusal } from "../../api.js";
import { Emitter } from "../emitter.js";

/** @import {Update} from "./model.js" */
/** @import {Outbox} from "./outbox.js" */
/** @import {Store} from "./store.js" */

const TIMEOUT_MS = 60_000;
const RETRY_MS = 2000;
const OVERTAKEN_MS = 250;

/** @extends {Emitter<{status: void}>} */
export class Follower extends Emitter {
  /** @type {"" | "offline" | "signed-out" | "no-access"} */
  trouble = "";
  #store;
  #outbox;
  #url;
  #fetching = false;
  #mustLoad;
  #latest = 0;
  #retry = 0;
  /** Updates applied while the whole state is on its way, which may turn out older. @type {Update[]} */
  #meanwhile = [];
  /** Updates that overtook an earlier one, by their first seq. @type {Map<number, Update>} */
  #early = new Map();

  /**
   * @param {Store} store
   * @param {Outbox} outbox
   */
  constructor(store, outbox) {
    super();
    this.#store = store;
    this.#outbox = outbox;
    this.#url = `worksheets/${store.header.id}/`;
    this.#mustLoad = !store.complete;
  }

  /** @param {Update} update with no changes, it only tells how far the server is */
  receive(update) {
    this.#latest = Math.max(this.#latest, update.seq);
    this.#mustLoad ||= Boolean(update.reload);
    const { changes = [] } = update;
    const follows = changes.some((change) => change.seq === this.#store.seq + 1);
    const seqByOperation = new Map(
      changes.flatMap(({ op_ids = [], seq }) => op_ids.slice(0, 1).map((id) => [id, seq])),
    );
    this.#outbox.settle(follows ? update.seq : this.#store.seq, seqByOperation);
    if (follows && this.#mustLoad) this.#meanwhile.push(update);
    this.#store.update(follows ? [update] : [], this.#outbox.operations);
    if (changes[0]?.seq > this.#store.seq + 1) this.#early.set(changes[0].seq, update);
    this.#goOn();
  }

  /** Two servers may send their changes out of order. If the whole room then fetched, all would wait. */
  #goOn() {
    const next = this.#early.get(this.#store.seq + 1);
    for (const seq of this.#early.keys()) if (seq <= this.#store.seq + 1) this.#early.delete(seq);
    const catchUp = () => this.#isBehind() && this.fetch();
    if (next) this.receive(next);
    else if (this.#early.size) setTimeout(catchUp, OVERTAKEN_MS);
    else catchUp();
  }

  async fetch() {
    if (this.#fetching) return;
    this.#fetching = true;
    try {
      do await (this.#mustLoad ? this.#load() : this.#catchUp());
      while (this.#isBehind());
      this.#setTrouble("");
    } catch (error) {
      const status = error instanceof Refusal ? error.problem.status : 0;
      this.#setTrouble(status === 401 ? "signed-out" : status === 404 ? "no-access" : "offline");
      clearTimeout(this.#retry);
      this.#retry = setTimeout(() => this.fetch(), RETRY_MS);
    } finally {
      this.#fetching = false;
    }
  }

  /**
   * Resolves once the store is whole and has this change, or the server has gone out of reach.
   * @param {number} seq
   */
  async reach(seq) {
    const store = this.#store;
    const isThere = () => store.complete && store.seq >= seq;
    if (isThere()) return;
    this.receive({ seq });
    await Promise.race([store.until("change", isThere), this.until("status", () => Boolean(this.trouble))]);
  }

  #isBehind() {
    return this.#mustLoad || this.#latest > this.#store.seq;
  }

  async #catchUp() {
    this.receive(await this.#get(`updates/?since=${this.#store.seq}`));
  }

  async #load() {
    // A server restored from a backup may be behind what we have heard.
    this.#latest = 0;
    this.#meanwhile = [];
    this.#early.clear();
    const state = await this.#get("state/");
    this.#mustLoad = false;
    this.#outbox.settle(state.seq);
    this.#store.load(state, this.#meanwhile, this.#outbox.operations);
  }

  /** @param {string} path */
  #get(path) {
    return api("GET", this.#url + path, undefined, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  }

  /** @param {Follower["trouble"]} trouble */
  #setTrouble(trouble) {
    if (trouble === this.trouble) return;
    this.trouble = trouble;
    this.emit("status", undefined);
  }
}
