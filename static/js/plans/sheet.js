// The page's cells, with what is being typed and what is not saved yet shown on top of what was served.
import { element, find } from "../dom.js";
import { button } from "../editor/widgets.js";
import { asCell, cellsIn, display, keyOf, serve, storedValue, textFor, valueFor } from "./cells.js";

/** @import {Cell} from "./cells.js" */
/** @import {Edits, Objection} from "./edits.js" */

export class Sheet {
  /** The cell being typed in, and the value that it showed before. @type {{cell: Cell, base: unknown} | undefined} */
  typing;
  #edits;

  /**
   * @param {HTMLElement} root
   * @param {Edits} edits
   */
  constructor(root, edits) {
    this.root = root;
    this.#edits = edits;
  }

  /** @param {Cell} cell */
  begin(cell) {
    if (this.typing?.cell === cell) return;
    this.commit();
    this.typing = { cell, base: this.#seen(cell, this.#edits.unsaved()) };
  }

  commit() {
    if (!this.typing) return;
    const { cell, base } = this.typing;
    const value = valueFor(cell, cell.value);
    this.typing = undefined;
    if (value === base) this.draw();
    else this.#edits.submit([{ key: keyOf(cell), value, base }]);
  }

  cancel() {
    this.typing = undefined;
    this.draw();
  }

  /** @param {[Cell, string][]} texts saved as one step */
  fill(texts) {
    this.typing = undefined;
    const unsaved = this.#edits.unsaved();
    this.#edits.submit(
      texts.map(([cell, text]) => ({
        key: keyOf(cell),
        value: valueFor(cell, text),
        base: this.#seen(cell, unsaved),
      })),
    );
  }

  /**
   * Take on a newer page. Returns false while that would disturb the typing.
   * @param {HTMLElement} fresh
   */
  adopt(fresh) {
    const focused = asCell(document.activeElement);
    if (this.typing && layoutOf(fresh) !== layoutOf(this.root)) return false;
    patch(this.root, fresh);
    if (focused && !focused.isConnected)
      cellsIn(this.root)
        .find((cell) => keyOf(cell) === keyOf(focused))
        ?.focus();
    return true;
  }

  draw() {
    const [unsaved, objections, cells] = [
      this.#edits.unsaved(),
      this.#edits.objections(),
      cellsIn(this.root),
    ];
    for (const cell of cells) {
      if (cell !== this.typing?.cell) display(cell, unsaved.get(keyOf(cell)));
      this.#object(
        cell,
        objections.find(({ key }) => key === keyOf(cell)),
      );
    }
    const keys = new Set(cells.map(keyOf));
    find("#plan-drafts").hidden = objections.every(({ key }) => keys.has(key));
  }

  /**
   * @param {Cell} cell
   * @param {Map<string, {value: unknown}>} unsaved
   */
  #seen(cell, unsaved) {
    const edit = unsaved.get(keyOf(cell));
    return edit ? edit.value : storedValue(cell);
  }

  /**
   * @param {Cell} cell
   * @param {Objection} [objection]
   */
  #object(cell, objection) {
    const place = cell.closest(".typed");
    const shown = place?.querySelector(".cell-problem");
    if (shown?.getAttribute("data-step") === objection?.step.id) return;
    shown?.remove();
    cell.ariaInvalid = objection ? "true" : null;
    if (!objection) return;
    const { clash, message, step } = objection;
    /** @param {"insist" | "giveWay"} choice */
    const choose = (choice) => () => {
      cell.focus();
      if (this.#edits.objections().some((other) => other.step === step)) this.#edits[choice](objection);
    };
    const theirs = clash && textFor(cell, clash.theirs);
    const said = theirs ? `Someone else made this “${theirs}”.` : "Someone else cleared this.";
    place?.append(
      element(
        "div",
        { class: "cell-problem", "data-step": step.id },
        element("p", { class: "field-error text", role: "alert" }, clash ? said : message),
        element(
          "div",
          { class: "row" },
          button(clash ? "Keep mine" : "Try again", choose("insist")),
          button(clash ? "Keep theirs" : "Discard", choose("giveWay")),
        ),
      ),
    );
  }
}

/** @param {Element} node */
const layoutOf = (node) => `${node.children.length} ${cellsIn(node).map(keyOf)}`;

/**
 * Bring a node up to date. Fields that stay in their places keep their focus, selection and messages.
 * @param {Element} node
 * @param {Element} fresh
 */
function patch(node, fresh) {
  const [cell, freshCell] = [cellsIn(node)[0], cellsIn(fresh)[0]];
  if (node.matches(".typed") && cell && freshCell && keyOf(cell) === keyOf(freshCell)) {
    serve(cell, freshCell);
  } else if (cell && !node.matches(".typed") && node.children.length === fresh.children.length) {
    const others = [...fresh.children];
    for (const [index, child] of [...node.children].entries()) {
      if (child.className === others[index].className) patch(child, others[index]);
      else child.replaceWith(others[index]);
    }
  } else if (!node.isEqualNode(fresh)) {
    node.replaceChildren(...fresh.childNodes);
  }
}
