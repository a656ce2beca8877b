// The box that lies over a line while an item is named.
import { find } from "../../../dom.js";
import { newId } from "../../data/model.js";

/** @import {Session} from "../../data/session.js" */
/** @import {NewItem, Outline} from "./outline.js" */
/** @import {TreeView} from "./tree-view.js" */

export class Naming {
  #box = /** @type {HTMLInputElement} */ (find("#structure-name"));
  /** @type {{id: string, base: string, newItem?: NewItem} | undefined} */
  #task;
  #session;
  #outline;
  #view;
  #select;

  /**
   * @param {Session} session
   * @param {Outline} outline
   * @param {TreeView} view
   * @param {(id: string | undefined) => void} select
   */
  constructor(session, outline, view, select) {
    this.#session = session;
    this.#outline = outline;
    this.#view = view;
    this.#select = select;
    // Switching to another window blurs the box too, and is no reason to stop.
    this.#box.onblur = () => document.activeElement !== this.#box && this.#finish(true);
    this.#box.onkeydown = (event) => {
      if (event.key !== "Enter" && event.key !== "Escape") return;
      event.preventDefault();
      this.#finish(event.key === "Enter");
      (view.node.hidden ? find("#add-item") : view.node).focus();
    };
    addEventListener("pagehide", () => this.#finish(true));
  }

  get isActive() {
    return Boolean(this.#task);
  }

  /** @param {string} id */
  rename(id) {
    this.#finish(true);
    this.#start({ id, base: this.#session.store.tree.get(id)?.name ?? "" });
  }

  /**
   * The item is made once it has a name, so Esc leaves nothing behind.
   * @param {string | null} parent
   * @param {string} [after]
   */
  add(parent, after) {
    this.#finish(true);
    const newItem = { id: newId(), parent, after };
    this.#outline.makeRoomFor(newItem);
    this.#start({ id: newItem.id, base: "", newItem });
  }

  /** Follow the line as others' changes move it. If it has gone, the text is sent, and so kept as a draft. */
  draw() {
    if (!this.#task) return;
    const index = this.#outline.indexOf(this.#task.id);
    if (index < 0) this.#finish(true);
    else this.#view.place(this.#box, index);
  }

  /** @param {{id: string, base: string, newItem?: NewItem}} task */
  #start(task) {
    this.#task = task;
    this.#box.value = task.base.replace(/[\r\n]+/g, " ");
    this.#box.defaultValue = this.#box.value;
    this.#box.hidden = false;
    this.#select(task.id);
    this.#box.focus();
    this.#box.select();
  }

  /** @param {boolean} save */
  #finish(save) {
    if (!this.#task) return;
    const { id, base, newItem } = this.#task;
    const name = this.#box.value.trim();
    const changed = save && name !== this.#box.defaultValue.trim();
    this.#task = undefined;
    this.#box.hidden = true;
    this.#outline.makeRoomFor(undefined);
    if (changed && newItem) {
      const fields = { name, parent: newItem.parent, ...(newItem.after && { after: newItem.after }) };
      this.#session.submit([{ op: "create", type: "item", id, fields }]);
    } else if (changed) {
      this.#session.submit([{ op: "update", type: "item", id, fields: { name }, base: { name: base } }]);
    }
    this.#select(newItem && !changed ? (newItem.after ?? newItem.parent ?? undefined) : id);
  }
}
