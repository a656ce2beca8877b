// The hierarchy that typed or pasted rows describe, by the rules that an imported file follows: a blank or
// merged cell means "as above"; items merge by path, functions and failure modes only across adjacent rows;
// and a row with a cause, an O or a D of its own is a new cause.
import { childTypes, fieldValue, isShort } from "../../data/model.js";
import { SLOTS } from "../slots.js";
import { isBlank, NO_VALUE } from "../values.js";
import { readPath } from "./notation.js";

/** @import {Fields, Part, PartType} from "../../data/model.js" */
/** @import {Path, Slot} from "../slots.js" */
/** @import {TableRow} from "./table_row.js" */

/**
 * @typedef {object} Branch
 * @property {Slot} slot
 * @property {Fields} values all of a new object's, or those that an existing one gains
 * @property {Branch[]} children
 * @property {Part} [record] of an object that is in the worksheet already
 * @property {string} [id]
 * @property {Set<Branch>} [effects] those on a cause's rows
 */

/** The worksheet that the rows are added to. @typedef {{get: (id: string | undefined) => Part | undefined, children: (type: PartType, id: string | null) => readonly Part[]}} Source */

/**
 * @typedef {object} Setting
 * @property {Path} above the row that they follow
 * @property {string | null} home the item that new items go into
 * @property {boolean} effectFirst the effect stands left of the failure mode, and so may lead several
 * @property {boolean} [fillsBlanks] an object of the row above that was left blank takes the first new one's place
 */

/** @type {Slot[]} */
const LEVELS = ["item", "function", "failure_mode", "cause"];
const CAUSE_FIELDS = ["text", "occurrence", "detection"];
const CONTENT =
  "name text severity occurrence detection effects remarks owner owner_text due due_text taken".split(" ");

/** @type {(branch: Branch | undefined, name: string) => any} */
const read = (branch, name) =>
  branch?.values[name] ?? (branch?.record && fieldValue(branch.record, name)) ?? "";

/** Whether `values` says nothing that the branch contradicts. @type {(branch: Branch, values: Fields) => boolean} */
const agrees = (branch, values) =>
  Object.entries(values).every(([name, value]) => ["", value].includes(read(branch, name)));

export class Outline {
  /** @type {Branch} */
  root = { slot: "item", values: {}, children: [] };
  /** Where the next row goes, unless it says otherwise. @type {Partial<Record<Slot, Branch>>} */
  #current = {};
  /** The last row's own effects, cause, controls and actions. @type {Branch[]} */
  #named = [];
  /** The text in each of the item columns, blanks filled from above. @type {string[]} */
  #itemNames = [];
  /** What a blank effect stands for. @type {Branch[]} */
  #effectsAbove = [];
  /** Whether the rows have named an effect of the current failure mode. */
  #namesEffects = false;
  /** Where a first name is looked for. @type {Branch[]} */
  #homes;
  /** @type {Map<Branch, Map<string, Branch>>} */
  #itemsByName = new Map();
  /** @type {Set<Branch>} */
  #blanks = new Set();
  #source;
  #setting;

  /**
   * @param {Source} source
   * @param {Setting} setting
   */
  constructor(source, setting) {
    const { above, home } = setting;
    this.#source = source;
    this.#setting = setting;
    const items = [];
    for (let item = source.get(above.item); item; item = source.get(item.parent)) items.unshift(item);
    const lineage = [this.root];
    for (const item of items) lineage.push(this.#existing(lineage[lineage.length - 1], "item", item));
    this.#homes = [lineage.find(({ id }) => id === home) ?? this.root, ...lineage.slice(0, -1).reverse()];
    this.#current.item = items.length ? lineage.at(-1) : undefined;
    for (const slot of LEVELS.slice(1)) {
      const [record, parent] = [source.get(above[slot]), this.#current[SLOTS[slot].parent ?? "item"]];
      if (record && parent) this.#current[slot] = this.#existing(parent, slot, record);
    }
    const { failure_mode: mode, cause } = this.#current;
    if (mode)
      for (const effect of source.children("effect", mode.id ?? "")) this.#existing(mode, "effect", effect);
    this.#effectsAbove = mode?.children.filter(({ id }) => id === above.effect) ?? [];
    if (cause) {
      for (const control of source.children("control", cause.id ?? ""))
        this.#existing(cause, control.kind === "prevention" ? "prevention" : "detection", control);
      for (const action of source.children("action", cause.id ?? "")) this.#existing(cause, "action", action);
    }
  }

  /** The objects of the last row, from its item down. */
  get lastRow() {
    return [...LEVELS.slice(0, -1).flatMap((slot) => this.#current[slot] ?? []), ...this.#named];
  }

  /**
   * @param {TableRow} row
   * @param {boolean} [modeToCome] the row's failure mode is still to be typed, so a new effect waits in one of its own
   */
  add(row, modeToCome) {
    this.#named = [];
    this.#addItem(row);
    this.#addFunction(row);
    const stated = row.effects();
    const { text, ...values } = row.values("failure_mode");
    const waits = modeToCome && !stated.every((effect) => this.#knownEffect(effect));
    if (
      waits ||
      (text === NO_VALUE ? row.starts("failure_mode") : text && text !== this.#text("failure_mode"))
    )
      this.#open("failure_mode", text && text !== NO_VALUE ? { text } : {});
    this.#gather("failure_mode", values);

    const [{ remarks, ...cause }, parts] = [row.values("cause"), row.parts()];
    const hasCause = Object.keys(cause).length || remarks || parts.length || row.misfits.length;
    if (stated.length || hasCause || text) this.#addEffects(stated);
    if (!hasCause) return;
    const holder = this.#addCause(row, cause);
    const notes = [remarks, ...row.misfits.map((misfit) => `${misfit.title}: ${misfit.text}`)];
    for (const note of notes) if (note) this.#gather("cause", { remarks: note });
    for (const [slot, part] of parts) {
      const isSame = (/** @type {Branch} */ child) =>
        child.slot === slot &&
        Object.entries(part).every(([name, value]) => read(child, name) === (value ?? ""));
      this.#named.push(holder.children.find(isSame) ?? this.#new(holder, slot, part));
    }
  }

  /** @param {TableRow} row */
  #addItem(row) {
    const { name: _name, ...values } = row.values("item");
    const changed = row.itemNames.findIndex((name, index) => name && name !== this.#itemNames[index]);
    if (changed >= 0) {
      this.#itemNames = [...this.#itemNames.slice(0, changed), ...row.itemNames.slice(changed)];
      const names = this.#itemNames.filter(Boolean).flatMap(readPath);
      const [first, ...inner] = names.filter((name, index) => name !== names[index - 1]);
      // The grid shows an item by its own name alone, so that is how the one above is repeated.
      const own = this.#source.get(this.#setting.above.item);
      const homes = own?.name === first ? [...this.#homes.slice(1, 2), ...this.#homes] : this.#homes;
      let item = homes.find((home) => this.#itemsIn(home).has(first)) ?? this.#homes[0];
      for (const name of [first, ...inner]) {
        const known = this.#itemsIn(item);
        item = known.get(name) ?? this.#new(item, "item", { name });
        known.set(name, item);
      }
      if (item !== this.#current.item) this.#enter(item);
    }
    this.#gather("item", values);
  }

  /** @param {Branch} parent */
  #itemsIn(parent) {
    let items = this.#itemsByName.get(parent);
    if (!items) {
      const above = parent.children.filter(({ slot }) => slot === "item");
      const records =
        parent.record || parent === this.root ? this.#source.children("item", parent.id ?? null) : [];
      const others = records.filter(({ id }) => !above.some((branch) => branch.id === id));
      // Of two with one name, the one that the row above lies in is meant.
      const all = [...others.map((record) => this.#existing(parent, "item", record)), ...above];
      items = new Map(all.map((branch) => [read(branch, "name"), branch]));
      this.#itemsByName.set(parent, items);
    }
    return items;
  }

  /** One text with two requirements is two functions. @param {TableRow} row */
  #addFunction(row) {
    const { text, requirement, ...values } = row.values("function");
    const [current, stated] = [this.#current.function, requirement ? { requirement } : {}];
    if (text === NO_VALUE ? row.starts("function") : text && text !== this.#text("function"))
      this.#open("function", text === NO_VALUE ? stated : { text, ...stated });
    else if (current?.record && !current.children.length && !read(current, "requirement"))
      this.#gather("function", stated);
    else if (requirement && requirement !== read(current, "requirement"))
      this.#open("function", { text: this.#text("function"), requirement });
    this.#gather("function", values);
  }

  /** @param {Fields[]} stated */
  #addEffects(stated) {
    const mode = this.#supply("failure_mode");
    const above = this.#effectsAbove.map((effect) => ({
      text: read(effect, "text"),
      severity: read(effect, "severity") || null,
    }));
    const wanted = stated.length || mode.children.length || mode.record ? stated : above;
    if (!wanted.length) return;
    const effects = wanted.map((values) => {
      const known = this.#knownEffect(values);
      if (!known) return this.#new(mode, "effect", { text: above[0]?.text ?? "", ...values });
      for (const [name, value] of Object.entries(values))
        if (value && !read(known, name)) known.values[name] = value;
      return known;
    });
    this.#named.push(...effects);
    this.#effectsAbove = effects;
    this.#namesEffects = true;
  }

  /** One text with two severities is two effects. @param {Fields} values */
  #knownEffect(values) {
    const all = this.#current.failure_mode?.children.filter(({ slot }) => slot === "effect") ?? [];
    const text = values.text ?? read(this.#effectsAbove[0], "text");
    const { severity, ...others } = values;
    return all.find(
      (effect) =>
        read(effect, "text") === text &&
        agrees(effect, others) &&
        (severity === undefined ||
          read(effect, "severity") === (severity ?? "") ||
          (effect.record && !read(effect, "severity"))),
    );
  }

  /**
   * @param {TableRow} row
   * @param {Fields} values
   */
  #addCause(row, values) {
    const last = this.#current.cause;
    const own = Object.fromEntries(Object.entries(values).filter(([name]) => CAUSE_FIELDS.includes(name)));
    const fresh = row.freshFields("cause").filter((name) => name in own);
    // Under a merged cause, the ratings need not stand on its first row.
    const continues =
      "text" in own ? !fresh.includes("text") && fresh.every((name) => !read(last, name)) : !fresh.length;
    // Until a row names a cause, a blank one holds what the failure mode's rows say of controls and actions.
    const isHolder = last?.children.length && !last.effects && !CAUSE_FIELDS.some((name) => read(last, name));
    const awaitsName = isHolder && this.#causeCount() === 1;
    const cause = last && (continues || awaitsName) ? last : this.#open("cause", {});
    for (const [name, value] of Object.entries(values)) {
      if (!(name in own)) this.#gather("cause", { [name]: value });
      else if (value !== NO_VALUE && !read(cause, name)) cause.values[name] = value;
    }
    if (Object.keys(own).length && !cause.record)
      cause.effects = new Set([...(cause.effects ?? []), ...(this.#namesEffects ? this.#effectsAbove : [])]);
    this.#named.push(cause);
    return cause;
  }

  #causeCount() {
    const mode = this.#current.failure_mode;
    const stored = mode?.record ? this.#source.children("cause", mode.record.id).length : 0;
    return stored + (mode?.children.filter(({ slot, record }) => slot === "cause" && !record).length ?? 0);
  }

  /**
   * Further text for the current object. Where its rows differ, all of it is kept.
   * @param {Slot} slot
   * @param {Fields} texts
   */
  #gather(slot, texts) {
    for (const [name, text] of Object.entries(texts)) {
      const branch = this.#supply(slot);
      const [held, separator] = [read(branch, name), isShort(name) ? ", " : "\n"];
      if (!held) branch.values[name] = text;
      else if (!`${separator}${held}${separator}`.includes(`${separator}${text}${separator}`))
        branch.values[name] = `${held}${separator}${text}`;
    }
  }

  /** @param {Slot} slot */
  #text(slot) {
    return read(this.#current[slot], "text");
  }

  /** The current object of this level, made blank if there is none. @type {(slot: Slot) => Branch} */
  #supply(slot) {
    return this.#current[slot] ?? this.#open(slot, {});
  }

  /**
   * @param {Slot} slot
   * @param {Fields} values
   */
  #open(slot, values) {
    const { parent } = SLOTS[slot];
    const branch = this.#new(parent ? this.#supply(parent) : this.#homes[0], slot, values);
    this.#enter(branch);
    return branch;
  }

  /** @param {Branch} branch */
  #enter(branch) {
    const { slot } = branch;
    for (const level of LEVELS.slice(LEVELS.indexOf(slot))) this.#current[level] = undefined;
    this.#current[slot] = branch;
    if (slot === "cause") return;
    this.#namesEffects = false;
    if (slot !== "failure_mode" || !this.#setting.effectFirst) this.#effectsAbove = [];
  }

  /** @type {(parent: Branch, slot: Slot, values: Fields) => Branch} */
  #new(parent, slot, values) {
    const blank = [...this.#blanks].find(
      (branch) => branch.slot === slot && parent.children.includes(branch),
    );
    if (blank && this.#blanks.delete(blank) && !blank.children.length && isBlank(blank.values))
      return Object.assign(blank, { values });
    /** @type {Branch} */
    const branch = { slot, values, children: [] };
    parent.children.push(branch);
    return branch;
  }

  /** @type {(parent: Branch, slot: Slot, record: Part) => Branch} */
  #existing(parent, slot, record) {
    /** @type {Branch} */
    const branch = { slot, id: record.id, record, values: {}, children: [] };
    parent.children.push(branch);
    const { above, fillsBlanks } = this.#setting;
    const isEmpty = () =>
      CONTENT.every((name) => !record[name]) &&
      isBlank(record.custom) &&
      childTypes(SLOTS[slot].type).every((type) => !this.#source.children(type, record.id).length);
    if (fillsBlanks && above[slot] === record.id && isEmpty()) this.#blanks.add(branch);
    return branch;
  }
}
