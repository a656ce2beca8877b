// The notes and the list that open under the cursor's cell.
import { element } from "../../dom.js";
import { setText } from "../widgets.js";

/** @import {Option} from "./options.js" */

export class Chooser {
  /** @type {Option[]} */
  options = [];
  #list = element("div", { id: "grid-options", role: "listbox", tabindex: -1 });
  #warning = element("p", { id: "grid-warning", role: "alert", hidden: true });
  #note = element("p", { id: "grid-note", role: "status" });
  node = element("div", { class: "grid-chooser", hidden: true }, this.#warning, this.#note, this.#list);
  #input;

  /**
   * @param {HTMLElement} input
   * @param {(text: string) => void} choose
   */
  constructor(input, choose) {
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
   * @param {Option[]} options
   * @param {string} label
   */
  list(options, label) {
    this.options = options;
    this.#list.ariaLabel = label;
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
    this.#showOrHide();
  }

  get hasProblem() {
    return this.#note.classList.contains("field-error");
  }

  /**
   * @param {string} text
   * @param {boolean} [isProblem]
   */
  say(text, isProblem) {
    setText(this.#note, text);
    this.#note.className = isProblem ? "field-error" : "";
    this.#showOrHide();
  }

  /** About the cell rather than the text, so it stands whatever is typed. @param {string} text */
  warn(text) {
    if (text === this.#warning.textContent) return;
    this.#warning.textContent = text;
    this.#showOrHide();
  }

  #showOrHide() {
    const parts = [this.#warning, this.#note, this.#list];
    for (const part of parts) part.hidden = !part.hasChildNodes();
    this.node.hidden = parts.every(({ hidden }) => hidden);
  }

  /** @param {string} text */
  highlight(text) {
    const current = this.options.findIndex((option) => option.text === text);
    for (const [index, node] of [...this.#list.children].entries())
      node.ariaSelected = String(index === current);
    const node = this.#list.children[current];
    node?.scrollIntoView({ block: "nearest" });
    if (node) this.#input.setAttribute("aria-activedescendant", node.id);
    else this.#input.removeAttribute("aria-activedescendant");
  }

  close() {
    this.list([], "");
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
