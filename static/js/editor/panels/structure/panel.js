// The structure tree: what its keys, clicks and buttons do.

import { find } from "../../../dom.js";
import { chordOf, typesText } from "../../chords.js";
import { lineage } from "../../data/rows.js";
import { deleteObjects } from "../../deleting.js";
import { loaded } from "../../loading.js";
import { openMenu } from "../../menu.js";
import { recall, remember } from "../../remembered.js";
import { focusGrid, oncePerFrame, setText } from "../../widgets.js";
import { labelOf } from "../../wording.js";
import { placeKey } from "../places.js";
import { allowDragging, lineAt, stepsFrom } from "./moving.js";
import { Naming } from "./naming.js";
import { Outline } from "./outline.js";
import { TreeView } from "./tree-view.js";

/** @import {Workspace} from "../../workspace.js" */
/** @import {RowFilter} from "../filters/row-filter.js" */
/** @import {Place} from "./moving.js" */

/** @typedef {{label: string, keys: string[], run: (() => void) | false | undefined}} Command no `run` where it does not apply */

const PAGE = 20;
const NARROW_WINDOW = 1400; // below this, the tree would push the RPN off the screen

export class StructurePanel {
  #node = find("#structure");
  #workspace;
  #filter;
  #outline;
  #view;
  #naming;
  /** @type {string | undefined} */
  #selected;
  /** Where the selected item's line was last drawn. */
  #lastIndex = 0;
  #preference;

  /**
   * @param {Workspace} workspace
   * @param {RowFilter} filter
   */
  constructor(workspace, filter) {
    const { session, store } = workspace;
    this.#workspace = workspace;
    this.#filter = filter;
    this.#outline = new Outline(store);
    this.#view = new TreeView(session, this.#outline);
    this.#naming = new Naming(session, this.#outline, this.#view, (id) => this.#select(id));
    this.#preference = `structure:${session.setup.user.id}`;

    const redraw = oncePerFrame(() => this.#draw());
    store.on("change", redraw);
    session.on("status", redraw);
    filter.on("criteria", redraw);
    addEventListener("resize", redraw);
    this.#view.scroller.addEventListener("scroll", redraw, { passive: true });
    workspace.on(
      "cursor",
      oncePerFrame(() => this.#followCursor()),
    );

    const tree = this.#view.node;
    tree.onkeydown = (event) => this.#press(event);
    tree.onblur = redraw;
    tree.onclick = (event) => this.#click(event);
    tree.ondblclick = (event) => commandAt(event) || this.#run("rename");
    tree.oncontextmenu = (event) => {
      event.preventDefault();
      this.#select(lineAt(event)?.dataset.id ?? this.#selected);
      this.#run("menu");
    };
    allowDragging(tree, store, (id, place) => this.#move(id, place));
    find("#add-item").onclick = () => this.#naming.add(null);
    find("#paste-list").onclick = () => this.#paste(this.#selected);
    document.addEventListener("paste", (event) => {
      if (!this.#node.contains(document.activeElement) || this.#naming.isActive || !session.canEdit) return;
      event.preventDefault();
      this.#paste(this.#selected, event.clipboardData?.getData("text/plain"));
    });
    find("#add-sub-item").onclick = () => this.#run("addInside");
    find("#structure-toggle").onclick = () => this.#choose(Boolean(this.#node.hidden));
    find("#structure-toggle").title = `Structure (${placeKey(1)})`;
    const preferred = recall(this.#preference);
    this.#setOpen(preferred ? preferred === "open" : innerWidth > NARROW_WINDOW);
  }

  focus() {
    this.#choose(true);
    (this.#view.node.hidden ? find("#add-item") : this.#view.node).focus({ preventScroll: true });
  }

  /** @param {boolean} open */
  #choose(open) {
    remember(this.#preference, open ? "open" : "closed");
    this.#setOpen(open);
  }

  /** @param {boolean} open */
  #setOpen(open) {
    this.#node.hidden = !open;
    find("#structure-toggle").ariaExpanded = String(open);
    this.#draw();
  }

  #draw() {
    if (this.#node.hidden) return;
    const { session, store } = this.#workspace;
    this.#naming.draw();
    if (this.#outline.indexOf(this.#selected) < 0 && !this.#gone)
      this.#selected = this.#nearestLine(this.#selected) ?? this.#outline.lines[0]?.id;
    if (!this.#gone) this.#lastIndex = this.#outline.indexOf(this.#selected);
    this.#view.draw(this.#selected, this.#filter.criteria.in);
    const item = store.tree.get(this.#selected);
    find("#structure-empty").hidden = this.#outline.lines.length > 0;
    find("#structure-adding").hidden = !session.canEdit;
    find("#add-sub-item").hidden = !store.tree.children("item", null).length;
    find("#add-sub-item").title = item ? `Add an item inside “${labelOf(item)}”` : "";
    setText(find("#structure-risk-title"), this.#outline.lines.length ? "Worst risk" : "");
  }

  /** The selected item, if it was deleted under the user's hands. No other takes its keys until they pick one. */
  get #gone() {
    const { store } = this.#workspace;
    const isInUse = document.activeElement === this.#view.node;
    return (
      isInUse && this.#selected && !store.tree.get(this.#selected) && store.lastKnown(this.#selected)?.record
    );
  }

  /** @param {string | undefined} id of any object */
  #nearestLine(id) {
    return lineage(this.#workspace.store.tree, id).findLast((above) => this.#outline.indexOf(above.id) >= 0)
      ?.id;
  }

  #followCursor() {
    const { cursor, store } = this.#workspace;
    if (!cursor || this.#node.hidden || this.#node.contains(document.activeElement)) return;
    const item = store.tree.closest(cursor.rowId, "item");
    if (!item || item.id === this.#selected) return;
    this.#outline.openDownTo(item.parent);
    this.#select(item.id);
  }

  /** @param {string | undefined} id */
  #select(id) {
    this.#selected = id;
    this.#draw();
    if (id) this.#view.scrollTo(id);
  }

  /** @returns {Record<string, Command>} */
  #commands() {
    const { session, store } = this.#workspace;
    const item = store.tree.get(this.#selected);
    if (!item) return {};
    const { id } = item;
    const edits = session.canEdit;
    const isOnly = this.#filter.criteria.in === id;
    const steps = stepsFrom(store.tree, id);
    /** @type {(label: string, key: string, place?: Place) => Command} */
    const moving = (label, key, place) => ({
      label,
      keys: [`Alt+Arrow${key}`],
      run: edits && place && (() => this.#move(id, place)),
    });
    return {
      only: {
        label: isOnly ? "Show all items" : "Show only this item",
        keys: ["Enter"],
        run: () => this.#filter.change({ in: isOnly ? undefined : id, own: undefined }),
      },
      goTo: { label: "Go to its rows", keys: [" "], run: () => this.#goTo(id) },
      addInside: {
        label: "Add sub-item",
        keys: ["+", "Insert"],
        run: edits && (() => this.#naming.add(id)),
      },
      addBelow: {
        label: "Add item below",
        keys: ["Shift+Enter"],
        run: edits && (() => this.#naming.add(item.parent, id)),
      },
      paste: { label: "Paste a list inside…", keys: [], run: edits && (() => this.#paste(id)) },
      rename: { label: "Rename", keys: ["F2"], run: edits && (() => this.#naming.rename(id)) },
      up: moving("Move up", "Up", steps.up),
      down: moving("Move down", "Down", steps.down),
      in: moving("Move into the item above", "Right", steps.in),
      out: moving("Move out one level", "Left", steps.out),
      copy: { label: "Copy to a worksheet…", keys: [], run: () => location.assign(`copy/?item=${id}`) },
      delete: { label: "Delete", keys: ["Delete", "Ctrl+Backspace"], run: edits && (() => this.#delete(id)) },
    };
  }

  /** @param {string} name */
  #run(name) {
    const line = this.#outline.lines[this.#outline.indexOf(this.#selected)];
    if (!line) return;
    if (name === "menu") this.#openMenu(find(`#item-${line.id}`));
    else if (name === "toggle") {
      if (line.open !== undefined) this.#outline.setOpen(line.id, !line.open);
      this.#draw();
    } else (this.#commands()[name]?.run || undefined)?.();
  }

  /** @param {HTMLElement} line */
  #openMenu(line) {
    const entries = Object.values(this.#commands()).flatMap(({ label, keys, run }) =>
      run ? { title: label, key: keys[0], run } : [],
    );
    const { right, bottom } = line.getBoundingClientRect();
    openMenu([entries], { clientX: right - 32, clientY: bottom }, this.#view.node);
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const id = lineAt(event)?.dataset.id;
    if (!id) return;
    this.#select(id);
    const command = commandAt(event);
    this.#run(command ?? "goTo");
    if (!command) this.#view.node.focus({ preventScroll: true });
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    const keys = chordOf(event);
    const command = Object.entries(this.#commands()).find(([, { keys: its }]) => its.includes(keys));
    const other = this.#otherKeys()[keys];
    if (this.#gone && !other && (typesText(event) || ["Delete", "Insert", "F2", "Enter"].includes(event.key)))
      return this.#workspace.emit("stranded", `The item “${labelOf(this.#gone, 40)}” is gone.`);
    if (!command && !other) return;
    event.preventDefault();
    event.stopPropagation();
    if (command) this.#run(command[0]);
    else other();
  }

  /** @returns {Record<string, () => unknown>} */
  #otherKeys() {
    const { store } = this.#workspace;
    const { lines } = this.#outline;
    const index = this.#gone ? this.#lastIndex : this.#outline.indexOf(this.#selected);
    /** @param {number} target */
    const to = (target) => () => this.#select(lines[Math.max(0, Math.min(target, lines.length - 1))]?.id);
    /** @param {"undo" | "redo"} way */
    const reverse = (way) => () => this.#workspace.emit(way, undefined);
    const toggle = () => this.#run("toggle");
    const open = lines[index]?.open;
    return {
      ArrowDown: to(this.#gone ? index : index + 1),
      ArrowUp: to(index - 1),
      PageDown: to(index + PAGE),
      PageUp: to(index - PAGE),
      Home: to(0),
      End: to(lines.length),
      ArrowRight: open ? to(index + 1) : toggle,
      ArrowLeft: open
        ? toggle
        : () => this.#select(store.tree.parent(this.#selected ?? "")?.id ?? this.#selected),
      Escape: focusGrid,
      "Shift+F10": () => this.#run("menu"),
      "Ctrl+Z": reverse("undo"),
      "Ctrl+Y": reverse("redo"),
      "Ctrl+Shift+Z": reverse("redo"),
    };
  }

  /** @param {string | undefined} parentId */
  async #paste(parentId, text = "") {
    const { session, store } = this.#workspace;
    const { pasteList } = await loaded(import("../../structure/pasting.js"));
    pasteList(session, parentId, text, (id) => {
      this.#outline.openDownTo(store.tree.get(id)?.parent);
      this.#select(id);
    });
  }

  /** @param {string} id */
  #goTo(id) {
    const only = this.#filter.criteria.in;
    if (only && !lineage(this.#workspace.store.tree, id).some((above) => above.id === only))
      this.#filter.change({ in: id, own: undefined });
    if (this.#filter.shows(id)) this.#filter.reveal(id);
  }

  /**
   * @param {string} id
   * @param {Place} place
   */
  #move(id, place) {
    this.#workspace.session.submit([{ op: "update", type: "item", id, fields: place }]);
    this.#outline.openDownTo(place.parent);
    this.#select(id);
  }

  /** @param {string} id */
  #delete(id) {
    const { store } = this.#workspace;
    const index = this.#outline.indexOf(id);
    deleteObjects(this.#workspace, [id], () => {
      const only = this.#filter.criteria.in;
      if (only && !store.tree.get(only)) this.#filter.change({ in: undefined });
      this.#select((this.#outline.lines[index] ?? this.#outline.lines.at(-1))?.id);
      if (this.#view.node.hidden) find("#add-item").focus();
    });
  }
}

/** @param {Event} event */
function commandAt({ target }) {
  return (
    (target instanceof Element && target.closest("[data-command]")?.getAttribute("data-command")) || undefined
  );
}
