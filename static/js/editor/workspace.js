// What the grid and the panels around it tell one another. Neither imports the other.
import { Emitter } from "./emitter.js";

/** @import {Session} from "./data/session.js" */

/**
 * @typedef {object} Cursor
 * @property {string} id the cell's object or, in a cell that has none yet, the nearest object above it
 * @property {string} field
 * @property {string} rowId
 */

/** @typedef {{rowIds: string[] | null, ranked: boolean}} Shown null for every row; ranked rows keep the order given */

/**
 * `reveal` goes to an object that is shown; `visit` has the filter show it first.
 * @extends {Emitter<{
 *   cursor: Cursor | null,
 *   shown: Shown,
 *   reveal: {id: string, field?: string},
 *   visit: {id: string, field?: string},
 *   details: {section: "fields" | "history" | "comments"},
 *   search: void,
 *   copyLink: void,
 *   comments: void,
 *   message: string,
 * }>}
 */
export class Workspace extends Emitter {
  /** @type {Cursor | null} */
  cursor = null;
  /** @type {Shown} */
  shown = { rowIds: null, ranked: false };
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
    this.emit("shown", shown);
  }
}
