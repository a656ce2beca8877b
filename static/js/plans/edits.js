// Unsaved edits to a plan's cells, kept in the editor's outbox: stored in the browser, and sent exactly once.
import { newId } from "../editor/data/model.js";

/** @import {Operation} from "../editor/data/model.js" */
/** @import {Outbox, Step} from "../editor/data/outbox.js" */

/** @typedef {{key: string, value: unknown, base: unknown}} Edit `base` is the value that its author saw */
/** @typedef {{step: Step, key: string, message: string, clash?: {theirs: unknown}}} Objection */

export class Edits {
  #outbox;
  /** The steps made on this page, which can be undone. @type {Step[]} */
  made = [];

  /** @param {Outbox} outbox */
  constructor(outbox) {
    this.#outbox = outbox;
  }

  /** Text that the grid had no cell for waits among the drafts too, and is the grid's to show. */
  get refused() {
    return this.#outbox.drafts.filter(({ operations }) => operations.length);
  }

  /** The latest edit to each cell that the page as served does not show, refused ones too. */
  unsaved() {
    const steps = [...this.#outbox.drafts, ...this.#outbox.steps].sort((a, b) => a.at - b.at);
    return new Map(steps.flatMap(editsIn).map((edit) => [edit.key, edit]));
  }

  /** Why each refused step was refused, and at which cell. */
  objections() {
    return this.refused.flatMap(objectionsTo);
  }

  /**
   * Save the edits as one step, along with any refused step that they correct or complete.
   * @param {Edit[]} edits
   */
  submit(edits) {
    const keys = new Set(edits.map(({ key }) => key));
    const mended = this.refused.filter((step) =>
      [...editsIn(step), ...objectionsTo(step)].some(({ key }) => keys.has(key)),
    );
    const merged = new Map(mended.flatMap(editsIn).map((edit) => [edit.key, edit]));
    // A refused value never reached the server, so what its author saw before it is still the base.
    for (const edit of edits) merged.set(edit.key, { ...edit, base: (merged.get(edit.key) ?? edit).base });
    this.#replace(mended, [...merged.values()]);
  }

  /** @param {Objection} objection to be overridden, or tried again */
  insist({ step, key, clash }) {
    const edits = editsIn(step).map((edit) =>
      clash && edit.key === key ? { ...edit, base: clash.theirs } : edit,
    );
    this.#replace([step], edits);
  }

  /** @param {Objection} objection whose cell is given up; the rest of its step is saved */
  giveWay({ step, key }) {
    const edits = editsIn(step);
    const rest = edits.filter((edit) => edit.key !== key);
    this.#replace([step], rest.length < edits.length ? rest : []);
  }

  /**
   * The new step is stored before the drafts go, so that a crash between the two loses nothing.
   * @param {Step[]} drafts
   * @param {Edit[]} edits
   */
  #replace(drafts, edits) {
    if (edits.length) this.made.push(this.#outbox.add(operationsFor(edits)));
    for (const draft of drafts) this.#outbox.withdraw(draft);
  }
}

/**
 * One for each object, so that fields which depend on each other are judged together.
 * @param {Edit[]} edits
 */
function operationsFor(edits) {
  /** @type {Map<string, Operation>} */
  const operations = new Map();
  for (const { key, value, base } of edits) {
    const [type, id, field] = key.split(":");
    // A plan goes by its control: the server makes it if there is none yet, and else updates it.
    const blank =
      type === "plan"
        ? { op: "create", type, id: newId(), fields: { control: id } }
        : { op: "update", type, id };
    const operation = operations.get(type + id) ?? /** @type {Operation} */ (blank);
    operation.fields = { ...operation.fields, [field]: value };
    operation.base = { ...operation.base, [field]: base };
    operations.set(type + id, operation);
  }
  return [...operations.values()];
}

/**
 * @param {Operation} operation
 * @param {string} field
 */
const keyIn = ({ type, id, fields }, field) =>
  `${type}:${(type === "plan" && fields?.control) || id}:${field}`;

/** @param {Step} step */
function editsIn(step) {
  return step.operations.flatMap((operation) =>
    Object.entries(operation.base ?? {}).map(([field, base]) => ({
      key: keyIn(operation, field),
      value: operation.fields?.[field],
      base,
    })),
  );
}

/**
 * @param {Step} step
 * @returns {Objection[]}
 */
function objectionsTo(step) {
  const { problem, operations } = step;
  const operation = operations[problem?.operation ?? 0];
  /** @type {{field: string, theirs: unknown}[] | undefined} */
  const clashes = problem?.conflicts;
  if (clashes)
    return clashes.map((clash) => ({ step, key: keyIn(operation, clash.field), message: "", clash }));
  const errors = problem?.errors.length ? problem.errors : [{ field: "", message: problem?.detail ?? "" }];
  return errors.map(({ field, message }) => {
    const named = field.match(/\.fields\.(?!control$)(\w+)$/)?.[1];
    return { step, key: keyIn(operation, named ?? Object.keys(operation.base ?? {})[0]), message };
  });
}
