// Keeps the text of an open editor in the browser's storage, so that it survives a reload or a crash.
import { newId } from "../data/model.js";

/** @import {Fields} from "../data/model.js" */
/** @import {Path, Slot} from "./slots.js" */
/**
 * `key` is the column's. `follows` is set on the blank line.
 * @typedef {{key: string, id?: string, path: Path, another?: Slot, follows?: unknown, base?: Fields, text: string}} Typing
 */

const FORMAT = 1;
const ABANDONED_MS = 60_000; // a tab that crashed could not say that it had left
const HEARTBEAT_MS = 20_000;

export class Unfinished {
  #prefix;
  #key;
  /** @type {Typing | undefined} */
  #typing;

  /**
   * @param {string} userId
   * @param {string} worksheetId
   */
  constructor(userId, worksheetId) {
    this.#prefix = `fmea:typing:${FORMAT}:${userId}:${worksheetId}:`;
    this.#key = this.#prefix + newId();
    addEventListener("pagehide", () => this.#store(0));
    setInterval(() => this.#typing && this.#store(Date.now()), HEARTBEAT_MS);
  }

  /** @param {Typing | undefined} typing */
  keep(typing) {
    this.#typing = typing;
    this.#store(Date.now());
  }

  /**
   * Take over what a tab that has gone was typing, if `canResume` agrees.
   * @param {(typing: Typing) => boolean} canResume
   * @returns {Typing | undefined}
   */
  adopt(canResume) {
    try {
      for (const key of Object.keys(localStorage).filter((name) => name.startsWith(this.#prefix))) {
        const { typing, aliveAt } = JSON.parse(localStorage[key]);
        if (Date.now() - aliveAt < ABANDONED_MS || !canResume(typing)) continue;
        localStorage.removeItem(key);
        return typing;
      }
    } catch {
      // Storage is switched off, so nothing was kept.
    }
    return undefined;
  }

  /** @param {number} aliveAt */
  #store(aliveAt) {
    try {
      if (this.#typing) localStorage.setItem(this.#key, JSON.stringify({ typing: this.#typing, aliveAt }));
      else localStorage.removeItem(this.#key);
    } catch {
      // Storage is full or switched off. The text is still in the editor.
    }
  }
}
