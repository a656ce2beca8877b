// Keeps unsaved steps in the browser's storage, so that they survive a reload or a crash.
// Two tabs may both send one step; its operation ids make the server apply it once.
import { deleteLarge, readLarge, writeLarge } from "./large_steps.js";

/** @import {Step} from "./outbox.js" */

const FORMAT = 1;
const LEAVING_MS = 30_000; // a download looks like leaving too, and then the page stays
// localStorage is written at once but holds about 5 MB in all, so a larger step leaves only a note there.
const LARGE_CHARACTERS = 200_000;

export class Shelf {
  #prefix;
  #leavingUntil = 0;
  /** The ids of the steps that are in IndexedDB. @type {Set<string>} */
  #large = new Set();
  /** Steps that are not stored yet, and so would be lost with the page. @type {Set<string>} */
  unprotected = new Set();
  /** The steps that earlier pages left, once `open` has read them. @type {Step[]} */
  found = [];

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

  async open() {
    /** @type {(Step & {large?: true})[]} */
    let stored = [];
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(this.#prefix));
      stored = keys.map((key) => JSON.parse(localStorage[key])).sort((a, b) => a.at - b.at);
    } catch {
      // Storage is switched off, so nothing was kept.
    }
    for (const step of stored) this.found.push(step.large ? await this.#readLarge(step) : step);
    return this;
  }

  /**
   * @param {Step} note
   * @returns {Promise<Step>}
   */
  async #readLarge({ id, at }) {
    this.#large.add(id);
    const text = await readLarge(this.#prefix + id).catch(() => undefined);
    if (text) return JSON.parse(text);
    const detail = "The page closed before this browser had stored a large edit. Check that it is there.";
    return { id, at, operations: [], text: "", problem: { status: 0, code: "unsent", detail, errors: [] } };
  }

  /** @param {(stepId: string) => void} listener told when another tab has dealt with a step */
  onRemoved(listener) {
    addEventListener("storage", ({ key, newValue }) => {
      if (key?.startsWith(this.#prefix) && newValue === null) listener(key.slice(this.#prefix.length));
    });
  }

  /** @param {Step} step */
  put(step) {
    const [key, text] = [this.#prefix + step.id, JSON.stringify(step)];
    if (text.length < LARGE_CHARACTERS && store(key, text)) return;
    this.unprotected.add(step.id);
    if (!store(key, JSON.stringify({ id: step.id, at: step.at, large: true }))) return;
    this.#large.add(step.id);
    writeLarge(key, text).then(
      () => this.unprotected.delete(step.id),
      () => {}, // it stays unprotected, so the page warns before it closes
    );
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
    if (this.#large.delete(step.id)) deleteLarge(this.#prefix + step.id).catch(() => {});
  }
}

/** Whether there was room. @type {(key: string, text: string) => boolean} */
function store(key, text) {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}
