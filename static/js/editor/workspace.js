// What the grid and the panels around it tell one another. Neither imports the other.
import { Emitter } from "./emitter.js";

/** @import {Session} from "./data/session.js" */

/**
 * @typedef {object} Cursor
 * @property {string} id the cell's object or, in a cell that has none yet, the nearest object above it
 * @property {string} field
 * @property {string} rowId
 */

/**
 * @typedef {object} Shown
 * @property {string[] | null} rowIds null for every row
 * @property {boolean} ranked the rows keep the order given
 * @property {boolean} [chosen] the user has just asked for these rows
 */

/** @typedef {{label: string, act: () => void}} Choice */
/** Nothing happens unless the user takes one of the choices. @typedef {{title: string, text: string, choices: Choice[], closed?: () => void}} Question */

/**
 * `reveal` goes to an object that is shown, `include` has the filter show one, and `visit` does both.
 * `report` says what the latest step did, with an offer to `undo` it. `unentered` is text that a cell refused.
 * `stranded` says why a panel cannot take the keys that are being pressed, so that the grid keeps their text.
 * @extends {Emitter<{
 *   cursor: Cursor | null,
 *   shown: Shown,
 *   layout: void,
 *   reveal: {id: string, field?: string},
 *   include: string,
 *   visit: {id: string, field?: string},
 *   details: {section: "fields" | "history" | "comments"},
 *   search: void,
 *   copyLink: void,
 *   comments: void,
 *   message: string,
 *   report: string,
 *   undo: void,
 *   redo: void,
 *   reversing: void,
 *   unentered: {text: string, reason: string},
 *   stranded: string,
 *   question: Question,
 * }>}
 */
export class Workspace extends Emitter {
  /** @type {Cursor | null} */
  cursor = null;
  /** @type {Shown} */
  shown = { rowIds: null, ranked: false };
  /** @type {Set<string> | undefined} */
  #shownIds;
  /** The name of the grid's layout. */
  layout = "classic";
  /** How many unresolved threads each object has. @type {Map<string, number>} */
  openThreads = new Map();

  /** @param {Session} session */
  constructor(session) {
    super();
    this.session = session;
    this.store = session.store;
  }

  /** @param {Cursor | null} cursor */
  setCursor(cursor) {
    this.cursor = cursor;
    this.emit("cursor", cursor);
  }

  /** @param {Shown} shown */
  show(shown) {
    this.shown = shown;
    this.#shownIds = undefined;
    this.emit("shown", shown);
  }

  /** @param {string} rowId */
  shows(rowId) {
    if (!this.shown.rowIds) return true;
    this.#shownIds ??= new Set(this.shown.rowIds);
    return this.#shownIds.has(rowId);
  }
}
