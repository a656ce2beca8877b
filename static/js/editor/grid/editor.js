// The edit of one cell, from its first key until it is saved or given up. editor_box.js shows it.
import { newId } from "../data/model.js";
import { Emitter } from "../emitter.js";
import { countHidden, hiddenRowsText } from "../hidden_rows.js";
import { labelOf } from "../wording.js";
import { enter, rowOnBlankLine, touchedBy } from "./adding/new_row.js";
import { NEXT_ROW } from "./layout.js";
import { optionsFor } from "./options.js";
import { renamedPath } from "./selection.js";
import { above, nearest, pathOf } from "./slots.js";
import { Unfinished } from "./unfinished.js";
import { Objection, textOf, valuesOf, whyReadOnly } from "./values.js";

/** @import {Fields} from "../data/model.js" */
/** @import {Cell} from "./layout.js" */
/** @import {GridLogic} from "./logic.js" */
/** @import {Option} from "./options.js" */
/** @import {Typing} from "./unfinished.js" */

/**
 * What is being edited, as it was when editing began.
 * @typedef {Omit<Cell, "line"> & {blank: boolean, base?: Fields, original?: string, typedOver: boolean}} Target
 */

/**
 * `open`: the cell's own text has been opened. `typed`: the user has changed the text.
 * @extends {Emitter<{change: void, open: void, typed: void}>}
 */
export class Editor extends Emitter {
  /** @type {Target | undefined} */
  target;
  text = "";
  /** Why the text was refused. */
  problem = "";
  /** @type {Option[]} */
  options = [];
  /** What has been typed at a cell that takes no typing, and the draft that keeps it. */
  #refused = { text: "", draft: "" };
  #grid;
  #unfinished;

  /** @param {GridLogic} grid */
  constructor(grid) {
    super();
    this.#grid = grid;
    this.#unfinished = new Unfinished(grid.session.setup.user.id, grid.store.header.id);
  }

  /** Add to the text, beginning an edit that replaces the cell's if none is open. @param {string} text */
  type(text) {
    if (this.target || this.begin(true)) this.change(this.text + text);
    else this.refuse(text);
  }

  /** @param {string} text */
  change(text) {
    if (!this.target) return;
    this.options = optionsFor(this.#grid.session, this.target.column, text);
    this.show(text);
    this.emit("typed", undefined);
    this.#grid.redraw({ reveal: true });
  }

  /** Put a text in the editor, and leave its list as it is. @param {string} text */
  show(text) {
    if (!this.target) return;
    const { column, id, path, another, blank, base } = this.target;
    Object.assign(this, { text, problem: "" });
    this.#unfinished.keep({ key: column.key, id, path, another, follows: blank, base, text });
    this.emit("change", undefined);
  }

  /** Edit the text that the cell has. */
  open() {
    if (this.target) return;
    const target = this.begin(false);
    if (!target) return this.refuse("");
    this.options = optionsFor(this.#grid.session, target.column, "");
    this.text = target.original ?? "";
    this.emit("change", undefined);
    this.emit("open", undefined);
  }

  /**
   * Returns nothing where the cursor's cell takes no typing.
   * @param {boolean} typedOver
   */
  begin(typedOver) {
    const grid = this.#grid;
    const cell = typedOver ? grid.selection.chosen : grid.selection.cell;
    if (!cell || whyReadOnly(grid.session, cell)) return undefined;
    if (grid.selection.isRange) grid.moveTo(grid.selection.position);
    this.target = targetAt(grid, cell, typedOver);
    grid.redraw({ reveal: true });
    return this.target;
  }

  /** Say why nothing can be typed here, and keep what was. @param {string} text */
  refuse(text) {
    const { selection, session, workspace } = this.#grid;
    const { cell, lost } = selection;
    const refused = this.#refused;
    if (!refused.text && !text.trim()) {
      if (!lost) this.#grid.say(cell ? whyReadOnly(session, cell) : NO_ROWS);
      return;
    }
    refused.text += text;
    refused.draft ||= newId();
    if (lost && session.canEdit)
      session.outbox.keepText(refused.draft, text, `${lost} You typed this afterwards.`);
    else
      workspace.emit("unentered", {
        text: refused.text,
        reason: lost || (cell ? whyReadOnly(session, cell) : NO_ROWS),
      });
  }

  get hasRefused() {
    return Boolean(this.#refused.text);
  }

  forgetRefused() {
    this.#refused = { text: "", draft: "" };
  }

  /** What the user should know before saving, if anything. */
  get warning() {
    const { target } = this;
    const { store, workspace, layout } = this.#grid;
    if (!target) return "";
    const { id, path, column } = target;
    const anchor = id ?? nearest(path, column.slot);
    if (anchor && !store.tree.get(anchor))
      return "Someone has deleted this. Press Enter to keep your text as a draft.";
    const hidden = workspace.shown.rowIds
      ? countHidden(workspace, touchedBy(this.#grid, target, this.text))
      : 0;
    if (hidden) return `This also changes ${hiddenRowsText(hidden)}.`;
    const elsewhere =
      target.blank && anchor && !Object.values(layout.filledAt(layout.lines.at(-1))).includes(anchor);
    return elsewhere ? `This goes under “${labelOf(store.tree.get(anchor), 40)}”.` : "";
  }

  /** Reopen what was being typed when the page was last left. */
  resume() {
    const grid = this.#grid;
    const { view, store, session } = grid;
    if (this.target || !session.canEdit) return;
    /** @param {Typing} typing */
    const columnOf = ({ key }) => view.all.find((column) => column.key === key);
    const typing = this.#unfinished.adopt((kept) => {
      const column = columnOf(kept);
      const anchor = column && !kept.follows && (kept.id ?? nearest(kept.path, column.slot));
      return store.complete || Boolean(anchor && store.tree.get(anchor));
    });
    if (!typing) return;
    const { key, id, path, another, follows, base, text } = typing;
    const column = columnOf(typing);
    if (!column)
      return session.outbox.keepText(newId(), text, "The column that you were typing in is not shown.");
    if (view.indexOf(key) < 0) view.show(key, true);
    const anchor = id ?? nearest(path, column.slot);
    const blank = Boolean(follows) || !anchor;
    if (!blank) grid.workspace.emit("include", anchor);
    if (!grid.goToSpot({ key, path: blank ? undefined : { ...path, [column.slot]: id } }))
      grid.selection.lose(anchor);
    if (blank) grid.newRow = rowOnBlankLine(grid);
    this.target = { column, id, path, another, blank, base, typedOver: false };
    this.change(text);
  }

  /** @param {(id: string | undefined) => string | undefined} renamed */
  rename(renamed) {
    const { target } = this;
    if (!target) return;
    Object.assign(target, { id: renamed(target.id), path: renamedPath(target.path, renamed) });
    this.show(this.text);
  }

  /** Move through the list, typing the option reached. @param {number} step */
  choose(step) {
    const { options } = this;
    const current = options.findIndex(({ text }) => text === this.text.normalize("NFKC").trim());
    const from = current < 0 && step < 0 ? options.length : current;
    this.show(options[Math.max(0, Math.min(from + step, options.length - 1))].text);
    this.emit("open", undefined);
  }

  /** Save the text and close. Returns false, and says why in place, if the text is refused. */
  commit() {
    const { target, text } = this;
    if (!target) return true;
    try {
      if (text !== target.original) enter(this.#grid, target, text);
    } catch (error) {
      if (!(error instanceof Objection)) throw error;
      this.problem = error.message;
      this.emit("change", undefined);
      if (target.column.kind === "rating") this.emit("open", undefined);
      this.#grid.redraw({ reveal: true });
      return false;
    }
    this.cancel();
    return true;
  }

  cancel() {
    Object.assign(this, { target: undefined, text: "", problem: "", options: [] });
    this.#unfinished.keep(undefined);
    this.emit("change", undefined);
    this.#grid.redraw();
  }
}

const NO_ROWS = "No row is shown to type in. Clear the filter first.";

/**
 * On the blank line this begins a new row, if coming there has not.
 * @param {GridLogic} grid
 * @param {Cell} cell
 * @param {boolean} typedOver
 * @returns {Target}
 */
export function targetAt(grid, cell, typedOver) {
  const { column, id, another } = cell;
  const blank = cell.line.rowId === NEXT_ROW;
  if (blank && !grid.newRow?.typed) grid.newRow = rowOnBlankLine(grid);
  const record = grid.store.tree.get(id);
  return {
    column,
    id,
    another,
    blank,
    typedOver,
    path: above(pathOf(blank ? (grid.newRow?.path ?? {}) : cell.path), column.slot),
    base: record && valuesOf(record, column),
    original: blank ? (grid.newRow?.typed?.cells.get(column.key)?.text ?? "") : textOf(grid.session, cell),
  };
}
