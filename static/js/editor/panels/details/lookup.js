// Fetches something about a row's objects, once the cursor has come to rest, and ignores late answers.
import { Refusal } from "../../../api.js";
import { element } from "../../../dom.js";
import { button } from "../../widgets.js";

const SETTLE_MS = 120;
const MAX_OBJECTS = 150; // what fits in an address

/** @type {(query: string, other: string) => boolean} */
const isPartOf = (query, other) => query !== "" && query.split("&").every((part) => other.includes(part));

/** @template Answer */
export class Lookup {
  /** Says that the answer is on its way, or why there is none. */
  note = element("p", { class: "row muted", hidden: true });
  /** Names the objects, as `object=ID&object=ID`. */
  query = "";
  #version = "";
  #timer = 0;
  #turn = 0;
  #fetch;
  #draw;

  /**
   * @param {(query: string) => Promise<Answer>} fetch
   * @param {(answer: Answer | undefined) => void} draw given nothing while another row's answer is awaited
   */
  constructor(fetch, draw) {
    this.#fetch = fetch;
    this.#draw = draw;
  }

  /**
   * @param {{id: string}[]} objects
   * @param {string} [version] asks again when it differs
   */
  ask(objects, version = "") {
    const query = objects
      .slice(-MAX_OBJECTS)
      .map(({ id }) => `object=${id}`)
      .join("&");
    if (query === this.query && version === this.#version) return;
    const isSameRow = isPartOf(this.query, query) || isPartOf(query, this.query);
    this.query = query;
    this.#version = version;
    this.#turn++;
    clearTimeout(this.#timer);
    if (!isSameRow) {
      this.#draw(undefined);
      this.#say(query && "Loading…");
    }
    this.#timer = setTimeout(() => this.again(), SETTLE_MS);
  }

  async again() {
    if (!this.query) return;
    const turn = ++this.#turn;
    let answer;
    try {
      answer = await this.#fetch(this.query);
    } catch (error) {
      if (turn === this.#turn)
        this.#say(
          reasonFor(error),
          button("Try again", () => this.again()),
        );
      return;
    }
    if (turn !== this.#turn) return;
    this.#say("");
    this.#draw(answer);
  }

  /**
   * @param {string} text
   * @param {...Node} more
   */
  #say(text, ...more) {
    this.note.hidden = !text;
    this.note.replaceChildren(text, ...more);
  }
}

/** @param {unknown} error from a call to the API */
export function reasonFor(error) {
  return error instanceof Refusal ? error.message : "The server cannot be reached just now.";
}
