// The hierarchy that pasted rows describe, by the rules that an imported file follows: a blank or merged
// cell means "as above"; items merge by path, functions and failure modes only across adjacent rows; and
// causes are narrowed only where a failure mode's rows differ in their effects.
import { SLOTS } from "../slots.js";
import { NO_VALUE } from "../values.js";
import { PATH_SEPARATOR } from "./copy.js";

/** @import {Fields} from "../../data/model.js" */
/** @import {Path, Slot} from "../slots.js" */
/** @import {PastedRow} from "./pasted_row.js" */

/**
 * @typedef {object} Branch
 * @property {Slot} slot
 * @property {Fields} values
 * @property {Branch[]} children
 * @property {string} [id] of an object that is in the worksheet already
 * @property {Set<Branch>} [effects] those on a cause's rows; for a failure mode, those on rows with no cause
 */

/** @type {Slot[]} */
export const LEVELS = ["item", "function", "failure_mode", "cause"];

/** Whether `values` says nothing that `held` contradicts. @type {(held: Fields, values: Fields) => boolean} */
const agrees = (held, values) =>
  Object.keys(values).every((name) => !(name in held) || held[name] === values[name]);

export class Outline {
  /** @type {Branch[]} */
  top = [];
  /** Where the next row goes, unless it says otherwise. @type {Partial<Record<Slot, Branch>>} */
  #current = {};
  /** @type {string[]} */
  #itemNames = [];
  /** Those of the last row that named any. @type {Branch[]} */
  #effects = [];

  /** @param {Path} given the objects that the rows go under */
  constructor(given) {
    for (const slot of LEVELS) if (given[slot]) this.#open(slot, {}).id = given[slot];
  }

  /** @param {PastedRow} row */
  add(row) {
    this.#addItem(row);
    for (const slot of /** @type {const} */ (["function", "failure_mode"])) {
      const { text, ...values } = row.values(slot);
      const unnamed = text === NO_VALUE;
      if (unnamed ? row.starts(slot) : text && text !== this.#current[slot]?.values.text)
        this.#open(slot, unnamed ? {} : { text });
      this.#gather(slot, values);
    }
    const namesEffects = row.starts("effect");
    if (namesEffects) this.#effects = row.effects().map((values) => this.#effect(values));
    const [values, parts] = [row.values("cause"), row.parts()];
    const hasCause = Object.keys(values).length || parts.length || row.misfits.length;
    const holder = hasCause ? this.#cause(row, values) : namesEffects && this.#supply("failure_mode");
    if (!holder) return;
    holder.effects = new Set([...(holder.effects ?? []), ...this.#effects]);
    for (const [slot, part] of parts) {
      const known = holder.children.some(
        (child) => child.slot === slot && JSON.stringify(child.values) === JSON.stringify(part),
      );
      if (!known) holder.children.push({ slot, values: part, children: [] });
    }
    for (const { title, text } of row.misfits) this.#gather("cause", { remarks: `${title}: ${text}` });
  }

  /** @param {PastedRow} row */
  #addItem(row) {
    const { name: _name, ...values } = row.values("item");
    const changed = row.itemNames.findIndex((name, index) => name && name !== this.#itemNames[index]);
    if (changed >= 0) {
      this.#itemNames = [...this.#itemNames.slice(0, changed), ...row.itemNames.slice(changed)];
      let siblings = this.top;
      for (const name of this.#itemNames.flatMap((text) => text.split(PATH_SEPARATOR)).filter(Boolean)) {
        let item = siblings.findLast((branch) => branch.values.name === name);
        if (!item) {
          item = { slot: "item", values: { name }, children: [] };
          siblings.push(item);
        }
        this.#enter(item);
        siblings = item.children;
      }
    }
    this.#gather("item", values);
  }

  /** One text with two severities is two effects. @param {Fields} values */
  #effect(values) {
    const { children } = this.#supply("failure_mode");
    const known = children.filter(({ slot }) => slot === "effect");
    const named = values.text ? known : this.#effects;
    const same = [...named, ...known.filter((effect) => !effect.values.text && !values.text)].find(
      (effect) =>
        (!values.text || effect.values.text === values.text) &&
        (!("severity" in values) || (effect.values.severity ?? null) === values.severity) &&
        agrees(effect.values, values),
    );
    /** @type {Branch} */
    const effect = same ?? { slot: "effect", values: {}, children: [] };
    if (!same) children.push(effect);
    Object.assign(effect.values, values);
    return effect;
  }

  /**
   * A cause may come again beside another effect or control. Unnamed ones are told apart by their rows.
   * @param {PastedRow} row
   * @param {Fields} values
   */
  #cause(row, { remarks, ...values }) {
    const last = this.#current.cause;
    const says = row.starts("cause") && Object.keys(values).length > 0;
    const repeats =
      last && agrees(last.values, values) && (!says || (values.text && values.text === last.values.text));
    const cause = repeats ? last : this.#open("cause", {});
    Object.assign(cause.values, values);
    if (remarks) this.#gather("cause", { remarks });
    return cause;
  }

  /**
   * Further text for the current object. Where its rows differ, all of it is kept.
   * @param {Slot} slot
   * @param {Fields} texts
   */
  #gather(slot, texts) {
    for (const [name, text] of Object.entries(texts)) {
      const { values } = this.#supply(slot);
      if (!values[name]) values[name] = text;
      else if (!`\n${values[name]}\n`.includes(`\n${text}\n`)) values[name] += `\n${text}`;
    }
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
    /** @type {Branch} */
    const branch = { slot, values, children: [] };
    (parent ? this.#supply(parent).children : this.top).push(branch);
    this.#enter(branch);
    return branch;
  }

  /** @param {Branch} branch */
  #enter(branch) {
    for (const slot of LEVELS.slice(LEVELS.indexOf(branch.slot))) this.#current[slot] = undefined;
    this.#current[branch.slot] = branch;
    if (branch.slot !== "cause") this.#effects = [];
  }
}

/**
 * The effects that a cause is narrowed to, or none if it leads to all.
 * @param {Branch} mode
 * @param {Branch} cause
 */
export function narrowing(mode, cause) {
  const effects = mode.children.filter(({ slot }) => slot === "effect");
  const ledTo = effects.filter((effect) => cause.effects?.has(effect) || mode.effects?.has(effect));
  return cause.effects?.size && ledTo.length < effects.length ? ledTo : undefined;
}
