// Draws the lines of the outline that are in view, and no others.
import { element, find } from "../../../dom.js";
import { icon, KeyedList, priorityMark } from "../../widgets.js";
import { labelOf, screeningNote } from "../../wording.js";
import { WorstRisks } from "./worst-risk.js";

/** @import {Session} from "../../data/session.js" */
/** @import {Line, Outline} from "./outline.js" */
/** @import {Worst} from "./worst-risk.js" */

const LINE_HEIGHT = 28;
const SPARE_LINES = 8;
const MAX_INDENTS = 7; // deeper than this, there would be no room for the name

export class TreeView {
  node = find("#structure-tree");
  scroller = find("#structure-scroller");
  #list = new KeyedList(this.node);
  #session;
  #outline;
  #risks;
  /** @type {Map<string, {line: Line, index: number, selected: boolean, only: boolean}>} */
  #inView = new Map();

  /**
   * @param {Session} session
   * @param {Outline} outline
   */
  constructor(session, outline) {
    this.#session = session;
    this.#outline = outline;
    this.#risks = new WorstRisks(session.store);
  }

  /**
   * @param {string | undefined} selectedId
   * @param {string | undefined} onlyId the item that the grid is narrowed to
   */
  draw(selectedId, onlyId) {
    const { lines } = this.#outline;
    const first = Math.floor(this.scroller.scrollTop / LINE_HEIGHT) - SPARE_LINES;
    const last = first + Math.ceil(innerHeight / LINE_HEIGHT) + 2 * SPARE_LINES;
    this.node.style.height = `${lines.length * LINE_HEIGHT}px`;
    this.node.hidden = !lines.length;
    this.#inView.clear();
    for (const [index, line] of lines.entries()) {
      const selected = line.id === selectedId;
      if (selected || (index >= first && index <= last))
        this.#inView.set(line.id, { line, index, selected, only: line.id === onlyId });
    }
    this.#list.show([...this.#inView.keys()].map((id) => [id, () => this.#line(id)]));
    if (this.#inView.has(selectedId ?? ""))
      this.node.setAttribute("aria-activedescendant", `item-${selectedId}`);
    else this.node.removeAttribute("aria-activedescendant");
  }

  /** @param {string} id */
  scrollTo(id) {
    const top = this.#outline.indexOf(id) * LINE_HEIGHT;
    if (top < 0) return;
    this.node.style.height = `${this.#outline.lines.length * LINE_HEIGHT}px`;
    const lowest = top + LINE_HEIGHT - this.scroller.clientHeight;
    this.scroller.scrollTop = Math.min(top, Math.max(this.scroller.scrollTop, lowest));
  }

  /**
   * @param {HTMLElement} node
   * @param {number} index of the line to put it on
   */
  place(node, index) {
    node.style.top = `${index * LINE_HEIGHT}px`;
    node.style.setProperty("--depth", String(Math.min(this.#outline.lines[index].depth, MAX_INDENTS)));
  }

  /** @param {string} id */
  #line(id) {
    const node = element("div", {
      id: `item-${id}`,
      class: "structure-line",
      role: "treeitem",
      "data-id": id,
    });
    let drawn = "";
    const update = () => {
      const shown = this.#inView.get(id);
      const { store, canEdit } = this.#session;
      const item = store.tree.get(id);
      const worst = store.complete && item ? this.#risks.of(id) : undefined;
      const screened = screeningNote(store.tree, id);
      const look = JSON.stringify([shown, item?.name, worst, canEdit, screened]);
      if (!shown || look === drawn) return;
      const { line, index, selected, only } = shown;
      this.place(node, index);
      const name = item ? labelOf(item, 200) : "New item";
      const risk = worst ? describe(worst, store.scaleSet.risk_title) : "";
      Object.assign(node, {
        draggable: canEdit,
        title: [name, risk, screened].filter(Boolean).join("\n"),
        ariaLabel: name,
        ariaDescription: [risk, screened].filter(Boolean).join(". "),
        ariaLevel: line.depth + 1,
        ariaPosInSet: line.place,
        ariaSetSize: line.siblings,
        ariaExpanded: line.open ?? null,
        ariaSelected: selected,
        ariaCurrent: only ? "true" : null,
      });
      node.classList.toggle("tolerable", Boolean(screened));
      // Selecting must not replace what is under the pointer, or a double click would miss.
      if (!drawn)
        node.append(
          tool("toggle", "next", ""),
          element("span", { class: "structure-label" }),
          element("span", { class: "structure-risk" }),
          tools(),
        );
      drawn = look;
      const [, label, marks] = node.children;
      label.textContent = name;
      label.classList.toggle("muted", !item?.name.trim());
      marks.replaceChildren(...(worst ? riskMarks(worst) : []));
      find("[data-command=addInside]", node).hidden = !canEdit;
    };
    return { node, update };
  }
}

/**
 * For the pointer only. The tree's keys and its menu do the same.
 * @param {string} command
 * @param {string} name of its icon
 * @param {string} title
 */
function tool(command, name, title) {
  return element("span", { class: "structure-tool", "data-command": command, title }, icon(name));
}

function tools() {
  return element(
    "span",
    { class: "structure-tools" },
    tool("only", "only", "Show only this item (Enter)"),
    tool("addInside", "plus", "Add sub-item (+)"),
    tool("menu", "more", "More (Shift+F10)"),
  );
}

/** @param {Worst} worst */
function riskMarks({ rpn, priority, top, inDoubt }) {
  if (inDoubt) return ["…"];
  return [
    top ? element("span", { class: "top-severity" }) : "",
    rpn ? String(rpn) : "",
    priorityMark(priority) ?? "",
  ];
}

/**
 * @param {Worst} worst
 * @param {string} riskTitle
 */
function describe({ rpn, priority, top, inDoubt }, riskTitle) {
  if (inDoubt) return "Its risk is known once your edit is saved";
  const facts = [
    rpn ? `Highest ${riskTitle} ${rpn}` : "Not rated",
    priority && `highest priority ${priority}`,
    top && "has a top severity",
  ];
  return facts.filter(Boolean).join(", ");
}
