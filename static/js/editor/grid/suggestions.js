// Suggestions under a cell that is being typed in. They come only after a pause, so until one is
// chosen with Alt+↓ or the mouse, every other key does what it does without them.
import { api } from "../../api.js";
import { chordOf, describe } from "../chords.js";
import { SLOTS } from "./slots.js";

/** @import {Option} from "./options.js" */
/** @import {Target} from "./editor.js" */
/** @import {Grid} from "./grid.js" */

/** @typedef {{text: string, source: string, item: string, hint: string, worksheet: string | null, worksheet_title: string}} Suggestion */

const PAUSE_MS = 300;
const LONGEST = 200; // of the typed text and of the names sent with it
const SUGGESTED_SLOTS = ["function", "failure_mode", "effect", "cause", "prevention", "detection"];

/** @type {(text: string | undefined, length: number) => string} */
const cut = (text, length) => [...(text ?? "")].slice(0, length).join("");
/** @param {string} text */
const brief = (text) => (text.length > 28 ? `${cut(text, 27)}…` : text);
/** @param {string} text */
const plain = (text) => text.trim().toLowerCase();

export class Suggestions {
  #grid;
  #typed = "";
  #chosen = -1;
  #composing = false;
  #timer = 0;
  #request = new AbortController();
  /** The last answer, and the edit that it was for. @type {{target?: Target, found: Suggestion[]}} */
  #answer = { found: [] };

  /** @param {Grid} grid */
  constructor(grid) {
    this.#grid = grid;
    const { input, editor } = grid;
    editor.on("typed", () => this.#follow(PAUSE_MS));
    editor.on("open", () => editor.text || this.#follow(0));
    // An input method has a list of its own, in the same place and on the same keys.
    for (const name of ["compositionstart", "compositionend"])
      input.addEventListener(name, () => {
        this.#composing = name === "compositionstart";
        this.#follow(PAUSE_MS);
      });
    grid.scroller.addEventListener("keydown", (event) => this.#press(event), { capture: true });
  }

  /** The edit under way, if it is of a kind that gets suggestions. */
  get #target() {
    const { target } = this.#grid.editor;
    return target?.column.field === "text" && SUGGESTED_SLOTS.includes(target.column.slot)
      ? target
      : undefined;
  }

  /** @param {number} delay */
  #follow(delay) {
    clearTimeout(this.#timer);
    this.#request.abort();
    const target = this.#target;
    if (!target) return;
    const { value, selectionStart } = this.#grid.input;
    this.#typed = value;
    const wanted =
      !this.#composing && selectionStart === value.length && value.length <= LONGEST && !value.includes("\n");
    if (!wanted || this.#answer.target !== target) this.#answer = { found: [] };
    this.#show(this.#answer.found.filter(({ text }) => this.#stillFits(text)));
    if (wanted) this.#timer = window.setTimeout(() => this.#ask(target), delay);
  }

  /** Keeps an open list steady until the next answer. @param {string} text */
  #stillFits(text) {
    const typed = plain(this.#typed);
    return plain(text) !== typed && typed.split(/\s+/).every((word) => plain(text).includes(word));
  }

  /** @param {Target} target */
  async #ask(target) {
    if (this.#target !== target) return;
    const { tree, header } = this.#grid.store;
    const { type, parent = "item", defaults } = SLOTS[target.column.slot];
    const question = new URLSearchParams({
      type,
      q: this.#typed,
      item: cut(tree.get(target.path.item)?.name, LONGEST),
      failure_mode: cut(tree.get(target.path.failure_mode)?.text, LONGEST),
      ...defaults,
    });
    this.#request = new AbortController();
    const { signal } = this.#request;
    /** @type {{suggestions: Suggestion[]} | undefined} */
    const answer = await api("GET", `worksheets/${header.id}/suggestions/?${question}`, undefined, {
      signal,
    }).catch(() => undefined); // typing goes on without them
    if (!answer || signal.aborted || this.#target !== target || this.#chosen >= 0) return;
    const siblings = new Set(tree.children(type, target.path[parent] ?? "").map(({ text }) => plain(text)));
    this.#answer = { target, found: answer.suggestions.filter(({ text }) => !siblings.has(plain(text))) };
    this.#show(this.#answer.found);
  }

  /** @param {Suggestion[]} found */
  #show(found) {
    const { chooser } = this.#grid.box;
    this.#chosen = -1;
    if (chooser.hasProblem) return;
    chooser.list(
      found.map((suggestion) => this.#optionFor(suggestion)),
      "Suggestions",
    );
    chooser.highlight("");
    chooser.say(found.length ? `Suggestions: choose with ${describe("Alt+ArrowDown")}, or keep typing.` : "");
    this.#grid.redraw();
  }

  /**
   * @param {Suggestion} suggestion
   * @returns {Option}
   */
  #optionFor({ text, source, item, hint, worksheet, worksheet_title: title }) {
    if (source === "prompt") return { text, label: text, detail: hint, aside: "Prompt" };
    const own = worksheet === this.#grid.store.header.id;
    const where = source === "library" ? "Library" : own ? "This worksheet" : brief(title);
    return { text, label: text, aside: item ? `${brief(item)} · ${where}` : where };
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const { editor, box } = this.#grid;
    const { chooser } = box;
    if (!this.#target || !chooser.options.length) return;
    const chord = chordOf(event);
    const next = Math.min(this.#chosen + 1, chooser.options.length - 1);
    const chosen = { "Alt+ArrowDown": next, ArrowDown: next, ArrowUp: this.#chosen - 1, Escape: -1 }[chord];
    if (chosen === undefined) return;
    if (this.#chosen < 0 && chord !== "Alt+ArrowDown") return this.#dismiss();
    event.preventDefault();
    event.stopPropagation();
    this.#chosen = chosen;
    editor.show(chooser.options[chosen]?.text ?? this.#typed);
    chooser.highlight(chosen < 0 ? "" : editor.text);
    if (chord === "Escape") this.#dismiss();
    this.#grid.redraw();
  }

  #dismiss() {
    clearTimeout(this.#timer);
    this.#request.abort();
    this.#answer = { found: [] };
    this.#show([]);
  }
}
