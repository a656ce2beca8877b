// Gathers the operations of one step, making whatever objects the values need on the way.
import { flattened, nested, newId, PARENTS, TYPES } from "../data/model.js";
import { above, SLOTS } from "./slots.js";
import { isBlank, valuesOf } from "./values.js";

/** @import {Fields, Operation, PartType} from "../data/model.js" */
/** @import {Tree} from "../data/tree.js" */
/** @import {Cell} from "./layout.js" */
/** @import {Path, Slot} from "./slots.js" */

/** @param {Operation} operation */
const rank = ({ type }) => TYPES.indexOf(/** @type {PartType} */ (type));

export class Plan {
  /** One for each object. @type {Map<string, Operation>} */
  #operations = new Map();
  /** The objects made for empty slots, by slot and parent. @type {Map<string, string>} */
  #supplied = new Map();
  /** @type {Operation[]} */
  #last = [];
  #tree;

  /** @param {Tree} tree */
  constructor(tree) {
    this.#tree = tree;
  }

  /**
   * Parents before children, and effects before the causes that may be narrowed to them. Deletions come
   * once all that stays has moved out, children first.
   */
  get operations() {
    const all = [...this.#operations.values()].sort((one, other) => rank(one) - rank(other));
    const deletions = all.filter(({ op }) => op === "delete").reverse();
    return [...all.filter(({ op }) => op !== "delete"), ...deletions, ...this.#last];
  }

  /**
   * @param {PartType} type
   * @param {string | null} parentId
   * @param {Fields} [values]
   * @param {boolean} [first] it fills a cell that the user saw empty
   */
  create(type, parentId, values = {}, first = false) {
    const id = newId();
    const fields = merged({ [PARENTS[type].field]: parentId }, values);
    this.#operations.set(id, { op: "create", type, id, fields, ...(first && { first }) });
    return id;
  }

  /**
   * @param {PartType} type
   * @param {string} id
   * @param {string | null} parentId
   * @param {Fields} [placement]
   */
  move(type, id, parentId, placement) {
    const { field } = PARENTS[type];
    const record = this.#tree.get(id);
    this.update(type, id, { [field]: parentId, ...placement }, record && { [field]: record[field] });
  }

  /**
   * @param {PartType} type
   * @param {string} id
   * @param {Fields} values
   * @param {Fields} [base] what the user saw; by default, what is shown now
   */
  update(type, id, values, base) {
    const operation = this.#operations.get(id) ?? { op: "update", type, id };
    if (operation.op === "delete") return;
    operation.fields = merged(operation.fields, values);
    if (base) operation.base = merged(operation.base, base);
    this.#operations.set(id, operation);
  }

  /**
   * Narrow a new cause once all else is made, as the links that it may name come after causes.
   * @param {string} id
   * @param {string[]} effects
   */
  narrow(id, effects) {
    this.#last.push({ op: "update", type: "cause", id, fields: { effects } });
  }

  /**
   * @param {PartType} type
   * @param {string} id
   */
  delete(type, id) {
    this.#operations.set(id, { op: "delete", type, id });
  }

  /**
   * The object in the slot, made blank with all above it if there is none.
   * @param {Path} path
   * @param {Slot} slot
   * @param {Slot} [another] the slot in which it is one more, rather than the first
   * @param {number} [nth] tells apart several new ones in one slot
   * @returns {string}
   */
  supply(path, slot, another, nth = 0) {
    const present = path[slot];
    if (present) return present;
    const { type, parent, defaults } = SLOTS[slot];
    const parentId = parent ? this.supply(path, parent, another) : null;
    const key = `${slot} ${parentId} ${nth}`;
    const first = Boolean(parent) && slot !== another && !nth;
    const id = this.#supplied.get(key) ?? this.create(type, parentId, defaults, first);
    this.#supplied.set(key, id);
    return id;
  }

  /**
   * Put values into a cell. Returns its object, unless it had none and needs none.
   * @param {Omit<Cell, "line"> & {nth?: number}} cell
   * @param {Fields} values
   * @param {Fields} [base]
   */
  write({ column, id, path, another, nth }, values, base) {
    const { slot, defaults } = column;
    const { type } = SLOTS[slot];
    if (!id) {
      if (isBlank(values)) return undefined;
      let made = this.supply(above(path, slot), slot, another, nth);
      // A prevention and a detection action on one line are two actions.
      const taken = defaults && this.#operations.get(made)?.fields?.[column.field];
      if (taken) made = this.create(type, this.supply(path, "cause"));
      this.update(type, made, { ...defaults, ...values });
      return made;
    }
    const record = this.#tree.get(id);
    const seen = base ?? (record && valuesOf(record, column));
    if (seen && Object.keys(values).every((name) => values[name] === seen[name])) return id;
    // A control is nothing but its text, unless the control plan has a line for it.
    const bare = type === "control" && record?.text === seen?.text && !this.#tree.children("plan", id).length;
    if (record && bare && isBlank(values)) this.delete(type, id);
    else this.update(type, id, values, base);
    return id;
  }
}

/**
 * @param {Fields | undefined} fields as an operation holds them
 * @param {Fields} values with `custom.KEY` for a custom column
 */
function merged(fields, values) {
  return nested({ ...flattened(fields), ...flattened(values) });
}
