// The grid's parts, and the drawing that keeps them level with the store.
import { element } from "../../dom.js";
import { Editor } from "./editor.js";
import { anchorOf, fieldOf, Layout } from "./layout.js";
import { Selection } from "./selection.js";
import { slotOf } from "./slots.js";
import { Table } from "./table.js";
import { Objection } from "./values.js";
import { View } from "./view.js";
import { Viewport } from "./viewport.js";

/** @import {Workspace} from "../workspace.js" */
/** @import {Plan} from "./plan.js" */
/** @import {Position} from "./selection.js" */
/** @import {Settings} from "./view.js" */

const PINNED_COLUMN = "cause"; // grid.css keeps it in view, to say whose actions these are

export class Grid {
  #frame = 0;
  #changed = true;
  #reveal = false;
  #announced = "";
  /** @type {(() => void)[]} */
  #awaitingRest = [];
  /** The cursor's cell, while it is drawn. @type {HTMLElement | undefined} */
  cursorNode;

  /**
   * @param {Workspace} workspace
   * @param {Settings} settings
   */
  constructor(workspace, settings) {
    this.workspace = workspace;
    this.session = workspace.session;
    this.store = workspace.store;
    this.view = new View(this.store, settings);
    this.layout = new Layout(workspace);
    this.selection = new Selection(this.layout, this.view);
    this.table = new Table(this);
    this.editor = new Editor(this);
    this.scroller = element("div", { class: "grid-scroller" }, this.table.node, this.editor.input);
    this.viewport = new Viewport(this.scroller, this.layout, this.table);
    this.#listen();
  }

  #listen() {
    const { workspace, session, store, view, layout } = this;
    const changed = () => this.redraw({ changed: true });
    store.on("change", (difference) => {
      layout.invalidate(difference);
      if (difference.header || difference.everything) view.arrange();
      // After the other listeners, which may change the rows that are shown.
      if (difference.everything) queueMicrotask(() => this.#restHasCome());
      changed();
    });
    let couldEdit = session.canEdit;
    const checkRole = () => {
      if (couldEdit === session.canEdit) return;
      couldEdit = session.canEdit;
      layout.invalidate();
      changed();
    };
    session.on("status", checkRole);
    store.on("change", checkRole);
    workspace.on("shown", () => {
      layout.invalidate();
      changed();
    });
    workspace.on("comments", changed);
    workspace.on("reveal", ({ id, field }) => {
      this.focus();
      if (this.editor.commit() && !this.goTo(id, field) && !store.complete)
        this.whenComplete(() => this.goTo(id, field));
    });
    view.on("change", changed);
    view.on("unsaved", () => this.say("Your columns could not be saved, so they will not be remembered."));
    session.presence.on("change", () => this.redraw());
    this.scroller.addEventListener("scroll", () => this.redraw(), { passive: true });
    new ResizeObserver(() => this.redraw()).observe(this.scroller);
  }

  #restHasCome() {
    this.editor.resume();
    for (const work of this.#awaitingRest.splice(0)) this.attempt(work);
  }

  /** Do now, or once the rows beyond the first screen have come. @param {() => void} work */
  whenComplete(work) {
    if (this.store.complete) work();
    else this.#awaitingRest.push(work);
  }

  /** Do something that the user asked for, and tell them if it cannot be done. @param {() => unknown} work */
  attempt(work) {
    /** @param {unknown} error */
    const object = (error) => {
      if (!(error instanceof Objection)) throw error;
      this.say(error.message);
    };
    try {
      Promise.resolve(work()).catch(object);
    } catch (error) {
      object(error);
    }
  }

  /** @param {string} text */
  say(text) {
    this.workspace.emit("message", text);
  }

  focus() {
    this.editor.input.focus({ preventScroll: true });
  }

  /** @param {Plan} plan */
  submit({ operations }) {
    this.session.submit(operations);
  }

  /**
   * @param {Position | undefined} position
   * @param {{extend?: boolean, reveal?: boolean}} [options]
   */
  moveTo(position, { extend = false, reveal = true } = {}) {
    if (!position) return;
    this.selection.moveTo(position, extend);
    this.#announce();
    this.redraw({ reveal });
  }

  /**
   * Put the cursor on an object. Returns false if no row shows it.
   * @param {string} id
   * @param {string} [field] a field of the object, or a column's key
   * @returns {boolean}
   */
  goTo(id, field) {
    const { tree } = this.store;
    const record = tree.get(id);
    if (!record) return false;
    const slot = slotOf(tree, id);
    if (!slot) return this.goTo(tree.parent(id)?.id ?? "");
    const line = this.layout.find(id, this.workspace.cursor?.rowId);
    if (line < 0) return false;
    const { columns } = this.view;
    const own = columns.filter(
      (column) => column.slot === slot && !column.derive && (column.holds?.(record) ?? true),
    );
    const column =
      own.find((found) => found.field === field) ?? columns.find(({ key }) => key === field) ?? own[0];
    this.moveTo({ line, column: column ? columns.indexOf(column) : (this.selection.position?.column ?? 0) });
    return true;
  }

  /** Draw in the next frame. @param {{changed?: boolean, reveal?: boolean}} [reasons] */
  redraw({ changed = false, reveal = false } = {}) {
    this.#changed ||= changed;
    this.#reveal ||= reveal;
    this.#frame ||= requestAnimationFrame(() => this.draw());
  }

  draw() {
    cancelAnimationFrame(this.#frame);
    const [changed, at] = [this.#changed, this.#reveal ? this.selection.corner : undefined];
    this.#frame = 0;
    this.#changed = this.#reveal = false;
    if (changed) this.scroller.style.setProperty("--head-height", `${this.table.headHeight}px`);
    this.viewport.draw(changed, at?.line ?? -1);
    if (at) this.#revealColumn(at.column);
    // Pinned cells are dear to draw, so they are pinned only once that could show.
    this.table.node.classList.toggle("sideways", this.scroller.scrollLeft > 0);
    this.cursorNode = this.table.paint();
    this.editor.place(this.cursorNode);
    this.#announce();
  }

  /** @param {number} index */
  #revealColumn(index) {
    const { scroller } = this;
    const { columns } = this.view;
    const start = columns.slice(0, index).reduce((sum, { width }) => sum + width, 0);
    const end = start + columns[index].width;
    const pinned = columns.slice(0, index).find(({ key }) => key === PINNED_COLUMN)?.width ?? 0;
    const left = Math.min(start - pinned, Math.max(scroller.scrollLeft, end - scroller.clientWidth));
    // Come all the way back when the column fits there too, so that the row's item is in view again.
    scroller.scrollLeft = left < scroller.scrollLeft && end <= scroller.clientWidth ? 0 : left;
  }

  #announce() {
    const { cell } = this.selection;
    const id = cell && anchorOf(cell);
    const cursor = cell && id ? { id, field: fieldOf(cell), rowId: cell.line.rowId } : null;
    const said = JSON.stringify(cursor);
    if (said === this.#announced) return;
    this.#announced = said;
    this.session.presence.moveTo(cursor && `${cursor.id}:${cursor.field}`);
    this.workspace.setCursor(cursor);
  }
}
