// One typed or pasted row, read column by column into the values of the objects it names.
import { fullTitle, takesInput } from "../columns.js";
import { isBlank, NO_VALUE, Objection, parse } from "../values.js";
import { readStack } from "./notation.js";

/** @import {Fields} from "../../data/model.js" */
/** @import {Session} from "../../data/session.js" */
/** @import {Column} from "../columns.js" */
/** @import {Slot} from "../slots.js" */
/** @import {Entry} from "../clipboard/formats.js" */
/** @typedef {Entry & {column: Column, title: string}} Filled */

export class TableRow {
  /** What has no field to go into. @type {{title: string, text: string}[]} */
  misfits = [];
  /** @type {Filled[]} */
  #filled = [];
  #session;

  /**
   * @param {Session} session
   * @param {Entry[]} entries
   * @param {(Column | undefined)[]} columns
   * @param {string[]} [titles]
   */
  constructor(session, entries, columns, titles = []) {
    this.#session = session;
    this.itemNames = columns.flatMap((column, index) =>
      column?.key === "item" ? [entries[index]?.text.trim() ?? ""] : [],
    );
    for (const [index, entry] of entries.entries()) {
      const [column, text] = [columns[index], entry.text.trim()];
      const recalculated = column?.kind === "risk" && !column.field.startsWith("revised");
      if (!text || recalculated) continue;
      const title = titles[index]?.trim() || (column ? fullTitle(column) : `Column ${index + 1}`);
      if (column && takesInput(column)) this.#filled.push({ ...entry, text, column, title });
      else if (!entry.continued) this.misfits.push({ title, text });
    }
  }

  /** Whether the row has anything for the slot that is not merged down from the row above. @param {Slot} slot */
  starts(slot) {
    return this.freshFields(slot).length > 0;
  }

  /** @param {Slot} slot */
  freshFields(slot) {
    return this.#cells(slot).flatMap(({ column, continued }) => (continued ? [] : column.field));
  }

  /** @param {Slot} slot */
  values(slot) {
    return this.#read(this.#cells(slot));
  }

  /** A severity of several lines belongs to as many effects. @returns {Fields[]} */
  effects() {
    const cells = this.#cells("effect");
    if (!cells.length) return [];
    const count = cells.find(({ column }) => column.key === "severity")?.text.split("\n").length ?? 1;
    const stacks = cells.map(({ text }) => readStack(text, count));
    const stacked = count > 1 && stacks.every(Boolean);
    return Array.from({ length: stacked ? count : 1 }, (_, nth) => {
      const own = cells.map((cell, index) => ({
        ...cell,
        text: stacked ? (stacks[index]?.[nth].trim() ?? "") : cell.text,
      }));
      // A severity that was given but is no rating must not pass for "as above".
      const statesSeverity = own.some(({ column }) => column.key === "severity");
      return {
        ...(statesSeverity && { severity: null }),
        ...(own.some(({ column, text }) => column.field === "text" && text === NO_VALUE) && { text: "" }),
        ...this.#read(own.filter(({ text }) => text !== NO_VALUE)),
      };
    });
  }

  /** The controls and actions. @returns {[Slot, Fields][]} */
  parts() {
    const cells = this.#cells("action");
    const shared = this.#read(cells.filter(({ column }) => !column.defaults));
    const aimed = cells.flatMap(({ column, text }) =>
      column.defaults ? [{ ...shared, ...column.defaults, text }] : [],
    );
    /** @type {[Slot, Fields][]} */
    const parts = [
      ["prevention", this.values("prevention")],
      ["detection", this.values("detection")],
    ];
    for (const values of aimed.length ? aimed : [shared]) parts.push(["action", values]);
    return parts.filter(([, values]) => !isBlank(values));
  }

  /** @param {Slot} slot */
  #cells(slot) {
    return this.#filled.filter(({ column }) => column.slot === slot);
  }

  /** @param {Filled[]} cells */
  #read(cells) {
    /** @type {Fields} */
    const values = {};
    for (const { column, text, title } of cells) {
      try {
        Object.assign(values, parse(this.#session, column, text));
      } catch (error) {
        if (!(error instanceof Objection) || column.kind === "text") throw error;
        this.misfits.push({ title, text });
        if (column.kind === "rating") values[column.field] = null;
      }
    }
    return values;
  }
}
