// Keeps the review checks' outcome current. The server runs them on the whole worksheet, so they are
// asked for in a pause of the editing, and the larger the worksheet, the longer that pause must be.
import { api } from "../../api.js";
import { Emitter } from "../emitter.js";

/** @import {Session} from "../data/session.js" */

/**
 * @typedef {object} Finding
 * @property {string} key
 * @property {string} code
 * @property {string} message
 * @property {string} place
 * @property {string} object_id
 * @property {string} field
 * @property {Record<string, number>} extent
 * @property {{name: string, reason: string} | null} waiver
 */

/**
 * @typedef {object} Outcome
 * @property {number} seq
 * @property {Finding[]} findings
 * @property {Finding[]} waived
 * @property {{code: string, title: string, open: number, waived: number}[]} checks
 * @property {{stage: string, title: string, done: number, total: number}[]} progress
 */

const PER_CHECK = 50;
const PAUSE_MS = { watched: { least: 250, perObject: 0.04 }, unwatched: { least: 1000, perObject: 0.25 } };
const MOST_PAUSES = 4; // a busy room may never pause
const RETRY_MS = 5000;

/** @extends {Emitter<{change: void}>} */
export class Checks extends Emitter {
  /** @type {Outcome | undefined} */
  outcome;
  #watched = false;
  #session;
  #timer = 0;
  #behindSince = 0;
  #asking = false;
  #seq = -1;

  /** @param {Session} session */
  constructor(session) {
    super();
    this.#session = session;
    const follow = () => session.store.seq !== this.#seq && this.#plan();
    session.store.on("change", follow);
    document.addEventListener("visibilitychange", () => this.isBehind && this.#plan());
    follow();
  }

  get isBehind() {
    return !this.outcome || this.outcome.seq < this.#session.store.seq;
  }

  /** @param {boolean} watched whether the findings are in view */
  watch(watched) {
    this.#watched = watched;
    if (watched) this.refresh();
  }

  async refresh() {
    clearTimeout(this.#timer);
    if (this.#asking) return;
    this.#asking = true;
    this.#behindSince = 0;
    const path = `worksheets/${this.#session.store.header.id}/checks/?limit=${PER_CHECK}`;
    // On failure the save state already says why.
    const outcome = await api("GET", path).catch(() => undefined);
    this.#asking = false;
    this.outcome = outcome ?? this.outcome;
    if (!outcome) this.#timer = setTimeout(() => this.#plan(), RETRY_MS);
    else if (this.isBehind) this.#plan();
    this.emit("change", undefined);
  }

  #plan() {
    const { store, saveState } = this.#session;
    this.#seq = store.seq;
    clearTimeout(this.#timer);
    if (document.hidden || saveState === "no-access") return;
    const { least, perObject } = PAUSE_MS[this.#watched ? "watched" : "unwatched"];
    const pause = Math.max(this.outcome ? least : 0, perObject * store.tree.size);
    const now = performance.now();
    if (!this.#behindSince) {
      this.#behindSince = now;
      this.emit("change", undefined);
    }
    // Spread out, so that the first to ask has filled the server's cache for the rest of the room.
    const wait = Math.min(pause, this.#behindSince + MOST_PAUSES * pause - now) + (Math.random() * pause) / 2;
    this.#timer = setTimeout(() => this.refresh(), wait);
  }
}
