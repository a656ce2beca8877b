// The worksheet's socket. It reconnects by itself, and asks for polling while it is down.
import { Emitter } from "../emitter.js";

const PING_MS = 10_000;
const SILENCE_MS = 25_000;
const POLL_MS = 2000;
const RECONNECT_MS = [500, 1000, 2000, 5000];
const NO_ACCESS = 4403;

/** @extends {Emitter<{message: any, open: void, closed: void, poll: void}>} */
export class Connection extends Emitter {
  /** @type {WebSocket | undefined} */
  #socket;
  #url;
  #failures = 0;
  #heardAt = 0;
  isOpen = false;

  /** @param {string} worksheetId */
  constructor(worksheetId) {
    super();
    this.#url = `${location.origin.replace(/^http/, "ws")}/ws/worksheets/${worksheetId}/`;
  }

  start() {
    this.#connect();
    setInterval(() => this.isOpen || this.emit("poll", undefined), POLL_MS);
    setInterval(() => this.#ping(), PING_MS);
    document.addEventListener("visibilitychange", () => this.send({ kind: "ping" }));
  }

  /** @param {object} message */
  send(message) {
    if (this.#socket?.readyState === WebSocket.OPEN) this.#socket.send(JSON.stringify(message));
  }

  #ping() {
    // A dead network closes no socket, so silence has to count. A hidden tab's timers run too seldom to judge.
    if (!document.hidden && this.isOpen && Date.now() - this.#heardAt > SILENCE_MS) this.#lose(0);
    else this.send({ kind: "ping" });
  }

  #connect() {
    this.#socket = new WebSocket(this.#url);
    this.#socket.onclose = ({ code }) => this.#lose(code);
    this.#socket.onmessage = ({ data }) => {
      this.#heardAt = Date.now();
      if (!this.isOpen) {
        this.isOpen = true;
        this.#failures = 0;
        this.emit("open", undefined);
      }
      this.emit("message", JSON.parse(data));
    };
  }

  /** @param {number} code */
  #lose(code) {
    if (this.#socket) {
      this.#socket.onclose = this.#socket.onmessage = null;
      this.#socket.close();
    }
    this.isOpen = false;
    this.emit("closed", undefined);
    this.emit("poll", undefined);
    const pause =
      code === NO_ACCESS ? 30_000 : RECONNECT_MS[Math.min(this.#failures++, RECONNECT_MS.length - 1)];
    setTimeout(() => this.#connect(), pause);
  }
}
