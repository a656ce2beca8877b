// The grid on the page: its logic, and the drawing that keeps level with it.
import { element } from "../../dom.js";
import { toast } from "../toasts.js";
import { askToChoose } from "./ask.js";
import { EditorBox } from "./editor_box.js";
import { GridLogic } from "./logic.js";
import { Table } from "./table.js";
import { Viewport } from "./viewport.js";

/** @import {Workspace} from "../workspace.js" */
/** @import {Settings} from "./view.js" */

const PINNED_COLUMN = "cause"; // grid.css keeps it in view, to say whose actions these are
const LONG_WAIT_MS = 700;

export class Grid extends GridLogic {
  #frame = 0;
  #changed = true;
  #reveal = false;
  #questions = 0;
  /** The cursor's cell, while it is drawn. @type {HTMLElement | undefined} */
  cursorNode;

  /**
   * @param {Workspace} workspace
   * @param {Settings} settings
   */
  constructor(workspace, settings) {
    super(workspace, settings);
    this.table = new Table(this);
    this.box = new EditorBox(this);
    this.input = this.box.input;
    this.scroller = element("div", { class: "grid-scroller" }, this.table.node, this.input);
    this.viewport = new Viewport(this.scroller, this.layout, this.table);
    this.#listen();
    this.#explainWaiting();
  }

  get hasKeyboard() {
    return document.activeElement === this.input;
  }

  #listen() {
    const { workspace, session, store } = this;
    this.on("redraw", ({ changed = false, reveal = false }) => {
      this.#changed ||= changed;
      this.#reveal ||= reveal;
      this.#frame ||= requestAnimationFrame(() => this.draw());
    });
    workspace.on("reveal", ({ id, field }) => {
      this.focus();
      this.turns.take(() => {
        if (this.editor.commit() && !this.goTo(id, field) && !store.complete)
          this.whenComplete(() => this.goTo(id, field));
      });
    });
    workspace.on("question", (question) => {
      this.#questions++;
      askToChoose(this, question, () => this.#questions--);
    });
    session.presence.on("change", () => this.redraw());
    this.scroller.addEventListener("scroll", () => this.redraw(), { passive: true });
    new ResizeObserver(() => this.redraw()).observe(this.scroller);
  }

  #explainWaiting() {
    let [timer, dismiss] = [0, () => {}];
    const explain = () => {
      if (!this.#questions)
        dismiss = toast("Waiting for the server. What you type is entered once it answers.");
    };
    this.turns.on("waiting", () => {
      clearTimeout(timer);
      dismiss();
      if (this.turns.isWaiting) timer = setTimeout(explain, LONG_WAIT_MS);
    });
    addEventListener("beforeunload", (event) => this.turns.holdsKeys && event.preventDefault());
  }

  focus() {
    this.input.focus({ preventScroll: true });
  }

  /** Take over keys that were meant for something else, and keep their text on a card. @param {string} reason */
  catchTyping(reason) {
    this.focus();
    this.selection.suspend(reason);
    this.redraw();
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
    this.box.place(this.cursorNode);
    this.announce();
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
}
