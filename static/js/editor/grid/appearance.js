// What a cell looks like, as plain data that is cheap to compare with what is already drawn.
import { asRead, effectsOf, upperMode } from "../data/effects.js";
import { lineage } from "../data/rows.js";
import { describeMode, labelOf, screeningNote } from "../wording.js";
import { NEXT_ROW } from "./layout.js";
import { nameField, SLOTS } from "./slots.js";
import { NO_VALUE, textOf } from "./values.js";

/** @import {Part} from "../data/model.js" */
/** @import {Grid} from "./grid.js" */
/** @import {Cell} from "./layout.js" */

/**
 * @typedef {object} Look
 * @property {string} text
 * @property {string} [mark] classes for the text
 * @property {string} [hint] a tooltip
 * @property {string} [over] small print above the text
 * @property {string} [under] small print below it
 * @property {number} [number] of an effect among several
 * @property {string} [prompt] shown in place of no text
 * @property {string} [href]
 * @property {{text: string, command: string, hint: string, top?: boolean}} [chip] runs a command when clicked
 * @property {number} [threads]
 */

const PENDING = { text: "", mark: "pending", hint: "Waiting for the server" };
const PRIORITIES = { H: "High", M: "Medium", L: "Low" };

/**
 * @param {Grid} grid
 * @param {Cell} cell
 * @returns {Look}
 */
export function lookOf(grid, cell) {
  const { column, line } = cell;
  const names = column.field === nameField(column.slot);
  if (line.rowId === NEXT_ROW) {
    const prompts = names && ["item", "function", "failure_mode", "effect", "cause"].includes(column.slot);
    const noun =
      column.slot === "item" ? column.title.toLowerCase().replace("focus ", "") : SLOTS[column.slot].noun;
    return { text: "", prompt: prompts ? `+ ${noun[0].toUpperCase()}${noun.slice(1)}` : "" };
  }
  if (column.kind === "risk") return riskLook(grid, cell);
  const text = textOf(grid.session, cell);
  const record = asRead(grid.store, cell.id);
  if (!record) return { text };
  if (column.kind === "outcome")
    return { text, href: `/actions/${record.id}/`, mark: column.field === "status" ? "status" : "" };
  if (column.factor) {
    const rating = record[column.field];
    // A rate, or an inherited severity, that the server has yet to answer for.
    if (typeof rating === "string") return { ...PENDING, under: rating };
    if (rating !== null && typeof rating !== "number") return PENDING;
    const level = grid.store.scaleSet[column.factor]?.find(
      ({ low, high }) => low <= rating && rating <= high,
    );
    const top = column.field === "severity" && rating >= grid.store.scaleSet.top_severity;
    return { text, mark: top ? "top-severity" : "", hint: level && `${level.label}. ${level.criteria}` };
  }
  if (!names) return { text };
  return { text, threads: grid.workspace.openThreads.get(record.id), ...particulars(grid, cell, record) };
}

/**
 * What is said beside an object's name.
 * @param {Grid} grid
 * @param {Cell} cell
 * @param {Part} record
 * @returns {Partial<Look>}
 */
function particulars(grid, { column }, record) {
  const { tree } = grid.store;
  switch (column.slot) {
    case "item": {
      const path = lineage(tree, record.id).map((item) => labelOf(item));
      return {
        over: grid.view.indexOf("higher_level") < 0 ? path.at(-2) : undefined,
        under: record.screening === "tolerable" ? "Screened out" : "",
        hint: screeningNote(tree, record.id) || (path.length > 2 ? path.join(" › ") : undefined),
      };
    }
    case "function":
      return grid.view.indexOf("requirement") < 0 ? { under: record.requirement } : {};
    case "effect": {
      const effects = effectsOf(tree, record.failure_mode);
      const source = upperMode(tree, record.id) && labelOf(tree.closest(record.id, "item"), 40);
      const hint = `A failure mode of “${source}”. Click, or press Enter, to go there.`;
      const causes = tree.children("cause", record.failure_mode);
      const reached = !causes.length || causes.some((cause) => cause.effects?.includes(record.id) ?? true);
      return {
        under: reached ? "" : "No cause leads to this",
        number: effects.length > 1 ? effects.findIndex(({ id }) => id === record.id) + 1 : undefined,
        chip: source ? { text: `↑ Inherited: ${source}`, command: "edit", hint } : undefined,
      };
    }
    case "cause": {
      const lower = tree.get(tree.children("failure_link", record.id)[0]?.failure_mode);
      return {
        under: lower && `↓ ${describeMode(tree, lower.id)}`,
        chip: record.effects ? { ...leadsTo(grid, record), command: "narrow" } : undefined,
      };
    }
    case "action":
      return signedNote(grid, record);
    default:
      return {
        under: [
          record.kind === "mode_detection" && "Detects the failure mode",
          record.error_proofing && "Error-proofing",
        ]
          .filter(Boolean)
          .join(" · "),
      };
  }
}

/**
 * @param {Grid} grid
 * @param {Part} action
 * @returns {Partial<Look>}
 */
function signedNote({ store }, action) {
  const notice = store.risk(action.cause)?.notices?.[action.id];
  if (!notice) return action.status === "closed" ? { under: "Signed off" } : {};
  const under = notice.state === "changed" ? notice.title : `${notice.title}: needs another look`;
  return { under, hint: notice.text };
}

/**
 * @param {Grid} grid
 * @param {Part} cause a narrowed one
 */
function leadsTo({ store }, cause) {
  const all = effectsOf(store.tree, cause.failure_mode);
  const effects = effectsOf(store.tree, cause.failure_mode, cause);
  // What it inherits may come from beyond the first screen.
  if (!store.complete && effects.length < cause.effects.length) return { text: "→ …", hint: "Loading" };
  if (!effects.length)
    return { text: "→ No effect", top: false, hint: "Leads to no effect, so it is unrated" };
  const risk = store.settledRisk(cause.id);
  const numbers = effects.map((effect) => all.indexOf(effect) + 1).join(", ");
  return {
    text: `→ Effect${effects.length > 1 ? "s" : ""} ${numbers} · S ${risk ? (risk.severity ?? NO_VALUE) : "…"}`,
    top: Boolean(risk?.top_severity),
    hint: `Leads only to: ${effects.map(({ id }) => labelOf(asRead(store, id))).join("; ")}`,
  };
}

/**
 * @param {Grid} grid
 * @param {Cell} cell
 * @returns {Look}
 */
function riskLook({ store, session }, cell) {
  const { field } = cell.column;
  const { rowId } = cell.line;
  if (store.riskInDoubt(rowId))
    return field.startsWith("revised") && !cell.line.action ? { text: "" } : PENDING;
  const text = textOf(session, cell);
  if (!text) return { text };
  if (field.endsWith("action_priority")) {
    return {
      text,
      mark: `priority priority-${text.toLowerCase()}`,
      hint: `${PRIORITIES[/** @type {"H"} */ (text)]} priority`,
    };
  }
  const threshold = store.header.rpn_threshold;
  const over = field.endsWith("rpn") && threshold && Number(text) >= threshold;
  const look = over
    ? { text, mark: "over-threshold", hint: `At or above the threshold of ${threshold}` }
    : { text, mark: "" };
  if (!field.startsWith("revised")) return look;
  const risk = store.risk(rowId);
  const confirmed = risk?.revised_confirmed;
  const unconfirmed = risk?.result_outdated ? "Outdated" : "Provisional";
  return {
    ...look,
    mark: confirmed ? look.mark : `${look.mark} provisional`,
    under: field === "revised_rpn" ? (confirmed ? "Confirmed" : unconfirmed) : "",
  };
}
