// What the editor calls things.

import { element } from "../dom.js";
import { asRead } from "./data/effects.js";
import { tolerableAround } from "./data/rows.js";

/** @import {Part} from "./data/model.js" */
/** @import {Session} from "./data/session.js" */
/** @import {Tree} from "./data/tree.js" */

/** @type {Record<string, string>} */
const FIELD_TITLES = {
  classification: "Class",
  effects: "Leads to",
  error_proofing: "Error-proofing",
  owner_text: "Other owner",
  due_text: "Due, in words",
};

/** @param {string} name such as `failure_mode` */
function inWords(name) {
  return name[0].toUpperCase() + name.slice(1).replaceAll("_", " ");
}

/**
 * @param {Session} session
 * @param {string} type
 */
export function typeTitle({ store }, type) {
  return type === "item" && store.header.kind === "process" ? "Process step" : inWords(type);
}

/**
 * @param {Session} session
 * @param {string} type
 * @param {string} field
 * @returns {string}
 */
export function fieldTitle(session, type, field) {
  if (field === "text" || field === "name") return typeTitle(session, type);
  if (!field.startsWith("custom.")) return FIELD_TITLES[field] ?? inWords(field);
  /** @type {{key: string, title: string}[]} */
  const columns = session.store.header.custom_columns;
  return columns.find(({ key }) => `custom.${key}` === field)?.title ?? "A removed column";
}

/**
 * A field's value as a person would read it. Empty where there is none.
 * @param {Session} session
 * @param {string} type
 * @param {string} field
 * @param {any} value
 * @returns {string}
 */
export function valueText({ setup, store }, type, field, value) {
  if (field === "effects") {
    if (!Array.isArray(value)) return value ?? "All effects";
    return value.map((id) => labelOf(asRead(store, id))).join("\n") || "No effect";
  }
  if (value == null || value === "") return "";
  if (typeof value === "boolean") return value ? "Yes" : "No";
  if (field === "custom_columns" && Array.isArray(value)) return value.map(({ title }) => title).join(", ");
  if (typeof value === "object") return Object.values(value).join(", ");
  if (field === "owner") return ownerName(setup.members, value);
  if (field !== "text" && store.tree.get(value)) return labelOf(store.tree.get(value));
  return setup.choices[type]?.[field]?.find(([choice]) => choice === value)?.[1] ?? String(value);
}

/**
 * A member's name, or their email where the name would not say who is meant.
 * @param {{name: string, email: string}[]} members
 * @param {string} email
 */
export function ownerName(members, email) {
  const name = members.find((member) => member.email === email)?.name;
  return name && members.filter((member) => member.name === name).length === 1 ? name : email;
}

/**
 * Why an item is greyed, if it is.
 * @param {Tree} tree
 * @param {string | undefined} itemId
 */
export function screeningNote(tree, itemId) {
  const item = tolerableAround(tree, itemId);
  if (!item) return "";
  const verdict = `A failure of “${labelOf(item, 40)}” is tolerable`;
  return item.screening_reason ? `${verdict}: ${item.screening_reason}` : verdict;
}

/**
 * @param {Part | undefined} record
 * @param {number} [limit] characters
 * @returns {string}
 */
export function labelOf(record, limit = 80) {
  if (!record) return "(deleted)";
  return shortened(record.text ?? record.name ?? "", limit) || "Untitled";
}

/** On one line. @type {(text: string, limit: number) => string} */
export function shortened(text, limit) {
  const line = text.trim().replace(/\s+/g, " ");
  return line.length > limit ? `${line.slice(0, limit - 1)}…` : line;
}

/** "a, b and c" @param {string[]} words */
export function listed(words) {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} and ${words.at(-1)}` : words.join("");
}

/** @type {(tree: Tree, modeId: string) => string} */
export const describeMode = (tree, modeId) =>
  `${labelOf(tree.closest(modeId, "item"), 40)}: ${labelOf(tree.get(modeId))}`;

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string | number} moment */
export function timeMark(moment) {
  const date = new Date(moment);
  const year = date.getFullYear() === new Date().getFullYear() ? undefined : "numeric";
  const day = date.toLocaleDateString("en-GB", { day: "numeric", month: "short", year });
  const time = date.toLocaleTimeString("en-GB", { timeStyle: "short" });
  return element("time", { datetime: date.toISOString(), class: "muted nowrap" }, `${day}, ${time}`);
}
