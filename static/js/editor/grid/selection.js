// The cursor and the far corner of a range. Both name an object and a column, never a line, so they stay
// with their cells whatever others add or move. A cursor whose object has gone is lost: it has no cell
// until the user picks one.
import { labelOf } from "../wording.js";
import { takesInput } from "./columns.js";
import { NEXT_ROW } from "./layout.js";
import { above, isBelowCause, isWithin, nearest, SLOTS } from "./slots.js";

/** @import {Store} from "../data/store.js" */
/** @import {Column} from "./columns.js" */
/** @import {Cell, Layout, Line} from "./layout.js" */
/** @import {Path} from "./slots.js" */
/** @import {View} from "./view.js" */
/** @typedef {{line: number, column: number}} Position */

/**
 * @typedef {object} Place
 * @property {Cell} chosen the cell as it was when the user came to it
 * @property {string} rowId the row along which the user came
 * @property {Line} line where it was last seen
 * @property {number} column
 */

const SHORT_SPAN = 12; // lines; going up into a taller cell stays at its foot, to save a long scroll

export class Selection {
  /** @type {Place | undefined} */
  #cursor;
  /** @type {Place | undefined} */
  #corner;
  /** The lines of the range, as they were when the user chose it. @type {Line[]} */
  #chosenLines = [];
  /** The objects that the user has made since. @type {string[]} */
  #madeSince = [];
  #lost = "";
  #layout;
  #view;
  #store;

  /**
   * @param {Layout} layout
   * @param {View} view
   * @param {Store} store
   */
  constructor(layout, view, store) {
    this.#layout = layout;
    this.#view = view;
    this.#store = store;
  }

  /** Where the cursor is drawn: for a lost one, on what took its room. None only when no line is shown. */
  get position() {
    if (!this.#layout.lines.length) return undefined;
    this.#cursor ??= this.#place({ line: 0, column: this.#view.columns.findIndex(takesInput) });
    if (!this.#follow(this.#cursor)) {
      const { chosen, line, column } = this.#cursor;
      this.lose(chosen.id ?? nearest(chosen.path, chosen.column.slot), chosen.column);
      const near = this.#layout.indexOf(line);
      this.#cursor = this.#place({ line: near < 0 ? line.index : near, column });
    }
    return { line: this.#cursor.line.index, column: this.#cursor.column };
  }

  /** What became of the cursor's cell, if it has none. */
  get lost() {
    return this.position ? this.#lost : "";
  }

  /**
   * @param {string} id what has gone
   * @param {Column} [column]
   */
  lose(id, column) {
    const { record, type = "cell" } = this.#store.lastKnown(id) ?? {};
    const name = `The ${type.replace("_", " ")}${record?.text || record?.name ? ` “${labelOf(record, 40)}”` : ""}`;
    const fate = record && !this.#store.tree.get(id) ? "is gone" : "is no longer shown here";
    const removed = column && this.#view.indexOf(column.key) < 0;
    this.suspend(removed ? `The column “${column.title}” is gone.` : `${name} ${fate}.`);
  }

  /** Take no typing until the user picks a cell. @param {string} reason */
  suspend(reason) {
    this.#lost ||= reason;
    this.#corner = undefined;
  }

  /**
   * After a change that the user made: whatever has taken the cursor's room is its cell now.
   * @param {string[]} [made] by a step. Otherwise the view has changed, and the range is all that it now spans.
   */
  settle(made) {
    const at = this.position;
    if (at) this.#cursor = this.#place(at);
    this.#lost = "";
    if (made && this.#corner) this.#madeSince = this.#madeSince.concat(made);
    else this.#rememberRange();
  }

  #rememberRange() {
    const range = this.#corner && this.range;
    this.#chosenLines = range ? this.#layout.lines.slice(range.top, range.bottom + 1) : [];
    this.#madeSince = [];
  }

  /** The end that Shift and an arrow move. */
  get corner() {
    const at = this.position;
    if (at && this.#corner && !this.#follow(this.#corner)) this.#corner = undefined;
    return at && this.#corner ? { line: this.#corner.line.index, column: this.#corner.column } : at;
  }

  get cell() {
    const at = this.position;
    return at && !this.#lost ? this.#layout.cell(at.line, this.#view.columns[at.column]) : undefined;
  }

  /** The cell to type over. One that was empty when the user came to it still counts as empty. */
  get chosen() {
    const { cell } = this;
    const chosen = this.#cursor?.chosen;
    return cell && chosen && !chosen.id && cell.line.rowId !== NEXT_ROW
      ? { ...chosen, line: cell.line }
      : cell;
  }

  /**
   * Follow an object that has given way to another.
   * @param {(id: string | undefined) => string | undefined} renamed
   */
  rename(renamed) {
    const place = this.#cursor;
    if (!place) return;
    const { id, path } = place.chosen;
    place.chosen = { ...place.chosen, id: renamed(id), path: renamedPath(path, renamed) };
    place.rowId = renamed(place.rowId) ?? "";
  }

  get isRange() {
    return Boolean(this.corner && this.#corner);
  }

  get range() {
    const [from, to] = [this.position, this.corner];
    if (!from || !to || this.#lost) return undefined;
    const [one, other] = [this.span(from), this.span(to)];
    return {
      top: Math.min(one.top, other.top),
      bottom: Math.max(one.bottom, other.bottom),
      left: Math.min(from.column, to.column),
      right: Math.max(from.column, to.column),
    };
  }

  /** The selected cells, column by column, each once, but not those that others have put between them. @returns {Cell[][]} */
  get cells() {
    const { range } = this;
    if (!range) return [];
    const chosen = new Set([...this.#chosenLines.flatMap(Object.values), ...this.#madeSince]);
    return this.#view.columns.slice(range.left, range.right + 1).map((column) =>
      [...this.#layout.spans(column.slot, range.top, range.bottom)]
        .map(({ top }) => this.#layout.cell(top, column))
        .filter(({ line }) => line.rowId !== NEXT_ROW || range.top === range.bottom)
        .filter(({ line }, index) => !index || chosen.has(nearest(line, column.slot))),
    );
  }

  /**
   * @param {Position} position
   * @param {{extend?: boolean, sideways?: boolean}} [how] sideways, the user means the row that they came along
   */
  moveTo(position, { extend, sideways } = {}) {
    if (!this.#layout.lines.length) return;
    const place = this.#place(position);
    const at = extend && !this.lost && this.position;
    const { top, bottom } = at ? this.span(at) : { top: 0, bottom: 0 };
    const same = at && at.column === place.column && top <= place.line.index && place.line.index <= bottom;
    this.#corner = at && !same ? place : undefined;
    this.#rememberRange();
    if (at) return;
    const cameAlong = this.#cursor?.rowId ?? "";
    this.#cursor = place;
    this.#lost = "";
    if (!place.chosen.another) this.#layout.open(undefined);
    if (!sideways || cameAlong === NEXT_ROW || this.#store.tree.get(cameAlong)) return;
    place.rowId = cameAlong;
    if (isWithin(place.chosen.column.slot, "cause")) this.lose(cameAlong);
  }

  /**
   * Go to the path's cell in this column. Where the path has no object for it, that is an empty cell,
   * for which the layout makes room if need be. Returns false if no line shows it.
   * @param {number} index of the column
   * @param {Path} path
   */
  moveToPath(index, path) {
    const [layout, { tree }] = [this.#layout, this.#store];
    const { slot } = this.#view.columns[index];
    const [anchor, before] = [nearest(path, slot), this.position && this.#cursor?.line];
    if (!tree.get(anchor)) return false;
    let missing = slot;
    for (let { parent } = SLOTS[slot]; parent && !path[parent]; { parent } = SLOTS[parent]) missing = parent;
    const near =
      before && Object.values(before).includes(anchor) ? before : layout.lines[layout.find(anchor)];
    if (!near) return false;
    const isTaken = !path[slot] && near[missing] && (missing === "effect" || isWithin(missing, "cause"));
    if (isTaken) layout.open({ slot: missing, parentId: anchor, rowId: near.rowId });
    const line = layout.search(near, (line) => nearest(line, slot) === anchor);
    this.moveTo({ line: line < 0 ? layout.indexOf(near) : line, column: index });
    return true;
  }

  /**
   * The cell next to this one.
   * @param {Position} from
   * @param {number} down
   * @param {number} right
   * @returns {Position}
   */
  beside(from, down, right) {
    if (!down) return { line: from.line, column: from.column + right };
    const span = this.span(from);
    const line = down > 0 ? span.bottom + 1 : span.top - 1;
    if (!this.#layout.lines[line]) return from;
    const { top } = this.span({ ...from, line });
    return { ...from, line: line - top < SHORT_SPAN ? top : line };
  }

  /**
   * The next cell to type in, in reading order. None past either end.
   * @param {Position} from
   * @param {1 | -1} step
   */
  following(from, step) {
    const { columns } = this.#view;
    for (let { line, column } = from; ; ) {
      column += step;
      if (!columns[column]) [line, column] = [line + step, step > 0 ? 0 : columns.length - 1];
      if (!this.#layout.lines[line]) return undefined;
      if (takesInput(columns[column]) && (line === from.line || this.#begins(line, column)))
        return { line, column };
    }
  }

  /**
   * Whether a step to the right along a line ends in a cell that belongs to a line above, and is only
   * stretched over this one. A cell that holds what the line begins with does belong to it.
   * @param {Position} from
   * @param {Position} to
   */
  isOnlyStretched(from, to) {
    const { columns } = this.#view;
    const { slot } = columns[to.column];
    const first = columns.findIndex((_, index) => this.#begins(to.line, index));
    if (first < 0 || to.column <= first || this.#begins(to.line, to.column)) return false;
    const holds = [from.column, first].some((index) => isWithin(columns[index].slot, slot));
    const repeats = slot === "effect" || slot === "cause" || isBelowCause(slot);
    return repeats && !holds && Boolean(this.#layout.cell(to.line, columns[to.column]).id);
  }

  /**
   * The first cell to type in, from here to the right, that is not merged down from the line above.
   * @param {Position} from
   */
  firstFrom({ line, column: least }) {
    const column = this.#view.columns.findIndex(
      (found, index) => index >= least && takesInput(found) && this.#begins(line, index),
    );
    return column < 0 ? undefined : { line, column };
  }

  /** @param {Position} position */
  span({ line, column }) {
    return this.#layout.span(line, this.#view.columns[column].slot);
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  #begins(line, column) {
    return this.#layout.span(line, this.#view.columns[column].slot, Math.max(0, line - 1), line).top === line;
  }

  /**
   * @param {Position} position
   * @returns {Place}
   */
  #place(position) {
    const { columns } = this.#view;
    const column = Math.max(0, Math.min(position.column, columns.length - 1));
    const line = Math.max(0, Math.min(position.line, this.#layout.lines.length - 1));
    const chosen = this.#layout.cell(line, columns[column]);
    return { chosen, rowId: chosen.line.rowId, line: chosen.line, column };
  }

  /**
   * Find where the place is now. Returns false if it is nowhere.
   * @param {Place} place
   */
  #follow(place) {
    const layout = this.#layout;
    const { id, path, another, column: was } = place.chosen;
    const index = this.#view.indexOf(was.key);
    if (index < 0) return false;
    place.column = index;
    const column = this.#view.columns[index];
    const parent = nearest(above(path, column.slot), column.slot);
    /** @param {Line} line */
    const shows = (line) => {
      if (place.line.rowId === NEXT_ROW) return line.rowId === NEXT_ROW;
      if (id) return line[column.slot] === id && layout.cell(line.index, column).id === id;
      const isEmpty = !another || !layout.cell(line.index, column).id;
      return Object.values(above(line, column.slot)).includes(parent) && isEmpty;
    };
    const line = layout.search(place.line, shows);
    if (line >= 0) place.line = layout.lines[line];
    return line >= 0;
  }
}

/**
 * @param {Path} path
 * @param {(id: string | undefined) => string | undefined} renamed
 * @returns {Path}
 */
export function renamedPath(path, renamed) {
  return Object.fromEntries(Object.entries(path).map(([slot, id]) => [slot, renamed(id)]));
}
