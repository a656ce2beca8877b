// Duplicating objects with all below them. A copy has the same risk as its original.
import { asRead } from "../data/effects.js";
import { childTypes, PARENTS } from "../data/model.js";
import { countHidden, hiddenRowsText, touchesOf } from "../hidden_rows.js";
import { Plan } from "./plan.js";
import { selectedObjects } from "./restructure.js";
import { Objection } from "./values.js";

/** @import {Fields, Part, PartType} from "../data/model.js" */
/** @import {Session} from "../data/session.js" */
/** @import {GridLogic} from "./logic.js" */

/** What a duplicate keeps. An action's progress and signatures belong to the original. @type {Partial<Record<PartType, string>>} */
const COPIED = {
  item: `name level part_number description screening screening_reason failure_rate rate_unit operating_time
    maintenance_strategy maintenance_reason maintenance_task maintenance_interval`,
  function: "text requirement",
  failure_mode:
    "text category classification mode_ratio effect_probability severity_category probability_level",
  effect: "text severity level",
  cause: "text mechanism occurrence detection remarks",
  control: "text kind error_proofing",
  action: "text owner owner_text due due_text aim type target_severity target_occurrence target_detection",
};

/** @param {GridLogic} grid */
export function duplicate(grid) {
  const { type, records } = selectedObjects(grid);
  const copier = new Copier(grid.session);
  const parentField = PARENTS[type].field;
  const lastUnder = new Map(records.map((record) => [record[parentField], record.id]));
  for (const record of records) {
    const parentId = record[parentField];
    lastUnder.set(parentId, copier.copy(type, record, parentId, { after: lastUnder.get(parentId) }));
  }
  copier.copyFailureNet();
  const field = grid.selection.cell?.column.field;
  const copy = () => {
    grid.submit(copier.plan);
    grid.goTo(copier.copies.get(records[0].id) ?? "", field);
  };
  const hidden = countHidden(grid.workspace, type === "effect" ? touchesOf(copier.plan.operations) : records);
  if (!hidden) return copy();
  grid.workspace.emit("question", {
    title: `This also reaches ${hiddenRowsText(hidden)}`,
    text: "A duplicate has all that is below its original, and a duplicated effect counts for all of its failure mode's rows.",
    choices: [{ label: "Duplicate", act: copy }],
  });
}

class Copier {
  /** Each copy's id, by its original's. @type {Map<string, string>} */
  copies = new Map();
  #store;
  #members;

  /** @param {Session} session */
  constructor({ store, setup }) {
    this.#store = store;
    this.#members = new Set(setup.members.map(({ email }) => email));
    this.plan = new Plan(store.tree);
  }

  /**
   * @param {PartType} type
   * @param {Part} record
   * @param {string | null} parentId
   * @param {Fields} [placement]
   */
  copy(type, record, parentId, placement) {
    const values = Object.fromEntries((COPIED[type] ?? "").split(/\s+/).map((name) => [name, record[name]]));
    if (values.owner && !this.#members.has(values.owner))
      Object.assign(values, { owner: null, owner_text: values.owner });
    const id = this.plan.create(type, parentId, { ...values, custom: record.custom, ...placement });
    this.copies.set(record.id, id);
    for (const inner of childTypes(type).filter((child) => COPIED[child])) {
      for (const child of this.#store.tree.children(inner, record.id)) this.copy(inner, child, id);
    }
    return id;
  }

  /** A link is copied where both its ends are. What is inherited from outside becomes the copy's own effect. */
  copyFailureNet() {
    const { copies, plan } = this;
    const { tree } = this.#store;
    for (const [original, copy] of [...copies]) {
      for (const link of tree.typeOf(original) === "failure_mode" ? tree.referrers(original) : []) {
        const cause = copies.get(link.cause);
        const effect = asRead(this.#store, link.id);
        if (cause) copies.set(link.id, plan.create("failure_link", cause, { failure_mode: copy }));
        else if (effect?.severity !== undefined) this.copy("effect", effect, copy);
        else
          throw new Objection("An inherited severity is waiting for the server. Try again once it is saved.");
      }
    }
    for (const [original, copy] of copies) {
      /** @type {string[] | undefined} */
      const effects = tree.get(original)?.effects;
      if (effects)
        plan.narrow(
          copy,
          effects.filter((id) => tree.get(id)).map((id) => copies.get(id) ?? id),
        );
    }
  }
}
