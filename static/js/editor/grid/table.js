// Draws a run of lines into the table. A cell that has not changed keeps its element.

import { element } from "../../dom.js";
import { setHue } from "../avatar.js";
import { upperMode } from "../data/effects.js";
import { counted, screeningNote } from "../wording.js";
import { repeatedIn } from "./adding/new_row.js";
import { lookOf } from "./appearance.js";
import { takesInput } from "./columns.js";
import { anchorOf, fieldOf, NEXT_ROW } from "./layout.js";
import { nearest } from "./slots.js";

/** @import {Look} from "./appearance.js" */
/** @import {Grid} from "./grid.js" */
/** @typedef {{node: HTMLTableCellElement, look: string, top: number, bottom: number, column: number, address: string}} Drawn */

export const CURSOR_ID = "grid-cursor";

export class Table {
  /** Room below the last line, for the list that opens under a rating. */
  tail = 160;
  head = element("thead");
  widths = element("colgroup");
  #body = element("tbody");
  #spacers = [element("tr"), element("tr")];
  /** @type {Map<string, Drawn>} */
  #cells = new Map();
  /** @type {Map<string, HTMLTableRowElement>} */
  #rows = new Map();
  #grid;

  /** @param {Grid} grid */
  constructor(grid) {
    this.#grid = grid;
    const [before, after] = this.#spacers.map((row) =>
      element("tbody", { class: "spacer", "aria-hidden": "true" }, row),
    );
    for (const row of this.#spacers) row.append(element("td"));
    const about = {
      id: "grid-table",
      class: "grid-table",
      role: "grid",
      "aria-label": "Worksheet",
      "aria-multiselectable": "true",
    };
    this.node = element("table", about, this.widths, this.head, before, this.#body, after);
  }

  get headHeight() {
    return this.head.offsetHeight;
  }

  /**
   * @param {number} start
   * @param {number} end
   * @param {boolean} changed cells that are drawn already may have to show something else
   */
  draw(start, end, changed) {
    const { layout, view, workspace } = this.#grid;
    /** @type {Map<string, Drawn>} */
    const cells = new Map();
    /** @type {HTMLElement[][]} */
    const nodes = Array.from({ length: end - start }, () => []);
    for (const [index, column] of view.columns.entries()) {
      for (let top = start; top < end; ) {
        const { bottom } = layout.span(top, column.slot, top, end - 1);
        const line = layout.lines[top];
        const key = `${column.key} ${nearest(line, column.slot)} ${workspace.shown.ranked ? line.rowId : ""}`;
        const drawn = this.#cells.get(key) ?? {
          node: element("td"),
          look: "",
          address: "",
          top,
          bottom,
          column: index,
        };
        const outdated = changed || !drawn.look || drawn.bottom !== bottom;
        Object.assign(drawn, { top, bottom, column: index });
        if (outdated) this.#fill(drawn);
        if (drawn.node.rowSpan !== bottom - top + 1) drawn.node.rowSpan = bottom - top + 1;
        cells.set(cells.has(key) ? `${key} ${top}` : key, drawn);
        this.#cells.delete(key);
        nodes[top - start].push(drawn.node);
        top = bottom + 1;
      }
    }
    this.#cells = cells;
    this.#arrangeRows(start, nodes);
  }

  /** @param {Drawn} drawn */
  #fill(drawn) {
    const { layout, view, store } = this.#grid;
    const { node, top, bottom } = drawn;
    const column = view.columns[drawn.column];
    const cell = layout.cell(top, column);
    const [last, next] = [layout.lines[bottom], layout.lines[bottom + 1]];
    const ends = !next || nearest(next, "failure_mode") !== nearest(last, "failure_mode");
    // What a new row has repeated so far stands on the blank line until the row makes something.
    const repeated = cell.line.rowId === NEXT_ROW && repeatedIn(this.#grid.newRow, column.key);
    const look = repeated ? { text: repeated, mark: "repeated" } : lookOf(this.#grid, cell);
    const signature = JSON.stringify([look, cell.id, drawn.column, ends]);
    drawn.address = `${anchorOf(cell)}:${fieldOf(cell)}`;
    if (signature === drawn.look) return;
    drawn.look = signature;
    const inherited = upperMode(store.tree, cell.id);
    node.className = [column.kind, ends && "ends-mode", inherited && "inherited"].filter(Boolean).join(" ");
    node.dataset.column = column.key;
    node.dataset.id = cell.id ?? "";
    node.ariaColIndex = String(drawn.column + 1);
    node.ariaReadOnly = takesInput(column) && !inherited ? null : "true";
    node.replaceChildren(content(look));
  }

  /**
   * @param {number} start
   * @param {HTMLElement[][]} nodes the cells that begin on each line
   */
  #arrangeRows(start, nodes) {
    const { layout, store } = this.#grid;
    const { lines } = layout;
    const rows = new Map();
    for (const [offset, children] of nodes.entries()) {
      const { rowId, nth, index, item } = lines[start + offset];
      const key = `${rowId} ${nth}`;
      const row =
        this.#rows.get(key) ?? element("tr", { "data-row": rowId, class: rowId === NEXT_ROW && "next-row" });
      set(row, "aria-rowindex", String(index + 2));
      // Only the rows of a tolerable item have a title.
      set(row, "title", screeningNote(store.tree, item) || null);
      arrange(row, children);
      rows.set(key, row);
    }
    this.#rows = rows;
    arrange(this.#body, [...rows.values()]);
    set(this.node, "aria-rowcount", String(lines.length + 1));
  }

  heights() {
    return [...this.#rows.values()].map((row) => row.getBoundingClientRect().height);
  }

  /**
   * @param {number} before
   * @param {number} after
   */
  pad(before, after) {
    this.#spacers[0].style.height = `${before}px`;
    this.#spacers[1].style.height = `${after + this.tail}px`;
  }

  /** Mark the cursor, the selection and where others are. Returns the cursor's element, if drawn. */
  paint() {
    const { selection, session, cut } = this.#grid;
    const [at, range] = [selection.position, selection.isRange ? selection.range : undefined];
    /** @type {Map<string | null, {id: string, name: string}[]>} */
    const visitors = new Map();
    for (const { cell, user } of session.presence.visitors.values()) {
      const others = visitors.get(cell) ?? [];
      if (![session.setup.user, ...others].some(({ id }) => id === user.id))
        visitors.set(cell, [...others, user]);
    }
    let cursor;
    for (const { node, top, bottom, column, address } of this.#cells.values()) {
      const isCursor = at?.column === column && top <= at.line && at.line <= bottom;
      const selected =
        range && range.left <= column && column <= range.right && top <= range.bottom && range.top <= bottom;
      const people = visitors.get(address);
      if (isCursor) cursor = node;
      set(node, "id", isCursor ? CURSOR_ID : null);
      set(node, "aria-selected", selected || isCursor ? "true" : null);
      set(node, "data-visitors", people ? people.map(({ name }) => name).join(", ") : null);
      set(node, "data-cut", cut?.ids.includes(node.dataset.id ?? "") ? "" : null);
      if (people) setHue(node, people[0]);
    }
    for (const [index, title] of [...(this.head.rows[0]?.cells ?? [])].entries())
      title.classList.toggle("current", index === at?.column);
    this.node.classList.toggle("has-range", Boolean(range));
    this.node.classList.toggle("lost", Boolean(selection.lost));
    return cursor;
  }

  /** @param {Element | null} node */
  drawnAt(node) {
    const cell = node?.closest("td");
    return [...this.#cells.values()].find((drawn) => drawn.node === cell);
  }
}

/** @type {(node: Element, name: string, value: string | null) => void} */
function set(node, name, value) {
  if (node.getAttribute(name) === value) return;
  if (value === null) node.removeAttribute(name);
  else node.setAttribute(name, value);
}

/**
 * Make these the parent's children, touching as few as possible: a moved element is laid out afresh.
 * @param {Element} parent
 * @param {Element[]} children
 */
function arrange(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

/** @param {Look} look */
function content({ text, mark, hint, over, under, number, prompt, href, chip, threads }) {
  const linked = href && text;
  return element(
    "div",
    { class: "cell", title: hint, "data-number": number, "data-prompt": prompt || null },
    Boolean(threads) &&
      element(
        "span",
        {
          class: "thread-mark",
          "data-command": "comments",
          title: counted(threads ?? 0, "open comment thread"),
        },
        threads,
      ),
    over ? element("small", { class: "over" }, over) : null,
    linked
      ? element("a", { href, class: `value ${mark}`, tabindex: -1 }, text)
      : element("span", { class: `value ${mark ?? ""}` }, text),
    under ? element("small", {}, under) : null,
    chip &&
      element(
        "small",
        {
          class: `cell-chip${chip.top ? " top-severity" : ""}`,
          title: chip.hint,
          "data-command": chip.command,
        },
        chip.text,
      ),
  );
}
