// Some commands need the server before the next key can mean anything. Keys pressed meanwhile wait their
// turn, so that they do the same on a slow network as on a quick one.
import { Emitter } from "../emitter.js";

/** @extends {Emitter<{waiting: void, dropped: string}>} */
export class Turns extends Emitter {
  /** @type {{work: () => void, text: string}[]} */
  #queue = [];
  #awaited = 0;
  #mayGoOn;

  /** @param {() => boolean} mayGoOn false once the keys would no longer land where they were meant to */
  constructor(mayGoOn) {
    super();
    this.#mayGoOn = mayGoOn;
  }

  get isWaiting() {
    return this.#awaited > 0;
  }

  get holdsKeys() {
    return this.#queue.length > 0;
  }

  /**
   * @param {() => void} work
   * @param {string} [text] what the user typed, to be handed back if it never gets its turn
   */
  take(work, text = "") {
    if (this.isWaiting) this.#queue.push({ work, text });
    else work();
  }

  /** @param {Promise<unknown>} work if it fails, what waited for it is dropped */
  async waitFor(work) {
    this.#awaited++;
    this.emit("waiting", undefined);
    try {
      await work;
    } catch (error) {
      this.#drop();
      throw error;
    } finally {
      this.#awaited--;
      while (!this.isWaiting && this.holdsKeys) {
        if (this.#mayGoOn()) this.#queue.shift()?.work();
        else this.#drop();
      }
      this.emit("waiting", undefined);
    }
  }

  #drop() {
    const typed = this.#queue.splice(0).map(({ text }) => text);
    if (typed.join("").trim()) this.emit("dropped", typed.join(""));
  }
}
