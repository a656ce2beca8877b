// Adds pasted rows to the worksheet as one step, after the cursor's row.

import { childTypes } from "../../data/model.js";
import { counted } from "../../wording.js";
import { Plan } from "../plan.js";
import { isBelowCause, nameField, SLOTS } from "../slots.js";
import { isBlank, Objection } from "../values.js";
import { LEVELS, narrowing, Outline } from "./outline.js";
import { PastedRow } from "./pasted_row.js";

/** @import {Tree} from "../../data/tree.js" */
/** @import {Column} from "../columns.js" */
/** @import {Grid} from "../grid.js" */
/** @import {Cell} from "../layout.js" */
/** @import {Path} from "../slots.js" */
/** @import {Sheet} from "./formats.js" */
/** @import {Branch} from "./outline.js" */

const MAX_OPERATIONS = 100_000;
const CONTENT =
  "name text severity occurrence detection effects remarks owner owner_text due due_text taken".split(" ");

/**
 * @param {Grid} grid
 * @param {Cell} at
 * @param {(Column | undefined)[]} columns
 * @param {Sheet} sheet
 * @param {string[]} [titles]
 */
export function buildRows(grid, at, columns, sheet, titles = []) {
  const cursor = grid.layout.filledAt(at.line);
  const outline = new Outline(givenBy(cursor, columns));
  const rows = sheet
    .filter((entries) => entries.some(({ text }) => text.trim()))
    .map((entries) => new PastedRow(grid.session, entries, columns, titles));
  for (const row of rows) outline.add(row);

  const planting = new Planting(grid.store.tree, cursor);
  planting.plant(outline.top, null);
  const { plan, first, narrowed } = planting;
  if (plan.operations.length > MAX_OPERATIONS)
    throw new Objection("That is too much to paste at once. Import the file instead.");
  grid.submit(plan);
  if (first) grid.goTo(first);

  const kept = new Set(rows.flatMap(({ misfits }) => misfits.map(({ title }) => title)));
  const news = [
    `Pasted ${counted(rows.length, "row")}.`,
    narrowed &&
      `${counted(narrowed, "cause")} ${narrowed > 1 ? "lead" : "leads"} only to the effects on the same row.`,
    kept.size && `What did not fit under ${[...kept].join(", ")} is kept in Remarks.`,
  ];
  grid.say(news.filter(Boolean).join(" "));
}

/**
 * What lies above the first pasted level comes from the cursor's row.
 * @param {Path} cursor
 * @param {(Column | undefined)[]} columns
 * @returns {Path}
 */
function givenBy(cursor, columns) {
  const named = LEVELS.findIndex((slot) =>
    columns.some((column) => column?.slot === slot && column.field === nameField(slot)),
  );
  const onlyParts = columns.every((column) => column && isBelowCause(column.slot));
  const given = LEVELS.slice(0, onlyParts ? undefined : named);
  return Object.fromEntries(given.map((slot) => [slot, cursor[slot]]));
}

class Planting {
  /** @type {string | undefined} */
  first;
  narrowed = 0;
  #tree;
  #cursor;

  /**
   * @param {Tree} tree
   * @param {Path} cursor
   */
  constructor(tree, cursor) {
    this.#tree = tree;
    this.#cursor = cursor;
    this.plan = new Plan(tree);
  }

  /**
   * @param {Branch[]} branches
   * @param {string | null} parentId
   */
  plant(branches, parentId) {
    const tree = this.#tree;
    /** The cursor's objects under this parent, and then the last one put after each. @type {Path} */
    const after = Object.fromEntries(
      Object.entries(this.#cursor).filter(([, id]) => id && (tree.parent(id)?.id ?? null) === parentId),
    );
    for (const branch of branches) {
      const { slot, values } = branch;
      const { type, defaults } = SLOTS[slot];
      const sibling = after[slot];
      if (slot === "item")
        branch.id ??= tree.children("item", parentId).find(({ name }) => name === values.name)?.id;
      const isGiven = Boolean(branch.id);
      if (sibling && sibling === this.#cursor[slot] && this.#isUnused(sibling)) branch.id ??= sibling;
      const { name: _same, ...others } = values;
      const changes = isGiven ? others : values;
      if (!branch.id)
        branch.id = this.plan.create(type, parentId, {
          ...defaults,
          ...values,
          ...(sibling && { after: sibling }),
        });
      else if (!isBlank(changes)) this.plan.update(type, branch.id, changes);
      if (!isGiven) this.first ??= branch.id;
      if (sibling && !isGiven) after[slot] = branch.id;
      if (branch.id === sibling && !isGiven) this.#cursor = { ...this.#cursor, [slot]: undefined };
      this.plant(branch.children, branch.id);
      if (slot === "failure_mode") this.#narrow(branch);
    }
  }

  /** @param {Branch} mode */
  #narrow(mode) {
    for (const cause of mode.children) {
      const effects = narrowing(mode, cause);
      if (!effects || !cause.id) continue;
      this.plan.update("cause", cause.id, { effects: effects.map(({ id }) => id) });
      this.narrowed++;
    }
  }

  /** An object that was added and left blank takes the first pasted one's place. @param {string} id */
  #isUnused(id) {
    const [record, type] = [this.#tree.get(id), this.#tree.typeOf(id)];
    const childless = type && childTypes(type).every((inner) => !this.#tree.children(inner, id).length);
    return childless && record && CONTENT.every((name) => !record[name]) && isBlank(record.custom);
  }
}
