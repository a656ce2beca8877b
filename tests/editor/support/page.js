// The little of a page that the editor's logic asks for. No test here draws anything.

/** A browser's localStorage, whose keys are its own properties. */
class Storage {
  getItem(key) {
    return this[key] ?? null;
  }
  setItem(key, text) {
    this[key] = text;
  }
  removeItem(key) {
    delete this[key];
  }
}

/** Errors that an event's listener threw, which the editor only reports. */
export const faults = [];

export function resetPage() {
  globalThis.localStorage = new Storage();
  globalThis.location = new URL("http://localhost/worksheets/test/");
}

const go = (_state, _title, address) => {
  globalThis.location = new URL(address);
};
const { setTimeout: later } = globalThis;
Object.assign(globalThis, {
  addEventListener() {},
  WebSocket: { OPEN: 1 },
  document: { cookie: "csrftoken=test" },
  history: { pushState: go, replaceState: go },
  reportError: (error) => faults.push(error),
  // Retries and heartbeats must not keep a finished test running.
  setInterval() {},
  setTimeout: (work, delay) => later(work, delay).unref(),
});
resetPage();
