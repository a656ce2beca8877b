/** @template {Record<string, unknown>} Events each event's name and what its listeners are given */
export class Emitter {
  /** @type {Map<keyof Events, Set<(detail: any) => void>>} */
  #listeners = new Map();

  /**
   * @template {keyof Events} Name
   * @param {Name} name
   * @param {(detail: Events[Name]) => void} listener
   * @returns {() => void} stops listening
   */
  on(name, listener) {
    this.#listeners.set(name, (this.#listeners.get(name) ?? new Set()).add(listener));
    return () => this.#listeners.get(name)?.delete(listener);
  }

  /**
   * Resolves once the condition holds: now, or at one of these events.
   * @param {keyof Events} name
   * @param {() => boolean} condition
   * @returns {Promise<void>}
   */
  until(name, condition) {
    return new Promise((resolve) => {
      if (condition()) return resolve();
      const stop = this.on(name, () => {
        if (!condition()) return;
        stop();
        resolve();
      });
    });
  }

  /**
   * @template {keyof Events} Name
   * @param {Name} name
   * @param {Events[Name]} detail
   */
  emit(name, detail) {
    for (const listener of this.#listeners.get(name) ?? []) {
      try {
        listener(detail);
      } catch (error) {
        // A fault in drawing must never stop an edit from being saved.
        reportError(error);
      }
    }
  }
}
