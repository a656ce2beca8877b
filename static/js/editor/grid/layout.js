// Turns rows into the lines of the form. A failure mode takes as many lines as it has effects, or as
// its causes need for their controls and actions. A cell spans the lines that share its object.
import { effectsOf } from "../data/effects.js";
import { firstRowAt, rowsAt } from "../data/rows.js";
import { above, isWithin, nearest, pathOf, slotOf } from "./slots.js";

/** @import {Part} from "../data/model.js" */
/** @import {Difference} from "../data/store.js" */
/** @import {Row, Tree} from "../data/tree.js" */
/** @import {Workspace} from "../workspace.js" */
/** @import {Column} from "./columns.js" */
/** @import {Path, Slot} from "./slots.js" */

/**
 * `nth` counts within the row. `height` is 0 until the line has been drawn.
 * @typedef {Path & {rowId: string, nth: number, index: number, height: number}} Line
 */

/**
 * @typedef {object} Cell
 * @property {Line} line
 * @property {Column} column
 * @property {string | undefined} id its object, if it has one yet
 * @property {Path} path what typing here would hang a new object on
 * @property {Slot} [another] typing here adds one more of these, beside those that the parent has
 */

/** Room for one more effect, cause, control or action, while the cursor is in it. @typedef {{slot: Slot, parentId: string, rowId: string}} Opening */

/** The row id of the blank line at the end, where typing adds to the worksheet. */
export const NEXT_ROW = "next";

const BLOCK_TYPES = /** @type {const} */ (["item", "function", "failure_mode"]);
const MAX_PATCHED = 50; // failure modes; past this, laying out all of them is quicker

export class Layout {
  /** @type {Line[]} */
  #lines = [];
  /** The lines of each failure mode, or of each row that stands alone, by its id. @type {Map<string, {rows: Row[], lines: Line[]}>} */
  #blocks = new Map();
  /** The failure mode under which each effect, cause, control and action was laid out. @type {Map<string, string>} */
  #modeOf = new Map();
  /** @type {Set<string | undefined>} */
  #changedModes = new Set();
  /** @type {Line} */
  #next = { rowId: NEXT_ROW, nth: 0, index: 0, height: 0 };
  /** Whether nothing, only the lines of the changed modes, or all must be laid out again. @type {"" | "modes" | "all"} */
  #stale = "all";
  /** @type {Opening | undefined} */
  #opening;
  #workspace;

  /** @param {Workspace} workspace */
  constructor(workspace) {
    this.#workspace = workspace;
  }

  /** A new array whenever the lines have changed. */
  get lines() {
    if (this.#stale === "modes" && this.#changedModes.size <= MAX_PATCHED) this.#patch();
    else if (this.#stale) this.#build();
    return this.#lines;
  }

  /** The last line that holds anything. */
  get lastFilled() {
    return this.lines.findLastIndex(({ item }) => item);
  }

  /**
   * The line's objects or, for the blank line at the end, those of the line above.
   * @param {Line | undefined} line
   * @returns {Path}
   */
  filledAt(line) {
    const found = line?.rowId === NEXT_ROW ? this.lines.at(-2) : line;
    return pathOf(found ?? {});
  }

  /** @param {Difference} [difference] none when other rows are to be shown */
  invalidate(difference) {
    const { tree } = this.#workspace.store;
    if (!difference || difference.everything) {
      for (const { rows } of this.#blocks.values()) this.#changedModes.add(rows[0].failure_mode?.id);
      this.#stale = "all";
      return;
    }
    const { rowIds, ranked } = this.#workspace.shown;
    let moves = difference.structure;
    for (const id of difference.ids) {
      this.#changedModes.add(this.#modeOf.get(id)).add(tree.closest(id, "failure_mode")?.id);
      const type = tree.typeOf(id);
      if (type === "failure_link") this.#changedModes.add(tree.get(id)?.failure_mode);
      moves ||= type === "control" || type === "failure_link"; // a field decides where these show
    }
    if (ranked || (moves && rowIds) || BLOCK_TYPES.some((type) => difference.rearranged.has(type)))
      this.#stale = "all";
    else if (moves) this.#stale ||= "modes";
  }

  /**
   * @param {number} index
   * @param {Column} column
   * @returns {Cell}
   */
  cell(index, column) {
    const line = this.lines[index];
    const { slot, holds } = column;
    if (line.rowId === NEXT_ROW) return { line, column, id: undefined, path: {} };
    const opening = this.#opening;
    if (opening && isWithin(slot, opening.slot) && nearest(line, opening.slot) === opening.parentId)
      return { line, column, id: undefined, path: line, another: opening.slot };
    const record = holds && this.#workspace.store.tree.get(line[slot]);
    if (record && !holds(record))
      return { line, column, id: undefined, path: above(line, slot), another: slot };
    return { line, column, id: line[slot], path: line };
  }

  /** @param {Opening | undefined} opening */
  open(opening) {
    const { store, shown } = this.#workspace;
    const old = this.#opening;
    if (old?.slot === opening?.slot && old?.parentId === opening?.parentId) return;
    for (const each of [old, opening])
      if (each) this.#changedModes.add(store.tree.closest(each.parentId, "failure_mode")?.id);
    this.#opening = opening;
    this.#stale = shown.rowIds ? "all" : this.#stale || "modes";
  }

  /**
   * Each of the slot's cells between two lines.
   * @param {Slot} slot
   * @param {number} first
   * @param {number} last
   */
  *spans(slot, first, last) {
    for (let top = first; top <= last; ) {
      const { bottom } = this.span(top, slot, top, last);
      yield { top, bottom };
      top = bottom + 1;
    }
  }

  /**
   * The first and last line of the cell, looking no further than the limits.
   * @param {number} index
   * @param {Slot} slot
   */
  span(index, slot, first = 0, last = this.lines.length - 1) {
    const { lines } = this;
    const { rowId } = lines[index];
    const id = nearest(lines[index], slot);
    const { ranked } = this.#workspace.shown;
    /** @param {Line} line */
    const shares = (line) => nearest(line, slot) === id && (!ranked || line.rowId === rowId);
    let [top, bottom] = [index, index];
    while (top > first && shares(lines[top - 1])) top--;
    while (bottom < last && shares(lines[bottom + 1])) bottom++;
    return { top, bottom };
  }

  /**
   * Where a line of an earlier layout is now, or -1.
   * @param {Line} line
   */
  indexOf(line) {
    if (this.lines[line.index] === line) return line.index;
    return this.lines.findLastIndex(({ rowId, nth }) => rowId === line.rowId && nth <= line.nth);
  }

  /**
   * A line that passes the test, or -1: for choice the given one of an earlier layout, or one of its row.
   * @param {Line} near
   * @param {(line: Line) => boolean} test
   */
  search(near, test) {
    const { lines } = this;
    const same = lines[this.indexOf(near)];
    if (same && test(same)) return same.index;
    const inRow = same ? lines.findIndex((line) => line.rowId === near.rowId && test(line)) : -1;
    return inRow < 0 ? lines.findIndex(test) : inRow;
  }

  /**
   * The first line that shows the object, or -1. An item with no row of its own has those of its parts.
   * @param {string} id
   * @param {string} [rowId] the row to prefer, as ranked rows repeat what is above them
   * @returns {number}
   */
  find(id, rowId) {
    const { tree } = this.#workspace.store;
    const slot = slotOf(tree, id);
    if (!slot) return -1;
    let index = rowId ? this.lines.findIndex((line) => line.rowId === rowId && line[slot] === id) : -1;
    if (index < 0) index = this.lines.findIndex((line) => line[slot] === id);
    for (const inner of slot === "item" ? tree.children("item", id) : [])
      if (index < 0) index = this.find(inner.id);
    return index;
  }

  #build() {
    const { store, shown, session } = this.#workspace;
    const { tree } = store;
    const rows = shown.rowIds ? shown.rowIds.flatMap((id) => firstRowAt(tree, id) ?? []) : tree.rows();
    const blocks = new Map();
    /** @type {Line[]} */
    const lines = [];
    for (let start = 0, end = 1; start < rows.length; start = end++) {
      const mode = rows[start].failure_mode;
      while (mode && !shown.ranked && rows[end]?.failure_mode === mode) end++;
      const key = mode && !shown.ranked ? mode.id : rows[start].id;
      const block = this.#block(key, rows.slice(start, end));
      blocks.set(key, block);
      for (const line of block.lines) line.index = lines.push(line) - 1;
    }
    const extendable = !shown.rowIds || (!shown.ranked && lines.length > 0);
    if (session.canEdit && store.complete && extendable) this.#next.index = lines.push(this.#next) - 1;
    this.#lines = lines;
    this.#blocks = blocks;
    this.#changedModes.clear();
    this.#stale = "";
  }

  /** An edit within a failure mode costs about the same in a worksheet of any size. */
  #patch() {
    const lines = this.#lines.slice();
    for (const id of this.#changedModes) {
      const old = id && this.#blocks.get(id);
      if (!old) continue;
      const block = this.#block(id, [...rowsAt(this.#workspace.store.tree, id)]);
      const start = old.lines[0].index;
      this.#blocks.set(id, block);
      lines.splice(start, old.lines.length, ...block.lines);
      for (let index = start; index < lines.length; index++) lines[index].index = index;
    }
    this.#lines = lines;
    this.#changedModes.clear();
    this.#stale = "";
  }

  /**
   * @param {string} key
   * @param {Row[]} rows
   */
  #block(key, rows) {
    const old = this.#blocks.get(key);
    const mode = rows[0].failure_mode?.id;
    const same =
      mode &&
      !this.#changedModes.has(mode) &&
      old?.rows.length === rows.length &&
      old.rows[0].item.id === rows[0].item.id &&
      old.rows.every((row, index) => row.id === rows[index].id);
    if (same) return old;
    const lines = linesOf(this.#workspace.store.tree, rows, this.#workspace.shown.ranked, this.#opening);
    for (const [index, line] of lines.entries()) {
      line.height = old?.lines[index]?.height ?? 0;
      for (const id of [line.effect, line.cause, line.prevention, line.detection, line.action])
        if (id && mode) this.#modeOf.set(id, mode);
    }
    return { rows, lines };
  }
}

/** The last of a list stretches over the lines that remain. @type {(list: readonly (Part | undefined)[], index: number) => string | undefined} */
const stretched = (list, index) => list[Math.min(index, list.length - 1)]?.id;

/**
 * @param {Tree} tree
 * @param {Row[]} shown of one failure mode, or a single row
 * @param {boolean} ranked
 * @param {Opening | undefined} opening
 */
function linesOf(tree, shown, ranked, opening) {
  const mode = shown[0].failure_mode;
  /** @type {(slot: Slot, parentId: string | undefined) => boolean} */
  const opens = (slot, parentId) =>
    opening?.slot === slot && opening.parentId === parentId && (!ranked || opening.rowId === shown[0].id);
  /** @type {(slot: Slot, parentId: string | undefined, list: readonly Part[]) => readonly (Part | undefined)[]} */
  const withRoom = (slot, parentId, list) => (opens(slot, parentId) ? [...list, undefined] : list);
  const own = mode ? effectsOf(tree, mode.id, ranked ? shown[0].cause : undefined) : [];
  const effects = withRoom("effect", mode?.id, own);
  const room = mode && shown[0].cause && opens("cause", mode.id);
  const rows = room ? [...shown, { ...shown[0], id: mode.id, cause: undefined }] : shown;
  /** @type {Line[]} */
  const lines = [];
  for (const row of rows) {
    const controls = tree.children("control", row.id);
    const prevention = withRoom(
      "prevention",
      row.id,
      controls.filter(({ kind }) => kind === "prevention"),
    );
    const detection = withRoom(
      "detection",
      row.id,
      controls.filter(({ kind }) => kind !== "prevention"),
    );
    const actions = withRoom("action", row.id, tree.children("action", row.id));
    const effectsLeft = row === rows.at(-1) ? effects.length - lines.length : 0;
    const count = Math.max(1, prevention.length, detection.length, actions.length, effectsLeft);
    for (let nth = 0; nth < count; nth++) {
      lines.push({
        rowId: row.id,
        nth,
        index: 0,
        height: 0,
        item: row.item.id,
        function: row.function?.id,
        failure_mode: mode?.id,
        effect: stretched(effects, lines.length),
        cause: row.cause?.id,
        prevention: stretched(prevention, nth),
        detection: stretched(detection, nth),
        action: stretched(actions, nth),
      });
    }
  }
  return lines;
}

/** The cell's object or, failing that, the one it would hang on. @param {Cell} cell */
export const anchorOf = ({ line, column, id }) => id ?? nearest(above(line, column.slot), column.slot);

/** What other browsers know the cell's field by. @param {Cell} cell */
export const fieldOf = ({ id, column }) => (id ? column.field : column.key);
