// Builds the hierarchy from pasted rows, as one step, by the rules that an imported file follows:
// a blank or merged cell means "as above"; items merge by path, functions and failure modes only
// across adjacent rows; causes are narrowed only where a failure mode's rows differ in their effects.
import { childTypes } from "../../data/model.js";
import { fullTitle, takesInput } from "../columns.js";
import { NEXT_ROW } from "../layout.js";
import { Plan } from "../plan.js";
import { counted, nameField, SLOTS } from "../slots.js";
import { isBlank, Objection, parse, UNRATED } from "../values.js";
import { PATH_SEPARATOR } from "./copy.js";

/** @import {Fields} from "../../data/model.js" */
/** @import {Column} from "../columns.js" */
/** @import {Grid} from "../grid.js" */
/** @import {Cell} from "../layout.js" */
/** @import {Path, Slot} from "../slots.js" */
/** @import {Entry, Sheet} from "./formats.js" */

/** @typedef {{id: string, values: Fields}} Made */
/** @typedef {Made & {effects: Set<string>, parts: Map<string, Made>, remarks: Set<string>}} MadeCause */
/** @typedef {{effects: Made[], shared: Set<string>, current: string[], causes: MadeCause[]}} Failure what the current failure mode has been given */

/** @type {Slot[]} */
const OUTER = ["item", "function", "failure_mode"];
const MAX_OPERATIONS = 100_000;

/**
 * @param {Grid} grid
 * @param {Cell} at
 * @param {(Column | undefined)[]} columns
 * @param {Sheet} sheet
 * @param {string[]} [titles]
 */
export function buildRows(grid, at, columns, sheet, titles = []) {
  const builder = new Builder(grid, at, columns, titles);
  const rows = sheet.filter((entries) => entries.some(({ text }) => text.trim()));
  for (const entries of rows) builder.add(entries);
  builder.endFailure();
  const { plan, first, narrowed, kept } = builder;
  if (plan.operations.length > MAX_OPERATIONS)
    throw new Objection("That is too much to paste at once. Import the file instead.");
  grid.submit(plan);
  if (first) grid.goTo(first);
  const remarks = [
    `Pasted ${counted(rows.length, "row")}.`,
    narrowed &&
      `${counted(narrowed, "cause")} ${narrowed > 1 ? "lead" : "leads"} only to the effects on the same row.`,
    kept.size && `What did not fit under ${[...kept].join(", ")} is kept in Remarks.`,
  ];
  grid.say(remarks.filter(Boolean).join(" "));
}

/** Whether `values` says nothing that `made` contradicts. @type {(made: Fields, values: Fields) => boolean} */
const agrees = (made, values) =>
  Object.keys(values).every((name) => (made[name] ?? values[name]) === values[name]);

class Builder {
  /** @type {string | undefined} */
  first;
  narrowed = 0;
  /** The titles of columns with text that went into Remarks. @type {Set<string>} */
  kept = new Set();
  /** @type {Path} */
  #path = {};
  /** The values of the current item, function and failure mode. @type {Partial<Record<Slot, Fields>>} */
  #values = {};
  /** @type {Failure} */
  #failure = { effects: [], shared: new Set(), current: [], causes: [] };
  /** By parent and name. @type {Map<string, string>} */
  #items = new Map();
  /** The last object placed in each slot that had one at the cursor. @type {Path} */
  #after;
  /** @type {string[]} */
  #itemNames = [];
  /** @type {string[]} */
  #misfits = [];
  /** The parent of each object that has been given pasted values. @type {Map<string, string | null>} */
  #placed = new Map();
  #grid;
  #columns;
  #titles;

  /**
   * @param {Grid} grid
   * @param {Cell} at
   * @param {(Column | undefined)[]} columns
   * @param {string[]} titles
   */
  constructor(grid, at, columns, titles) {
    this.#grid = grid;
    this.#columns = columns;
    this.#titles = titles;
    this.plan = new Plan(grid.store.tree);
    /** @type {Path} */
    const line = at.line.rowId === NEXT_ROW ? (grid.layout.lines.at(-2) ?? {}) : at.line;
    this.#after = { ...line };
    const named = new Set(
      columns.map((column) => column && column.field === nameField(column.slot) && column.slot),
    );
    // What lies above the first pasted level comes from the cursor's row.
    for (const slot of OUTER)
      if (line[slot] && !OUTER.slice(0, OUTER.indexOf(slot) + 1).some((outer) => named.has(outer)))
        this.#path[slot] = line[slot];
    const onlyParts = columns.every((column) => column && SLOTS[column.slot].parent === "cause");
    if (onlyParts && at.line.cause) this.#path.cause = at.line.cause;
  }

  /** @param {Entry[]} entries */
  add(entries) {
    this.#misfits = [];
    this.#addItem(entries);
    for (const slot of OUTER.slice(1)) this.#addOuter(slot, entries);
    const effects = this.#addEffects(entries);
    const values = this.#read("cause", entries);
    const parts = this.#readParts(entries);
    for (const [index, { text }] of entries.entries()) {
      const column = this.#columns[index];
      const recalculated = column?.kind === "risk" && !column.field.startsWith("revised");
      if (text.trim() && !recalculated && !(column && takesInput(column))) this.#keepAside(index, text);
    }

    const failure = this.#failure;
    const own = entries.filter(
      ({ text }, index) =>
        this.#columns[index]?.slot === "cause" && this.#columns[index]?.kind !== "risk" && text.trim(),
    );
    let cause = failure.causes.at(-1);
    // The same cause again, beside another effect or control. Unnamed ones are told apart by their rows.
    const repeats =
      cause &&
      agrees(cause.values, values) &&
      (own.every(({ continued }) => continued) || (values.text && values.text === cause.values.text));
    if (isBlank(values) && !parts.length && !this.#misfits.length) {
      for (const id of effects) failure.shared.add(id);
      return;
    }
    if (!cause || !repeats) {
      cause = {
        id: this.#path.cause ?? this.#make("cause", {}),
        values: {},
        effects: new Set(),
        parts: new Map(),
        remarks: new Set(),
      };
      failure.causes.push(cause);
    }
    for (const id of failure.current) cause.effects.add(id);
    for (const misfit of this.#misfits) cause.remarks.add(misfit);
    Object.assign(cause.values, values);
    for (const [slot, part] of parts) {
      const key = JSON.stringify([slot, part]);
      if (!cause.parts.has(key)) cause.parts.set(key, { id: this.#make(slot, part, cause.id), values: part });
    }
  }

  endFailure() {
    const { effects, shared, causes } = this.#failure;
    for (const { id, values, remarks, effects: own } of causes) {
      const ledTo = effects.filter((effect) => own.has(effect.id) || shared.has(effect.id));
      const narrowed = ledTo.length > 0 && ledTo.length < effects.length;
      const notes = [values.remarks, ...remarks].filter(Boolean).join("\n");
      const all = {
        ...values,
        ...(narrowed && { effects: ledTo.map((effect) => effect.id) }),
        ...(notes && { remarks: notes }),
      };
      if (narrowed) this.narrowed++;
      if (!isBlank(all)) this.plan.update("cause", id, all);
    }
    this.#failure = { effects: [], shared: new Set(), current: [], causes: [] };
  }

  /** @param {Entry[]} entries */
  #addItem(entries) {
    const cells = this.#columns.flatMap((column, index) =>
      column?.key === "item" ? [entries[index]?.text.trim() ?? ""] : [],
    );
    const changed = cells.findIndex((text, index) => text && text !== this.#itemNames[index]);
    const { name: _name, ...values } = this.#read("item", entries);
    if (changed >= 0) {
      this.#itemNames = [...this.#itemNames.slice(0, changed), ...cells.slice(changed)];
      const { tree } = this.#grid.store;
      /** @type {string | null} */
      let id = null;
      for (const name of this.#itemNames.flatMap((text) => text.split(PATH_SEPARATOR)).filter(Boolean)) {
        /** @type {string} */
        const key = `${id} ${name}`;
        id =
          this.#items.get(key) ??
          tree.children("item", id).find((item) => item.name === name)?.id ??
          this.#make("item", { name }, id);
        this.#items.set(key, id);
      }
      this.#enter("item", id ?? undefined, {});
    }
    this.#addTo("item", values);
  }

  /**
   * @param {Slot} slot
   * @param {Entry[]} entries
   */
  #addOuter(slot, entries) {
    const { text, ...values } = this.#read(slot, entries);
    if (text && text !== this.#values[slot]?.text) this.#enter(slot, this.#make(slot, { text }), { text });
    this.#addTo(slot, values);
  }

  /**
   * @param {Slot} slot
   * @param {string | undefined} id
   * @param {Fields} values
   */
  #enter(slot, id, values) {
    this.endFailure();
    for (const inner of OUTER.slice(OUTER.indexOf(slot))) this.#path[inner] = this.#values[inner] = undefined;
    this.#path[slot] = id;
    this.#values[slot] = values;
  }

  /**
   * Further fields of the current item, function or failure mode. Where its rows differ, all are kept.
   * @param {Slot} slot
   * @param {Fields} values
   */
  #addTo(slot, values) {
    for (const [name, text] of Object.entries(values)) {
      const id = this.#supply(slot);
      const held = this.#values[slot] ?? {};
      if (`\n${held[name]}\n`.includes(`\n${text}\n`)) continue;
      this.#values[slot] = { ...held, [name]: held[name] ? `${held[name]}\n${text}` : text };
      this.plan.update(SLOTS[slot].type, id, { [name]: this.#values[slot][name] });
    }
  }

  /** Returns the effects that this row names anew. @param {Entry[]} entries */
  #addEffects(entries) {
    const failure = this.#failure;
    const own = this.#columns.flatMap((column, index) =>
      column?.slot === "effect" && entries[index]?.text.trim() ? [index] : [],
    );
    if (!own.length || (failure.current.length && own.every((index) => entries[index].continued))) return [];
    // A severity of several lines belongs to as many effects, a line each.
    const count =
      entries[this.#columns.findIndex((column) => column?.key === "severity")]?.text.trim().split("\n")
        .length ?? 1;
    const lines = own.map((index) => entries[index].text.trim().split("\n"));
    const stacked = count > 1 && lines.every(({ length }) => length === count);
    failure.current = Array.from({ length: stacked ? count : 1 }, (_, nth) => {
      const line = entries.map((entry, index) => {
        const text = stacked && own.includes(index) ? lines[own.indexOf(index)][nth] : entry.text;
        return { text: text.trim() === UNRATED ? "" : text };
      });
      const misfits = this.#misfits.length;
      const values = this.#read("effect", line);
      const unrated = this.#misfits.length > misfits || own.some((index) => !line[index].text);
      const among = values.text
        ? failure.effects
        : failure.effects.filter(({ id, values }) => failure.current.includes(id) || !values.text);
      const same = among.find(
        (made) =>
          (unrated || !values.text ? made.values.severity === values.severity : true) &&
          (!values.text || made.values.text === values.text) &&
          agrees(made.values, values),
      );
      const effect = same ?? { id: this.#make("effect", {}), values };
      if (!same) failure.effects.push(effect);
      if (!isBlank(values)) this.plan.update("effect", effect.id, Object.assign(effect.values, values));
      return effect.id;
    });
    return failure.current;
  }

  /**
   * @param {Entry[]} entries
   * @returns {[Slot, Fields][]}
   */
  #readParts(entries) {
    const action = this.#read("action", entries, ({ defaults }) => !defaults);
    const aimed = this.#columns.flatMap((column, index) => {
      const text = column?.defaults && entries[index]?.text.trim();
      return text ? [{ ...action, ...column.defaults, text }] : [];
    });
    /** @type {[Slot, Fields][]} */
    const parts = [
      ["prevention", this.#read("prevention", entries)],
      ["detection", this.#read("detection", entries)],
    ];
    for (const values of aimed.length ? aimed : [action]) parts.push(["action", values]);
    return parts.filter(([, values]) => !isBlank(values));
  }

  /**
   * The values that the row gives an object, without the blank ones.
   * @param {Slot} slot
   * @param {Entry[]} entries
   * @param {(column: Column) => boolean} [wanted]
   */
  #read(slot, entries, wanted = () => true) {
    /** @type {Fields} */
    const values = {};
    for (const [index, column] of this.#columns.entries()) {
      const text = entries[index]?.text.trim();
      if (!text || column?.slot !== slot || !takesInput(column) || !wanted(column)) continue;
      try {
        const parsed = parse(this.#grid.session, column, text);
        if (!isBlank(parsed)) Object.assign(values, parsed);
      } catch (error) {
        if (!(error instanceof Objection) || column.kind === "text") throw error;
        this.#keepAside(index, text);
      }
    }
    return values;
  }

  /**
   * @param {number} index
   * @param {string} text
   */
  #keepAside(index, text) {
    const column = this.#columns[index];
    const title = this.#titles[index]?.trim() || (column ? fullTitle(column) : `Column ${index + 1}`);
    this.kept.add(title);
    this.#misfits.push(`${title}: ${text.trim()}`);
  }

  /** The current item, function or failure mode, made blank if there is none. @type {(slot: Slot) => string} */
  #supply(slot) {
    const id = this.#path[slot] ?? this.#make(slot, {});
    this.#path[slot] = id;
    return id;
  }

  /**
   * A new object, after the cursor's if that is its sibling. One that is wholly blank is used instead.
   * @param {Slot} slot
   * @param {Fields} values
   * @param {string | null} [parentId]
   * @returns {string}
   */
  #make(slot, values, parentId) {
    const { type, parent, defaults } = SLOTS[slot];
    const { tree } = this.#grid.store;
    const under = parentId !== undefined ? parentId : parent ? this.#supply(parent) : null;
    const sibling = this.#after[slot];
    const follows = sibling && (tree.parent(sibling)?.id ?? this.#placed.get(sibling) ?? null) === under;
    const record = follows ? tree.get(sibling) : undefined;
    const unused =
      record &&
      !this.#placed.has(record.id) &&
      isUnused(record) &&
      childTypes(type).every((inner) => !tree.children(inner, record.id).length);
    const id = unused
      ? record.id
      : this.plan.create(type, under, { ...defaults, ...values, ...(follows && { after: sibling }) });
    if (unused && !isBlank(values)) this.plan.update(type, id, values);
    if (follows) this.#after[slot] = id;
    this.#placed.set(id, under);
    this.first ??= id;
    return id;
  }
}

/** @param {Fields} record */
const isUnused = (record) =>
  [
    "name",
    "text",
    "severity",
    "occurrence",
    "detection",
    "effects",
    "remarks",
    "owner",
    "owner_text",
    "due",
    "taken",
  ].every((name) => !record[name]) && isBlank(record.custom);
