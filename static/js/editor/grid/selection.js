// The cursor and the far corner of a range. Both name an object and a column, never a row number,
// so they stay with their cells whatever others add, move or delete.
import { takesInput } from "./columns.js";
import { anchorOf, NEXT_ROW } from "./layout.js";

/** @import {Cell, Layout, Line} from "./layout.js" */
/** @import {View} from "./view.js" */
/** @typedef {{line: number, column: number}} Position */
/** @typedef {{id: string, key: string, line: Line, column: number}} Place `line` and `column` are where it was last seen */

const SHORT_SPAN = 12; // lines; going up into a taller cell stays at its foot, to save a long scroll

export class Selection {
  /** @type {Place | undefined} */
  #cursor;
  /** @type {Place | undefined} */
  #corner;
  #layout;
  #view;

  /**
   * @param {Layout} layout
   * @param {View} view
   */
  constructor(layout, view) {
    this.#layout = layout;
    this.#view = view;
  }

  /** None only when no line is shown. */
  get position() {
    if (!this.#layout.lines.length) return undefined;
    this.#cursor ??= this.#place({ line: 0, column: this.#view.columns.findIndex(takesInput) });
    return this.#locate(this.#cursor);
  }

  /** The end that Shift and an arrow move. */
  get corner() {
    return this.#corner && this.#layout.lines.length ? this.#locate(this.#corner) : this.position;
  }

  get cell() {
    const at = this.position;
    return at && this.#layout.cell(at.line, this.#view.columns[at.column]);
  }

  get isRange() {
    return Boolean(this.#corner);
  }

  get range() {
    const [from, to] = [this.position, this.corner];
    if (!from || !to) return undefined;
    const [one, other] = [this.#span(from), this.#span(to)];
    return {
      top: Math.min(one.top, other.top),
      bottom: Math.max(one.bottom, other.bottom),
      left: Math.min(from.column, to.column),
      right: Math.max(from.column, to.column),
    };
  }

  /** The selected cells, column by column, each once. @returns {Cell[][]} */
  get cells() {
    const { range } = this;
    if (!range) return [];
    return this.#view.columns.slice(range.left, range.right + 1).map((column) => {
      const cells = [];
      for (
        let line = range.top;
        line <= range.bottom;
        line = this.#layout.span(line, column.slot, line, range.bottom).bottom + 1
      ) {
        const cell = this.#layout.cell(line, column);
        if (cell.line.rowId !== NEXT_ROW || range.top === range.bottom) cells.push(cell);
      }
      return cells;
    });
  }

  /**
   * @param {Position} position
   * @param {boolean} [extend]
   */
  moveTo(position, extend) {
    if (!this.#layout.lines.length) return;
    const place = this.#place(position);
    const at = extend && this.position;
    if (!at) this.#cursor = place;
    const { top, bottom } = at ? this.#span(at) : { top: 0, bottom: 0 };
    const same = at && at.column === place.column && top <= place.line.index && place.line.index <= bottom;
    this.#corner = at && !same ? place : undefined;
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
    const span = this.#span(from);
    const line = down > 0 ? span.bottom + 1 : span.top - 1;
    if (!this.#layout.lines[line]) return from;
    const { top } = this.#span({ ...from, line });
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
   * The first cell to type in, from here to the right, that is not merged down from the line above.
   * @param {Position} from
   */
  firstFrom({ line, column: least }) {
    const column = this.#view.columns.findIndex(
      (found, index) => index >= least && takesInput(found) && this.#begins(line, index),
    );
    return column < 0 ? undefined : { line, column };
  }

  /**
   * @param {number} line
   * @param {number} column
   */
  #begins(line, column) {
    return this.#layout.span(line, this.#view.columns[column].slot, Math.max(0, line - 1), line).top === line;
  }

  /** @param {Position} position */
  #span({ line, column }) {
    return this.#layout.span(line, this.#view.columns[column].slot);
  }

  /**
   * @param {Position} position
   * @returns {Place}
   */
  #place(position) {
    const { columns } = this.#view;
    const column = Math.max(0, Math.min(position.column, columns.length - 1));
    const line = Math.max(0, Math.min(position.line, this.#layout.lines.length - 1));
    const cell = this.#layout.cell(line, columns[column]);
    return { id: anchorOf(cell), key: cell.column.key, line: cell.line, column };
  }

  /**
   * Where the place is now. If its object has gone, it moves to whatever took that room.
   * @param {Place} place
   * @returns {Position}
   */
  #locate(place) {
    const layout = this.#layout;
    const shown = this.#view.indexOf(place.key);
    let line = layout.indexOf(place.line);
    const stays =
      line >= 0 && (shown < 0 || anchorOf(layout.cell(line, this.#view.columns[shown])) === place.id);
    if (!stays)
      line =
        [layout.find(place.id, place.line.rowId), line, place.line.index].find((index) => index >= 0) ?? 0;
    Object.assign(place, this.#place({ line, column: shown < 0 ? place.column : shown }));
    return { line: place.line.index, column: place.column };
  }
}
