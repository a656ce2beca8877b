// The list under a cell that is being edited: a scale's criteria, members or fixed choices.

import { element } from "../../dom.js";
import { ratingsOf } from "../data/model.js";
import { ownerName } from "../wording.js";
import { fullTitle } from "./columns.js";
import { datesFor } from "./dates.js";
import { choicesOf, takesRate } from "./values.js";

/** @import {Session} from "../data/session.js" */
/** @import {Column} from "./columns.js" */
/** @typedef {{text: string, label: string, detail?: string, lead?: string, aside?: string}} Option `text` is what choosing it types */

const MAX_MEMBERS = 8;

/** @type {(text: string, typed: string) => boolean} */
const contains = (text, typed) => text.toLowerCase().includes(typed.trim().toLowerCase());

/**
 * What each kind of column offers for the text typed so far.
 * @type {Partial<Record<Column["kind"], (session: Session, column: Column, typed: string) => Option[]>>}
 */
const SOURCES = {
  rating: ({ store }, { factor = "severity" }) =>
    ratingsOf(store.scaleSet[factor]).map(({ rating, level: { low, label, criteria, one_in } }) => {
      const rate = one_in ? `1 in ${one_in.toLocaleString("en")}` : "";
      const described = rating === low && { detail: criteria, aside: criteria.includes(rate) ? "" : rate };
      return { text: String(rating), lead: String(rating), label, ...described };
    }),
  due: (_, __, typed) => datesFor(typed).map(({ date, label }) => ({ text: date, label, aside: date })),
  owner: (session, _, typed) =>
    session.setup.members
      .filter(({ name, email }) => contains(`${name} ${email}`, typed))
      .slice(0, MAX_MEMBERS)
      .map(({ name, email }) => ({
        text: ownerName(session.setup.members, email),
        label: name,
        detail: email,
      })),
  choice: (session, column, typed) =>
    choicesOf(session, column).flatMap(([, label]) =>
      contains(label, typed) ? [{ text: label, label }] : [],
    ),
};

/** @type {Partial<Record<Column["kind"], string>>} */
const ADVICE = {
  owner: "Choose a member with ↓, or type any name.",
  due: "Choose with ↓, or type a date such as 31 Mar 2027. Anything else stays text.",
};

export class Chooser {
  /** @type {Option[]} */
  options = [];
  #current = -1;
  #list = element("div", { id: "grid-options", role: "listbox", tabindex: -1 });
  #note = element("p", { id: "grid-note", role: "status" });
  node = element("div", { class: "grid-chooser", hidden: true }, this.#note, this.#list);
  #session;
  #input;

  /**
   * @param {Session} session
   * @param {HTMLElement} input
   * @param {(text: string) => void} choose
   */
  constructor(session, input, choose) {
    this.#session = session;
    this.#input = input;
    this.node.addEventListener("mousedown", (event) => event.preventDefault());
    this.#list.addEventListener("click", ({ target }) => {
      const option =
        this.options[
          [...this.#list.children].findIndex((node) => node.contains(/** @type {Node} */ (target)))
        ];
      if (option) choose(option.text);
    });
  }

  /**
   * @param {Column} column
   * @param {string} typed
   */
  offer(column, typed) {
    this.list(SOURCES[column.kind]?.(this.#session, column, typed) ?? []);
    this.#list.ariaLabel = fullTitle(column);
    const rates = takesRate(this.#session, column);
    this.say(
      column.factor
        ? `${fullTitle(column)}: type a number${rates ? ", or a rate such as 1 in 300" : ""}.`
        : (ADVICE[column.kind] ?? ""),
    );
  }

  /** @param {Option[]} options */
  list(options) {
    this.options = options;
    this.#list.replaceChildren(
      ...this.options.map(({ lead, label, detail, aside }, index) =>
        element(
          "div",
          { role: "option", id: `grid-option-${index}` },
          lead && element("b", {}, lead),
          element("span", {}, element("strong", {}, label), " ", detail),
          aside ? element("small", {}, aside) : null,
        ),
      ),
    );
    this.#list.hidden = !this.options.length;
  }

  get hasProblem() {
    return this.#note.classList.contains("field-error");
  }

  /**
   * @param {string} text
   * @param {boolean} [isProblem]
   */
  say(text, isProblem) {
    this.#note.textContent = text;
    this.#note.className = isProblem ? "field-error" : "";
    this.#note.hidden = !text;
    this.node.hidden = !text && !this.options.length;
  }

  /** @param {string} text */
  highlight(text) {
    this.#current = this.options.findIndex((option) => option.text === text);
    for (const [index, node] of [...this.#list.children].entries())
      node.ariaSelected = String(index === this.#current);
    const node = this.#list.children[this.#current];
    node?.scrollIntoView({ block: "nearest" });
    if (node) this.#input.setAttribute("aria-activedescendant", node.id);
    else this.#input.removeAttribute("aria-activedescendant");
  }

  /** The text of the next option up or down. @param {number} step */
  step(step) {
    const from = this.#current < 0 && step < 0 ? this.options.length : this.#current;
    return this.options[Math.max(0, Math.min(from + step, this.options.length - 1))].text;
  }

  close() {
    this.options = [];
    this.#list.replaceChildren();
    this.say("");
  }

  /** Below the editor if there is room, or else above. */
  place() {
    if (this.node.hidden) return;
    const { left, top, bottom } = this.#input.getBoundingClientRect();
    const { style } = this.node;
    const below = innerHeight - bottom - 12;
    style.maxHeight = "";
    const goesBelow = this.node.offsetHeight <= below || below >= top;
    style.maxHeight = `${goesBelow ? below : top - 12}px`;
    style.top = `${goesBelow ? bottom + 4 : top - this.node.offsetHeight - 4}px`;
    style.left = `${Math.max(8, Math.min(left, innerWidth - this.node.offsetWidth - 8))}px`;
  }
}
