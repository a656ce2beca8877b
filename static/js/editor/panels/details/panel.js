// The panel on the right. It follows the grid's cursor, and shows one of its sections for that row.
import { element, find } from "../../../dom.js";
import { firstRowAt } from "../../data/rows.js";
import { toast } from "../../toasts.js";
import { copyText, focusGrid, oncePerFrame, setText } from "../../widgets.js";
import { commentsSection } from "../comments/section.js";
import { placeKey } from "../places.js";
import { fieldsSection } from "./fields-section.js";
import { historySection } from "./history-section.js";
import { summaryOf } from "./summary.js";

/** @import {Row} from "../../data/tree.js" */
/** @import {Workspace} from "../../workspace.js" */

/**
 * @typedef {object} Section
 * @property {HTMLElement} node
 * @property {(row: Row | undefined) => void} show after every change, and with no row when out of sight
 * @property {(id: string, field: string) => void} [focus] given the cell that the cursor is in
 * @property {(row: Row) => number} [count] to show on its tab
 */

/** By the name that `?panel=` takes. @type {Record<string, {title: string, make: (workspace: Workspace) => Section}>} */
const SECTIONS = {
  fields: { title: "Fields", make: fieldsSection },
  history: { title: "History", make: historySection },
  comments: { title: "Comments", make: commentsSection },
};

export class DetailsPanel {
  #node = find("#details");
  #workspace;
  #current = "fields";
  #tabs;
  /** @type {string | undefined} */
  #shownRowId;

  /** @param {Workspace} workspace */
  constructor(workspace) {
    this.#workspace = workspace;
    this.#tabs = Object.keys(SECTIONS).map((name) => this.#addTab(name));
    const redraw = oncePerFrame(() => this.#draw());
    const follow = () => this.#node.hidden || redraw();
    workspace.on("cursor", follow);
    workspace.on("comments", follow);
    workspace.store.on("change", follow);
    workspace.session.on("status", follow);
    workspace.on("copyLink", () => this.#copyLink());
    workspace.on("details", ({ section }) => this.open(section));

    find("#details-toggle").onclick = () =>
      this.#node.hidden ? this.open(this.#current, { focus: false }) : this.#close();
    find("#details-toggle").title = `Details (${placeKey(3)})`;
    find("#details-close").onclick = () => this.#close();
    find("#copy-row-link").onclick = () => this.#copyLink();
    find("#details-tabs").onkeydown = (event) => this.#pressOnTab(event);
    this.#node.onkeydown = ({ key }) => void (key === "Escape" && this.#close());
    // Text that is still being typed goes to the outbox, which outlives the page.
    addEventListener("pagehide", () => {
      for (const { section } of this.#tabs) section.show(undefined);
    });
    addEventListener("pageshow", follow);
  }

  open(name = this.#current, { focus = true } = {}) {
    const { section, tab } = this.#tabs.find((other) => other.name === name) ?? this.#tabs[0];
    this.#current = Object.hasOwn(SECTIONS, name) ? name : this.#tabs[0].name;
    this.#node.hidden = false;
    this.#draw();
    if (!focus) return;
    const { cursor } = this.#workspace;
    tab.focus();
    if (cursor) section.focus?.(cursor.id, cursor.field);
  }

  #close() {
    focusGrid();
    this.#node.hidden = true;
    this.#draw();
  }

  /** @param {string} name */
  #addTab(name) {
    const section = SECTIONS[name].make(this.#workspace);
    const count = element("span", { class: "badge accent", hidden: true });
    const onclick = () => this.open(name, { focus: false });
    const tab = element(
      "button",
      { id: `tab-${name}`, role: "tab", "aria-controls": `panel-${name}`, onclick },
      SECTIONS[name].title,
      count,
    );
    const attributes = {
      id: `panel-${name}`,
      class: "details-section",
      role: "tabpanel",
      "aria-labelledby": tab.id,
      tabindex: 0,
    };
    const panel = element("div", attributes, section.node);
    find("#details-tabs").append(tab);
    this.#node.append(panel);
    return { name, section, tab, count, panel };
  }

  /** @param {KeyboardEvent} event */
  #pressOnTab({ key }) {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    const index = this.#tabs.findIndex(({ name }) => name === this.#current);
    const next = step && this.#tabs.at((index + step) % this.#tabs.length);
    if (!next) return;
    this.open(next.name, { focus: false });
    next.tab.focus();
  }

  #row() {
    const { cursor, store } = this.#workspace;
    // The grid's cursor may lose its cell while the user is writing here, in a row that still exists.
    if (!cursor && this.#node.contains(document.activeElement))
      return firstRowAt(store.tree, this.#shownRowId);
    return firstRowAt(store.tree, cursor?.rowId) ?? firstRowAt(store.tree, cursor?.id);
  }

  #draw() {
    const row = this.#node.hidden ? undefined : this.#row();
    this.#shownRowId = row?.id;
    find("#details-toggle").ariaExpanded = String(!this.#node.hidden);
    find("#details-empty").hidden = Boolean(row);
    find("#copy-row-link").hidden = !row;
    find("#details-summary").replaceChildren(...(row ? summaryOf(this.#workspace.store, row) : []));
    for (const { name, section, tab, count, panel } of this.#tabs) {
      const current = name === this.#current;
      const number = row && section.count?.(row);
      Object.assign(tab, { ariaSelected: current, tabIndex: current ? 0 : -1 });
      setText(count, String(number || ""));
      count.hidden = !number;
      panel.hidden = !current || !row;
      section.show(current ? row : undefined);
    }
  }

  async #copyLink() {
    if (!this.#row()) return;
    const panel = this.#node.hidden || this.#current === "fields" ? "" : `&panel=${this.#current}`;
    const link = `${location.origin}${location.pathname}?row=${this.#row()?.id}${panel}`;
    toast((await copyText(link)) ? "The link to this row is copied." : link);
  }
}
