// A step that the server refused: what is in dispute, and the operations to send once that is decided.
import { fieldValue, flattened, nested } from "../../data/model.js";
import { enteredIn, parentIn } from "../../data/operations.js";
import { withoutWhatWasCleared } from "./putting_back.js";

/** @import {Fields, Operation} from "../../data/model.js" */
/** @import {Step} from "../../data/outbox.js" */
/** @import {Store} from "../../data/store.js" */

/** @typedef {{key: string, type: string, id: string, field: string, theirs: unknown, yours: unknown}} Clash */

/** @type {(a: unknown, b: unknown) => boolean} */
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

/** @param {Fields} [fields] */
const entriesOf = (fields) => Object.entries(flattened(fields));
/** @param {[string, unknown][]} entries */
const fieldsOf = (entries) => nested(Object.fromEntries(entries));

export class RefusedStep {
  /** The value that each decided clash is to have. @type {Map<string, {clash: Clash, value: unknown}>} */
  #decided = new Map();
  #store;
  /** A store that is still behind the refusal would show the old value as the other person's. */
  #caughtUp;

  /**
   * @param {Step} step
   * @param {Store} store
   * @param {boolean} caughtUp
   */
  constructor(step, store, caughtUp) {
    this.step = step;
    this.#store = store;
    this.#caughtUp = caughtUp;
  }

  /** The operation that the server named, if it named one. */
  get culprit() {
    return this.step.operations.at(this.step.problem?.operation ?? Number.POSITIVE_INFINITY);
  }

  get isConflict() {
    return Boolean(this.step.problem?.conflicts);
  }

  /**
   * The undecided ones. The server names those of one operation; the store knows the rest.
   * @returns {Clash[]}
   */
  clashes() {
    /** @type {Clash[]} */
    const named = this.step.problem?.conflicts ?? [];
    this.#caughtUp ||= named.some(({ type, id, field, theirs }) =>
      same(this.#current(type, id, field), theirs),
    );
    const clashes = this.step.operations.flatMap(({ op, type, id, fields, base }) => {
      const seen = new Map(entriesOf(base));
      return entriesOf(op === "update" ? fields : {}).flatMap(([field, yours]) => {
        const told = named.find((other) => other.id === id && other.field === field);
        const current = this.#current(type, id, field);
        const theirs = told && (!this.#caughtUp || current === undefined) ? told.theirs : current;
        const differs =
          seen.has(field) && theirs !== undefined && !same(theirs, seen.get(field)) && !same(theirs, yours);
        return told || differs ? [{ key: `${id}:${field}`, type, id, field, theirs, yours }] : [];
      });
    });
    return clashes.filter(({ key }) => !this.#decided.has(key));
  }

  /**
   * @param {Clash} clash as it was shown
   * @param {unknown} value
   */
  decide(clash, value) {
    this.#decided.set(clash.key, { clash, value });
  }

  /**
   * The whole step again, based now on the values that the user has seen and decided about.
   * @returns {Operation[]}
   */
  asDecided() {
    return this.step.operations.flatMap((operation) => {
      if (operation.op !== "update") return [operation];
      const [fields, base] = [new Map(entriesOf(operation.fields)), new Map(entriesOf(operation.base))];
      for (const field of [...fields.keys()]) {
        const decision = this.#decided.get(`${operation.id}:${field}`);
        if (!decision) continue;
        base.set(field, decision.clash.theirs);
        if (same(decision.value, decision.clash.theirs)) fields.delete(field);
        else fields.set(field, decision.value);
      }
      return fields.size ? [{ ...operation, fields: fieldsOf([...fields]), base: fieldsOf([...base]) }] : [];
    });
  }

  /** The step again. A deletion that the user has been warned about now counts from the present. */
  asRetried() {
    const { culprit, step } = this;
    const warned = step.problem?.code === "conflict" && culprit?.op === "delete";
    const operations = step.operations.map((operation) =>
      warned && operation === culprit ? { ...operation, base_seq: this.#store.seq } : operation,
    );
    return withoutWhatWasCleared(this.#store, step, operations);
  }

  /** The step less the refused object's operations, and those of whatever it was to hold. */
  withoutCulprit() {
    const { culprit } = this;
    if (!culprit) return [];
    const unmade = new Set(culprit.op === "create" || !this.#store.tree.get(culprit.id) ? [culprit.id] : []);
    return this.step.operations.filter((operation) => {
      const parent = parentIn(operation) ?? "";
      if (operation.op === "create" && unmade.has(parent)) unmade.add(operation.id);
      return operation !== culprit && !unmade.has(operation.id) && !unmade.has(parent);
    });
  }

  /**
   * What the user entered, as opposed to where it goes.
   * @param {Operation[]} operations
   */
  static entered(operations) {
    return operations.flatMap((operation) =>
      enteredIn(operation).map(([field, value]) => ({
        type: operation.type,
        id: operation.id,
        field,
        value,
      })),
    );
  }

  /**
   * Undefined where the object is not in the store.
   * @param {string} type
   * @param {string} id
   * @param {string} field
   */
  #current(type, id, field) {
    const record = type === "worksheet" ? this.#store.header : this.#store.tree.get(id);
    return record && fieldValue(record, field);
  }
}
