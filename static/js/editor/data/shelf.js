// Keeps unsaved steps in the browser's storage, so that they survive a reload or a crash.
// Two tabs may both send one step; its operation ids make the server apply it once.

/** @import {Step} from "./outbox.js" */

const FORMAT = 1;
const LEAVING_MS = 30_000; // a download looks like leaving too, and then the page stays

export class Shelf {
  #prefix;
  #leavingUntil = 0;
  /** Steps that did not fit, and so would be lost with the page. @type {Set<string>} */
  unprotected = new Set();

  /**
   * @param {string} userId
   * @param {string} worksheetId
   */
  constructor(userId, worksheetId) {
    this.#prefix = `fmea:step:${FORMAT}:${userId}:${worksheetId}:`;
    addEventListener("beforeunload", (event) => {
      this.#leavingUntil = Date.now() + LEAVING_MS;
      if (this.unprotected.size) event.preventDefault();
    });
  }

  /** @returns {Step[]} */
  all() {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(this.#prefix));
      return keys.map((key) => JSON.parse(localStorage[key])).sort((a, b) => a.at - b.at);
    } catch {
      return [];
    }
  }

  /** @param {(stepId: string) => void} listener told when another tab has dealt with a step */
  onRemoved(listener) {
    addEventListener("storage", ({ key, newValue }) => {
      if (key?.startsWith(this.#prefix) && newValue === null) listener(key.slice(this.#prefix.length));
    });
  }

  /** @param {Step} step */
  put(step) {
    try {
      localStorage.setItem(this.#prefix + step.id, JSON.stringify(step));
    } catch {
      this.unprotected.add(step.id);
    }
  }

  /**
   * Let go of a saved step. A page that is already on its way may have been made without it. That page
   * must find the step here, or what is typed there next would clash with it.
   * @param {Step} step
   */
  release(step) {
    const wait = step.seq ? this.#leavingUntil - Date.now() : 0;
    this.unprotected.delete(step.id);
    if (wait > 0) setTimeout(() => this.release(step), wait);
    else this.remove(step);
  }

  /** @param {Step} step */
  remove(step) {
    this.unprotected.delete(step.id);
    try {
      localStorage.removeItem(this.#prefix + step.id);
    } catch {
      // Storage is switched off, so the step was never there.
    }
  }
}
