// The one textarea. It always has the focus and lies unseen over the cursor, so the first key of an
// edit, or of an input method's composition, lands in it like any other.

import { api, Refusal } from "../../api.js";
import { element } from "../../dom.js";
import { Chooser } from "./chooser.js";
import { fullTitle } from "./columns.js";
import { Plan } from "./plan.js";
import { above, isBelowCause, nearest } from "./slots.js";
import { CURSOR_ID } from "./table.js";
import { Unfinished } from "./unfinished.js";
import { asRate, Objection, parse, textOf, valuesOf, whyReadOnly } from "./values.js";

/** @import {Fields} from "../data/model.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Cell} from "./layout.js" */
/** @import {Typing} from "./unfinished.js" */

/**
 * What is being edited, as it was when editing began.
 * @typedef {Omit<Cell, "line"> & {base?: Fields, original?: string, typedOver: boolean}} Target
 */

const MIN_WIDTH = { text: 220, rate: 110 };

export class Editor {
  input = element("textarea", {
    class: "grid-input",
    rows: 1,
    autocomplete: "off",
    autocapitalize: "off",
    "aria-controls": "grid-table grid-options",
    "aria-describedby": "grid-note grid-help",
  });
  /** @type {Target | undefined} */
  target;
  isComposing = false;
  /** @type {{rate: string, text: string} | undefined} */
  #rateProblem;
  #grid;
  #unfinished;

  /** @param {Grid} grid */
  constructor(grid) {
    this.#grid = grid;
    this.#unfinished = new Unfinished(grid.session.setup.user.id, grid.store.header.id);
    this.chooser = new Chooser(grid.session, this.input, (text) => {
      this.input.value = text;
      this.commit();
    });
    this.input.addEventListener("compositionstart", () => {
      this.isComposing = true;
      if (!this.target) this.#begin(true);
    });
    this.input.addEventListener("compositionend", () => {
      this.isComposing = false;
    });
    this.input.addEventListener("input", () => {
      if (this.target || (this.input.value && this.#begin(true))) this.#changed();
      else this.input.value = "";
    });
    grid.store.on("change", () => this.#noticeDeletion());
    // Going to another window, say to look something up, leaves the edit open.
    this.input.addEventListener("blur", () => document.activeElement !== this.input && this.commit());
  }

  /** Edit the text that the cell has. */
  open() {
    if (this.target || !this.#begin(false)) return;
    this.#show(/** @type {Target | undefined} */ (this.target)?.original ?? "");
    this.input.dispatchEvent(new Event("open"));
  }

  /** Reopen what was being typed when the page was last left. */
  resume() {
    const { view, store, session, layout } = this.#grid;
    if (this.target || !session.canEdit) return;
    /** @param {Typing} typing */
    const columnOf = ({ key }) => view.all.find((column) => column.key === key);
    const typing = this.#unfinished.adopt((kept) => {
      const column = columnOf(kept);
      return Boolean(
        column && (store.complete || store.tree.get(kept.id ?? nearest(kept.path, column.slot))),
      );
    });
    const column = typing && columnOf(typing);
    if (!typing || !column) return;
    if (view.indexOf(column.key) < 0) view.show(column.key, true);
    const line = typing.follows
      ? layout.lines.length - 1
      : layout.find(typing.id ?? nearest(typing.path, column.slot));
    this.#grid.moveTo({ line, column: view.indexOf(column.key) });
    this.target = { ...typing, id: typing.id, column, typedOver: false };
    this.#show(typing.text);
    this.#changed();
  }

  /** The user's own undo is no clash with what they have begun to type since. @param {string[]} ids */
  rebase(ids) {
    const { target } = this;
    const record = this.#grid.store.tree.get(target?.id);
    if (!target || !record || !ids.includes(record.id)) return;
    Object.assign(target, { base: valuesOf(record, target.column), original: undefined });
  }

  /** Move through the list, typing the option reached. @param {number} step */
  choose(step) {
    this.input.value = this.chooser.step(step);
    this.input.select();
    this.chooser.highlight(this.input.value);
    this.#keep();
  }

  /** Save the text and close. Returns false, and says why in place, if the text is refused. */
  commit() {
    const { target } = this;
    if (!target) return true;
    const typed = this.input.value;
    const { session } = this.#grid;
    try {
      if (this.#rateProblem?.rate === asRate(session, target.column, typed))
        throw new Objection(this.#rateProblem.text);
      if (typed !== target.original && !this.#repeatsLineAbove(target, typed))
        this.#save(target, parse(session, target.column, typed));
    } catch (error) {
      if (!(error instanceof Objection)) throw error;
      this.chooser.say(error.message, true);
      this.input.ariaInvalid = "true";
      if (target.column.kind === "rating") this.input.select();
      this.#grid.redraw({ reveal: true });
      return false;
    }
    this.cancel();
    return true;
  }

  cancel() {
    this.target = undefined;
    this.input.value = "";
    this.input.ariaInvalid = null;
    this.#rateProblem = undefined;
    this.chooser.close();
    this.#unfinished.keep(undefined);
    this.#grid.redraw();
  }

  /**
   * Lie over the cursor's cell. Where that is not drawn, stay put.
   * @param {HTMLElement | undefined} node
   */
  place(node) {
    const { input, target } = this;
    const { scroller, selection, table } = this.#grid;
    const column = (target ?? selection.cell)?.column;
    input.ariaLabel = column ? fullTitle(column) : "Worksheet";
    input.classList.toggle("open", Boolean(target));
    input.classList.toggle("rating", column?.kind === "rating");
    if (!target && node) input.setAttribute("aria-activedescendant", CURSOR_ID);
    else if (!this.chooser.options.length) input.removeAttribute("aria-activedescendant");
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
    if (!target) return;
    input.style.height = `${input.scrollHeight + 4}px`;
    this.chooser.place();
  }

  /** @param {boolean} typedOver */
  #begin(typedOver) {
    const { selection, session, store } = this.#grid;
    const { cell } = selection;
    if (!cell) return false;
    const reason = whyReadOnly(session, cell);
    if (reason) {
      this.#grid.say(reason);
      return false;
    }
    const { column, id, follows } = cell;
    const record = store.tree.get(id);
    const path = above(cell.path, column.slot);
    this.target = {
      column,
      id,
      path,
      follows,
      typedOver,
      base: record && valuesOf(record, column),
      original: textOf(session, cell),
    };
    this.#grid.moveTo(selection.position);
    return true;
  }

  /** @param {string} text */
  #show(text) {
    const { input, target, chooser } = this;
    if (!target) return;
    input.value = text;
    input.setSelectionRange(target.column.kind === "text" ? text.length : 0, text.length);
    chooser.offer(target.column, "");
    chooser.highlight(text);
  }

  #changed() {
    const { input, target, chooser } = this;
    if (!target) return;
    input.ariaInvalid = null;
    chooser.offer(target.column, input.value);
    chooser.highlight(input.value.normalize("NFKC").trim());
    this.#noticeDeletion();
    this.#keep();
    this.#grid.redraw({ reveal: true });
    this.#previewRate(target);
  }

  #noticeDeletion() {
    const { target } = this;
    const id = target && (target.id ?? nearest(target.path, target.column.slot));
    if (id && !this.#grid.store.tree.get(id))
      this.chooser.say("Someone has deleted this. Press Enter to keep your text as a draft.", true);
  }

  #keep() {
    if (!this.target) return;
    const { column, id, path, follows, base } = this.target;
    this.#unfinished.keep({ key: column.key, id, path, follows, base, text: this.input.value });
  }

  /** Says what a rate comes to. With no server in reach it is saved all the same. @param {Target} target */
  async #previewRate(target) {
    const { session, store } = this.#grid;
    const typedRate = () => (this.target === target ? asRate(session, target.column, this.input.value) : "");
    const rate = typedRate();
    if (!rate) return;
    const path = `worksheets/${store.header.id}/occurrence/?${new URLSearchParams({ rate })}`;
    const answer = await api("GET", path).catch((error) => error);
    if (typedRate() !== rate) return;
    if (answer.occurrence) {
      this.chooser.say(`${rate} is occurrence ${answer.occurrence}.`);
      this.chooser.highlight(String(answer.occurrence));
    } else if (answer instanceof Refusal && answer.problem.status === 400) {
      this.#rateProblem = { rate, text: answer.message };
      this.chooser.say(answer.message, true);
    }
    this.#grid.redraw();
  }

  /**
   * Whoever types each row out in full, as in a spreadsheet, means the same item, function, mode or effect.
   * @param {Target} target
   * @param {string} typed
   */
  #repeatsLineAbove({ follows, column }, typed) {
    const { layout, session } = this.#grid;
    const startsRow = column.startsMode || column.slot === "cause" || isBelowCause(column.slot);
    if (!follows || startsRow || layout.lastFilled < 0) return false;
    return typed.trim() === textOf(session, layout.cell(layout.lastFilled, column));
  }

  /**
   * Sent even if someone has deleted the object meanwhile: the refusal then keeps it as a draft.
   * @param {Target} target
   * @param {Fields} values
   */
  #save(target, values) {
    const plan = new Plan(this.#grid.store.tree);
    const id = plan.write(target, values, target.base);
    this.#grid.submit(plan);
    if (id && !target.id) this.#grid.goTo(id, target.column.key);
  }
}
