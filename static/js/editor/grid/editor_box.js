// The one textarea. It always has the focus and lies unseen over the cursor, so the first key of an
// edit, or of an input method's composition, lands in it like any other.
import { api } from "../../api.js";
import { element } from "../../dom.js";
import { Chooser } from "./chooser.js";
import { fullTitle } from "./columns.js";
import { adviceFor } from "./options.js";
import { CURSOR_ID } from "./table.js";
import { asRate } from "./values.js";

/** @import {Grid} from "./grid.js" */

const MIN_WIDTH = { text: 220, rate: 110 };

export class EditorBox {
  input = element("textarea", {
    class: "grid-input",
    rows: 1,
    autocomplete: "off",
    autocapitalize: "off",
    "aria-controls": "grid-table grid-options",
    "aria-describedby": "grid-warning grid-note grid-help",
  });
  isComposing = false;
  #grid;

  /** @param {Grid} grid */
  constructor(grid) {
    this.#grid = grid;
    const { input } = this;
    const { editor, turns } = grid;
    this.chooser = new Chooser(input, (text) => {
      editor.show(text);
      editor.commit();
    });
    input.addEventListener("compositionstart", () => {
      this.isComposing = true;
      if (!editor.target && !turns.isWaiting) editor.begin(true);
    });
    input.addEventListener("compositionend", () => {
      this.isComposing = false;
      this.#read();
    });
    input.addEventListener("input", () => this.#read());
    // Going to another window, say to look something up, leaves the edit open.
    input.addEventListener("blur", () => document.activeElement !== input && editor.commit());
    editor.on("change", () => this.#write());
    editor.on("typed", () => this.#previewRate());
    editor.on("open", () => {
      const isProse = editor.target?.column.kind === "text";
      input.setSelectionRange(isProse ? input.value.length : 0, input.value.length);
    });
  }

  #read() {
    const { input } = this;
    const { editor, turns } = this.#grid;
    const { value } = input;
    if (editor.target) {
      if (value !== editor.text) editor.change(value);
    } else if (value && !this.isComposing) {
      input.value = "";
      turns.take(() => editor.type(value), value);
    }
  }

  #write() {
    const { input, chooser } = this;
    const { editor, session } = this.#grid;
    const { target, text, options, problem } = editor;
    if (input.value !== text) input.value = text;
    input.ariaInvalid = problem ? "true" : null;
    if (!target) return chooser.close();
    // The list under a text is the suggestions' to fill.
    if (target.column.kind !== "text" || problem) {
      chooser.list(options, fullTitle(target.column));
      chooser.highlight(text.normalize("NFKC").trim());
    }
    if (target.column.kind !== "text" || problem || chooser.hasProblem)
      chooser.say(problem || adviceFor(session, target.column), Boolean(problem));
  }

  /**
   * Lie over the cursor's cell. Where that is not drawn, stay put.
   * @param {HTMLElement | undefined} node
   */
  place(node) {
    const { input, chooser } = this;
    const { scroller, selection, table, editor } = this.#grid;
    const { target } = editor;
    const column = (target ?? selection.cell)?.column;
    input.ariaLabel = column ? fullTitle(column) : "Worksheet";
    input.classList.toggle("open", Boolean(target));
    input.classList.toggle("rating", column?.kind === "rating");
    if (!target && node) input.setAttribute("aria-activedescendant", CURSOR_ID);
    else if (!chooser.options.length) input.removeAttribute("aria-activedescendant");
    if (node) {
      const [cell, frame] = [node.getBoundingClientRect(), scroller.getBoundingClientRect()];
      const top = Math.max(cell.top, Math.min(frame.top + table.headHeight, cell.bottom - 28));
      const least = column?.kind !== "rating" ? MIN_WIDTH.text : input.value.length > 2 ? MIN_WIDTH.rate : 0;
      const width = Math.max(cell.width + 1, target ? least : 0);
      const left = Math.min(cell.left - frame.left - 1, target ? scroller.clientWidth - width : Infinity);
      input.style.top = `${top - frame.top + scroller.scrollTop - 1}px`;
      input.style.left = `${left + scroller.scrollLeft}px`;
      input.style.width = `${width}px`;
      input.style.minHeight = target ? `${Math.min(cell.bottom - top + 1, 120)}px` : "";
    }
    input.style.height = "";
    if (target) input.style.height = `${input.scrollHeight + 4}px`;
    const { lost } = selection;
    chooser.warn(target ? editor.warning : lost && `${lost} Click a cell, or press ↑ or ↓, to go on.`);
    chooser.place();
  }

  /** Says what a rate comes to. That only informs: the rate is saved as typed, whenever the answer comes. */
  async #previewRate() {
    const { session, store, editor } = this.#grid;
    const { target } = editor;
    const typedRate = () =>
      target && editor.target === target ? asRate(session, target.column, editor.text) : "";
    const rate = typedRate();
    if (!rate) return;
    const path = `worksheets/${store.header.id}/occurrence/?${new URLSearchParams({ rate })}`;
    const answer = await api("GET", path).catch(() => undefined);
    if (!answer?.occurrence || typedRate() !== rate) return;
    this.chooser.say(`${rate} is occurrence ${answer.occurrence}.`);
    this.chooser.highlight(String(answer.occurrence));
    this.#grid.redraw();
  }
}
