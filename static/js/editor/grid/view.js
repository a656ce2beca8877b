// This user's layout, hidden columns and widths for this worksheet. The server remembers them.
import { api } from "../../api.js";
import { Emitter } from "../emitter.js";
import { columnsOf } from "./columns.js";

/** @import {Store} from "../data/store.js" */
/** @import {Column, LayoutName} from "./columns.js" */
/** @typedef {{layout: LayoutName, shown: Record<string, boolean>, widths: Record<string, number>}} Settings */

const [MIN_WIDTH, MAX_WIDTH] = [32, 1200];

/** @extends {Emitter<{change: void, chosen: void, unsaved: void}>} */
export class View extends Emitter {
  /** @type {Column[]} */
  all = [];
  /** Those shown, with this user's widths. @type {Column[]} */
  columns = [];
  #store;
  #saving = Promise.resolve();

  /**
   * @param {Store} store
   * @param {Settings} settings
   */
  constructor(store, settings) {
    super();
    this.#store = store;
    this.settings = settings;
    this.arrange();
  }

  arrange() {
    const { layout, shown, widths } = this.settings;
    this.all = columnsOf(this.#store, layout);
    const wanted = this.all.filter(({ key, optional }) => shown[key] ?? !optional);
    this.columns = (wanted.length ? wanted : this.all).map((column) => ({
      ...column,
      width: widths[column.key] ?? column.width,
    }));
    this.emit("change", undefined);
  }

  /** @param {string} key */
  indexOf(key) {
    return this.columns.findIndex((column) => column.key === key);
  }

  /** @param {Partial<Settings>} settings */
  change(settings) {
    Object.assign(this.settings, settings);
    this.arrange();
    this.emit("chosen", undefined);
    this.save();
  }

  /**
   * @param {string} key
   * @param {boolean} shown
   */
  show(key, shown) {
    if (shown || this.columns.length > 1) this.change({ shown: { ...this.settings.shown, [key]: shown } });
  }

  /**
   * Call `save` once the drag has ended.
   * @param {string} key
   * @param {number} width
   */
  resize(key, width) {
    this.settings.widths[key] = Math.round(Math.min(MAX_WIDTH, Math.max(MIN_WIDTH, width)));
    this.arrange();
  }

  save() {
    this.#saving = this.#saving
      .then(() => api("PUT", `worksheets/${this.#store.header.id}/view/`, this.settings))
      .catch(() => this.emit("unsaved", undefined));
  }
}
