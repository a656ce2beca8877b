// What can be filtered on. Each criterion is one parameter of the page's address.
import { upperMode } from "../../data/effects.js";
import { lineage, objectsOf } from "../../data/rows.js";
import { labelOf, valueText } from "../../wording.js";
import { hasTopSeverity } from "../structure/worst-risk.js";
import { ORDERS } from "./ranking.js";

/** @import {Part, Risk} from "../../data/model.js" */
/** @import {Row} from "../../data/tree.js" */
/** @import {Workspace} from "../../workspace.js" */

/** @typedef {Record<string, string>} Criteria values by parameter; an empty value may mean "none" */
/** @typedef {(row: Row, risk: Risk | undefined) => boolean} Test */
/**
 * @typedef {object} Criterion
 * @property {RegExp} accepts other values are ignored
 * @property {(value: string, workspace: Workspace) => string} title
 * @property {(value: string, workspace: Workspace, criteria: Criteria) => Test} test
 */

const ON = /^(1|true)$/;
const NUMBER = /^\d{1,4}$/;
const SEARCHED =
  "name part_number description text requirement category classification mechanism remarks taken owner owner_text".split(
    " ",
  );

/** Records never change, so each is folded once. @type {WeakMap<Part, string>} */
const searchable = new WeakMap();

/** @param {string} text without regard to case or accents */
function folded(text) {
  const lower = text.toLowerCase();
  return /[^ -~]/.test(lower)
    ? lower
        .normalize("NFD")
        .replace(/[\u0300-\u036f]/g, "")
        .normalize("NFC")
    : lower;
}

/** @param {Part} record */
function textOf(record) {
  let text = searchable.get(record);
  if (text === undefined) {
    const texts = [...SEARCHED.map((field) => record[field]), ...Object.values(record.custom)];
    text = folded(texts.filter(Boolean).join(" "));
    searchable.set(record, text);
  }
  return text;
}

/**
 * @param {string} title
 * @param {(risk: Risk) => number | null} read
 * @returns {Criterion}
 */
function rating(title, read) {
  return {
    accepts: NUMBER,
    title: (value) => `${title} ${value}`,
    test: (value) => (_, risk) => Boolean(risk && read(risk) === Number(value)),
  };
}

/**
 * @param {string} title
 * @param {string} field of the failure mode
 * @returns {Criterion}
 */
function modeField(title, field) {
  return {
    accepts: /^/,
    title: (value) => (value ? `${title}: ${value}` : `No ${title.toLowerCase()}`),
    test:
      (value) =>
      ({ failure_mode: mode }) =>
        mode?.[field] === value,
  };
}

/**
 * @param {string} title
 * @param {(workspace: Workspace) => Test} test
 * @returns {Criterion}
 */
function flag(title, test) {
  return { accepts: ON, title: () => title, test: (_, workspace) => test(workspace) };
}

/**
 * @param {string} title
 * @param {(risk: Risk) => string | null} read
 * @returns {Criterion}
 */
function priority(title, read) {
  return {
    accepts: /^[HML](,[HML])*$/i,
    title: (value) => `${title} ${value.toUpperCase().replaceAll(",", ", ")}`,
    test: (value) => (_, risk) => value.toUpperCase().includes((risk && read(risk)) ?? "-"),
  };
}

/** @type {Record<string, Criterion>} */
export const CRITERIA = {
  in: {
    accepts: /./,
    title: (id, { store }) =>
      `In ${store.complete || store.tree.get(id) ? labelOf(store.tree.get(id), 40) : "…"}`,
    test:
      (id, { store }) =>
      (row) =>
        lineage(store.tree, row.id).some((record) => record.id === id),
  },
  own: {
    accepts: ON,
    title: () => "Without its sub-items",
    test: (_, __, criteria) => (row) => row.item.id === criteria.in,
  },
  priority: priority("Priority", (risk) => risk.action_priority),
  top: flag(
    "Top severity",
    ({ store }) =>
      (_, risk) =>
        hasTopSeverity(store, risk),
  ),
  outdated: flag(
    "Outdated result or decision",
    () => (_, risk) => Boolean(risk?.result_outdated || risk?.decision_outdated),
  ),
  rpn: {
    accepts: NUMBER,
    title: (value, { store }) => `${store.scaleSet.risk_title} ≥ ${value}`,
    test: (value) => (_, risk) => (risk?.rpn ?? -1) >= Number(value),
  },
  unrated: flag("Unrated", () => (_, risk) => !risk?.rpn),
  s: rating("Severity", (risk) => risk.severity),
  o: rating("Occurrence", (risk) => risk.occurrence),
  revised_s: rating("Revised severity", (risk) => risk.revised_severity ?? risk.severity),
  revised_o: rating("Revised occurrence", (risk) => risk.revised_occurrence ?? risk.occurrence),
  revised_priority: priority(
    "Revised priority",
    (risk) => risk.revised_action_priority ?? risk.action_priority,
  ),
  achieved_s: rating("Achieved severity", (risk) => risk.achieved_severity ?? risk.severity),
  achieved_o: rating("Achieved occurrence", (risk) => risk.achieved_occurrence ?? risk.occurrence),
  achieved_priority: priority(
    "Achieved priority",
    (risk) => risk.achieved_action_priority ?? risk.action_priority,
  ),
  target_priority: priority("Target priority", (risk) => risk.target_action_priority ?? risk.action_priority),
  class: modeField("Class", "classification"),
  category: modeField("Category", "category"),
  owner: {
    accepts: /^/,
    title: (value, { session }) =>
      value ? `Owner: ${valueText(session, "action", "owner", value)}` : "Action with no owner",
    test:
      (value, { store }) =>
      (row) =>
        store.tree.children("action", row.id).some((action) => (action.owner ?? action.owner_text) === value),
  },
  comments: flag(
    "Open comments",
    (workspace) => (row) =>
      objectsOf(workspace.store.tree, row).some(({ id }) => workspace.openThreads.has(id)),
  ),
  q: {
    accepts: /\S/,
    title: (value) => `“${value.trim()}”`,
    test(value, { store }) {
      const words = folded(value).trim().split(/\s+/);
      return (row) => {
        const { tree } = store;
        const inherited = tree
          .referrers(row.failure_mode?.id ?? "")
          .flatMap(({ id }) => upperMode(tree, id) ?? []);
        const texts = [...lineage(tree, row.item.parent), ...objectsOf(tree, row), ...inherited].map(textOf);
        return words.every((word) => texts.some((text) => text.includes(word)));
      };
    },
  },
  ranked: {
    ...flag("Worst first", () => () => true),
    accepts: new RegExp(`^(1|true|${Object.keys(ORDERS).join("|")})$`),
  },
};

/**
 * @param {Record<string, string | undefined>} values
 * @returns {Criteria}
 */
export function accepted(values) {
  const entries = Object.keys(CRITERIA).flatMap((name) => {
    const value = name === "own" && !values.in ? undefined : values[name];
    return value !== undefined && CRITERIA[name].accepts.test(value) ? [[name, value]] : [];
  });
  return Object.fromEntries(entries);
}

export function criteriaInAddress() {
  const asked = new URLSearchParams(location.search);
  return accepted({ ...Object.fromEntries(asked), priority: asked.getAll("priority").join(",") });
}

/** @param {Criteria} criteria */
export function addressWith(criteria) {
  const address = new URL(location.href);
  for (const name of [...Object.keys(CRITERIA), "row", "panel"]) address.searchParams.delete(name);
  for (const [name, value] of Object.entries(criteria)) address.searchParams.set(name, value);
  return address.href;
}
