// Between what a cell says and what its object stores, in both directions.

import { describe } from "../chords.js";
import { asRead, upperMode } from "../data/effects.js";
import { fieldValue, textLimit } from "../data/model.js";
import { whySigned } from "../deleting.js";
import { ownerName } from "../wording.js";
import { fullTitle, takesInput } from "./columns.js";
import { certainDate } from "./dates.js";
import { SLOTS } from "./slots.js";

/** @import {Fields, Part, Risk} from "../data/model.js" */
/** @import {Session} from "../data/session.js" */
/** @import {Column} from "./columns.js" */
/** @import {Cell} from "./layout.js" */

/** What was asked for cannot be done. The message is for the user, and nothing has changed. */
export class Objection extends Error {}

// The forms that scales/rates.py reads, so that any other is refused at once, in its cell.
const NUMBER = String.raw`(?:[1-9]\d{0,2}(?:[, ]\d{3}){1,4}|\d{1,15}(?:[.,]\d{1,12})?)`;
const RATIO = new RegExp(String.raw`^${NUMBER}\s*(?:in|of|per|/|:)\s*(?=.*[1-9])${NUMBER}$`, "i");
const SHARE = new RegExp(String.raw`^${NUMBER}\s*(?:%|‰|ppm)$`, "i");
const THOUSANDS_OR_DECIMALS = /(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?!\d)/;
const LOOKS_LIKE_RATE = /^[\d., ]+(?:in|of|per|\/|:|%|‰|ppm)/i;
export const NO_VALUE = "–";

/**
 * @param {Session} session
 * @param {Column} column
 * @returns {[value: string, label: string][]}
 */
export function choicesOf({ setup }, { slot, field }) {
  return setup.choices[SLOTS[slot].type][field] ?? [];
}

/**
 * @param {Session} session
 * @param {Cell} cell
 * @returns {string}
 */
export function textOf(session, { column, id, line }) {
  const { tree } = session.store;
  if (column.kind === "risk")
    return String(session.store.settledRisk(line.rowId)?.[/** @type {keyof Risk} */ (column.field)] ?? "");
  const record = asRead(session.store, id);
  if (!record) return "";
  if (column.derive) return column.derive(tree, record).join("\n");
  const value = fieldValue(record, column.field);
  if (column.kind === "owner") return value ? ownerName(session.setup.members, value) : record.owner_text;
  if (column.kind === "due") return value ?? record.due_text;
  if (column.field === "completed_at") return value ? new Date(value).toLocaleDateString("sv") : "";
  return choicesOf(session, column).find(([choice]) => choice === value)?.[1] ?? String(value ?? "");
}

/**
 * The stored values behind a cell, with `custom.KEY` for a custom column.
 * @param {Part} record
 * @param {Column} column
 * @returns {Fields}
 */
export function valuesOf(record, { kind, field }) {
  const names = kind === "owner" || kind === "due" ? [field, `${field}_text`] : [field];
  return Object.fromEntries(names.map((name) => [name, fieldValue(record, name)]));
}

/**
 * The values to store for typed or pasted text. Throws an Objection if there are none.
 * @param {Session} session
 * @param {Column} column
 * @param {string} typed
 * @returns {Fields}
 */
export function parse(session, column, typed) {
  const { kind, field } = column;
  const text = storable(typed).trim();
  const limit = textLimit(kind === "owner" || kind === "due" ? `${field}_text` : field);
  if (text.length > limit)
    throw new Objection(`${fullTitle(column)} holds up to ${limit.toLocaleString("en")} characters.`);
  /** @param {string} other */
  const matches = (other) => other.toLowerCase() === text.toLowerCase();

  if (kind === "rating") {
    const rate = asRate(session, column, text);
    if (!rate && takesRate(session, column) && LOOKS_LIKE_RATE.test(text))
      throw new Objection("Write a rate such as 1 in 300, 0.5% or 200 ppm.");
    return { [field]: rate || rating(text, session.store.scaleSet.points, column) };
  }
  if (kind === "due") {
    const due = certainDate(text);
    return { due, due_text: due ? "" : text };
  }
  if (kind === "owner") {
    const found = session.setup.members.filter(({ name, email }) => matches(name) || matches(email));
    return text && found.length === 1
      ? { owner: found[0].email, owner_text: "" }
      : { owner: null, owner_text: text };
  }
  if (kind === "choice" && text) {
    const choices = choicesOf(session, column);
    const found = choices.find((choice) => choice.some(matches));
    if (!found)
      throw new Objection(`${fullTitle(column)} is one of: ${choices.map(([, label]) => label).join(", ")}.`);
    return { [field]: found[0] };
  }
  return { [field]: text };
}

/**
 * Whether the column takes an observed rate. It is saved as typed, and the server makes a rating of it.
 * @param {Session} session
 * @param {Column} column
 */
export function takesRate({ store }, { field }) {
  return field === "occurrence" && store.scaleSet.occurrence.some(({ one_in }) => one_in);
}

/**
 * The text as a rate, if the column takes one and the text looks like one.
 * @param {Session} session
 * @param {Column} column
 * @param {string} typed
 */
export function asRate(session, column, typed) {
  const text = typed.normalize("NFKC").trim();
  const isRate = SHARE.test(text) || (RATIO.test(text) && !THOUSANDS_OR_DECIMALS.test(text));
  return takesRate(session, column) && isRate ? text : "";
}

/** Without what no database takes: NUL, and halves of surrogate pairs. @param {string} text */
const storable = (text) => text.replaceAll("\0", "").replace(/\p{Surrogate}/gu, "\ufffd");

/**
 * @param {string} typed
 * @param {number} points
 * @param {Column} column
 */
function rating(typed, points, column) {
  const text = typed.normalize("NFKC"); // input methods give full-width digits
  if (!text || text === NO_VALUE || text === "-") return null;
  const value = Number(text.match(/^(\d+)(?:[.,]0{1,2})?$/)?.[1]);
  if (value >= 1 && value <= points) return value;
  throw new Objection(`${fullTitle(column)} is a whole number from 1 to ${points}.`);
}

/** @param {Fields} values */
export const isBlank = (values) => Object.values(values).every((value) => value === null || value === "");

export const INHERITED = `This effect is inherited from a failure mode one level up. Enter goes there, and ${describe("Ctrl+Enter")} adds an effect here.`;

/** Why this user can change nothing here, if that is so. @param {Session} session */
export function whyNoEditing(session) {
  if (session.canEdit) return "";
  if (session.store.header.archived) return "This worksheet is archived. A manager must unarchive it first.";
  return session.role === "viewer"
    ? "Viewers can read and comment. Ask a manager for the editor role to make changes."
    : "You no longer have access to this worksheet.";
}

/**
 * Why the cell takes no typing, if it takes none.
 * @param {Session} session
 * @param {Cell} cell
 */
export function whyReadOnly(session, { column, id }) {
  if (!session.canEdit) return whyNoEditing(session);
  if (upperMode(session.store.tree, id)) return INHERITED;
  if (takesInput(column)) return column.slot === "action" && id ? whySigned(session.store.tree, [id]) : "";
  if (column.kind === "derived")
    return `${column.title} follows from the structure. Change it in that item's own row, or in the tree.`;
  if (column.kind === "outcome")
    return `${column.title} is recorded on the action's own page. Press Enter to open it.`;
  const source = column.field.startsWith("revised") ? "the results of completed actions" : "the ratings";
  return `${fullTitle(column)} is worked out from ${source}.`;
}
